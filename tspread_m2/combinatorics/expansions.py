"""Macaulay expansions, and the binomial terms of the paper's two counting theorems.

50 = C(10, 2) + C(5, 1), and 15 + 4 + 1 + 1 of the 3-spread cubics in 11 variables reach x2*x6*x10:

>>> macaulay_expansion(50, 2), list(lex_terms(11, Gaps(3), (2, 6, 10)))
([(10, 2), (5, 1)], [(6, 2), (4, 1), (2, 0), (1, 0)])
"""

from collections.abc import Iterator
from math import comb

from tspread_m2.combinatorics.gaps import Gaps, Indices

Binomial = tuple[int, int]


def macaulay_expansion(a: int, d: int) -> list[Binomial]:
    """Write ``a`` greedily as C(a_d, d) + C(a_{d-1}, d-1) + ..., for ``d`` >= 1."""
    terms: list[Binomial] = []
    while a:
        top = _largest_top(a, d, terms[-1][0] if terms else None)
        terms.append((top, d))
        a -= comb(top, d)
        d -= 1
    return terms


def _largest_top(a: int, j: int, above: int | None) -> int:
    """The largest m with C(m, j) <= a, by galloping from the previous top and then bisecting."""
    if j == 1:
        return a
    step = 1
    if above is None:
        while comb(j + step, j) <= a:
            step *= 2
        low, high = j + step // 2, j + step
    else:
        while above - step > j and comb(above - step, j) > a:
            step *= 2
        low, high = max(above - step, j), above - step // 2
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if comb(middle, j) <= a else (low, middle)
    return low


def lex_terms(n: int, gaps: Gaps, u: Indices) -> Iterator[Binomial]:
    """One term for each way of first falling below ``u`` at some index, then one for ``u``."""
    d, width, previous = len(u), gaps.width(n, len(u)), 0
    for r, k in enumerate(gaps.slack(u), 1):
        for smaller in range(previous, k):
            yield width - smaller - 1 + d - r, d - r
        previous = k
    yield n - (u[-1] if u else 0), 0
