"""The answers of ``tspread info`` as text, as JSON and as LaTeX, with long lists abbreviated."""

from collections.abc import Sequence
from fractions import Fraction
from math import inf
from textwrap import indent
from typing import Any

from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.contents import tex_of
from tspread_m2.algebra.elements import Element
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.ring import Ring
from tspread_m2.algebra.sequences import LazySequence
from tspread_m2.cli.sheet_answers import Answer
from tspread_m2.export import latex, plain
from tspread_m2.monomial.hilbert import HilbertPolynomial, HilbertSeries
from tspread_m2.text import int_to_text

_LABEL_WIDTH = 28
_MOST_SHOWN = 12  # items of a list, terms of a series, or columns of a typeset table
_WIDEST = 200  # characters in a table or a line
_MOST_IN_JSON = 1000


def _count(items: Sequence[Any]) -> int:
    return items.cardinality if isinstance(items, LazySequence) else len(items)


class _Writer:
    """Writes values as text. A subclass changes the spelling of the pieces."""

    dots = "..."
    line_break = "\n" + " " * _LABEL_WIDTH

    def words(self, text: str) -> str:
        return text

    def atom(self, value: Element | Ring) -> str:
        return repr(value)

    def number(self, value: int | float) -> str:
        return {inf: "infinity", -inf: "-infinity"}.get(value) or int_to_text(int(value))

    def power(self, base: str, e: int) -> str:
        return "1" if not e else base + f"^{e}" * (e > 1)

    def series(self, terms: str, denominator: str) -> str:
        return terms if denominator == "1" else f"({terms}) / {denominator}"

    def table(self, table: BettiTable) -> str:
        text = plain.betti(table)
        if len(text.partition("\n")[0]) <= _WIDEST:
            return "\n" + indent(text, "    ")
        return f"totals {self.several(table.totals)}; tspread betti prints it all"

    def several(self, items: Sequence[Any], gap: str = " ") -> str:
        """All the items, or the ends and the count."""
        show, count, comma = self.item, _count(items), f",{gap}"
        if count <= _MOST_SHOWN:
            return comma.join(map(show, items)) or "none"
        ends = comma.join([*map(show, items[:3]), self.dots, show(items[-1])])
        return f"{ends} [{self.number(count)} in all]"

    def item(self, value: Any) -> str:
        match value:
            case None | bool():
                return "yes" if value else "no"
            case str():
                return self.words(value)
            case int() | float():
                return self.number(value)
            case Ideal():
                return f"({self.several(value.generators or [0])})"
            case (Element() as u, tuple() as variables):
                return f"{self.atom(u)}: {self.item(variables)}"
            case tuple():
                return f"({self.several(value) if value else ''})"
        return self.atom(value)

    def _hilbert_series(self, series: HilbertSeries) -> str:
        terms = [(Fraction(c), self.power("t", j)) for j, c in enumerate(series.reduced) if c]
        if len(terms) > _MOST_SHOWN:
            terms[3:-1] = [(Fraction(1), self.dots)]
        denominator = self.power("(1 - t)", max(series.dimension, 0))
        return self.series(plain.signed_sum(terms), denominator)

    def _hilbert_polynomial(self, f: HilbertPolynomial) -> str:
        terms = [(Fraction(c), self.power("t", j)) for j, c in enumerate(f.numerator) if c][::-1]
        if len(terms) > _MOST_SHOWN:
            terms[1:] = [(Fraction(1), self.dots)]
        return self.series(plain.signed_sum(terms), int_to_text(f.denominator))

    def value(self, value: Any) -> str:
        match value:
            case BettiTable():
                return self.table(value)
            case HilbertSeries():
                return self._hilbert_series(value)
            case HilbertPolynomial():
                return self._hilbert_polynomial(value)
            case Sequence():
                text = self.several(value)
                return text if len(text) <= _WIDEST else self.several(value, self.line_break)
        return self.item(value)

    def verdict(self, answer: Answer) -> str:
        if answer.agree is None and answer.remark is None:
            return ""
        start = {True: "M2 agrees", False: "DIFFER ", None: "not checked: "}[answer.agree]
        return self.words(f"[{start}{answer.remark or ''}]")

    def heading(self, label: str, text: str) -> str:
        first, newline, rest = text.partition("\n")
        return f"{label:<{_LABEL_WIDTH}}{first}".rstrip() + newline + rest

    def line(self, answer: Answer) -> str:
        is_missing = answer.missing is not None
        text = self.words(f"not computed: {answer.missing}") if is_missing else answer.written
        first, newline, rest = text.partition("\n")
        shown = "  ".join(filter(None, (first, self.verdict(answer))))
        return self.heading(answer.line.label, shown + newline + rest)


class _LatexWriter(_Writer):
    """Each piece is mathematics by itself, so that a long list can break into lines."""

    dots = r"\ldots{}"
    line_break = " "  # TeX breaks its own lines

    def words(self, text: str) -> str:
        return latex.text(text)

    def atom(self, value: Element | Ring) -> str:
        return f"${tex_of(value).replace('mathbb', 'mathbf')}$"  # which needs no package

    def number(self, value: int | float) -> str:
        return "$" + super().number(value).replace("infinity", r"\infty") + "$"

    def power(self, base: str, e: int) -> str:
        return "1" if not e else base + f"^{{{e}}}" * (e > 1)

    def series(self, terms: str, denominator: str) -> str:
        return "$" + super().series(terms.replace("*", ""), denominator) + "$"

    def table(self, table: BettiTable) -> str:
        return f"\n\\[{latex.betti(table, table.extremal, _MOST_SHOWN)}\\]"

    def heading(self, label: str, text: str) -> str:
        return rf"\item[{self.words(label)}] \leavevmode{{}}{text}"


WRITERS = {"text": _Writer(), "latex": _LatexWriter()}


def as_data(value: Any) -> Any:
    """A list that can be long is an object with its ``count`` and its first ``items``."""
    match value:
        case float():
            return "infinity" if value > 0 else "-infinity"
        case Element():
            return repr(value)
        case BettiTable():
            return [[i, j, b] for (i, j), b in value.items()]
        case HilbertSeries():
            return {"numerator": value.reduced, "power_of_one_minus_t": max(value.dimension, 0)}
        case HilbertPolynomial():
            return {"numerator": value.numerator, "denominator": value.denominator}
        case Ideal():
            return as_data(value.generators)
        case Ring():
            return list(value.names)
        case tuple():
            return list(map(as_data, value))
        case list() | LazySequence():
            return {"count": _count(value), "items": list(map(as_data, value[:_MOST_IN_JSON]))}
    return value


def report(answers: Sequence[Answer], *, checked: bool) -> dict[str, Any]:
    """The values by their keys, what was not computed and why, and the verdicts."""
    found = {a.line.key: a.written for a in answers if a.missing is None}
    found["not_computed"] = {a.line.key: a.missing for a in answers if a.missing is not None}
    if checked:
        found["checks"] = {
            a.line.key: {"agree": a.agree, "remark": a.remark} for a in answers if a.line.function
        }
    return found
