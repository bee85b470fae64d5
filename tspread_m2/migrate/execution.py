"""Running the very lines that ``migrate`` writes, one statement at a time."""

import builtins
import sys
import warnings
from collections import Counter
from collections.abc import Callable, Iterable
from types import SimpleNamespace
from typing import Any, Self

from tspread_m2.errors import (
    M2_FAILURES,
    InputError,
    Macaulay2Error,
)
from tspread_m2.macaulay2.channel import Package
from tspread_m2.macaulay2.objects import M2Object
from tspread_m2.migrate import output, runtime
from tspread_m2.migrate.names import BUILTINS
from tspread_m2.migrate.runtime.connection import connected
from tspread_m2.migrate.runtime.printing import FAILURES, describe
from tspread_m2.migrate.runtime.sharing import SharingChannel
from tspread_m2.migrate.runtime.values import holds_object
from tspread_m2.migrate.translating.program import Program
from tspread_m2.migrate.translating.statements import WAYS, Statement, Way

STATEMENT_FILE = "<statement>"


class Usage:
    """How many statements run in each way, and what they leave to M2.

    Of ``statements`` that have not run, some are ``undecided``: their values will tell.
    """

    def __init__(self, statements: Iterable[Statement] = ()) -> None:
        self.ways: Counter[Way] = Counter(dict.fromkeys(WAYS, 0))
        self.needed: Counter[str] = Counter()
        self.undecided = 0
        for statement in statements:
            if statement.runs == "python" and statement.may_need_m2:
                self.undecided += 1
            else:
                self.add(statement.runs, statement.needs)

    def add(self, way: Way, needs: Iterable[str]) -> None:
        self.ways[way] += 1
        self.needed.update(set(needs) - {"", "M2 text"})

    @property
    def names(self) -> list[str]:
        return sorted(self.needed, key=lambda name: (-self.needed[name], name))

    def __str__(self) -> str:
        python, bridge, text = (self.ways[way] for way in WAYS)
        counts = f"{python} of {self.ways.total() + self.undecided} statements are plain Python"
        if self.undecided:
            counts += f", {self.undecided} may need M2 at run time"
        names = f" Needed M2: {', '.join(self.names)}" * bool(self.needed)
        return f"{counts}, {bridge} call M2, and {text} stay M2 text.{names}"


class Runner:
    """``runs`` is the way of the last statement. With ``shown``, values go there and are not printed."""

    def __init__(
        self,
        program: Program,
        shown: list[Any] | None = None,
        package: Package = "bundled",
        timeout: float | None = None,
    ) -> None:
        # A failed statement can leave any name unassigned, and it must not become a builtin then.
        allowed = {name: getattr(builtins, name) for name in (*BUILTINS, "__import__")}
        self.names: dict[str, Any] = {"__builtins__": allowed}
        exec(output.imports(program), self.names)
        self.channel = None
        if program.settings.with_m2:
            self.channel = SharingChannel(self.names, program.local, package, timeout)
            self.names["m2"], self.names["M2"] = connected(self.channel)
        else:
            self.names["m2"] = SimpleNamespace(**{x: getattr(runtime, x) for x in runtime.__all__})
        if shown is not None:

            def keep(*items: Any, error: bool = False) -> None:
                shown.extend(x for x in items if x is not None and not error)

            self.names["m2"].show = self.names["m2"].write = keep
        self.show = self.names["m2"].show
        self.usage = Usage()
        self.runs: Way = "python"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        if self.channel:
            self.channel.close()

    def step(self, statement: Statement) -> Any:
        """Run a statement and return its value."""
        if statement.problems:
            raise InputError(statement.problems[0].reason)
        with warnings.catch_warnings(action="ignore", category=SyntaxWarning):
            lines = compile("\n".join(statement.prelude + statement.lines), STATEMENT_FILE, "exec")
            expression = compile(statement.value.text, STATEMENT_FILE, "eval")
        self.names.pop(f"o{statement.number}", None)
        needed = self.channel.needed if self.channel else Counter()
        needed.clear()
        value = None
        try:
            exec(lines, self.names)
            value = eval(expression, self.names)
            is_command = isinstance(value, M2Object) and value.type == "Command"
            return value() if is_command else value
        finally:
            is_handed_over = statement.runs == "python" and (needed or holds_object(value))
            self.runs = "bridge" if is_handed_over else statement.runs
            if statement.m2:
                self.usage.add(self.runs, [*statement.needs, *needed])


def run(program: Program, report: Callable[[Usage], None] = lambda usage: None) -> None:
    """Print what M2 would show, and stop at the first error that the saved session did not have."""
    keeps_going = program.settings.keep_going
    if not keeps_going:
        program.require_complete()
    failures = 0
    with Runner(program) as runner:
        for statement in program.statements:
            try:
                value = runner.step(statement)
                if statement.is_shown:
                    runner.show(value)
            except FAILURES as failure:
                text = statement.text.split("\n")[0][:100]
                message = f"{statement.place}: {describe(failure)}\n    {text}"
                if isinstance(failure, M2_FAILURES):
                    raise Macaulay2Error(message) from None
                if statement.cell.failed:
                    print(f"error: {describe(failure)}", file=sys.stderr)
                elif keeps_going:
                    print(f"tspread: {message}", file=sys.stderr)
                    failures += 1
                else:
                    raise InputError(message) from None
    report(runner.usage)
    if failures:
        raise InputError(f"{failures} of the statements failed")
