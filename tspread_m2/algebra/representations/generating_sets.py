"""Ideals held by a set of generators, which may turn out to be strongly stable."""

from dataclasses import dataclass
from functools import cached_property

from tspread_m2.algebra.representations.base import Built, Representation
from tspread_m2.algebra.representations.formulas import AsStronglyStable, of_power
from tspread_m2.combinatorics.borel_powers import BorelPower
from tspread_m2.combinatorics.gaps import Gaps, Indices
from tspread_m2.combinatorics.monomials import minimalize
from tspread_m2.combinatorics.sets import IndexSet, Listed, compose, listing
from tspread_m2.combinatorics.strongly_stable import StronglyStableIdeal, recognise
from tspread_m2.monomial.betti import small_betti

# With more generators it pays to look first for a strongly stable ideal, which has a formula.
_FEW_GENERATORS = 40


class GeneratingSet(Representation):
    """An ideal whose structure is found, if at all, by looking at its generators."""

    @cached_property
    def best(self) -> Representation:
        kernel = self.closed or recognise(self.listed)
        return AsStronglyStable(kernel) if kernel else self


@dataclass(eq=False)
class AsListed(GeneratingSet):
    """Any monomials, in any order, with repeats and multiples of each other."""

    members: IndexSet
    _may_be_small = True

    @property
    def given(self) -> IndexSet:
        return self.members

    @property
    def is_lazy(self) -> bool:
        return False

    @cached_property
    def minimal(self) -> IndexSet:
        return Listed(minimalize(listing(self.members)))

    @cached_property
    def trimmed(self) -> Representation:
        return AsListed(self.minimal)

    def betti_at_once(self, characteristic: int) -> dict[tuple[int, int], int] | None:
        """On a small ideal the kernel is done sooner than Python could minimalize it."""
        tables, members = self._tables, self.members
        is_few = isinstance(members, Listed) and len(members.members) <= _FEW_GENERATORS
        if characteristic not in tables and is_few and self._may_be_small:
            table = small_betti(listing(members), characteristic)
            if table is None:
                self._may_be_small = False
            else:
                tables[characteristic] = table
        return tables.get(characteristic)


@dataclass(eq=False)
class AsLazySet(GeneratingSet):
    """Minimal generators, in order."""

    members: IndexSet

    @property
    def minimal(self) -> IndexSet:
        return self.members


@dataclass(eq=False)
class AsBorelSubset(AsLazySet):
    """Some minimal generators of ``hull``, in order, that lie in no smaller such ideal."""

    hull: StronglyStableIdeal

    @property
    def closure(self) -> StronglyStableIdeal:
        return self.hull

    def closure_between(self, first: Indices, last: Indices) -> StronglyStableIdeal | None:
        return self.best.closure_between(first, last) if self.closed else None


@dataclass(eq=False)
class AsSlice(GeneratingSet):
    """The minimal generators of ``whole`` at some positions; ``sliced`` makes one."""

    whole: Representation
    positions: range

    @cached_property
    def given(self) -> IndexSet:
        return self.whole.minimal.at(self.positions)

    @cached_property
    def trimmed(self) -> Representation:
        return self if self.positions.step > 0 else sliced(self.whole, self.positions[::-1])

    @property
    def minimal(self) -> IndexSet:
        return self.trimmed.given

    @cached_property
    def closure(self) -> StronglyStableIdeal | None:
        if self.positions.step < 0:
            return self.trimmed.closure
        if self.positions.step > 1:
            return None
        first, last = (self.whole.minimal.unrank(self.positions[end]) for end in (0, -1))
        return self.whole.closure_between(first, last)

    def is_spread(self, gaps: Gaps) -> bool:
        around = self.whole.closure
        return bool(around and around.is_spread(gaps)) or super().is_spread(gaps)

    def is_known_within(self, other: Representation) -> bool:
        return self.whole.is_known_within(other) or super().is_known_within(other)

    def equals(self, other: Representation) -> bool:
        mine, theirs = self.trimmed, other.trimmed
        if isinstance(mine, AsSlice) and isinstance(theirs, AsSlice):
            a, b = mine.whole.closed, theirs.whole.closed
            if mine.positions == theirs.positions and a and b and a.equals(b):
                return True
        return super().equals(other)


def sliced(I: Representation, positions: range) -> Representation:
    """The ideal of the given generators of I at some positions."""
    if positions == range(I.given.cardinality):
        return I
    if isinstance(I, AsSlice):
        return sliced(I.whole, compose(I.positions, positions))
    if I.is_lazy and positions[1:]:
        return AsSlice(I, positions)
    return AsListed(I.given.at(positions))


def represent(built: Built) -> Representation:
    """The representation that fits what an operation has built."""
    match built:
        case Representation():
            return built
        case StronglyStableIdeal():
            return AsStronglyStable(built)
        case BorelPower():
            return of_power(built)
    return AsListed(Listed(tuple(built)))
