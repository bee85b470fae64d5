"""Sage's rings and polynomials. Imports the classes' own modules: the wheels have no sage.all."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from importlib import import_module
from typing import Any

from tspread_m2.export.extras import needs
from tspread_m2.export.plain import Terms

with needs("sage", "SageMath"):
    # Sage's modules import each other in cycles that only resolve from one of its entry points.
    for _entry in ("sage.all__sagemath_singular", "sage.all"):
        with suppress(ModuleNotFoundError):
            _globals = import_module(_entry)
            break
    from sage.matrix.constructor import matrix
    from sage.rings.finite_rings.finite_field_constructor import GF
    from sage.rings.ideal import Ideal_generic as Ideal
    from sage.rings.infinity import InfinityRing
    from sage.rings.integer import Integer
    from sage.rings.integer_ring import ZZ
    from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
    from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative
    from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
    from sage.rings.rational_field import QQ
    from sage.structure.element import Element
    from sage.structure.parent import Parent

__all__ = ["Element", "Ideal", "InfinityRing", "Integer", "Parent"]


def objection(R: Any) -> str | None:
    """What keeps it from being K[x_1, ..., x_n] for a prime field K, with variables of degree 1."""
    polynomial = isinstance(R, MPolynomialRing_base | PolynomialRing_commutative) and R.ngens()
    # A Boolean ring passes for a polynomial ring.
    if not polynomial or any(x * x == x for x in R.gens()):
        return "a polynomial ring over QQ or GF(p), got"
    K = R.base_ring()
    if K is not QQ and not (K.is_finite() and K.is_field() and K.order() == K.characteristic()):
        return "coefficients in QQ or GF(p), got"
    if isinstance(R, MPolynomialRing_base) and not R.term_order().is_global():
        return f"a global order, got the order {R.term_order().name()} on"
    if any(x.degree() != 1 for x in R.gens()):
        degrees = tuple(x.degree() for x in R.gens())
        return f"the standard grading, got variables of the degrees {degrees} in"
    return None


def defining_ideal(R: Any) -> Any:
    """The ideal that a quotient of a polynomial ring is taken by; None for anything else."""
    if isinstance(R, Parent) and hasattr(R, "defining_ideal") and not objection(R.cover_ring()):
        return R.defining_ideal()
    return None


def own_function(name: str) -> Any:
    """What has this name at Sage's prompt, or None."""
    return getattr(_globals, name, None)


def number(x: int | Fraction | float) -> Any:
    """An integer, a fraction or an infinity as Sage's."""
    if isinstance(x, float):
        return InfinityRing(x)
    return Integer(x) if isinstance(x, int) else QQ((x.numerator, x.denominator))


def series_variable() -> Any:
    return PolynomialRing(ZZ, "t").gen()


def ring(names: Sequence[str], characteristic: int) -> Any:
    return PolynomialRing(GF(characteristic) if characteristic else QQ, len(names), list(names))


def polynomial(parent: Any, terms: Terms) -> Any:
    total = parent.zero()
    for u, c in terms.items():
        term = parent(c.numerator) * ~parent.base_ring()(c.denominator)
        for i in u:
            term *= parent.gen(i - 1)
        total += term
    return total


def sparse_matrix(
    parent: Any, shape: tuple[int, int], entries: Mapping[tuple[int, int], Terms]
) -> Any:
    elements = {at: polynomial(parent, terms) for at, terms in entries.items()}
    return matrix(parent, *shape, elements, sparse=True)
