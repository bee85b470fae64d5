"""One cell's statements and comments, with their places in the file."""

import re
from bisect import bisect_left
from collections.abc import Mapping
from typing import NamedTuple

from tspread_m2.errors import warn
from tspread_m2.migrate.reading.lexer import Span, scan
from tspread_m2.migrate.reading.parser import Parsed, statements
from tspread_m2.migrate.reading.sources import Cell


class Place(NamedTuple):
    label: str
    line: int
    column: int

    def __str__(self) -> str:
        return f"{self.label + ', ' if self.label else ''}line {self.line}, column {self.column}"


def is_end(statement: Parsed) -> bool:
    words = "".join(token.text for token in statement.tokens[:4])
    return bool(re.fullmatch(r"(end|exit|quit)(\(\)|0)?", words))


def _with_new_marks(text: str, old_comments: list[Span]) -> str:
    """Respell each ``{* *}`` as ``-* *-``, in as many characters, for a Macaulay2 of today."""
    pieces, at = [], 0
    for start, end in old_comments:
        pieces += [text[at:start], "-*", text[start + 2 : end - 2].replace("*-", "* "), "*-"]
        at = end
    return "".join(pieces) + text[at:]


class ParsedCell:
    """``stop`` is where its code ends: at ``end``, if ``stops_at_end``."""

    def __init__(self, cell: Cell, *, stops_at_end: bool) -> None:
        self.cell, self.text = cell, cell.text if cell.kind == "code" else ""
        tokens, comments = scan(self.text)
        self.statements: list[Parsed] = []
        self.stop = len(self.text)
        for statement in statements(tokens):
            if not is_end(statement):
                self.statements.append(statement)
            elif stops_at_end:
                self.stop = statement.start
                break
        self._comments = [span for span in comments if span.start < self.stop]
        self._breaks = [match.start() for match in re.finditer("\n", self.text)]
        if old := [span for span in self._comments if self.text[span.start] == "{"]:
            self.text = _with_new_marks(self.text, old)
            warn(
                f"{self.place(old[0].start)}: reading {{* *}} as a comment; Macaulay2 now writes -* *-"
            )

    def place(self, offset: int) -> Place:
        row = bisect_left(self._breaks, offset)
        column = offset - self._breaks[row - 1] if row else offset + 1
        return Place(self.cell.label, self.cell.line + row, column)

    def excerpt(self, offset: int) -> str:
        """The line around a place, if it is not too long."""
        start = max(offset - self.place(offset).column + 1, offset - 60)
        return self.text[start : offset + 100].split("\n")[0].strip()

    def comments(self, start: int, end: int) -> list[Span]:
        first, last = (bisect_left(self._comments, (offset,)) for offset in (start, end))
        return self._comments[first:last]

    def comment(self, span: Span) -> str:
        """A comment's text, without its marks."""
        text = self.text[span.start : span.end]
        body = text[2:-2] if text.startswith("-*") else text[2:]
        return body.strip("\n").removeprefix(" ").rstrip()

    def follows_code(self, span: Span) -> bool:
        return bool(self.text[max(span.start - 200, 0) : span.start].rpartition("\n")[2].strip())


def one_line(statement: Parsed, edits: Mapping[int, str]) -> str:
    """What was parsed and nothing else, with other text for the tokens that start at some offsets."""
    pieces, at = [], statement.start
    for token in statement.tokens:
        text = edits.get(token.start, token.text)
        is_changed = token.start in edits or len(text) != token.end - token.start
        pieces.append(f" {text} " if is_changed else " " * (token.start > at) + text)
        at = token.end
    return "".join(pieces).strip()
