"""Sage's rings and polynomials. Imports the classes' own modules: the wheels have no sage.all."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from importlib import import_module
from typing import Any

from tspread_m2.export.extras import needs

with needs("sage", "SageMath"):
    # Sage's modules import each other in cycles that only resolve from one of its entry points.
    for _entry in ("sage.all__sagemath_singular", "sage.all"):
        with suppress(ModuleNotFoundError):
            import_module(_entry)
            break
    from sage.rings.finite_rings.finite_field_constructor import GF
    from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
    from sage.rings.rational_field import QQ


def ring(names: Sequence[str], characteristic: int) -> Any:
    return PolynomialRing(GF(characteristic) if characteristic else QQ, len(names), list(names))


def polynomial(parent: Any, terms: Mapping[tuple[int, ...], Fraction]) -> Any:
    total = parent.zero()
    for u, c in terms.items():
        term = parent(c.numerator) * ~parent.base_ring()(c.denominator)
        for i in u:
            term *= parent.gen(i - 1)
        total += term
    return total
