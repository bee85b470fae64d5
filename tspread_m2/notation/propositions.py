"""Claims that are joined by connectives, as `tspread search` takes them.

From the loosest to the tightest the connectives are ``iff``, ``implies``, ``or``, ``and`` and ``not``.
What they join is a chain of relations, a property such as ``is_unmixed(I)``, or several of those with
commas between them. A chain of ``iff`` or of ``implies`` asserts each of its links.

>>> from tspread_m2 import Ring
>>> claim = read("1 < 2 < 3 and not (2 + 2 = 4 or 1 = 0)", Names())
>>> judge = Judge(Context(Ring(1)))
>>> judge.holds(claim), judge.findings()
(False, '2 + 2 = 4')
"""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import pairwise
from typing import Any, NamedTuple

from tspread_m2 import catalogue, limits
from tspread_m2.algebra.elements import Element
from tspread_m2.errors import InputError
from tspread_m2.notation import symbols
from tspread_m2.notation.cursor import Cursor, split_at_commas
from tspread_m2.notation.evaluation import evaluate
from tspread_m2.notation.expressions import pointing_into
from tspread_m2.notation.lexer import tokens_of
from tspread_m2.notation.parser import Parser
from tspread_m2.notation.relations import decide, shown
from tspread_m2.notation.statements import Chain, statements
from tspread_m2.notation.terms import Names, Term
from tspread_m2.notation.tokens import NotationError, Token
from tspread_m2.notation.values import Context, is_number, unbracketed

_SIGNS = {
    "iff": r"<=>|⇔|⟺|\\(?:iff|Leftrightarrow|Longleftrightarrow)\b",
    "implies": r"=>|⇒|⟹|\\(?:implies|Rightarrow|Longrightarrow)\b",
    "or": r"\\lor\b",
    "and": r"∧|\\(?:land|wedge)\b",
    "not": r"¬|\\(?:neg|lnot)\b",
}
_CONNECTIVES = {
    word: re.compile(rf"{signs}|\\text\{{ *{word} *\}}|(?<![\w\\]){word}\b")
    for word, signs in _SIGNS.items()
}


class Side(NamedTuple):
    """A term, and the text that it was read from."""

    text: str
    term: Term


class Relation(NamedTuple):
    """Sides with a sign between each two. One side alone is a property."""

    sides: list[Side]
    signs: list[str]


class Compound(NamedTuple):
    connective: str
    parts: "list[Proposition]"


Proposition = Relation | Compound


def terms_in(claim: Proposition) -> Iterator[Term]:
    if isinstance(claim, Relation):
        yield from (side.term for side in claim.sides)
    else:
        for part in claim.parts:
            yield from terms_in(part)


def _side(text: str, tokens: list[Token], names: Names) -> Side:
    term = Parser(tokens, names, text).whole()
    return Side(text[tokens[0].start : max(token.end for token in tokens)].strip(), term)


def _is_a_property(term: Term) -> bool:
    entry = catalogue.BY_NAME.get(term.operation)
    if entry is None:
        return term.operation in ("true", "false")
    return entry.python.startswith(("is_", "has_")) or entry.result == "quotients"


def _relation(text: str, chain: Chain | str, names: Names) -> Relation:
    if isinstance(chain, str) or chain.follows_an_arrow:
        raise InputError(f"expected iff, implies, or, and or not between the parts of {text!r}")
    for sign, after in zip(chain.relations, chain.sides[1:], strict=True):
        if sign.text in ("≅", "≡", ":=", "=:") or Cursor(after).sees("_"):
            raise NotationError("the relation is not one that is checked", sign.start)
        if not (after and chain.sides[0]):
            raise NotationError("a side of the relation is missing", sign.start)
    sides = [_side(text, tokens, names) for tokens in chain.sides]
    if not (chain.relations or _is_a_property(sides[0].term)):
        raise InputError(
            f"expected a relation or a property, got {sides[0].text!r}; --show prints values"
        )
    return Relation(sides, [sign.text for sign in chain.relations])


def _tokens(text: str) -> list[Token]:
    """A misspelt function would otherwise be read as a product of variables."""
    tokens = tokens_of(text, typed=True)
    letters = {token.start for token in tokens if token.kind == "letter"}
    for word in re.finditer(r"[a-z][A-Za-z]{2}\w*(?=\()", text):
        if word.start() in letters:
            close = get_close_matches(word[0], symbols.FUNCTIONS, 1)
            hint = "".join(f"; did you mean {name}?" for name in close)
            raise InputError(f"expected a known function, got {word[0]}{hint}")
    return tokens


def _depths(text: str) -> list[int]:
    """The number of brackets that are open before each character."""
    depths = [0]
    for character in text:
        depths.append(depths[-1] + (character in "([{") - (character in ")]}"))
    return depths


def read(text: str, names: Names, depth: int = 0) -> Proposition:
    """Read a claim, in which ``names`` have their values."""
    limits.check(len(text), limits.MAX_FORMULA, "characters in a formula")
    limits.check(depth, limits.MAX_NESTING // 2, "nested connectives")
    text = text.replace("$", " ").strip().removesuffix(".")
    depths = _depths(text)
    for connective, pattern in _CONNECTIVES.items():
        marks = [found for found in pattern.finditer(text) if not depths[found.start()]]
        if connective == "not" and marks and not marks[0].start():
            return Compound("not", [read(text[marks[0].end() :], names, depth + 1)])
        if connective != "not" and marks:
            ends = [0, *(end for found in marks for end in found.span()), len(text)]
            pieces = (text[start:stop] for start, stop in zip(ends[::2], ends[1::2], strict=True))
            return Compound(connective, [read(piece, names, depth + 1) for piece in pieces])
    if text.startswith("(") and text.endswith(")") and min(depths[1:-1]) > 0:
        return read(text[1:-1], names, depth + 1)
    if _CONNECTIVES["not"].search(text):
        raise InputError(
            f"expected not at the start of a claim, or after a connective, in {text!r}"
        )
    with pointing_into(text):
        parts = [_relation(text, chain, names) for chain in statements(_tokens(text))]
    if not parts:
        raise InputError("expected a claim, got no text")
    return parts[0] if len(parts) == 1 else Compound("and", [*parts])


def read_values(text: str, names: Names) -> list[Side]:
    """Read some terms with commas between them."""
    with pointing_into(text):
        pieces = split_at_commas(_tokens(text))
        if not all(pieces):
            raise InputError(f"expected values with commas between them, got {text!r}")
        return [_side(text, tokens, names) for tokens in pieces]


class Judge:
    """Decides claims in one context, and remembers the values that it met."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._values: dict[str, Any] = {}
        self._differences: list[str] = []

    def value(self, side: Side) -> Any:
        if side.term.operation in ("number", "true", "false"):  # 2 = 2 is no finding
            return evaluate(side.term, self._context)
        if side.text not in self._values:
            self._values[side.text] = evaluate(side.term, self._context)
        return self._values[side.text]

    def _link(self, sign: str, left: Side, right: Side) -> bool:
        a, b = self.value(left), self.value(right)
        for x, y in (a, b), (b, a):
            if sign in ("=", "≠") and isinstance(x, Element) and is_number(unbracketed(y)):
                raise InputError(
                    f"it compares the polynomial {x} with a number; a letter has no value"
                )
        holds, difference = decide(self._context, sign, a, b)
        if difference:
            named = difference.replace("the left side", left.text)
            self._differences.append(named.replace("the right side", right.text))
        return holds

    def holds(self, claim: Proposition) -> bool:
        """A part is evaluated only if the parts before it leave the answer open."""
        if isinstance(claim, Relation):
            if not claim.signs:  # linear_quotients gives None for no
                return (value := self.value(claim.sides[0])) is not None and value is not False
            links = zip(claim.signs, pairwise(claim.sides), strict=True)
            return all(self._link(sign, *sides) for sign, sides in links)
        parts = claim.parts
        match claim.connective:
            case "not":
                return not self.holds(parts[0])
            case "and":
                return all(map(self.holds, parts))
            case "or":
                return any(map(self.holds, parts))
            case "implies":
                return all(not self.holds(a) or self.holds(b) for a, b in pairwise(parts))
        return len(set(map(self.holds, parts))) == 1

    def findings(self) -> str:
        """The values that were met, and where two of them first differ."""
        values = (f"{text} = {shown(x)}" for text, x in self._values.items())
        return "; ".join([*values, *self._differences])
