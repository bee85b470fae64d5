"""Answering a line of ``tspread info``: by Python, by Macaulay2 or by both, within a time limit."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from tspread_m2 import binding, catalogue
from tspread_m2.algebra.contents import hilbert_series_of, is_given_by_terms, representation_of
from tspread_m2.algebra.ideal import Ideal, ideal_of
from tspread_m2.cli.sheet import Line
from tspread_m2.cli.workers import workers
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.crosscheck import opinions
from tspread_m2.crosscheck.query import cross_check
from tspread_m2.errors import LimitError, Macaulay2Error
from tspread_m2.macaulay2.session import session_or_shared
from tspread_m2.monomial.hilbert import HilbertSeries
from tspread_m2.progress import stopwatch
from tspread_m2.time_limit import OutOfTime, within


@dataclass
class Answer:
    """A line's value, or why it has none; and under ``--engine both``, what Macaulay2 says."""

    line: Line
    value: Any = None
    written: Any = None
    """The value in the form of the output."""
    missing: str | None = None
    agree: bool | None = None
    remark: str | None = None
    """Where the two differ, or why they were not compared."""
    has_failed: bool = False


def _named_as_ours(I: Ideal, words: Sequence[Indices]) -> Ideal:
    """M2's polarization of I, which numbers only the variables that it uses, in the ring of ours."""
    ours = I.polarization()
    used = sorted({i for u in representation_of(ours).listed for i in u})
    return ideal_of(ours.ring, [tuple(used[r - 1] for r in u) for u in words])


UNFINISHED = (LimitError, OutOfTime, Macaulay2Error)
"""These cost a line its value, and the sheet goes on."""


@dataclass(frozen=True)
class Answerer:
    """Answers the lines about one ideal as the flags ask."""

    I: Ideal
    engine: str
    seconds: float
    jobs: int
    unasked_seconds: float
    """The limit under ``--engine auto`` on normality, and on a line that is left to Macaulay2."""
    write: Callable[[Any], Any]
    """Gives a value the form of the output. That counts and lists, so it takes the line's time."""

    def _in_several_degrees(self, line: Line) -> bool:
        """Whether the line is outside the domain on which Python is sure to answer by itself."""
        entry = catalogue.BY_NAME[line.function]
        if entry.domain != "one degree" or not is_given_by_terms(self.I):
            return False
        held = representation_of(self.I)
        return held.least_degree != held.degree

    def _only_m2_answers(self, line: Line) -> bool:
        if self.engine == "m2" or not self._in_several_degrees(line):
            return False
        return representation_of(self.I).best_at_hand.analytic_spread_in_reach is None

    def _by_python(self, line: Line, arguments: tuple[Any, ...]) -> Any:
        entry = catalogue.BY_NAME[line.function]
        receiver, _, method = line.function.partition(".")
        if entry.result == "series":  # as numbers, which can be abbreviated
            return hilbert_series_of(self.I.ring / self.I)
        if entry.result == "polynomial":
            return hilbert_series_of(self.I.ring / self.I).polynomial
        if entry.result == "resolution":
            return self.I.resolution().ranks
        if not method:
            return binding.function_of(entry)(*arguments)
        # Unlike its function in the catalogue, a method also takes ideals that are not monomial.
        call = getattr(self.I if receiver == "Ideal" else self.I.ring / self.I, method)
        if method != "betti":  # the ideal keeps the table for the lines that need it
            return call()
        with workers(self.jobs) as executor:
            return call(executor=executor)

    def _by_m2(self, line: Line, arguments: tuple[Any, ...]) -> Any:
        entry, S = catalogue.BY_NAME[line.function], self.I.ring
        answer = opinions.ask(session_or_shared(None), entry, arguments, {})
        _, found = opinions.comparable(entry, arguments, None, answer)
        normal: Any = found
        if entry.result == "series":
            terms = dict(normal)
            return HilbertSeries([terms.get(j, 0) for j in range(max(terms, default=-1) + 1)], S.n)
        if entry.result == "resolution":
            return tuple(map(len, normal))
        if entry.result == "polarization":
            return _named_as_ours(self.I, normal)
        if entry.result == "quotients" and normal is not None:
            return [(u, tuple(variables)) for u, variables in normal]
        if isinstance(normal, Ideal):
            return normal**1  # with its generators in our order
        return normal

    def _check(self, answer: Answer) -> None:
        if self._in_several_degrees(answer.line):
            theirs = self._by_m2(answer.line, *answer.line.queries)
            answer.agree = theirs == answer.value
            answer.remark = None if answer.agree else f"Macaulay2 has {theirs}"
            return
        for arguments in answer.line.queries:
            check = cross_check(answer.line.function, *arguments)
            if check.verdict == "not compared" or isinstance(check.m2, Macaulay2Error):
                answer.remark, answer.has_failed = check.difference, True
                return
            if not check.agree:
                answer.agree, answer.remark = False, check.difference
                return
        answer.agree = True

    def unanswered(self, line: Line, cause: BaseException, *, is_unasked: bool = False) -> Answer:
        """An M2 that the user did not ask for may well be missing, and that is no failure."""
        has_failed = self.engine == "both" or (isinstance(cause, Macaulay2Error) and not is_unasked)
        return Answer(line, missing=str(cause), has_failed=has_failed)

    def __call__(self, line: Line) -> Answer:
        is_unasked = False
        ask = self._by_m2 if self.engine == "m2" and is_given_by_terms(self.I) else self._by_python
        try:
            with stopwatch(line.label), within(self.seconds):
                only_m2 = self._only_m2_answers(line)
                if only_m2 and self.engine == "python":
                    return Answer(line, missing="only Macaulay2 answers this")
                is_unasked = only_m2 and self.engine == "auto"
                is_brief = is_unasked or (line.key == "is_normal" and self.engine == "auto")
                with within(self.unasked_seconds if is_brief else 0):
                    value = line.value([ask(line, each) for each in line.queries])
                answer = Answer(line, value, self.write(value))
        except UNFINISHED as error:
            return self.unanswered(line, error, is_unasked=is_unasked)
        if self.engine == "both" and only_m2:
            answer.remark = "only Macaulay2 answers this"
        elif self.engine == "both":
            try:
                with stopwatch(f"{line.label}, in Macaulay2"), within(self.seconds):
                    self._check(answer)
            except UNFINISHED as error:
                answer.remark, answer.has_failed = str(error), True
        return answer
