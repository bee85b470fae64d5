"""Decompositions of any monomial ideal, and what is read from them.

A prime or an irreducible ideal is written as the product of its generators. For
I = (x_1^2, x_1 x_2) = (x_1) ∩ (x_1^2, x_2):

>>> I = ((1, 1), (1, 2))
>>> irreducible_components(I), associated_primes(I), minimal_primes(I)
(((1,), (1, 1, 2)), ((1,), (1, 2)), ((1,),))
>>> primary_components(I)
[((1,),), ((2,), (1, 1))]
>>> v_number(I)  # I : x_1 is (x_1, x_2)
1

The second symbolic power of a triangle has a cubic:

>>> symbolic_power(((1, 2), (1, 3), (2, 3)), 2)
((1, 2, 3), (1, 1, 2, 2), (1, 1, 3, 3), (2, 2, 3, 3))

The zero ideal is prime, and its own only component. The unit ideal has none.
"""

from collections.abc import Iterable
from itertools import islice
from math import inf

from tspread_m2.combinatorics.dominance import bits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import (
    Generators,
    exponents,
    minimalize,
    pure_powers,
    support,
)
from tspread_m2.combinatorics.sets import in_order
from tspread_m2.monomial import arithmetic, transversals
from tspread_m2.monomial.columns import Columns
from tspread_m2.monomial.pivots import unary

_SAMPLED_PRIMES = 8


def by_radical(components: Iterable[Indices]) -> tuple[Indices, ...]:
    """Irreducible ideals in the order of their radicals, and then lower exponents before higher."""

    def key(q: Indices) -> tuple[int, ...]:
        powers = exponents(q)
        return len(powers), *powers, *powers.values()

    return tuple(sorted(components, key=key))


def irreducible_components(I: Generators) -> tuple[Indices, ...]:
    """The irredundant ones, in the order of their radicals."""
    found = arithmetic.components(I)
    return in_order(found) if all(len(set(u)) == len(u) for u in I) else by_radical(found)


def minimal_primes(I: Generators) -> tuple[Indices, ...]:
    """By height and then lex-greatest first."""
    return in_order(arithmetic.components(arithmetic.radical(I)))


def associated_primes(I: Generators) -> tuple[Indices, ...]:
    """The radicals of the irreducible components, by height and then lex-greatest first."""
    return in_order(set(map(support, arithmetic.components(I))))


def is_primary(I: Generators) -> bool:
    """Whether a proper ideal holds a power of each variable that its generators have."""
    return {u[0] for u in I if u[0] == u[-1]} == {i for u in I for i in u}


def some_large_height(I: Generators) -> int:
    """The largest height among a few minimal primes of a proper ideal, found with no full list."""
    return max(map(len, islice(transversals.sampled_primes(I), _SAMPLED_PRIMES)))


def primary_components(I: Generators) -> list[Generators]:
    """For each associated prime in turn, the intersection of the irreducible components on it."""
    by_prime: dict[Indices, list[Generators]] = {}
    for q in arithmetic.components(I):
        by_prime.setdefault(support(q), []).append(pure_powers(q))
    groups = (by_prime[prime] for prime in in_order(set(by_prime)))
    return [arithmetic.intersection(*group) if group[1:] else group[0] for group in groups]


def symbolic_power(I: Generators, k: int) -> Generators:
    """The intersection of I^k localized at each associated prime; the maximal ones suffice."""
    if k <= 1:
        return arithmetic.power(I, k)
    primes = associated_primes(I)
    if arithmetic.radical(I) == I:
        localized = list(map(pure_powers, primes))
    else:
        variables = {i for u in I for i in u}
        outside = minimalize(tuple(sorted(variables.difference(p))) for p in primes)
        localized = [arithmetic.restricted(I, variables.difference(rest)) for rest in outside]
    return arithmetic.intersection(*(arithmetic.power(J, k) for J in localized))


def minimal_symbolic_power(I: Generators, k: int) -> Generators:
    """The intersection of I^k localized at each minimal prime."""
    localized = (arithmetic.restricted(I, prime) for prime in minimal_primes(I))
    return arithmetic.intersection(*(arithmetic.power(J, k) for J in localized))


def v_number(I: Generators) -> int | float:
    """The least degree of a monomial f for which I : f is prime; infinity for the unit ideal.

    If I : f is the prime P, then the part of f in P's variables is the product of the x_i^(e_i - 1)
    for a component (x_i^(e_i) : i in P). The rest of f is the least monomial that brings each x_i f
    into I: an lcm of one generator for each i, among those that only x_i^(e_i) holds in the component.
    """
    columns, (masks, fields) = Columns(I), unary(I)
    best: int | float = inf
    for q in sorted(arithmetic.components(I), key=len):
        powers = exponents(q)
        inside = len(q) - len(powers)
        if inside < best:
            once, outside = columns.reaching_once(powers), ~sum(map(fields.__getitem__, powers))
            choices = [
                {masks[u] & outside for u in bits(once & columns.exactly(i, e))}
                for i, e in powers.items()
            ]
            best = inside + _least_lcm(choices, best - inside)
            if I and best < len(I[0]):  # f times a variable is in I
                break
    return best


def _least_lcm(choices: list[set[int]], bound: int | float) -> int | float:
    """The least degree of an lcm of one mask from each set, or ``bound`` if that is smaller."""
    stack, seen = [0], set()
    while stack:
        lcm = stack.pop()
        if lcm in seen or lcm.bit_count() >= bound:
            continue
        seen.add(lcm)
        options = ({lcm | u for u in choice if (lcm | u).bit_count() < bound} for choice in choices)
        fewest = min((each for each in options if lcm not in each), key=len, default=None)
        if fewest is None:
            bound = lcm.bit_count()
        else:
            stack += sorted(fewest, key=int.bit_count, reverse=True)
    return bound
