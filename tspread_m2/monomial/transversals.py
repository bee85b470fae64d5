"""The irreducible components of an ideal by a search that holds only the current one.

An ideal of pure powers contains I when each generator of I is divisible by one of the powers. It is
a component when, besides, each power x^e is *needed*: some generator has x to the exponent e exactly
and is divisible by none of the other powers. The search adds one power at a time, for a generator
not yet divided, and turns back once a power is no longer needed. This is Murakami and Uno's search
for minimal transversals, with exponents.

>>> sorted(components(((1, 1), (1, 2))))  # (x_1^2, x_1 x_2) is (x_1) ∩ (x_1^2, x_2)
[(1,), (1, 1, 2)]
"""

from collections.abc import Callable, Iterator
from itertools import islice
from math import inf
from random import Random

from tspread_m2.combinatorics.dominance import bits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Generators, support
from tspread_m2.monomial.columns import Columns

_LOOKED_AT = 12  # generators, for the one that leaves the fewest choices


def components(
    I: Generators, spend: Callable[[int], None] | None = None, height: float = inf
) -> Iterator[Indices]:
    """Yield each component of at most this height once, as the product of its generators.

    The wait for the next one can be exponentially long, so `spend` hears of each step's work.
    """
    columns = Columns(I[::-1])  # `bits` starts from the top, where the least degrees then are
    powers = [(i, e) for i, each in columns.powers.items() for e in each]
    divided = [columns.at_least(*power) for power in powers]
    exact = [columns.exactly(*power) for power in powers]
    number = {power: which for which, power in enumerate(powers)}
    divisors = [
        sum([(2 << number[i, e]) - (1 << number[i, columns.powers[i][0]]) for i, e in row.items()])
        for row in columns.rows
    ]
    # The powers so far; the generators that need each; those not yet divided; the powers allowed.
    stack: list[tuple[Indices, list[int], int, int]] = [
        ((), [], columns.everything, (1 << len(powers)) - 1)
    ]
    while stack:
        chosen, needs, left, allowed = stack.pop()
        if spend:
            spend(50 + len(needs) * (1 + len(I) // 1000))
        if not left:
            yield tuple(sorted(chosen))
        if not left or len(needs) >= height:
            continue
        options = [divisors[u] & allowed for u in islice(bits(left), _LOOKED_AT)]
        choices = min(options, key=int.bit_count)
        for which in bits(choices):
            allowed ^= 1 << which  # the branches after this one have no more use for it
            spared = ~divided[which]
            still = [need & spared for need in needs]
            still.append(left & exact[which])
            if all(still):
                i, e = powers[which]
                stack.append((chosen + (i,) * e, still, left & spared, allowed))


def sampled_primes(I: Generators) -> Iterator[Indices]:
    """Yield minimal primes of a proper ideal for ever, with repeats, each after a short wait.

    Each comes from all the variables by leaving out, in a seeded random order, those not needed.
    """
    multiples: dict[int, list[Indices]] = {}
    for u in map(support, I):
        for i in u:
            multiples.setdefault(i, []).append(u)
    order, shuffle = sorted(multiples), Random(0).shuffle
    while True:
        shuffle(order)
        prime = set(order)
        for i in order:
            prime.remove(i)
            if any(map(prime.isdisjoint, multiples[i])):
                prime.add(i)
        yield tuple(sorted(prime))
