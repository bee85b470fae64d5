"""The compiled kernel behind the interface of `tree.Tree`."""

from collections.abc import Iterable

from tspread_m2.monomial.betti.kernel.compiled import Cone
from tspread_m2.monomial.betti.masks import Masks, Part, optional
from tspread_m2.monomial.betti.polarisation import Polarisation
from tspread_m2.monomial.betti.tables import Table
from tspread_m2.monomial.betti.tree import Extent, Tree
from tspread_m2.monomial.betti.work import Work

# For a graded table the kernel holds the nodes of a part, but only a few of its cells at a time.
MAX_CELLS = 1 << 25
MAX_NODE_WORDS = 1 << 23


class CompiledTree(Tree):
    WORK_PER_CELL = 1
    WORK_PER_PAIR = 0.05
    MOST_COUNTED = 10**13

    def __init__(self, polarisation: Polarisation, work: Work) -> None:
        super().__init__(polarisation, work)
        self._cone = Cone(polarisation.weights, work)
        self._node_words = 3 + len(polarisation.weights) // 64 * 2

    def extent(self, part: Part, most: int) -> Extent | None:
        found = self._cone.extent(*part, most)
        return None if found is None else Extent(*found)

    def is_small(self, part: Part) -> bool:
        return self._fits_the_kernel(part) or super().is_small(part)

    def _fits_the_kernel(self, part: Part) -> bool:
        extent = self.extent(part, MAX_CELLS) if optional(part) else None
        return extent is not None and extent.nodes * self._node_words <= MAX_NODE_WORDS

    def at(self, ideal: Masks, b: int) -> dict[int, int]:
        return self._cone.at(ideal, b)

    def table(self, part: Part) -> Table:
        return self._cone.table(*part) if self._fits_the_kernel(part) else super().table(part)

    def _entries(self, part: Part) -> Iterable[tuple[int, int, int]]:
        return self._cone.entries(*part)
