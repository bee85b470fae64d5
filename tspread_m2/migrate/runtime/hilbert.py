"""Hilbert series, functions and polynomials, and the dimension and degree that they give."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass
from fractions import Fraction
from itertools import zip_longest
from typing import Any

from tspread_m2 import limits
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.contents import hilbert_series_of
from tspread_m2.algebra.elements import Element, element_of
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.combinatorics.integers import binomial_value
from tspread_m2.macaulay2.values import Recipe
from tspread_m2.migrate.runtime import polynomials
from tspread_m2.migrate.runtime.bases import in_multidegree
from tspread_m2.migrate.runtime.gradings import graded, require_standard
from tspread_m2.migrate.runtime.images import (
    DegreesRing,
    Fractions,
    Image,
    coefficients_in,
    in_degrees_ring,
)
from tspread_m2.migrate.runtime.other_rings import IdealIn, QuotientBy
from tspread_m2.migrate.runtime.resolutions import as_module, graded_table
from tspread_m2.migrate.runtime.structures import Free, Resolution, Subquotient
from tspread_m2.migrate.runtime.tallies import entries_of
from tspread_m2.migrate.runtime.values import Structure, Text, is_integer, unsupported
from tspread_m2.monomial.hilbert import HilbertSeries

_IN_I = Ring(["i"])


@dataclass(frozen=True)
class Series(Structure):
    """``numerator`` / (1 - T)^``power``, as Macaulay2's expression."""

    numerator: Image
    power: int
    origin: Recipe
    kind = "Divide"

    def recipe(self) -> Recipe:
        return self.origin

    def shown(self, text: Text) -> str:
        below = {0: "1", 1: "(1-T)"}.get(self.power, f"(1-T)^{self.power}")
        return f"({text(self.numerator)})/({below})"

    spelled = shown


@dataclass(frozen=True)
class HilbertPolynomial(Structure):
    """The sum of c P_i over its ``terms`` (i, c), for the Hilbert polynomial P_i of projective i-space."""

    terms: tuple[tuple[int, int], ...]
    kind = "ProjectiveHilbertPolynomial"

    def recipe(self) -> Recipe:
        return Recipe("new", self.kind, Recipe("made", "hashTable", list(self.terms)))

    def shown(self, text: Text) -> str:
        pieces = ({1: "", -1: "-"}.get(c, f"{text(c)}*") + f"P_{i}" for i, c in self.terms)
        return "+".join(pieces).replace("+-", "-") or "0"

    def identity(self) -> Hashable:
        return self

    def equals(self, other: Any) -> bool:
        return self == other if isinstance(other, HilbertPolynomial) else super().equals(other)

    def applied(self, argument: Any) -> Any:
        if not is_integer(argument):
            return super().applied(argument)
        return sum(c * binomial_value(argument + i, i) for i, c in self.terms)


def _coefficients(operation: str, value: Any, counts: Counter[int]) -> list[int]:
    if min(counts, default=0) < 0:
        raise unsupported(operation, value, hint="it has a negative degree")
    top = max((d for d, c in counts.items() if c), default=-1)
    limits.check_degree(top)
    return [counts[d] for d in range(top + 1)]


def _difference(J: Ideal, I: Ideal) -> HilbertSeries:
    """The series of I/J, for J inside I."""
    tops = (hilbert_series_of(K.ring / K).numerator for K in (J, I))
    found = Counter(dict(enumerate(a - b for a, b in zip_longest(*tops, fillvalue=0))))
    return HilbertSeries(_coefficients("a series", I, found), I.ring.n)


def _series(operation: str, *given: Any) -> HilbertSeries:
    """Of a ring, an ideal or a module, or of a number of variables and a Betti table."""
    require_standard(operation, given[-1])
    match given:
        case (int(n), BettiTable() as table) if n >= 0:
            counts: Counter[int] = Counter()
            for (i, j), b in table.items():
                counts[j] += -b if i % 2 else b
            return HilbertSeries(_coefficients(operation, table, counts), n)
        case (Free(Ring() as S, degrees) as F,):
            return HilbertSeries(_coefficients(operation, F, Counter(degrees)), S.n)
        case (IdealIn(Quotient()) as J,) | (QuotientBy(IdealIn(Quotient()) as J),):
            return _series(operation, J.preimage)
        case (Subquotient(I, J),):
            return _difference(J, I + J)
        case (value,):
            M = as_module(operation, value, rings=True)
            pair = (M.ideal, M.ring.ideal(1)) if M.is_quotient else (M.ring.ideal(), M.ideal)
            return _difference(*pair)
    raise unsupported(operation, *given)


def poincare(value: Any) -> Image:
    """``poincare``: the numerator of the Hilbert series over (1 - T)^n."""
    if S := graded(value):
        is_resolved = isinstance(value, Resolution)
        B = value.table if is_resolved else graded_table(as_module("poincare", value, rings=True))
        T = DegreesRing(heft=S.heft)
        terms = (
            (tuple(r for r, e in enumerate(d, 1) for _ in range(e)), Fraction((-1) ** i * b))
            for (i, d, _), b in entries_of(B)
        )
        return Image(T, element_of(T.ring, terms))
    of_tables = isinstance(value, BettiTable)
    table = value.table if isinstance(value, Resolution) else value
    given = (0, table) if isinstance(table, BettiTable) else (value,)
    return in_degrees_ring(list(_series("poincare", *given).numerator), of_tables=of_tables)


def hilbert_series(*given: Any, reduce: Any = False, order: Any = None) -> Series | Image:
    """``hilbertSeries``; with an ``order``, the polynomial of its terms below that degree."""
    found, of_tables = _series("hilbertSeries", *given), len(given) == 2
    if order is None and isinstance(reduce, bool):
        top = in_degrees_ring(list(found.numerator), of_tables=of_tables)
        origin = Recipe("made", "hilbertSeries", given if of_tables else given[0])
        series = Series(top, found.n, origin)
        return reduce_hilbert(series) if reduce else series
    if not is_integer(order) or of_tables:
        raise unsupported("hilbertSeries", *given, hint="expected an integer as its Order")
    limits.check_degree(order)
    return in_degrees_ring([found.coefficient(d) for d in range(order)])


def reduce_hilbert(series: Any) -> Series:
    """``reduceHilbert``: in lowest terms."""
    if isinstance(series, Series):
        found = HilbertSeries(coefficients_in(series.numerator), series.power)
        if found.dimension >= 0 or not found.numerator:
            top = Image(series.numerator.ring, in_degrees_ring(found.reduced).value)
            return Series(top, max(found.dimension, 0), Recipe("made", "reduceHilbert", series))
    raise unsupported("reduceHilbert", series)


def numerator(value: Any) -> Any:
    """``numerator``, of a number, a Hilbert series or a quotient of polynomials."""
    if isinstance(value, Series | Fraction):
        return value.numerator
    if isinstance(value, Image) and isinstance(value.ring, Fractions):
        return value.value
    raise unsupported("numerator", value)


def denominator(value: Any) -> Any:
    """``denominator``, of a number or a quotient of polynomials."""
    if isinstance(value, Fraction):
        return value.denominator
    if isinstance(value, Image) and isinstance(value.ring, Fractions):
        return value.value**0
    raise unsupported("denominator", value)


def hilbert_function(d: Any, value: Any) -> int:
    """``hilbertFunction``. That of an ideal is that of S/I."""
    if graded(value):
        return len(in_multidegree(d, as_module("hilbertFunction", value, rings=True)))
    degree = d[0] if isinstance(d, list) and len(d) == 1 else d
    if not is_integer(degree):
        raise unsupported("hilbertFunction", d, value)
    return _series("hilbertFunction", value).coefficient(degree)


def hilbert_polynomial(*given: Any, projective: Any = True) -> HilbertPolynomial | Element:
    """``hilbertPolynomial``: in terms of projective spaces, or else in QQ[i]."""
    if not isinstance(projective, bool) or (len(given) == 2 and not projective):
        raise unsupported("hilbertPolynomial", *given, projective)
    found = _series("hilbertPolynomial", *given)
    if projective:
        return HilbertPolynomial(tuple(sorted(found.projective_terms.items())))
    f = found.polynomial
    terms = (((1,) * j, Fraction(c, f.denominator)) for j, c in enumerate(f.numerator))
    return element_of(_IN_I, terms)


def degree(*given: Any) -> Any:
    """``degree``: a list of one integer for a polynomial, and otherwise an integer."""
    match given:
        case (Element() | Image() as f,):
            return polynomials.total_degree(f)
        case (Element() | Image() as x, f):
            return polynomials.degree_in(x, f)
        case (HilbertPolynomial(terms),):
            return terms[-1][1] if terms else 0
        case (BettiTable() as table,):
            return _series("degree", 0, table).multiplicity
        case (value,):
            return _series("degree", value).multiplicity
    raise unsupported("degree", *given)


def table_codimension(table: BettiTable) -> int:
    found = _series("codim", 0, table)
    if not found.numerator:
        raise unsupported("codim", table, hint="its Hilbert series is zero")
    return -found.dimension
