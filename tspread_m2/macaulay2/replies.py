"""Macaulay2's replies as Python values.

A reply is one line of JSON, ``[value, rings]``, and then the bytes of its strings, end to end in
the order in which they occur. Integers, booleans and null stand for themselves; any other value
is a list ``[tag, ...]``. Rings are numbered: first those of the request, then those in ``rings``.
"""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import inf
from typing import Any

from tspread_m2 import limits
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.elements import Monomial, Polynomial, element_of
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError, LimitError, Macaulay2Error
from tspread_m2.text import text_to_int


@dataclass(frozen=True)
class Opaque:
    """A Macaulay2 value that has no counterpart here: the name of its type, and its text."""

    type: str
    text: str

    def __str__(self) -> str:
        return self.text


def _hashable(key: Any) -> Any:
    return tuple(map(_hashable, key)) if isinstance(key, list | tuple) else key


class _Reader:
    def __init__(self, texts: bytes) -> None:
        self.texts, self.at = texts, 0
        self.rings: list[Ring] = []

    def text(self, length: int) -> str:
        if not 0 <= length <= len(self.texts) - self.at:
            raise ValueError("a string is cut short")
        self.at += length
        return self.texts[self.at - length : self.at].decode("utf-8", "surrogateescape")

    def element(self, S: Ring, data: list[Any]) -> Monomial | Polynomial:
        """Either 0-based positions, or "terms" and lists [numerator, denominator, i, e, i, e, ...]."""
        if data[:1] != ["terms"]:
            return Monomial(S, tuple([i + 1 for i in data]))
        terms = []
        for top, bottom, *powers in data[1:]:
            if min(powers, default=0) < 0:
                raise ValueError("a negative exponent")
            limits.check_degree(sum(powers[1::2]))
            indices = [
                i + 1 for i, e in zip(powers[::2], powers[1::2], strict=True) for _ in range(e)
            ]
            terms.append((Monomial(S, indices).indices, Fraction(top, bottom)))
        return element_of(S, terms)

    def value(self, data: Any) -> Any:
        if data is None or isinstance(data, int):
            return data
        match data:
            case ["element", int(ring), list(terms)]:
                return self.element(self.rings[ring], terms)
            case ["list", *items]:
                return [self.value(item) for item in items]
            case ["sequence", *items]:
                return tuple([self.value(item) for item in items])
            case ["text", int(length)]:
                return self.text(length)
            case ["rational", int(top), int(bottom)]:
                return Fraction(top, bottom)
            case ["real", text]:
                return float(self.value(text).replace("p53", ""))
            case ["infinity", bool(positive)]:
                return inf if positive else -inf
            case ["ring", int(ring)]:
                return self.rings[ring]
            case ["ideal", int(ring), *generators]:
                S = self.rings[ring]
                return S.ideal([self.element(S, terms) for terms in generators])
            case ["betti", *entries]:
                table: dict[tuple[int, int], int] = {}
                for i, j, number in entries:
                    table[i, j] = table.get((i, j), 0) + number
                return BettiTable(table)
            case ["table", *pairs]:
                return {_hashable(self.value(key)): self.value(item) for key, item in pairs}
            case ["other", kind, text]:
                return Opaque(self.value(kind), self.value(text))
        raise ValueError("an unknown tag")


def read(reply: bytes, rings: Sequence[Ring] = ()) -> Any:
    """The value in a reply; ``rings`` are those that the request sent."""
    line, _, texts = reply.partition(b"\n")
    try:
        data, described = json.loads(line, parse_int=text_to_int)
        reader = _Reader(texts)
        reader.rings += rings
        for characteristic, names in described:  # x_(1,2) is called x_1_2 here
            reader.rings.append(
                Ring(re.sub("[()]", "", names).replace(",", "_").split(), characteristic)
            )
        value = reader.value(data)
        if reader.at != len(texts):
            raise ValueError("bytes are left over")
    except LimitError:
        raise
    except InputError as error:
        raise Macaulay2Error(f"Macaulay2's answer has no counterpart in Python: {error}") from None
    except (
        ValueError,
        TypeError,
        LookupError,
        AttributeError,
        ArithmeticError,
        RecursionError,
    ) as error:
        raise Macaulay2Error(f"Macaulay2's answer could not be read: {error}") from None
    return value
