"""Factorizations and partitions: Macaulay2's lists with a class of their own.

>>> factor(360).shown(lambda x: x.shown(str)), [p.items for p in partitions(3)]
('2^3*3^2*5', [(3,), (2, 1), (1, 1, 1)])
"""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from tspread_m2 import limits
from tspread_m2.algebra.contents import terms_of
from tspread_m2.algebra.elements import Element, element_of
from tspread_m2.combinatorics.monomials import exponents
from tspread_m2.macaulay2.values import Recipe
from tspread_m2.migrate.runtime.term_orders import in_order
from tspread_m2.migrate.runtime.values import Structure, Text, identity, is_integer, unsupported


@dataclass(frozen=True)
class Tagged(Structure):
    """A ``Partition``, or a ``Product`` whose items are each a ``Power`` of a base and an exponent."""

    name: str
    items: tuple[Any, ...]

    @property
    def kind(self) -> str:  # type: ignore[override]
        return self.name

    def recipe(self) -> Recipe:
        return Recipe("new", self.name, list(self.items))

    def identity(self) -> Hashable:
        return self.name, identity(self.items)

    def shown(self, text: Text) -> str:
        if self.name == "Power":
            base, e = self.items
            shown = text(base) if is_integer(base) else f"({text(base)})"
            return shown if e == 1 else f"{shown}^{e}"
        if self.name == "Product":
            return "*".join(map(text, self.items)) or "1"
        return self.name + text(list(self.items))

    def spelled(self, text: Text) -> str:
        if self.name == "Power":  # on its own M2 writes it otherwise than in a product
            return super().spelled(text)
        return self.shown(lambda x: x.shown(text) if isinstance(x, Tagged) else text(x))


def factor(x: Any) -> Tagged:
    """``factor``, of a positive integer or of a term, whose least variable comes first."""
    powers: list[tuple[Any, int]]
    if is_integer(x) and x > 0:
        from sympy import factorint

        limits.check(x.bit_length(), limits.MAX_FACTORED_BITS, "bits in a number to factor")
        powers = sorted((int(p), int(e)) for p, e in factorint(x).items())
    elif isinstance(x, Element) and len(terms_of(x)) == 1:
        ((u, c),) = terms_of(x).items()
        powers = [(x.ring.monomial(i), e) for i, e in exponents(u).items()]
        powers.sort(key=lambda power: in_order(power[0]))
        powers += [(element_of(x.ring, [((), c)]), 1)] * (c != 1)
    else:
        raise unsupported("factor", x, hint="expected a positive integer or a term")
    return Tagged("Product", tuple(Tagged("Power", power) for power in powers))


def partitions(n: Any, largest: Any = None) -> list[Tagged]:
    """``partitions``, lex-greatest first; with ``largest``, those with no greater part."""
    if not (is_integer(n) and (largest is None or is_integer(largest))):
        raise unsupported("partitions", n, largest)
    limits.check_degree(n)
    found = []
    waiting: list[tuple[tuple[int, ...], int, int]] = [((), n, n if largest is None else largest)]
    while waiting:
        parts, rest, most = waiting.pop()
        waiting += (((*parts, k), rest - k, k) for k in range(1, min(rest, most) + 1))
        if not rest:
            found.append(Tagged("Partition", parts))
            limits.check_listing(len(found), len(parts))
    return found
