"""The pickled form of the values: a version, a kind, and plain data.

A pickle names only ``restore``, so the classes behind the values are free to change. Users keep
pickles: ``restore`` must stay in this module and go on reading every version ever written.

A kernel or a representation is a list ``[kind, field, ...]``. The order of those fields is the one
in ``_LAYOUTS``, whatever order the class gives them. A row of that table never changes its meaning.
"""

from fractions import Fraction
from typing import Any

from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.contents import sympy_ring
from tspread_m2.algebra.derived import Facets, LinearQuotients
from tspread_m2.algebra.elements import Monomial, Polynomial, element_of, monomial_of
from tspread_m2.algebra.ideal import Ideal, IdealSequence
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.representations.base import ListedSets, Representation
from tspread_m2.algebra.representations.duals import AsDual, AsSquarefreeDual
from tspread_m2.algebra.representations.formulas import AsPower, AsStronglyStable
from tspread_m2.algebra.representations.generating_sets import (
    AsBorelSubset,
    AsLazySet,
    AsListed,
    AsSlice,
    sliced,
)
from tspread_m2.algebra.resolution import Resolution
from tspread_m2.algebra.ring import Ring
from tspread_m2.algebra.seam import Reduced
from tspread_m2.combinatorics import (
    borel_ideals,
    borel_powers,
    gaps,
    lex,
    lex_ideals,
    sets,
    stems,
    strongly_stable,
    walks,
)
from tspread_m2.errors import InputError

VERSION = 3

_LAYOUTS: dict[str, tuple[type, str]] = {
    "gaps": (gaps.Gaps, "t"),
    "listed": (sets.Listed, "members"),
    "slice": (sets.Slice, "base start stop step"),
    "chain": (sets.Chain, "parts"),
    "veronese": (lex.Veronese, "n d gaps"),
    "fixed max": (lex.FixedMax, "last d gaps"),
    "borel set": (walks.Box, "u gaps"),
    "stable set": (walks.StableClosure, "u gaps"),
    "borel generators": (borel_ideals.BorelGenerators, "ideal d"),
    "listed ideal": (strongly_stable.ListedBorelIdeal, "gaps members"),
    "borel ideal": (borel_ideals.BorelIdeal, "gaps seeds"),
    "lex ideal": (lex_ideals.LexIdeal, "gaps n lasts"),
    # From format 2 on.
    "as listed": (AsListed, "members"),
    "as strongly stable": (AsStronglyStable, "kernel"),
    "as borel subset": (AsBorelSubset, "members hull"),
    "as slice": (AsSlice, "whole positions"),
    "as lazy set": (AsLazySet, "members"),
    "as power": (AsPower, "kernel"),
    "borel power": (borel_powers.BorelPower, "u t k"),
    "power generators": (borel_powers.PowerGenerators, "power"),
    "minimal primes": (stems.MinimalPrimes, "ideal"),
    "associated primes": (stems.AssociatedPrimes, "ideal"),
    "irreducible components": (stems.IrreducibleComponents, "ideal"),
    "listed sets": (ListedSets, "pairs"),
    # From format 3 on.
    "as dual": (AsDual, "primal"),
    "as squarefree dual": (AsSquarefreeDual, "primal"),
}
_KINDS = {cls: kind for kind, (cls, _) in _LAYOUTS.items()}


def _freeze(value: Any) -> Any:
    """Integers and tuples of them stay as they are."""
    if kind := _KINDS.get(type(value)):
        return [kind, *(_freeze(getattr(value, name)) for name in _LAYOUTS[kind][1].split())]
    if isinstance(value, range):
        return ["range", value.start, value.stop, value.step]
    if not isinstance(value, int | tuple):
        raise TypeError(f"{type(value).__name__} has no row in the stored format")
    if isinstance(value, tuple) and value and isinstance(value[0], sets.IndexSet):
        return ["parts", *map(_freeze, value)]
    return value


def _thaw(value: Any) -> Any:
    match value:
        case list(["parts", *parts]):
            return tuple(map(_thaw, parts))
        case list(["range", *ends]):
            return range(*ends)
        case list([kind, *fields]):
            cls, names = _LAYOUTS[kind]
            return cls(**dict(zip(names.split(), map(_thaw, fields), strict=True)))
    return value


def _record(value: object) -> tuple[Any, ...]:
    match value:
        case Monomial():
            return "monomial", value.ring, value.indices
        case Polynomial():
            terms = tuple((u, c.numerator, c.denominator) for u, c in value._terms.items())
            return "polynomial", value.ring, terms
        case Ring():
            symbols = value.to_sympy() if value._keeps_symbols else None
            return "ring", value.names, value.characteristic, symbols
        case MonomialSet():
            return "set", value._ring, _freeze(value._held)
        case Ideal() if isinstance(value._data, Representation):
            return "ideal", value.ring, _freeze(value._data)
        case Ideal():
            return "polynomial ideal", value.ring, value.generators
        case Quotient():
            return "quotient", value.ideal
        case IdealSequence():
            components = tuple((value._details or {}).items())
            return "ideals", value._ring, _freeze(value._members), components
        case Facets():
            return "facets", value._ring, _freeze(value._members)
        case LinearQuotients():
            return "linear quotients", value._ring, *map(_freeze, (value._members, value._details))
        case Resolution():
            return "resolution", value._ideal
        case BettiTable():
            return "betti table", tuple(value.items()), value._n
    raise TypeError(f"{type(value).__name__} has no record in the stored format")


def reduced(value: object) -> Reduced:
    """What a value's ``__reduce__`` returns."""
    return restore, (VERSION, *_record(value))


def _of_format_1(members: Any, hull: Any) -> Representation:
    """Format 1 told the kinds apart by which of two fields was None."""
    if members is None:
        return AsStronglyStable(_thaw(hull))
    if hull is not None:
        return AsBorelSubset(_thaw(members), _thaw(hull))
    kind, *fields = members
    if kind == "slice":  # which could be one of a slice, and had no hull
        base, *ends = fields
        return sliced(_of_format_1(base, None), range(*ends))
    return (AsListed if kind == "listed" else AsLazySet)(_thaw(members))


def restore(version: int, kind: str, *data: Any) -> object:
    """Rebuild a pickled value."""
    record: Any = (version, kind, *data)
    match record:
        case 1 | 2 | 3, "ring", names, characteristic, symbols:
            return sympy_ring(symbols, characteristic) if symbols else Ring(names, characteristic)
        case 1 | 2 | 3, "monomial", S, indices:
            return monomial_of(S, indices)
        case 1 | 2 | 3, "polynomial", S, terms:
            return element_of(S, ((u, Fraction(a, b)) for u, a, b in terms))
        case 1 | 2 | 3, "polynomial ideal", S, generators:
            return Ideal(S, generators)
        case 1 | 2 | 3, "betti table", entries, n:
            return BettiTable(dict(entries), n=n)
        case 1, "set", S, members, hull:
            return MonomialSet(S, _of_format_1(members, hull))
        case 1, "ideal", S, members, hull:
            return Ideal(S, _of_format_1(members, hull))
        case 2 | 3, "set", S, held:
            return MonomialSet(S, _thaw(held))
        case 2 | 3, "ideal", S, held:
            return Ideal(S, _thaw(held))
        case 2 | 3, "quotient", I:
            return Quotient(I)
        case 2 | 3, "ideals", S, members, components:
            return IdealSequence(S, _thaw(members), dict(components) or None)
        case 2 | 3, "facets", S, members:
            return Facets(S, _thaw(members))
        case 2 | 3, "linear quotients", S, members, variables:
            return LinearQuotients(S, _thaw(members), _thaw(variables))
        case 2 | 3, "resolution", I:
            return Resolution(I)
    raise InputError(
        f"expected a value stored in format {VERSION} or earlier, got {kind!r} in format "
        f"{version}: upgrade tspread-m2"
    )
