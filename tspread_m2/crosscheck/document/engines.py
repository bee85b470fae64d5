"""Who computes, and for how long."""

import warnings
from collections.abc import Callable
from contextlib import nullcontext
from typing import Any, TypeVar

from tspread_m2.algebra.contents import is_monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.crosscheck.comparison import shorten
from tspread_m2.crosscheck.document.report import Judgement, Tally, not_checked
from tspread_m2.crosscheck.query import cross_check
from tspread_m2.errors import LimitError, Macaulay2Error, Macaulay2Failure, TSpreadError
from tspread_m2.notation.values import answer
from tspread_m2.progress import stopwatch
from tspread_m2.time_limit import OutOfTime, within

T = TypeVar("T")
INTERNAL_ERROR = "an error in tspread itself"


class Disagreement(Exception):
    """Python and Macaulay2 have computed different values."""


class Engine:
    """With a ``tally``, Macaulay2 is asked for each value that Python computes."""

    def __init__(self, seconds: float, tally: Tally | None) -> None:
        self.seconds, self.tally = seconds, tally
        self.has_failed = False
        """Whether a crash or a stopped Macaulay2 has cost a claim its verdict, or any time-out has
        cut a comparison short."""

    def answer(self, name: str, *arguments: Any) -> Any:
        found = answer(name, *arguments)
        ideals = [x.ideal if isinstance(x, Quotient) else x for x in arguments]
        if self.tally and all(is_monomial(I) for I in ideals if isinstance(I, Ideal)):
            self._ask_macaulay2(self.tally, name, arguments)
        return found

    def _ask_macaulay2(self, tally: Tally, name: str, arguments: tuple[Any, ...]) -> None:
        try:
            check = cross_check(name, *arguments)
        except LimitError:  # the value is too large to list, so Python's answer stands alone
            tally.failed += 1
            return
        except OutOfTime:
            tally.failed += 1
            raise
        if check.verdict == "differ" and not isinstance(check.m2, Macaulay2Error):
            tally.differed += 1
            raise Disagreement(f"for {shorten(check.query)}, {check.difference}")
        tally.agreed += check.agree
        tally.failed += not check.agree

    def guarded(self, work: Callable[[], T], label: str = "") -> T | Judgement:
        """No claim stops the run: whatever keeps it from a verdict becomes the reason.

        Work with a ``label`` shows its progress when it takes long.
        """
        clock = stopwatch(label) if label else nullcontext()
        try:
            with clock, within(self.seconds), warnings.catch_warnings(action="ignore"):
                return work()
        except (Disagreement, OutOfTime, Macaulay2Failure) as error:
            is_compared = isinstance(error, OutOfTime) and self.tally is not None
            self.has_failed |= is_compared or isinstance(error, Macaulay2Failure)
            return Judgement("not checked", str(error), is_notable=True)
        except TSpreadError as error:
            return not_checked(error)
        except (MemoryError, RecursionError):
            return not_checked("it is too large to compute")
        except Exception as error:
            self.has_failed = True
            return Judgement("not checked", f"{INTERNAL_ERROR}: {error!r}", is_notable=True)
