"""A question that a part of a Betti table can answer."""

from collections.abc import Iterable
from typing import Literal, NamedTuple


class Goal(NamedTuple):
    """Asks for the largest *score* of a nonzero Betti number, or only whether it exceeds a bound.

    >>> Goal("regularity").of([(0, 2), (1, 4)]), Goal("projective dimension").of([(0, 2), (1, 4)])
    (3, 1)
    """

    invariant: Literal["regularity", "projective dimension"]
    bound: int | None = None

    def score(self, i: int, j: int) -> int:
        """Return the score of the homological degree i and the total degree j."""
        return j - i if self.invariant == "regularity" else i

    def largest(self, length: int, height: int) -> int:
        """Return the largest score, given the largest i and the largest j - i."""
        return height if self.invariant == "regularity" else length

    def of(self, positions: Iterable[tuple[int, int]]) -> int:
        """Return the largest score among some pairs (i, j)."""
        return max([self.score(i, j) for i, j in positions])

    def for_quotient(self) -> "Goal":
        """Turn a question about I into the same question about S/I."""
        if self.bound is None:
            return self
        return self._replace(bound=self.bound + self.score(1, 0))
