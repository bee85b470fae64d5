"""An ideal as a value: its generators, its comparisons and its display."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from tspread_m2.algebra import checks, seam
from tspread_m2.algebra.elements import (
    Monomial,
    Polynomial,
    as_element,
    same_ring,
)
from tspread_m2.algebra.generators import generated_by
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.polynomial_ideal import PolynomialIdeal
from tspread_m2.algebra.representations.base import Representation
from tspread_m2.algebra.representations.duals import AsDual
from tspread_m2.algebra.value import Value
from tspread_m2.export import latex
from tspread_m2.export.extras import is_sage

if TYPE_CHECKING:
    from tspread_m2.algebra.ring import Ring


class IdealValue(Value):
    """The part of ``Ideal`` that makes no other ideal."""

    __slots__ = ("__weakref__", "_data", "_ring")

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
        return IdealValue(self._ring, self._listed() + elements) == self

    def __contains__(self, f: object) -> bool:
        element = self._ring.polynomial(f) if isinstance(f, str) else as_element(self._ring, f)
        if isinstance(self._data, PolynomialIdeal):
            return self._absorbs([element])
        return all(map(self._data.contains, element._terms))

    def __le__(self, other: IdealValue) -> bool:
        if not isinstance(other, IdealValue):
            return NotImplemented
        same_ring(self._ring, other._ring)
        theirs = other._if_monomial
        if theirs is None:
            return other._absorbs(self._listed())
        if isinstance(self._data, Representation):
            return self._data.is_within(theirs)
        return all(theirs.contains(u) for f in self._data.generators for u in f._terms)

    def __lt__(self, other: IdealValue) -> bool:
        if not isinstance(other, IdealValue):
            return NotImplemented
        return self <= other and self != other

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, IdealValue):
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
    def _primal(self) -> IdealValue | None:
        """The ideal that it is the Alexander dual of, if its own generators are beyond reach."""
        if isinstance(self._data, AsDual) and not self._data.has_generators:
            return IdealValue(self._ring, self._data.primal)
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


def _held(ring: Ring, source: object) -> Representation | PolynomialIdeal:
    """An ideal from another, from one generator, or from an iterable of them."""
    if isinstance(source, Representation):
        return source
    if is_sage(source) and hasattr(source, "gens_reduced"):
        source = seam.above.from_sage(source)
    if not isinstance(source, IdealValue):
        return generated_by(ring, source)
    same_ring(ring, source._ring)
    if isinstance(source._data, Representation):
        return source._data
    return PolynomialIdeal(ring, source._data.generators)
