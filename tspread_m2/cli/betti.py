"""``tspread betti``."""

import sys

import click

from tspread_m2.betti.tables import Engine, minimal_betti_numbers, minimal_betti_numbers_ideal
from tspread_m2.cli.common import DISAGREED, format_option
from tspread_m2.cli.ideal_input import ideal_options, read_ideal, text_of
from tspread_m2.cli.workers import jobs_option, workers
from tspread_m2.crosscheck.comparison import first_difference
from tspread_m2.export import plain
from tspread_m2.progress import stopwatch


@click.command()
@ideal_options
@jobs_option
@format_option("latex", "csv")
def betti(
    source: str,
    n: int | None,
    t: int | tuple[int, ...] | None,
    borel: bool,
    quotient: bool,
    characteristic: int | None,
    engine: str,
    jobs: int,
    form: str,
) -> None:
    """Print the graded Betti table of an ideal.

    IDEAL is text such as "x_1*x_3, x_2*x_4", a file, or - for standard input.
    """
    text = text_of(source)
    with stopwatch("reading the ideal"):
        I, is_quotient = read_ideal(text, n, t, borel, characteristic)
    quotient |= is_quotient
    compute = minimal_betti_numbers if quotient else minimal_betti_numbers_ideal
    engines: dict[str, Engine] = {"auto": "auto", "m2": "m2"}
    with workers(jobs) as executor:
        table = compute(I, engine=engines.get(engine, "python"), executor=executor)
    report: dict[str, object] = {
        "betti": [[i, j, value] for (i, j), value in table.items()],
        "module": "S/I" if quotient else "I",
        "n": I.ring.n,
        "characteristic": I.ring.characteristic,
    }
    difference = None
    if engine == "both":
        resolved = compute(I, engine="m2")
        difference = first_difference(table, resolved)
        report["agree"] = difference is None
        verdict = (
            f"DIFFER {difference}\nM2's table:\n{resolved}"
            if difference
            else "Python and Macaulay2's resolution agree."
        )
        click.echo(verdict, err=True)
    writers = {"text": plain.betti, "csv": plain.betti_csv}
    if form == "json":
        click.echo(plain.to_json(report))
    else:
        click.echo(table.to_latex() if form == "latex" else writers[form](table))
    if difference:
        sys.exit(DISAGREED)
