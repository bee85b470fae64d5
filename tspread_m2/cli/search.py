"""``tspread search``."""

import re
import sys
from collections.abc import Sequence
from contextlib import suppress

import click

from tspread_m2 import decoding
from tspread_m2.algebra.ring import Ring
from tspread_m2.cli.common import (
    SpreadType,
    characteristic_option,
    exit_with,
    format_option,
    timeout_option,
)
from tspread_m2.cli.search_forms import WRITERS
from tspread_m2.cli.workers import jobs_option, workers
from tspread_m2.crosscheck.search import families
from tspread_m2.crosscheck.search.families import Family
from tspread_m2.crosscheck.search.run import Search
from tspread_m2.errors import InputError
from tspread_m2.interop.nauty import MOST_VERTICES

_INTEGER = r"\s*(-?[0-9]{1,18})\s*"


def _values(text: str) -> Sequence[int] | None:
    if ends := re.fullmatch(rf"{_INTEGER}\.\.{_INTEGER}", text):
        return range(int(ends[1]), int(ends[2]) + 1)
    is_a_list = re.fullmatch(rf"{_INTEGER}(?:,{_INTEGER})*", text)
    return list(map(int, text.split(","))) if is_a_list else None


def _parameters(given: Sequence[str]) -> dict[str, Sequence[int]]:
    found: dict[str, Sequence[int]] = {}
    for text in given:
        name, _, rest = map(str.strip, text.partition("="))
        values = _values(rest)
        if not values:
            raise InputError(f"expected values such as k=1..3 or k=2,4,8 for --for, got {text!r}")
        if name in found:
            raise InputError(f"expected one --for for each letter, got {name} again")
        found[name] = values
    return found


def _family(
    n: int | None,
    t: int | tuple[int, ...] | None,
    graphs: int | None,
    graph6: str | None,
    ideals: str | None,
    characteristic: int | None,
) -> Family:
    p = Ring(n or 1, characteristic or 0).characteristic  # the ring checks both
    if sum(x is not None for x in (t, graphs, graph6, ideals)) > 1:
        raise click.UsageError("expected at most one of -t, --graphs, --graph6 and --ideals")
    if t is not None:
        if n is None:
            raise click.UsageError("-t needs -n, the number of variables")
        return families.strongly_stable(Ring(n, p), t)
    if ideals is not None:
        return families.ideals_in_file(ideals, n, characteristic)
    if n is not None and (graphs, graph6) != (None, None):
        raise click.UsageError("expected no -n for graphs, which have one variable for each vertex")
    if graphs is not None:
        return families.connected_graphs(graphs, p)
    return families.NO_FAMILY if graph6 is None else families.graphs_in_file(graph6, p)


@click.command()
@click.argument("claim", required=False)
@click.option("-n", type=click.IntRange(1), metavar="N", help="The number of variables.")
@click.option("-t", type=SpreadType(), help="With -n: I runs through the t-strongly stable ideals.")
@click.option(
    "--graphs",
    metavar="N",
    type=click.IntRange(2, MOST_VERTICES),
    help="I runs through the edge ideals of the connected graphs on 2 to N vertices.",
)
@click.option("--graph6", metavar="FILE", help="Those of the graphs in a file, or in - for stdin.")
@click.option("--ideals", metavar="FILE", help="The ideals in a file, one on each line.")
@click.option(
    "--for",
    "ranges",
    metavar="k=1..3",
    multiple=True,
    help="An integer parameter; can be repeated.",
)
@click.option(
    "--where", metavar="CLAIM", multiple=True, help="Keep only the cases that meet a hypothesis."
)
@click.option(
    "--show", metavar="VALUES", multiple=True, help="A table of values, as in 'reg(I), depth(S/I)'."
)
@characteristic_option
@click.option(
    "--engine",
    type=click.Choice(["auto", "python", "both"]),
    default="auto",
    show_default=True,
    help="auto asks Macaulay2 for what Python cannot compute; both also has it confirm the "
    "smallest counterexample.",
)
@jobs_option
@timeout_option("case")
@format_option("csv")
def search(
    claim: str | None,
    n: int | None,
    t: int | tuple[int, ...] | None,
    graphs: int | None,
    graph6: str | None,
    ideals: str | None,
    ranges: tuple[str, ...],
    where: tuple[str, ...],
    show: tuple[str, ...],
    characteristic: int | None,
    engine: str,
    jobs: int,
    seconds: float,
    form: str,
) -> None:
    """Try a claim on a whole family of ideals, and print the smallest counterexample.

    CLAIM is text such as "reg(S/I) <= matching_number(I)", where I is the ideal, S its ring and n its
    number of variables. The exit code is 1 if there is a counterexample, 2 if no case could be
    checked, and 3 if there is none but some cases were skipped.
    """
    has_table = bool(show) or form == "csv"
    state = Search(
        None if claim is None else decoding.decode_argument(claim),
        _family(n, t, graphs, graph6, ideals, characteristic),
        where=" and ".join(f"({decoding.decode_argument(text)})" for text in where) or None,
        show=", ".join(map(decoding.decode_argument, show)),
        has_table=has_table,
        parameters=_parameters(ranges),
        engine=engine,
        seconds=seconds,
        n=n,
        characteristic=characteristic,
    )
    writer = WRITERS[form](state.columns if has_table else None)
    try:
        with workers(jobs) as executor:
            # Rows on a terminal show the progress themselves, and a bar would break into them.
            state.run(executor, writer.row, has_bar=not (has_table and sys.stdout.isatty()))
    except BaseException:
        with suppress(OSError):  # a closed pipe may be what stopped the search
            writer.finish(state.report())
            sys.stdout.flush()
        raise
    report = state.report()
    writer.finish(report)
    if not (report.checked or report._has_met_a_limit):
        cause = "no case meets the hypothesis" if report.excluded else "there are no cases"
        raise InputError("no case could be checked" if report.skipped else cause)
    exit_with(report.holds)
