"""The argument and the flags with which ``betti`` and ``info`` take an ideal."""

import os
import re
from collections.abc import Callable

import click

from tspread_m2 import decoding
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.cli.common import SpreadType, characteristic_option
from tspread_m2.crosscheck.comparison import shorten
from tspread_m2.errors import InputError, warn
from tspread_m2.notation import ideals
from tspread_m2.notation.ideals import Reading
from tspread_m2.notation.misreadings import is_graph6, unused_letters
from tspread_m2.spread import arguments
from tspread_m2.spread.borel import t_strongly_stable_ideal
from tspread_m2.text import brief


def text_of(source: str) -> str:
    """The text that IDEAL stands for: itself, or that of a file or of standard input."""
    looks_like_a_file = re.fullmatch(r"[^*^,]*\.[A-Za-z]\w{0,5}|[.~]*/.*", source)
    is_file = source == "-" or looks_like_a_file or os.path.exists(source)
    text = decoding.read_text(source) if is_file else source
    if is_file and re.fullmatch(r"[\w*^,]+", source):
        warn(f"reading the file {source}; for the ideal of that spelling, write '({source})'")
    if not text.strip():
        raise InputError("expected generators, got no text; the zero ideal is written 0")
    return text


def _remark(text: str, reading: Reading, I: Ideal) -> str:
    """What a user should know of how the text was read, besides the ideal and its ring."""
    if isinstance(reading.value, Quotient):
        return ", and taking the quotient"
    if not reading.is_plain:
        return ""
    if is_graph6(text.strip()):
        return ": a product of letters, and not the graph6 code of a graph"
    return unused_letters(I)


def read_ideal(
    text: str,
    n: int | None,
    t: int | tuple[int, ...] | None,
    borel: bool,
    characteristic: int | None,
) -> tuple[Ideal, bool]:
    """The ideal that the text and the flags describe, and whether the text is its quotient."""
    if borel and t is None:
        raise InputError(
            "--borel needs the spread, since the closure depends on it: add -t 1, -t 2, ..."
        )
    reading = ideals.read(text, n, characteristic)
    I = reading.value.ideal if isinstance(reading.value, Quotient) else reading.value
    if (t not in (None, 0, 1) or borel) and not reading.is_ordered:
        raise InputError(
            f"the order of the variables {brief(list(I.ring.names))} is ambiguous, and -t and --borel "
            "depend on it: write them as x_1, x_2, ..."
        )
    remark = _remark(text, reading, I)
    if remark or not reading.is_plain:
        click.echo(f"tspread: reading {shorten(repr(I))} in {I.ring}{remark}", err=True)
    if t is not None:
        arguments.spread_ideal(I, arguments.gaps(t))
        I = t_strongly_stable_ideal(I, t) if borel else I
    return I, isinstance(reading.value, Quotient)


_OPTIONS = (
    click.argument("source", metavar="IDEAL"),
    click.option("-n", type=int, help="The number of variables.  [default: the fewest that fit]"),
    click.option(
        "-t", type=SpreadType(), help="The spread, such as 2 or 1,0,2. IDEAL must be t-spread."
    ),
    click.option(
        "--borel", is_flag=True, help="Take the t-strongly stable ideal of IDEAL first. Needs -t."
    ),
    click.option("--quotient", is_flag=True, help="The table of S/I, not of I."),
    characteristic_option,
    click.option(
        "--engine",
        type=click.Choice(["auto", "python", "m2", "both"]),
        default="auto",
        show_default=True,
        help="'both' compares Python with Macaulay2.",
    ),
)


def ideal_options(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command IDEAL and the flags -n, -t, --borel, --quotient, --char and --engine."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command
