"""Checking one of the paper's examples."""

from typing import Literal, NamedTuple

from tspread_m2.binding import function_of
from tspread_m2.catalogue import BY_M2_NAME
from tspread_m2.crosscheck.paper_examples import Example
from tspread_m2.crosscheck.query import attempt
from tspread_m2.crosscheck.verdict import verdict
from tspread_m2.errors import InputError, Macaulay2Error
from tspread_m2.macaulay2.session import Macaulay2


class Outcome(NamedTuple):
    python: object
    m2: object
    status: Literal["ok", "misprint", "DIFFER", "FAILED"]
    """``FAILED`` when one side gave no answer."""
    difference: str | None


def _in_python(name: str, *arguments: object, **options: object) -> object:
    return function_of(BY_M2_NAME[name])(*arguments, **options)


def check_example(example: Example, m2: Macaulay2) -> Outcome:
    """Compute both answers, and compare them with each other and with the paper."""
    python = attempt(example.python or (lambda: example.compute(_in_python)))
    theirs = attempt(lambda: example.compute(m2.call))
    wanted = example.printed if example.right is None else example.right
    found = verdict(python, theirs)
    if found.is_match and wanted is not None:
        found = verdict(wanted, python, ("the paper", "each of Python and M2"))
    if found.is_match:
        return Outcome(python, theirs, "misprint" if example.misprint else "ok", None)
    failed = found.kind == "not compared" or (
        isinstance(theirs, Macaulay2Error) and not isinstance(theirs, InputError)
    )
    return Outcome(python, theirs, "FAILED" if failed else "DIFFER", found.detail)
