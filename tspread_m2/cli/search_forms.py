"""The output of ``tspread search`` as text, CSV and JSON. A table is written as its rows come."""

import csv
import sys

import click

from tspread_m2.crosscheck.search import report as reports
from tspread_m2.crosscheck.search.report import Cell, SearchReport, aligned, cell_text
from tspread_m2.export import plain


class _Text:
    """``columns`` is None if there is no table."""

    def __init__(self, columns: list[str] | None) -> None:
        self.columns = columns or []
        if columns:
            self.start()

    def start(self) -> None:
        self.row([*self.columns[:-1], None])  # a remark needs no heading

    def row(self, cells: list[Cell]) -> None:
        print(aligned(self.columns, cells))

    def finish(self, report: SearchReport) -> None:
        print(reports.as_text(report))


def _as_text_in_a_spreadsheet(cell: Cell) -> str:
    """A spreadsheet would take text that starts with one of these signs for a formula."""
    is_like_a_formula = isinstance(cell, str) and cell.startswith(("=", "+", "-", "@", "\t", "\r"))
    return "'" * is_like_a_formula + cell_text(cell)


class _Csv(_Text):
    def start(self) -> None:
        self.writer = csv.writer(sys.stdout, lineterminator="\n")
        self.row([*self.columns])

    def row(self, cells: list[Cell]) -> None:
        self.writer.writerow(map(_as_text_in_a_spreadsheet, cells))

    def finish(self, report: SearchReport) -> None:
        sys.stdout.flush()
        click.echo(reports.as_text(report), err=True)


class _Json(_Text):
    separator = ""

    def start(self) -> None:
        print('{"rows": [', end="")

    def row(self, cells: list[Cell]) -> None:
        text = plain.to_json(dict(zip(self.columns, cells, strict=True)))
        print(f"{self.separator}\n{text}", end="")
        self.separator = ","

    def finish(self, report: SearchReport) -> None:
        text = plain.to_json(reports.as_data(report))
        print(f"], {text.removeprefix('{')}" if self.columns else text)


WRITERS = {"text": _Text, "json": _Json, "csv": _Csv}
