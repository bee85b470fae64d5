"""What a search asks of each case, and the answer for one case. This part runs in the workers."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import is_given_by_terms, representation_of
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.ring import Ring
from tspread_m2.crosscheck.comparison import is_refusal
from tspread_m2.crosscheck.search.report import Cell, pasteable
from tspread_m2.errors import InputError, LimitError, TSpreadError
from tspread_m2.macaulay2.session import without_shared_session
from tspread_m2.notation import propositions, variables
from tspread_m2.notation.ideals import ring_as_stated
from tspread_m2.notation.invariants import TWO_DIGITS
from tspread_m2.notation.propositions import Judge, Proposition, Side
from tspread_m2.notation.relations import shown
from tspread_m2.notation.terms import (
    Definition,
    Names,
    Term,
    parts_of,
    rings_in,
    variables_needed,
    words_in,
)
from tspread_m2.notation.values import Context, Sense, answer, unbracketed
from tspread_m2.time_limit import OutOfTime, within_any_thread

Claim = str | Callable[..., object] | None
Values = tuple[tuple[str, Any], ...]
"""Some names, each with its integer or its spread."""

_MOST_IN_A_CELL = 1000  # members of a set, or generators of an ideal
# Only in a paper may the index 12 of a Betti number stand for two indices.
_SENSES: dict[tuple[Sense, ...], int] = {TWO_DIGITS: 1}


class Reading(NamedTuple):
    """The texts of a question as terms. A claim that is a function has none."""

    claim: Proposition | None
    where: Proposition | None
    show: list[Side]
    terms: list[Term]
    words: frozenset[str]
    """The variables that the terms name."""


@lru_cache(1024)
def _reading(
    claim: str | None, where: str | None, show: str, values: Values, has_I: bool
) -> Reading:
    """The values are needed to read the texts, since they may stand in an index."""
    terms = {name: Term("number", data=value) for name, value in values}
    if has_I:
        I = Term("given")
        terms |= {"I": I, "I(G)": I, "J(G)": Term("∨", Term("rad", I))}
    names = Names({name: Definition(name, term) for name, term in terms.items()})
    claims = [None if text is None else propositions.read(text, names) for text in (claim, where)]
    sides = propositions.read_values(show, names) if show else []
    used = [term for each in claims if each for term in propositions.terms_in(each)]
    used += [side.term for side in sides]
    if has_I and rings_in(*used):
        raise InputError("expected no ring in the claim, since each ideal brings its own ring S")
    return Reading(claims[0], claims[1], sides, used, frozenset(words_in(*used)))


def positions_in(ring: Ring, reading: Reading) -> dict[str, Any]:
    """Where the ring has each variable that the texts name."""
    if not reading.words:
        return {}
    try:
        return {**variables.resolve(variables.vocabulary_of(ring), reading.words, rename=False)}
    except InputError as error:
        raise InputError(f"{error}; --for gives a letter its values") from None


class Case(NamedTuple):
    source: Any
    values: Values


class Outcome(NamedTuple):
    verdict: Literal["holds", "fails", "skipped", "excluded", "unreadable"]
    findings: str = ""
    """For a counterexample, the values that the claim met."""
    ideal: Ideal | None = None
    size: tuple[int, ...] = ()
    """What makes one counterexample smaller than another."""
    cells: tuple[Cell, ...] = ()
    """The values to show, and then the ideal."""
    remark: str = ""
    """Why something was not computed."""
    is_unfinished: bool = False
    """Whether that was a limit or a failure, and so no fault of the question."""


def _cell(value: Any) -> Cell:
    found = unbracketed(value)
    if isinstance(found, Fraction) and found.denominator == 1:
        return found.numerator
    return found if isinstance(found, int) else shown(value, _MOST_IN_A_CELL)


def _size(I: Ideal | None) -> tuple[int, ...]:
    if I is None:
        return ()
    if not is_given_by_terms(I):
        return I.ring.n, len(I.generators), max(int(f.degree) for f in I.generators)
    held = representation_of(I)
    return I.ring.n, held.minimal.cardinality, held.degree


@dataclass(frozen=True)
class Question:
    """It is sent to the workers, so it holds only texts, numbers and picklable functions."""

    claim: Claim
    where: Claim
    show: str
    has_table: bool
    read: Callable[[Any], Ideal] | None
    constants: Values
    n: int | None
    """The number of variables if there is no family, or None for the fewest that fit."""
    characteristic: int | None
    seconds: float
    is_python_only: bool

    def reading(self, values: Values, n: int | None) -> Reading:
        """The texts, for some values of the parameters and in a ring of n variables."""
        claim, where = (x if isinstance(x, str) else None for x in (self.claim, self.where))
        size = () if n is None else (("n", n),)
        return _reading(claim, where, self.show, size + self.constants + values, bool(self.read))

    def own_ring(self, reading: Reading) -> Ring:
        """With no family, the ring that the texts state, or else the smallest one that fits them."""
        stated = set(rings_in(*reading.terms))
        if len(stated) > 1 or any(ring.families or ring.is_local for ring in stated):
            raise InputError("expected one polynomial ring, with all its variables given")
        if stated:
            return ring_as_stated(stated.pop(), self.n, self.characteristic)
        needed = variables_needed(*reading.terms)
        has_a_ring = any(x.operation in ("ring", "maximal ideal") for x in parts_of(*reading.terms))
        if has_a_ring and not (reading.words or needed or self.n):
            raise InputError("expected a ring: give -n, or write the ring, as in K[x,y,z]/(...)")
        names, _ = variables.infer(reading.words, starred=False)
        least = max(needed, len(names))
        return Ring(variables.padded(names, self.n or least), self.characteristic or 0)

    def __call__(self, case: Case, answerer: Callable[..., Any] = answer) -> Outcome:
        """Try one case within the time limit. ``answerer`` evaluates an entry of the catalogue."""
        trial = _Trial(self, case, answerer)
        try:
            with (
                within_any_thread(self.seconds),
                without_shared_session() if self.is_python_only else nullcontext(),
            ):
                trial.run()
        except (TSpreadError, OutOfTime) as error:
            trial.error = error
        except (MemoryError, RecursionError):
            trial.error = LimitError("it is too large to compute")
        return trial.outcome()


class _Trial:
    """One case, as far as the work on it has come."""

    def __init__(self, question: Question, case: Case, answerer: Callable[..., Any]) -> None:
        self.question, self.case, self.answerer = question, case, answerer
        self.ideal: Ideal | None = None
        self.text = ""
        self.decided: Outcome | None = None
        self.cells: list[Cell] = []
        self.error: BaseException | None = None

    def _noting_the_first_ideal(self, name: str, *arguments: Any) -> Any:
        """With no family, a counterexample is shown by the first ideal that the claim computes with."""
        found = self.answerer(name, *arguments)
        values = (x.ideal if isinstance(x, Quotient) else x for x in (*arguments, found))
        self.ideal = self.ideal or next((x for x in values if isinstance(x, Ideal)), None)
        return found

    def _start(self) -> tuple[Reading, Context]:
        question, values = self.question, self.case.values
        if question.read is None:
            reading = question.reading(values, question.n)
            ring, answerer = question.own_ring(reading), self._noting_the_first_ideal
        else:
            self.ideal = question.read(self.case.source)
            self.text = pasteable(self.ideal) if question.has_table else ""
            ring, answerer = self.ideal.ring, self.answerer
            reading = question.reading(values, ring.n)
        positions = positions_in(ring, reading)
        return reading, Context(
            ring, positions, chosen=_SENSES, answerer=answerer, given=self.ideal
        )

    def _holds(self, claim: Claim, read: Proposition | None, judge: Judge) -> bool:
        if not callable(claim):
            return read is None or judge.holds(read)
        arguments = [self.ideal] if self.question.read else []
        found = claim(*arguments, **dict(self.case.values))
        if found is True or found is False or type(found).__name__.lower().startswith("bool"):
            return bool(found)  # NumPy and SymPy have their own kinds
        raise checks.expected("True or False from the function", found)

    def run(self) -> None:
        question, (reading, context) = self.question, self._start()
        if not self._holds(question.where, reading.where, Judge(context)):
            self.decided = Outcome("excluded")
            return
        judge = Judge(context)
        if not self._holds(question.claim, reading.claim, judge):
            size = _size(context.given)
            self.decided = Outcome("fails", judge.findings(), self.ideal, size)
        elif question.claim is not None:
            self.decided = Outcome("holds")
        for side in reading.show:
            try:
                self.cells.append(_cell(judge.value(side)))
            except TSpreadError as error:
                self.cells.append(None)
                self.error = error

    def outcome(self) -> Outcome:
        """A verdict that has been reached stands, even if a value to show then fails."""
        found = self.decided or Outcome("holds" if self.error is None else "skipped")
        if self.error is not None:
            if self.question.read and self.ideal is None and is_refusal(self.error):
                found = Outcome("unreadable")
            found = found._replace(remark=str(self.error), is_unfinished=not is_refusal(self.error))
        return found._replace(cells=(*self.cells, self.text)) if self.question.has_table else found
