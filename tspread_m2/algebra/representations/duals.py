"""Alexander duals, which are held as the ideal that they are the dual of."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from tspread_m2.algebra.representations.base import Built, Representation
from tspread_m2.algebra.representations.generating_sets import GeneratingSet
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import lcm_exponents
from tspread_m2.combinatorics.sets import IndexSet, Listed, is_listable
from tspread_m2.errors import InputError, LimitError
from tspread_m2.monomial import arithmetic
from tspread_m2.monomial.betti import Goal, dual_betti
from tspread_m2.progress import shares

if TYPE_CHECKING:
    from concurrent.futures import Executor


@dataclass(eq=False)
class AsDual(GeneratingSet):
    """The Alexander dual of a nonzero proper ideal. Its generators are found when they are needed."""

    primal: Representation

    @cached_property
    def minimal(self) -> IndexSet:
        return Listed(arithmetic.alexander_dual(self.primal.listed))

    @cached_property
    def has_generators(self) -> bool:
        """Whether they are within reach, as a list or as a lazy set."""
        try:
            return bool(self.minimal.cardinality)
        except LimitError:
            return False

    @cached_property
    def is_listable(self) -> bool:
        return self.has_generators and is_listable(self.minimal)

    @property
    def is_zero(self) -> bool:
        return False

    @property
    def is_unit(self) -> bool:
        return False


@dataclass(eq=False)
class AsSquarefreeDual(AsDual):
    """The dual of a squarefree ideal: each has the minimal primes of the other as its generators."""

    @cached_property
    def minimal(self) -> IndexSet:
        return self.primal.minimal_primes

    @property
    def for_invariants(self) -> Representation:
        return self

    @cached_property
    def is_squarefree(self) -> bool:
        return True

    @cached_property
    def least_degree(self) -> int:
        return self.primal.height

    @cached_property
    def height(self) -> int:
        return self.primal.least_degree

    @cached_property
    def minimal_primes(self) -> IndexSet:
        return self.primal.minimal

    def is_primary(self) -> bool:
        return self.minimal_primes.cardinality == 1

    def contains(self, u: Indices) -> bool:
        if not self.primal.is_listable:
            return super().contains(u)
        return not any(map(set(u).isdisjoint, self.primal.listed))

    def equals(self, other: Representation) -> bool:
        if isinstance(other, AsSquarefreeDual):
            return self.primal.equals(other.primal)
        return super().equals(other)

    def betti(self, characteristic: int, executor: Executor | None) -> dict[tuple[int, int], int]:
        if characteristic not in self._tables and self.primal.is_listable:
            with shares("Betti numbers") as tick:
                if table := dual_betti(self.primal.listed, characteristic, tick):
                    self._tables[characteristic] = table
        if characteristic in self._tables or self.best is self:
            return super().betti(characteristic, executor)
        return self.best.betti(characteristic, executor)

    def largest(self, goal: Goal, characteristic: int, executor: Executor | None) -> int:
        """By Terai's theorem, each one's regularity is 1 more than the other's projective dimension."""
        if characteristic in self._tables:
            return goal.of(self._tables[characteristic])
        step = 1 if goal.invariant == "regularity" else -1
        mirrored = Goal(
            "projective dimension" if step > 0 else "regularity",
            None if goal.bound is None else goal.bound - step,
        )
        return self.primal.largest(mirrored, characteristic, executor) + step


def dual_with_exponents(I: Representation, a: Mapping[int, int]) -> Built:
    """Return the Alexander dual with respect to x^a, which every minimal generator must divide."""
    if set(a.values()) == {1} and I.is_squarefree:
        return dual_of(I)
    top = lcm_exponents(I.listed)
    if short := [i for i, e in top.items() if a[i] < e]:
        raise InputError(
            f"expected exponents at least those of the lcm of the generators, got {a[short[0]]} "
            f"for variable {short[0]}, where the lcm has {top[short[0]]}"
        )
    return arithmetic.alexander_dual(I.listed, a)


def dual_of(I: Representation) -> Built:
    """Return the Alexander dual, with nothing listed."""
    if isinstance(I, AsSquarefreeDual):
        return I.primal.trimmed
    if I.is_zero or I.is_unit:
        return [()] if I.is_zero else []
    return (AsSquarefreeDual if I.is_squarefree else AsDual)(I.for_invariants)
