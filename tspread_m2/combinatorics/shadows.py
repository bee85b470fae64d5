"""Shadows and t-stable closures, which multiply a monomial by one variable at a time."""

from collections.abc import Iterable, Iterator

from tspread_m2 import limits
from tspread_m2.combinatorics.gaps import Gaps, Indices
from tspread_m2.combinatorics.monomials import Divisors, minimalize


def multiples(n: int, gaps: Gaps, u: Indices) -> Iterator[Indices]:
    """The t-spread monomials x_i u with i <= ``n``, whether or not ``u`` is t-spread."""
    d = len(u)
    if not gaps.allows(d + 1):
        return
    for r in range(d + 1):
        low = u[r - 1] + gaps.after(r) if r else 1
        high = min(n, u[r] - max(gaps.after(r + 1), 1)) if r < d else n
        # The gaps away from the new index are the same for every i, so one test serves for all.
        if low <= high and gaps.admits((*u[:r], low, *u[r:])):
            yield from ((*u[:r], i, *u[r:]) for i in range(low, high + 1))


def shadow(n: int, gaps: Gaps, monomials: Iterable[Indices]) -> set[Indices]:
    """Shad_t of some monomials."""
    found: set[Indices] = set()
    for u in monomials:
        for w in multiples(n, gaps, u):
            found.add(w)
            limits.check_listing(len(found), len(w))
    return found


def stable_moves(gaps: Gaps, u: Indices) -> Iterator[Indices]:
    """The t-spread monomials that replace the largest variable of ``u`` by a smaller one."""
    return multiples(u[-1] - 1, gaps, u[:-1]) if u else iter(())


def stable_closure(gaps: Gaps, monomials: Iterable[Indices]) -> set[Indices]:
    """The smallest t-stable set that contains some t-spread monomials."""
    found = set(monomials)
    pending = list(found)
    while pending:
        new = set(stable_moves(gaps, pending.pop())) - found
        found |= new
        pending += new
        limits.check_listing(len(found), len(pending[-1]) if pending else 0)
    return found


def _spread_multiples(n: int, gaps: Gaps, u: Indices, d: int) -> set[Indices]:
    """All t-spread multiples of degree ``d``; iterated shadows can miss some."""
    found: set[Indices] = set()
    stack: list[tuple[Indices, int]] = [((), 0)]  # a prefix, and how much of u it holds
    ceiling = gaps.cap((), d, n)
    while stack:
        w, met = stack.pop()
        if len(w) == d:
            found.add(w)
            limits.check_listing(len(found), d)
            continue
        low = w[-1] + gaps.after(len(w)) if w else 1
        high = min((ceiling[len(w)], *u[met : met + 1]))
        for i in range(low, high + 1):
            now = met + (u[met : met + 1] == (i,))
            if len(u) - now < d - len(w):
                stack.append(((*w, i), now))
    return found


def missing_stable_moves(n: int, gaps: Gaps, generators: tuple[Indices, ...]) -> Iterator[Indices]:
    """Monomials outside an ideal that one t-stable move reaches from inside, by rising degree.

    With equal gaps a divisor of a t-spread monomial is t-spread, so the generators decide.
    Otherwise their t-spread multiples have to be tried too.
    """
    inside = Divisors(generators)
    members: Iterable[Indices] = generators
    if not isinstance(gaps.t, int) and len(set(gaps.t)) > 1:
        members = (
            w
            for d in range(len(gaps.t) + 2)
            for u in generators
            if len(u) <= d
            for w in _spread_multiples(n, gaps, u, d)
        )
    return (w for u in members for w in stable_moves(gaps, u) if not inside.divides(w))


def stable_ideal(n: int, gaps: Gaps, generators: tuple[Indices, ...]) -> tuple[Indices, ...]:
    """The minimal generators of the smallest t-stable ideal that contains the given one."""
    while missing := set(missing_stable_moves(n, gaps, generators)):
        lowest = min(map(len, missing))
        added = stable_closure(gaps, (w for w in missing if len(w) == lowest))
        generators = minimalize([*generators, *added])
    return generators
