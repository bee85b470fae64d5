"""The multigraded table from a Mayer–Vietoris tree."""

from collections import Counter
from collections.abc import Iterator

from tspread_m2.betti.monomial.homology import Homology
from tspread_m2.betti.monomial.masks import Masks, colon
from tspread_m2.betti.monomial.work import Work


def multigraded_table(ideal: Masks, work: Work) -> Iterator[tuple[int, int, int]]:
    """Yield (i, multidegree, Betti number of S/I), once for each nonzero one."""
    found: dict[int, list[int]] = {}
    stack = [(0, 0, ideal)]
    while stack:
        i, b, node = stack.pop()
        work.spend(len(node) ** 2 + 1)
        found.setdefault(b, []).append(i)
        stack += [(i + 1, b | m, colon(node[:k], m)) for k, m in enumerate(node)]
    homology = Homology(work)
    for b, degrees in found.items():
        counts: dict[int, int] = Counter(degrees)
        if any(i + 1 in counts for i in counts):
            counts = homology.at(ideal, b)
        for i, value in counts.items():
            yield i, b, value
