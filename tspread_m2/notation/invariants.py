"""The functions of the notation: invariants of ideals and quotients, and of monomials."""

from collections.abc import Callable
from functools import reduce
from math import gcd, lcm
from typing import Any

from tspread_m2 import catalogue
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.contents import is_monomial, representation_of
from tspread_m2.algebra.elements import Element, Monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError
from tspread_m2.notation.arithmetic import brackets
from tspread_m2.notation.families import Graph, edges_in
from tspread_m2.notation.values import (
    Bracketed,
    Context,
    Sense,
    expected,
    integer,
    is_number,
    is_set,
    members,
    number,
    unbracketed,
)

Operation = Callable[..., Any]

_DIMENSION = (Sense("with the Krull dimension"), Sense("the dimension as a vector space"))
_DIMENSION_OF_AN_IDEAL = (
    Sense("with dim I as that of S/I"),
    Sense("dim I as that of the module I"),
)
_DEPTH_OF_AN_IDEAL = (
    Sense("with depth I as that of the module I"),
    Sense("with depth I as that of S/I"),
    Sense("with depth I as the grade of I"),
)
_MULTIPLICITY = (
    Sense("with e(I) as that of S/I"),
    Sense("e(I) as the Hilbert-Samuel multiplicity"),
)
_BETTI_INDEX = (Sense(""), Sense("with j as the row of the Betti table", unusual=True))
_BETTI_OF_AN_IDEAL = (Sense(""), Sense("with β(I) as that of S/I", unusual=True))
TWO_DIGITS = (Sense("with the two digits as two indices"), Sense("the two digits as one index"))
OF_EITHER = (Sense("for the ideal"), Sense("for the quotient"))


def _module(context: Context, items: tuple[Any, ...]) -> Ideal | Quotient:
    """The one argument, for which the generators of an ideal may stand: ``reg(x^2, xy)``."""
    return context.module(brackets(context, *items))


def _ideal(context: Context, items: tuple[Any, ...]) -> Ideal:
    found = _module(context, items)
    if not isinstance(found, Ideal):
        raise expected("an ideal", found)
    return found


def _of_either(method: str) -> Operation:
    """For a method that both an ideal and a quotient have."""

    def operation(context: Context, *items: Any) -> Any:
        M = _module(context, items)
        return context.ask(f"{type(M).__name__}.{method}", M)

    return operation


def _of_ideal(name: str) -> Operation:
    return lambda context, *items: context.ask(name, _ideal(context, items))


def _primes(name: str) -> Operation:
    """Papers write Ass(I) as often as Ass(S/I), and mean the same."""
    return lambda context, *items: context.ask(
        name, context.quotient(_module(context, items)).ideal
    )


regularity, projective_dimension = _of_either("regularity"), _of_either("projective_dimension")
table = _of_either("betti")
associated_primes, minimal_primes = (
    _primes("Ideal.associated_primes"),
    _primes("Ideal.minimal_primes"),
)
v_number, initial_degree = _of_ideal("Ideal.v_number"), _of_ideal("initial_degree")


def height(context: Context, *items: Any) -> Any:
    return context.ask("Ideal.height", context.quotient(_module(context, items)).ideal)


def length(context: Context, *items: Any) -> Any:
    Q = _module(context, items)
    if not isinstance(Q, Quotient) or context.ask("Quotient.dimension", Q) > 0:
        raise InputError("expected a quotient ring of finite length")
    return context.ask("Quotient.multiplicity", Q)


def dimension(context: Context, *items: Any) -> Any:
    M = _module(context, items)
    if isinstance(M, Ideal) and context.choose(*_DIMENSION_OF_AN_IDEAL):
        return context.ask("Quotient.dimension", context.quotient(context.ring))
    found = context.ask("Quotient.dimension", context.quotient(M))
    is_finite = isinstance(M, Quotient) and found <= 0
    return length(context, M) if is_finite and context.choose(*_DIMENSION) else found


def depth(context: Context, *items: Any) -> Any:
    M = _module(context, items)
    sense = context.choose(*_DEPTH_OF_AN_IDEAL) if isinstance(M, Ideal) else 1
    if sense == 0:
        return context.ring.n - projective_dimension(context, M)
    return height(context, M) if sense == 2 else context.ask("Quotient.depth", context.quotient(M))


def multiplicity(context: Context, *items: Any) -> Any:
    M = _module(context, items)
    Q = context.quotient(M)
    is_primary = isinstance(M, Ideal) and context.ask("Quotient.dimension", Q) == 0
    if is_primary and context.choose(*_MULTIPLICITY):
        raise InputError("the Hilbert-Samuel multiplicity is not computed")
    return context.ask("Quotient.multiplicity", Q)


def degree(context: Context, *items: Any) -> Any:
    if len(items) == 1 and isinstance(unbracketed(items[0]), Element):
        return context.element(items[0]).degree
    return context.ask("Quotient.multiplicity", context.quotient(_module(context, items)))


def ell(context: Context, *items: Any) -> Any:
    """The analytic spread of an ideal, or the length of a quotient."""
    M = _module(context, items)
    return context.ask("Ideal.analytic_spread", M) if isinstance(M, Ideal) else length(context, M)


def generators(context: Context, *items: Any) -> MonomialSet:
    context.require_polynomial_ring()
    return _ideal(context, items).minimal_generators


def generators_in_degree(context: Context, G: MonomialSet, d: Any) -> frozenset[Monomial]:
    return frozenset(u for u in members(G) if u.degree == integer(d))


def mu(context: Context, *items: Any) -> int:
    I = _ideal(context, items)
    if is_monomial(I):
        return generators(context, I).cardinality
    return int(sum(context.ask("Ideal.betti", I).totals[:1]))


def betti_number(context: Context, module: Any, *indices: Any) -> Any:
    """The table, a total or a graded Betti number, by the number of indices."""
    M = context.module(module)
    is_shifted = isinstance(M, Ideal) and context.choose(*_BETTI_OF_AN_IDEAL)
    B: BettiTable = table(context, context.quotient(M) if is_shifted else M)
    given = [integer(i) for i in indices]
    if len(given) == 1 and 10 <= given[0] <= 99 and not context.choose(*TWO_DIGITS):
        given = list(divmod(given[0], 10))
    match given:
        case []:
            return B
        case [i]:
            return sum(b for (column, _), b in B.items() if column == i)
        case [i, j]:
            return B[i, i + j] if context.choose(*_BETTI_INDEX) else B[i, j]
    raise InputError("expected one or two indices for a Betti number")


def either_module(context: Context, value: Any) -> Ideal | Quotient:
    """I or S/I, where the text does not say which it speaks of."""
    Q = context.quotient(value)
    return Q if context.choose(*OF_EITHER) else Q.ideal


def corners(context: Context, *items: Any) -> frozenset[tuple[int, int]]:
    B: BettiTable = context.ask("Ideal.betti", _ideal(context, items))
    return frozenset((i, j - i) for i, j in B.extremal)


def _monomial(context: Context, value: Any) -> Monomial:
    if not isinstance(u := context.element(value), Monomial):
        raise expected("a monomial", u)
    return u


def _indices(context: Context, u: Monomial) -> list[int]:
    """The subscripts of a monomial's variables, which start at 0 in some rings."""
    names = [context.ring.names[i - 1].partition("_")[2] for i in u.indices]
    if not all(map(str.isdigit, names)):
        raise InputError("expected a monomial in variables with one index each")
    return list(map(int, names))


def support(context: Context, value: Any) -> frozenset[int]:
    return frozenset(_indices(context, _monomial(context, value)))


def _extreme(pick: Callable[..., Any]) -> Operation:
    """Of numbers; of the indices of one monomial; or, in the lex order, of monomials of one degree."""

    def operation(context: Context, *items: Any) -> Any:
        if len(items) == 1 and isinstance(items[0], Ideal | Quotient) and pick is min:
            return minimal_primes(context, *items)
        if len(items) == 1 and isinstance(unbracketed(items[0]), Element):
            return pick(_indices(context, _monomial(context, items[0])), default=0)
        if len(items) == 1 and isinstance(M := items[0], MonomialSet) and M:
            items = (M[0], M[-1]) if representation_of(M).is_lazy else tuple(members(M))
        elif len(items) == 1:
            items = tuple(members(items[0]))
        if items and all(is_number(unbracketed(x)) for x in items):
            return pick(map(number, items))
        monomials = [_monomial(context, x) for x in items]
        if len({u.degree for u in monomials}) != 1:
            raise InputError("expected numbers, or some monomials of one degree")
        return pick(monomials)

    return operation


maximum, minimum = _extreme(max), _extreme(min)


def _common(of_integers: Callable[..., int], method: Callable[..., Monomial]) -> Operation:
    def operation(context: Context, *items: Any) -> Any:
        given = members(items[0]) if len(items) == 1 and is_set(items[0]) else items
        if all(is_number(unbracketed(x)) for x in given):
            return of_integers(*map(integer, given))
        return reduce(method, [_monomial(context, x) for x in given])

    return operation


least_multiple, greatest_divisor = _common(lcm, Monomial.lcm), _common(gcd, Monomial.gcd)


def _argument(context: Context, name: str, value: Any) -> Any:
    """A value as what the catalogue's form calls ``name``."""
    if name in ("I", "J"):
        return context.module(value)
    if name == "G" and isinstance(value, Graph | Ideal):
        return edges_in(context, value)
    if isinstance(value, frozenset | tuple):
        return [_argument(context, "", x) for x in value]
    return number(value) if is_number(unbracketed(value)) else unbracketed(value)


def by_name(context: Context, name: str, *items: Any) -> Any:
    """Any entry of the catalogue. The ring may be left out, and a method takes its ideal first."""
    entry = catalogue.BY_NAME[name]
    forms = [form.split() for each in catalogue.variants(entry) for form in each.forms]
    starts_with_an_ideal = isinstance(items[0], Ideal | Quotient | Bracketed)
    if forms[0] == ["I"] and not (starts_with_an_ideal and len(items) in map(len, forms)):
        items = (_module(context, items),)
    has_ring = any(isinstance(x, Ring) for x in items)
    has_ideal = any(isinstance(x, Ideal | Quotient) for x in items)
    for form in sorted(forms, key=lambda form: ("I" in form) != has_ideal):
        if entry.on and starts_with_an_ideal:
            form.sort(key=lambda parameter: parameter != "I")
        given = list(items)
        if "S" in form and not has_ring:
            given.insert(form.index("S"), context.ring)
        if len(given) == len(form):
            arguments = [_argument(context, *pair) for pair in zip(form, given, strict=True)]
            return context.ask(name, *arguments)
    raise InputError(f"expected the arguments ({', '.join(forms[0])}) for {name}, got {len(items)}")
