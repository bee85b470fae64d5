"""Generating functions in the caller's variables: Sage's if they are Sage's, or else SymPy's."""

from collections.abc import Iterable
from numbers import Rational
from typing import Any

from tspread_m2.errors import InputError
from tspread_m2.export.extras import is_sage
from tspread_m2.export.plain import Betti


def _in_sage(x: object) -> bool:
    return is_sage(x) and not isinstance(x, Rational)


def _variable(x: Any, name: str) -> Any:
    import sympy

    return sympy.Symbol(name) if x is None else x


def _sum(terms: Iterable[Any], *variables: Any) -> Any:
    if theirs := [x for x in variables if _in_sage(x)]:
        return sum(terms, theirs[0].parent().zero())
    import sympy

    return sympy.Add(*terms)


def poincare_polynomial(table: Betti, s: Any, t: Any) -> Any:
    if (s is None and _in_sage(t)) or (t is None and _in_sage(s)):
        raise InputError("expected both s and t, since one of them is Sage's, got only one")
    s, t = _variable(s, "s"), _variable(t, "t")
    return _sum((value * s**i * t**j for (i, j), value in table.items()), s, t)


def polynomial(numerator: Iterable[int], denominator: int, t: Any) -> Any:
    """The polynomial with these coefficients from degree 0 on, over a number."""
    t = _variable(t, "t")
    found = _sum((c * t**j for j, c in enumerate(numerator)), t)
    return found / denominator


def over_one_minus(numerator: Iterable[tuple[int, int]], d: int, t: Any) -> Any:
    """The sum of c t^j, for the pairs (j, c), over (1 - t)^d."""
    t = _variable(t, "t")
    return _sum((c * t**j for j, c in numerator), t) / (1 - t) ** d
