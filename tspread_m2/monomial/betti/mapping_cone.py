"""A free resolution that need not be minimal, level by level in NumPy.

This is the iterated mapping cone of `tree`, with nothing cancelled. A *node* is a generator m of
some ideal, the given one or a colon further down. The colon of the earlier generators by m has
some variables among its generators, and the others are the node's children. The node stands for
one basis element, a *cell*, for each subset of its own and its ancestors' variables.

In a mapping cone the differential goes from the later block to the earlier. So with the nodes in
depth-first order, a cell can cancel only against one of an earlier node, in the same multidegree
and one homological degree lower. A multidegree without such a pair has its Betti numbers as its
numbers of cells, over every field. The others are *doubtful*.

The path ab, bc, cd has a node for S and one for each edge. The colons are (a) and (b):

>>> nodes = frame(((0b0011, 0b0110, 0b1100), 0), Work(0))
>>> [f"{mask:04b}" for mask in nodes.free], nodes.size
(['0000', '0000', '0001', '0010'], 6)
>>> settled, doubtful = cells(nodes)
>>> settled.i.tolist(), doubtful.tolist()
([0, 1, 1, 2, 1, 2], [])
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tspread_m2.monomial.betti.arrays import Array, as_array, bit_counts, runs
from tspread_m2.monomial.betti.masks import Part, singletons
from tspread_m2.monomial.betti.work import Work

# The most nodes in a frame, and the quotients of one generator by another that are held at once.
MAX_NODES = 2_000_000
QUOTIENTS = 1 << 16


class Entries(NamedTuple):
    """Nonzero Betti numbers of S/I, as three columns."""

    i: Array
    multidegree: Array
    value: Array


class Nodes(NamedTuple):
    """Nodes in depth-first order, as three columns.

    A node's first cell has the homological degree `i` and the multidegree `least`. Its other cells
    add some of the `free` variables.
    """

    i: Array
    least: Array
    free: Array

    @property
    def sizes(self) -> Array:
        """The numbers of cells, as floats: they only serve to share out the work."""
        sizes: Array = np.exp2(bit_counts(self.free))
        return sizes

    @property
    def size(self) -> int:
        return int(self.sizes.sum())

    def without(self, v: int) -> "Nodes":
        """Keep the cells whose multidegree lacks the variable v."""
        keep = self.least & v == 0
        return Nodes(self.i[keep], self.least[keep], self.free[keep] & ~v)

    def having(self, required: int) -> "Nodes":
        """Keep the cells whose multidegree has all these variables."""
        keep = (self.least | self.free) & required == required
        free = self.free[keep]
        i = self.i[keep] + bit_counts(free & required)
        return Nodes(i, self.least[keep] | required, free & ~required)


def frame(part: Part, work: Work) -> Nodes | None:
    """Return the nodes that have cells in a part, or None if they are too many to hold."""
    ideal, required = part
    generators = as_array(ideal)
    parents = np.zeros(len(ideal), np.intp)
    least = [np.zeros(1, generators.dtype)]
    free = [np.zeros(1, generators.dtype)]
    ancestry = []
    room = MAX_NODES - len(ideal)
    while generators.size:
        ancestry.append(parents)
        least.append(least[-1][parents] | generators)
        free.append(free[-1][parents])
        children = []
        for nodes, quotients in _quotients(generators, parents):
            work.spend(len(nodes))
            nodes, quotients = _take_variables(nodes, quotients, free[-1])
            if required:
                nodes, quotients = _reaching(nodes, quotients, least[-1], free[-1], required)
            children.append(_minimal(nodes, quotients))
            room -= len(children[-1][0])
            if room < 0:
                return None
        parents, generators = map(np.concatenate, zip(*children, strict=True))
    order = np.argsort(_depth_first_ranks(ancestry))
    i = np.repeat(np.arange(len(least)), [len(level) for level in least])
    return Nodes(i[order], np.concatenate(least)[order], np.concatenate(free)[order]).having(
        required
    )


def _quotients(generators: Array, parents: Array) -> Iterator[tuple[Array, Array]]:
    """Pair each node of a level with each earlier sibling's quotient by it, in batches of nodes."""
    starts, lengths = runs(parents)
    eldest = np.repeat(starts, lengths)
    earlier = np.arange(len(parents)) - eldest
    for start, length in zip(*runs(np.cumsum(earlier) // QUOTIENTS), strict=True):
        batch = slice(start, start + length)
        counts = earlier[batch]
        nodes = np.repeat(np.arange(start, start + length), counts)
        offsets = np.repeat(eldest[batch] + counts - np.cumsum(counts), counts)
        siblings = np.arange(len(nodes)) + offsets
        yield nodes, generators.take(siblings) & np.repeat(~generators[batch], counts)


def _take_variables(nodes: Array, quotients: Array, free: Array) -> tuple[Array, Array]:
    """Add to `free` the quotients that are variables, and drop their multiples."""
    linear = np.flatnonzero(quotients & (quotients - 1) == 0)
    starts, _ = runs(nodes[linear])
    free[nodes[linear[starts]]] |= np.bitwise_or.reduceat(quotients[linear], starts)
    keep = np.flatnonzero(quotients & free.take(nodes) == 0)
    return nodes[keep], quotients[keep]


def _reaching(
    nodes: Array, quotients: Array, least: Array, free: Array, required: int
) -> tuple[Array, Array]:
    """Drop the quotients of the nodes below which no cell has all the required variables."""
    starts, lengths = runs(nodes)
    lcms = least[nodes[starts]] | free[nodes[starts]] | np.bitwise_or.reduceat(quotients, starts)
    keep = np.repeat(lcms & required == required, lengths)
    return nodes[keep], quotients[keep]


def _minimal(nodes: Array, quotients: Array) -> tuple[Array, Array]:
    """Keep each node's minimal quotients, in increasing order."""
    found = [(nodes[:0], quotients[:0])]
    while nodes.size:
        # A divisor is a smaller integer, so the smallest that is left is minimal.
        starts, lengths = runs(nodes)
        smallest = np.minimum.reduceat(quotients, starts)
        found.append((nodes[starts], smallest))
        keep = np.flatnonzero(np.repeat(smallest, lengths) & ~quotients)
        nodes, quotients = nodes[keep], quotients[keep]
    nodes, quotients = map(np.concatenate, zip(*found, strict=True))
    order = np.argsort(nodes, kind="stable")
    return nodes[order], quotients[order]


def _depth_first_ranks(ancestry: list[Array]) -> Array:
    """Number the root and the nodes of all levels, given each level's parents in the one above."""
    subtrees = [np.ones(len(level), np.intp) for level in ancestry]
    for k in reversed(range(1, len(ancestry))):
        np.add.at(subtrees[k - 1], ancestry[k], subtrees[k])
    ranks = [np.zeros(1, np.intp)]
    for parents, sizes in zip(ancestry, subtrees, strict=True):
        starts, lengths = runs(parents)
        before = np.cumsum(sizes) - sizes
        ranks.append(ranks[-1][parents] + 1 + before - np.repeat(before[starts], lengths))
    return np.concatenate(ranks)


def divided(nodes: Nodes, most: int, *, large_first: bool) -> Iterator[Nodes]:
    """Divide the multidegrees into sets with at most this many cells, or with one multidegree."""
    stack = [nodes]
    while stack:
        nodes = stack.pop()
        varying = int(np.bitwise_or.reduce(nodes.least | nodes.free))
        varying ^= int(np.bitwise_and.reduce(nodes.least))
        if nodes.size <= most or not varying:
            yield nodes
        else:
            v = _halving_variable(nodes, varying)
            halves = [nodes.without(v), nodes.having(v)]
            stack += halves if large_first else reversed(halves)


def _halving_variable(nodes: Nodes, variables: int) -> int:
    """Choose the variable that is in nearest to half of the cells, judging by a sample."""
    sample = Nodes(*(column[:: 1 + len(column) // 1000] for column in nodes))
    sizes = sample.sizes

    def imbalance(v: int) -> float:
        absent = (sample.least | sample.free) & v == 0
        return float(abs(sizes[sample.least & v != 0].sum() - sizes[absent].sum()))

    return min(singletons(variables), key=imbalance)


def cells(nodes: Nodes) -> tuple[Entries, Array]:
    """Return the Betti numbers that the cells settle, and the doubtful multidegrees."""
    # A cell's key holds its homological degree above the rank of its node.
    rank_bits = len(nodes.i).bit_length()
    b, keys = _expanded(nodes, rank_bits)
    order = np.argsort(b)
    b = b[order]
    starts, lengths = runs(b)
    multidegrees = b[starts]
    # Now the number of the multidegree goes above both, with a gap between one and the next.
    height = int(keys.max() >> rank_bits) + 2
    keys = np.repeat(np.arange(len(starts)) * height << rank_bits, lengths) + keys[order]
    keys.sort()
    slots, ranks = keys >> rank_bits, keys & (1 << rank_bits) - 1
    starts, counts = runs(slots)
    slots, earliest, latest = slots[starts], ranks[starts], ranks[starts + counts - 1]
    which, i = np.divmod(slots, height)
    doubtful = np.zeros(len(multidegrees), bool)
    doubtful[which[1:][(slots[1:] == slots[:-1] + 1) & (latest[1:] > earliest[:-1])]] = True
    sure = np.flatnonzero(~doubtful[which])
    return Entries(i[sure], multidegrees[which[sure]], counts[sure]), multidegrees[doubtful]


def _expanded(nodes: Nodes, rank_bits: int) -> tuple[Array, Array]:
    """List the multidegree and the key of every cell."""
    counts = bit_counts(nodes.free)
    keys = nodes.i.astype(np.int64) << rank_bits | np.arange(len(counts))
    all_multidegrees, all_keys = [], []
    for count in np.flatnonzero(np.bincount(counts)).tolist():
        alike = counts == count
        b, key, free = nodes.least[None, alike], keys[None, alike], nodes.free[alike]
        for _ in range(count):
            v = free & -free
            free = free ^ v
            b, key = np.concatenate([b, b | v]), np.concatenate([key, key + (1 << rank_bits)])
        all_multidegrees.append(b.ravel())
        all_keys.append(key.ravel())
    return np.concatenate(all_multidegrees), np.concatenate(all_keys)
