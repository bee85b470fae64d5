"""Quotients of a polynomial ring by an ideal."""

from __future__ import annotations

from collections.abc import Mapping
from math import inf
from typing import TYPE_CHECKING, Any, ClassVar, SupportsIndex

from tspread_m2 import limits
from tspread_m2.algebra import checks
from tspread_m2.algebra.betti_table import BettiTable, table_of
from tspread_m2.algebra.derived import Step, step_of
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.value import Value
from tspread_m2.combinatorics.monomials import complement
from tspread_m2.combinatorics.sets import Listed
from tspread_m2.export import series
from tspread_m2.monomial import standard
from tspread_m2.monomial.betti import Goal
from tspread_m2.monomial.hilbert import HilbertSeries

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from tspread_m2.algebra.ring import Ring


class Quotient(Value):
    """``S / I``, as a graded module over S. Two are equal when their ideals are.

    >>> S = Ring(4)
    >>> Q = S / S.ideal("x1x3, x1x4, x2x4")
    >>> Q
    QQ[x_1..x_4] / ideal(x_1*x_3, x_1*x_4, x_2*x_4)
    >>> Q.dimension(), Q.depth(), Q.regularity()
    (2, 2, 1)
    """

    __slots__ = ("_ideal",)
    _GUESSES: ClassVar[Mapping[str, str]] = {
        **dict.fromkeys(("dim", "krull_dimension"), "Q.dimension()"),
        **dict.fromkeys(("codim", "height"), "Q.ideal.height()"),
        "degree": "Q.multiplicity()",
        "pdim": "Q.projective_dimension()",
        "resolution": "Q.ideal.resolution()",
        "defining_ideal": "Q.ideal",
    }

    def __init__(self, ideal: Ideal) -> None:
        self._ideal = checks.instance(ideal, Ideal, "an ideal, as in S / I")

    @property
    def ring(self) -> Ring:
        """The polynomial ring S."""
        return self._ideal.ring

    @property
    def ideal(self) -> Ideal:
        """The ideal I."""
        return self._ideal

    def betti(self, *, executor: Executor | None = None) -> BettiTable:
        """Return the graded Betti numbers of S/I, at the cost of ``Ideal.betti``.

        >>> (Ring(4) / "x1x3, x1x4, x2x4").betti()
               0 1 2
        total: 1 3 2
            0: 1 . .
            1: . 3 2
        """
        of_ideal = self._ideal._betti(executor)
        shifted = {(0, 0): 1} | {(i + 1, j): value for (i, j), value in of_ideal.items()}
        return table_of({} if (0, 0) in of_ideal else shifted, self.ring.n)

    def _largest(self, goal: Goal, executor: Executor | None) -> int | float:
        """The goal's invariant of S/I. A bound in the goal is one on that of I."""
        if self._ideal._is_unit:
            return -inf
        return max(self._ideal._largest(goal, executor) + goal.score(1, 0), 0)

    def regularity(self, *, executor: Executor | None = None) -> int | float:
        """Return the regularity of S/I, one less than that of I; minus infinity if S/I is zero."""
        self._ideal._check_graded()
        return self._largest(Goal("regularity"), executor)

    def projective_dimension(self, *, executor: Executor | None = None) -> int | float:
        """Return the length of its minimal free resolution; minus infinity if S/I is zero."""
        return self._largest(Goal("projective dimension"), executor)

    def depth(self, *, executor: Executor | None = None) -> int | float:
        """Return the depth, by Auslander-Buchsbaum; infinity if S/I is zero."""
        return self.ring.n - self.projective_dimension(executor=executor)

    def dimension(self) -> int:
        """Return the Krull dimension, n less the height; -1 if S/I is zero, as Macaulay2 has it."""
        height = self._ideal.height()
        return -1 if height == inf else self.ring.n - int(height)

    def is_cohen_macaulay(self, *, executor: Executor | None = None) -> bool:
        """Tell whether its depth is its dimension. The zero module is Cohen-Macaulay.

        The test stops at the first minimal prime or Betti number found to show that it is not.
        """
        height = self._ideal.height()
        if height == inf:
            return True
        return self._largest(Goal("projective dimension", int(height) - 1), executor) <= height

    def is_sequentially_cohen_macaulay(self) -> bool:
        """Tell whether it has a filtration with Cohen-Macaulay factors of rising dimension.

        For a t-strongly stable ideal it does. For another monomial ideal, the dual of the
        polarization is tested for componentwise linearity.

        >>> (Ring(4) / "x1x2, x2x3, x3x4, x1x4").is_sequentially_cohen_macaulay()
        False
        """
        return self._ideal._best.is_sequentially_cohen_macaulay(self.ring.characteristic)

    def type(self, *, executor: Executor | None = None) -> int:
        """Return the last total Betti number, Cohen-Macaulay or not; 0 if S/I is zero.

        >>> (Ring(4) / "x1x3, x1x4, x2x4").type()
        2
        """
        return (0, *self.betti(executor=executor).totals)[-1]

    def is_gorenstein(self, *, executor: Executor | None = None) -> bool:
        """Tell whether it is Cohen-Macaulay of type 1.

        >>> (Ring(5) / "x1x2, x2x3, x3x4, x4x5, x1x5").is_gorenstein()
        True
        """
        return self.is_cohen_macaulay(executor=executor) and self.type(executor=executor) == 1

    def _series(self) -> HilbertSeries:
        self._ideal._check_graded()
        return HilbertSeries(self._ideal._initial.best.hilbert_numerator, self.ring.n)

    def hilbert_series(self, t: Any = None) -> Any:
        """Return the Hilbert series in lowest terms: in SymPy, or in Sage if ``t`` is Sage's.

        It comes from a formula for a t-strongly stable ideal, and otherwise from pivots on the
        initial ideal, with no Betti numbers.

        >>> (Ring(4) / "x1x3, x1x4, x2x4").hilbert_series()
        (2*t + 1)/(1 - t)**2
        """
        found = self._series()
        return series.over_one_minus(enumerate(found.reduced), max(found.dimension, 0), t)

    def hilbert_function(self, d: SupportsIndex) -> int:
        """Return the dimension of the part of degree d, from the Hilbert series.

        >>> [(Ring(4) / "x1x3, x1x4, x2x4").hilbert_function(d) for d in range(4)]
        [1, 4, 7, 10]
        """
        degree = checks.integer(d, "the degree")
        return self._series().coefficient(degree)

    def multiplicity(self) -> int:
        """Return the degree: the numerator of the Hilbert series at 1; 0 if S/I is zero.

        >>> (Ring(4) / "x1x3, x1x4, x2x4").multiplicity()
        3
        """
        return self._series().multiplicity

    def h_vector(self) -> tuple[int, ...]:
        """Return the coefficients of the numerator of the Hilbert series in lowest terms.

        There are none if S/I is zero. The cost is that of the Hilbert series.

        >>> (Ring(5) / "x1x2, x2x3, x3x4, x4x5, x1x5").h_vector()
        (1, 3, 1)
        """
        return tuple(self._series().reduced)

    def hilbert_polynomial(self, t: Any = None) -> Any:
        """Return the polynomial that equals the Hilbert function in all large degrees.

        It is in SymPy, or in Sage if ``t`` is Sage's, and it comes from the Hilbert series.

        >>> (Ring(4) / "x1x3, x1x4, x2x4").hilbert_polynomial()
        3*t + 1
        """
        found = self._series().polynomial
        return series.polynomial(found.numerator, found.denominator, t)

    def standard_monomials(self, d: SupportsIndex) -> MonomialSet:
        """List the monomials of degree d outside a monomial ideal, lex-greatest first.

        They are a basis of that part of S/I. The search passes through those of lower degree.

        >>> (Ring(3) / "x1x2, x2x3, x3^2").standard_monomials(2)
        {x_1^2, x_1*x_3, x_2^2}
        """
        degree, held = checks.integer(d, "the degree"), self._ideal._monomial
        count = self.hilbert_function(degree)
        if not count:
            return MonomialSet(self.ring, ())
        limits.check_degree(degree)
        limits.check_listing(count, degree)
        found = standard.standard_monomials(held.contains, self.ring.n, range(degree, degree + 1))
        return MonomialSet(self.ring, Listed(tuple(found)))

    def standard_pairs(self) -> list[Step]:
        """List the standard pairs of a monomial ideal, in the order of the associated primes.

        A pair is a monomial u and some variables that do not divide it. It covers the products of u
        with the monomials in those variables. The standard pairs cover only monomials outside I,
        and no other such pair covers more. Each associated prime takes one saturation, unless I is
        squarefree: then the pairs are 1 with each facet.

        >>> (Ring(2) / "x1^2, x1x2").standard_pairs()
        [(1, (x_2,)), (x_1, ())]
        """
        held, n = self._ideal._best, self.ring.n
        limits.check_listing(held.associated_primes.cardinality, n)
        pairs: list[Step] = []
        for prime in held.associated_primes.iterate():
            found = ((),) if held.is_squarefree else standard.monomials_of_pairs(held.listed, prime)
            limits.check_listing(len(pairs) + len(found), n)
            pairs += [step_of(self.ring, u, complement(prime, n)) for u in found]
        return pairs

    def to_sage(self) -> Any:
        """The quotient of the Sage ring ``ring.to_sage()``."""
        return self.ring.to_sage().quotient(self._ideal.to_sage())

    def __eq__(self, other: object) -> bool:
        return self._ideal == other._ideal if isinstance(other, Quotient) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.ring, self._ideal))

    def __repr__(self) -> str:
        return f"{self.ring} / {self._ideal}"

    def _tex(self) -> str:
        return rf"{self.ring._tex()} \,/\, {self._ideal._tex()}"
