"""Invariants of a monomial ideal as functions, which the Macaulay2 package has too."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import is_regular_in, least_degree_of, representation_of
from tspread_m2.algebra.ideal import Ideal, ideal_of
from tspread_m2.algebra.quotient import Quotient

if TYPE_CHECKING:
    from concurrent.futures import Executor


def _monomial(I: Ideal) -> Ideal:
    """The ideal as a monomial one. Unlike the methods, these functions refuse all others."""
    return ideal_of(checks.instance(I, Ideal, "an ideal").ring, representation_of(I))


def ideal_height(I: Ideal) -> int | float:
    """Return the height of a monomial ideal; infinity for the unit ideal.

    >>> ideal_height(Ring(4).ideal("x1x3, x1x4, x2x4"))
    2
    """
    return _monomial(I).height()


def ideal_regularity(I: Ideal, *, executor: Executor | None = None) -> int | float:
    """Return the regularity of a monomial ideal I, not of S/I; minus infinity for the zero ideal.

    >>> ideal_regularity(Ring(4).ideal("x1x2, x3x4"))
    3
    """
    return _monomial(I).regularity(executor=executor)


def quotient_projective_dimension(I: Ideal, *, executor: Executor | None = None) -> int | float:
    """Return the projective dimension of S/I for a monomial ideal; minus infinity if S/I is zero.

    >>> quotient_projective_dimension(Ring(4).ideal("x1x3, x1x4, x2x4"))
    2
    """
    return Quotient(_monomial(I)).projective_dimension(executor=executor)


def quotient_depth(I: Ideal, *, executor: Executor | None = None) -> int | float:
    """Return the depth of S/I for a monomial ideal, by Auslander-Buchsbaum; infinity if S/I is zero.

    >>> quotient_depth(Ring(5).ideal("x1x3, x1x4, x2x4"))
    3
    """
    return Quotient(_monomial(I)).depth(executor=executor)


def is_cohen_macaulay(I: Ideal, *, executor: Executor | None = None) -> bool:
    """Tell whether S/I is Cohen-Macaulay, for a monomial ideal. The zero module is.

    >>> is_cohen_macaulay(Ring(4).ideal("x1x3, x1x4, x2x4"))
    True
    """
    return Quotient(_monomial(I)).is_cohen_macaulay(executor=executor)


def has_linear_resolution(I: Ideal, *, executor: Executor | None = None) -> bool:
    """Tell whether the Betti table of a monomial ideal has at most one row.

    The test stops at the first Betti number in another row.

    >>> has_linear_resolution(Ring(4).ideal("x1x2, x3x4"))
    False
    """
    J = _monomial(I)
    return is_regular_in(J, least_degree_of(J), executor)
