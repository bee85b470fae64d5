"""What a search found, as a value, as text and as plain data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from shlex import quote
from typing import Any, NamedTuple

from tspread_m2.algebra.contents import generators_of, is_given_by_terms, representation_of
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.crosscheck.verdict import overall
from tspread_m2.export import html
from tspread_m2.text import int_to_text

Cell = int | bool | str | None
_MOST_ROWS = 30


def pasteable(I: Ideal) -> str:
    """An ideal with its ring, in the notation. One that is too large to list shows only its ends."""
    if is_given_by_terms(I) and not representation_of(I).is_listable:
        return f"{I} in {I.ring}"
    return f"({', '.join(map(repr, generators_of(I))) or 0}) in {I.ring}"


def cell_text(cell: Cell) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    return int_to_text(cell) if isinstance(cell, int) else cell or ""


def aligned(columns: Sequence[str], cells: Sequence[Cell]) -> str:
    """One line of a table. Its rows come one at a time, so the headings set the widths."""
    widths = (9 if name in ("graph6", "verdict") else max(len(name), 2) for name in columns)
    return "  ".join(map(str.ljust, map(cell_text, cells), widths)).rstrip()


class Confirmation(NamedTuple):
    """Whether Macaulay2 gives the same values for the counterexample; None if it could not tell."""

    agree: bool | None
    sentence: str


@dataclass(frozen=True, repr=False)
class SearchReport:
    """What a search found. A *case* is one ideal with one value for each parameter."""

    checked: int
    """The cases that were decided, with those that failed."""
    failed: int
    skipped: int
    """The cases that met the time limit or another limit, or in which the claim has no meaning."""
    excluded: int
    """The cases that do not meet the hypothesis."""
    counterexample: Ideal | None = None
    """The smallest ideal that fails. With no family, the first ideal that the claim computes with."""
    parameters: Mapping[str, int] = field(default_factory=dict)
    """The values of the parameters in that case."""
    detail: str = ""
    """The values that the claim met in that case."""
    rows: tuple[Mapping[str, Cell], ...] = ()
    """The table of the values to show."""
    _place: str = ""
    _skips: tuple[tuple[str, str], ...] = ()
    """The first few cases that were skipped, each with its reason."""
    _confirmation: Confirmation | None = None
    _stopped_after: str | None = None
    """The last case that was covered, if the search did not reach its end."""
    _has_met_a_limit: bool = False
    """Whether a case was skipped for a reason that is not the fault of the claim."""
    _has_claim: bool = True

    @property
    def holds(self) -> bool | None:
        """False if a case fails. Otherwise True if some case was checked and none was skipped."""
        is_complete = bool(self.checked) and not self.skipped and self._stopped_after is None
        return overall(differs=bool(self.failed), is_complete=is_complete)

    def __repr__(self) -> str:
        columns = list(self.rows[0]) if self.rows else []
        table = [aligned(columns, columns)] * bool(columns)
        table += [aligned(columns, list(row.values())) for row in self.rows[:_MOST_ROWS]]
        return "\n".join([*table, *_more_rows(self), as_text(self)])

    def _repr_html_(self) -> str | None:
        if not self.rows:
            return None
        rows = (map(cell_text, row.values()) for row in self.rows[:_MOST_ROWS])
        summary = "\n".join([*_more_rows(self), as_text(self)])
        return html.table(
            html.headings(*self.rows[0]),
            *("".join(map(html.cell, row)) for row in rows),
            html.cell(summary, columns=len(self.rows[0])),
        )


def _more_rows(report: SearchReport) -> list[str]:
    count = len(report.rows)
    return [f"... ({count:,} rows in all)"] if count > _MOST_ROWS else []


def _summary(report: SearchReport) -> str:
    found = f": {report.failed:,} failed" if report._has_claim else ""
    excluded = f" Another {report.excluded:,} did not meet the hypothesis." * bool(report.excluded)
    cases = "case" if report.checked == 1 else "cases"
    return f"{report.checked:,} {cases} checked{found}, {report.skipped:,} skipped.{excluded}"


def as_text(report: SearchReport) -> str:
    lines = [f"Skipped {place}: {reason}" for place, reason in report._skips]
    if report.failed:
        which = "The counterexample" if report.failed == 1 else "The smallest counterexample"
        lines.append(f"{which} is {report._place}." if report._place else "The claim is false.")
        lines += [f"    {report.detail}"] * bool(report.detail)
    if report.counterexample is not None:
        lines.append(f"    tspread info {quote(pasteable(report.counterexample))}")
    if report._confirmation:
        lines.append(f"    {report._confirmation.sentence}")
    if report._stopped_after is not None:
        lines.append(f"The search stopped early, after {report._stopped_after or 'no case'}.")
    return "\n".join([*lines, _summary(report)])


def as_data(report: SearchReport) -> dict[str, Any]:
    I, confirmation = report.counterexample, report._confirmation
    smallest = {
        "case": report._place,
        "ideal": None if I is None else pasteable(I),
        "parameters": dict(report.parameters),
        "detail": report.detail,
    }
    return {
        "checked": report.checked,
        "failed": report.failed,
        "skipped": report.skipped,
        "excluded": report.excluded,
        "holds": report.holds,
        "complete": report._stopped_after is None,
        "counterexample": smallest if report.failed else None,
        "first_skipped": [{"case": place, "reason": reason} for place, reason in report._skips],
        **({"agree": confirmation.agree} if confirmation else {}),
    }
