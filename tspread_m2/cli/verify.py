"""``tspread verify``."""

from pathlib import Path
from typing import Literal

import click

from tspread_m2 import decoding
from tspread_m2.cli.common import exit_with, format_option, timeout_option
from tspread_m2.crosscheck.document import report as reports
from tspread_m2.crosscheck.document.verify import verify as verify_document
from tspread_m2.crosscheck.verdict import overall
from tspread_m2.errors import InputError
from tspread_m2.export import plain


def _document(file: str | None, text: str | None) -> str | Path:
    if (file is None) == (text is None):
        raise click.UsageError("expected one of FILE, - and -e TEXT")
    if file is None:
        return decoding.decode_argument(text or "")
    return decoding.read_text(file) if file == "-" else Path(file)


@click.command()
@click.argument("file", required=False)
@click.option("-e", "text", metavar="TEXT", help="Some claims in place of a file.")
@click.option("--all", "everything", is_flag=True, help="Show every claim, not only the failures.")
@click.option(
    "--engine",
    type=click.Choice(["auto", "python", "both"]),
    default="auto",
    show_default=True,
    help="auto asks Macaulay2 for what Python cannot compute; both also asks it for the rest.",
)
@timeout_option("claim")
@format_option()
def verify(
    file: str | None,
    text: str | None,
    everything: bool,
    engine: Literal["auto", "python", "both"],
    seconds: float,
    form: str,
) -> None:
    """Check the formulas, Betti tables and Macaulay2 sessions of a document.

    FILE is LaTeX, Markdown or plain text, or - for standard input. The exit code is 1 if a claim
    fails, and 2 if none could be checked.
    """
    report = verify_document(_document(file, text), engine=engine, timeout=seconds)
    counts, tally = report.counts, report._m2
    is_idle = not (counts["holds"] or counts["fails"])
    if form == "json":
        click.echo(plain.to_json(reports.as_data(report)))
    else:  # of a few claims that are all unchecked, the reasons are the only news
        is_short = is_idle and len(report.claims) <= 10
        click.echo(reports.as_text(report, everything=everything or is_short))
    differs = bool(counts["fails"] or (tally and tally.differed))
    has_failed = report._has_failed or bool(tally and tally.failed)
    exit_with(overall(differs=differs, is_complete=not has_failed))
    if is_idle:
        advice = "; --all shows the reasons" * (len(report.claims) > 10 and not everything)
        raise InputError(f"no claim could be checked{advice}")
