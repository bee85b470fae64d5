"""Ideals with the generators that Macaulay2 would list, in its order."""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from itertools import combinations_with_replacement
from math import comb
from operator import mul
from typing import Any

from tspread_m2 import limits
from tspread_m2.algebra.contents import (
    is_given_by_terms,
    members_of,
)
from tspread_m2.algebra.elements import Element, Monomial, as_element, same_ring
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.macaulay2.values import Generated, RingElement, is_monomial_class
from tspread_m2.migrate.runtime.containers import is_set
from tspread_m2.migrate.runtime.images import DegreesRing, Named, below, variables_of
from tspread_m2.migrate.runtime.structures import Free, Matrix, Module, Subquotient, row_of
from tspread_m2.migrate.runtime.tallies import AnyTable, dual_table
from tspread_m2.migrate.runtime.term_orders import by_degree, terms_in_order
from tspread_m2.migrate.runtime.values import (
    Structure,
    Visible,
    generators,
    identity,
    is_integer,
    listed,
    monomial,
    unsupported,
)


def _from(S: Ring, given: Sequence[RingElement]) -> Ideal:
    if given and all(isinstance(f, Monomial) for f in given):
        return S.ideal(given)
    return Generated(S, given, False)


def in_monomial_order(I: Ideal) -> list[Monomial]:
    return sorted(members_of(I.minimal_generators), key=lambda u: u.indices[::-1])


def as_class(I: Ideal) -> Ideal:
    return Generated(I.ring, in_monomial_order(I), True)


def as_basis(I: Ideal) -> Ideal:
    """Generated as a Gröbner basis is listed."""
    return _from(I.ring, sorted(members_of(I.minimal_generators), key=by_degree))


def like_ideal(model: Ideal, I: Ideal) -> Ideal:
    """With its minimal generators, and of the model's class."""
    return as_class(I) if is_monomial_class(model) else as_basis(I)


def of_class(operation: str, I: Any) -> Ideal:
    if not (isinstance(I, Ideal) and is_monomial_class(I)):
        raise unsupported(operation, I, hint=f"write {operation} monomialIdeal I")
    return I


def is_monic(I: Ideal) -> bool:
    """A zero or a coefficient sends M2 to a general algorithm, with an order of its own."""
    return all(isinstance(u, Monomial) for u in I.given) if isinstance(I, Generated) else True


def ideal(*given: Any) -> Ideal:
    """``ideal``, of elements, of a list of elements and ideals, of a matrix or of a ring."""
    source = given[0] if len(given) == 1 else given
    if isinstance(source, MonomialSet) and source:
        return source.ring.ideal(source)
    if isinstance(source, Matrix) and type(source) is Matrix and isinstance(source.ring, Ring):
        return _from(source.ring, [f for column in source.columns for f in column])
    if isinstance(source, Ring | Quotient):
        return _from(source, []) if isinstance(source, Ring) else source.ideal
    if isinstance(source, Structure):
        return ideal(source.as_ideal())
    if isinstance(source, Ideal):
        return _from(source.ring, generators(source)) if is_monomial_class(source) else source
    parts = listed("ideal", source) if isinstance(source, Visible) else [source]
    parts = [x for part in parts for x in (part if isinstance(part, tuple) else [part])]
    S = next((x.ring for x in parts if isinstance(x, Element | Ideal)), None)
    if S is None:
        raise unsupported("ideal", source, hint="it needs an element of a ring, such as 0_S")
    found = [f for x in parts for f in (generators(x) if isinstance(x, Ideal) else [x])]
    for f in found:
        if not (isinstance(f, Element) or type(f) in (int, Fraction)):
            raise unsupported("a generator", f)
    return _from(S, [as_element(S, f) for f in found])


def monomial_ideal(*given: Any) -> Ideal:
    """``monomialIdeal``: the minimal generators, sorted by their last variables.

    A polynomial stands for its lead monomial. For an ideal M2 would take a Gröbner basis.
    """
    I = ideal(*given)
    if not is_given_by_terms(I) and all(isinstance(f, Element | Matrix) for f in given):
        I = I.ring.ideal([I.ring.monomial(terms_in_order(f)[0][0]) for f in I.generators])
    return as_class(monomial("monomialIdeal", I))


def trim(I: Any) -> Ideal:
    """``trim``: the minimal generators, by degree and then upwards."""
    J = monomial("trim", I)
    return J if is_monomial_class(J) else as_basis(J)


def gens(value: Any) -> Any:
    """``gens``: a list for a ring, and a matrix of one row for an ideal."""
    if isinstance(value, Named | DegreesRing):
        return variables_of(value)
    I = value.ideal if isinstance(value, Module) and not value.is_quotient else value
    if not isinstance(I, Ideal):
        raise unsupported("gens", value)
    return row_of(I)


def mingens(I: Any) -> Matrix:
    """``mingens``: by degree and then upwards, even for a MonomialIdeal."""
    return row_of(as_basis(monomial("mingens", I)))


def numgens(value: Any) -> int:
    """``numgens``: for an ideal it counts the generators as given, zeros included."""
    if isinstance(value, Named):
        return below(value).n
    if isinstance(value, Free):
        return len(value.degrees)
    if isinstance(value, Subquotient):
        return numgens(value.top)
    if isinstance(value, Module):
        return 1 if value.is_quotient else numgens(value.ideal)
    if not isinstance(value, Ideal):
        raise unsupported("numgens", value)
    if isinstance(value, Generated):
        return len(value.given)
    given = value.generators
    return (given.cardinality if isinstance(given, MonomialSet) else len(given)) or 1


def is_subset(a: Any, b: Any) -> bool:
    """``isSubset``, of two ideals or of two lists."""
    if isinstance(a, Ideal) and isinstance(b, Ideal):
        return a <= b
    left, right = (
        set(x.entries if is_set(x) else map(identity, listed("isSubset", x))) for x in (a, b)
    )
    return left <= right


def _operands(a: Any, b: Any) -> tuple[Ring, list[RingElement], list[RingElement]]:
    S = (a if isinstance(a, Ideal) else b).ring
    left, right = (generators(x) if isinstance(x, Ideal) else [as_element(S, x)] for x in (a, b))
    same_ring(S, getattr(b, "ring", S))
    return S, left, right


def add(a: Any, b: Any) -> Ideal:
    if is_monomial_class(a) and is_monomial_class(b):
        return as_class(a + b)
    S, left, right = _operands(a, b)
    return _from(S, left + right)


def multiply(a: Any, b: Any) -> Ideal:
    if is_monomial_class(b) and (is_monomial_class(a) or isinstance(a, Monomial)):
        return as_class(a * b)
    if is_monomial_class(b) and not isinstance(a, Ideal):
        raise unsupported("*", a, b, hint="versions of Macaulay2 differ for a MonomialIdeal")
    S, left, right = _operands(a, b)
    limits.check_listing(len(left) * len(right))
    return _from(S, [f * g for f in left for g in right])


def raised(I: Ideal, e: int) -> Ideal:
    if is_monomial_class(I):
        return as_class(I**e)
    given = generators(I)
    limits.check_degree(e)
    count = comb(max(len(given) + e - 1, 0), e)
    limits.check_listing(count, e)
    one: RingElement = I.ring.monomial()
    return _from(I.ring, [reduce(mul, fs, one) for fs in combinations_with_replacement(given, e)])


def difference(I: Ideal, J: Ideal) -> Ideal:
    """``I - J``: the generators of one MonomialIdeal that are not in the other."""
    return as_class(I.ring.ideal([u for u in generators(I) if u not in J]))


def intersect(*given: Any) -> Ideal:
    """``intersect``, of monomial ideals or of a list of them."""
    parts = given[0] if len(given) == 1 and isinstance(given[0], Visible) else given
    ideals = [monomial("intersect", I) for I in parts]
    if not ideals:
        raise unsupported("intersect")
    return _outcome(ideals, ideals[0].intersection(*ideals[1:]))


def _outcome(operands: list[Ideal], result: Ideal) -> Ideal:
    is_plain = all(is_monic(I) for I in operands)
    return like_ideal(operands[0], result) if is_plain else as_basis(result)


def _divisor(operation: str, J: Any) -> Ideal:
    return monomial(operation, ideal(J) if isinstance(J, Element) else J)


def ideal_quotient(I: Any, J: Any) -> Ideal:
    operands = [monomial(":", I), _divisor(":", J)]
    return _outcome(operands, I.colon(operands[1]))


def saturate(I: Any, J: Any = None) -> Ideal:
    """``saturate``, by an ideal or a monomial, or else by all the variables."""
    S = monomial("saturate", I).ring
    other = S.ideal(S.variables) if J is None else _divisor("saturate", J)
    return _outcome([I, other], I.saturation(other))


def radical(I: Any) -> Ideal:
    """``radical``, of a monomial ideal."""
    result = monomial("radical", I).radical()
    if is_monomial_class(I) or not is_monic(I):
        return like_ideal(I, result)
    return _from(I.ring, in_monomial_order(result))


def dual(I: Any, top: Any = None) -> Any:
    """``dual``, of a Betti table; or Alexander's, by a monomial or its exponents or else the lcm."""
    if isinstance(I, AnyTable) and top is None:
        return dual_table(I)
    S = of_class("dual", I).ring
    if top is None:
        return as_class(I.alexander_dual())
    a = top.exponents if isinstance(top, Monomial) and top.ring is S else top
    if not (isinstance(a, list | tuple) and len(a) == S.n and all(map(is_integer, a))):
        raise unsupported("dual", I, top)
    return as_class(I.alexander_dual(a))
