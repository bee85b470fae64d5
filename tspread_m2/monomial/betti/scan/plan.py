"""The order in which the scan takes the variables.

Taking a variable adds all the generators that it divides. The *frontier* is then the set of the
variables that have been met in a generator and not yet taken. The scan's work at a step grows
exponentially with the frontier, so a beam search looks for an order that keeps it small. It starts
from every variable, and so depends on their numbering only to break ties.

A path is taken from one end, however it is numbered:

>>> from tspread_m2.monomial.betti.work import Work
>>> [step.width for step in plan((0b0101, 0b1001, 0b1010), 4, Work(0))]
[2, 2, 2, 1]
"""

from heapq import nsmallest
from typing import NamedTuple

from tspread_m2.monomial.betti.masks import Masks, neighbours, singletons, support
from tspread_m2.monomial.betti.work import Work

# One more variable in the frontier multiplies the work of a step by about this much.
GROWTH = 3


class Step(NamedTuple):
    """What is done for one variable.

    Within a step, the variables of the frontier are numbered from 0 in the order in which they
    will be taken. So a ladder, for one, has only a few different steps.
    """

    variable: int
    places: tuple[int, ...]
    """For each variable of the frontier before this step, its mask within this step."""
    generators: Masks
    width: int

    @property
    def shape(self) -> tuple[tuple[int, ...], Masks]:
        """All that matters to the complexes."""
        return self.places, self.generators

    @property
    def cost(self) -> int:
        """The work that is expected, relative to that of other steps."""
        return int(GROWTH**self.width)

    def relabelled(self, label: int) -> int:
        """Renumber a mask from the frontier before this step."""
        return sum([place for k, place in enumerate(self.places) if label >> k & 1])


class _Partial(NamedTuple):
    frontier_size: int
    cost: int
    taken: int
    met: int
    order: tuple[int, ...]


def plan(ideal: Masks, beam: int, work: Work) -> list[Step]:
    """Return the steps of a good order, keeping `beam` partial orders at a time."""
    near = neighbours(ideal, work)
    partials = [_Partial(0, 0, 0, 0, ())]
    for _ in near:
        longer: dict[int, _Partial] = {}
        for _, cost, taken, met, order in partials:
            for v in _candidates(near, taken, met, work):
                size = ((met | near[v]) ^ taken).bit_count()
                total = cost + GROWTH**size
                if taken | v not in longer or total < longer[taken | v].cost:
                    longer[taken | v] = _Partial(size, total, taken | v, met | near[v], (*order, v))
        # The first variable tells little, so all of them stay for one more round.
        kept = beam if partials[0].taken else max(beam, len(near) * beam // 8)
        partials = nsmallest(kept, longer.values(), key=lambda partial: partial[:2])
    return _steps(ideal, partials[0].order, work)


def _candidates(near: dict[int, int], taken: int, met: int, work: Work) -> list[int]:
    """List the variables that may come next. One that meets nothing new comes at once."""
    frontier = list(singletons(met ^ taken))
    work.spend(3 * len(frontier))
    for v in frontier:
        if not near[v] & ~met:
            return [v]
    beyond = support([near[v] for v in frontier] if frontier else near) & ~met
    found = frontier + list(singletons(beyond))
    work.spend(15 * len(found))
    return found


def _steps(ideal: Masks, order: tuple[int, ...], work: Work) -> list[Step]:
    turn = {v: k for k, v in enumerate(order)}
    added: list[list[int]] = [[] for _ in order]
    for g in ideal:
        work.spend(8 * g.bit_count())
        added[min(map(turn.__getitem__, singletons(g)))].append(g)
    steps: list[Step] = []
    frontier: list[int] = []
    for v, generators in zip(order, added, strict=True):
        wider = sorted({*frontier, *singletons(support(generators))}, key=turn.__getitem__)
        place = {u: 1 << k for k, u in enumerate(wider)}.__getitem__
        local = sorted([sum(map(place, singletons(g))) for g in generators])
        steps.append(Step(v, tuple(map(place, frontier)), tuple(local), len(wider)))
        frontier = wider[1:]
    return steps
