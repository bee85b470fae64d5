from collections.abc import Sequence

from tspread_m2.monomial.betti.masks import Masks
from tspread_m2.monomial.betti.tables import Table
from tspread_m2.monomial.betti.work import Work

def small_table(
    monomials: Sequence[tuple[int, ...]], work: Work, most_cells: float, most_bits: int
) -> Table | None:
    """Return the table of I, in order, from any generators other than 1; None if it is too large."""

def subgraph_table(edges: Masks, work: Work) -> Table:
    """Do what `graphs.subgraph_table` does."""

class Cone:
    """Does what `tree.Tree` does, for ideals in variables of these degrees."""

    def __init__(self, weights: Sequence[int], work: Work) -> None: ...
    def extent(
        self, ideal: Masks, required: int, most: float
    ) -> tuple[int, int, int, int] | None: ...
    def table(self, ideal: Masks, required: int) -> Table: ...
    def entries(self, ideal: Masks, required: int) -> list[tuple[int, int, int]]: ...
    def at(self, ideal: Masks, b: int) -> dict[int, int]: ...
