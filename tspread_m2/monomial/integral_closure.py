"""The integral closure of a monomial ideal: the lattice points of its Newton polyhedron.

That of (x_1^2, x_2^3) lies on or above the line 3 a + 2 b = 6:

>>> integral_closure(((1, 1), (2, 2, 2)))
((1, 1), (1, 2, 2), (2, 2, 2))
"""

from collections.abc import Iterator, Sequence
from operator import add, le, mul

from tspread_m2 import limits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Generators, exponents, lcm_exponents, minimalize
from tspread_m2.monomial import arithmetic
from tspread_m2.monomial.newton import Inequality, inequalities

_MOST_STEPS = 200_000_000


def _minimal_points(facets: Sequence[Inequality], top: Sequence[int]) -> Iterator[Indices]:
    """As words in the coordinates. A word is dropped once one of its letters is needless."""
    weights = list(zip(*(w for w, _ in facets), strict=True))
    reach = [[0] * len(facets)]  # what the last coordinates can still add
    for column, e in zip(weights[::-1], top[::-1], strict=True):
        reach.insert(0, [r + e * w for r, w in zip(reach[0], column, strict=True)])
    steps = 0
    waiting: list[tuple[Indices, int, list[int]]] = [((), 0, [c for _, c in facets])]
    while waiting:
        word, i, lacking = waiting.pop()
        if max(lacking) <= 0:
            yield word
            continue
        for e in range(top[i] + 1):
            steps += len(lacking) * (len(word) + 2)
            limits.check(steps, _MOST_STEPS, "steps for an integral closure")
            longer = word + (i,) * e
            left = [c - e * w for c, w in zip(lacking, weights[i], strict=True)]
            if e and not all(max(map(add, left, weights[j])) > 0 for j in set(longer)):
                break
            if all(map(le, left, reach[i + 1])):
                waiting.append((longer, i + 1, left))


def _facets(I: Generators, variables: list[int]) -> list[Inequality]:
    return inequalities([tuple(map(variables.index, u)) for u in I], len(variables))


def integral_closure(I: Generators, k: int = 1) -> Generators:
    """That of I^k, whose polyhedron is k times I's. Its generators divide the k-th power of the lcm."""
    top = lcm_exponents(I)
    if not k or not top:
        return I if k else ((),)
    limits.check_degree(k * max(map(len, I)))
    variables, facets = list(top), _facets(I, list(top))
    found = _minimal_points([(w, k * c) for w, c in facets], [k * e for e in top.values()])
    return minimalize(tuple(variables[i] for i in word) for word in found)


def are_powers_closed(I: Generators, most: int) -> bool:
    """Whether the first few powers of a nonzero proper ideal are integrally closed.

    A power is, if no maximal monomial outside it lies in its polyhedron. Each irreducible component
    gives one: it has the component's exponents less 1, and the other variables to a high power.
    """
    top, power = lcm_exponents(I), I
    facets = _facets(I, list(top))
    for k in range(1, most + 1):
        if k > 1:
            power = minimalize(arithmetic.products(power, I))
        for component in map(exponents, arithmetic.components(power)):
            a = [component.get(i, k * e + 1) - 1 for i, e in top.items()]
            if all(sum(map(mul, w, a)) >= k * c for w, c in facets):
                return False
    return True
