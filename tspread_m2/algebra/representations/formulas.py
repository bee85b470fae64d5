"""Ideals that answer by formula: t-strongly stable ones, and powers of principal ones."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property
from operator import sub
from typing import TYPE_CHECKING

from tspread_m2 import limits
from tspread_m2.algebra.representations.base import Built, QuotientSets, Representation
from tspread_m2.combinatorics import borel_matchings, linear_quotients, shifts, stems
from tspread_m2.combinatorics.borel_ideals import BorelIdeal, closure_between
from tspread_m2.combinatorics.borel_powers import BorelPower, principal_power
from tspread_m2.combinatorics.gaps import Gaps, Indices
from tspread_m2.combinatorics.linear_quotients import Counts
from tspread_m2.combinatorics.monomials import Generators, exponents
from tspread_m2.combinatorics.sets import IndexSet, Listed, is_listable
from tspread_m2.combinatorics.strongly_stable import StronglyStableIdeal
from tspread_m2.monomial import decomposition
from tspread_m2.monomial.betti import Goal

if TYPE_CHECKING:
    from concurrent.futures import Executor


class _WithLinearQuotients(Representation):
    """Its minimal generators have linear quotients as they come, and are counted by their sets."""

    @property
    @abstractmethod
    def counts(self) -> Counts:
        """The generators by degree and by the size of their sets."""

    @abstractmethod
    def quotient_variables(self, u: Indices) -> Indices:
        """The set of a minimal generator."""

    @property
    @abstractmethod
    def _last_variable(self) -> int:
        """The largest index in a minimal generator."""

    def is_within(self, other: Representation) -> bool:
        """It lies in an irreducible ideal unless it has the largest monomial outside that one."""
        if self.is_listable or not other.is_listable or self.is_known_within(other):
            return super().is_within(other)
        variables = range(1, self._last_variable + 1)
        for component in other.best.irreducible_components.iterate():
            bounds = exponents(component)
            outside = (i for i in variables for _ in range(bounds.get(i, self.degree + 1) - 1))
            if self.contains(tuple(outside)):
                return False
        return True

    def integral_closure(self) -> Built:
        """The powers of a principal Borel ideal are integrally closed; see `borel_powers`."""
        return self if self.as_power else super().integral_closure()

    def is_normal(self) -> bool:
        return bool(self.as_power) or super().is_normal()

    def is_primary(self) -> bool:
        """The height is the largest i for which a generator starts with x_i."""
        return self.height == self._last_variable

    def betti(self, characteristic: int, executor: Executor | None) -> dict[tuple[int, int], int]:
        return {key: b for key, b in sorted(linear_quotients.betti(self.counts).items()) if b}

    def largest(self, goal: Goal, characteristic: int, executor: Executor | None) -> int:
        return goal.of((i, i + row) for i, row in linear_quotients.corners(self.counts))

    @cached_property
    def hilbert_numerator(self) -> list[int]:
        return linear_quotients.hilbert_numerator(self.counts)

    def linear_quotients(self) -> tuple[IndexSet, QuotientSets]:
        return self.minimal, self

    def is_componentwise_linear(self, characteristic: int) -> bool:
        return True

    def induced_matching_number(self) -> int:
        """It is all the variables among the generators, and one other generator if there is one.

        Of two others with no variable in common, the colon by the later has a variable of the
        earlier. The generator which gives that variable divides the product of the two.
        """
        return sum(self.counts.get(1, ())) + (self.degree > 1)


@dataclass(eq=False)
class AsStronglyStable(_WithLinearQuotients):
    """An ideal that is strongly stable for the spread of its kernel."""

    kernel: StronglyStableIdeal

    @property
    def minimal(self) -> IndexSet:
        return self.kernel.generators

    @property
    def closure(self) -> StronglyStableIdeal:
        return self.kernel

    @property
    def closed(self) -> StronglyStableIdeal:
        return self.kernel

    @property
    def counts(self) -> Counts:
        return self.kernel.counts

    @cached_property
    def degree(self) -> int:
        return self.kernel.degree

    @cached_property
    def least_degree(self) -> int:
        return min(self.counts, default=0)

    @property
    def _last_variable(self) -> int:
        return max(u[-1] for u in self.kernel.borel_generators)

    @property
    def as_power(self) -> BorelPower | None:
        return principal_power(self.kernel, 1)

    def closure_between(self, first: Indices, last: Indices) -> StronglyStableIdeal:
        return closure_between(self.kernel, first, last)

    def quotient_variables(self, u: Indices) -> Indices:
        return linear_quotients.quotient_variables(self.kernel.gaps, u)

    def plus_beyond_listing(self, other: Representation) -> Built:
        if theirs := other.closed:
            lower, higher = sorted((self.kernel, theirs), key=lambda kernel: kernel.degree)
            if lower.has_gaps(higher.gaps):
                return BorelIdeal(higher.gaps, lower.borel_generators + higher.borel_generators)
        return super().plus_beyond_listing(other)

    def saturation(self, other: Representation) -> Built:
        """Only the components whose primes contain the other ideal are dropped."""
        if not self.is_listable and not other.is_unit and other.is_listable:
            primes = self.associated_primes
            if len(primes.unrank(primes.cardinality - 1)) < other.best.height:
                return self
            if all(self.contains(tuple(sorted(u * self.degree))) for u in other.listed):
                return ((),)  # the other ideal lies in the radical
        return super().saturation(other)

    def truncation(self, n: int, d: int) -> Built:
        """For t = 0, fill up each Borel generator with the last variable."""
        if not self.kernel.has_gaps(Gaps(0)):
            return super().truncation(n, d)
        filled = (u + (n,) * (d - len(u)) for u in self.kernel.borel_generators)
        return BorelIdeal(Gaps(0), tuple(filled))

    @cached_property
    def height(self) -> int:
        return max((u[0] for u in self.kernel.borel_generators), default=0)

    @cached_property
    def _canonical(self) -> BorelIdeal:
        """One kernel for all forms of the ideal, so that their lazy primes compare at once."""
        return BorelIdeal(Gaps(self.kernel.gaps.first(self.degree)), self.kernel.borel_generators)

    @cached_property
    def minimal_primes(self) -> IndexSet:
        return stems.MinimalPrimes(self._canonical)

    @cached_property
    def associated_primes(self) -> IndexSet:
        return (
            self.minimal_primes if self.is_squarefree else stems.AssociatedPrimes(self._canonical)
        )

    @cached_property
    def irreducible_components(self) -> IndexSet:
        if self.is_squarefree:
            return self.minimal_primes
        lazy = stems.IrreducibleComponents(self._canonical)
        # With no positive gap, the components of one height have one radical.
        if any(self.kernel.gaps.first(self.degree)) and is_listable(lazy):
            return Listed(decomposition.by_radical(lazy.iterate()))
        return lazy

    def homological_shift(self, q: int, characteristic: int) -> Generators:
        return shifts.homological_shift(self.kernel, q)

    def is_sequentially_cohen_macaulay(self, characteristic: int) -> bool:
        return True

    def is_polymatroidal(self) -> bool:
        """A polymatroid has one last base in the Borel order, so the ideal must be principal.

        The indices of that generator with no slack are a common factor. If the gaps between the others
        are all 0 or all 1, the exchange holds. If the last is larger, it fails for the first generator
        and the one whose last two indices are 1 higher.
        """
        generators = self.kernel.borel_generators
        if len(generators) != 1:
            return not generators
        fixed = self.kernel.gaps.slack(generators[0]).count(0)
        gaps = self.kernel.gaps.first(self.degree)[fixed:]
        if set(gaps) <= {0} or set(gaps) == {1}:
            return True
        return gaps[-1] <= 1 and super().is_polymatroidal()

    def is_vertex_splittable(self) -> bool:
        """A squarefree one splits at x_1, into two that are strongly stable in later variables."""
        return self.is_squarefree or super().is_vertex_splittable()

    def v_number(self) -> int | float:
        found = stems.v_number(self.kernel)
        return super().v_number() if found is None else found

    def matching_number(self) -> int:
        """For t = 0 the ideal has a pure power for each variable of its one minimal prime."""
        if self.kernel.has_gaps(Gaps(0)):
            return self.height
        principal = self.as_power
        return (
            borel_matchings.matching_number(principal) if principal else super().matching_number()
        )

    def squarefree_power(self, k: int) -> Built:
        principal = self.as_power
        if k > (self.matching_number() if principal else self.height):
            return ()
        if principal and self.is_squarefree and principal.t <= k:
            limits.check_degree(k * self.degree)
            return borel_matchings.squarefree_power(principal, k)
        return super().squarefree_power(k)

    def analytic_spread(self) -> int | None:
        return stems.analytic_spread(self.kernel)


@dataclass(eq=False)
class AsPower(_WithLinearQuotients):
    """B_t(u)^k."""

    kernel: BorelPower

    @property
    def minimal(self) -> IndexSet:
        return self.kernel.generators

    @property
    def counts(self) -> Counts:
        return self.kernel.counts

    @property
    def is_zero(self) -> bool:
        return False

    @cached_property
    def degree(self) -> int:
        return self.kernel.degree

    @cached_property
    def least_degree(self) -> int:
        return self.kernel.degree

    @property
    def _last_variable(self) -> int:
        return self.kernel.u[-1]

    @property
    def as_power(self) -> BorelPower:
        return self.kernel

    @cached_property
    def _base(self) -> AsStronglyStable:
        return AsStronglyStable(self.kernel.base)

    @cached_property
    def best(self) -> Representation:
        """Only the gaps of its first generator could make it strongly stable.

        The Borel ideal of u^k for those gaps lies in the power, so the two counts decide.
        """
        u, k = self.kernel.u, self.kernel.k
        first = sorted(self.kernel.base.gaps.greatest(len(u)) * k)
        inner = BorelIdeal(Gaps(tuple(map(sub, first[1:], first))), (tuple(sorted(u * k)),))
        whole = not self.kernel.t or inner.generators.cardinality == self.minimal.cardinality
        return AsStronglyStable(inner) if whole else self

    def contains(self, u: Indices) -> bool:
        return self.kernel.contains(u)

    def quotient_variables(self, u: Indices) -> Indices:
        return self.kernel.quotient_variables(u)

    def is_known_within(self, other: Representation) -> bool:
        mine, theirs = self.kernel, other.as_power
        if (
            theirs
            and mine.k >= theirs.k
            and self._base.is_known_within(AsStronglyStable(theirs.base))
        ):
            return True
        return self._base.is_known_within(other)

    def radical(self) -> Built:
        return self._base.radical()

    @cached_property
    def height(self) -> int:
        return self._base.height

    @cached_property
    def minimal_primes(self) -> IndexSet:
        return self._base.minimal_primes

    def is_polymatroidal(self) -> bool:
        """A product of polymatroidal ideals is polymatroidal."""
        return self._base.is_polymatroidal() or super().is_polymatroidal()

    def analytic_spread(self) -> int | None:
        return self._base.analytic_spread()


def of_power(kernel: BorelPower) -> Representation:
    """For t = 0 a power is strongly stable, which tells more."""
    return AsPower(kernel) if kernel.t else AsPower(kernel).best
