"""The one judgement on two answers, for ``cross_check``, ``check``, ``paper`` and ``sweep``."""

from typing import Literal, NamedTuple

from tspread_m2.crosscheck.comparison import contrast, first_difference, is_refusal
from tspread_m2.errors import LimitError, Macaulay2Stopped, Macaulay2Timeout

Kind = Literal["agree", "differ", "both refused", "not compared"]
KINDS: tuple[Kind, ...] = ("agree", "differ", "not compared", "both refused")


class NoAnswer(Exception):
    """Stands for an answer that exists but cannot be had or compared. Its message says why."""


class Verdict(NamedTuple):
    kind: Kind
    detail: str = ""

    @property
    def is_match(self) -> bool:
        return self.kind in ("agree", "both refused")


def verdict(ours: object, theirs: object, names: tuple[str, str] = ("Python", "M2")) -> Verdict:
    """An answer may be the exception that came in its place.

    Only an ``InputError`` is a refusal. After a limit or a time-out there is nothing to compare,
    and any other exception is a crash, which differs from everything.

    >>> from tspread_m2 import InputError
    >>> [verdict(x, InputError()).kind for x in (1, InputError(), IndexError(), LimitError())]
    ['differ', 'both refused', 'differ', 'not compared']
    """
    errors = [x for x in (ours, theirs) if isinstance(x, Exception)]
    if not errors:
        difference = first_difference(ours, theirs, names)
        return Verdict("differ", difference) if difference else Verdict("agree")
    if is_refusal(ours) and is_refusal(theirs):
        return Verdict("both refused")
    unanswered = NoAnswer | LimitError | Macaulay2Timeout | Macaulay2Stopped
    crashed = any(not (is_refusal(x) or isinstance(x, unanswered)) for x in errors)
    if crashed or all(map(is_refusal, errors)):
        return Verdict("differ", contrast(ours, theirs, names))
    reasons = [str(x) for x in errors if isinstance(x, NoAnswer)]
    return Verdict("not compared", reasons[0] if reasons else contrast(ours, theirs, names))
