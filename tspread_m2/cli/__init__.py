"""The ``tspread`` command."""

import os
import sys
import traceback
import warnings
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from io import TextIOWrapper
from typing import NoReturn

import click

from tspread_m2.cli.common import BAD_INPUT, FAILED, say, say_warnings
from tspread_m2.errors import Macaulay2Error, ProgramFailure, TSpreadError
from tspread_m2.time_limit import OutOfTime

_MODULES = {
    "verify": "verify",
    "search": "search",
    "paper": "paper",
    "betti": "betti",
    "info": "info",
    "run": "scripts",
    "check": "scripts",
    "migrate": "scripts",
    "sweep": "sweep",
    "doctor": "doctor",
    "kernel": "kernel",
}


class _LazyGroup(click.Group):
    """Imports only the command that is run, which keeps the start quick."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = getattr(
            import_module(f"{__name__}.{_MODULES[cmd_name]}"), cmd_name
        )
        return command


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="tspread-m2")
def tspread() -> None:
    """t-spread monomial ideals and their Betti tables, in Python and in Macaulay2.

    Exit codes: 0 done and agreed, 1 a disagreement, 2 bad input, 3 a failure, such as a missing
    Macaulay2, a time-out or a crash.
    """


def _prepare_streams() -> None:
    """A closed stream reads as empty and takes any text, and text is escaped where it does not fit."""
    for name in ("stdin", "stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "r+", encoding="utf-8"))  # noqa: SIM115
    out = sys.stdout
    # In UTF-8, the only other handler that Python chooses writes any text.
    if isinstance(out, TextIOWrapper) and (out.errors == "strict" or out.encoding != "utf-8"):
        out.reconfigure(errors="backslashreplace")


def _fail(message: object, code: int) -> NoReturn:
    say(message)
    sys.exit(code)


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run a command, and turn each of our errors into a message and an exit code."""
    try:
        _prepare_streams()
        # Deprecations are for programmers, such as Python 3.12's when pexpect forks beside a thread.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            say_warnings()
            with tspread.make_context(
                "tspread", list(sys.argv[1:] if arguments is None else arguments)
            ) as ctx:
                tspread.invoke(ctx)
        sys.stdout.flush()
    except click.exceptions.Exit as done:
        sys.exit(done.exit_code)
    except click.ClickException as error:
        with suppress(OSError):
            error.show()
        sys.exit(BAD_INPUT)
    except (Macaulay2Error, ProgramFailure, OutOfTime) as error:
        _fail(error, FAILED)
    except TSpreadError as error:
        _fail(error, BAD_INPUT)
    except MemoryError:
        _fail("ran out of memory on this input", BAD_INPUT)
    # Left to click or to Python, the rest would exit with 1, and 1 means a disagreement.
    except KeyboardInterrupt:
        _fail("interrupted", 130)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except OSError as error:
        _fail(error, BAD_INPUT)
    except Exception:
        _fail(f"an error in tspread itself:\n{traceback.format_exc()}".rstrip(), FAILED)
    sys.exit(0)
