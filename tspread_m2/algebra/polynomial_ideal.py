"""An ideal with a generator of several terms. SymPy computes its Gröbner basis, on demand."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from tspread_m2.algebra import seam
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.elements import Monomial, Polynomial, element_of
from tspread_m2.algebra.representations.base import Representation
from tspread_m2.algebra.representations.generating_sets import AsListed
from tspread_m2.combinatorics.monomials import minimalize
from tspread_m2.combinatorics.sets import Listed, in_order

if TYPE_CHECKING:
    from tspread_m2.algebra.ring import Ring


class PolynomialIdeal:
    def __init__(self, ring: Ring, generators: tuple[Monomial | Polynomial, ...]) -> None:
        self.ring, self.generators = ring, generators

    @cached_property
    def basis(self) -> frozenset[Monomial | Polynomial]:
        """The reduced Gröbner basis in GRevLex, which determines the ideal."""
        from tspread_m2.export.sympy_objects import reduced_basis

        basis = reduced_basis([f._terms for f in self.generators], self.ring.characteristic)
        return frozenset(element_of(self.ring, terms.items()) for terms in basis)

    @cached_property
    def initial(self) -> Representation:
        return AsListed(Listed(in_order({next(iter(f._terms)) for f in self.basis})))

    @cached_property
    def monomial(self) -> Representation | None:
        """The ideal as a monomial ideal, if it is one in disguise.

        Its minimal generators would be the minimal terms, and no fewer polynomials generate it.
        """
        if len(minimalize(u for f in self.generators for u in f._terms)) > len(self.generators):
            return None
        return self.initial if all(isinstance(f, Monomial) for f in self.basis) else None

    @cached_property
    def homogeneous(self) -> tuple[Monomial | Polynomial, ...] | None:
        """Homogeneous generators, if the ideal has any."""

        def graded(generators: tuple[Monomial | Polynomial, ...]) -> bool:
            return all(len(set(map(len, f._terms))) == 1 for f in generators)

        if graded(self.generators):
            return self.generators
        return tuple(self.basis) if graded(tuple(self.basis)) else None

    @cached_property
    def betti(self) -> dict[tuple[int, int], int]:
        """The nonzero Betti numbers of a homogeneous one, in order, from a resolution in Macaulay2."""
        table: Mapping[tuple[int, int], int] = seam.above.ask_macaulay2(
            "minimalBettiNumbersIdeal", self.ring.ideal(self.generators)
        )
        return dict(BettiTable(table))

    def equals(self, other: PolynomialIdeal) -> bool:
        return self.generators == other.generators or self.basis == other.basis
