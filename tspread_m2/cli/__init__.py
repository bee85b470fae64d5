"""The ``tspread`` command."""

import os
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

import click

from tspread_m2.cli.common import BAD_INPUT, FAILED
from tspread_m2.errors import Macaulay2Error, TSpreadError

_MODULES = {
    "verify": "verify",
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


def _fail(message: object, code: int) -> NoReturn:
    click.echo(f"tspread: {message}", err=True)
    sys.exit(code)


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run a command, and turn each of our errors into a message and an exit code."""
    try:
        # Deprecations are for programmers, such as Python 3.12's when pexpect forks beside a thread.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            warnings.showwarning = lambda message, *_, **__: click.echo(
                f"tspread: {message}", err=True
            )
            with tspread.make_context(
                "tspread", list(sys.argv[1:] if arguments is None else arguments)
            ) as ctx:
                tspread.invoke(ctx)
        sys.stdout.flush()
    except click.exceptions.Exit as done:
        sys.exit(done.exit_code)
    except click.ClickException as error:
        error.show()
        sys.exit(BAD_INPUT)
    except Macaulay2Error as error:
        _fail(error, FAILED)
    except TSpreadError as error:
        _fail(error, BAD_INPUT)
    except MemoryError:
        _fail("ran out of memory on this input", BAD_INPUT)
    # click's own main() would exit with 1 for these two, and 1 means a disagreement.
    except KeyboardInterrupt:
        _fail("interrupted", 130)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except OSError as error:
        _fail(error, BAD_INPUT)
    sys.exit(0)
