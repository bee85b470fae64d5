"""Squarefree monomials as bit masks: lcm is ``|``, and an ideal is its minimal generators."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from operator import or_

from tspread_m2.monomial.betti.work import Work

Masks = tuple[int, ...]
# An ideal and some required variables. It stands for the multidegrees that contain all of those.
Part = tuple[Masks, int]


def singletons(mask: int) -> Iterator[int]:
    """Yield the variables of a monomial, each as a mask, lowest first."""
    while mask:
        low = mask & -mask
        yield low
        mask ^= low


def support(masks: Iterable[int]) -> int:
    """Return the lcm."""
    return reduce(or_, masks, 0)


def halves(part: Part, v: int) -> list[Part]:
    """Divide the multidegrees into those without the variable v and those with it."""
    ideal, required = part
    return [(tuple([g for g in ideal if not g & v]), required), (ideal, required | v)]


def optional(part: Part) -> int:
    """Return the variables that a part's multidegrees may have or lack."""
    return support(part[0]) & ~part[1]


def words(masks: Masks) -> int:
    """Estimate the machine words that masks in increasing order take up."""
    return len(masks) * (5 + masks[-1].bit_length() // 60) if masks else 0


def private_variables(masks: Iterable[int]) -> int:
    """Return the variables that divide exactly one of the monomials."""
    once = twice = 0
    for mask in masks:
        twice |= once & mask
        once |= mask
    return once ^ twice


def colon(masks: Iterable[int], m: int, work: Work) -> tuple[int, Masks]:
    """Return the minimal generators of (masks) : m, where none of the masks divides m.

    First come those that are variables, in one mask, and then the others in increasing order.
    """
    outside = ~m
    quotients = [mask & outside for mask in masks]
    variables = 0
    for q in quotients:
        if q.bit_count() == 1:
            variables |= q
    kept: list[int] = []
    # A divisor is a smaller integer, so it comes first.
    for q in sorted([q for q in quotients if not q & variables]):
        for other in kept:
            if other & q == other:
                break
        else:
            kept.append(q)
            if len(kept) > 100:
                work.spend(len(kept))
    work.spend(len(quotients) + 5)
    return variables, tuple(kept)


def columns(masks: Sequence[int], work: Work) -> dict[int, int]:
    """Map each variable to the set of positions of the monomials that it divides."""
    result: dict[int, int] = {}
    position = 1
    for mask in masks:
        work.spend(mask.bit_count())
        while mask:
            low = mask & -mask
            result[low] = result.get(low, 0) | position
            mask ^= low
        position <<= 1
    return result


def components(masks: Masks, work: Work) -> list[Masks]:
    """Group the monomials as finely as possible so that no two groups share a variable."""
    supports: list[int] = []
    seen = 0
    for mask in masks:
        if not mask & seen:
            supports.append(mask)
        elif mask & seen & ~supports[-1]:
            work.spend(len(supports))
            joined = mask | support([s for s in supports if s & mask])
            supports = [*[s for s in supports if not s & mask], joined]
        else:
            supports[-1] |= mask
        seen |= mask
    if len(supports) == 1:
        return [masks]
    groups = []
    for s in supports:
        work.spend(len(masks))
        groups.append(tuple([mask for mask in masks if mask & s]))
    return groups


def neighbours(masks: Masks, work: Work) -> dict[int, int]:
    """Map each variable to the lcm of the monomials that it divides."""
    result: dict[int, int] = {}
    for mask in masks:
        work.spend(mask.bit_count())
        for v in singletons(mask):
            result[v] = result.get(v, 0) | mask
    return result


def depth_first(masks: Masks, work: Work) -> list[int]:
    """List the variables in depth-first order, where two are adjacent if they share a monomial."""
    near = neighbours(masks, work)
    order = []
    unseen = support(masks)
    stack = [unseen]
    while unseen:
        if v := next(singletons(stack[-1] & unseen), 0):
            order.append(v)
            unseen ^= v
            stack.append(near[v])
        else:
            stack.pop()
    return order
