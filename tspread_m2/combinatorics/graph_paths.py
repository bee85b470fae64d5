"""The vertex sets of the paths in a directed graph.

>>> paths([(1, 2), (2, 3), (4, 3)], 3)
((1, 2, 3),)
"""

from collections import defaultdict
from collections.abc import Iterable

from tspread_m2 import limits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Generators, multiply
from tspread_m2.combinatorics.sets import in_order


def paths(arrows: Iterable[tuple[int, int]], k: int) -> Generators:
    """Return the distinct products of the paths on k >= 2 different vertices.

    A partial path is kept only as its vertices and its end, so paths that differ in order are merged.
    """
    following: dict[int, set[int]] = defaultdict(set)
    for i, j in arrows:
        following[i].add(j)
    level: set[tuple[Indices, int]] = {((i,), i) for i in following}
    for size in range(2, k + 1):
        longer: set[tuple[Indices, int]] = set()
        for u, end in level:
            longer.update((multiply(u, (j,)), j) for j in following[end].difference(u))
            limits.check_listing(len(longer), size)
        if not (level := longer):
            break
    return in_order({u for u, _ in level})
