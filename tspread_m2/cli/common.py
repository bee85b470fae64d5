"""The exit codes and the options that several commands share."""

import re
import sys
import warnings
from collections.abc import Callable
from contextlib import suppress

import click

DISAGREED, BAD_INPUT, FAILED = 1, 2, 3


def say(message: object) -> None:
    with suppress(OSError):  # the exit code must survive a broken standard error
        click.echo(f"tspread: {message}", err=True)


def say_warnings() -> None:
    """Have each later warning said like an error, without its place in our code."""
    warnings.showwarning = lambda message, *_, **__: say(message)


def exit_with(agree: bool | None) -> None:
    """End a command whose comparison found a difference (False) or lacks some answers (None)."""
    if not agree:
        sys.exit(FAILED if agree is None else DISAGREED)


package_option = click.option(
    "--package",
    type=click.Choice(["bundled", "shipped"]),
    default="bundled",
    show_default=True,
    help="Our TSpreadIdeals, or the one that comes with Macaulay2.",
)
characteristic_option = click.option(
    "--char", "characteristic", metavar="P", type=int, help="0, the default, or a prime."
)


def format_option(*others: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Every command that has it writes text and JSON."""
    forms = click.Choice(["text", "json", *others])
    return click.option("--format", "form", type=forms, default="text", show_default=True)


def timeout_option(what: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """``what`` is the piece of work that the time is for."""
    return click.option(
        "--timeout",
        "seconds",
        metavar="SECONDS",
        type=click.FloatRange(0, 10**8),
        default=20,
        show_default=True,
        help=f"Give up a {what} after so long, and go on; 0 for no limit.",
    )


class SpreadType(click.ParamType):  # type: ignore[type-arg,unused-ignore]  # generic only in newer click
    """``2`` for an integer; ``1,0,2``, or ``2,`` for a single gap, for a sequence."""

    name = "T"

    def convert(
        self, value: str, param: click.Parameter | None, ctx: click.Context | None
    ) -> int | tuple[int, ...]:
        if re.fullmatch(r"\s*[0-9]{1,18}\s*", value):
            return int(value)
        if not re.fullmatch(r"[\s({\[]*[0-9]{1,18}(\s*,\s*[0-9]{1,18})*[\s,)}\]]*", value):
            self.fail(
                f"expected a gap such as 2, or gaps such as 1,0,2, got {value[:80]!r}", param, ctx
            )
        return tuple(map(int, re.findall("[0-9]+", value)))
