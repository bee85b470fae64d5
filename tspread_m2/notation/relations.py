"""Whether a relation holds between two values, and if it does not, where that first shows."""

import operator
from collections.abc import Iterable
from fractions import Fraction
from itertools import islice
from typing import Any, NamedTuple

from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.contents import generators_of, is_given_by_terms, representation_of
from tspread_m2.algebra.elements import Element, Monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError
from tspread_m2.export import plain
from tspread_m2.notation import symbols
from tspread_m2.notation.arithmetic import size
from tspread_m2.notation.families import CountVector
from tspread_m2.notation.values import (
    Bracketed,
    Context,
    is_ideal,
    is_number,
    is_set,
    kind_of,
    members,
    number,
    unbracketed,
)

_MIRRORS = {">": "<", "≥": "≤", "∋": "∈", "⊇": "⊆", "⊋": "⊊"}
_DENIED = {denial: sign for sign, denial in symbols.NEGATIONS.items() if denial != sign}
_MOST_SHOWN = 12
_MOST_SEARCHED = 100_000
"""Members of a huge set among which a witness is looked for."""


class Outcome(NamedTuple):
    """``difference`` names a witness, if the relation is false and has one."""

    holds: bool
    difference: str = ""


def _listing(items: Iterable[object], count: int, noun: str, most: int) -> str:
    shown_items = [shown(x, most) for x in islice(items, most if count <= most else 3)]
    return ", ".join(shown_items) + (f", ... ({count:,} {noun})" if count > most else "")


def shown(value: Any, most: int = _MOST_SHOWN) -> str:
    """A value in one line, as a paper would write it. Of more than ``most`` items, only a few."""
    if isinstance(value, Bracketed):
        return shown(value.element) if is_number(value.element) else f"({shown(value.element)})"
    if value is None:
        return "none"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | Fraction):
        return plain.fraction(value)
    if isinstance(value, float):
        return str(value).replace("inf", "infinity")
    if isinstance(value, Ideal):
        found = value.minimal_generators if is_given_by_terms(value) else generators_of(value)
        return f"({_listing(found, size(found), 'generators', most) or 0})"
    if isinstance(value, Quotient):
        return f"{value.ring}/{shown(value.ideal)}"
    if isinstance(value, tuple):
        return f"({', '.join(map(shown, value))})"
    if isinstance(value, BettiTable):
        return f"a Betti table with the totals {shown(tuple(value.totals))}"
    if is_set(value):
        return "{" + _listing(_in_order(value), size(value), "members", most) + "}"
    return str(value)


def _in_order(value: Any) -> Iterable[Any]:
    if not isinstance(value, frozenset):
        return (x for x in value)
    if all(isinstance(x, Monomial) for x in value):
        return sorted(value, key=lambda u: (u.degree, u.indices))
    return sorted(value) if all(map(is_number, value)) else sorted(value, key=shown)


def _incomparable(a: object, b: object) -> InputError:
    return InputError(f"it compares {kind_of(a)} with {kind_of(b)}")


def _as_ideals(context: Context, a: Any, b: Any) -> tuple[Ideal, Ideal]:
    for value in (a, b):
        stands_for_one = isinstance(value, Ring | Quotient) or (is_number(value) and value == 0)
        if not (is_ideal(value) or stands_for_one):
            raise _incomparable(a, b)
    return context.ideal(a), context.ideal(b)


def _ideal_within(I: Ideal, J: Ideal, names: tuple[str, str]) -> Outcome:
    if I <= J:
        return Outcome(True)
    generators = I.minimal_generators if is_given_by_terms(I) else I.generators
    f = next((f for f in islice(generators, _MOST_SEARCHED) if f not in J), None)
    return Outcome(False, "" if f is None else f"{f} is in {names[0]} but not in {names[1]}")


def _member_kinds(value: Any) -> set[str]:
    """A constant among polynomials is a polynomial too."""
    sample = islice(value, 1) if isinstance(value, MonomialSet) else members(value)
    kinds = set(map(kind_of, sample))
    return kinds - {"a number"} if "a polynomial" in kinds else kinds


def _has(context: Context, collection: Any, value: Any) -> bool:
    if isinstance(collection, MonomialSet):
        return isinstance(u := context.element(value), Monomial) and u in collection
    return (frozenset(value) if isinstance(value, list) else value) in collection


def _set_within(context: Context, a: Any, b: Any, names: tuple[str, str]) -> Outcome:
    if len(_member_kinds(a) | _member_kinds(b)) > 1:
        raise InputError("it compares sets of different kinds of values")
    if isinstance(a, MonomialSet) and isinstance(b, MonomialSet) and a and b:
        one_degree = {u.degree for x in (a, b) for u in (x[0], x[-1])} == {a[0].degree}
        are_lazy = representation_of(a).is_lazy and representation_of(b).is_lazy
        if are_lazy and one_degree and representation_of(a).is_within(representation_of(b)):
            return Outcome(True)
    is_larger = size(a) > size(b)
    candidates = islice(_in_order(a), _MOST_SEARCHED) if is_larger else _in_order(a)
    container = b if isinstance(b, MonomialSet) else frozenset(members(b))
    for x in candidates:
        if not _has(context, container, x):
            return Outcome(False, f"{shown(x)} is in {names[0]} but not in {names[1]}")
    return Outcome(not is_larger)


def _within(context: Context, a: Any, b: Any, names: tuple[str, str]) -> Outcome:
    if is_set(a) and is_set(b):
        return _set_within(context, a, b, names)
    if is_set(a) and is_ideal(b):
        return _ideal_within(context.generated_by([a]), context.ideal(b), names)
    return _ideal_within(*_as_ideals(context, a, b), names)


def _are_vectors(*values: object) -> bool:
    """A list is a set, unless it is compared with a tuple."""
    has_a_tuple = any(isinstance(x, tuple) for x in values)
    return has_a_tuple and all(isinstance(x, tuple | list) for x in values)


def _without_last_zeros(vector: tuple[Any, ...]) -> tuple[Any, ...]:
    return vector[: max((i + 1 for i, x in enumerate(vector) if x != 0), default=0)]


def table_difference(a: BettiTable, b: BettiTable, names: tuple[str, str]) -> str:
    key = min((key for key in {*a, *b} if a[key] != b[key]), default=None)
    return _entries_at(key, a, b, names)


def _entries_at(
    key: tuple[int, int] | None, a: BettiTable, b: BettiTable, names: tuple[str, str]
) -> str:
    if key is None:
        return ""
    return f"β_{{{key[0]},{key[1]}}} is {a[key]} in {names[0]} and {b[key]} in {names[1]}"


def _equal(context: Context, a: Any, b: Any, names: tuple[str, str]) -> Outcome:
    x, y = unbracketed(a), unbracketed(b)
    if (is_number(x) and is_number(y)) or (isinstance(x, bool) and isinstance(y, bool)):
        return Outcome(x == y)
    if all(is_number(v) or isinstance(v, Element) for v in (x, y)):
        f = context.element(x) - context.element(y)
        if f == 0 or (context.modulo is not None and f in context.modulo):
            return Outcome(True)
        if not (is_ideal(a) and is_ideal(b)):
            return Outcome(False)
    elif _are_vectors(x, y):
        if isinstance(x, CountVector) or isinstance(y, CountVector):
            x, y = _without_last_zeros(tuple(x)), _without_last_zeros(tuple(y))
        return Outcome(tuple(x) == tuple(y))
    elif isinstance(a, BettiTable) and isinstance(b, BettiTable):
        return Outcome(a == b, table_difference(a, b, names))
    elif isinstance(a, Quotient) and isinstance(b, Quotient):
        a, b = a.ideal, b.ideal
    elif is_set(a) != is_set(b) or not (is_set(a) or is_ideal(a) or is_ideal(b)):
        raise _incomparable(a, b)
    found = _within(context, a, b, names)
    return _within(context, b, a, names[::-1]) if found.holds else found


def _member(context: Context, a: Any, b: Any) -> Outcome:
    if isinstance(b, Ring | Quotient | Ideal | Bracketed):
        if is_number(unbracketed(a)) and unbracketed(a) not in (0, 1):
            raise _incomparable(a, b)
        return Outcome(context.element(a) in context.ideal(b))
    kinds = _member_kinds(b)
    value = context.ideal(a) if "an ideal" in kinds and is_ideal(a) else unbracketed(a)
    if kinds - {kind_of(value)} and not (isinstance(b, MonomialSet) and value == 1):
        raise InputError(f"it looks for {kind_of(value)} in a set of other values")
    return Outcome(_has(context, b, value))


def _ordered(context: Context, a: Any, b: Any, sign: str, order: str) -> Outcome:
    compare = operator.lt if sign == "<" else operator.le
    if not order:
        if isinstance(unbracketed(a), Element) or isinstance(unbracketed(b), Element):
            raise InputError("it does not name its order of monomials")
        return Outcome(compare(number(a), number(b)))
    u, v = context.element(a), context.element(b)
    if not (isinstance(u, Monomial) and isinstance(v, Monomial) and u.degree == v.degree):
        raise InputError(f"expected two monomials of one degree for the order {order}")
    if order == "Borel":
        return Outcome(all(map(operator.ge, u.indices, v.indices)) and compare(u, v))
    return Outcome(compare(u, v))


def decide(context: Context, sign: str, a: Any, b: Any, order: str = "") -> Outcome:
    """Decide ``a sign b``, or raise ``InputError`` if it has no meaning for such values.

    ``order`` is the subscript of an inequality between monomials.

    >>> S = Ring(3)
    >>> decide(Context(S), "⊇", S.ideal("x1"), S.ideal("x1x2, x3"))
    Outcome(holds=False, difference='x_3 is in the right side but not in the left side')
    """
    if sign in _DENIED:
        return Outcome(not decide(context, _DENIED[sign], a, b, order).holds)
    names = ("the left side", "the right side")
    if sign in _MIRRORS:
        sign, a, b, names = _MIRRORS[sign], b, a, names[::-1]
    if sign in ("<", "≤") and isinstance(a, BettiTable) and isinstance(b, BettiTable):
        excess = min((key for key in a if a[key] > b[key]), default=None)
        return Outcome(a < b if sign == "<" else a <= b, _entries_at(excess, a, b, names))
    if sign in ("<", "≤"):
        return _ordered(context, a, b, sign, order)
    if order:
        raise InputError(f"the relation {sign} is not read with a subscript")
    if sign == "∈":
        return _member(context, a, b)
    if sign == "=":
        return _equal(context, a, b, names)
    found = _within(context, a, b, names)
    if sign == "⊊" and found.holds and _equal(context, a, b, names).holds:
        return Outcome(False, "the two sides are equal")
    return found
