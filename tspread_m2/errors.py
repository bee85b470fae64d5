"""The exceptions that this library raises on purpose."""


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
