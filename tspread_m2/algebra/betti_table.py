"""Tables of graded Betti numbers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import inf
from typing import TYPE_CHECKING, Any, SupportsIndex

from tspread_m2.algebra import checks, seam
from tspread_m2.algebra.value import Value
from tspread_m2.errors import InputError
from tspread_m2.export import latex, plain, series
from tspread_m2.text import brief

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_TYPESET = 40  # rows or columns


class BettiTable(Value, Mapping[tuple[int, int], int]):
    """The nonzero graded Betti numbers, by homological degree i and total degree j.

    As in a ``Counter``, ``table[i, j]`` is 0 for a pair that is no key. It prints as in Macaulay2,
    with j - i down the side. ``n``, the number of variables, serves only the Hilbert series.
    ``+``, ``-`` and ``<=`` work entry by entry, and a difference must have no negative entry.

    >>> table = BettiTable({(0, 2): 3, (1, 3): 2})
    >>> table
           0 1
    total: 3 2
        2: 3 2
    >>> table[1, 3], table[1, 4], table.totals, table.regularity, table.extremal
    (2, 0, (3, 2), 2, {(1, 3): 2})
    """

    __slots__ = ("__weakref__", "_entries", "_n")

    def __init__(
        self, entries: Mapping[tuple[int, int], int], *, n: SupportsIndex | None = None
    ) -> None:
        if not isinstance(entries, Mapping):
            raise checks.expected("a mapping from pairs (i, j) to Betti numbers", entries)
        keys = checks.pairs(list(entries), "the positions (i, j)")
        values = checks.integers(entries.values(), "the Betti numbers", 0)
        self._entries = {
            key: value for key, value in sorted(zip(keys, values, strict=True)) if value
        }
        self._n = None if n is None else checks.integer(n, "the number of variables", 1)

    @classmethod
    def from_text(cls, text: str) -> BettiTable:
        """Read a table as Macaulay2, Singular, Sage or this library prints it.

        It may also be an ``array`` or a ``tabular`` of LaTeX with j - i down the side, or a graded
        free resolution. A column that does not add up to its total raises ``InputError``.

        >>> BettiTable.from_text("0 -> S(-3)^2 -> S(-2)^3 -> I")
               0 1
        total: 3 2
            2: 3 2
        """
        return cls(seam.above.read_table(text))

    def __getitem__(self, key: tuple[int, int]) -> int:
        if not (isinstance(key, tuple) and len(key) == 2):
            raise KeyError(f"expected a pair (i, j), got {brief(key)}")
        return self._entries.get(key, 0)

    def __contains__(self, key: object) -> bool:
        return key in self._entries

    def get(self, key: tuple[int, int], default: Any = None) -> Any:
        """The entry if it is nonzero, and otherwise ``default``."""
        return self._entries.get(key, default)

    def __iter__(self) -> Iterator[tuple[int, int]]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __hash__(self) -> int:
        return hash(tuple(self._entries.items()))

    def _plus(self, sign: int, other: BettiTable) -> BettiTable:
        entries = {key: self[key] + sign * other[key] for key in sorted({*self, *other})}
        for key, value in entries.items():
            if value < 0:
                raise InputError(
                    f"expected a difference with no negative entry, got {brief(value)} at {key}"
                )
        sizes = {self._n, other._n} - {None}
        return BettiTable(entries, n=sizes.pop() if len(sizes) == 1 else None)

    def __add__(self, other: BettiTable) -> BettiTable:
        return self._plus(1, other) if isinstance(other, BettiTable) else NotImplemented

    def __sub__(self, other: BettiTable) -> BettiTable:
        return self._plus(-1, other) if isinstance(other, BettiTable) else NotImplemented

    def __le__(self, other: BettiTable) -> bool:
        if not isinstance(other, BettiTable):
            return NotImplemented
        return all(value <= other[key] for key, value in self.items())

    def __lt__(self, other: BettiTable) -> bool:
        return self <= other and self != other if isinstance(other, BettiTable) else NotImplemented

    @property
    def totals(self) -> tuple[int, ...]:
        """The total Betti numbers, from homological degree 0 on, or from the least if it is negative."""
        totals: dict[int, int] = {}
        for (i, _), value in self._entries.items():
            totals[i] = totals.get(i, 0) + value
        return tuple(
            totals.get(i, 0) for i in range(min([0, *totals]), max(totals, default=-1) + 1)
        )

    @property
    def regularity(self) -> int | float:
        """The largest j - i; minus infinity for the zero module."""
        return max((j - i for i, j in self), default=-inf)

    @property
    def projective_dimension(self) -> int | float:
        """The largest i; minus infinity for the zero module."""
        return max((i for i, _ in self), default=-inf)

    @property
    def extremal(self) -> dict[tuple[int, int], int]:
        """The extremal Betti numbers, with the table's keys (i, j), by falling i."""
        extremal, lowest = {}, -inf
        for (i, j), value in reversed(self._entries.items()):
            if j - i > lowest:
                extremal[i, j], lowest = value, j - i
        return extremal

    def poincare_polynomial(self, s: Any = None, t: Any = None) -> Any:
        """The sum of beta(i, j) s^i t^j in SymPy, by default in symbols named s and t.

        In Sage's variables it is Sage's.
        """
        return series.poincare_polynomial(self, s, t)

    def hilbert_series(self, t: Any = None, *, n: SupportsIndex | None = None) -> Any:
        """The module's Hilbert series over (1 - t)^n: in SymPy, or in Sage if ``t`` is Sage's.

        ``n`` is needed only for a table that was typed in or came from ``Macaulay2.eval``.
        """
        variables = self._n if n is None else checks.integer(n, "the number of variables", 1)
        if variables is None:
            raise InputError("expected n=, the number of variables: this table came with no ring")
        return series.over_one_minus(
            ((j, (-1) ** (i % 2) * b) for (i, j), b in self.items()), variables, t
        )

    def to_latex(self) -> str:
        """An ``array`` for mathematics mode, with the extremal entries boxed."""
        return latex.betti(self, self.extremal)

    _latex_ = to_latex  # for Sage's latex() and show()

    def plot(self) -> Figure:
        """A heat map with the corners marked."""
        from tspread_m2.export import plots

        if not self:
            raise InputError("expected a table with entries to draw, got the empty table")
        return plots.betti_heat_map(self, self.extremal)

    def __repr__(self) -> str:
        return plain.betti(self)

    def _tex(self) -> str:
        return latex.betti(self, self.extremal, _MOST_TYPESET)

    def _repr_latex_(self) -> str:
        return f"$${self._tex()}$$"


def table_of(entries: dict[tuple[int, int], int], n: int) -> BettiTable:
    """Wrap nonzero entries that are in order and will not change, with no checks."""
    table = BettiTable.__new__(BettiTable)
    table._entries, table._n = entries, n
    return table
