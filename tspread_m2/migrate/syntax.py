"""One statement as a small tree, from tree-sitter's."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import tree_sitter
import tree_sitter_macaulay2

from tspread_m2.limits import MAX_NESTING
from tspread_m2.migrate.scanning import Extent

_LANGUAGE = tree_sitter.Language(tree_sitter_macaulay2.language())
_MOST_TERMS = 1000  # Python's compiler recurses once for each operator of a sum
_PARENTHESES = "parenthesized_expression"
_KINDS = {
    "symbol": "symbol",
    "integer_literal": "integer",
    "float_literal": "float",
    "string_literal": "string",
    "binary_expression": "binary",
    "prefix_expression": "prefix",
    "postfix_expression": "postfix",
    "assignment": "assignment",
    "local_assignment": "assignment",
    "binary_assignment": "assignment",
    "structured_binding": "assignment",
    "local_structured_binding": "assignment",
    "option": "option",
    "list": "list",
    "sequence": "sequence",
    "array": "array",
    _PARENTHESES: "block",
    "lambda_expression": "function",
    "if_statement": "if",
    "for_loop": "for",
    "while_loop": "while",
    "debug_clause": "time",
    "return_statement": "return",
    "break_statement": "break",
    "continue_statement": "continue",
}
_CLAUSES = ("iteration_range", "loop_body", "then_clause", "else_clause")


@dataclass(eq=False)
class Node:
    """``text`` is a leaf's own text or an operator; juxtaposition is the operator ``""``.

    A ``chain`` is a + b - c or a * b * c, flat so that its length is no nesting. The ``clauses`` of
    ``if``, ``for`` and ``while`` go by the keyword before each.
    """

    kind: str
    start: int
    end: int
    text: str = ""
    parts: list[Node] = field(default_factory=list)
    clauses: dict[str, Node] = field(default_factory=dict)
    operators: list[str] = field(default_factory=list)

    def is_operator(self, *operators: str) -> bool:
        return self.kind == "binary" and self.text in operators

    def is_symbol(self, *names: str) -> bool:
        return self.kind == "symbol" and self.text in names

    def walk(self) -> Iterator[Node]:
        yield self
        for child in (*self.parts, *self.clauses.values()):
            yield from child.walk()

    @property
    def arguments(self) -> list[Node]:
        """What a function gets when it is applied to this."""
        return self.parts if self.kind == "sequence" else [self]


class _TooDeep(Exception):
    pass


def _operator(node: tree_sitter.Node) -> str:
    found = node.child_by_field_name("operator") or node.child_by_field_name("keyword")
    return (found.text or b"").decode() if found else ""


def _is_link(node: tree_sitter.Node) -> bool:
    return node.type == "binary_expression" and _operator(node) in ("+", "-", "*")


class _Reader:
    def __init__(self, text: str, offset: int) -> None:
        self.text, self.offset = text, offset

    def make(self, kind: str, node: tree_sitter.Node) -> Node:
        return Node(kind, self.offset + node.start_byte, self.offset + node.end_byte)

    def read(self, node: tree_sitter.Node, depth: int) -> Node:
        if depth > MAX_NESTING:
            raise _TooDeep
        made = self.make(_KINDS.get(node.type, "other"), node)
        children = node.named_children
        if made.kind in ("symbol", "integer", "float", "string", "other"):
            made.text = self.text[made.start : made.end]
        elif made.kind in ("if", "for", "while"):
            self.clauses(node, made, depth)
        elif _is_link(node):
            self.chain(node, made, depth)
        elif made.kind == "block":
            parts = [c.named_children[0] if c.type == "muted" else c for c in children]
            made.parts = [self.read(part, depth + 1) for part in parts]
            made.text = ";" * (children[-1].type == "muted")
            return made if made.text or len(parts) > 1 else made.parts[0]
        else:
            made.text = _operator(node)
            made.parts = [self.read(child, depth + 1) for child in children]
            if made.kind in ("function", "assignment") and children[0].type == _PARENTHESES:
                made.operators = ["("]  # (x) stands for a sequence of one item there
            if made.kind == "assignment" and (sign := node.child_by_field_name("operator")):
                made.clauses["="] = self.make("operator", sign)
        return made

    def chain(self, node: tree_sitter.Node, made: Node, depth: int) -> None:
        made.kind = "chain"
        while _is_link(node):
            made.operators.append(_operator(node))
            node, right = node.named_children
            made.parts.append(self.read(right, depth + 1))
        if len(made.parts) > _MOST_TERMS:
            raise _TooDeep
        made.parts.append(self.read(node, depth + 1))
        made.parts.reverse()
        made.operators.reverse()

    def clauses(self, node: tree_sitter.Node, made: Node, depth: int) -> None:
        keyword = ""
        for child in node.children:
            if child.type in _CLAUSES:
                self.clauses(child, made, depth)
            elif child.is_named:
                made.clauses[keyword] = self.read(child, depth + 1)
            else:
                keyword = child.type


def _first_error(node: tree_sitter.Node) -> tree_sitter.Node:
    """``has_error`` covers both the ERROR nodes and the MISSING ones that recovery inserts."""
    while not node.is_error and (inner := [c for c in node.children if c.has_error]):
        node = inner[0]
    return node


def parse(text: str, masked: str, extent: Extent) -> Node:
    """A statement's tree; one that cannot be read is a node ``error`` whose text is the reason."""
    start, end = extent.start, extent.end
    too_deep = (
        f"expected at most {MAX_NESTING} levels of nesting and {_MOST_TERMS:,} terms in a sum"
    )
    if extent.depth > MAX_NESTING:
        return Node("error", start, end, too_deep)
    if not extent.finished:
        return Node("error", start, end, "syntax error: this statement never ends")
    line = masked[start:end].replace("\n", " ")
    if "`" in line:
        at = start + line.index("`")
        reason = (
            "an unclosed comment" if text.startswith("-*", at) else f"the character {text[at]!a}"
        )
        return Node("error", at, end, f"syntax error: {reason}")
    root = tree_sitter.Parser(_LANGUAGE).parse(line.encode()).root_node
    if root.has_error or [cell.named_child_count for cell in root.named_children] != [1]:
        at = min(start + _first_error(root).start_byte, end - 1)
        return Node("error", at, end, "syntax error")
    try:
        return _Reader(text, start).read(root.named_children[0].named_children[0], 0)
    except _TooDeep:
        return Node("error", start, end, too_deep)
