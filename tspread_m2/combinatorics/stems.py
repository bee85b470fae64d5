"""The primes and irreducible components of a t-strongly stable ideal, with nothing listed.

A *stem* is a proper initial part w of a minimal generator. If x_k is the last variable that can follow
it, P_w is the prime of the variables up to x_k that the gaps after w's indices do not block. A stem
is a path of a cursor (see `reading`) that ends outside the ideal, and P_w has the variables that the
path skips. So the stems are counted, ranked and unranked by `paths`.

An irreducible component (x_i^(e_i)) is the same as a maximal monomial outside the ideal, with the
exponents e_i - 1 and infinity elsewhere. Each stem gives a monomial outside, and every monomial
outside divides one of these. It is maximal if raising any finite exponent leads inside, so a path
carries the cursors of those raised monomials along. With positive gaps they all do lead inside: one
more variable moves each later index of the divisor forward by a position, and the last is x_k.

A prime or a component is written as the product of its generators. In B_2(x_1 x_5, x_2 x_4 x_6) the
stems are 1, x_2, x_2 x_4 and x_1:

>>> from tspread_m2.combinatorics.borel_ideals import BorelIdeal
>>> from tspread_m2.combinatorics.gaps import Gaps
>>> E = BorelIdeal(Gaps(2), ((1, 5), (2, 4, 6)))
>>> list(MinimalPrimes(E).iterate()), v_number(E)
([(1, 2), (1, 4), (1, 6), (3, 4, 5)], 1)

A zero gap brings embedded primes: (x_1^2, x_1 x_2) is (x_1) ∩ (x_1^2, x_2).

>>> B = BorelIdeal(Gaps(0), ((1, 2),))
>>> [list(kind(B).iterate()) for kind in (IrreducibleComponents, AssociatedPrimes, MinimalPrimes)]
[[(1,), (1, 1, 2)], [(1,), (1, 2)], [(1,)]]
"""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import inf

from tspread_m2.combinatorics.paths import END, Paths, Place
from tspread_m2.combinatorics.reading import INSIDE, OUTSIDE, Cursor, Reader
from tspread_m2.combinatorics.strongly_stable import StronglyStableIdeal

_Cursors = frozenset[Cursor]


@dataclass(frozen=True)
class _Stems(Paths):
    """Members come by height, which is their group, and then lex-greatest first."""

    ideal: StronglyStableIdeal

    @cached_property
    def _reader(self) -> Reader:
        return Reader(self.ideal)


class _MaximalOutside(_Stems):
    """The state: the height so far, the monomial's cursor, and the cursors that must end inside."""

    @abstractmethod
    def _bounds(self, outcomes: list[Cursor]) -> Iterator[tuple[int, Cursor]]:
        """The finite exponents that a variable may have, each with the cursor once it is raised."""

    @cached_property
    def _gaps(self) -> set[bool]:
        """Whether positive gaps (True) and zero gaps (False) occur."""
        return set(map(bool, self.ideal.gaps.first(self.ideal.degree)))

    @property
    def start(self) -> Place | None:
        return self._place(0, self._reader.start, set())

    @staticmethod
    def _place(height: int, cursor: Cursor, raised: set[Cursor]) -> Place | None:
        if cursor == INSIDE or OUTSIDE in raised:
            return None
        raised.discard(INSIDE)
        i = min(cursor, *raised)[0] if raised else cursor[0]
        return (END, height) if i == END else (i, (height, cursor, frozenset(raised)))

    def steps(self, i: int, state: tuple[int, Cursor, _Cursors]) -> Iterator[tuple[int, Place]]:
        height, cursor, raised = state
        own = self._reader.outcomes(cursor, i)
        others = [self._reader.outcomes(each, i) for each in raised]
        for e, higher in self._bounds(own):
            if False not in self._gaps:
                pending = set()
            elif True not in self._gaps:  # a Borel move gives the earlier ones from the latest
                pending = {higher}
            else:
                pending = {higher, *(each[min(e, len(each) - 1)] for each in others)}
            if place := self._place(height + 1, own[e], pending):
                yield e + 1, place
        if place := self._place(height, own[-1], {each[-1] for each in others}):
            yield 0, place


class IrreducibleComponents(_MaximalOutside):
    """The irredundant irreducible components. In one height they come by the exponent of x_1, then
    by that of x_2, and so on: the lowest first, and a variable that is absent last.
    """

    def _bounds(self, outcomes: list[Cursor]) -> Iterator[tuple[int, Cursor]]:
        return enumerate(outcomes[1:])


class MinimalPrimes(_MaximalOutside):
    """The minimal primes: the components of the radical, where each exponent is 0 or infinity."""

    def _bounds(self, outcomes: list[Cursor]) -> Iterator[tuple[int, Cursor]]:
        return enumerate(outcomes[1:][-1:])


class AssociatedPrimes(_Stems):
    """The distinct P_w. The state: the height so far, and the cursors of all stems with this start.

    That every P_w is associated, when there is a zero gap, rests on tests.
    """

    @property
    def start(self) -> Place | None:
        return self._place(0, {self._reader.start})

    @staticmethod
    def _place(height: int, cursors: set[Cursor]) -> Place | None:
        cursors.discard(INSIDE)
        if cursors == {OUTSIDE}:
            return END, height
        return (min(cursors)[0], (height, frozenset(cursors))) if cursors else None

    def steps(self, i: int, state: tuple[int, _Cursors]) -> Iterator[tuple[int, Place]]:
        height, cursors = state
        outcomes = [self._reader.outcomes(cursor, i) for cursor in cursors]
        if place := self._place(height + 1, {cursor for each in outcomes for cursor in each[:-1]}):
            yield 1, place
        if place := self._place(height, {each[-1] for each in outcomes}):
            yield 0, place


def v_number(ideal: StronglyStableIdeal) -> int | float | None:
    """The least degree of an f with I : f prime; None if it has several degrees and a zero gap.

    In one degree d it is d - 1. With positive gaps, follow a stem by its last variable, and that by
    the first ones allowed until a generator is reached: it is the least such degree, less 1. Both
    statements rest on tests, and the second is false with a zero gap.
    """
    reader = Reader(ideal)
    if not ideal.degree:
        return inf if reader.start == INSIDE else 0
    if len(ideal.borel_generators[0]) == ideal.degree:
        return ideal.degree - 1
    if not all(ideal.gaps.first(ideal.degree)):
        return None
    best, seen, stack = ideal.degree - 1, {reader.start}, [reader.start]
    while stack:
        cursor = stack.pop()
        following = {reader.skip(cursor), reader.take(cursor)}
        if OUTSIDE in following:
            while (longer := reader.take(cursor)) != INSIDE:
                cursor = longer
            best = min(best, cursor[1])
        stack += [each for each in following - seen if each[0] != END and each[1] < best]
        seen |= following
    return best


def analytic_spread(ideal: StronglyStableIdeal) -> int | None:
    """For an ideal generated in one degree, the rank of the exponent matrix; otherwise None.

    Borel moves x_(i+1) -> x_i connect the generators, and those for different i are independent.
    The move is possible at position r just when i is from the least index there to below the largest.
    """
    generators = ideal.borel_generators
    if not ideal.degree:
        return 0
    if len(generators[0]) < ideal.degree:
        return None
    rank, reached = 1, 1
    ceilings = map(max, zip(*generators, strict=True))
    for low, high in zip(ideal.gaps.greatest(ideal.degree), ceilings, strict=True):
        rank += high - max(low, reached)
        reached = high
    return rank
