"""One query, answered in Python and in Macaulay2."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from tspread_m2 import binding, catalogue
from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import (
    is_homogeneous,
    is_monomial,
)
from tspread_m2.algebra.ideal import Ideal, listing_size
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.crosscheck import opinions
from tspread_m2.crosscheck.comparison import shorten, show
from tspread_m2.crosscheck.verdict import Kind, verdict
from tspread_m2.errors import InputError, Macaulay2Error
from tspread_m2.export import html
from tspread_m2.limits import MAX_NESTING, check, check_listing
from tspread_m2.macaulay2.session import Macaulay2, session_or_shared
from tspread_m2.spread.kruskal_katona import solve_binomial_expansion
from tspread_m2.text import brief

_ENTRIES = catalogue.BY_NAME
_KEYWORDS = {m2_name: keyword for keyword, m2_name in catalogue.OPTIONS.items()}


@dataclass(frozen=True, repr=False)
class CrossCheck:
    """The two answers to one query. An answer that was not given is the exception in its place."""

    query: str
    """The query as Macaulay2 code."""
    python: Any
    m2: Any
    difference: str | None
    """Where the answers first differ, or why they were not compared; otherwise None."""
    verdict: Kind
    """``"agree"``, ``"differ"``, ``"both refused"`` or ``"not compared"``."""

    @property
    def agree(self) -> bool:
        """Whether both gave the same value, or both refused."""
        return self.difference is None

    def __bool__(self) -> bool:
        return self.agree

    def __repr__(self) -> str:
        return (
            f"{shorten(self.query)}\n{self._headline()}"
            + f": {shorten(show(self.python))}" * self.agree
        )

    def _headline(self) -> str:
        return self.verdict if self.agree else f"{self.verdict.upper()} {self.difference}"

    def _repr_html_(self) -> str:
        def cell(text: str, columns: int = 1) -> str:
            return html.cell(text if len(text) < 4000 else shorten(text, 4000), columns=columns)

        return html.table(
            cell(self.query, 2),
            html.headings("Python", "Macaulay2"),
            cell(show(self.python)) + cell(show(self.m2)),
            cell(self._headline(), 2),
        )


def lookup(name: object) -> catalogue.Function:
    """A function by its M2 or its Python name."""
    text = checks.instance(name, str, "the name of a function")
    if text not in _ENTRIES:
        hint = "".join(f"; did you mean {close}?" for close in get_close_matches(text, _ENTRIES, 1))
        raise InputError(f"expected a function of the package, got {brief(text)}{hint}")
    return _ENTRIES[text]


def _rereadable(value: object, depth: int = 0) -> object:
    """An iterator would be used up by the first of the two answerers."""
    check(depth, MAX_NESTING, "nested lists")
    if isinstance(value, str | bytes):  # both would refuse it, and so seem to agree
        raise checks.expected('values, such as S.monomial("x_2*x_6"), and not text', value)
    if isinstance(value, Iterable) and not isinstance(value, str | MonomialSet):
        return [
            _rereadable(item, depth + 1) for item in checks.items(value, "a list", ordered=False)
        ]
    return value


def attempt(ask: Callable[[], object]) -> Any:
    """An answer with any iterator listed, or the exception that came instead."""
    try:
        answer = ask()
        return checks.items(answer, "an answer") if isinstance(answer, Iterator) else answer
    except Exception as error:
        return error


def cross_check(
    name: str, /, *arguments: object, m2: Macaulay2 | None = None, **options: object
) -> CrossCheck:
    """Ask Python and Macaulay2 the same question, by the function's name in either.

    Two refusals agree. A crash, a time-out or a limit agrees with nothing. Without ``m2``, one
    shared session with the bundled package answers.

    >>> cross_check("countTLexMon", Ring(11).monomial(2, 6, 10), 3)
    S = QQ[x_1..x_11]; countTLexMon(x_2*x_6*x_10, 3)
    agree: 21
    """
    settings = {
        _KEYWORDS.get(key, key): value for key, value in options.items() if value is not None
    }
    entry, given = binding.as_in_m2(lookup(name), name, arguments, settings)
    session = session_or_shared(m2)
    if session.package == "shipped" and not (entry.shipped or entry.expression):
        raise InputError(
            f"expected a function of the shipped package, got {entry.m2}, which only ours has"
        )
    settings = {key: x for key, x in settings.items() if (key, x) not in entry.keywords}
    if unknown := settings.keys() - set(entry.options):
        fixed = (f"{key}={x!r}" for each in catalogue.variants(entry) for key, x in each.keywords)
        raise checks.expected(
            f"options among {[*entry.options, *fixed]} for {entry.m2}", sorted(unknown)
        )
    given = [_rereadable(argument) for argument in given]
    opinions.check_arguments(entry, given)
    own = dict(settings)
    if entry.python.startswith("minimal_betti"):
        own["engine"] = "python"  # "auto" might ask M2, and M2 would agree with itself
        I = given[0] if given else None
        if isinstance(I, Ideal) and not is_monomial(I) and is_homogeneous(I):
            raise checks.expected("a monomial ideal, since only M2 resolves the others", I)
    python = attempt(lambda: binding.function_of(entry)(*given, **own))
    check_listing(listing_size(python))  # M2 would list them all
    session.__enter__()  # an M2 that cannot start is an error, not an answer
    try:
        theirs = opinions.ask(session, entry, given, settings)
    except Macaulay2Error as error:
        theirs = error
    theirs = list(theirs) if isinstance(theirs, Iterator) else theirs
    a, b = opinions.comparable(entry, given, python, theirs)
    # The shipped package pads an expansion with binomials that are zero.
    if session.package == "shipped" and settings.get("shift"):
        a, b = (solve_binomial_expansion(x) if isinstance(x, list) else x for x in (a, b))
    found = verdict(a, b)
    difference = None if found.is_match else found.detail
    return CrossCheck(
        opinions.query(entry, given, settings), python, theirs, difference, found.kind
    )
