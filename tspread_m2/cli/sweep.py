"""``tspread sweep``."""

from concurrent.futures import BrokenExecutor

import click

from tspread_m2.algebra.ring import Ring
from tspread_m2.cli.common import SpreadType, exit_with, format_option, package_option
from tspread_m2.cli.workers import jobs_option, workers
from tspread_m2.crosscheck import sweep as sweeps
from tspread_m2.crosscheck.comparison import show
from tspread_m2.errors import Macaulay2Error
from tspread_m2.export.plain import to_json
from tspread_m2.macaulay2.session import Package


def _record(found: sweeps.Disagreement) -> dict[str, object]:
    return {
        "function": found.function,
        "kind": found.kind,
        "cases": found.cases,
        "edge_cases_only": found.edge_cases_only,
        "query": found.smallest.query,
        "python": show(found.smallest.python),
        "m2": show(found.smallest.m2),
    }


@click.command()
@click.option("-n", type=int, required=True, help="The number of variables.")
@click.option("-t", type=SpreadType(), required=True, help="The spread, such as 2 or 1,0,2.")
@click.option(
    "--sample", metavar="K", type=int, help="Take K random monomials and ideals, not all."
)
@click.option("--seed", metavar="S", type=int, default=0, show_default=True)
@jobs_option
@package_option
@format_option()
def sweep(
    n: int,
    t: int | tuple[int, ...],
    sample: int | None,
    seed: int,
    jobs: int,
    package: Package,
    form: str,
) -> None:
    """Cross-check every function on every small input.

    The smallest disagreements of each function are printed as Macaulay2 code. Each of the --jobs
    runs its own M2.
    """
    with workers(jobs) as pool:
        try:
            report = sweeps.sweep(
                Ring(n), t, package=package, sample=sample, seed=seed, executor=pool
            )
        except BrokenExecutor as error:
            raise Macaulay2Error(f"a worker has died: {error}") from None
    data = {
        "agree": report.agree,
        "checked": report.checked,
        "skipped": report.skipped,
        "disagreements": list(map(_record, report.disagreements)),
        "failures": list(map(_record, report.failures)),
    }
    click.echo(to_json(data) if form == "json" else str(report))
    exit_with(report.agree)
