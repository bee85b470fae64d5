"""The homology of the induced subgraphs of a graph, as small numbers.

By Hochster's formula, the Betti numbers of S/I at a set W of vertices are the ranks of the reduced
homology of the complex of independent subsets of W: that on faces of s vertices is Tor_(|W|-s).
The deletion and the link of a vertex v in that complex belong to the smaller sets W - v and
W - N[v]. So with an array of all the sets, the test of `homology` needs only two earlier entries.

The array holds no ranks, which could overflow, but the number of each set's *kind*: its tuple of
ranks. `graphs` fills it with NumPy, and the compiled kernel has a loop for it.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import zip_longest

from tspread_m2.monomial.betti.masks import Masks, singletons
from tspread_m2.monomial.betti.tables import Table
from tspread_m2.monomial.betti.work import GiveUp

# The kinds that can be told apart. Random graphs on 28 vertices have a few hundred.
KINDS = 4096
# In place of a kind: a pair of kinds that has not been met yet, and a failed test.
NEW, UNKNOWN = 0, 1


def by_degree(edges: Masks) -> Masks:
    """Give the vertices the lowest bits, and a vertex of higher degree a higher bit.

    Such a vertex has a small link, and is the likeliest to pass the test.
    """
    degrees = Counter(v for edge in edges for v in singletons(edge))
    renamed = {v: 1 << k for k, v in enumerate(sorted(degrees, key=degrees.__getitem__))}
    return tuple(sorted([sum(map(renamed.__getitem__, singletons(e))) for e in edges]))


class Kinds:
    """Numbers the tuples of ranks. More than `KINDS` of them raise `GiveUp`."""

    def __init__(self) -> None:
        self._ranks: dict[int, tuple[int, ...]] = {}
        self._numbers: dict[tuple[int, ...], int] = {}
        self.acyclic = self._number([])
        self.of_empty_set = self._number([1])

    def _number(self, ranks: list[int]) -> int:
        while ranks and not ranks[-1]:
            ranks.pop()
        number = self._numbers.setdefault(tuple(ranks), UNKNOWN + 1 + len(self._numbers))
        if number >= KINDS:
            raise GiveUp
        self._ranks[number] = tuple(ranks)
        return number

    def of_betti(self, betti: Mapping[int, int], size: int) -> int:
        """Return the kind of a set of this size, given the Betti numbers of S/I there."""
        return self._number([betti.get(size - s, 0) for s in range(size + 1)])

    def join(self, deletion: int, link: int) -> int:
        """Return the kind of a set from those of a vertex's deletion and link, if they settle it."""
        if UNKNOWN in (deletion, link):
            return UNKNOWN
        of_deletion, of_link = self._ranks[deletion], self._ranks[link]
        if any(a and b for a, b in zip(of_deletion, of_link, strict=False)):
            return UNKNOWN
        return self._number(
            [a + b for a, b in zip_longest(of_deletion, (0, *of_link), fillvalue=0)]
        )

    def table(self, counts: Iterable[tuple[int, int, int]]) -> Table:
        """Return the table of S/I, given (size, kind, number of sets) for the nonempty sets."""
        table = Counter({(0, 0): 1})
        for size, kind, count in counts:
            for s, rank in enumerate(self._ranks[kind]):
                table[size - s, size] += rank * count
        return dict(+table)
