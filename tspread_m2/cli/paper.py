"""``tspread paper``."""

from collections import Counter
from contextlib import nullcontext

import click

from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.cli.common import exit_with, format_option, package_option
from tspread_m2.crosscheck.comparison import is_refusal, shorten, show
from tspread_m2.crosscheck.paper import Outcome, check_example
from tspread_m2.crosscheck.paper_examples import OTHER_MISPRINTS, Example, examples
from tspread_m2.crosscheck.verdict import overall
from tspread_m2.export.plain import to_json
from tspread_m2.macaulay2.session import Macaulay2, Package
from tspread_m2.progress import stopwatch

_HEADINGS = ("paper", "Python", "M2")
_QUERY, _VALUE = 52, 12


def _row(status: str, query: str, values: tuple[str, ...]) -> str:
    return (
        f"{status:<9}{query:<{_QUERY}} {' '.join(value.ljust(_VALUE) for value in values)}".rstrip()
    )


def _lines(example: Example, outcome: Outcome) -> list[str]:
    answers = (example.printed, outcome.python, outcome.m2)
    texts = tuple("-" if a is None else "refusal" if is_refusal(a) else show(a) for a in answers)
    if len(example.query) <= _QUERY and max(map(len, texts)) <= _VALUE:
        lines = [_row(outcome.status, example.query, texts)]
    else:
        lines = [_row(outcome.status, example.query, ())]
        for heading, answer, text in zip(_HEADINGS, answers, texts, strict=True):
            first, *rest = (
                text.splitlines() if isinstance(answer, BettiTable) else [shorten(text, 82)]
            )
            lines += [f"{heading:>17} {first}", *(f"{'':17} {line}" for line in rest)]
    if example.misprint:
        right = "a refusal" if is_refusal(example.right) else show(example.right)
        lines.append(f"{'':11}the right value is {right}: {example.misprint}")
    return lines + [f"{'':11}{outcome.difference}"] * bool(outcome.difference)


def _record(place: str, example: Example, outcome: Outcome) -> dict[str, object]:
    answers = {
        "printed": example.printed,
        "right": example.right,
        "python": outcome.python,
        "m2": outcome.m2,
    }
    return {
        "place": place,
        "query": example.query,
        "status": outcome.status.lower(),
        **{key: None if answer is None else show(answer) for key, answer in answers.items()},
        "note": outcome.difference or example.misprint or None,
    }


@click.command()
@package_option
@format_option()
def paper(package: Package, form: str) -> None:
    """Check every example of Amata's paper in Python and in Macaulay2."""
    records, statuses, last_place = [], Counter[str](), ""

    def say(*lines: str) -> None:
        if form == "text":
            click.echo("\n".join(lines))

    with Macaulay2(package, timeout=1800) as m2:
        version = m2.version
        say(
            "L. Amata, Computational methods for t-spread monomial ideals, arXiv:2110.11801",
            f"Macaulay2 {version} with the {package} package",
            "",
            _row("", "", _HEADINGS),
        )
        for place, example in examples():
            if example.bundled_only and package == "shipped":
                continue
            if place != last_place:
                say(*[""] * bool(last_place), last_place := place)
            waiting = example.slow and package == "shipped"
            if waiting:
                click.echo(
                    "Listing 30,790 monomials; the shipped package needs about 20 s ...", err=True
                )
            with stopwatch("waiting for Macaulay2") if waiting else nullcontext():
                outcome = check_example(example, m2)
            statuses[outcome.status] += 1
            records.append(_record(place, example, outcome))
            say(*_lines(example, outcome))
    wrong, failed = statuses["DIFFER"], statuses["FAILED"]
    agree = overall(differs=bool(wrong), is_complete=not failed)
    say(
        "",
        "Misprints with no value to check:",
        *(f"  {text}" for text in OTHER_MISPRINTS),
        "",
        f"{len(records)} values: {statuses['ok']} ok, {statuses['misprint']} misprints, "
        f"{wrong} disagreements{f', {failed} not compared' if failed else ''}.",
    )
    if form == "json":
        report = {"agree": agree, "package": package, "macaulay2": version, "examples": records}
        click.echo(to_json(report | {"other_misprints": OTHER_MISPRINTS}))
    exit_with(agree)
