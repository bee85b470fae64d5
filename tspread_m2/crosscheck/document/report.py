"""The claims of a document with their verdicts, as text, HTML and data."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from tspread_m2.crosscheck.verdict import agreement
from tspread_m2.export import html

Verdict = Literal["holds", "fails", "not checked"]
VERDICTS: tuple[Verdict, ...] = ("holds", "fails", "not checked")
_COLOURS = {"holds": "#1a7f37", "fails": "#cf222e", "not checked": "inherit"}


class Judgement(NamedTuple):
    """A ``notable`` one is shown even though it is no failure."""

    verdict: Verdict
    detail: str = ""
    is_notable: bool = False


def not_checked(reason: object) -> Judgement:
    return Judgement("not checked", str(reason))


@dataclass(frozen=True)
class Claim:
    """One relation, table or recorded output. ``file`` is empty for the document's main file."""

    line: int
    text: str
    verdict: Verdict
    detail: str
    file: str = ""
    _is_notable: bool = field(default=False, repr=False)

    @property
    def _place(self) -> str:
        return f"{self.file}, line {self.line}" if self.file else f"line {self.line}"

    def __str__(self) -> str:
        lines = [f"{self._place}: {self.verdict}: {self.text}", *self.detail.splitlines()]
        # A control character in the document must not reach the terminal.
        return "\n    ".join("".join(x if x.isprintable() else "?" for x in line) for line in lines)


@dataclass
class Tally:
    """What Macaulay2 said of the values that Python computed, under ``engine="both"``."""

    agreed: int = 0
    differed: int = 0
    failed: int = 0

    def __str__(self) -> str:
        return agreement(self.agreed, self.differed, self.failed, "values")


@dataclass(frozen=True, repr=False)
class VerifyReport:
    """What ``verify`` found. It is true if some claim was checked and none fails."""

    claims: tuple[Claim, ...]
    """In the order of the document. Each has a ``line``, ``text``, ``verdict``, ``detail`` and ``file``."""
    _m2: Tally | None = None
    _has_failed: bool = False

    @property
    def counts(self) -> dict[str, int]:
        """The number of claims with each verdict: ``"holds"``, ``"fails"`` and ``"not checked"``."""
        return {verdict: sum(x.verdict == verdict for x in self.claims) for verdict in VERDICTS}

    def __bool__(self) -> bool:
        counts = self.counts
        return counts["holds"] > 0 and not (counts["fails"] or (self._m2 and self._m2.differed))

    def __repr__(self) -> str:
        return as_text(self)

    def _repr_html_(self) -> str:
        def row(x: Claim) -> str:
            verdict = html.cell(x.verdict, colour=_COLOURS[x.verdict])
            return html.cell(x._place) + verdict + html.cell(x.text) + html.cell(x.detail)

        def table(claims: list[Claim]) -> str:
            return html.table(
                html.headings("Place", "Verdict", "Claim", "Detail"), *map(row, claims)
            )

        shown, everything = _notable(self), table(list(self.claims))
        if len(self.claims) > 20:
            everything = f"<details><summary>All the claims</summary>{everything}</details>"
            everything = table(shown) + everything if shown else everything
        return f"<p>{_summary(self)}</p>{everything}"


def _notable(report: VerifyReport) -> list[Claim]:
    return [x for x in report.claims if x.verdict == "fails" or x._is_notable]


def _summary(report: VerifyReport) -> str:
    hold, fail, unchecked = report.counts.values()
    total = len(report.claims)
    return (
        f"{total:,} claim{'s' * (total != 1)}: {hold:,} hold{'s' * (hold == 1)}, "
        f"{fail:,} fail{'s' * (fail == 1)}, {unchecked:,} not checked."
    ) + (f" {report._m2}" if report._m2 else "")


def as_text(report: VerifyReport, *, everything: bool = False) -> str:
    shown = report.claims if everything else _notable(report)
    return "\n".join([*map(str, shown), _summary(report)])


def as_data(report: VerifyReport) -> dict[str, Any]:
    keys = ("line", "text", "verdict", "detail", "file")
    claims = [{key: getattr(claim, key) for key in keys} for claim in report.claims]
    m2 = {"macaulay2": vars(report._m2)} if report._m2 else {}
    return {"claims": claims, "counts": report.counts} | m2
