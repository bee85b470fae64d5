"""A file's statements in Python and in Macaulay2, and against the outputs that a log recorded."""

import io
import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from traceback import walk_tb
from typing import TYPE_CHECKING, Any, NamedTuple

from tspread_m2 import catalogue
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.ideal import listing_size
from tspread_m2.crosscheck import transcript
from tspread_m2.crosscheck.comparison import shorten
from tspread_m2.crosscheck.describing import FUNCTION, brackets, described, in_any_order, parts
from tspread_m2.crosscheck.doubts import Doubts
from tspread_m2.crosscheck.logs import Log
from tspread_m2.crosscheck.verdict import NoAnswer, Verdict, is_failure, verdict
from tspread_m2.errors import (
    M2_FAILURES,
    InputError,
    LimitError,
    Macaulay2Error,
    Macaulay2Lacks,
    Macaulay2Timeout,
)
from tspread_m2.limits import check_listing
from tspread_m2.macaulay2.channel import Channel
from tspread_m2.macaulay2.objects import M2Object
from tspread_m2.macaulay2.values import Recipe
from tspread_m2.migrate.execution import STATEMENT_FILE, Runner, Usage
from tspread_m2.migrate.runtime.chance import Watch, watched
from tspread_m2.migrate.runtime.printing import FAILURES, describe, display
from tspread_m2.migrate.runtime.values import Unsupported, holds_object
from tspread_m2.migrate.translating.program import Program, Untranslatable
from tspread_m2.migrate.translating.statements import Problem, Statement, Way
from tspread_m2.progress import stopwatch
from tspread_m2.time_limit import OutOfTime, within

if TYPE_CHECKING:
    from tspread_m2.macaulay2.process import Answer

_VERBS = Path(__file__).with_name("script.m2")
_SHOWN = re.compile("\x01.*?\x02\n", re.S)
_PRINTED = "in what is printed, "
_BY_CHANCE = Verdict("not compared", "it depends on chance")
_BY_ORDER = Verdict(
    "not compared", "it depends on the order of a set or a hash table, or on the clock"
)
_IN_SOME_ORDER = Verdict("agree", "in some order")
_WITHOUT_PACKAGE = Verdict("not compared", "a package or a file is missing", is_failure=True)
_OUT_OF_STEP = Verdict("not compared", "it needs a value that Python does not have")


class Reference(Channel):
    """The Macaulay2 that runs the file's own statements."""

    vocabulary = (*Channel.vocabulary, _VERBS)

    def heard(self, answer: "Answer") -> None:
        """A check shows verdicts, and nothing of what the statements write."""


@dataclass
class Outcome:
    """``log`` is None where nothing was recorded."""

    statement: Statement
    runs: Way
    python: str
    m2: Verdict
    is_unsupported: bool = False
    log: Verdict | None = None


class _Unsupported(NoAnswer):
    """Python turned out not to have this."""


class _Answer(NamedTuple):
    """``shown`` are the values that were printed, and ``text`` is whatever else was."""

    value: Any
    shown: list[Any]
    text: str
    m2_error: Macaulay2Error | None = None
    """The error, if Python's side only passed on one of its own Macaulay2."""


def _clash(program: Program, name: str) -> Problem:
    running = [statement for statement in program.statements if statement.m2]
    first = next((statement for statement in running if name in statement.mentions), running[0])
    return Problem(
        first.place, shorten(first.text), f"{name} belongs to Macaulay2: choose another name"
    )


def _claim_names(program: Program, m2: Channel) -> None:
    """M2 would fail to assign to ``run``, and then take the file's ``run`` for its own."""
    m2.ask("load", program.other_packages)
    taken = m2.ask("claim", program.names, program.loads_package)
    if not program.settings.with_m2:
        if taken:
            raise Untranslatable(sorted(_clash(program, name) for name in taken))
        m2.ask("guard")
    missing = [name for name in program.package_functions if not catalogue.EXPORTS[name].shipped]
    if missing and m2.package == "shipped":
        raise InputError(f"the shipped package has no {', '.join(missing)}: use --package bundled")


def _summary(value: Any) -> str:
    if isinstance(value, Exception):
        return f"error: {shorten(describe(value), 100)}"
    if listing_size(value) > 50:
        return shorten(repr(value), 100)
    if holds_object(value) and not isinstance(value, list | tuple):
        return shorten(value.text if isinstance(value, M2Object) else f"a {value.kind}", 100)
    if isinstance(value, BettiTable):
        return f"a Betti table with the totals {shorten(display(value.totals), 70)}"
    return shorten(display(value), 100)


def _as_answer(failure: Exception) -> Exception:
    """An error of the program itself is a refusal, like M2's. One from inside our functions is a crash."""
    if isinstance(failure, LimitError):
        return failure
    if isinstance(failure, Unsupported | RecursionError):
        return _Unsupported(describe(failure))
    *_, (frame, _) = walk_tb(failure.__traceback__)
    if isinstance(failure, NameError) and frame.f_code.co_filename == STATEMENT_FILE:
        return NoAnswer("it needs a value that was never assigned")
    is_own = frame.f_code.co_filename == STATEMENT_FILE or frame.f_code.co_name == "__getitem__"
    is_refusal = is_own or isinstance(failure, InputError | Macaulay2Error)
    return InputError(describe(failure)) if is_refusal else failure


class _Check:
    def __init__(self, program: Program, m2: Channel, runner: Runner, shown: list[Any]) -> None:
        self.m2, self.runner, self.bridge, self.shown = m2, runner, runner.channel, shown
        self.log = Log(program, self.bridge)
        self.by_chance, self.by_order, self.out_of_step = Doubts(), Doubts(), Doubts()
        self.lacks_package = False

    def _in_python(self, statement: Statement) -> tuple[_Answer, Watch]:
        """Its random numbers are M2's, from the seed that M2 then gets for the same statement."""
        seed, m2_error = statement.position + 1, None

        def draw(name: str, *arguments: Any) -> Any:
            return self.m2.apply(Recipe("name", name), arguments, {})

        self.shown.clear()
        self.m2.ask("seed", seed)
        if self.bridge:
            self.bridge.seed = seed
            if self.m2.timeout:  # its start takes none of a statement's time
                self.bridge.start()
        with (
            redirect_stdout(io.StringIO()) as text,
            redirect_stderr(io.StringIO()),
            watched(draw) as watch,
        ):
            try:
                with within(self.m2.timeout or 0):
                    value = self.runner.step(statement)
                    check_listing(listing_size(value))  # M2 would list them all
            except M2_FAILURES:
                raise
            except FAILURES as failure:
                value = _as_answer(failure)
                m2_error = failure if isinstance(failure, Macaulay2Error) else None
            if self.bridge and self.bridge.is_running:
                watch.has_drawn |= self.bridge.seed is None and self.bridge.ask("has drawn", seed)
                self.bridge.push()  # M2 prints some values by their names
        if watch.has_drawn:
            self.m2.ask("seed", seed)
        return _Answer(value, list(self.shown), text.getvalue(), m2_error), watch

    def _in_m2(self, statement: Statement, names: list[str]) -> tuple[_Answer, list[Any]]:
        """And the values of some names."""
        try:
            value, shown, variables = self.m2.work(
                "statement", statement.m2, statement.position, names
            )
        except M2_FAILURES:
            raise
        except LimitError as error:
            value, shown, variables = error, [], []
        except Macaulay2Error as error:
            value, shown, variables = InputError(str(error)), [], []
        return _Answer(value, shown, self.m2.printed.decode("utf-8", "replace")), variables

    def _pairs(self, statement: Statement, ours: _Answer) -> tuple[list[tuple[str, Any, Any]], str]:
        """What there is to compare, each with its place in a message, and the text that M2 printed."""
        # M2 might fill the machine with the one, and do who knows what with the other.
        if isinstance(ours.value, LimitError) or (
            isinstance(ours.value, _Unsupported) and not self.bridge
        ):
            return [("", ours.value, NoAnswer(str(ours.value)))], ""
        names = self.runner.names
        changed = {
            name: names[python]
            for name, python in statement.assigned.items()
            if python in names and python != statement.value.text
        }
        theirs, values = self._in_m2(statement, list(changed))
        if isinstance(ours.value, Exception) or isinstance(theirs.value, Exception):
            return [("", described(ours.value, self.bridge), described(theirs.value))], ""
        our_text, their_text = (
            transcript.without_chatter(_SHOWN.sub("", x.text).split("\n")) for x in (ours, theirs)
        )
        pairs = [
            ("", ours.value, theirs.value),
            (_PRINTED, ours.shown, theirs.shown),
            (_PRINTED, our_text, their_text),
        ]
        for (name, a), b in zip(changed.items(), values, strict=True):
            pairs.append((f"in {name.partition(chr(39) + 'local')[0]}, ", a, b))
        shapes = [
            (f"{where}as lists and sequences, ", brackets(a), brackets(b)) for where, a, b in pairs
        ]
        pairs = [(where, described(a, self.bridge), described(b)) for where, a, b in pairs]
        pairs += [shape for shape in shapes if "(" in shape[1] + shape[2]]
        return pairs, re.sub("[\x01\x02]\n", "", theirs.text)

    def _against_m2(self, pairs: list[tuple[str, Any, Any]], *, is_unordered: bool) -> Verdict:
        if pairs[0][1] == FUNCTION and FUNCTION in parts(pairs[0][2]):  # or T => f, for a method
            return Verdict("not compared", "it is a function")
        agreement = Verdict("agree")
        for where, a, b in pairs:
            found = verdict(a, b)
            if found.kind == "differ" and (is_unordered or self.runner.runs != "python"):
                # Two runs of M2 itself give the members of a set in different orders.
                if verdict(in_any_order(a), in_any_order(b)).kind != "agree":
                    found = _BY_ORDER if is_unordered else found
                else:
                    found = _IN_SOME_ORDER if is_unordered else _BY_ORDER
            if found.kind != "agree":
                return found if found is _BY_ORDER else found._replace(detail=where + found.detail)
            if found is _IN_SOME_ORDER:
                agreement = found
        return agreement

    def _outcome(self, statement: Statement) -> Outcome:
        ours, watch = self._in_python(statement)
        pairs, printed = self._pairs(statement, ours)
        is_unordered = watch.is_left_open or self.by_order.reach(statement)
        found = self._against_m2(pairs, is_unordered=is_unordered)
        if ours.m2_error and not statement.cell.failed:
            self.lacks_package |= isinstance(ours.m2_error, Macaulay2Lacks)
            if found.kind == "both refused":  # M2 has only agreed with itself
                reason = f"only Macaulay2 runs it, and fails: {shorten(str(ours.m2_error))}"
                found = Verdict("not compared", reason, is_failure=True)
        is_unordered |= found is _BY_ORDER
        is_stale, is_random = (
            self.out_of_step.reach(statement),
            watch.has_drawn or self.by_chance.reach(statement),
        )
        if is_stale and found.kind == "differ":
            found = _OUT_OF_STEP
        self.by_order.note(statement, is_unordered)
        self.by_chance.note(statement, is_random)
        has_no_value = isinstance(ours.value, NoAnswer | LimitError) or is_failure(ours.value)
        self.out_of_step.note(statement, is_stale or has_no_value)
        if isinstance(ours.value, Exception) and not statement.cell.failed:
            for python in statement.assigned.values():  # what follows expects the new values
                self.runner.names.pop(python, None)
        spelled = "".join(f"{display(x)}\n" for x in ours.shown) + ours.text
        log = self.log.judge(
            statement, ours.value, (spelled, spelled if found.kind == "differ" else printed)
        )
        if log and is_random:
            log = _BY_CHANCE
        elif log and log.kind == "differ" and self.lacks_package:
            log = _WITHOUT_PACKAGE
        elif log and log.kind == "differ" and (is_stale or is_unordered):
            log = _OUT_OF_STEP if is_stale else _BY_ORDER
        is_unsupported = isinstance(ours.value, _Unsupported | LimitError)
        return Outcome(
            statement, self.runner.runs, _summary(ours.value), found, is_unsupported, log
        )

    def outcome(self, statement: Statement) -> Outcome:
        try:
            with stopwatch(str(statement.place)):
                return self._outcome(statement)
        except OutOfTime as error:
            raise Macaulay2Timeout(f"{statement.place}: Python gave {error}") from None
        except M2_FAILURES as error:
            raise Macaulay2Error(f"{statement.place}: {error}") from None


def check(
    program: Program,
    start: Callable[[], AbstractContextManager[Channel]],
    usage: Usage | None = None,
) -> Iterator[Outcome]:
    """One outcome for each statement that runs; ``start`` opens an M2, again after each ``restart``.

    Without ``with_m2`` that M2 gets only statements that were translated, and never loads a file.
    """
    program.require_complete()
    sessions: list[list[Statement]] = [[]]
    for statement in program.statements:
        if statement.m2:
            sessions[-1].append(statement)
        elif statement.is_restart and sessions[-1]:
            sessions.append([])
    for statements in sessions:
        shown: list[Any] = []
        with start() as m2, Runner(program, shown, m2.package, m2.timeout) as runner:
            runner.usage = usage or runner.usage
            if runner.channel:
                runner.channel.executable = m2.executable
                runner.channel.vocabulary += (_VERBS,)
            _claim_names(program, m2)
            yield from map(_Check(program, m2, runner, shown).outcome, statements)
