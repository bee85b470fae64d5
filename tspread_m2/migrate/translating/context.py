"""The state of one pass over a program: the lines written so far, the names, the problems."""

from __future__ import annotations

import re
from collections import Counter, deque
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from itertools import count
from typing import NamedTuple

from tspread_m2.migrate.names import python_name
from tspread_m2.migrate.reading.tree import Node
from tspread_m2.migrate.translating import code, kinds
from tspread_m2.migrate.translating.code import Code
from tspread_m2.migrate.translating.kinds import ANY, NOTHING, Type
from tspread_m2.migrate.translating.scopes import Facts, Frame, Lifetime, Scope, Variable
from tspread_m2.migrate.translating.settings import Settings
from tspread_m2.migrate.translating.survey import Survey

OUTPUT_NAME = re.compile(r"o{2,4}|o[0-9]+")


UNREADABLE = Type(kinds.INDEXED)
"""The value of a statement such as needsPackage, which ``oo`` must not skip over."""


class Plan(NamedTuple):
    """What holds through all the passes."""

    settings: Settings
    functions: Collection[str]
    """The names of M2's and the package's functions that Python has."""
    protected: Collection[str]
    classes: Collection[str]
    used: Collection[str]
    """Every name in the file."""
    survey: Survey
    by_m2: set[Node]
    """The rings and the methods that M2 makes."""
    texts: set[Node]
    """The statements that stay M2 text."""


class Result(NamedTuple):
    """The value of an earlier statement, which ``oo`` or ``o4`` may ask for."""

    position: int
    number: int
    type: Type


class Loop(NamedTuple):
    """``result`` names its value, if it has one. A ``scan`` has no ``continue``."""

    node: Node
    result: str


class Comment(NamedTuple):
    start: int
    lines: list[str]
    follows_code: bool


class Context:
    """An expression that needs statements writes them to ``lines`` before it returns its ``Code``."""

    def __init__(
        self, facts: Facts, translate: Callable[[Context, Node], Code], plan: Plan
    ) -> None:
        self.facts, self._translate, self.plan = facts, translate, plan
        self.with_m2 = plan.settings.with_m2
        self.epoch = self.position = 0
        self.sure_numbers: frozenset[int] | None = None
        """In a notebook, the outputs that a name such as ``o4`` is known to stand for."""
        self.comments: deque[Comment] = deque()
        self.restart()
        self.begin()

    def restart(self) -> None:
        self.epoch += 1
        self.frames = [Frame(None)]
        self.scopes = [Scope(False, is_file=True)]
        self.globals: dict[str, Variable] = {}
        self.results: list[Result] = []
        self.rings: list[Node] = []
        self.ring_variables: dict[str, Variable] = {}
        self.ring_name: Node | None = None
        self.aliases = 0

    def begin(self) -> None:
        """Start a statement of the top level."""
        self.position += 1
        self.lines: list[str] = []
        self.prelude: list[str] = []
        self.problems: list[tuple[Node, str]] = []
        self.edits: dict[Node, str] = {}
        self.assigned: dict[str, Variable] = {}
        self.path: tuple[object, ...] = ()
        self.loop: Loop | None = None
        """The loop that ``break`` here would leave, if it is the same in Python as in M2."""
        self.destination: tuple[Node, str] | None = None
        """A value that is being assigned, and the Python name that is free to hold it meanwhile."""
        self.unused: Node | None = None
        self.top: Node | None = None
        self.given: dict[Node, Code] = {}
        self.as_ideals: set[Node] = set()
        """Operands whose list of generators does not matter, if they are ideals."""
        self.temporaries: Counter[str] = Counter()
        self.needs: dict[str, None] = {}
        self.may_need_m2 = False
        """Whether it works on a value that may turn out to be beyond Python."""
        self.retries: list[Node] = []
        self.earlier: set[str] = set()
        self.written: list[str] = []
        """The Python names that it has assigned so far, in order."""

    def need(self, name: str) -> None:
        """Note that the statement leaves something to M2; "" is something with no name of M2's."""
        self.needs[name] = None
        self.facts.add("flags", "mixed")

    @property
    def is_mixed(self) -> bool:
        """Whether the program calls M2 anywhere, which may make rings that are not seen here."""
        return self.facts.has("flags", "mixed")

    def from_any_ring(self, value: Code, given: Sequence[Code]) -> Code:
        """Widen the type of a helper's answer, if its arguments may lie in S/I or over ZZ."""
        has_images = self.facts.has("flags", "quotient rings")
        if has_images and any(kinds.may_hold_images(x.type) for x in given):
            return value._replace(type=kinds.with_images(value.type))
        return value

    @contextmanager
    def file_scope(self) -> Iterator[None]:
        """What a loaded file declares with ``:=`` is its own."""
        scopes = self.scopes
        scopes.append(Scope(False, is_file=True))
        yield
        scopes.pop()

    def expression(self, node: Node) -> Code:
        return self._translate(self, node)

    def refuse(self, node: Node, reason: str) -> Code:
        """Note a problem and go on, so that all of them are reported at once."""
        self.problems.append((node, reason))
        return Code("None", ANY if self.facts.is_final else NOTHING)

    def foresee(self, node: Node, reason: str) -> None:
        """Refuse now what would fail at run time, if it is certain to be reached."""
        if not (self.path or self.plan.settings.outlives_failures):
            self.problems.append((node, reason))

    def builtin_name(self, node: Node) -> str:
        """The name of M2's or a package's function that a node stands for, if Python has it, or ""."""
        if node.kind != "symbol" or node.text not in self.plan.functions:
            return ""
        variable = self.find(node.text)
        is_hidden = variable is not None and not self.is_unset(variable)
        return "" if is_hidden or self.facts.has("extended", node.text) else node.text

    def emit(self, *lines: str) -> None:
        self.lines += lines

    def emit_comments(self, before: int) -> None:
        while self.comments and self.comments[0].start < before:
            comment = self.comments.popleft()
            if comment.follows_code and len(comment.lines) == 1 and self.lines:
                self.lines[-1:] = code.with_remark(self.lines[-1], comment.lines[0])
            else:
                self.emit(*comment.lines)

    def discard(self, node: Node) -> None:
        """Translate for the effects alone."""
        self.unused = node
        value = self.expression(node)
        self.finish(value)

    def finish(self, value: Code) -> None:
        if not value.is_inert:
            self.emit(value.text)

    @contextmanager
    def aside(self) -> Iterator[list[str]]:
        """Collect the lines of something that runs exactly once, to place them later."""
        outer, self.lines = self.lines, []
        yield self.lines
        self.lines = outer

    @contextmanager
    def branch(self) -> Iterator[list[str]]:
        """Collect the lines of something that may run any number of times."""
        self.path += (object(),)
        with self.aside() as lines:
            yield lines
        self.path = self.path[:-1]

    @contextmanager
    def scope(self, *, is_loop: bool, loop: Loop | None = None) -> Iterator[list[str]]:
        outer, self.loop = self.loop, loop
        lifetime: Lifetime = "turn" if is_loop else "frame"
        if loop and loop.node.kind == "for":
            lifetime = "loop" if outer or self.scopes[-1].is_loop else "frame"
        self.scopes.append(Scope(is_loop, lifetime=lifetime))
        with self.branch() as lines:
            yield lines
        nulls = [f"{name} = None" for name in self.scopes.pop().unset]
        if loop and loop.node.kind == "for":  # its variables keep their values from turn to turn
            self.emit(*nulls)
        else:
            lines[:0] = nulls
        self.loop = outer

    def temporary(self, stem: str = "value") -> str:
        self.temporaries[stem] += 1
        if self.temporaries[stem] > 1 or stem in self.plan.used:
            return f"{stem}_{self.temporaries[stem]}"
        if len(self.frames) == 1:
            self.facts.add("top-level locals", stem)
        return stem

    def destined(self, node: Node) -> str:
        return self.destination[1] if self.destination and self.destination[0] is node else ""

    def result_name(self, node: Node, stem: str = "value") -> str:
        """The name in which to build up a node's value."""
        return self.destined(node) or self.temporary(stem)

    def settle(self, value: Code) -> Code:
        """Evaluate now what will be used later."""
        if value.settled:
            return value
        name = self.temporary()
        self.emit(f"{name} = {value.text}")
        return Code(name, value.type, settled=True)

    def stand_in(self, place: Node, value: Code) -> Node:
        """A node for what is already translated."""
        node = Node("given", place.start, place.end)
        self.given[node] = value
        return node

    def needs_statements(self, node: Node) -> bool:
        """Whether an earlier pass found that no Python expression can stand for this."""
        return self.facts.has("statements", node)

    def expect_none(self, node: Node, lines: list[str]) -> None:
        """Lines inside what was tried as an expression: the next pass writes it as statements."""
        if lines:
            self.facts.add("statements", node)
            self.emit(*lines)

    def operands(self, nodes: Sequence[Node]) -> list[Code]:
        """Translate from left to right. Statements for a later one must not overtake an earlier one."""
        done: list[Code] = []
        for node in nodes:
            mark, writes = len(self.lines), len(self.written)
            value = self.expression(node)
            if lines := self.lines[mark:]:
                del self.lines[mark:]
                changed = self.written[writes:]
                done = [x if self._outlasts(x, changed) else self.settle(x) for x in done]
                self.emit(*lines)
            done.append(value)
        return done

    def _outlasts(self, value: Code, changed: list[str]) -> bool:
        """Whether it is a name that keeps its value through lines which assign those ``changed``."""
        name = value.text
        is_shared = self.is_mixed or self.facts.has("assigned by functions", name)
        return name.isidentifier() and not is_shared and name not in changed

    def condition(self, node: Node) -> Code:
        return boolean(self.expression(node))

    def find(self, name: str) -> Variable | None:
        """The variable that a name means here. A global may be assigned further down the file."""
        for scope in reversed(self.scopes):
            if name in scope.variables:
                return scope.variables[name]
        return self.global_variable(name) if self.facts.has(("globals", self.epoch), name) else None

    def assignable(self, symbol: Node) -> Variable:
        """The variable that ``=`` assigns to."""
        variable = self.find(symbol.text)
        if variable:
            return variable
        if symbol.text in self.plan.protected or OUTPUT_NAME.fullmatch(symbol.text):
            self.refuse(symbol, f"{symbol.text} belongs to Macaulay2: choose another name")
            return Variable(symbol, python_name(symbol.text), self.frames[-1], self.path)
        return self.global_variable(symbol.text)

    def global_variable(self, name: str) -> Variable:
        self.facts.add(("globals", self.epoch), name)
        if name not in self.globals:
            self.globals[name] = Variable((self.epoch, name), python_name(name), self.frames[0])
        return self.globals[name]

    def declare(self, symbol: Node, *, shadows: bool = False, is_unset: bool = False) -> Variable:
        """A new local variable. ``shadows`` says that Python gives it a scope of its own too."""
        scope, frame, name = self.scopes[-1], self.frames[-1], symbol.text
        python, hidden = python_name(name), self.find(name)
        if not shadows and (python in frame.retired or (hidden and self._clashes(hidden, symbol))):
            taken = {x.python for s in self.scopes for x in s.variables.values()} | frame.retired
            names = (f"{python}_local{n if n > 1 else ''}" for n in count(1))
            python = next(x for x in names if x not in taken)
        if self.facts.has("outliving" if scope.is_loop else "captured", symbol):
            frame.retired.add(python)
        variable = Variable(
            symbol, python, frame, self.path, in_loop=scope.is_loop, lifetime=scope.lifetime
        )
        if frame is self.frames[0] and not shadows:
            self.facts.add("top-level locals", python)
        if scope.is_file:
            self.aliases += 1
            variable.alias = f"{name}'local{self.aliases}"
        if is_unset or self.facts.has("maybe unset", symbol):
            if scope.is_file:
                self.initialise(variable, code.NULL)
            else:
                scope.unset.append(python)
                variable.current = code.NULL.type
                variable.assigned_in.add(())
            self.facts.widen(symbol, code.NULL.type)
        scope.variables[name] = variable
        return variable

    def _clashes(self, hidden: Variable, symbol: Node) -> bool:
        frame = self.frames[-1]
        if hidden.frame is not frame:
            return self.facts.has(("uses", frame.node), hidden.python)
        if self.scopes[-1].is_loop and self._is_spent(hidden):
            return False
        if hidden is not self.scopes[-1].variables.get(symbol.text):
            is_shared = any(self.facts.has("captured", key) for key in (hidden.key, symbol))
            return is_shared or not (self.scopes[-1].is_loop and self.is_unset(hidden))
        is_dead = hidden.path == self.path or not self._reaches(hidden)
        return not is_dead or any(self.facts.has("captured", key) for key in (hidden.key, symbol))

    def _is_spent(self, variable: Variable) -> bool:
        """Whether it is a global number that nothing mentions from this statement on."""
        is_number = variable.current is not None and variable.current.within(kinds.NUMBER)
        last = max(self.facts.all(("mentioned", variable.key)), default=0)
        is_shared = self.with_m2 or self.facts.has("captured", variable.key)
        is_global = variable in self.globals.values()
        return is_number and is_global and not is_shared and last < self.position

    def _reaches(self, variable: Variable) -> bool:
        return self.path[: len(variable.path)] == variable.path

    def _touch(self, symbol: Node, variable: Variable) -> None:
        self.facts.add(("mentioned", variable.key), self.position)
        if variable.alias:
            self.edits[symbol] = variable.alias
        elif isinstance(variable.key, Node) and symbol.start < variable.key.start:
            # M2 binds names from left to right, and `f \ l` is translated from right to left.
            self.refuse(symbol, f"{symbol.text} is used before its :=")
        if not self._reaches(variable):
            self.facts.add("maybe unset", variable.key)
            self.facts.add("moving", variable.key)
        inner = self.frames[self.frames.index(variable.frame) + 1 :]
        for frame in inner:
            self.facts.add("captured", variable.key)
            self.facts.add(("uses", frame.node), variable.python)
        if variable.in_loop and any(self.facts.has("kept", frame.node) for frame in inner):
            self.facts.add("outliving", variable.key)
            # M2 has new variables for each call of a function, and for each start of a loop.
            if variable.lifetime == "frame":
                return
            is_fixed = not (
                self.facts.all(("functions", variable.key))
                or self.facts.has("reassigned", variable.key)
            )
            if variable.lifetime == "turn" and is_fixed:
                inner[0].bound[variable.python] = None
            else:
                self.refuse(symbol, f"a function that outlives its loop cannot share {symbol.text}")

    def type_of(self, variable: Variable) -> Type:
        """The last assignment decides only in straight-line code; otherwise any assignment may."""
        straight = variable.frame is self.frames[-1] and not self.facts.has("moving", variable.key)
        return (variable.current or NOTHING) if straight else self.facts.type(variable.key)

    def is_unset(self, variable: Variable) -> bool:
        """Whether it is sure to have no value yet."""
        in_loop = self.path and self.facts.has("moving", variable.key)
        return variable.current is None and variable.frame is self.frames[-1] and not in_loop

    def read(self, symbol: Node, variable: Variable) -> Code:
        self._touch(symbol, variable)
        is_assigned = any(self.path[: len(path)] == path for path in variable.assigned_in)
        if variable.frame is self.frames[0] and not is_assigned:
            self.facts.add("unassigned", variable.python)
        return Code(variable.python, self.type_of(variable))

    def initialise(self, variable: Variable, value: Code) -> None:
        """Give a variable of the module its first value, ahead of the statement."""
        self.prelude.append(f"{variable.python} = {value.text}")
        variable.current = value.type
        variable.assigned_in.add(())

    def write(self, symbol: Node, variable: Variable, value: Type) -> str:
        """Note an assignment, and return the Python name to assign to."""
        self._touch(symbol, variable)
        self.written.append(variable.python)
        if variable.current is not None:
            self.facts.add("reassigned", variable.key)
        if variable.path != self.path:
            self.facts.add("moving", variable.key)
        if variable.frame is not self.frames[-1]:
            is_global = variable.frame is self.frames[0]
            self.facts.add("assigned by functions", variable.python)
            self.frames[-1].outer[variable.python] = "global" if is_global else "nonlocal"
        elif variable.alias or self.globals.get(symbol.text) is variable:
            self.assigned[variable.alias or symbol.text] = variable
        if (
            self.plan.settings.keep_going
            and variable.current
            and value.detail != symbol.text
            and not value.within(kinds.RING)
        ):
            value |= variable.current
        self.facts.widen(variable.key, value)
        variable.current = value
        variable.assigned_in.add(self.path)
        return variable.python


def boolean(value: Code) -> Code:
    if value.within(kinds.BOOLEAN):
        return value
    return code.call("m2.boolean", [value], Type(kinds.BOOLEAN))
