"""What an ideal holds, made from the generators that a user gives."""

from __future__ import annotations

from collections.abc import Iterator
from numbers import Number
from typing import TYPE_CHECKING, Any

from tspread_m2.algebra import checks, seam
from tspread_m2.algebra.elements import (
    Element,
    Monomial,
    Polynomial,
    as_element,
    is_element,
    same_ring,
)
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.polynomial_ideal import PolynomialIdeal
from tspread_m2.algebra.representations.base import Representation
from tspread_m2.algebra.representations.generating_sets import AsListed
from tspread_m2.combinatorics.sets import Listed

if TYPE_CHECKING:
    from tspread_m2.algebra.ring import Ring


def generated_by(ring: Ring, source: object) -> Representation | PolynomialIdeal:
    """Return the ideal of one generator, or of an iterable of them."""
    if isinstance(source, MonomialSet) and source:
        same_ring(ring, source.ring)
        return source._held
    many = checks.is_collection(source)
    given = checks.items(source, "generators", ordered=False) if many else [source]
    # All the texts are read together, so that they agree on what their variables are called.
    readings = seam.above.read_generators(ring, [g for g in given if isinstance(g, str)])
    if len(given) == len(readings) == 1 and not isinstance(readings[0], list):
        whole: Representation | PolynomialIdeal = readings[0]._data  # it may be too large to list
        return whole
    elements = _elements(ring, given, iter(readings))
    if all(isinstance(f, Monomial) or len(f._terms) <= 1 for f in elements):
        return AsListed(Listed(tuple(u for f in elements for u in f._terms)))
    return PolynomialIdeal(ring, tuple(f for f in elements if f))


def _elements(
    ring: Ring, generators: list[object], readings: Iterator[Any]
) -> list[Monomial | Polynomial]:
    """``readings`` has what each text among the generators stands for: a list, or an ideal."""
    elements: list[Monomial | Polynomial] = []
    for g in generators:
        if isinstance(g, str):
            reading = next(readings)
            elements += reading if isinstance(reading, list) else reading._listed()
        # Any other number is more likely a misplaced position than a unit.
        elif isinstance(g, Element) or (
            is_element(g) and (g in (0, 1) or not isinstance(g, Number))
        ):
            elements.append(as_element(ring, g))
        else:
            raise checks.expected("a monomial, a polynomial, text, 0 or 1 for a generator", g)
    return elements
