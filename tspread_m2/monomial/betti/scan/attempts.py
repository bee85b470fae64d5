"""When the scan is tried, and when it gives up.

The scan is far faster than the other rules on a narrow ideal, and far slower on a wide one. So it
goes on only while the other way to the table is known to be slower than the rest of its work. That
forecast comes from the plan, and is raised if the steps so far took longer than planned. A plan can
also be far too gloomy, so in any case the scan may spend a small share of the other way's time.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import islice
from math import inf, isqrt

from tspread_m2 import limits
from tspread_m2.monomial import transversals
from tspread_m2.monomial.betti.masks import Masks, singletons
from tspread_m2.monomial.betti.scan import Scan
from tspread_m2.monomial.betti.scan.plan import Step, plan
from tspread_m2.monomial.betti.tables import Table
from tspread_m2.monomial.betti.work import GiveUp, Work

# Tells whether the other way to the table takes at least so many units of work.
IsSlower = Callable[[int], bool]

# Whatever the forecast, an attempt may take one part in so many of the other way's time, up to so
# many units of work, which is about half a second.
TRIAL_PARTS = 40
LONGEST_TRIAL = 2_500_000
# Finding the dual and a plan for it may take more, since an ideal that gets so far is likely to gain.
DUALIZING_PARTS = 10
# The units of work for each unit of a plan's cost, on random graphs.
WORK_PER_COST = 300
# A second plan is sought with a beam that is in proportion to the widest step, up to this.
WIDEST_BEAM = 512
WORK_PER_PARTIAL_ORDER = 150
# So many generators of a supposed dual's dual must be those of the ideal before it is scanned.
SAMPLE = 30


class _Attempt:
    def __init__(
        self,
        degree: Callable[[int], int],
        is_slower: IsSlower,
        work: Work,
        parts: int = TRIAL_PARTS,
    ) -> None:
        self._degree, self._is_slower, self._work = degree, is_slower, work
        self._parts = parts
        self._planned: int | None = None
        self._scan: Scan | None = None

    def allowance(self, spent: int) -> int:
        """Return the work that may be spent in all before this is asked again."""
        wanted = spent + spent // 4 + 1000
        if not self._planned:
            return wanted if self._is_slower(self._parts * wanted) else 0
        share = self._scan.share if self._scan else 0
        ahead = max(self._planned, int(spent / share) if share > 1e-100 else 0) - spent
        if wanted <= LONGEST_TRIAL:
            ahead = min(ahead, TRIAL_PARTS * wanted)
        return wanted if self._is_slower(ahead) else 0

    def table(self, ideal: Masks, *, dual: bool) -> Table:
        steps = plan(ideal, 2, self._work)
        beam = min(max(step.cost for step in steps) // 8, WIDEST_BEAM)
        # A better plan can be several times cheaper, so it is sought if it could then pay.
        search = WORK_PER_PARTIAL_ORDER * beam * len(steps)
        if beam > 10 and self._is_slower(max(_forecast(steps) // 4, self._parts * search)):
            steps = min(steps, plan(ideal, beam, self._work), key=_forecast)
        self._planned = _forecast(steps)
        self._scan = Scan(steps, self._degree, self._work, dual=dual)
        return self._scan.table()


def _forecast(steps: list[Step]) -> int:
    return WORK_PER_COST * sum([step.cost for step in steps])


def of_ideal(
    ideal: Masks, degree: Callable[[int], int], is_slower: IsSlower, work: Work
) -> Table | None:
    """Return the table of S/I, or None if the scan does not pay."""
    attempt = _Attempt(degree, is_slower, work)
    return work.attempt(lambda: attempt.table(ideal, dual=False), attempt.allowance)


def through_dual(
    ideal: Masks, degree: Callable[[int], int], is_slower: IsSlower, work: Work, *, most: int
) -> Table | None:
    """Return the table of S/I by scanning its Alexander dual, if that has at `most` so many generators.

    Some of the dual's generators are quick to find, but it is slow to prove that no other exists.
    The table proves that: the dual of those found contains I, so it is I if it has as many minimal
    generators in each degree.
    """
    attempt = _Attempt(degree, is_slower, work, DUALIZING_PARTS)

    def table() -> Table:
        found = attempt.table(_likely_dual(ideal, most, work), dual=True)
        if {j: count for (i, j), count in found.items() if i == 1} != Counter(map(degree, ideal)):
            raise GiveUp
        return found

    return work.attempt(table, attempt.allowance)


def _likely_dual(ideal: Masks, most: int, work: Work) -> Masks:
    """Return the dual's generators up to a degree that seems to be enough, judging by a sample."""
    factors, members = sum(map(int.bit_count, ideal)), set(ideal)
    work.spend(factors)
    generators = tuple([tuple(map(int.bit_length, singletons(g))) for g in ideal])
    for height in 2, 4, inf:
        work.spend(factors)
        dual = tuple(islice(transversals.components(generators, work.spend, height), most + 1))
        if len(dual) > most:
            break
        sample = islice(transversals.sampled_primes(dual), SAMPLE)
        if dual and members.issuperset(map(_mask, sample)):
            return tuple(sorted(map(_mask, dual)))
    raise GiveUp


def _mask(positions: tuple[int, ...]) -> int:
    return sum([1 << x - 1 for x in positions])


def of_dual(squarefree: Sequence[tuple[int, ...]], work: Work) -> Table | None:
    """Return the table of S/J, for the Alexander dual J; None if listing J is the quicker way."""
    # A `Polarisation` will not do: merging two variables changes the table of the dual.
    bits = {x: 1 << k for k, x in enumerate(set().union(*squarefree))}
    ideal = tuple([sum(map(bits.__getitem__, u)) for u in squarefree])
    primes, seen, repeats = transversals.sampled_primes(tuple(squarefree)), set[int](), 0

    def is_slower(amount: int) -> bool:
        """A table from the list compares every two generators. Drawing some shows that they are many."""
        nonlocal repeats
        needed = min(isqrt(amount), limits.MAX_LISTED)
        while repeats <= len(seen) < needed:
            work.spend(5 * len(ideal))
            drawn = sum(map(bits.__getitem__, next(primes)))
            repeats += drawn in seen
            seen.add(drawn)
        return len(seen) >= needed

    attempt = _Attempt(int.bit_count, is_slower, work)
    return work.attempt(lambda: attempt.table(ideal, dual=True), attempt.allowance)
