"""``tspread info``."""

from collections import Counter
from collections.abc import Iterator

import click
from click.core import ParameterSource

from tspread_m2 import limits
from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import is_monomial
from tspread_m2.algebra.ideal import Ideal, listing_size
from tspread_m2.cli import sheet
from tspread_m2.cli.common import exit_with, timeout_option
from tspread_m2.cli.ideal_input import ideal_options, read_ideal
from tspread_m2.cli.sheet_answers import Answer, Answerer
from tspread_m2.cli.sheet_forms import WRITERS, report
from tspread_m2.cli.workers import jobs_option
from tspread_m2.crosscheck.verdict import agreement, overall
from tspread_m2.export import plain
from tspread_m2.macaulay2.session import session_or_shared
from tspread_m2.spread.arguments import Spread

# Macaulay2 finds a hard analytic spread at once or hardly ever, so the sheet does not wait for it.
_UNASKED_SECONDS = 3


def _check_engine(I: Ideal, engine: str) -> None:
    """Refuse at once what would fail on every line."""
    if engine in ("python", "both") and not is_monomial(I):
        raise checks.expected(f"a monomial ideal for --engine {engine}", I)
    if engine in ("m2", "both"):
        limits.check_listing(listing_size(I))
        session_or_shared(None).eval("0")


def _answers(answerer: Answerer, t: Spread | None, *, quotient: bool) -> Iterator[Answer]:
    I, values, has_table = answerer.I, dict[str, object](), True
    yield Answer(sheet.Line("ring", "ring", "", ()), I.ring)
    if not is_monomial(I):
        yield Answer(sheet.Line("generators", "generators", "", ()), list(I.generators))
    for line in sheet.lines(I, t, quotient=quotient, known=values.get):
        if line.needs_table and not has_table:
            yield Answer(line, missing="it needs the Betti table")
            continue
        answer = answerer(line)
        values[line.key] = answer.value
        has_table &= not (line.needs_table and answer.missing)
        yield answer


@click.command()
@ideal_options
@jobs_option
@timeout_option("line")
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "json", "latex"]),
    default="text",
    show_default=True,
)
def info(
    source: str,
    n: int | None,
    t: int | tuple[int, ...] | None,
    borel: bool,
    quotient: bool,
    characteristic: int | None,
    engine: str,
    jobs: int,
    seconds: float,
    form: str,
) -> None:
    """Print every invariant of an ideal on one sheet, the cheap ones first.

    IDEAL is text such as "x_1*x_3, x_2*x_4", a file, or - for standard input.
    """
    I, is_quotient = read_ideal(source, n, t, borel, characteristic)
    quotient |= is_quotient
    I = I**1 if is_monomial(I) else I  # sums of terms may generate a monomial ideal
    _check_engine(I, engine)
    answers = []
    if form == "latex":
        click.echo(r"\begin{description}")
    by_default = (
        click.get_current_context().get_parameter_source("seconds") is ParameterSource.DEFAULT
    )
    answerer = Answerer(I, engine, seconds, jobs, _UNASKED_SECONDS if by_default else seconds)
    for answer in _answers(answerer, t, quotient=quotient):
        answers.append(answer)
        if form != "json":
            click.echo(WRITERS[form].line(answer))
    if form == "latex":
        click.echo(r"\end{description}")
    differs, has_failed = any(a.agree is False for a in answers), any(a.has_failed for a in answers)
    agree = overall(differs=differs, is_complete=not has_failed)
    if form == "json":
        about = {
            "n": I.ring.n,
            "characteristic": I.ring.characteristic,
            "module": "S/I" if quotient else "I",
        }
        verdict = {"agree": agree} if engine == "both" else {}
        click.echo(plain.to_json(about | report(answers, checked=engine == "both") | verdict))
    if engine == "both":
        verdicts = Counter(answer.agree for answer in answers if answer.line.function)
        click.echo(agreement(verdicts[True], verdicts[False], verdicts[None], "lines"), err=True)
    exit_with(agree)
