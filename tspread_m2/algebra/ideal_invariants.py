"""What an ideal can tell, other than further ideals."""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING

from tspread_m2.algebra import checks, seam
from tspread_m2.algebra.betti_table import BettiTable, table_of
from tspread_m2.algebra.derived import Facets, LinearQuotients
from tspread_m2.algebra.ideal_value import IdealValue
from tspread_m2.algebra.polynomial_ideal import PolynomialIdeal
from tspread_m2.algebra.representations.base import Representation
from tspread_m2.algebra.resolution import Resolution
from tspread_m2.batches import check_executor
from tspread_m2.monomial.betti import Goal

if TYPE_CHECKING:
    from concurrent.futures import Executor


class IdealInvariants(IdealValue):
    """The methods of ``Ideal`` whose answers are not ideals."""

    __slots__ = ()

    @property
    def _best(self) -> Representation:
        return self._monomial.for_invariants

    @property
    def _initial(self) -> Representation:
        """The initial ideal: it has the same height and, if this is graded, Hilbert series."""
        return self._data.initial if isinstance(self._data, PolynomialIdeal) else self._data

    def _betti(self, executor: Executor | None) -> dict[tuple[int, int], int]:
        """The nonzero Betti numbers, in order. The caller must not change them."""
        self._check_graded()
        # SymPy could take longer to find a monomial ideal in disguise than M2 to resolve it.
        if isinstance(self._data, PolynomialIdeal):
            return self._data.betti
        check_executor(executor)
        p = self._ring.characteristic
        return self._data.betti_at_once(p) or self._data.for_invariants.betti(p, executor)

    def _largest(self, goal: Goal, executor: Executor | None) -> int | float:
        """The goal's invariant of I, or a number on its side of the bound; -inf for the zero ideal."""
        held, p = self._data, self._ring.characteristic
        if isinstance(held, PolynomialIdeal):
            table = self._betti(executor)
            return goal.of(table) if table else -inf
        if held.is_zero:
            return -inf
        check_executor(executor)
        if at_once := held.betti_at_once(p):
            return goal.of(at_once)
        return 0 if self._is_unit else held.for_invariants.largest(goal, p, executor)

    @property
    def _is_unit(self) -> bool:
        """Whether a graded ideal is the whole ring, with no Gröbner basis in Python."""
        held = self._data
        return (0, 0) in self._betti(None) if isinstance(held, PolynomialIdeal) else held.is_unit

    def betti(self, *, executor: Executor | None = None) -> BettiTable:
        """Return the graded Betti numbers of I, over its ring's field; ``S / I`` has its own.

        An ideal that is strongly stable for some spread gets a closed formula and is not listed.
        Other monomial ideals can take time exponential in n, and the rest need Macaulay2.
        An ``executor`` shares one hard table among its workers, here and in each method that
        needs the table. The ideal keeps it, so it is computed once.

        >>> Ring(4).ideal("x1x3, x1x4, x2x4").betti()
               0 1
        total: 3 2
            2: 3 2
        """
        return table_of(self._betti(executor), self._ring.n)

    def regularity(self, *, executor: Executor | None = None) -> int | float:
        """Return the regularity of I, not of S/I; minus infinity for the zero ideal.

        It looks first for the one Betti number that decides, but often needs the whole table.

        >>> Ring(4).ideal("x1x2, x3x4").regularity()
        3
        """
        self._check_graded()
        return self._largest(Goal("regularity"), executor)

    def projective_dimension(self, *, executor: Executor | None = None) -> int | float:
        """Return the projective dimension of I, not of S/I; minus infinity for the zero ideal.

        >>> Ring(4).ideal("x1x2, x3x4").projective_dimension()
        1
        """
        return self._largest(Goal("projective dimension"), executor)

    def height(self) -> int | float:
        """Return the height, or codimension; infinity for the unit ideal.

        For a t-strongly stable ideal it is the largest min(u) over the generators. Otherwise it
        is a least vertex cover, found by branch and bound.

        >>> Ring(4).ideal("x1x3, x1x4, x2x4").height()
        2
        """
        return inf if self._initial.is_unit else self._initial.for_invariants.height

    def linear_quotients(self) -> LinearQuotients | None:
        """Return the generators in an order with linear quotients, or None if there is no such order.

        Each comes with the variables that generate the colon of the earlier ones by it. The order
        is by degree and then lex if that works; the search for another can take exponential time.
        For a t-strongly stable ideal, or a power of a principal one, the sequence is lazy.

        >>> Ring(4).ideal("x1x3, x1x4, x2x4").linear_quotients()
        [(x_1*x_3, ()), (x_1*x_4, (x_3,)), (x_2*x_4, (x_1,))]
        """
        found = self._best.linear_quotients()
        return None if found is None else LinearQuotients(self._ring, *found)

    def is_componentwise_linear(self) -> bool:
        """Tell whether the part in each degree generates an ideal with a linear resolution.

        Linear quotients show it; otherwise it takes a regularity for each degree of a generator.

        >>> [Ring(4).ideal(text).is_componentwise_linear() for text in ("x1, x2x3", "x1x2, x3x4")]
        [True, False]
        """
        self._ring._require_standard_grading()
        return self._best.is_componentwise_linear(self._ring.characteristic)

    def v_number(self) -> int | float:
        """Return the least degree of an f for which I : f is prime; infinity for the unit ideal.

        It takes the irreducible components, unless the ideal is t-strongly stable with positive
        gaps or in one degree.

        >>> Ring(5).ideal("x1x2, x2x3, x3x4, x4x5, x1x5").v_number()
        2
        """
        self._ring._require_standard_grading()
        return self._best.v_number()

    def analytic_spread(self) -> int:
        """Return the dimension of the fiber cone; 0 for the zero and unit ideals.

        For a monomial ideal generated in one degree it is the rank of the exponent matrix, and
        in several it comes from the bounded faces of the Newton polyhedron. An ideal for which
        those are too many, and any other graded ideal, is listed and sent to Macaulay2.

        >>> Ring(4).ideal("x1x2, x2x3, x3x4, x1x4").analytic_spread()
        3
        """
        held = self._if_monomial
        if held is None:
            self._check_graded()
        elif (rank := held.best.analytic_spread_in_reach) is not None:
            return rank
        trimmed = self._ring.ideal(self.generators if held is None else held.trimmed)
        return int(seam.above.ask_macaulay2("analyticSpread", trimmed))

    def facets(self) -> Facets:
        """Return the facets of a squarefree ideal's Stanley-Reisner complex, as tuples of positions.

        They are the complements of the minimal primes, in their order, so the largest come first.
        For a t-strongly stable ideal they are counted and indexed with nothing listed.

        >>> Ring(4).ideal("x1x3, x1x4, x2x4").facets()
        [(3, 4), (2, 3), (1, 2)]
        """
        if not self._monomial.is_squarefree:
            raise checks.expected("a squarefree ideal, such as its radical or polarization", self)
        return Facets(self._ring, self._best.minimal_primes)

    def resolution(self) -> Resolution:
        """Return the minimal free resolution of S/I with its maps, for a t-strongly stable ideal.

        Its ranks need no listing. Any other ideal is refused: resolve it through the bridge.

        >>> Ring(4).ideal("x1x3, x1x4, x2x4").resolution().ranks
        (1, 3, 2)
        """
        return Resolution(self)
