"""The one reader of ideals, behind ``S.ideal(text)`` and every command.

A plain list of generators goes to `lists`, which is quick and knows the habits of other programs.
Any other text goes to `expressions`, which is imported only then.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError, warn
from tspread_m2.notation import lists, m2_output, spelling, variables

if TYPE_CHECKING:
    from tspread_m2.notation.expressions import Expression
    from tspread_m2.notation.terms import StatedRing

_FIELD = r"(?:\\[A-Za-z]+ ?|[^\W\d]|[{(])[\w\\{}()/ ]{0,30}"
_RING = rf"(?:[A-Z] ?:?= ?)?{_FIELD}(?:\\left ?)?\[(?!\d+(?:,\d+)*\])[^\[\]]{{1,99999}}\]"
_RING_FIRST = re.compile(rf"\A[\s$]*(?:i\d+ : )?({_RING})[ \t$]*(?:[;,]|$)", re.M)
_RING_LAST = re.compile(
    rf"(?:\\subset(?:eq|neq)?\b|[⊂⊆]|(?<=\s)(?:in|subset)\s)[\s$]*({_RING})[\s$.;,\\\])]*\Z"
)
_SIGNS = re.compile(
    r"[\\:=|/]?[^\x00-\x7f]|\\[A-Za-z]|[:=]|\. ?\.|\^ ?\{ ?\(|\^ ?\{? ?\[|\^ ?v\b|\scap\s|\] ?/"
)
_ANGLE = re.compile(r"[<⟨〈〈]|\\langle")
_INDEX = re.compile(rf"(?<=[A-Za-z]){spelling.INDEX}")
_BRACKET_OR_COMMA = re.compile(r"[(\[{]|[)\]}]|,")
_HEADS = re.compile(
    r"(?<![A-Za-z_])(?:(?P<family>[BL])_? ?(?:\d+|\{ ?\d+ ?\}|[({][\d, ()]+[)}]|[a-z]) ?[({\[]"
    r"|(?P<veronese>[IM])_? ?[({] ?(?P<n>\d+) ?, ?(?P<d>\d+) ?, ?\d+ ?[)}]"
    r"|(?P<graph>[IJ]) ?\( ?(?:[CPK]_? ?[({]?\d|G ?\))"
    r"|(?P<function>[A-Za-z]\w+)(?:_\{\d+\})? ?[({])"
)
_MONOMIAL_IN_BRACKETS = r"\([^()+\-,]*[A-Za-z][^()+\-,]*\)"
_SUM_OF_IDEALS = re.compile(rf"{_MONOMIAL_IN_BRACKETS}(?:\s*\+\s*{_MONOMIAL_IN_BRACKETS})+")
_SUM_IN_BRACKETS = re.compile(r"\([^()]*\)(?:\^\d+)?(?:\s*\+\s*\([^()]*\)(?:\^\d+)?)+")


class Reading(NamedTuple):
    """A text that brings its own ring, or gets the smallest one that fits."""

    value: Ideal | Quotient
    is_plain: bool
    """Whether the text is only a list of generators."""
    is_ordered: bool
    """Whether the order of the variables is beyond doubt."""


def _has_inner_list(body: str) -> bool:
    """Whether a comma stands inside brackets that are not those of an index."""
    if not re.search(r"[(\[{][^\d]", body):
        return False
    depth = 0
    for mark in _BRACKET_OR_COMMA.findall(_INDEX.sub("", body)):
        if mark == "," and depth:
            return True
        depth += (mark in "([{") - (mark in ")]}")
    return False


def _has_a_notation(body: str, ring: Ring | None) -> bool:
    """Whether it has a form, such as B_2(u) or rad(I), that could also be read as a product."""
    if not re.search(r"[(\[{]", body) or not re.search(r"[BLIMJG]|[a-z]{2}", body):
        return False
    from tspread_m2.notation.symbols import FUNCTIONS

    stems = {variables.name_of(name).stem for name in ring.names} if ring else set()
    heads = list(_HEADS.finditer(body))
    for head in heads:
        word = head["family"] or head["veronese"] or head["graph"] or head["function"]
        if word in stems:
            continue
        if head["function"]:
            is_product = stems and len(word) < 3 and set(word) <= stems
            if re.sub(r"_\d*$", "", word) in FUNCTIONS and not is_product:
                return True
        elif head["graph"] or ring or not _is_a_variable(word, body, heads):
            return True
    return False


def _is_a_variable(letter: str, body: str, heads: list[re.Match[str]]) -> bool:
    """Whether B, L, I or M is also used in a way that only a variable can be, as in B_1(B_2+B_3)."""
    forms = [head for head in heads if letter in (head["family"], head["veronese"])]
    is_empty = any(x["n"] and (len(x["n"]), x["n"]) < (len(x["d"]), x["d"]) for x in forms)
    return is_empty or len(re.findall(rf"(?<![A-Za-z]){letter}", body)) > len(forms)


def _is_in_one_letter(body: str) -> bool:
    """A quick test that most long lists pass: they have only x, indices and arithmetic."""
    letters = set(body).difference("0123456789_{}[]*^,;+-/ \n")
    return len(letters) == 1 and letters <= set("xyzXYZ") and not re.search(r"\^[ {]*\[", body)


def _is_plain(text: str, bare: spelling.Bare, ring: Ring | None) -> bool:
    body, is_bracketed = bare
    if _is_in_one_letter(body):
        return True
    if not text.isascii() and re.search("[𝔄-𝔷⁽⁾]", text):
        return False
    if len(_ANGLE.findall(text)) > 1:  # a list takes them for round brackets, which may only group
        return False
    if not is_bracketed and _SUM_OF_IDEALS.fullmatch(body.strip()):
        return False
    return not (_SIGNS.search(body) or _has_inner_list(body) or _has_a_notation(body, ring))


class _Text:
    """One text, parted into the ring that it states, if any, and a list or an expression."""

    def __init__(self, text: str, ring: Ring | None) -> None:
        self.expression: Expression | None = None
        self._ring = ring
        text = m2_output.flattened(text)
        if re.search(r"\[\D", text):
            text = self._without_ring(text)
        self.bare = spelling.bare(text)
        stated = self.expression and self.expression.stated
        self.is_plain = _is_plain(text, self.bare, Ring(stated.names) if stated else ring)
        if not self.is_plain:
            self._read(spelling.without_remarks(text))
        elif not self.bare.is_bracketed and _SUM_IN_BRACKETS.fullmatch(self.bare.body.strip()):
            warn(
                "reading the sum as one polynomial; for a sum of ideals, write ideal(...) + ideal(...)"
            )

    def _read(self, text: str) -> None:
        from tspread_m2.notation.expressions import Expression

        self.expression = self.expression or Expression(self._ring)
        self.expression.read(text)

    def _without_ring(self, text: str) -> str:
        code = spelling.without_remarks(text)
        found = _RING_LAST.search(code) or _RING_FIRST.search(code)
        if not found or re.match(
            r"(?:[A-Z] ?:?= ?)?(?:[BL]_|\w*\.?[iI]deal|[A-Za-z]\w+\([^0-9])", found[1]
        ):
            return text
        self._read(spelling.blanked(code, 0, found.start(1))[: found.end(1)])
        return spelling.blanked(text, *found.span())

    def check_ring(self, ring: Ring) -> None:
        """Refuse a text that states another ring."""
        stated = self.expression and self.expression.stated
        if not stated:
            return
        same_names = list(map(variables.name_of, stated.names)) == list(
            map(variables.name_of, ring.names)
        )
        if not same_names or stated.characteristic not in (None, ring.characteristic):
            raise InputError(f"expected an ideal of {ring}, got one of {stated.text}")

    def value(self, ring: Ring, *, rename: bool) -> Ideal | Quotient:
        assert self.expression is not None
        return self.expression.value(ring, rename=rename)


def read_each(ring: Ring, texts: Sequence[str]) -> list[list[lists.Generator] | Ideal]:
    """What each text stands for in a ring: its generators if it lists them, or else its ideal."""
    if exact := lists.exact_products(ring, texts):
        return [*exact]
    parted = [_Text(text, ring) for text in texts]
    for text in parted:
        text.check_ring(ring)
    listed = iter(lists.read_bodies(ring, [x.bare for x in parted if x.is_plain], rename=True))
    found: list[list[lists.Generator] | Ideal] = []
    for text in parted:
        value = next(listed) if text.is_plain else text.value(ring, rename=len(texts) == 1)
        if isinstance(value, Quotient):
            raise InputError(
                "expected an ideal, got a quotient ring; S / I makes one from its ideal"
            )
        found.append(value)
    return found


def ring_as_stated(stated: StatedRing, n: int | None, characteristic: int | None) -> Ring:
    """The ring that a text states, with which the flags -n and --char must agree."""
    if n not in (None, len(stated.names)):
        raise InputError(f"expected -n {len(stated.names)} for the ring {stated.text}, got {n}")
    if characteristic is not None and stated.characteristic not in (None, characteristic):
        raise InputError(
            f"the ring {stated.text} does not have the characteristic {characteristic}"
        )
    return Ring(stated.names, stated.characteristic or characteristic or 0)


def _ring_for(text: _Text, n: int | None, characteristic: int | None) -> tuple[Ring, bool]:
    if stated := text.expression and text.expression.stated:
        return ring_as_stated(stated, n, characteristic), True
    if text.expression is None:
        names, is_ordered = lists.smallest_names(text.bare.body)
    else:
        names, is_ordered = text.expression.smallest_names(has_size=n is not None)
    return Ring(names if n is None else variables.padded(names, n), characteristic or 0), is_ordered


def read(text: str, n: int | None = None, characteristic: int | None = None) -> Reading:
    """Read a text in the ring that it states, or else in the smallest one with ``n`` variables or more.

    >>> read("B_2(x_2x_5)").value
    ideal(x_1*x_3, x_1*x_4, x_1*x_5, x_2*x_4, x_2*x_5)
    """
    parted = _Text(text, None)
    ring, is_ordered = _ring_for(parted, n, characteristic)
    if not parted.is_plain:
        return Reading(parted.value(ring, rename=False), False, is_ordered)
    (generators,) = lists.read_bodies(ring, [parted.bare], rename=False)
    return Reading(ring.ideal(generators), parted.expression is None, is_ordered)
