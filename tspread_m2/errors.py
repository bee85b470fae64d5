"""The exceptions that this library raises on purpose, and its warnings."""

import sys
import warnings
from itertools import takewhile
from traceback import walk_stack


class TSpreadError(Exception):
    """The base of all of them."""


class InputError(TSpreadError, ValueError):
    """The input has no answer; the message says what was expected and what came."""


class LimitError(InputError):
    """The input has an answer, but it is beyond one of the documented limits."""


class Macaulay2Error(TSpreadError):
    """Macaulay2 reported an error or stopped."""


class Macaulay2NotFound(Macaulay2Error):
    """There is no Macaulay2 to run."""


class Macaulay2Timeout(Macaulay2Error):
    """Macaulay2 did not answer in time."""


class Macaulay2Failure(Macaulay2Error):
    """Macaulay2 could not do the work, for a reason that says nothing about the input."""


class Macaulay2Stopped(Macaulay2Failure):
    """The process has ended, and the session's variables with it."""


class Macaulay2Lacks(Macaulay2Error):
    """A package or a file that Macaulay2 was to load is missing. A program's ``try`` may catch it."""


class ProgramFailure(TSpreadError):
    """Another program, such as nauty's geng, is missing or has stopped."""


M2_FAILURES = (Macaulay2NotFound, Macaulay2Timeout, Macaulay2Failure)
"""Any other ``Macaulay2Error`` is an error that Macaulay2 itself reported."""


def warn(message: str) -> None:
    """Say how some input was read, at the nearest frame outside the library."""
    modules = (frame.f_globals.get("__package__") for frame, _ in walk_stack(sys._getframe()))
    ours = takewhile(lambda name: str(name).startswith("tspread_m2"), modules)
    warnings.warn(message, stacklevel=1 + sum(1 for _ in ours))
