"""The minimal free resolution of a quotient by a monomial ideal."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, Any, ClassVar, SupportsIndex

from tspread_m2 import limits
from tspread_m2.algebra import checks
from tspread_m2.algebra.betti_table import table_of
from tspread_m2.algebra.derived import Step, step_of
from tspread_m2.algebra.value import Value
from tspread_m2.combinatorics.resolution import BorelResolution
from tspread_m2.errors import InputError
from tspread_m2.export.plain import Terms
from tspread_m2.monomial.resolution import MappingConeResolution
from tspread_m2.text import brief, int_to_text

if TYPE_CHECKING:
    from tspread_m2.algebra.ideal import Ideal

_MOST_TYPESET = 12


class Resolution(Value):
    """The minimal free resolution F of S/I, with F_0 = S; ``I.resolution()`` makes one.

    A t-strongly stable ideal has a formula for its maps. Those of any other monomial ideal are
    computed over the ring's field, all at once, when a basis or a map is first asked for.

    >>> F = Ring(4).ideal("x1x3, x1x4, x2x4").resolution()
    >>> F
    S^1 <-- S^3 <-- S^2
    >>> F.basis(2)
    [(x_1*x_4, (x_3,)), (x_2*x_4, (x_1,))]
    >>> F.differential(2).tolist()
    [[-x_4, 0], [x_3, -x_2], [0, x_1]]
    """

    __slots__ = ("_computed", "_formula", "_ideal")
    _GUESSES: ClassVar[Mapping[str, str]] = {
        **dict.fromkeys(("dd", "matrix", "map"), "F.differential(q)"),
        "betti": "(S / I).betti(), or F.ranks",
        "length": "len(F.ranks) - 1",
    }

    def __init__(self, ideal: Ideal) -> None:
        if not hasattr(ideal, "_check_graded"):
            raise checks.expected("an ideal", ideal)
        ideal._check_graded()
        held = ideal._if_monomial
        if held is None:
            raise InputError(
                f"expected a monomial ideal, got {brief(ideal)}: "
                "resolve others through the bridge, with Macaulay2().res(I)"
            )
        kernel = held.best.closed
        self._ideal, self._formula = ideal, BorelResolution(kernel) if kernel else None
        self._computed: MappingConeResolution | None = None

    @property
    def _maps(self) -> BorelResolution | MappingConeResolution:
        if self._formula:
            return self._formula
        if self._computed is None:
            limits.check_listing(sum(self.ranks))
            generators, p = self._ideal._monomial.listed, self._ideal.ring.characteristic
            self._computed = MappingConeResolution(generators, p)
        return self._computed

    @property
    def ranks(self) -> tuple[int, ...]:
        """The ranks of F_0, F_1, ..., at the cost of the Betti table; none if S/I is zero."""
        if self._formula:
            return self._formula.ranks
        return 1, *table_of(self._ideal._betti(None), self._ideal.ring.n).totals

    def basis(self, q: SupportsIndex) -> list[Step]:
        """List the basis of F_q, as pairs of a monomial and some variables.

        The multidegree of a pair is the product of its parts. F_0 has the one pair (1, ()). For a
        t-strongly stable ideal a pair is a generator u and q - 1 of the variables of its colon. For
        any other ideal it is the multidegree itself, with no variables, and may occur several times.
        """
        symbols = self._maps.basis(checks.integer(q, "the homological degree", 0))
        return [step_of(self._ideal.ring, u, variables) for u, variables in symbols]

    def _matrix(self, q: int) -> tuple[tuple[int, int], dict[tuple[int, int], Terms]]:
        ranks = dict(enumerate(self.ranks))
        shape, entries = (ranks.get(q - 1, 0), ranks.get(q, 0)), self._maps.differential(q)
        return shape, {at: {u: Fraction(c)} for at, (c, u) in entries.items()}

    def differential(self, q: SupportsIndex) -> Any:
        """Return the map from F_q to F_(q-1) as a sparse SymPy matrix, in the order of the bases.

        Column j is the image of ``basis(q)[j]``. In characteristic p, a coefficient is the
        residue that is least in size.
        """
        from tspread_m2.export import sympy_objects

        matrix = self._matrix(checks.integer(q, "the homological degree", 0))
        return sympy_objects.sparse_matrix(self._ideal.ring.to_sympy(), *matrix)

    def to_sage(self) -> dict[int, Any]:
        """The maps by their q, as sparse matrices over the Sage ring."""
        from tspread_m2.export import sage_objects

        R = self._ideal.ring.to_sage()
        return {
            q: sage_objects.sparse_matrix(R, *self._matrix(q)) for q in range(1, len(self.ranks))
        }

    def __eq__(self, other: object) -> bool:
        return self._ideal == other._ideal if isinstance(other, Resolution) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.ranks)

    def __repr__(self) -> str:
        return " <-- ".join(f"S^{int_to_text(rank)}" for rank in self.ranks) or "0"

    def _tex(self) -> str:
        modules = [f"S^{{{int_to_text(rank)}}}" for rank in self.ranks]
        if len(modules) > _MOST_TYPESET:
            modules[3:-2] = [r"\cdots"]
        return r" \leftarrow ".join(modules) or "0"
