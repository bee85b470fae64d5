"""A list of monomials read by columns, so that one integer operation compares all of them.

A set of the monomials is a bit mask, with the first one lowest. Of x_1^2, x_1 x_2 and x_2 x_3:

>>> columns = Columns([(1, 1), (1, 2), (2, 3)])
>>> f"{columns.at_least(1, 1):03b} {columns.at_least(1, 2):03b} {columns.exactly(1, 1):03b}"
'011 001 010'
"""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from operator import or_

from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import exponents


def _mask(positions: list[int]) -> int:
    """The set of some rising positions. Adding up their bits would take quadratic time."""
    octets = bytearray(positions[-1] // 8 + 1)
    for k in positions:
        octets[k >> 3] |= 1 << (k & 7)
    return int.from_bytes(octets, "little")


class Columns:
    """For each power of a variable, the set of the monomials that it divides."""

    def __init__(self, monomials: Sequence[Indices]) -> None:
        self.rows = [exponents(u) for u in monomials]
        self.everything = (1 << len(monomials)) - 1
        users: dict[int, dict[int, list[int]]] = {}
        for which, row in enumerate(self.rows):
            for i, e in row.items():
                users.setdefault(i, {}).setdefault(e, []).append(which)
        self._exact = {
            i: {e: _mask(some) for e, some in column.items()} for i, column in users.items()
        }
        self.powers = {i: sorted(column) for i, column in sorted(self._exact.items())}
        """For each variable that occurs, its positive exponents, rising."""
        self._tails = {
            i: list(accumulate(map(self._exact[i].__getitem__, powers[::-1]), or_, initial=0))[::-1]
            for i, powers in self.powers.items()
        }

    def exactly(self, i: int, e: int) -> int:
        """Those in which x_i, a variable that occurs, has the exponent ``e`` >= 1."""
        return self._exact[i].get(e, 0)

    def at_least(self, i: int, e: int) -> int:
        """Those that x_i^e divides, for a variable that occurs and ``e`` >= 1."""
        return self._tails[i][bisect_left(self.powers[i], e)]

    def reaching_once(self, powers: dict[int, int]) -> int:
        """Those that exactly one of some powers x_i^e divides."""
        once = twice = 0
        for i, e in powers.items():
            column = self.at_least(i, e)
            twice |= once & column
            once |= column
        return once ^ twice
