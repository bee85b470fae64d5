"""Answering a line of ``tspread info``: by Python, by Macaulay2 or by both, within a time limit."""

from dataclasses import dataclass
from typing import Any

from tspread_m2 import binding, catalogue
from tspread_m2.algebra.contents import hilbert_series_of, is_monomial, representation_of
from tspread_m2.algebra.ideal import Ideal, ideal_of
from tspread_m2.algebra.ring import Ring
from tspread_m2.cli.sheet import Line
from tspread_m2.cli.workers import workers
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
    missing: str | None = None
    agree: bool | None = None
    remark: str | None = None
    """Where the two differ, or why they were not compared."""
    has_failed: bool = False


@dataclass(frozen=True)
class Answerer:
    """Answers the lines about one ideal as the flags ask."""

    I: Ideal
    engine: str
    seconds: float
    jobs: int
    unasked_seconds: float
    """The limit on a line that ``--engine auto`` has to leave to Macaulay2."""

    def _in_several_degrees(self, line: Line) -> bool:
        """Whether the line is outside the domain on which Python is sure to answer by itself."""
        entry = catalogue.BY_NAME[line.function]
        if entry.domain != "one degree" or not is_monomial(self.I):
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
        if entry.result == "polarization":  # in the variables that it uses, by their number
            return ideal_of(
                Ring(max((i for u in normal for i in u), default=1), S.characteristic), normal
            )
        if entry.result == "quotients" and normal is not None:
            return [(u, tuple(variables)) for u, variables in normal]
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

    def __call__(self, line: Line) -> Answer:
        only_m2 = self._only_m2_answers(line)
        unasked = only_m2 and self.engine == "auto"
        if only_m2 and self.engine == "python":
            return Answer(line, missing="only Macaulay2 answers this")
        ask = self._by_m2 if self.engine == "m2" and is_monomial(self.I) else self._by_python
        try:
            with stopwatch(line.label), within(self.unasked_seconds if unasked else self.seconds):
                answer = Answer(line, line.value([ask(line, each) for each in line.queries]))
        except (LimitError, OutOfTime, Macaulay2Error) as error:
            # An M2 that the user did not ask for may well be missing.
            failed = self.engine == "both" or (isinstance(error, Macaulay2Error) and not unasked)
            return Answer(line, missing=str(error), has_failed=failed)
        if self.engine == "both" and only_m2:
            answer.remark = "only Macaulay2 answers this"
        elif self.engine == "both":
            try:
                with stopwatch(f"{line.label}, in Macaulay2"), within(self.seconds):
                    self._check(answer)
            except (LimitError, OutOfTime, Macaulay2Error) as error:
                answer.remark, answer.has_failed = str(error), True
        return answer
