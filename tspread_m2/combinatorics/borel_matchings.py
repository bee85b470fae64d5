"""Matchings of a principal Borel ideal B_t(u), for one integer t >= 1, with nothing listed.

A *matching* is a set of minimal generators with no variable in common. The product of a matching of
size k is a squarefree generator of B_t(u)^k, and `borel_powers` describes those: counted from 1, the
(rk)-th index is at most the r-th of u, and any t consecutive variables carry at most k. So the least
value of the (rk)-th index is (r - 1) max(k, t) + k, and for k >= t the second condition is empty.

>>> from tspread_m2.combinatorics.borel_powers import BorelPower
>>> I = BorelPower((3, 7), 2, 1)
>>> matching_number(I), squarefree_power(I, 2).borel_generators
(3, ((2, 3, 6, 7),))
"""

from itertools import accumulate

from tspread_m2.combinatorics.borel_ideals import BorelIdeal
from tspread_m2.combinatorics.borel_powers import BorelPower
from tspread_m2.combinatorics.gaps import Gaps


def matching_number(ideal: BorelPower) -> int:
    """Return the size of a largest matching of the base of the power."""
    return min(min(i // r, i - (r - 1) * ideal.t) for r, i in enumerate(ideal.u, 1))


def squarefree_power(ideal: BorelPower, k: int) -> BorelIdeal:
    """Return the ideal of the products of the matchings of size k, for t <= k <= the largest size."""
    bounds = [i for i in reversed(ideal.u) for _ in range(k)]
    last = [*accumulate(bounds, lambda after, bound: min(after - 1, bound))]
    return BorelIdeal(Gaps(1), (tuple(reversed(last)),))
