"""Edge ideals: the array of `kinds`, filled by NumPy for many sets at once.

The few sets that fail the test at every vertex go to `chains`. The 5-cycle has five edges, five
paths on three vertices, and itself:

>>> sorted(subgraph_table((0b00011, 0b00110, 0b01100, 0b10001, 0b11000), Work(0)).items())
[((0, 0), 1), ((1, 2), 5), ((2, 3), 5), ((3, 5), 1)]
"""

import numpy as np
from numpy.typing import NDArray

from tspread_m2.monomial.betti.arrays import Array, bit_counts
from tspread_m2.monomial.betti.chains import top_betti
from tspread_m2.monomial.betti.kinds import KINDS, NEW, UNKNOWN, Kinds
from tspread_m2.monomial.betti.masks import Masks, neighbours, support
from tspread_m2.monomial.betti.tables import Table
from tspread_m2.monomial.betti.work import Work

# The sets that are worked on at once.
SLICE = 1 << 16


class _Subgraphs:
    """The array, indexed by sets of vertices."""

    def __init__(self, edges: Masks, work: Work) -> None:
        self._edges = edges
        self._stars = sorted(neighbours(edges, work).items(), reverse=True)
        self._work = work
        self.kinds = Kinds()
        self._joined = np.zeros(KINDS * KINDS, np.uint16)
        self.array = np.full(1 << len(self._stars), UNKNOWN, np.uint16)
        self.array[0] = self.kinds.of_empty_set

    def _join(self, deletions: NDArray[np.uint16], links: NDArray[np.uint16]) -> NDArray[np.uint16]:
        pairs = deletions.astype(np.intp) * KINDS + links
        kinds = self._joined.take(pairs)
        if (new := np.flatnonzero(kinds == NEW)).size:
            for pair in set(pairs[new].tolist()):
                self._joined[pair] = self.kinds.join(*divmod(pair, KINDS))
            kinds[new] = self._joined[pairs[new]]
        return kinds

    def fill(self, sets: Array) -> None:
        """Find the kinds of some sets with one highest vertex, given those of all earlier sets."""
        array = self.array
        stars = [(v, star) for v, star in self._stars if v <= sets[0]]
        while sets.size:
            before = sets.size
            for v, star in stars:
                inside = sets[sets & v != 0]
                kinds = self._join(array.take(inside ^ v), array.take(inside & ~star))
                kinds[inside & star == v] = self.kinds.acyclic  # The complex is a cone over v.
                array[inside] = kinds
                sets = sets[array.take(sets) == UNKNOWN]
                if not sets.size:
                    return
            if sets.size == before:
                # Larger sets may only be waiting for the smallest.
                sizes = bit_counts(sets)
                for W in sets[sizes == sizes.min()].tolist():
                    array[W] = self._kind_of(W)
                sets = sets[sizes > sizes.min()]

    def _kind_of(self, W: int) -> int:
        # W is the lcm of its edges, since an isolated vertex would have passed.
        betti = top_betti(tuple([e for e in self._edges if e & W == e]), self._work)
        return self.kinds.of_betti(betti, W.bit_count())


def subgraph_table(edges: Masks, work: Work) -> Table:
    """Return the table of S/I, for a graph whose vertices have the lowest bits and the degree 1."""
    n = support(edges).bit_count()
    counts = np.zeros((n + 1) * KINDS, np.int64)
    subgraphs = _Subgraphs(edges, work)
    start = 1
    while start < 1 << n:
        sets = np.arange(start, start + min(start, SLICE), dtype=np.int64)
        subgraphs.fill(sets)
        found = np.bincount(bit_counts(sets) * KINDS + subgraphs.array.take(sets))
        counts[: found.size] += found
        start += sets.size
        work.reach(start / (1 << n))
    cells = np.flatnonzero(counts).tolist()
    return subgraphs.kinds.table((cell // KINDS, cell % KINDS, int(counts[cell])) for cell in cells)
