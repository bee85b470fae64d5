"""The standard monomials of a monomial ideal, which are the monomials outside it.

A *standard pair* is a monomial u and a set F of variables that do not divide it, such that u times any
monomial in F is standard, and such that no other pair covers these monomials and more. Outside
I = (x_1^2, x_1 x_2) lie the powers of x_2, and x_1 alone:

>>> I = ((1, 1), (1, 2))
>>> list(standard_monomials(Divisors(I).divides, 2, range(1, 3)))
[(1,), (2,), (2, 2)]
>>> [monomials_of_pairs(I, prime) for prime in ((1,), (1, 2))]
[((),), ((1,),)]
"""

from collections.abc import Callable, Iterator

from tspread_m2 import limits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Divisors, Generators, multiply, pure_powers
from tspread_m2.combinatorics.sets import in_order
from tspread_m2.monomial import arithmetic


def standard_monomials(
    contains: Callable[[Indices], bool], n: int, degrees: range
) -> Iterator[Indices]:
    """Yield those of some degrees in n variables, in the order of a dictionary."""
    waiting: list[Indices] = [()] if degrees.stop > 0 else []
    while waiting:
        if not contains(u := waiting.pop()):
            if len(u) in degrees:
                yield u
            if len(u) + 1 < degrees.stop:
                waiting += ((*u, i) for i in range(n, (u[-1] if u else 1) - 1, -1))


def monomials_of_pairs(I: Generators, prime: Indices) -> Generators:
    """Return the monomials of the standard pairs whose variables are those outside a prime.

    They lie in the saturation of the localization at that prime, and not in the localization.
    """
    local = arithmetic.restricted(I, prime)
    inside = Divisors(local).divides
    waiting = [u for u in arithmetic.saturation(local, pure_powers(prime)) if not inside(u)]
    found = set(waiting)
    while waiting:
        u = waiting.pop()
        more = [v for i in prime if (v := multiply(u, (i,))) not in found and not inside(v)]
        found.update(more)
        waiting += more
        limits.check_listing(len(found), len(u))
    return in_order(found)
