"""The interface of every representation, with the answers that come from listing."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from math import comb
from typing import TYPE_CHECKING, Protocol

from tspread_m2 import limits
from tspread_m2.combinatorics.borel_powers import BorelPower
from tspread_m2.combinatorics.gaps import Gaps, Indices
from tspread_m2.combinatorics.monomials import Divisors, Generators, minimalize, support
from tspread_m2.combinatorics.sets import (
    IndexSet,
    Listed,
    every,
    in_order,
    is_listable,
    listing,
    same_members,
)
from tspread_m2.combinatorics.strongly_stable import StronglyStableIdeal
from tspread_m2.monomial import (
    arithmetic,
    decomposition,
    exchange,
    hilbert,
    linearity,
    matchings,
    newton,
    normality,
    splitting,
)
from tspread_m2.monomial.betti import Goal, graded_betti, partial_betti
from tspread_m2.monomial.integral_closure import integral_closure
from tspread_m2.progress import shares

if TYPE_CHECKING:
    from concurrent.futures import Executor


class QuotientSets(Protocol):
    """What tells the variables of each colon, in an order with linear quotients."""

    def quotient_variables(self, u: Indices) -> Indices: ...


@dataclass(frozen=True)
class ListedSets:
    """``QuotientSets`` as pairs of a generator and its variables."""

    pairs: tuple[tuple[Indices, Indices], ...]

    @cached_property
    def _variables(self) -> dict[Indices, Indices]:
        return dict(self.pairs)

    def quotient_variables(self, u: Indices) -> Indices:
        return self._variables[u]


class Representation(ABC):
    """A monomial ideal on plain data.

    A subclass has to give only ``minimal``. Every other member here falls back on the list of
    those generators, and a subclass overrides what it can answer without that list.
    """

    # The generators.

    @property
    @abstractmethod
    def minimal(self) -> IndexSet:
        """The minimal generators, by degree and then lex-greatest first."""

    @property
    def given(self) -> IndexSet:
        """The generators that the user sees."""
        return self.minimal

    @property
    def trimmed(self) -> Representation:
        """The same ideal, given by its minimal generators."""
        return self

    @property
    def is_lazy(self) -> bool:
        """Whether structure gives the generators. They are then the minimal ones, in some order."""
        return True

    @cached_property
    def listed(self) -> Generators:
        """The minimal generators, or a ``LimitError`` if they are too many to hold."""
        return listing(self.minimal)

    @cached_property
    def is_listable(self) -> bool:
        return is_listable(self.given)

    @property
    def is_zero(self) -> bool:
        return not self.given.cardinality

    @property
    def is_unit(self) -> bool:
        return not self.is_zero and not self.least_degree

    @cached_property
    def degree(self) -> int:
        """The largest degree of a minimal generator; 0 if there is none."""
        return 0 if self.is_zero else len(self.minimal.unrank(self.minimal.cardinality - 1))

    @cached_property
    def least_degree(self) -> int:
        """The least degree of a minimal generator; 0 if there is none."""
        return 0 if self.is_zero else len(self.minimal.unrank(0))

    # What is known of its structure.

    @property
    def closure(self) -> StronglyStableIdeal | None:
        """Its t-strongly stable ideal for some t, if that is known without listing.

        Every minimal generator is then a minimal generator of the closure too.
        """
        return None

    def closure_between(self, first: Indices, last: Indices) -> StronglyStableIdeal | None:
        """The ``closure`` of the minimal generators from one of them to a later one."""
        return None

    @property
    def closed(self) -> StronglyStableIdeal | None:
        """The ``closure``, if it is this very ideal."""
        closure = self.closure
        whole = closure and closure.generators.cardinality == self.minimal.cardinality
        return closure if whole else None

    @property
    def as_power(self) -> BorelPower | None:
        """The ideal as B_t(u)^k, if it is held as that."""
        return None

    @property
    def best(self) -> Representation:
        """The same ideal in the form that answers fastest. Finding it may list the generators."""
        return self

    @property
    def for_invariants(self) -> Representation:
        """``best``, unless this form has many answers with no list of the generators."""
        return self.best

    @property
    def best_at_hand(self) -> Representation:
        """``best``, unless that would list too much."""
        return self.best if self.closed or self.is_listable else self

    def strongly_stable(self, gaps: Gaps) -> StronglyStableIdeal | None:
        """The ideal as a strongly stable one for this spread, if it is that."""
        if self.closure and self.closure.has_gaps(gaps):
            return self.closed
        found = self.best.closed
        return found if found and found.has_gaps(gaps) else None

    def is_spread(self, gaps: Gaps) -> bool:
        if self.closure and self.closure.is_spread(gaps):
            return True
        if gaps.allows(self.degree) and not gaps.span(self.degree):
            return True
        return not self.closed and every(gaps.admits, self.minimal)

    @cached_property
    def is_squarefree(self) -> bool:
        return self.is_spread(Gaps(1))

    # Comparisons.

    @cached_property
    def _divisors(self) -> Divisors:
        return Divisors(self.listed)

    def contains(self, u: Indices) -> bool:
        if closed := self.closed:
            return closed.contains(u)
        if self.is_listable:
            return self._divisors.divides(u)
        if self.closure and not self.closure.contains(u):
            return False
        degrees = range(self.least_degree, self.degree + 1)
        limits.check_listing(sum(comb(len(u), d) for d in degrees))
        return any(self.minimal.rank(w) is not None for d in degrees for w in combinations(u, d))

    def is_known_within(self, other: Representation) -> bool:
        """Whether its structure alone shows that it lies in another ideal."""
        if self is other or self.is_zero or other.is_unit:
            return True
        mine = self.closure
        theirs = mine and other.best_at_hand.closed
        if not (mine and theirs):
            return False
        # A Borel move that keeps the larger gaps is a move for the smaller ones too.
        moves_stay = theirs.gaps.admits(mine.gaps.greatest(min(mine.degree, theirs.degree)))
        return moves_stay and all(map(theirs.contains, mine.borel_generators))

    def is_within(self, other: Representation) -> bool:
        return self.is_known_within(other) or every(other.contains, self.minimal)

    def _is_seen_within(self, other: Representation) -> bool:
        """``is_within``, except that it is False where that would list too much."""
        return self.is_within(other) if self.is_listable else self.is_known_within(other)

    def equals(self, other: Representation) -> bool:
        if self.minimal.cardinality != other.minimal.cardinality:
            return False
        if (mine := self.closed) and (theirs := other.closed):
            return mine.equals(theirs)
        return same_members(self.minimal, other.minimal)

    # Arithmetic.

    def plus(self, other: Representation) -> Built:
        few = self.given.cardinality + other.given.cardinality <= limits.MAX_LISTED
        if few and self.is_listable and other.is_listable:
            return listing(self.given) + listing(other.given)
        if other._is_seen_within(self):
            return self
        if self._is_seen_within(other):
            return other
        return self.best_at_hand.plus_beyond_listing(other.best_at_hand)

    def plus_beyond_listing(self, other: Representation) -> Built:
        """The sum, when there are too many generators to keep them as given."""
        generators = minimalize(self.listed + other.listed)
        limits.check_listing(len(generators))
        return generators

    def times(self, other: Representation) -> Built:
        for I, J in ((self, other), (other, self)):
            if not I.is_listable and (J.is_zero or J.is_unit):
                return J if J.is_zero else I
        if self.given.cardinality * other.given.cardinality > limits.MAX_LISTED:
            mine, theirs = self.best_at_hand.as_power, other.best_at_hand.as_power
            if mine and theirs and (mine.u, mine.t) == (theirs.u, theirs.t):
                return _raised(mine, mine.k + theirs.k)
        return arithmetic.products(listing(self.given), listing(other.given))

    def power(self, k: int) -> Built:
        if k <= 1:
            return self.trimmed if k else [()]
        if root := self.as_power or self.best.as_power:
            return _raised(root, root.k * k)
        return arithmetic.power(self.listed, k)

    def intersection(self, other: Representation) -> Built:
        for I, J in ((self, other), (other, self)):
            if not (I.is_listable and J.is_listable) and I._is_seen_within(J):
                return I.trimmed
        return arithmetic.intersection(self.listed, other.listed)

    def colon(self, other: Representation) -> Built:
        if other.is_unit:
            return self.trimmed
        if other._is_seen_within(self):
            return [()]
        return arithmetic.quotient(self.listed, other.listed)

    def radical(self) -> Built:
        return self.trimmed if self.is_squarefree else arithmetic.radical(self.listed)

    def saturation(self, other: Representation) -> Built:
        if self.is_squarefree or other.is_unit:  # for a radical ideal one colon is enough
            return self.colon(other)
        return arithmetic.saturation(self.listed, other.listed)

    def truncation(self, n: int, d: int) -> Built:
        """The part in the degrees from d on, for a d above the least degree."""
        return arithmetic.truncation(self.listed, n, d)

    def integral_closure(self) -> Built:
        """A radical ideal is integrally closed."""
        return self.trimmed if self.is_squarefree else integral_closure(self.listed)

    def squarefree_power(self, k: int) -> Built:
        """That of a nonzero proper ideal, for k >= 2."""
        return matchings.squarefree_power(self.listed, k)

    # Decompositions. Ask ``for_invariants`` for these, and for all that follows.
    # A prime or an irreducible ideal is the product of its generators.

    @cached_property
    def minimal_primes(self) -> IndexSet:
        return Listed(decomposition.minimal_primes(self.listed))

    @cached_property
    def associated_primes(self) -> IndexSet:
        return Listed(in_order(set(map(support, self.irreducible_components.iterate()))))

    @cached_property
    def irreducible_components(self) -> IndexSet:
        if self.is_squarefree:
            return self.minimal_primes
        return Listed(decomposition.irreducible_components(self.listed))

    def primary_components(self) -> list[Generators]:
        """In the order of the associated primes."""
        return decomposition.primary_components(self.listed)

    def is_primary(self) -> bool:
        """Whether a nonzero proper ideal is primary."""
        return decomposition.is_primary(self.listed)

    def symbolic_power(self, k: int) -> Built:
        return self.power(k) if k <= 1 else decomposition.symbolic_power(self.listed, k)

    def homological_shift(self, q: int, characteristic: int) -> Generators:
        return linearity.homological_shift(self.listed, q, characteristic)

    # Invariants.

    @cached_property
    def _tables(self) -> dict[int, dict[tuple[int, int], int]]:
        return {}

    def betti_at_once(self, characteristic: int) -> dict[tuple[int, int], int] | None:
        """The graded Betti numbers, if they take less time than finding the ``best`` form would."""
        return None

    def betti(self, characteristic: int, executor: Executor | None) -> dict[tuple[int, int], int]:
        """The nonzero graded Betti numbers, in order. They are kept: most invariants follow."""
        if characteristic not in self._tables:
            with shares("Betti numbers") as tick:
                table = graded_betti(self.listed, characteristic, tick, executor=executor)
            self._tables[characteristic] = table
        return self._tables[characteristic]

    @cached_property
    def _answers(self) -> dict[tuple[Goal, int], int]:
        return {}

    def largest(self, goal: Goal, characteristic: int, executor: Executor | None) -> int:
        """The regularity or the projective dimension of a nonzero proper ideal.

        If the goal has a bound, the number is only on the same side of it as the true one.
        """
        if characteristic in self._tables:
            return goal.of(self._tables[characteristic])
        for known in goal._replace(bound=None), goal:
            if (known, characteristic) in self._answers:
                return self._answers[known, characteristic]
        if goal.bound is not None and (least := self._at_least(goal)) > goal.bound:
            return least
        with shares("Betti numbers") as tick:
            table, is_whole = partial_betti(
                self.listed, characteristic, goal, tick, executor=executor
            )
        if is_whole:
            self._tables[characteristic] = table
        self._answers[goal, characteristic] = goal.of(table)
        return goal.of(table)

    def _at_least(self, goal: Goal) -> int:
        """No generator's degree exceeds reg I, and no associated prime's height exceeds pd S/I."""
        if goal.invariant == "regularity":
            return self.degree
        return decomposition.some_large_height(self.listed) - 1

    @cached_property
    def height(self) -> int:
        """The height of a proper ideal."""
        return arithmetic.height(self.listed)

    @cached_property
    def hilbert_numerator(self) -> list[int]:
        """The Hilbert series of S/I times (1 - z)^n."""
        return hilbert.numerator(self.listed)

    def linear_quotients(self) -> tuple[IndexSet, QuotientSets] | None:
        """The generators in an order with linear quotients, and their sets."""
        pairs = linearity.linear_quotients(self.listed)
        if pairs is None:
            return None
        return Listed(tuple(u for u, _ in pairs)), ListedSets(tuple(pairs))

    def is_componentwise_linear(self, characteristic: int) -> bool:
        return linearity.is_componentwise_linear(self.listed, characteristic)

    def is_sequentially_cohen_macaulay(self, characteristic: int) -> bool:
        return linearity.is_sequentially_cohen_macaulay(self.listed, characteristic)

    def is_normal(self) -> bool:
        """Whether a proper ideal is normal."""
        return normality.is_normal(self.listed)

    def is_polymatroidal(self) -> bool:
        return self.least_degree == self.degree and exchange.is_polymatroidal(self.listed)

    def is_vertex_splittable(self) -> bool:
        return splitting.is_vertex_splittable(self.listed)

    def v_number(self) -> int | float:
        return decomposition.v_number(self.listed)

    def matching_number(self) -> int:
        """That of a proper ideal."""
        return matchings.matching_number(self.listed)

    def induced_matching_number(self) -> int:
        """That of a proper ideal."""
        return matchings.induced_matching_number(self.listed)

    def analytic_spread(self) -> int | None:
        """None if the generators have several degrees."""
        return newton.rank(self.listed) if self.least_degree == self.degree else None

    @cached_property
    def analytic_spread_in_reach(self) -> int | None:
        """``analytic_spread`` for any degrees; None if the Newton polyhedron is too large."""
        found = self.analytic_spread()
        if found is None and self.is_listable:
            return newton.analytic_spread(self.listed)
        return found


Built = Representation | StronglyStableIdeal | BorelPower | Sequence[Indices]
"""A new ideal: a representation, a kernel, or any generators."""


def _raised(power: BorelPower, k: int) -> BorelPower:
    limits.check_degree(k * len(power.u))
    return replace(power, k=k)
