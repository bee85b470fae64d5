"""Which names a file may make variables of its rings, as far as its text tells."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tspread_m2.migrate.reading.operators import AUGMENTED
from tspread_m2.migrate.reading.tree import Node

_PASSING = (
    "append", "apply", "deepSplice", "flatten", "join", "prepend", "reverse", "splice", "table",
    "toList", "toSequence",
)  # fmt: skip
"""The functions whose answers may hold names from their arguments."""


class Survey(NamedTuple):
    """``naming`` are the names and indexed names that may end up in a ring's brackets.

    ``loose`` are those that may get there unseen: by ``symbol``, or as letters from ``vars``.
    """

    naming: set[Node]
    stems: set[str]
    loose: set[str]
    assigned: set[str]


def is_shift(node: Node) -> bool:
    """Whether it is ``B[3]`` or ``B[-n]``."""
    inside = node.parts[1].parts if node.is_operator("") and node.parts[1].kind == "array" else []
    return len(inside) == 1 and inside[0].kind in ("integer", "prefix")


def is_ring(node: Node) -> bool:
    return node.is_operator("") and node.parts[1].kind == "array" and not is_shift(node)


def has_subscript(node: Node) -> bool:
    return node.is_operator("_") and node.parts[0].kind == "symbol"


def _sources(node: Node) -> list[Node]:
    """The parts of an expression that its items may come from."""
    if node.kind == "option" and node.parts[0].is_symbol("Variables"):
        return node.parts[1:]
    if node.kind in ("list", "sequence") or node.is_operator("|"):
        return node.parts
    if (
        node.is_call(*_PASSING)
        or node.is_operator("/")
        or node.kind in ("function", "block", "assignment")
    ):
        return node.parts[-1:]
    if node.is_operator("\\"):
        return node.parts[:1]
    return [x for word, x in node.clauses.items() if word in ("list", "then", "else")]


def _letters(nodes: list[Node]) -> Iterator[str]:
    for node in nodes:
        if node.kind == "symbol" and re.fullmatch("[a-z]", node.text):
            yield node.text
        elif node.is_call("ideal", "matrix", "monomialIdeal") and node.parts[1].kind == "string":
            yield from re.findall("[a-z]", node.parts[1].text)


def _is_quote(node: Node) -> bool:
    return node.kind == "quote" or node.is_call("getSymbol")


def _declared(node: Node) -> list[Node]:
    if node.kind == "function" or (node.kind, node.text) == ("assignment", ":="):
        return node.parts[0].arguments
    return node.clauses["for"].arguments if node.kind == "for" else []


def survey(trees: Iterable[Node]) -> Survey:
    nodes = [node for tree in trees for node in tree.walk()]
    values: dict[str, list[Node]] = defaultdict(list)
    for node in nodes:
        for name in node.parts[0].arguments if node.kind == "assignment" else ():
            values[name.text] += node.parts[1:] * (name.kind == "symbol")
    naming: set[Node] = set()
    waiting = [part for node in nodes if is_ring(node) for part in node.parts[1].parts]
    assigned = {name for name, found in values.items() if not all(map(_is_quote, found))}
    assigned |= {node.parts[0].text for node in nodes if node.is_operator(*AUGMENTED)}
    while waiting:
        node = waiting.pop()
        if node.kind == "symbol" or has_subscript(node) or node.is_operator(".."):
            naming.add(node)
        waiting += values.pop(node.text, []) if node.kind == "symbol" else _sources(node)
    ends = [end for node in naming for end in (node.parts if node.text == ".." else [node])]
    stems = {end.parts[0].text for end in ends if has_subscript(end)}
    loose = {node.parts[0].text for node in nodes if node.kind == "quote"}
    if any(node.is_call("vars") and node.parts[1].kind != "symbol" for node in nodes):
        local = {name.text for node in nodes for name in _declared(node)}
        loose |= set(_letters(nodes)) - (local - assigned)
    return Survey(naming, stems, loose, assigned)
