"""One printed session of Macaulay2, run in Python and held against its recorded outputs.

Only the translator's own language runs, with no files and no Macaulay2 behind it.
"""

import io
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import closing, redirect_stderr, redirect_stdout
from dataclasses import replace
from functools import partial
from typing import Any, NoReturn

from tspread_m2.algebra.elements import Element
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.ring import Ring
from tspread_m2.crosscheck import comparison, recorded, script
from tspread_m2.crosscheck.document.checker import doubted
from tspread_m2.crosscheck.document.engines import Engine
from tspread_m2.crosscheck.document.outputs import judge_output
from tspread_m2.crosscheck.document.report import Judgement, Tally, not_checked
from tspread_m2.crosscheck.doubts import Doubts
from tspread_m2.errors import InputError, Macaulay2Error
from tspread_m2.macaulay2.locate import find_executable
from tspread_m2.migrate.execution import Runner
from tspread_m2.migrate.runtime.chance import watched
from tspread_m2.migrate.runtime.printing import FAILURES, describe
from tspread_m2.migrate.runtime.values import Unsupported
from tspread_m2.migrate.translating.expressions import PROTECTED
from tspread_m2.migrate.translating.program import Program, translate
from tspread_m2.migrate.translating.settings import Settings
from tspread_m2.migrate.translating.statements import Statement
from tspread_m2.notation.evaluation import evaluate
from tspread_m2.notation.relations import decide, shown
from tspread_m2.notation.terms import Term, words_in
from tspread_m2.notation.values import Context
from tspread_m2.notation.variables import resolve, vocabulary_of
from tspread_m2.text import int_to_text

_IN_M2S_ORDER = frozenset(
    "ass associatedPrimes minimalPrimes decompose primaryDecomposition irreducibleDecomposition "
    "mingens trim facets".split()
)
"""Functions whose answers come in another order, or with other choices, in each version of M2."""
_RENAMED = "'own"


def _renamed(text: str) -> str:
    """An older M2 let a user assign to names that are protected today, such as ``pairs``."""
    assigned = set(re.findall(r"^\s*i\d+\s*:\s*([a-z]\w+)\s*=(?!=)", text, re.M)) & PROTECTED
    for name in assigned:
        text = re.sub(rf"(?<![\w'\"]){name}(?![\w'])", name + _RENAMED, text)
    return text


def _no_chance(*_: Any) -> NoReturn:
    raise InputError("it depends on chance")


class _Replay:
    def __init__(self, runner: Runner) -> None:
        self.runner = runner
        self.ring: Ring | None = None
        self.unknown, self.unordered = Doubts(), Doubts()
        self.doubt = ""
        """Why all that follows, up to the next ring, may differ from the log."""
        self.ran: list[Statement] = []

    def _value(self, statement: Statement) -> Any:
        if statement.problems:
            raise Unsupported(f"Python does not run it: {statement.problems[0].reason}")
        if self.unknown.reach(statement):
            raise Unsupported("it needs a value that Python does not have")
        with (
            redirect_stdout(io.StringIO()),
            redirect_stderr(io.StringIO()),
            watched(_no_chance) as watch,
        ):
            try:
                value = self.runner.step(statement)
            except FAILURES as failure:
                is_refusal = comparison.is_refusal(failure) and not isinstance(failure, Unsupported)
                if not (is_refusal and statement.cell.failed) or watch.has_drawn:
                    raise Unsupported(f"Python gives no value: {describe(failure)}") from None
                value = failure
        is_unordered = watch.is_left_open or bool(statement.mentions & _IN_M2S_ORDER)
        self.unordered.note(statement, is_unordered or self.unordered.reach(statement))
        if isinstance(value, Ring):  # a new ring makes new variables
            self.ring, self.doubt = value, ""
            self.unknown.clear({*statement.mentions, *(x.partition("_")[0] for x in value.names)})
        self.ran.append(statement)
        return value

    def judge(self, statement: Statement, output: recorded.Recorded | None) -> Judgement:
        is_unordered = self.unordered.reach(statement)
        value = self._value(statement)
        if isinstance(value, Exception):
            return Judgement("holds", "it is an error in Python too")
        if output is None:
            return not_checked("Python gives a value, and the log an error")
        is_a_choice = statement.mentions & _IN_M2S_ORDER and not (
            statement.tree and statement.tree.is_call("ass", "associatedPrimes", "minimalPrimes")
        )
        doubt = "it may depend on an order or a choice" * bool(is_unordered or is_a_choice)
        found = judge_output(value, output, self.ring)
        return doubted(found, self.doubt or doubt)

    def note(self, statement: Statement) -> None:
        """Keep track of what Python could not do."""
        has_run = bool(self.ran) and self.ran[-1] is statement
        self.unknown.note(statement, not has_run)
        if not has_run and re.search(r"\[|\buse\b|\bload\b|\bneeds\b|[Rr]ing\b", statement.text):
            self.doubt = "an earlier line that Python does not run may have changed the ring"


def _second_opinions(
    program: Program, ran: list[Statement], engine: Engine, tally: Tally
) -> dict[int, str]:
    """Where Macaulay2 differs from Python, by the position of the statement."""

    def start() -> closing[script.Reference]:
        executable = find_executable()[0]
        return closing(script.Reference("bundled", engine.seconds or None, executable, exact=True))

    differences = {}
    try:
        for outcome in script.check(replace(program, statements=ran), start):
            tally.agreed += outcome.m2.is_match
            tally.failed += outcome.m2.is_failure
            if outcome.m2.kind == "differ":
                tally.differed += 1
                differences[outcome.statement.position] = outcome.m2.detail
    except (Macaulay2Error, InputError):
        tally.failed += 1
    return differences


def _program(text: str, stated: Mapping[str, Term]) -> Program:
    """A session may use the t of ``Let t = 3`` without setting it."""
    text, settings = _renamed(text), Settings(keep_going=True, is_check=True)
    program = translate(text, settings)
    missing = {problem.reason.partition(" has no value")[0] for problem in program.problems}
    integers = (
        name for name in sorted(missing & set(stated)) if stated[name].operation == "number"
    )
    prelude = "".join(f"{name} = {int_to_text(stated[name].data)};" for name in integers)
    return translate(text, settings._replace(prelude=prelude)) if prelude else program


def _against_the_text(statement: Statement, name: str, term: Term, value: Any) -> Judgement | None:
    """Notice a session that writes out another ideal or monomial than the text around it does."""
    if not isinstance(value, Ideal | Element):
        return None
    stems = {variable.partition("_")[0] for variable in value.ring.names}
    if statement.mentions - {name, "ideal", "monomialIdeal", *stems}:
        return None
    try:
        positions = resolve(vocabulary_of(value.ring), words_in(term), rename=False)
        context = Context(value.ring, positions)
        theirs = evaluate(term, context)
        if decide(context, "=", theirs, value).holds:
            return None
    except InputError:
        return None
    detail = f"{name} is {shown(theirs)} in the text, and {shown(value)} in the session"
    return Judgement("not checked", f"it may be a slip or a new definition: {detail}", True)


def _judgements(
    program: Program, state: _Replay, stated: dict[str, Term], engine: Engine
) -> Iterator[tuple[Statement, Judgement]]:
    inputs = Counter(id(x.cell) for x in program.statements if x.number)
    expected = 1
    for statement in program.statements:
        cell, is_alone = statement.cell, inputs[id(statement.cell)] == 1
        if statement.number > expected:
            state.doubt = "some earlier lines of the session are left out"
        outputs = recorded.outputs(cell.output) if statement.number else {}
        number = recorded.number_of(outputs, statement.number, is_alone=is_alone)
        expected = max(number, statement.number) + 1 if statement.number else expected
        judge = partial(state.judge, statement, outputs.get(number))
        judgement = engine.guarded(judge, f"i{statement.number}")
        state.note(statement)
        if number in outputs or (cell.failed and is_alone and statement.number):
            yield statement, judgement
        for name in statement.assigned.keys() & stated.keys():
            value = state.runner.names.get(statement.assigned[name])
            compare = partial(_against_the_text, statement, name, stated.pop(name), value)
            if found := engine.guarded(compare):
                yield statement, found


def replay(
    text: str, stated: Mapping[str, Term], engine: Engine
) -> Iterator[tuple[int, str, Judgement]]:
    """For each recorded output: the line of its input, that input, and the verdict.

    ``stated`` has the names that the text has defined before the session.
    """
    program = engine.guarded(partial(_program, text, stated))
    if isinstance(program, Judgement):
        start = len(text) - len(text.lstrip())
        yield text.count("\n", 0, start) + 1, text[start:].partition("\n")[0], program
        return
    with Runner(program, []) as runner:
        state = _Replay(runner)
        found = list(_judgements(program, state, dict(stated), engine))
    differences = _second_opinions(program, state.ran, engine, engine.tally) if engine.tally else {}
    for statement, judgement in found:
        if statement.position in differences:
            judgement = Judgement("not checked", differences[statement.position], is_notable=True)
        typed = re.sub(rf"(?<=\w){_RENAMED}", "", statement.text)
        yield statement.place.line, f"i{statement.number} : {typed}", judgement
