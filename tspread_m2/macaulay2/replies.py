"""Macaulay2's replies as Python values.

A reply is one line of JSON, ``[value, rings]``, and then the bytes of its strings, end to end in
the order in which they occur. Integers, booleans and null stand for themselves; any other value
is a list ``[tag, ...]``. Rings are numbered: first those of the request, then those in ``rings``.
A value that M2 keeps for us comes with the number of its handle.
"""

import json
import re
from collections.abc import Sequence
from fractions import Fraction
from math import inf
from typing import Any

from tspread_m2 import limits
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.elements import Monomial, Polynomial, element_of
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError, LimitError, Macaulay2Error, Macaulay2Failure
from tspread_m2.macaulay2.handles import Handles
from tspread_m2.macaulay2.objects import M2Object, Owner, adopt
from tspread_m2.macaulay2.values import Array, HomeRing, Table, generated
from tspread_m2.text import text_to_int

Opaque = M2Object
"""The name under which stored pickles know it."""


class _Reader:
    def __init__(self, texts: bytes, session: Owner, handles: Handles) -> None:
        self.texts, self.at = texts, 0
        self.session, self.handles = session, handles
        self.rings: list[Ring] = []

    def ring(
        self, number: int, serial: int, p: int, names: str, structure: str, is_graded: bool
    ) -> Ring:
        """The Python ring that M2's already has, or else a new one. x_(1,2) is called x_1_2."""
        handle, S = self.handles.adopt(number), self.handles.rings.get(serial)
        if S is None:
            variables = re.sub("[()]", "", names).replace(",", "_").split()
            S = HomeRing(variables, p, structure, is_graded)
            self.handles.pair(S, handle)
            self.handles.rings[serial] = S
        return S

    def paired(self, value: object, number: int | None) -> object:
        if number is not None:
            self.handles.pair(value, self.handles.adopt(number))
        return value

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
            case ["ideal", int(ring), bool(is_monomial), int() | None as number, *generators]:
                S = self.rings[ring]
                given = [self.element(S, terms) for terms in generators]
                return self.paired(generated(S, given, is_monomial_class=is_monomial), number)
            case ["betti", int() | None as number, *entries]:
                table: dict[tuple[int, int], int] = {}
                for i, j, b in entries:
                    table[i, j] = table.get((i, j), 0) + b
                return self.paired(BettiTable(table), number)
            case ["array", *items]:
                return Array([self.value(item) for item in items])
            case ["table", bool(is_tally), *pairs]:
                found = [(self.value(key), self.value(item)) for key, item in pairs]
                return Table(found, is_tally=is_tally)
            case ["function", int(number)]:
                return self.handles.functions[number]
            case ["object", int(number), int(code), kind, text]:
                handle = self.handles.adopt(number)
                return adopt(self.session, handle, code, self.value(kind), self.value(text))
        raise ValueError("an unknown tag")


def read(reply: bytes, session: Owner, handles: Handles, rings: Sequence[Ring] = ()) -> Any:
    """The value in a reply; ``rings`` are those that the request sent."""
    line, _, texts = reply.partition(b"\n")
    try:
        data, described = json.loads(line, parse_int=text_to_int)
        reader = _Reader(texts, session, handles)
        reader.rings = [*rings, *(reader.ring(*description) for description in described)]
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
        raise Macaulay2Failure(f"Macaulay2's answer could not be read: {error}") from None
    return value
