"""One pass over the statements of the top level."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from tspread_m2.limits import MAX_NESTING, MAX_SUM_TERMS
from tspread_m2.migrate.reading.cells import ParsedCell, Place, one_line
from tspread_m2.migrate.reading.lexer import Span
from tspread_m2.migrate.reading.parser import Parsed
from tspread_m2.migrate.reading.sources import Cell
from tspread_m2.migrate.reading.tree import Node
from tspread_m2.migrate.translating import code, functions, kinds, loading, text
from tspread_m2.migrate.translating.code import Code
from tspread_m2.migrate.translating.context import UNREADABLE, Comment, Context, Result

Way = Literal["python", "bridge", "m2"]
WAYS: tuple[Way, ...] = ("python", "bridge", "m2")

_REMARK = re.compile(r"[ \t;]*(--[^\n]*)")


class Problem(NamedTuple):
    place: Place
    text: str
    reason: str

    def __str__(self) -> str:
        return f"{self.place}: {self.reason}\n    {self.text}"


@dataclass
class Statement:
    """``lines`` and then the expression ``value`` do its work.

    ``m2`` is the statement for a Macaulay2 that gets one at a time, and is empty for one that has
    nothing to run. ``assigned`` pairs the M2 and Python names of the globals that it may change.
    ``number`` is that of its prompt, and 0 in the prelude and in a loaded file.
    """

    cell: Cell
    place: Place
    text: str
    position: int
    number: int = 0
    tree: Node | None = None
    is_shown: bool = False
    is_restart: bool = False
    comments: list[str] = field(default_factory=list)
    remark: str = ""
    prelude: list[str] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)
    value: Code = code.NULL
    m2: str = ""
    assigned: dict[str, str] = field(default_factory=dict)
    mentions: set[str] = field(default_factory=set)
    """The names in it, with ``o4`` for an ``oo`` that stands for that."""
    needs: list[str] = field(default_factory=list)
    """What it is sure to leave to M2."""
    may_need_m2: bool = False
    """Whether a helper or a function that it calls may leave something to M2 when it runs."""
    problems: list[Problem] = field(default_factory=list)
    retries: list[Node] = field(default_factory=list)
    """Rings and methods whose problems would go if M2 made them."""

    @property
    def runs(self) -> Way:
        return "m2" if "M2 text" in self.needs else "bridge" if self.needs else "python"


def problem(place: Place, excerpt: str, reason: str) -> Problem:
    return Problem(place, code.comment(excerpt)[0][2:], reason)


def _layout(cell: ParsedCell, start: int, end: int) -> list[str]:
    """The comments between two statements, with the blank lines around them."""
    lines: list[str] = []
    for span in [*cell.comments(start, end), Span(end, end)]:
        if cell.text.count("\n", start, span.start) > 1:
            lines.append("")
        lines += code.comment(cell.comment(span)) if span.start < span.end else []
        start = span.end
    return lines


class Pass:
    """``closing`` has the comments after the last statement of each cell."""

    def __init__(self, ctx: Context, files: loading.Files, prelude: ParsedCell) -> None:
        self.ctx, self.files, self.prelude = ctx, files, prelude
        self.statements: list[Statement] = []
        self.closing: list[list[str]] = []
        self.number, self.is_fresh = 1, True
        self.is_in_order = True
        self.needed: set[Path] = set()
        self.reaching_m2: set[str] = set()
        """The names of the functions that may call M2."""

    def run(self, cells: Collection[ParsedCell]) -> None:
        for cell in cells:
            prompt = cell.cell.number
            if not self.closing:
                self._unnumbered(self.prelude, cell.cell)
            if prompt == 1 and not self.is_fresh:  # a log of several sessions
                self._restart(self._add(cell.cell, cell.place(0), ""))
            if prompt and prompt != self.number:  # part of the log is cut out, so oo is not known
                self.ctx.results.append(Result(-1, 0, UNREADABLE))
            self.number = prompt or self.number
            if cell.cell.label:
                self._note_saved_numbers(cell)
            self.closing.append(self._cell(cell, cell.cell, is_numbered=True))
            if rest := cell.text[cell.stop :].strip():
                self.closing[-1] += code.comment(rest)

    def _note_saved_numbers(self, cell: ParsedCell) -> None:
        """A notebook's ``o4`` is sure while its saved outputs show that it ran from top to bottom."""
        saved = cell.cell.saved_numbers
        expected = range(self.number, self.number + len(cell.statements))
        self.is_in_order &= all(number in expected for number in saved)
        known = (self.ctx.sure_numbers or frozenset()) | saved
        self.ctx.sure_numbers = known if self.is_in_order else frozenset()

    def _add(self, cell: Cell, place: Place, source: str) -> Statement:
        self.statements.append(Statement(cell, place, source, len(self.statements)))
        return self.statements[-1]

    def _restart(self, statement: Statement) -> None:
        statement.is_restart = True
        if self.ctx.with_m2 and not self.is_fresh:
            statement.lines = ["M2.clear_all(restart=True)"]
        self.ctx.restart()
        self.number, self.is_fresh, self.needed = 1, True, set()
        self._unnumbered(self.prelude, statement.cell)

    def _unnumbered(self, cell: ParsedCell, home: Cell) -> None:
        """The prelude, or a loaded file."""
        with self.ctx.file_scope():
            closing = self._cell(cell, home, is_numbered=False)
        if any(closing):
            self._add(home, cell.place(cell.stop), "").comments = closing

    def _cell(self, cell: ParsedCell, home: Cell, *, is_numbered: bool) -> list[str]:
        at = 0
        for parsed in cell.statements:
            source = cell.text[parsed.start : parsed.end] + ";" * parsed.muted
            statement = self._add(home, cell.place(parsed.start), source)
            statement.tree, statement.comments = parsed.tree, _layout(cell, at, parsed.start)
            at = parsed.end
            if remark := _REMARK.match(cell.text, at):
                statement.remark = code.comment(cell.comment(Span(*remark.span(1))))[0]
                at = remark.end()
            if is_numbered:
                statement.number, self.number = self.number, self.number + 1
            if parsed.tree.is_symbol("restart"):
                if is_numbered:
                    self._restart(statement)
                continue
            self.is_fresh &= not is_numbered
            if parsed.tree in self.files.scripts:
                self._load(parsed.tree, statement)
            else:
                self._translate(cell, parsed, statement)
        return _layout(cell, at, cell.stop)

    def _load(self, node: Node, statement: Statement) -> None:
        path, loaded = self.files.scripts[node]
        statement.comments += code.comment(statement.text)
        if not (node.is_call("needs") and path in self.needed):
            self.needed.add(path)
            self._unnumbered(loaded, statement.cell)
            self._add(statement.cell, statement.place, "").comments = [
                *code.comment(f"The end of {loaded.cell.label}."),
                "",
            ]

    def _value(self, cell: ParsedCell, parsed: Parsed, statement: Statement) -> Code:
        ctx, node = self.ctx, parsed.tree
        ctx.top = node
        ctx.path = (object(),) if statement.cell.failed else ()
        if node in ctx.plan.texts:
            ctx.comments.clear()
            value = text.translate(ctx, parsed, cell.text)
        elif node.height > MAX_NESTING or any(
            len(x.operators) >= MAX_SUM_TERMS for x in node.walk()
        ):
            limit = f"{MAX_NESTING} levels of nesting and {MAX_SUM_TERMS:,} terms in a sum"
            value = ctx.refuse(node, f"expected at most {limit}")
        elif node in self.files.packages:
            value = loading.local_package(ctx, node, self.files.packages[node])
        else:
            value = ctx.expression(node)
        if ctx.facts.has("kept results", statement.position):
            for variable in ctx.assigned.values():
                functions.let_escape(ctx, variable)
            ctx.emit(f"o{statement.number} = {value.text}")
            value = Code(f"o{statement.number}", value.type, settled=True)
        return value

    def _translate(self, cell: ParsedCell, parsed: Parsed, statement: Statement) -> None:
        ctx, node = self.ctx, parsed.tree
        ctx.begin()
        for span in cell.comments(parsed.start, parsed.end):
            lines = code.comment(cell.comment(span))
            ctx.comments.append(Comment(span.start, lines, cell.follows_code(span)))
        result = UNREADABLE
        if loading.is_for_people(ctx, node):
            statement.comments += code.comment(statement.text)
            statement.value = loading.instead_of_installing(ctx, node)
            if statement.value is not code.NULL:
                statement.m2 = f"(try needsPackage {node.parts[1].arguments[0].text};)"
        elif node.is_symbol("clearAll"):
            ctx.restart()
            ctx.emit(*["M2.clear_all()"] * ctx.with_m2)
            statement.m2 = "clearAll"
        elif not loading.is_built_in(ctx, node):
            statement.value = self._value(cell, parsed, statement)
            statement.m2 = one_line(parsed, {x.start: edit for x, edit in ctx.edits.items()})
            result = statement.value.type
        if statement.number:
            self._note_result(cell, parsed, statement, result)
        while ctx.comments:
            statement.comments += ctx.comments.popleft().lines
        is_quiet = parsed.muted or not statement.number
        statement.is_shown = not (is_quiet or statement.value.within(kinds.NULL | kinds.FUNCTION))
        statement.prelude, statement.lines = ctx.prelude, ctx.lines
        statement.assigned = {
            name: variable.python
            for name, variable in ctx.assigned.items()
            if not (kind := ctx.type_of(variable)).kinds & kinds.INDEXED
            and kind.kinds != kinds.FUNCTION
        }
        statement.mentions = ctx.earlier | {x.text for x in parsed.tokens if x.kind == "symbol"}
        statement.needs, statement.retries = list(ctx.needs), ctx.retries
        statement.may_need_m2 = ctx.may_need_m2 or bool(statement.mentions & self.reaching_m2)
        if (statement.needs or statement.may_need_m2) and any(
            x.kind == "function" for x in node.walk()
        ):
            self.reaching_m2.update(ctx.assigned)
        found = (
            problem(cell.place(x.start), cell.excerpt(x.start), why) for x, why in ctx.problems
        )
        statement.problems = sorted(set(found))

    def _note_result(
        self, cell: ParsedCell, parsed: Parsed, statement: Statement, result: kinds.Type
    ) -> None:
        """A log tells which statements failed, and which gave null."""
        home = statement.cell
        is_recorded = home.number is not None and len(cell.statements) == 1
        if is_recorded and (
            home.failed or (result.kinds & kinds.NULL and not parsed.muted and not home.has_value)
        ):
            return
        result |= code.NULL.type if home.failed else kinds.NOTHING
        if result.kinds != kinds.NULL:
            self.ctx.results.append(Result(statement.position, statement.number, result))
