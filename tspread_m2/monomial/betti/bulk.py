"""All the multigraded Betti numbers of a part, in NumPy and in independent pieces.

`mapping_cone` lists the multidegrees and settles most, and `koszul_complexes` the rest. The pieces
share nothing, so they bound the memory, and an executor can run them anywhere.
"""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from tspread_m2.monomial.betti.arrays import degrees, runs
from tspread_m2.monomial.betti.koszul_complexes import betti_at
from tspread_m2.monomial.betti.mapping_cone import Entries, Nodes, cells, divided, frame
from tspread_m2.monomial.betti.masks import Masks, Part
from tspread_m2.monomial.betti.tables import Table, add
from tspread_m2.monomial.betti.work import Work

# There are at least this many pieces, as far as the bounds on the cells in one piece allow.
PIECES = 64
FEWEST_CELLS = 1 << 16
MOST_CELLS = 1 << 19


def bulk_table(part: Part, weights: Sequence[int], work: Work) -> Table | None:
    """Return the graded table, given each variable's degree; None if the frame is too large."""
    nodes = frame(part, work)
    if nodes is None:
        return None
    table: Table = {}
    # Large multidegrees take longest, and workers finish together if those come first.
    for piece in work.map(partial(_table, part[0], weights), _pieces(nodes, large_first=True)):
        add(table, piece, work)
    return table


def bulk_entries(part: Part, work: Work) -> Iterator[tuple[int, int, int]] | None:
    """Iterate over (i, multidegree, Betti number of S/I); None if the frame is too large."""
    nodes = frame(part, work)
    if nodes is None:
        return None
    # The quick pieces come first, so that an answer too large to hold is refused early.
    return (
        entry
        for piece in work.map(partial(_entries, part[0]), _pieces(nodes, large_first=False))
        for entry in zip(*(column.tolist() for column in piece), strict=True)
    )


def _pieces(nodes: Nodes, *, large_first: bool) -> Iterator[tuple[Nodes, float]]:
    """Yield each piece with its share of the cells."""
    if size := nodes.size:
        most = min(max(size // PIECES, FEWEST_CELLS), MOST_CELLS)
        for piece in divided(nodes, most, large_first=large_first):
            yield piece, piece.size / size


def _entries(ideal: Masks, nodes: Nodes, work: Work) -> Entries:
    settled, doubtful = cells(nodes)
    if not doubtful.size:
        return settled
    betti = betti_at(ideal, doubtful, work)
    which, i = np.nonzero(betti)
    found = Entries(i, doubtful[which], betti[which, i])
    return Entries(*map(np.concatenate, zip(settled, found, strict=True)))


def _table(ideal: Masks, weights: Sequence[int], nodes: Nodes, work: Work) -> Table:
    i, multidegrees, values = _entries(ideal, nodes, work)
    height = int(i.max(initial=0)) + 1
    slots = degrees(multidegrees, weights) * height + i
    order = np.argsort(slots)
    starts, _ = runs(slots[order])
    # No Betti number exceeds its number of cells, so these sums cannot overflow.
    sums = np.add.reduceat(values[order], starts)
    return {
        (slot % height, slot // height): value
        for slot, value in zip(slots[order[starts]].tolist(), sums.tolist(), strict=True)
    }
