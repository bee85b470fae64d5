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


def warn(message: str) -> None:
    """Say how some input was read, at the nearest frame outside the library."""
    modules = (frame.f_globals.get("__package__") for frame, _ in walk_stack(sys._getframe()))
    ours = takewhile(lambda name: str(name).startswith("tspread_m2"), modules)
    warnings.warn(message, stacklevel=1 + sum(1 for _ in ours))
