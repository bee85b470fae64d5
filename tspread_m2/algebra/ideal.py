"""Ideals of a polynomial ring."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from math import inf
from numbers import Number
from typing import TYPE_CHECKING, Any, ClassVar, Literal, SupportsIndex

from tspread_m2 import limits
from tspread_m2.algebra import checks, seam
from tspread_m2.algebra.betti_table import BettiTable, table_of
from tspread_m2.algebra.derived import Derived, Facets, LinearQuotients
from tspread_m2.algebra.elements import (
    Element,
    Monomial,
    Polynomial,
    as_element,
    as_monomial,
    same_ring,
)
from tspread_m2.algebra.generators import generated_by
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.polynomial_ideal import PolynomialIdeal
from tspread_m2.algebra.representations.base import Built, Representation
from tspread_m2.algebra.representations.duals import AsDual, dual_of, dual_with_exponents
from tspread_m2.algebra.representations.generating_sets import represent
from tspread_m2.algebra.resolution import Resolution
from tspread_m2.algebra.value import Value
from tspread_m2.batches import check_executor
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Generators, pure_powers, support
from tspread_m2.combinatorics.sets import is_listable, listing
from tspread_m2.export import latex
from tspread_m2.export.extras import is_sage
from tspread_m2.monomial import arithmetic, decomposition
from tspread_m2.monomial.betti import Goal

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from tspread_m2.algebra.ring import Ring

_OF_THE_QUOTIENT = (
    "depth",
    "dimension",
    "multiplicity",
    "hilbert_function",
    "hilbert_series",
    "hilbert_polynomial",
    "h_vector",
    "standard_monomials",
    "standard_pairs",
    "is_cohen_macaulay",
    "is_sequentially_cohen_macaulay",
    "is_gorenstein",
    "type",
)


class Ideal(Value):
    """An ideal: ``S.ideal(generators)``, or ``Ideal(S, generators)``.

    Two are equal when they are the same ideal. ``u in I`` is membership, and ``I <= J`` and
    ``I < J`` are containment. Monomial ideals have ``*``, ``**`` and all the methods below.
    Depth, dimension and the Hilbert series belong to the ``Quotient`` ``S / I``.

    >>> S = Ring(["a", "b", "c"])
    >>> I = S.ideal("a^2*b, b*c")
    >>> I.radical(), I.colon(S.ideal("b")), I.minimal_primes()
    (ideal(a*b, b*c), ideal(c, a^2), [ideal(b), ideal(a, c)])
    """

    __slots__ = ("__weakref__", "_data", "_ring")
    _GUESSES: ClassVar[Mapping[str, str]] = {
        **{name: f"(S / I).{name}, for S = I.ring" for name in _OF_THE_QUOTIENT},
        "dim": "(S / I).dimension(), for S = I.ring",
        "degree": "(S / I).multiplicity(), for S = I.ring",
        "gens": "I.generators",
        "mingens": "I.minimal_generators",
        "ngens": "I.generators.cardinality",
        "codim": "I.height()",
        "pdim": "I.projective_dimension()",
        "truncate": "I.truncation(d)",
        "dual": "I.alexander_dual()",
        "quotient": "I.colon(J), or S / I",
        "intersect": "I.intersection(J)",
    }

    # Its generators, its comparisons and its display.

    def __init__(self, ring: Ring, generators: object = ()) -> None:
        if not hasattr(ring, "_names"):
            raise checks.expected("a Ring and then generators, as in S.ideal(generators)", ring)
        self._ring = ring
        self._data = _held(ring, generators)

    @property
    def ring(self) -> Ring:
        """The ring that it lies in."""
        return self._ring

    @property
    def _if_monomial(self) -> Representation | None:
        return self._data if isinstance(self._data, Representation) else self._data.monomial

    @property
    def _monomial(self) -> Representation:
        held = self._if_monomial
        if held is None:
            raise checks.expected("a monomial ideal", self)
        return held

    def _check_graded(self) -> None:
        self._ring._require_standard_grading()
        if isinstance(self._data, PolynomialIdeal) and self._data.homogeneous is None:
            raise checks.expected("a homogeneous ideal", self)

    @property
    def generators(self) -> Sequence[Monomial | Polynomial]:
        """The nonzero generators as given: a ``MonomialSet``, or a tuple if one has several terms."""
        if isinstance(self._data, PolynomialIdeal):
            return self._data.generators
        return MonomialSet(self._ring, self._data)

    @property
    def minimal_generators(self) -> MonomialSet:
        """Those of a monomial ideal, by degree and then lex-greatest first."""
        return MonomialSet(self._ring, self._monomial.trimmed)

    def _listed(self) -> list[Monomial | Polynomial]:
        generators = self.generators
        return [*(generators._listed() if isinstance(generators, MonomialSet) else generators)]

    def _absorbs(self, elements: list[Monomial | Polynomial]) -> bool:
        """Whether they all lie in it, by comparing Gröbner bases."""
        return Ideal(self._ring, self._listed() + elements) == self

    def __contains__(self, f: object) -> bool:
        element = self._ring.polynomial(f) if isinstance(f, str) else as_element(self._ring, f)
        if isinstance(self._data, PolynomialIdeal):
            return self._absorbs([element])
        return all(map(self._data.contains, element._terms))

    def __le__(self, other: Ideal) -> bool:
        if not isinstance(other, Ideal):
            return NotImplemented
        same_ring(self._ring, other._ring)
        theirs = other._if_monomial
        if theirs is None:
            return other._absorbs(self._listed())
        if isinstance(self._data, Representation):
            return self._data.is_within(theirs)
        return all(theirs.contains(u) for f in self._data.generators for u in f._terms)

    def __lt__(self, other: Ideal) -> bool:
        if not isinstance(other, Ideal):
            return NotImplemented
        return self <= other and self != other

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Ideal):
            return NotImplemented
        if self._ring != other._ring:
            return False
        if isinstance(self._data, PolynomialIdeal) and isinstance(other._data, PolynomialIdeal):
            return self._data.equals(other._data)
        mine, theirs = self._if_monomial, other._if_monomial
        return mine is not None and theirs is not None and mine.equals(theirs)

    def __hash__(self) -> int:
        if isinstance(self._data, PolynomialIdeal) and self._data.monomial is None:
            return hash(self._data.basis)
        return hash(self.minimal_generators._ends())

    def to_sympy(self) -> list[Any]:
        """The generators as SymPy expressions."""
        return [f.to_sympy() for f in self._listed()]

    def to_sage(self) -> Any:
        """The ideal of the Sage ring ``ring.to_sage()``."""
        return self._ring.to_sage().ideal([f.to_sage() for f in self._listed()])

    def _shown(self, *, typeset: bool) -> tuple[list[str], str]:
        generators = self.generators
        if isinstance(generators, MonomialSet):
            return generators._shown("generators", typeset=typeset) if generators else (["0"], "")
        return [f._tex() if typeset else repr(f) for f in generators], ""

    @property
    def _primal(self) -> Ideal | None:
        """The ideal that it is the Alexander dual of, if its own generators are beyond reach."""
        if isinstance(self._data, AsDual) and not self._data.has_generators:
            return Ideal(self._ring, self._data.primal)
        return None

    def __repr__(self) -> str:
        if (primal := self._primal) is not None:
            return f"{primal}.alexander_dual()"
        items, note = self._shown(typeset=False)
        return f"ideal({', '.join(items)})" + f" ({note})" * bool(note)

    def _tex(self) -> str:
        if (primal := self._primal) is not None:
            return rf"{primal._tex()}^{{\vee}}"
        items, note = self._shown(typeset=True)
        return latex.enclosed("(", items, ")", note)

    # Other ideals.

    def _other(self, other: object) -> Ideal:
        """An ideal of this ring; an element stands for its ideal."""
        if isinstance(other, Element):
            return Ideal(self._ring, other)
        ideal = checks.instance(other, Ideal, "an ideal")
        same_ring(self._ring, ideal._ring)
        return ideal

    def __add__(self, other: Ideal | Monomial | Polynomial) -> Ideal:
        if _is_foreign(other):
            return NotImplemented
        J = self._other(other)
        if isinstance(self._data, Representation) and isinstance(J._data, Representation):
            return ideal_of(self._ring, self._data.plus(J._data))
        return Ideal(self._ring, self._listed() + J._listed())

    def __mul__(self, other: Ideal | Monomial | Polynomial) -> Ideal:
        if _is_foreign(other):
            return NotImplemented
        return ideal_of(self._ring, self._monomial.times(self._other(other)._monomial))

    __rmul__ = __mul__

    def __pow__(self, exponent: SupportsIndex) -> Ideal:
        k = checks.integer(exponent, "an exponent", 0)
        return ideal_of(self._ring, self._monomial.power(k))

    def intersection(self, *others: Ideal | Monomial) -> Ideal:
        """Return the intersection with other monomial ideals."""
        result = ideal_of(self._ring, self._monomial.trimmed)
        for other in others:
            common = result._monomial.intersection(self._other(other)._monomial)
            result = ideal_of(self._ring, common)
        return result

    def colon(self, other: Ideal | Monomial) -> Ideal:
        """Return the quotient I : J."""
        return ideal_of(self._ring, self._monomial.colon(self._other(other)._monomial))

    def radical(self) -> Ideal:
        """Return the radical."""
        return ideal_of(self._ring, self._monomial.radical())

    def saturation(self, other: Ideal | Monomial | None = None) -> Ideal:
        """Return the union of the I : J^k; by default J is the ideal of all the variables.

        >>> Ring(2).ideal("x1^2, x1x2").saturation()
        ideal(x_1)
        """
        J = Ideal(self._ring, self._ring.variables) if other is None else self._other(other)
        return ideal_of(self._ring, self._monomial.best_at_hand.saturation(J._monomial))

    def truncation(self, d: SupportsIndex) -> Ideal:
        """Return the ideal of the elements of I in the degrees from d on.

        It is listed, unless it is I itself, or I is strongly stable for t = 0.

        >>> Ring(2).ideal("x1, x2^3").truncation(2)
        ideal(x_1^2, x_1*x_2, x_2^3)
        """
        degree, held = checks.integer(d, "the degree"), self._monomial
        self._ring._require_standard_grading()
        if held.is_zero or degree <= held.least_degree:
            return ideal_of(self._ring, held.trimmed)
        limits.check_degree(degree)
        return ideal_of(self._ring, held.best.truncation(self._ring.n, degree))

    def integral_closure(self) -> Ideal:
        """Return the integral closure: the monomials u with u^m in I^m for some m.

        They are the lattice points of the Newton polyhedron, whose facets can be exponentially many.
        A squarefree ideal and a power of a principal Borel ideal are their own, with nothing listed.

        >>> Ring(2).ideal("x1^3, x2^3").integral_closure()
        ideal(x_1^3, x_1^2*x_2, x_1*x_2^2, x_2^3)
        """
        return ideal_of(self._ring, self._best.integral_closure())

    def alexander_dual(self, a: Monomial | Iterable[SupportsIndex] | None = None) -> Ideal:
        """Return the Alexander dual, with respect to the lcm of the minimal generators or to ``a``.

        ``a`` is a multiple of that lcm, or its exponents. Each generator x^b gives the ideal of the
        x_i^(a_i + 1 - b_i) with b_i > 0, and the dual is their intersection.

        Without ``a``, the generators are listed only when they are needed. The dual of a squarefree
        ideal has its Betti table, regularity, depth, height and primes from the ideal itself.

        >>> I = Ring(2).ideal("x1^2, x1x2")
        >>> I.alexander_dual(), I.alexander_dual([3, 2])
        (ideal(x_1^2, x_1*x_2), ideal(x_1^3, x_1^2*x_2^2))
        """
        if a is None:
            return ideal_of(self._ring, dual_of(self._monomial))
        given = as_monomial(self._ring, a).exponents if isinstance(a, Element) else a
        exponents = checks.exponents(given, self._ring.n)
        return ideal_of(self._ring, dual_with_exponents(self._monomial, exponents))

    def minimal_primes(self) -> Sequence[Ideal]:
        """List the minimal primes, by height and then lex-greatest first.

        If they are too many for a list, they come lazily, as the associated primes do.
        """
        primes = self._best.minimal_primes
        lazy = IdealSequence(self._ring, primes)
        return list(lazy) if is_listable(primes) else lazy

    def associated_primes(self) -> IdealSequence:
        """Return the associated primes of S/I, by height and then lex-greatest first.

        For a t-strongly stable ideal they are counted and indexed with nothing listed. Otherwise
        they are the radicals of the irreducible components, which can be exponentially many.

        >>> Ring(2).ideal("x1^2, x1x2").associated_primes()
        [ideal(x_1), ideal(x_1, x_2)]
        """
        return IdealSequence(self._ring, self._best.associated_primes)

    def irreducible_components(self) -> IdealSequence:
        """Return the irredundant ideals of powers of variables whose intersection is I.

        They come in the order of their radicals, and then lower exponents before higher. For a
        t-strongly stable ideal they can be lazy. If its spread has both zero and positive gaps and
        they are too many to list, they come by height and then by the exponents of x_1, x_2, ...

        >>> Ring(2).ideal("x1^2, x1x2, x2^2").irreducible_components()
        [ideal(x_1, x_2^2), ideal(x_2, x_1^2)]
        """
        return IdealSequence(self._ring, self._best.irreducible_components)

    def primary_decomposition(self) -> IdealSequence:
        """Return one primary component for each associated prime, in their order.

        Each is the intersection of the irreducible components with that radical. They are lazy for
        a t-strongly stable ideal with positive gaps, where they are the primes themselves.

        >>> Ring(2).ideal("x1^2, x1x2").primary_decomposition()
        [ideal(x_1), ideal(x_2, x_1^2)]
        """
        held = self._best
        if held.is_squarefree:
            return self.associated_primes()
        primes = held.associated_primes
        components = dict(zip(listing(primes), held.primary_components(), strict=True))
        return IdealSequence(self._ring, primes, components)

    def symbolic_power(
        self, k: SupportsIndex, primes: Literal["associated", "minimal"] = "associated"
    ) -> Ideal:
        """Return the intersection of I^k localized at each associated prime; it is listed.

        With ``primes="minimal"`` only the minimal primes are used, as in some papers. The two agree
        if I has no embedded prime.

        >>> Ring(3).ideal("x1x2, x1x3, x2x3").symbolic_power(2)
        ideal(x_1*x_2*x_3, x_1^2*x_2^2, x_1^2*x_3^2, x_2^2*x_3^2)
        >>> Ring(2).ideal("x1^2, x1x2").symbolic_power(1, primes="minimal")
        ideal(x_1)
        """
        exponent, held = checks.integer(k, "an exponent", 0), self._monomial
        if primes not in ("associated", "minimal"):
            raise checks.expected('"associated" or "minimal" for primes', primes)
        if primes == "associated" or not exponent or held.is_squarefree:
            return ideal_of(self._ring, held.symbolic_power(exponent))
        return ideal_of(self._ring, decomposition.minimal_symbolic_power(held.listed, exponent))

    def squarefree_power(self, k: SupportsIndex) -> Ideal:
        """Return I^[k], generated by the products of k minimal generators with disjoint supports.

        It is the zero ideal once k exceeds the matching number. It is listed, unless I is B_t(u)
        with 1 <= t <= k.

        >>> Ring(4).ideal("x1x2, x2x3, x3x4").squarefree_power(2)
        ideal(x_1*x_2*x_3*x_4)
        """
        exponent = checks.integer(k, "an exponent", 0)
        if exponent <= 1:
            return self**exponent
        held = self._best
        return ideal_of(
            self._ring, () if held.is_zero or held.is_unit else held.squarefree_power(exponent)
        )

    def polarization(self) -> Ideal:
        """Return the squarefree ideal that has x_1 x_2 ... x_e for each power x^e of a variable x.

        It lies in a new ring, with at least one copy of each variable. A squarefree ideal is its
        own polarization, in its own ring.

        >>> Ring(["a", "b"]).ideal("a^2, a*b").polarization()
        ideal(a_1*a_2, a_1*b_1)
        """
        held = self._monomial
        if held.is_squarefree:
            return ideal_of(self._ring, held.trimmed)
        generators, copies = arithmetic.polarization(held.listed, self._ring.n)
        return ideal_of(self._ring._with_copies(copies), generators)

    def homological_shift(self, k: SupportsIndex) -> Ideal:
        """Return HS_k(I), generated by the multidegrees of the k-th module in the resolution of I.

        For a t-strongly stable ideal only the answer is listed. Otherwise it takes the multigraded
        Betti numbers, and can depend on the characteristic.

        >>> Ring(3).ideal("x1x2, x2x3").homological_shift(1)
        ideal(x_1*x_2*x_3)
        """
        q = checks.integer(k, "the homological degree", 0)
        if not q:
            return self**1
        return ideal_of(self._ring, self._best.homological_shift(q, self._ring.characteristic))

    # Invariants and properties.

    @property
    def _best(self) -> Representation:
        return self._monomial.for_invariants

    @property
    def _squarefree(self) -> Representation:
        if not self._monomial.is_squarefree:
            raise checks.expected("a squarefree ideal, such as its radical or polarization", self)
        return self._best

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

    def is_prime(self) -> bool:
        """Tell whether a monomial ideal is prime: whether variables generate it. Zero is prime.

        >>> [Ring(3).ideal(text).is_prime() for text in ("x1, x3", "x1, x3^2", "0", "1")]
        [True, False, True, False]
        """
        held = self._monomial
        return held.is_zero or held.degree == 1

    def is_primary(self) -> bool:
        """Tell whether a monomial ideal has exactly one associated prime.

        It has if it is proper and holds a power of each variable that its generators have.

        >>> [Ring(3).ideal(text).is_primary() for text in ("x1^2, x1x3, x3^2", "x1^2, x1x3")]
        [True, False]
        """
        held = self._best
        return held.is_zero or (not held.is_unit and held.is_primary())

    def is_unmixed(self) -> bool:
        """Tell whether all its associated primes have one height. The cost is that of the primes.

        >>> [Ring(3).ideal(text).is_unmixed() for text in ("x1x2, x1x3, x2x3", "x1x2, x2x3")]
        [True, False]
        """
        primes = self._best.associated_primes
        count = primes.cardinality
        return not count or len(primes.unrank(0)) == len(primes.unrank(count - 1))

    def is_normal(self) -> bool:
        """Tell whether every power is integrally closed.

        There are criteria for edge ideals, polymatroidal ideals and principal Borel ideals. Otherwise
        it takes the irreducible components of each power below the analytic spread.

        >>> [Ring(2).ideal(text).is_normal() for text in ("x1^2, x1x2, x2^3", "x1^2, x2^2")]
        [True, False]
        """
        return self._best.is_unit or self._best.is_normal()

    def is_polymatroidal(self) -> bool:
        """Tell whether the minimal generators have one degree and the exchange property.

        That is, if u has more of x_i than v has, then x_j u / x_i is a generator too, for some x_j of
        which v has more than u. It takes one pass over the generators, or for most t-strongly stable
        ideals none.

        >>> [Ring(4).ideal(text).is_polymatroidal() for text in ("x1x2, x1x3, x2x3", "x1x2, x3x4")]
        [True, False]
        """
        return self._best.is_polymatroidal()

    def is_vertex_splittable(self) -> bool:
        """Tell whether it is zero, principal, or x J + K for vertex splittable J and K without x.

        K must lie in J, and the minimal generators of x J and of K must be those of I. Since J is
        without x, the ideal (x, y)^2 is not vertex splittable. A t-strongly stable ideal with
        positive gaps always is. For others the search can take exponential time.

        >>> [Ring(4).ideal(text).is_vertex_splittable() for text in ("x1x2, x2x3", "x1x2, x3x4")]
        [True, False]
        """
        return self._best.is_vertex_splittable()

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

    def matching_number(self) -> int:
        """Return the most minimal generators of which no two have a variable in common.

        For an edge ideal it is the matching number of the graph, and takes polynomial time. There is
        a formula for B_t(u), and for t = 0. Otherwise the search can take exponential time.

        >>> Ring(5).ideal("x1x2, x2x3, x3x4, x4x5, x1x5").matching_number()
        2
        """
        return 1 if self._best.is_unit else self._best.matching_number()

    def induced_matching_number(self) -> int:
        """Return the most minimal generators with disjoint supports whose product no other divides.

        There is a formula for a t-strongly stable ideal. Otherwise the search can take exponential
        time.

        >>> Ring(5).ideal("x1x2, x2x3, x3x4, x4x5, x1x5").induced_matching_number()
        1
        """
        return 1 if self._best.is_unit else self._best.induced_matching_number()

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
        return Facets(self._ring, self._squarefree.minimal_primes)

    def is_vertex_decomposable(self) -> bool:
        """Tell whether a squarefree ideal's complex, pure or not, is vertex decomposable.

        It is if the Alexander dual is vertex splittable. That of a t-strongly stable ideal always is:
        its first vertex sheds. For others the search can take exponential time.

        >>> [Ring(4).ideal(text).is_vertex_decomposable() for text in ("x1x2, x3x4", "(x1,x2)(x3,x4)")]
        [True, False]
        """
        held = self._squarefree
        return bool(held.closed) or represent(dual_of(held)).best.is_vertex_splittable()

    def is_shellable(self) -> bool:
        """Tell whether a squarefree ideal's complex, pure or not, is shellable.

        It is if the Alexander dual has linear quotients. That of a t-strongly stable ideal always is.
        For others the search can take exponential time.

        >>> [Ring(4).ideal(text).is_shellable() for text in ("x1x2, x3x4", "(x1,x2)(x3,x4)")]
        [True, False]
        """
        held = self._squarefree
        return bool(held.closed) or represent(dual_of(held)).best.linear_quotients() is not None

    def resolution(self) -> Resolution:
        """Return the minimal free resolution of S/I with its maps, for a monomial ideal.

        Its ranks cost as much as the Betti table. The maps of a t-strongly stable ideal come from a
        formula, and those of any other from mapping cones, whose cost grows with the ranks.

        >>> Ring(4).ideal("x1x3, x1x4, x2x4").resolution().ranks
        (1, 3, 2)
        """
        return Resolution(self)


class IdealSequence(Derived[Ideal]):
    """Primes, or components of a decomposition, made as they are read.

    A member is the product of the generators of an irreducible ideal. Where ``details`` has
    generators for a member, it is a prime, and stands for that primary ideal.
    """

    __slots__ = ()
    _NOUN = "ideals"
    _details: Mapping[Indices, Generators] | None

    def _made(self, member: Indices) -> Ideal:
        return ideal_of(self._ring, self._details[member] if self._details else pure_powers(member))

    def _member(self, item: object) -> Indices | None:
        held = item._if_monomial if isinstance(item, Ideal) else None
        if held is None or not held.is_listable:
            return None
        product = tuple(sorted(i for u in held.listed for i in u))
        return support(product) if self._details else product

    def _item_tex(self, item: Ideal) -> str:
        return item._tex()

    def to_sympy(self) -> list[list[Any]]:
        """A list with the generators of each ideal, as SymPy expressions."""
        return [I.to_sympy() for I in self._listed()]

    def to_sage(self) -> list[Any]:
        """A list of ideals of the Sage ring."""
        return [I.to_sage() for I in self._listed()]


def _held(ring: Ring, source: object) -> Representation | PolynomialIdeal:
    """An ideal from another, from one generator, or from an iterable of them."""
    if isinstance(source, Representation):
        return source
    if is_sage(source) and hasattr(source, "gens_reduced"):
        source = seam.above.from_sage(source)
    if not isinstance(source, Ideal):
        return generated_by(ring, source)
    same_ring(ring, source._ring)
    if isinstance(source._data, Representation):
        return source._data
    return PolynomialIdeal(ring, source._data.generators)


def _is_foreign(operand: object) -> bool:
    """Whether its own class, such as ``M2Object``, should have its turn at an operator."""
    return not isinstance(operand, Value | Number | str | list | tuple)


def ideal_of(ring: Ring, built: Built) -> Ideal:
    """Wrap what is known to be valid."""
    return Ideal(ring, represent(built))


def listing_size(value: object) -> int:
    """How many monomials it takes to list a set, or an ideal given by monomials; otherwise 0."""
    members = value.generators if isinstance(value, Ideal) else value
    return members.cardinality if isinstance(members, MonomialSet) else 0
