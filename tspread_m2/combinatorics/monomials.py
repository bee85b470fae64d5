"""Divisibility and the arithmetic of monomials.

For u = x_1^2 x_3 and v = x_1 x_2:

>>> u, v = (1, 1, 3), (1, 2)
>>> multiply(u, v), lcm(u, v), colon(u, v)
((1, 1, 1, 2, 3), (1, 1, 2, 3), (1, 3))
>>> minimalize([u, v, (1, 2, 3)])
((1, 2), (1, 1, 3))
>>> pure_powers(u), support(u), complement(u, 4)
(((3,), (1, 1)), (1, 3), (2, 4))
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping
from itertools import filterfalse, groupby

from tspread_m2 import limits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.sets import in_order

Generators = tuple[Indices, ...]
_Trie = dict[int, "_Trie"]
_END = 0  # no variable has this position


class Divisors:
    """A trie of monomials that tells whether one of them divides a given monomial."""

    def __init__(self, monomials: Iterable[Indices] = ()) -> None:
        self._root: _Trie = {}
        self.update(monomials)

    def update(self, monomials: Iterable[Indices]) -> None:
        for u in monomials:
            node = self._root
            for i in u:
                node = node.setdefault(i, {})
            node[_END] = node

    def divides(self, u: Indices) -> bool:
        reached = [self._root]
        if _END in self._root:
            return True
        fresh, previous = reached, 0
        for i in u:
            # A repeated index extends only the paths that have taken all its earlier copies.
            fresh = [node[i] for node in (fresh if i == previous else reached) if i in node]
            for node in fresh:
                if _END in node:
                    return True
            reached += fresh
            previous = i
        return False


def minimalize(monomials: Iterable[Indices]) -> Generators:
    """The minimal generators, by degree and then lex-greatest first."""
    kept: list[Indices] = []
    lower, indexed = Divisors(), 0
    for _, same_degree in groupby(in_order(set(monomials)), key=len):
        lower.update(kept[indexed:])
        indexed = len(kept)
        kept += [u for u in same_degree if not (indexed and lower.divides(u))]
    return tuple(kept)


def multiply(u: Indices, v: Indices) -> Indices:
    limits.check_degree(len(u) + len(v))
    return tuple(sorted(u + v))


def colon(u: Indices, v: Indices) -> Indices:
    """u / gcd(u, v)."""
    rest = list(u)
    for i in v:
        at = bisect_left(rest, i)
        if at < len(rest) and rest[at] == i:
            del rest[at]
    return tuple(rest)


def lcm(u: Indices, v: Indices) -> Indices:
    return multiply(u, colon(v, u))


def exponents(u: Indices) -> dict[int, int]:
    """The positive exponents, by rising position."""
    if _has_long_runs(u):
        found, start = {}, 0
        while start < len(u):
            end = bisect_right(u, u[start], start)
            found[u[start]], start = end - start, end
        return found
    found = dict.fromkeys(u, 0)
    for i in u:
        found[i] += 1
    return found


def _has_long_runs(u: Indices) -> bool:
    """Whether the exponents are sure to be large, so that it pays to skip through the indices."""
    return len(u) > 30 and len(u) > 6 * (u[-1] - u[0])


def from_exponents(powers: Mapping[int, int]) -> Indices:
    """The monomial with these exponents."""
    factors: list[int] = []
    for i in sorted(powers):
        factors += [i] * powers[i]
    return tuple(factors)


def lcm_exponents(monomials: Iterable[Indices]) -> dict[int, int]:
    """The exponents of the least common multiple, by rising position."""
    return dict(sorted({power for u in monomials for power in exponents(u).items()}))


def support(u: Indices) -> Indices:
    """The product of the variables that divide ``u``."""
    return tuple(exponents(u) if _has_long_runs(u) else dict.fromkeys(u))


def complement(u: Indices, n: int) -> Indices:
    """The positions up to ``n`` that are not in ``u``: for a minimal prime, its facet."""
    return tuple(filterfalse(set(u).__contains__, range(1, n + 1)))


def pure_powers(u: Indices) -> Generators:
    """The prime or irreducible ideal that ``u`` stands for: ``u`` is the product of its generators."""
    return tuple(sorted([(i,) * e for i, e in exponents(u).items()], key=len))
