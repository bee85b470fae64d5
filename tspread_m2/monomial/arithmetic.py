"""The arithmetic of monomial ideals given by their minimal generators.

With I = (x_1^2, x_1 x_2) and the variable x_2:

>>> I, x2 = ((1, 1), (1, 2)), ((2,),)
>>> power(I, 2)
((1, 1, 1, 1), (1, 1, 1, 2), (1, 1, 2, 2))
>>> intersection(I, x2), quotient(I, x2), saturation(I, x2), radical(I)
(((1, 2),), ((1,),), ((1,),), ((1,),))
>>> alexander_dual(I), height(I)
(((1, 1), (1, 2)), 1)
>>> polarization(I, 2)
(((1, 2), (1, 3)), ((1, 1), (1, 2), (2, 1)))
"""

from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from itertools import accumulate, chain, combinations_with_replacement
from math import comb, prod

from tspread_m2 import limits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import (
    Divisors,
    Generators,
    colon,
    exponents,
    from_exponents,
    lcm,
    lcm_exponents,
    minimalize,
    support,
)
from tspread_m2.combinatorics.sets import in_order
from tspread_m2.monomial import pivots, staircase, transversals
from tspread_m2.monomial.diagram import UNIT, Diagram, attempt

_FEW_LCMS = 2_000  # up to so many are quicker to list than a diagram is to build
# A diagram has a slice for each exponent, and a search for transversals a branch. They give way to
# the staircase above these mean exponents in a generator.
_EXPONENT_FOR_DIAGRAMS, _EXPONENT_FOR_TRANSVERSALS = 6, 2


def _degree(I: Sequence[Indices]) -> int:
    return max(map(len, I), default=0)


def _check_degrees(degrees: Sequence[int]) -> None:
    """Refuse to hold monomials of these degrees at once."""
    limits.check_degree(max(degrees, default=0))
    limits.check_listing(len(degrees), sum(degrees) // max(len(degrees), 1))


def _minimal_among(batches: Iterable[Iterable[Indices]], degree: int) -> Generators:
    """The minimal ones among monomials of at most this degree; only they count against the limit."""
    most = min(limits.MAX_LISTED, limits.MAX_LISTED_FACTORS // max(degree, 1))
    found: set[Indices] = set()
    room = most
    for batch in batches:
        found.update(batch)
        if len(found) > room:
            found = set(minimalize(found))
            _check_degrees([*map(len, found)])
            room = max(most, len(found) * 3 // 2)
    minimal = minimalize(found)
    _check_degrees([*map(len, minimal)])
    return minimal


def _product(I: Generators, J: Generators) -> Generators:
    batches = ([tuple(sorted(u + v)) for v in (J[r:] if I is J else J)] for r, u in enumerate(I))
    return _minimal_among(batches, _degree(I) + _degree(J))


def products(I: Sequence[Indices], J: Sequence[Indices]) -> Sequence[Indices]:
    """Generators of IJ, from any generators: every product in turn, as Macaulay2 has them.

    If those are too many to list, the minimal generators.
    """
    pairs, degree = len(I) * len(J), _degree(I) + _degree(J)
    if pairs > limits.MAX_LISTED or pairs * degree > limits.MAX_LISTED_FACTORS:
        return _product(minimalize(I), minimalize(J))
    limits.check_degree(degree if pairs else 0)
    return [tuple(sorted(u + v)) for u in I for v in J]


def power(I: Generators, exponent: int) -> Generators:
    """I^k; the unit ideal for k = 0."""
    if not exponent:
        return ((),)
    if exponent == 1 or I in ((), ((),)):
        return I
    least = exponent * len(I[0])
    limits.check_degree(least)
    # An edge of the Newton polyhedron has k + 1 generators of I^k on it.
    limits.check_listing(exponent + 1 if I[1:] else 1, least)
    reached = exponent // 2
    result = power(I, reached)
    if len(result) <= exponent * len(I):  # then a square takes fewer products than single steps
        result, reached = _product(result, result), 2 * reached
    for _ in range(reached, exponent):
        result = _product(result, I)
    return result


def _by_lcms(I: Generators, J: Generators) -> Generators:
    in_I, in_J = Divisors(I), Divisors(J)
    common = {*filter(in_J.divides, I), *filter(in_I.divides, J)}
    others = [v for v in J if v not in common]
    batches = ([lcm(u, v) for v in others] for u in I if u not in common)
    return _minimal_among(chain([common], batches), _degree(I) + _degree(J))


def intersection(*ideals: Generators) -> Generators:
    """The intersection of any number of ideals; of none, the unit ideal."""

    def meet(diagram: Diagram) -> Generators:
        return diagram.generators(reduce(diagram.intersection, map(diagram.add, ideals), UNIT))

    found = attempt(ideals, meet) if prod(map(len, ideals)) > _FEW_LCMS else None
    return reduce(_by_lcms, ideals, ((),)) if found is None else found


def quotient(I: Generators, J: Generators) -> Generators:
    """I : J, the intersection of the I : v over the generators of J."""

    def meet(diagram: Diagram) -> Generators:
        node = diagram.add(I)
        colons = (diagram.colon(node, v) for v in J)
        return diagram.generators(reduce(diagram.intersection, colons, UNIT))

    found = attempt([I], meet) if J[1:] else None
    if found is None:
        colons = (minimalize(colon(u, v) for u in I) for v in J)
        return reduce(_by_lcms, colons, ((),))
    return found


def restricted(I: Generators, variables: Iterable[int]) -> Generators:
    """I with every other variable set to 1: its localization at a prime, contracted."""
    kept = set(variables)
    return minimalize(tuple(filter(kept.__contains__, u)) for u in I)


def saturation(I: Generators, J: Generators) -> Generators:
    """The union of the I : J^k. It takes no variable to a higher power than I does."""
    top = lcm_exponents(I)
    return quotient(I, tuple(tuple(i for i in v for _ in range(top.get(i, 0))) for v in radical(J)))


def radical(I: Generators) -> Generators:
    """The radical."""
    supports = tuple(map(support, I))
    return I if supports == I else minimalize(supports)


def truncation(I: Generators, n: int, d: int) -> Generators:
    """The ideal of the monomials of I that have at least the degree d, in n variables."""
    found = {u for u in I if len(u) >= d}
    for u in I:
        if (lacking := d - len(u)) > 0:
            limits.check_listing(comb(n + lacking - 1, lacking), d)
            factors = combinations_with_replacement(range(1, n + 1), lacking)
            found.update(tuple(sorted(u + v)) for v in factors)
            limits.check_listing(len(found), d)
    return in_order(found)


def components(I: Generators) -> set[Indices]:
    """The irreducible components, each as the product of its generators."""
    exponent = max((len(u) / len(support(u)) for u in I[-8:] if u), default=1)
    if exponent <= _EXPONENT_FOR_DIAGRAMS:
        found = attempt([I], lambda diagram: diagram.components(diagram.add(I)))
        if found is not None:
            return found
    is_small = exponent <= _EXPONENT_FOR_TRANSVERSALS
    return _all_of(transversals.components(I) if is_small else staircase.components(I))


def _all_of(monomials: Iterable[Indices]) -> set[Indices]:
    found, factors = set(), 0
    for u in monomials:
        found.add(u)
        factors += len(u)
        limits.check_listing(len(found), factors // len(found))
    return found


def alexander_dual(I: Generators, a: Mapping[int, int] | None = None) -> Generators:
    """Miller's dual with respect to a multiple x^a of the generators, by default their lcm.

    The component (x_i^(e_i)) gives the generator with the exponents a_i + 1 - e_i. For a squarefree
    ideal and its lcm this is the usual dual.
    """
    found, top = components(I), a or lcm_exponents(I)
    if max(top.values(), default=1) <= 1:
        return in_order(found)
    reflected = [{i: top[i] + 1 - e for i, e in exponents(q).items()} for q in found]
    _check_degrees([sum(powers.values()) for powers in reflected])
    return in_order({from_exponents(powers) for powers in reflected})


def height(I: Generators) -> int:
    """The height of a proper ideal: the fewest variables that meet every generator."""
    return pivots.least_cover(radical(I))


def polarization(I: Generators, n: int) -> tuple[Generators, tuple[tuple[int, int], ...]]:
    """The polarization, and for each of its variables the (i, c) of which it is copy c of x_i.

    Each of the ``n`` variables has at least one copy, so a squarefree ideal stays as it is.
    """
    top = lcm_exponents(I)
    copies = [top.get(i, 1) for i in range(1, n + 1)]
    limits.check(sum(copies), limits.MAX_VARIABLES, "variables in a polarization")
    first = [0, *accumulate(copies, initial=1)]
    polarized = {tuple(first[i] + c for i, e in exponents(u).items() for c in range(e)) for u in I}
    variables = tuple((i, c + 1) for i, count in enumerate(copies, 1) for c in range(count))
    return in_order(polarized), variables
