"""What the other layers may ask of a value beyond its public methods."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, SupportsIndex

from tspread_m2.algebra.elements import Element, Monomial, Polynomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.polynomial_ideal import PolynomialIdeal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.representations.base import Representation
from tspread_m2.algebra.ring import Ring
from tspread_m2.algebra.value import Value
from tspread_m2.export.plain import Terms
from tspread_m2.monomial.betti import Goal
from tspread_m2.monomial.hilbert import HilbertSeries

if TYPE_CHECKING:
    from concurrent.futures import Executor


def terms_of(f: Element) -> Terms:
    """The nonzero coefficients by index tuple, greatest first in GRevLex."""
    return f._terms


def members_of(monomials: MonomialSet) -> list[Monomial]:
    """All the members, or a ``LimitError`` if they are too many to hold."""
    return monomials._listed()


def generators_of(I: Ideal) -> list[Monomial | Polynomial]:
    """All the generators as given, or a ``LimitError`` if they are too many to hold."""
    return I._listed()


def representation_of(value: Ideal | MonomialSet) -> Representation:
    """A monomial ideal, or the ideal of a set, on plain data. Any other ideal is refused."""
    return value._held if isinstance(value, MonomialSet) else value._monomial


def initial_of(I: Ideal) -> Representation:
    """The initial ideal in GRevLex, on plain data."""
    return I._initial


def is_given_by_terms(I: Ideal) -> bool:
    """Whether no generator has several terms."""
    return not isinstance(I._data, PolynomialIdeal)


def is_monomial(I: Ideal) -> bool:
    """Whether monomials generate it. That may take a Gröbner basis."""
    return I._if_monomial is not None


def adopt_basis(I: Ideal, basis: Sequence[Monomial | Polynomial]) -> None:
    """Give an ideal its reduced, monic Gröbner basis in GRevLex, so that SymPy need not find it."""
    if isinstance(I._data, PolynomialIdeal):
        I._data.basis = frozenset(basis)


def is_homogeneous(I: Ideal) -> bool:
    """Whether homogeneous polynomials generate it."""
    return not isinstance(I._data, PolynomialIdeal) or I._data.homogeneous is not None


def least_degree_of(I: Ideal) -> int:
    """The least degree of a generator of a graded ideal, or 0 if it has none. Others are refused."""
    I._check_graded()
    if isinstance(I._data, PolynomialIdeal):
        return min(len(u) for f in I._data.homogeneous or () for u in f._terms)
    return I._data.least_degree


def is_regular_in(I: Ideal, d: int, executor: Executor | None) -> bool:
    """Whether the regularity of a graded ideal is at most d. That may be quicker than finding it."""
    return I._largest(Goal("regularity", d), executor) <= d


def hilbert_series_of(Q: Quotient) -> HilbertSeries:
    """The Hilbert series as numbers."""
    return Q._series()


def tex_of(value: Value) -> str:
    """LaTeX for mathematics mode, abbreviated as in Jupyter."""
    return value._tex()


def sympy_ring(symbols: Sequence[Any], characteristic: SupportsIndex) -> Ring:
    """A ring whose ``to_sympy()`` gives these symbols back."""
    S = Ring([x.name for x in symbols], characteristic)
    S._symbols, S._keeps_symbols = tuple(symbols), True
    return S


def sage_ring(R: Any) -> Ring:
    """A ring whose ``to_sage()`` gives this one back."""
    S = Ring(R.variable_names(), R.characteristic())
    S._sage = R
    return S
