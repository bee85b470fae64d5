"""Squarefree monomials as bit masks: lcm is ``|``, and an ideal is its minimal generators."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from operator import or_

Masks = tuple[int, ...]


def bits(mask: int) -> Iterator[int]:
    """Yield the variables of a monomial, each as a mask, lowest first."""
    while mask:
        low = mask & -mask
        yield low
        mask ^= low


def support(masks: Iterable[int]) -> int:
    """Return the lcm."""
    return reduce(or_, masks, 0)


def private_variables(masks: Iterable[int]) -> int:
    """Return the variables that divide exactly one of the monomials."""
    once = twice = 0
    for mask in masks:
        twice |= once & mask
        once |= mask
    return once ^ twice


def colon(masks: Iterable[int], m: int) -> Masks:
    """Return the minimal generators of (masks) : m, in increasing order."""
    outside = ~m
    kept: list[int] = []
    variables = 0
    # A divisor is a smaller integer, so it comes first.
    for mask in sorted({mask & outside for mask in masks}):
        if mask & variables:
            continue
        if mask.bit_count() == 1:
            variables |= mask
            continue
        for other in kept:
            if other & mask == other:
                break
        else:
            kept.append(mask)
    return tuple(sorted([*bits(variables), *kept]))


def columns(masks: Sequence[int]) -> dict[int, int]:
    """Map each variable to the set of positions of the monomials that it divides."""
    result: dict[int, int] = {}
    position = 1
    for mask in masks:
        while mask:
            low = mask & -mask
            result[low] = result.get(low, 0) | position
            mask ^= low
        position <<= 1
    return result


def components(masks: Masks) -> list[Masks]:
    """Group the monomials as finely as possible so that no two groups share a variable."""
    supports: list[int] = []
    seen = 0
    for mask in masks:
        if mask & seen:
            joined = support(s for s in supports if s & mask)
            supports = [s for s in supports if not s & mask]
            supports.append(joined | mask)
        else:
            supports.append(mask)
        seen |= mask
    if len(supports) == 1:
        return [masks]
    return [tuple([mask for mask in masks if mask & s]) for s in supports]
