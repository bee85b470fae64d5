"""t-strongly stable ideals: what follows from counting their generators, and recognising one.

Every t-spread monomial of such an ideal has exactly one minimal generator as a prefix. So the
number of generators with each degree and each last slack k(u) gives the f_t-vector, the Betti
table and the corners, however the ideal is held.

The generators x1*x3, x1*x4 and x2*x4 have the least gap 2, and k(u) = 0, 1 and 1:

>>> I = recognise(((1, 3), (1, 4), (2, 4)))
>>> I.gaps, I.counts, I.corners()
(Gaps(t=(2,)), {2: [1, 2]}, [(1, 2)])
>>> recognise(((1, 3), (2, 4))) is None  # x1*x4 is missing
True
"""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, count, pairwise
from operator import add

from tspread_m2.combinatorics import linear_quotients
from tspread_m2.combinatorics.dominance import borel_minimal
from tspread_m2.combinatorics.gaps import Gaps, Indices, least_gaps
from tspread_m2.combinatorics.lex import Veronese
from tspread_m2.combinatorics.sets import IndexSet, Listed


@dataclass(frozen=True)
class StronglyStableIdeal(ABC):
    """A t-strongly stable ideal."""

    gaps: Gaps

    @property
    @abstractmethod
    def counts(self) -> dict[int, list[int]]:
        """``[d][k]``: the minimal generators of degree d with k(u) = k. Rising d; no last zero."""

    @property
    @abstractmethod
    def generators(self) -> IndexSet:
        """The minimal generators."""

    @property
    @abstractmethod
    def borel_generators(self) -> tuple[Indices, ...]:
        """The Borel generators."""

    @abstractmethod
    def contains_spread(self, u: Indices) -> bool:
        """Whether a t-spread monomial lies in the ideal."""

    def contains(self, u: Indices) -> bool:
        """Whether any monomial lies in the ideal."""
        return self.contains_spread(self.gaps.earliest_divisor(u))

    @property
    def degree(self) -> int:
        """The largest degree of a minimal generator; 0 if there is none."""
        return max(self.counts, default=0)

    def has_gaps(self, gaps: Gaps) -> bool:
        """Whether the ideal is strongly stable for another spread too.

        At each position some minimal generator has exactly the least gap, so the ideal determines
        its spread up to its largest degree.
        """
        return gaps.allows(self.degree) and gaps.first(self.degree) == self.gaps.first(self.degree)

    def is_spread(self, gaps: Gaps) -> bool:
        """Whether all minimal generators are spread for ``gaps``; see ``has_gaps``."""
        return gaps.admits(self.gaps.greatest(self.degree))

    def equals(self, other: "StronglyStableIdeal") -> bool:
        """A proper subideal has fewer generators in the least degree where the two differ."""
        return (
            self.counts == other.counts
            and self.has_gaps(other.gaps)
            and all(map(other.contains_spread, self.borel_generators))
        )

    def outside(self, n: int, gaps: Gaps) -> Iterator[int]:
        """The f_t-vector, without end, for ``gaps`` that satisfy ``has_gaps``."""
        inside: list[int] = []  # the members of the current degree, by their last slack
        for d in count():
            width = gaps.width(n, d)
            inside = list(accumulate(inside[:width] + [0] * (width - len(inside))))
            new = self.counts.get(d, [])
            inside[: len(new)] = map(add, inside, new)
            yield Veronese(n, d, gaps).cardinality - sum(inside)

    def corners(self) -> list[tuple[int, int]]:
        """The positions (k, degree) of the extremal Betti numbers, by falling k."""
        return linear_quotients.corners(self.counts)


@dataclass(frozen=True)
class ListedBorelIdeal(StronglyStableIdeal):
    """One held by its minimal generators, in order."""

    members: tuple[Indices, ...]

    @cached_property
    def counts(self) -> dict[int, list[int]]:
        counts: dict[int, list[int]] = {}
        ends = Counter((len(u), u[-1] if u else 1) for u in self.members)
        for (d, last), number in sorted(ends.items()):
            row = counts.setdefault(d, [])
            row += [0] * (last - 1 - self.gaps.span(d) - len(row)) + [number]
        return counts

    @cached_property
    def generators(self) -> IndexSet:
        return Listed(self.members)

    @cached_property
    def borel_generators(self) -> tuple[Indices, ...]:
        return borel_minimal(self.gaps, self.members)

    @cached_property
    def _lookup(self) -> frozenset[Indices]:
        return frozenset(self.members)

    def contains_spread(self, u: Indices) -> bool:
        return u in self._lookup or any(u[:d] in self._lookup for d in self.counts)


def recognise(generators: tuple[Indices, ...]) -> ListedBorelIdeal | None:
    """The ideal with these minimal generators, if it is strongly stable for some spread.

    The spread can only be the least gaps. If every Borel cover of a generator has a generator as
    a prefix, then the monomials with such a prefix are closed under all Borel moves.
    """
    # The two greatest monomials of a Borel set differ only in their last index, by 1.
    for u, v in pairwise(generators[:2]):
        if len(u) == len(v) and v != (*u[:-1], u[-1] + 1):
            return None
    ideal = ListedBorelIdeal(least_gaps(generators), generators)
    covers = (w for u in generators for w in ideal.gaps.raised(u))
    return ideal if all(map(ideal.contains_spread, covers)) else None
