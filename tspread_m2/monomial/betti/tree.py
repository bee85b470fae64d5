"""The multigraded table, from a Mayer–Vietoris tree that is made exact at every node.

Add the generators one at a time. With J the ideal so far and m the next generator,

    Tor_i(S/(J : m))(-m) -> Tor_i(S/J) -> Tor_i(S/(J + m)) -> Tor_(i-1)(S/(J : m))(-m)

is exact. So the table of J + m is that of J plus a shifted copy of that of J : m, except where the
first map has a nonzero source and a nonzero target. Those multidegrees are noted as doubtful, and
are computed afresh by `homology` once all the generators are in. The colon ideals recur so often
that a table of 100,000 entries may need only a few hundred of them.

To keep memory bounded, a large table is computed in parts.
"""

from collections import Counter
from collections.abc import Generator, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from tspread_m2.monomial.betti.homology import Homology
from tspread_m2.monomial.betti.masks import (
    Masks,
    Part,
    colon,
    halves,
    optional,
    singletons,
    support,
    words,
)
from tspread_m2.monomial.betti.polarisation import Polarisation
from tspread_m2.monomial.betti.tables import Table
from tspread_m2.monomial.betti.work import Memo, Work, evaluate

# A generator m, the variables in J : m, and what is needed of the rest of J : m.
Branch = tuple[int, int, Part]
# The Betti numbers by cell: one integer, with the multidegree above the homological degree.
Cells = dict[int, int]

# The most entries that a table in memory may have.
MAX_CELLS = 300_000


class Extent(NamedTuple):
    """The size of the mapping cone in which nothing is cancelled, and so a bound on the table."""

    cells: int
    nodes: int
    length: int
    """The largest homological degree i of a cell."""
    height: int
    """The largest j - i, where j is the total degree."""


class _TooLarge(Exception):
    """There are more cells than were to be counted."""


class Tree:
    """The tables of an ideal and of any others that have no more generators."""

    # The units of work that a table takes, about: for each cell, and for each two generators.
    WORK_PER_CELL = 10
    WORK_PER_PAIR = 2.0
    # Merely counting more cells than this could take seconds.
    MOST_COUNTED = 10**9

    def __init__(self, polarisation: Polarisation, work: Work) -> None:
        self._work = work
        self._degree = polarisation.degree
        # By Taylor's resolution, no homological degree exceeds the number of generators.
        self._degree_bits = len(polarisation.ideal).bit_length()
        self._homology = Homology(work)
        cell_words = 6 + words((support(polarisation.ideal),))
        self._branches: Memo[Part, dict[int, Branch | None]] = Memo(
            lambda part, _: len(part[0]) * (40 + words(part[0][-8:])) + 30
        )
        self._extents: Memo[Part, Extent] = Memo(lambda part, _: words(part[0]) + 30)
        self._tables: Memo[Part, Cells] = Memo(
            lambda part, table: words(part[0]) + cell_words * len(table) + 40
        )

    def extent(self, part: Part, most: int) -> Extent | None:
        """Measure the cone of a part, or return None as soon as it has over `most` cells."""
        try:
            extent = evaluate(partial(self._extent, most), part, self._extents)
        except _TooLarge:
            return None
        return extent if extent.cells <= most else None

    def is_slower(self, part: Part, amount: int) -> bool:
        """Tell whether the table of a part should take more than so many units of work."""
        amount -= int(self.WORK_PER_PAIR * len(part[0]) ** 2)
        cells = min(amount // self.WORK_PER_CELL, self.MOST_COUNTED)
        return cells < 0 or self.extent(part, cells) is None

    def is_small(self, part: Part) -> bool:
        """Tell whether the graded table of a part is sure to be found within the bound on memory."""
        return self._has_few_entries(part)

    def _has_few_entries(self, part: Part) -> bool:
        if part[1] & ~support(part[0]) or not optional(part):
            return True
        return self.extent(part, MAX_CELLS) is not None

    def at(self, ideal: Masks, b: int) -> dict[int, int]:
        """Map i to the nonzero Betti numbers of S/I at b, an lcm of some of the generators."""
        return self._homology.at(ideal, b)

    def table(self, part: Part) -> Table:
        """Sum the multigraded Betti numbers of a part by total degree."""
        table: Counter[tuple[int, int]] = Counter()
        for i, b, value in self.entries(part):
            table[i, self._degree(b)] += value
        return dict(table)

    def entries(self, whole: Part) -> Iterator[tuple[int, int, int]]:
        """Yield (i, multidegree, Betti number of S/I), once for each nonzero one."""
        parts = [(whole, 1.0)]
        done = 0.0
        while parts:
            part, share = parts.pop()
            ideal, required = part
            b = support(ideal)
            if required == b:
                for i, value in self.at(ideal, b).items():
                    yield i, b, value
            elif not self._has_few_entries(part):
                # The quicker half comes first, so that an answer too large is refused early.
                without, having = halves(part, next(singletons(optional(part))))
                parts += [(having, share / 2), (without, share / 2)]
                continue
            elif not required & ~b:
                yield from self._entries(part)
            done += share
            if parts:
                self._work.reach(done)

    def _entries(self, part: Part) -> Iterable[tuple[int, int, int]]:
        width, low = self._degree_bits, (1 << self._degree_bits) - 1
        for cell, value in evaluate(self._table, part, self._tables).items():
            yield cell & low, cell >> width, value

    def branches(self, part: Part, *, last_first: bool = False) -> Iterator[Branch]:
        """Yield a branch for each generator that adds cells to a part."""
        ideal, required = part
        known = self._branches.get(part)
        if known is None:
            self._branches.put(part, known := {})
        for k in range(len(ideal))[:: -1 if last_first else 1]:
            if k not in known:
                variables, rest = colon(ideal[:k], ideal[k], self._work)
                missing = required & ~(ideal[k] | variables)
                adds = not missing or not missing & ~support(rest)
                known[k] = (ideal[k], variables, (rest, missing)) if adds else None
            if branch := known[k]:
                yield branch

    def _extent(self, most: int, part: Part) -> Generator[Part, Extent, Extent]:
        cells, nodes, length, height = leaf = Extent(1, 1, 0, 0)
        # The last generators have the most cells.
        for m, variables, child in self.branches(part, last_first=True):
            below = (yield child) if child[0] else leaf
            cells += below.cells << (variables & ~part[1]).bit_count()
            if cells > most:
                raise _TooLarge
            steps = 1 + variables.bit_count()
            nodes += below.nodes
            length = max(length, below.length + steps)
            height = max(height, below.height + self._degree(m | variables) - steps)
        return Extent(cells, nodes, length, height)

    def _table(self, part: Part) -> Generator[Part, Cells, Cells]:
        ideal, required = part
        width = self._degree_bits
        table = {} if required else {0: 1}
        doubtful: list[int] = []
        for m, variables, child in self.branches(part):
            below = (yield child) if child[0] else {0: 1}
            # The variables in J : m occur in no other generator: they tensor with a Koszul complex.
            forced = variables & required
            shift = ((m | forced) << width) + forced.bit_count()
            cells = [cell + shift for cell in below]
            values = list(below.values())
            for v in singletons(variables ^ forced):
                shift = (v << width) + 1
                cells += [cell + shift for cell in cells]
                values *= 2
            self._work.spend(len(cells) + 10)
            doubtful += filter(table.__contains__, cells)
            for cell, value in zip(cells, values, strict=True):
                cell += 1
                table[cell] = table.get(cell, 0) + value

        for b in {cell >> width for cell in doubtful}:
            origin = b << width
            for i in range(min(b.bit_count(), len(ideal)) + 1):
                table.pop(origin + i, None)
            for i, value in self._homology.at(ideal, b).items():
                table[origin + i] = value
        return table
