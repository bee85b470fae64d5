"""The outcomes of a check, as text and as data."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from tspread_m2.crosscheck.comparison import shorten
from tspread_m2.crosscheck.script import Outcome
from tspread_m2.crosscheck.verdict import KINDS, Verdict, overall
from tspread_m2.migrate.execution import Usage
from tspread_m2.migrate.translating.program import Program


def _m2(outcome: Outcome) -> str:
    return "unsupported" if outcome.is_unsupported else outcome.m2.kind


def _differs(outcome: Outcome) -> bool:
    return any(x and x.kind == "differ" for x in (outcome.m2, outcome.log))


def row(outcome: Outcome) -> str:
    statement, log = outcome.statement, outcome.log
    verdict = "DIFFER" if _differs(outcome) else _m2(outcome)
    where = str(statement.place).partition(", column")[0]
    way = f" [{outcome.runs}]" * (outcome.runs != "python")
    lines = [f"{verdict:<12} {where}{way}: {shorten(statement.text, 70)}"]
    if verdict == "both refused" or (verdict == "agree" and statement.is_shown):
        lines[0] += f"  ->  {outcome.python}"
    if outcome.m2.kind == "agree" and outcome.m2.detail:
        lines[0] += f"  ({outcome.m2.detail})"
    elif outcome.m2.detail:
        lines.append(outcome.m2.detail)
    if log and log.detail:
        lines.append("log not compared: " * (log.kind == "not compared") + log.detail)
    return f"\n{'':<13}".join(lines)


def _record(outcome: Outcome) -> dict[str, Any]:
    statement, log = outcome.statement, outcome.log
    label, is_own = statement.place.label, bool(statement.number)
    return {
        "cell": int(label.split()[-1]) if label and is_own else None,
        "file": None if is_own else label,
        "line": statement.place.line,
        "column": statement.place.column,
        "statement": statement.text,
        "runs": outcome.runs,
        "python": outcome.python,
        "m2": _m2(outcome),
        "m2_detail": outcome.m2.detail,
        "log": log and log.kind,
        "log_detail": log.detail if log else "",
    }


def _counts(verdicts: Iterable[Verdict | None]) -> dict[str, int]:
    found = Counter(x.kind for x in verdicts if x)
    return {kind: found[kind] for kind in KINDS if found[kind] or kind != "both refused"}


class Report:
    """Only statements that ran in Python alone count as independent of M2."""

    def __init__(self, program: Program, package: str) -> None:
        self._program, self._package = program, package
        self.outcomes: list[Outcome] = []
        self.usage = Usage()

    @property
    def differs(self) -> bool:
        return any(map(_differs, self.outcomes))

    @property
    def first_failure(self) -> Outcome | None:
        return next((x for x in self.outcomes if x.m2.is_failure), None)

    @property
    def first_unsupported(self) -> Outcome | None:
        return next((x for x in self.outcomes if x.is_unsupported), None)

    def _sides(self) -> dict[str, dict[str, int]]:
        return {
            "m2": _counts(x.m2 for x in self.outcomes if x.runs == "python"),
            "through_m2": _counts(x.m2 for x in self.outcomes if x.runs != "python"),
            "log": _counts(x.log for x in self.outcomes),
        }

    def as_data(self) -> dict[str, Any]:
        is_complete = not (self.first_failure or self.first_unsupported)
        return {
            "agree": overall(differs=self.differs, is_complete=is_complete),
            "package": self._package,
            **self._sides(),
            "runs": dict(self.usage.ways),
            "needed_m2": self.usage.names,
            "statements": list(map(_record, self.outcomes)),
        }

    def summary(self) -> str:
        with_m2 = self._program.settings.with_m2
        titles = {
            "m2": f"Against Macaulay2 ({self._package} package)",
            "through_m2": "Through M2, and so not independent of it" * with_m2,
            "log": "Against the log" * (self._program.source.kind == "log"),
        }
        lines = [
            f"{titles[side]}: " + ", ".join(f"{n} {kind}" for kind, n in counts.items())
            for side, counts in self._sides().items()
            if titles[side]
        ]
        return "\n".join([*lines, *[str(self.usage)] * with_m2])
