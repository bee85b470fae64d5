"""Every function on every small input, in Python and in Macaulay2."""

from __future__ import annotations

import os
import threading
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from itertools import islice
from math import comb
from typing import TYPE_CHECKING, NamedTuple, SupportsIndex

from tspread_m2 import binding, catalogue
from tspread_m2.algebra import checks
from tspread_m2.algebra.ideal import Ideal, listing_size
from tspread_m2.algebra.ring import Ring
from tspread_m2.batches import map_in_batches
from tspread_m2.crosscheck.cases import Case, Inputs
from tspread_m2.crosscheck.comparison import is_refusal
from tspread_m2.crosscheck.query import CrossCheck, cross_check
from tspread_m2.crosscheck.verdict import is_failure, overall
from tspread_m2.errors import InputError, LimitError
from tspread_m2.macaulay2.session import Macaulay2, Package
from tspread_m2.progress import progress
from tspread_m2.spread import arguments
from tspread_m2.spread.arguments import Spread

if TYPE_CHECKING:
    from concurrent.futures import Executor

_MOST_IN_A_SAMPLED_ANSWER = 500
_MOST_IN_A_SAMPLED_RESOLUTION = 5_000
_MOST_FOR_AN_OPERATION = 300  # in the resolution too: Ext modules and Rees algebras cost more
_MOST_PRODUCTS = 10_000
_worker = threading.local()


class Disagreement(NamedTuple):
    """The shortest query on which a function disagrees in one way, and how many do so.

    Any ordinary query counts as shorter than an edge case, which says less about the function.
    """

    function: str
    kind: str
    smallest: CrossCheck
    cases: int
    edge_cases_only: bool


@dataclass(frozen=True)
class SweepReport:
    """What a sweep found."""

    checked: int
    skipped: int
    """Queries that are too large, in a form that the shipped package lacks, or among the failures."""
    disagreements: tuple[Disagreement, ...]
    failures: tuple[Disagreement, ...] = ()
    """Likewise for the queries that met a time-out, a stopped M2, a missing package or a crash."""

    @property
    def agree(self) -> bool | None:
        """Whether every query agreed. It is None if none differs, but there are failures."""
        return overall(differs=bool(self.disagreements), is_complete=not self.failures)

    def __str__(self) -> str:
        blocks = [
            f"-- {found.function}: {found.kind} in {found.cases:,} of the "
            f"{'edge cases' if found.edge_cases_only else 'queries'}. The smallest:\n"
            f"-- {found.smallest.difference}\n{found.smallest.query}\n\n"
            for found in (*self.disagreements, *self.failures)
        ]
        summary = f"-- {self.checked:,} queries, {_cases(self.disagreements):,} disagreements"
        if self.skipped:
            summary += f", {self.skipped:,} more skipped"
        if self.failures:
            summary += f", {_cases(self.failures):,} of them for lack of an answer"
        return "".join(blocks) + summary


def _cases(found: Iterable[Disagreement]) -> int:
    return sum(each.cases for each in found)


def _kind(result: CrossCheck) -> str:
    for who, answer in (("Python", result.python), ("M2", result.m2)):
        if is_failure(answer):
            return f"no answer from {who}"
    for who, answer in (("Python", result.python), ("M2", result.m2)):
        if isinstance(answer, Exception) and not is_refusal(answer):
            return f"{who} fails" + " on invalid input" * is_refusal(result.python)
    if is_refusal(result.python):
        return "only Python refuses"
    return "only M2 refuses" if is_refusal(result.m2) else "the values differ"


def _too_large(case: Case) -> bool:
    """Whether M2, which lists and resolves everything, would take long."""
    entry = catalogue.BY_NAME[case.name]
    try:
        if entry.forms == ("I",) or (entry in catalogue.OPERATIONS and "I" in entry.forms[0]):
            I = next(x for x in case.arguments if isinstance(x, Ideal))
            most = _MOST_FOR_AN_OPERATION if entry.on else _MOST_IN_A_SAMPLED_RESOLUTION
            return sum(I.betti().totals) > most
        answer = binding.function_of(entry)(*case.arguments, **case.options)
        if isinstance(answer, Iterator):
            return (
                len(list(islice(answer, _MOST_IN_A_SAMPLED_ANSWER + 1))) > _MOST_IN_A_SAMPLED_ANSWER
            )
    except InputError as error:
        return isinstance(error, LimitError)
    size: int = answer if case.name == "countTStableMon" else listing_size(answer)
    return size > _MOST_IN_A_SAMPLED_ANSWER


def _has_large_powers(case: Case) -> bool:
    """Whether it is a test of normality for which M2 would list too large a power."""
    if case.name != "isNormalIdeal":
        return False
    I = next(x for x in case.arguments if isinstance(x, Ideal))
    n = len({i for u in I.minimal_generators for i in u.indices})
    return comb(I.minimal_generators.cardinality + n, n) > _MOST_PRODUCTS


def _run(m2: Macaulay2, sampled: bool, case: Case) -> Disagreement | bool:
    """A disagreement or a failure; or True if the answers agree, and False if the case is skipped."""
    if _has_large_powers(case) or (sampled and _too_large(case)):
        return False
    result = cross_check(case.name, *case.arguments, m2=m2, **case.options)
    if m2.package == "shipped" and f"no method found for applying {case.name} to" in str(result.m2):
        return False
    if result.verdict == "not compared" and not (
        is_failure(result.python) or is_failure(result.m2)
    ):
        return False
    return result.agree or Disagreement(case.name, _kind(result), result, 1, case.is_edge)


def _run_in_worker(
    settings: tuple[Package, float, str | None], sampled: bool, case: Case
) -> Disagreement | bool:
    """Each thread of each worker keeps one M2, which ends with the thread."""
    if getattr(_worker, "settings", None) != settings:
        _worker.m2, _worker.settings = Macaulay2(*settings), settings
    return _run(_worker.m2, sampled, case)


def sweep(
    S: Ring,
    t: Spread,
    *,
    package: Package = "bundled",
    sample: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    executor: Executor | None = None,
    executable: str | os.PathLike[str] | None = None,
    timeout: float = 60,
) -> SweepReport:
    """Cross-check every function on every t-spread monomial and t-strongly stable ideal of S.

    The methods of ideals and quotients are among them, and near misses of valid input are tried
    too. ``sample`` takes that many random monomials and ideals in place of all; with t = 0 the
    degrees stop at 3. With an executor, each worker runs its own M2 on bounded batches.
    ``timeout`` is for one query.

    >>> sweep(Ring(2), 2).agree
    True
    """
    size = None if sample is None else checks.integer(sample, "the sample", 1)
    gaps = arguments.gaps(t)
    if package == "shipped" and not (isinstance(gaps.t, int) and gaps.t):
        raise checks.expected("an integer t >= 1 for the shipped package", gaps.t)
    inputs = Inputs(arguments.ring(S), gaps, size, checks.integer(seed, "the seed"))
    entries = [
        e for e in catalogue.FUNCTIONS + catalogue.OPERATIONS if e.shipped or package != "shipped"
    ]
    cases = (case for entry in entries for case in inputs.cases(entry))
    outcomes: Counter[bool] = Counter()
    found: dict[tuple[str, str], Disagreement] = {}
    with ExitStack() as stack:
        if executor is None:
            run = partial(
                _run, stack.enter_context(Macaulay2(package, timeout, executable)), bool(size)
            )
        else:
            path = None if executable is None else os.fspath(executable)
            run = partial(_run_in_worker, (package, timeout, path), bool(size))
        total = sum(1 for entry in entries for _ in inputs.cases(entry))
        tick = stack.enter_context(progress("queries", total))
        for outcome in map_in_batches(run, cases, executor):
            tick(1)
            outcomes[bool(outcome)] += 1
            if isinstance(outcome, Disagreement):
                key = outcome.function, outcome.kind
                old = found.get(key, outcome._replace(cases=0))
                best = min(old, outcome, key=lambda x: (x.edge_cases_only, len(x.smallest.query)))
                found[key] = best._replace(cases=old.cases + 1)
    ordinary_first = sorted(found.values(), key=lambda x: x.edge_cases_only)
    differing = tuple(x for x in ordinary_first if x.smallest.verdict == "differ")
    failed = tuple(x for x in ordinary_first if x.smallest.verdict != "differ")
    unanswered = _cases(failed)
    return SweepReport(outcomes[True] - unanswered, outcomes[False] + unanswered, differing, failed)
