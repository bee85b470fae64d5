"""Ideals of a polynomial ring."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from numbers import Number
from typing import TYPE_CHECKING, Any, ClassVar, SupportsIndex

from tspread_m2.algebra import checks
from tspread_m2.algebra.derived import Derived
from tspread_m2.algebra.elements import Element, Monomial, Polynomial, same_ring
from tspread_m2.algebra.ideal_invariants import IdealInvariants
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.representations.base import Built, Representation
from tspread_m2.algebra.representations.duals import dual_of
from tspread_m2.algebra.representations.generating_sets import represent
from tspread_m2.algebra.value import Value
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Generators, pure_powers, support
from tspread_m2.combinatorics.sets import is_listable, listing
from tspread_m2.monomial import arithmetic

if TYPE_CHECKING:
    from tspread_m2.algebra.ring import Ring

_OF_THE_QUOTIENT = (
    "depth",
    "dimension",
    "multiplicity",
    "hilbert_function",
    "hilbert_series",
    "is_cohen_macaulay",
    "is_sequentially_cohen_macaulay",
    "is_gorenstein",
    "type",
)


class Ideal(IdealInvariants):
    """An ideal: ``S.ideal(generators)``, or ``Ideal(S, generators)``.

    Two are equal when they are the same ideal. ``u in I`` is membership, and ``I <= J`` and
    ``I < J`` are containment. Monomial ideals have ``*``, ``**`` and all the methods below.
    Depth, dimension and the Hilbert series belong to the ``Quotient`` ``S / I``.

    >>> S = Ring(["a", "b", "c"])
    >>> I = S.ideal("a^2*b, b*c")
    >>> I.radical(), I.colon(S.ideal("b")), I.minimal_primes()
    (ideal(a*b, b*c), ideal(c, a^2), [ideal(b), ideal(a, c)])
    """

    __slots__ = ()
    _GUESSES: ClassVar[Mapping[str, str]] = {
        **{name: f"(S / I).{name}, for S = I.ring" for name in _OF_THE_QUOTIENT},
        "dim": "(S / I).dimension(), for S = I.ring",
        "degree": "(S / I).multiplicity(), for S = I.ring",
        "gens": "I.generators",
        "mingens": "I.minimal_generators",
        "ngens": "I.generators.cardinality",
        "codim": "I.height()",
        "pdim": "I.projective_dimension()",
        "dual": "I.alexander_dual()",
        "quotient": "I.colon(J), or S / I",
        "intersect": "I.intersection(J)",
    }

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

    def alexander_dual(self) -> Ideal:
        """Return the Alexander dual, with respect to the lcm of the minimal generators.

        Its generators are listed only when they are needed. The dual of a squarefree ideal has
        its Betti table, regularity, depth, height and primes from the ideal itself.
        """
        return ideal_of(self._ring, dual_of(self._monomial))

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

    def symbolic_power(self, k: SupportsIndex) -> Ideal:
        """Return the intersection of I^k localized at each associated prime; it is listed.

        >>> Ring(3).ideal("x1x2, x1x3, x2x3").symbolic_power(2)
        ideal(x_1*x_2*x_3, x_1^2*x_2^2, x_1^2*x_3^2, x_2^2*x_3^2)
        """
        exponent = checks.integer(k, "an exponent", 0)
        return ideal_of(self._ring, self._monomial.symbolic_power(exponent))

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
