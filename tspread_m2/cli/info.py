"""``tspread info``."""

from collections import Counter
from collections.abc import Iterator

import click
from click.core import ParameterSource

from tspread_m2 import limits
from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import adopt_basis, is_given_by_terms, is_monomial
from tspread_m2.algebra.ideal import Ideal, listing_size
from tspread_m2.cli import sheet
from tspread_m2.cli.common import exit_with, timeout_option
from tspread_m2.cli.ideal_input import ideal_options, read_ideal, text_of
from tspread_m2.cli.sheet import Shape
from tspread_m2.cli.sheet_answers import UNFINISHED, Answer, Answerer
from tspread_m2.cli.sheet_forms import WRITERS, as_data, report
from tspread_m2.cli.workers import jobs_option
from tspread_m2.crosscheck.verdict import agreement, overall
from tspread_m2.errors import Macaulay2NotFound
from tspread_m2.export import plain
from tspread_m2.macaulay2.session import Macaulay2, session_or_shared
from tspread_m2.progress import stopwatch
from tspread_m2.spread.arguments import Spread
from tspread_m2.time_limit import within

# Macaulay2 finds a hard analytic spread at once or hardly ever, so the sheet does not wait for it.
_UNASKED_SECONDS = 3
_BASIS = "I -> apply(flatten entries gens gb I, f -> (1 / leadCoefficient f) * f)"


def _macaulay2(I: Ideal, engine: str) -> Macaulay2 | None:
    """Start Macaulay2 if it is asked for, and return it if it is to find a Gröbner basis.

    It finds one far sooner than SymPy does. Its start takes none of a line's time.
    """
    if engine == "python" or (engine == "auto" and is_given_by_terms(I)):
        return None
    try:
        m2 = session_or_shared(None).__enter__()
    except Macaulay2NotFound:
        if engine == "auto":
            return None
        raise
    return None if engine == "both" or is_given_by_terms(I) else m2


def _prepared(I: Ideal, engine: str, seconds: float) -> tuple[Ideal, Shape | BaseException]:
    """The ideal, by monomials if they generate it, and its shape or what kept that from being found."""
    m2 = _macaulay2(I, engine)
    try:
        with stopwatch("preparing"), within(seconds):
            if m2:
                adopt_basis(I, m2.eval(_BASIS)(I))
            I = I**1 if is_monomial(I) else I
            shape, size = sheet.shape_of(I), listing_size(I) if engine in ("m2", "both") else 0
    except UNFINISHED as error:
        return I, error
    # Refuse at once what would fail on every line.
    if engine in ("python", "both") and not shape.is_monomial:
        raise checks.expected(f"a monomial ideal for --engine {engine}", I)
    limits.check_listing(size)
    return I, shape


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
    text = text_of(source)
    with stopwatch("reading the ideal"), within(seconds):
        I, is_quotient = read_ideal(text, n, t, borel, characteristic)
    quotient |= is_quotient
    I, shape = _prepared(I, engine, seconds)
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
