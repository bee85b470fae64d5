"""Typed text that stands for an ideal and is more than a list of generators."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError, warn
from tspread_m2.notation import letters
from tspread_m2.notation.arithmetic import ROUND_EXPONENT
from tspread_m2.notation.evaluation import evaluate
from tspread_m2.notation.lexer import tokens_of
from tspread_m2.notation.parser import Parser
from tspread_m2.notation.spelling import near
from tspread_m2.notation.statements import Chain, statements
from tspread_m2.notation.terms import (
    Definition,
    Names,
    StatedRing,
    Term,
    variables_needed,
    words_in,
)
from tspread_m2.notation.tokens import NotationError, Token
from tspread_m2.notation.values import Context, expected, is_set
from tspread_m2.notation.variables import infer, padded, resolve, vocabulary_of


@contextmanager
def pointing_into(text: str) -> Iterator[None]:
    """Say where in the text an error of the notation is."""
    try:
        yield
    except NotationError as error:
        raise InputError(f"{near(text, error.offset)}: {error}") from None


def _statements(tokens: list[Token]) -> list[Chain]:
    """A comma goes on with a list of generators, unless a new definition follows it."""
    found: list[Chain] = []
    for chain in statements(tokens):
        if isinstance(chain, str):
            if chain.strip() != ".":
                raise NotationError(f"expected an ideal, got the words {chain.strip()[:40]!r}")
        elif chain.follows_an_arrow:
            raise NotationError("expected an ideal, got an arrow", chain.tokens[0].start)
        elif found and chain.joint == "," and not chain.relations:
            found[-1].sides[-1] += [
                chain.sides[0][0]._replace(kind="sign", text=","),
                *chain.sides[0],
            ]
        else:
            found.append(chain)
    return found


class Expression:
    """Statements, parted by semicolons or lines. Each defines a name, states a ring or is an ideal.

    The text stands for the sum of those ideals, or for the last definition if there is none.
    """

    def __init__(self, ring: Ring | None) -> None:
        self.names = Names(ring=StatedRing(repr(ring), ring.names) if ring else None)
        self.stated: StatedRing | None = None
        self.terms: list[Term] = []
        self._last_definition: list[Term] = []
        self._text = ""

    def read(self, text: str) -> None:
        self._text = text
        with pointing_into(text):
            for chain in _statements(tokens_of(text, typed=True, stems=self.names.stems)):
                self._statement(chain)

    def _statement(self, chain: Chain) -> None:
        name = None
        if chain.relations:
            name = letters.name_of_side(Parser(chain.sides[0], Names(self.names.definitions)))
            wrong = [x for i, x in enumerate(chain.relations) if i or x.text not in ("=", ":=")]
            if wrong or not name:
                sign = (wrong or chain.relations)[0]
                if sign.text == "⊆":
                    message = "expected a polynomial ring over a field after the ideal"
                    raise NotationError(message, sign.end)
                raise NotationError(f"expected an ideal, got a claim with {sign.text}", sign.start)
        parser = Parser(chain.sides[-1], self.names, self._text)
        G = letters.graph(parser.inner(parser.tokens)) if name in ("G", "H") else None
        items = [G] if G else parser.items()
        if not items:
            raise NotationError("expected a value after =", chain.relations[0].end)
        term = items[0] if len(items) == 1 else Term("ideal", *items, offset=items[0].offset)
        for part in term.walk(into_names=False):
            if part.operation == "ring" and part.data:
                self._state(part.data, part.offset)
        if name:
            self.names.definitions[name] = Definition(name, term)
        if term.meaning.operation == "ring":
            return
        if name:
            self._last_definition = [term]
        else:
            self.terms.append(term)

    def _state(self, ring: StatedRing, offset: int) -> None:
        if ring.families or ring.is_local:
            raise NotationError("expected a polynomial ring with all its variables given", offset)
        if self.stated not in (None, ring):
            raise NotationError(f"expected one ring, got {ring.text} as well", offset)
        self.stated = self.names.ring = ring

    @property
    def result(self) -> list[Term]:
        if not (self.terms or self._last_definition):
            raise InputError("expected an ideal, got only a ring")
        return self.terms or self._last_definition

    def smallest_names(self, *, has_size: bool) -> tuple[list[str], bool]:
        """The variables of the smallest ring that fits, and whether their order is certain."""
        words, needed = words_in(*self.result), variables_needed(*self.result)
        if not (words or needed or has_size):
            raise InputError(
                "expected a ring: give -n, or write the ring, as in '... in QQ[x,y,z]'"
            )
        names, is_ordered = infer(words, starred=False)
        return padded(names, max(needed, len(names))), is_ordered

    def value(self, ring: Ring, *, rename: bool) -> Ideal | Quotient:
        positions = resolve(vocabulary_of(ring), words_in(*self.result), rename=rename)
        context = Context(ring, positions)
        with pointing_into(self._text):
            found: list[Any] = [evaluate(term, context) for term in self.result]
        if ROUND_EXPONENT in context.asked:
            warn("reading I^(k) as the symbolic power; write I^k for the ordinary one")
        if re.search(r"\^ *\[", self._text):
            warn("reading I^[k] as the squarefree power, and not as Macaulay2's Frobenius power")
        if len(found) == 1 and isinstance(found[0], Quotient):
            return found[0]
        for value in found:
            if isinstance(value, Ring):
                raise expected("an ideal", value)
        ideals = [value if is_set(value) else context.ideal(value) for value in found]
        return context.generated_by(ideals)
