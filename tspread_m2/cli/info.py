"""``tspread info``."""

from collections import Counter
from collections.abc import Iterator

import click
from click.core import ParameterSource

from tspread_m2.algebra.contents import is_given_by_terms
from tspread_m2.cli import sheet
from tspread_m2.cli.common import exit_with, format_option, timeout_option
from tspread_m2.cli.ideal_input import ideal_options, read_ideal, text_of
from tspread_m2.cli.sheet import Shape
from tspread_m2.cli.sheet_answers import Answer, Answerer
from tspread_m2.cli.sheet_forms import WRITERS, as_data, report
from tspread_m2.cli.sheet_preparation import prepared
from tspread_m2.cli.workers import jobs_option
from tspread_m2.crosscheck.verdict import agreement, overall
from tspread_m2.export import plain
from tspread_m2.progress import stopwatch
from tspread_m2.spread.arguments import Spread
from tspread_m2.time_limit import within

# Normality, and an analytic spread that is left to Macaulay2, come at once or hardly ever. So the sheet
# does not wait long for them, unless it is told to.
_UNASKED_SECONDS = 3


def _answers(
    answerer: Answerer, shape: Shape | BaseException, t: Spread | None, *, quotient: bool
) -> Iterator[Answer]:
    I, values, has_table = answerer.I, dict[str, object](), True
    yield Answer(sheet.Line("ring", "ring", "", ()), I.ring, answerer.write(I.ring))
    if not is_given_by_terms(I):
        given = list(I.generators)
        yield Answer(sheet.Line("generators", "generators", "", ()), given, answerer.write(given))
    if isinstance(shape, BaseException):
        lines = sheet.lines(I, Shape(is_given_by_terms(I)), t, quotient=quotient, known=values.get)
        for answer in (answerer.unanswered(line, shape) for line in lines):
            if not is_given_by_terms(I):
                answer.missing = f"it needs a Gröbner basis: {answer.missing}"
            yield answer
        return
    for line in sheet.lines(I, shape, t, quotient=quotient, known=values.get):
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
@format_option("latex")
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
    text = text_of(source)
    with stopwatch("reading the ideal"), within(seconds):
        I, is_quotient = read_ideal(text, n, t, borel, characteristic)
    quotient |= is_quotient
    I, shape = prepared(I, engine, seconds)
    answers = []
    if form == "latex":
        click.echo(r"\begin{description}")
    by_default = (
        click.get_current_context().get_parameter_source("seconds") is ParameterSource.DEFAULT
    )
    write = as_data if form == "json" else WRITERS[form].value
    answerer = Answerer(I, engine, seconds, jobs, _UNASKED_SECONDS if by_default else 0, write)
    for answer in _answers(answerer, shape, t, quotient=quotient):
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
