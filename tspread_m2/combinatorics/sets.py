"""Lazy sequences of monomials: one protocol, and the ways to build one from others."""

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, islice

from tspread_m2.combinatorics.gaps import Indices


class IndexSet(ABC):
    """Distinct monomials in a fixed order: by degree and then lex-greatest first, as built."""

    @property
    @abstractmethod
    def cardinality(self) -> int:
        """The number of members."""

    @abstractmethod
    def unrank(self, position: int) -> Indices:
        """The member at a position in ``range(cardinality)``."""

    @abstractmethod
    def rank(self, u: Indices) -> int | None:
        """The position of any monomial, or None if it is no member."""

    @abstractmethod
    def iterate(self, start: int = 0) -> Iterator[Indices]:
        """The members from a position on."""


@dataclass(frozen=True)
class Listed(IndexSet):
    """Members held in memory. Generators as a user gave them may repeat; the first one ranks."""

    members: tuple[Indices, ...]

    @property
    def cardinality(self) -> int:
        return len(self.members)

    def unrank(self, position: int) -> Indices:
        return self.members[position]

    @cached_property
    def _positions(self) -> dict[Indices, int]:
        return {u: position for position, u in reversed(list(enumerate(self.members)))}

    def rank(self, u: Indices) -> int | None:
        return self._positions.get(u)

    def iterate(self, start: int = 0) -> Iterator[Indices]:
        return islice(self.members, start, None)


@dataclass(frozen=True)
class Slice(IndexSet):
    """The members of ``base`` at the positions ``range(start, stop, step)``."""

    base: IndexSet
    start: int
    stop: int
    step: int = 1

    @property
    def positions(self) -> range:
        return range(self.start, self.stop, self.step)

    @property
    def cardinality(self) -> int:
        return max(-((self.start - self.stop) // self.step), 0)  # len() stops at 2**63

    def unrank(self, position: int) -> Indices:
        return self.base.unrank(self.positions[position])

    def rank(self, u: Indices) -> int | None:
        position = self.base.rank(u)
        if position is None or position not in self.positions:
            return None
        return self.positions.index(position)

    def iterate(self, start: int = 0) -> Iterator[Indices]:
        positions = self.positions[start:]
        if self.step != 1 or not positions:
            return map(self.base.unrank, positions)
        return (u for _, u in zip(positions, self.base.iterate(positions[0]), strict=False))


@dataclass(frozen=True)
class Chain(IndexSet):
    """Disjoint sets, one after another."""

    parts: tuple[IndexSet, ...]

    @cached_property
    def _offsets(self) -> list[int]:
        return list(accumulate((part.cardinality for part in self.parts), initial=0))

    @property
    def cardinality(self) -> int:
        return self._offsets[-1]

    def unrank(self, position: int) -> Indices:
        which = bisect_right(self._offsets, position) - 1
        return self.parts[which].unrank(position - self._offsets[which])

    def rank(self, u: Indices) -> int | None:
        for offset, part in zip(self._offsets, self.parts, strict=False):
            position = part.rank(u)
            if position is not None:
                return offset + position
        return None

    def iterate(self, start: int = 0) -> Iterator[Indices]:
        for offset, part in zip(self._offsets, self.parts, strict=False):
            if start < offset + part.cardinality:
                yield from part.iterate(max(start - offset, 0))


def in_order(monomials: set[Indices]) -> tuple[Indices, ...]:
    """Sort by degree, then lex-greatest first."""
    return tuple(sorted(sorted(monomials), key=len))
