"""The one judgement on two answers, for ``cross_check``, ``check``, ``paper`` and ``sweep``."""

from typing import Literal, NamedTuple

from tspread_m2.crosscheck.comparison import contrast, first_difference, is_refusal
from tspread_m2.errors import M2_FAILURES, LimitError, Macaulay2Lacks, TSpreadError

Kind = Literal["agree", "differ", "both refused", "not compared"]
KINDS: tuple[Kind, ...] = ("agree", "differ", "not compared", "both refused")


class NoAnswer(Exception):
    """Stands for an answer that exists but cannot be had or compared. Its message says why."""


class Verdict(NamedTuple):
    kind: Kind
    detail: str = ""
    is_failure: bool = False
    """Whether a failure kept the answers from being compared."""

    @property
    def is_match(self) -> bool:
        return self.kind in ("agree", "both refused")


def is_failure(answer: object) -> bool:
    """Whether a time-out, a stopped process, a missing package or a crash took an answer's place."""
    if isinstance(answer, (*M2_FAILURES, Macaulay2Lacks)):
        return True
    return isinstance(answer, Exception) and not isinstance(answer, TSpreadError | NoAnswer)


def overall(*, differs: bool, is_complete: bool) -> bool | None:
    """The ``agree`` of a whole run. It is None if nothing differs, but some answers are missing."""
    if differs:
        return False
    return True if is_complete else None


def agreement(agreed: int, differed: int, unanswered: int, what: str) -> str:
    """The sentence that sums up a comparison of some values or lines."""
    rest = f"; {unanswered} more could not be compared" if unanswered else ""
    return f"Python and Macaulay2 agree on {agreed} of {agreed + differed} {what}{rest}."


def verdict(ours: object, theirs: object, names: tuple[str, str] = ("Python", "M2")) -> Verdict:
    """An answer may be the exception that came in its place.

    Only an ``InputError`` is a refusal. After a limit or a failure there is nothing to compare.
    Any other error that M2 reports is its answer to the query, and differs from ours.

    >>> from tspread_m2 import InputError
    >>> [verdict(x, InputError()).kind for x in (1, InputError(), IndexError(), LimitError())]
    ['differ', 'both refused', 'not compared', 'not compared']
    """
    errors = [x for x in (ours, theirs) if isinstance(x, Exception)]
    if not errors:
        difference = first_difference(ours, theirs, names)
        return Verdict("differ", difference) if difference else Verdict("agree")
    if is_refusal(ours) and is_refusal(theirs):
        return Verdict("both refused")
    if any(map(is_failure, errors)):
        return Verdict("not compared", contrast(ours, theirs, names), is_failure=True)
    if reasons := [str(x) for x in errors if isinstance(x, NoAnswer)]:
        return Verdict("not compared", reasons[0])
    is_beyond = any(isinstance(x, LimitError) for x in errors)
    return Verdict("not compared" if is_beyond else "differ", contrast(ours, theirs, names))
