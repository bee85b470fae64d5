"""Monomial ideals for the Betti engine's tests and benchmarks, as lists of index tuples."""

import random
from itertools import combinations, combinations_with_replacement, pairwise
from math import comb

import tspread_m2 as ts
from tests.brute import divides


def minimal(monomials):
    distinct = sorted({tuple(sorted(u)) for u in monomials})
    return [u for u in distinct if not any(v != u and divides(v, u) for v in distinct)]


def sample(n, d, count, seed=0, choose=combinations):
    return random.Random(seed).sample(list(choose(range(1, n + 1), d)), count)


def power(generators, k):
    """The generators must have one degree, so that all their products are minimal."""
    products = combinations_with_replacement(generators, k)
    return sorted({tuple(sorted(sum(factors, ()))) for factors in products})


def moore_space(q):
    """The facets of a disc whose rim winds q times round a triangle: its H_1 is ZZ/q."""
    facets = []
    for k in range(3 * q):
        rim, next_rim = 1 + k % 3, 1 + (k + 1) % 3
        ring, next_ring = 5 + k, 5 + (k + 1) % (3 * q)
        facets += [(rim, next_rim, ring), (next_rim, ring, next_ring), (4, ring, next_ring)]
    return facets


def complements(facets):
    """The ideal whose upper Koszul complex at the lcm has these facets."""
    vertices = set().union(*facets)
    return [tuple(sorted(vertices.difference(facet))) for facet in facets]


def cycle(n):
    return [*pairwise(range(1, n + 1)), (1, n)]


def cycle_table(n):
    """Jacques's formula, for the degrees below n."""
    return {
        (i - 1, j): n * comb(j - i, 2 * i - j) * comb(n - 2 * (j - i), j - i) // (n - 2 * (j - i))
        for j in range(2, n)
        for i in range((j + 1) // 2, j)
        if 2 * i - j <= j - i and 3 * (j - i) <= n
    }


def renumbered(generators, seed):
    n = max(map(max, generators))
    names = random.Random(seed).sample(range(1, n + 1), n)
    return [tuple(sorted(names[x - 1] for x in u)) for u in generators]


def covers(generators):
    """The minimal sets that meet every generator, by Berge's method."""
    found = {frozenset()}
    for u in generators:
        kept = {cover for cover in found if not cover.isdisjoint(u)}
        larger = {cover | {x} for cover in found - kept for x in u}
        found = kept | {cover for cover in larger if not any(other < cover for other in kept)}
    return sorted(tuple(sorted(cover)) for cover in found)


def of_degree(n, d, count, seed=0):
    """Different monomials of one degree, drawn uniformly without listing them all."""
    rng, found = random.Random(seed), set()
    while len(found) < count:
        bars = [0, *sorted(rng.sample(range(1, d + n), n - 1)), d + n]
        found.add(sum([(x,) * (b - a - 1) for x, (a, b) in enumerate(pairwise(bars), 1)], ()))
    return sorted(found)


def as_ideal(generators, characteristic=0):
    S = ts.Ring(max(map(max, generators)), characteristic=characteristic)
    return S.ideal([S.monomial(*u) for u in generators])


def spread(n, d, t):
    """The t-spread monomials of degree d, greatest first in the lex order."""
    slacks = combinations_with_replacement(range(1, n + 1 - t * (d - 1)), d)
    return [tuple(i + t * r for r, i in enumerate(slack)) for slack in slacks]


def random_spread(n, count, d, t):
    return random.Random(0).sample(spread(n, d, t), count)


def lexsegment(n, d, t, seed=0):
    """A segment that starts among the multiples of x_1 and ends in the later half."""
    monomials, rng = spread(n, d, t), random.Random(seed)
    multiples = sum(u[0] == 1 for u in monomials)
    start = rng.randrange(multiples // 4, multiples)
    return monomials[start : rng.randrange(len(monomials) // 2, len(monomials) * 9 // 10)]
