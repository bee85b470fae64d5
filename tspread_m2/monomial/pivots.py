"""The Hilbert numerator and the height by pivots that are chosen as the work goes.

Both split an ideal into parts that share no variable, and otherwise at its most frequent variable.
They need little memory, and no order of the variables has to suit the whole ideal.

The path x_1 x_2, x_2 x_3 has the numerator 1 - 2z^2 + z^3, which is 385 at z = 2^3:

>>> numerator(((1, 2), (2, 3)), 3), least_cover(((1, 2), (2, 3)))
(385, 1)
"""

from collections import Counter
from collections.abc import Generator
from itertools import accumulate, chain
from statistics import median_low

from tspread_m2.combinatorics.monomials import Generators, exponents, lcm_exponents
from tspread_m2.monomial.betti.masks import (
    Masks,
    colon,
    components,
    private_variables,
    singletons,
    words,
)
from tspread_m2.monomial.betti.work import Memo, Work, evaluate


def unary(I: Generators) -> tuple[list[int], dict[int, int]]:
    """The generators as masks, and each variable's field, in which x^e has the e lowest bits."""
    top = lcm_exponents(I)
    starts = dict(zip(top, accumulate(top.values(), initial=0), strict=False))

    def mask(powers: dict[int, int]) -> int:
        return sum([(1 << e) - 1 << starts[i] for i, e in powers.items()])

    return [mask(exponents(u)) for u in I], {i: mask({i: e}) for i, e in top.items()}


def most_frequent(masks: Masks) -> int:
    """The bit that most of the masks have."""
    return Counter(chain.from_iterable(map(singletons, masks))).most_common(1)[0][0]


def numerator(I: Generators, bits: int) -> int:
    """The numerator K of the Hilbert series of S/I, for a proper ideal, at z = 2^bits.

    For a power p of a variable, K(I) = K(I + p) + z^(deg p) K(I : p). Bigatti's choice of p, the
    median power of a frequent variable, about halves the exponents at each step.
    """
    work = Work(0, None)
    masks, fields = unary(I)

    def step(ideal: Masks) -> Generator[Masks, int, int]:
        parts = components(ideal, work)
        if len(parts) != 1 or len(ideal) == 1:
            value = 1
            for part in parts:
                if len(part) == 1:
                    value -= value << bits * part[0].bit_count()
                else:
                    value *= yield part
            return value
        bit = most_frequent(ideal)
        field = next(field for field in fields.values() if field & bit)
        p = median_low([u & field for u in ideal if u & field and u & ~field])
        variables, others = colon(ideal, p, work)
        larger = yield tuple(sorted([p, *(u for u in ideal if u & p != p)]))
        quotient = yield tuple(sorted([*singletons(variables), *others]))
        return larger + (quotient << bits * p.bit_count())

    memo = Memo[Masks, int](lambda ideal, value: words(ideal) + value.bit_length() // 60)
    return evaluate(step, tuple(sorted(masks)), memo)


def _disjoint(edges: Masks) -> int:
    """A lower bound for a cover: the size of a greedy set of edges that share no vertex."""
    taken = count = 0
    for edge in sorted(edges, key=int.bit_count):
        if not edge & taken:
            taken |= edge
            count += 1
    return count


def least_cover(I: Generators) -> int:
    """The fewest variables that meet every generator of a proper squarefree ideal."""
    work = Work(0, None)
    # For a set of edges: a lower bound, and whether it is the answer.
    known = Memo[Masks, tuple[int, bool]](lambda edges, _: words(edges))

    def step(problem: tuple[Masks, int]) -> Generator[tuple[Masks, int], int, int]:
        """The size of a least cover, or ``enough`` if that is smaller."""
        edges, enough = problem
        size, exact = known.get(edges) or (_disjoint(edges), False)
        if exact or size >= enough or size == len(edges):
            return min(size, enough)
        if len(parts := components(edges, work)) > 1:
            size = sum(map(_disjoint, parts))
            for part in parts:  # each part's bound gives way to its answer
                if size < enough:
                    others = size - _disjoint(part)
                    size = others + (yield part, enough - others)
        else:
            size = yield from branch(edges, enough)
        known.put(edges, (size, size < enough))
        return size

    def branch(edges: Masks, enough: int) -> Generator[tuple[Masks, int], int, int]:
        # A vertex in just one edge is no better than the edge's other vertices.
        v = private_variables(edges)
        v &= -v
        size = enough
        if not v:
            v = most_frequent(edges)
            size = 1 + (yield tuple([edge for edge in edges if not edge & v]), enough - 1)
        forced, rest = colon(edges, v, work)
        return forced.bit_count() + (yield rest, size - forced.bit_count())

    edges = tuple(sorted(unary(I)[0]))
    return evaluate(step, (edges, len(edges)), Memo(lambda problem, _: words(problem[0])))
