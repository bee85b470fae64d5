"""One search: it sends the cases out, and counts their outcomes in the order of the cases."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import islice, tee
from typing import TYPE_CHECKING

from tspread_m2.algebra import checks
from tspread_m2.batches import check_executor, map_in_batches
from tspread_m2.crosscheck.document.engines import Disagreement, Engine
from tspread_m2.crosscheck.document.report import Tally
from tspread_m2.crosscheck.search.families import Family, Member
from tspread_m2.crosscheck.search.questions import (
    Case,
    Claim,
    Outcome,
    Question,
    Reading,
    Values,
    positions_in,
)
from tspread_m2.crosscheck.search.report import Cell, Confirmation, SearchReport
from tspread_m2.errors import InputError, warn
from tspread_m2.macaulay2.session import session_or_shared
from tspread_m2.notation.terms import parts_of
from tspread_m2.progress import progress

if TYPE_CHECKING:
    from concurrent.futures import Executor

_MOST_SKIPS = 5
_MOST_TRIED = 100  # values of the parameters with which the texts are read beforehand
_SOME_SIZE = 12  # stands in for n then, if the rings are not known


def _combinations(parameters: Sequence[tuple[str, Sequence[int]]]) -> Iterator[Values]:
    """Unlike ``itertools.product``, it lists no range."""
    if not parameters:
        yield ()
        return
    (name, values), *others = parameters
    for value in values:
        for rest in _combinations(others):
            yield (name, value), *rest


def _place(member: Member, values: Values) -> str:
    settings = ", ".join(f"{name} = {value}" for name, value in values)
    return (
        f"{member.place}, with {settings}" if member.place and values else member.place or settings
    )


def _warn_of_doubts(reading: Reading) -> None:
    parts = parts_of(*reading.terms)
    if any(x.operation == "^(" and x.parts[0].meaning.operation != "number" for x in parts):
        warn("reading I^(k) as the symbolic power; write I^k or I^{k+1} for the ordinary one")
    if len({x.data.size for x in parts if x.operation in ("graph", "veronese")}) > 1:
        warn("the ideals have different numbers of variables, and all lie in the largest ring")


class Search:
    """``report`` tells what has been covered, even after an interrupt or an error."""

    def __init__(
        self,
        claim: Claim,
        family: Family,
        *,
        where: Claim,
        show: str,
        has_table: bool,
        parameters: Mapping[str, Sequence[int]],
        engine: str,
        seconds: float,
        n: int | None = None,
        characteristic: int | None = None,
    ) -> None:
        if claim is None and not show:
            raise InputError("expected a claim, or some values to show")
        for name in parameters:
            if not re.fullmatch(r"(?![IRS]$)[A-Za-z]", name):
                raise checks.expected("one letter other than I, R and S for a parameter", name)
        if engine == "both" and not isinstance(claim, str):
            raise InputError("expected a claim as text, for Macaulay2 to confirm a counterexample")
        self._family, self._parameters, self._engine = family, list(parameters.items()), engine
        self._question = Question(
            claim=claim,
            where=where,
            show=show,
            has_table=has_table,
            read=family.read,
            constants=() if family.spread is None else (("t", family.spread),),
            n=n,
            characteristic=characteristic,
            seconds=seconds,
            is_python_only=engine == "python",
        )
        self._shown = [side.text for side in self._first_reading().show]
        if engine == "both":
            session_or_shared(None).eval("0")  # an M2 that cannot start should fail now
        self._counts: Counter[str] = Counter()
        self._skips: list[tuple[str, str]] = []
        self._smallest: tuple[Member, Case, Outcome] | None = None
        self._confirmation: Confirmation | None = None
        self._last: tuple[Member, Values] | None = None
        self._is_complete = self._has_met_a_limit = False

    def _first_reading(self) -> Reading:
        """Refuse at once a text that cannot be read with any of the first values of the parameters."""
        question, ring, errors = self._question, self._family.largest_ring, []
        n = (ring.n if ring else _SOME_SIZE) if question.read else question.n
        for values in islice(_combinations(self._parameters), _MOST_TRIED):
            try:
                reading = question.reading(values, n)
                if known := ring if question.read else question.own_ring(reading):
                    positions_in(known, reading)
            except InputError as error:
                errors.append(error)
            else:
                _warn_of_doubts(reading)
                return reading
        raise errors[0] if errors else InputError("expected at least one value for each parameter")

    @property
    def columns(self) -> list[str]:
        """The headings of the table."""
        first, last = ([self._family.column], ["ideal"]) if self._family.read else ([], [])
        verdict = ["verdict"] * (self._question.claim is not None)
        return [*first, *dict(self._parameters), *self._shown, *verdict, *last, "remark"]

    def _row(self, member: Member, case: Case, outcome: Outcome) -> list[Cell]:
        *values, ideal = outcome.cells
        first, last = ([member.label], [ideal]) if self._family.read else ([], [])
        values += [None] * (len(self._shown) - len(values))
        verdict = [outcome.verdict] * (self._question.claim is not None)
        return [*first, *dict(case.values).values(), *values, *verdict, *last, outcome.remark]

    def _count(self, member: Member, case: Case, outcome: Outcome) -> None:
        if outcome.verdict == "unreadable":
            raise InputError(f"{member.place}: {outcome.remark}")
        if outcome.verdict == "skipped" and len(self._skips) < _MOST_SKIPS:
            self._skips.append((_place(member, case.values) or "the claim", outcome.remark))
        if outcome.verdict == "fails" and (
            self._smallest is None or outcome.size < self._smallest[2].size
        ):
            self._smallest = member, case, outcome
        self._has_met_a_limit |= outcome.is_unfinished
        self._counts[outcome.verdict] += 1
        self._last = member, case.values

    def run(
        self,
        executor: Executor | None,
        write_row: Callable[[list[Cell]], object],
        *,
        has_bar: bool = True,
    ) -> None:
        """Try every case. Only the cases that the workers are busy with are held in memory."""
        check_executor(executor)
        sent, awaited = tee(
            (member, Case(member.source, values))
            for member in self._family.members
            for values in _combinations(self._parameters)
        )
        outcomes = map_in_batches(self._question, (case for _, case in sent), executor)
        with closing(outcomes), progress("cases") as tick:
            for outcome, (member, case) in zip(outcomes, awaited, strict=True):
                self._count(member, case, outcome)
                if self._question.has_table and outcome.verdict != "excluded":
                    write_row(self._row(member, case, outcome))
                if has_bar:
                    tick(1)
        self._is_complete = True
        if self._engine == "both" and self._smallest:
            self._confirmation = self._confirmed(self._smallest[1])

    def _confirmed(self, case: Case) -> Confirmation:
        """Try the case again, and ask Macaulay2 for each value of the hypothesis and of the claim."""
        tally, question = Tally(), replace(self._question, show="")
        try:
            again = question(case, Engine(question.seconds, tally).answer)
        except Disagreement as error:
            return Confirmation(False, f"Macaulay2 does NOT confirm it: {error}")
        if again.verdict != "fails" or tally.failed or not tally.agreed:
            unasked = (
                "it gave no answer" if tally.failed else "the claim has no value to ask it for"
            )
            reason = again.remark or unasked
            return Confirmation(None, f"Macaulay2 has not confirmed it: {reason}")
        return Confirmation(True, "Macaulay2 confirms it.")

    def report(self) -> SearchReport:
        counts = self._counts
        last = _place(*self._last) if self._last else ""
        found = SearchReport(
            checked=counts["holds"] + counts["fails"],
            failed=counts["fails"],
            skipped=counts["skipped"],
            excluded=counts["excluded"],
            _skips=tuple(self._skips),
            _confirmation=self._confirmation,
            _stopped_after=None if self._is_complete else last,
            _has_met_a_limit=self._has_met_a_limit,
            _has_claim=self._question.claim is not None,
        )
        if self._smallest is None:
            return found
        member, case, outcome = self._smallest
        return replace(
            found,
            counterexample=outcome.ideal,
            parameters=dict(case.values),
            detail=outcome.findings,
            _place=_place(member, case.values),
        )
