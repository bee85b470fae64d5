"""``tspread run``, ``tspread check`` and ``tspread migrate``."""

import os
import sys
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

import click

from tspread_m2 import decoding
from tspread_m2.cli.common import DISAGREED, format_option, package_option
from tspread_m2.crosscheck import script as checking
from tspread_m2.crosscheck.report import Report, row
from tspread_m2.errors import InputError, Macaulay2Error
from tspread_m2.export import plain
from tspread_m2.macaulay2.locate import find_executable
from tspread_m2.macaulay2.session import Package, seconds
from tspread_m2.migrate import execution, output
from tspread_m2.migrate.execution import Usage
from tspread_m2.migrate.translating.program import Program, translate
from tspread_m2.migrate.translating.settings import Settings
from tspread_m2.progress import progress, stopwatch

_INPUT_OPTIONS = (
    click.argument("file", required=False),
    click.option("-e", "code", metavar="CODE", help="Macaulay2 code in place of a file."),
    click.option(
        "--with-m2",
        is_flag=True,
        help="Leave what Python lacks to a live Macaulay2. The file's code then runs with your "
        "rights, as with M2 FILE: it can start programs and change files.",
    ),
    click.option(
        "--prelude",
        metavar="CODE",
        multiple=True,
        help="Code that the file assumes, such as 'kk = ZZ/101' or a needsPackage.",
    ),
    click.option("--past-end", is_flag=True, help="Take the scratch work after end too."),
)


def _input(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_INPUT_OPTIONS):
        command = option(command)
    return command


def _program(
    file: str | None, code: str | None, prelude: tuple[str, ...], **flags: bool
) -> Program:
    if (file is None) == (code is None):
        raise click.UsageError("expected one of FILE, - and -e CODE")
    text = decoding.decode_argument(code or "") if file is None else decoding.read_text(file)
    settings = Settings(
        prelude=decoding.decode_argument("\n".join(prelude)),
        folder=Path(file or "-").parent,
        **flags,
    )
    with stopwatch("translating"):
        program = translate(text, settings)
    if not any(
        x.number or x.problems for x in program.statements
    ):  # or a failed export would pass its check
        raise InputError("expected Macaulay2 statements, got none")
    return program


def _report(program: Program, usage: Usage) -> None:
    if program.settings.with_m2:
        click.echo(f"tspread: {usage}", err=True)


@click.command()
@_input
@click.option("--keep-going", is_flag=True, help="Go on after a failure, as M2's prompt does.")
def run(**given: Any) -> None:
    """Run Macaulay2 statements in Python, and print their values.

    FILE is a script, a log, a notebook, or - for standard input.
    """
    program = _program(**given)
    execution.run(program, partial(_report, program))


def _is_input(file: str | None, out: Path) -> bool:
    if file is None or not out.exists():
        return False
    try:
        return os.path.samestat(
            os.fstat(sys.stdin.fileno()) if file == "-" else os.stat(file), out.stat()
        )
    except OSError:  # a standard input with no descriptor is no file
        return False


@click.command()
@_input
@click.option(
    "-o",
    "--output",
    "out",
    metavar="OUT",
    default="-",
    help="The script to write, or a notebook if it ends in .ipynb.  [default: standard output]",
)
@click.option("--force", is_flag=True, help="Replace OUT if it exists.")
@click.option(
    "--partial",
    "is_partial",
    is_flag=True,
    help="Leave each statement that cannot be translated as a comment and a line that raises.",
)
def migrate(out: str, force: bool, is_partial: bool, **given: Any) -> None:
    """Write Macaulay2 statements as a Python script or notebook.

    FILE is a script, a log, a notebook, or - for standard input.
    """
    program = _program(**given)
    if not is_partial:
        program.require_complete()
    path = Path(out)
    if out != "-" and _is_input(given["file"], path):
        raise InputError(f"{out} is the input, which is never written over")
    with stopwatch("laying out the Python"):
        text = (output.notebook if path.suffix.lower() == ".ipynb" else output.script)(program)
    if out == "-":
        click.echo(text.encode(), nl=False)
    else:
        output.write(path, text, force=force)
    for problem in program.problems:
        click.echo(f"tspread: left out: {problem}", err=True)
    _report(program, Usage(x for x in program.statements if x.m2 and not x.problems))


@click.command()
@_input
@package_option
@format_option()
@click.option(
    "--timeout", type=float, metavar="SECONDS", help="The time of each side for each statement."
)
def check(package: Package, form: str, timeout: float | None, **given: Any) -> None:
    """Run statements in Python and in Macaulay2, and compare them one by one.

    FILE is a script, a log, a notebook, or - for standard input. The outputs recorded in a log are
    compared too.
    """
    program = _program(**given, is_check=True)
    report, limit = Report(program, package), seconds(timeout)

    def start() -> closing[checking.Reference]:
        return closing(checking.Reference(package, limit, find_executable()[0], exact=True))

    with progress("statements", sum(bool(s.m2) for s in program.statements)) as tick:
        for outcome in checking.check(program, start, report.usage):
            report.outcomes.append(outcome)
            if form == "text":
                click.echo(row(outcome))
            else:
                tick(1)
    click.echo(plain.to_json(report.as_data()) if form == "json" else report.summary())
    if report.differs:
        sys.exit(DISAGREED)
    if first := report.first_failure:
        raise Macaulay2Error(f"not compared at {first.statement.place}: {first.m2.detail}")
    if first := report.first_unsupported:
        advice = "; --with-m2 would leave it to Macaulay2" * (not program.settings.with_m2)
        raise InputError(f"unsupported at {first.statement.place}: {first.m2.detail}{advice}")
    if not any(outcome.m2.is_match for outcome in report.outcomes):
        click.echo("tspread: nothing differs, but no value was compared", err=True)
