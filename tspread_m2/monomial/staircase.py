"""The irreducible components of an ideal with large exponents, one generator at a time.

Write an irreducible ideal as the vector q of its exponents, with infinity for an absent variable.
When a generator g is added, a component changes only if g lies outside it, which means g < q in
every place. Its heirs are the vectors that lower one q_i to g_i. An heir is a component if each of
its other powers is still *needed*, in the sense of `transversals`. Nothing here depends on the size
of the exponents.

The generators come by rising exponent of the last variable. So a component that has this variable
contains all the later ones, and is final.

>>> sorted(components(((1, 1, 1), (1, 2), (2, 2))))  # (x_1^3, x_2) and (x_1, x_2^2)
[(1, 1, 1, 2), (1, 2, 2)]
"""

from collections.abc import Iterator

from tspread_m2 import limits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Generators, from_exponents
from tspread_m2.monomial.columns import Columns


def components(I: Generators) -> Iterator[Indices]:
    """Yield each component of a nonzero proper ideal once, as the product of its generators."""
    columns = Columns(I)
    last = max(columns.powers)
    # A vector is also packed into an integer, with a spare bit on top of each place, so that one
    # subtraction compares all the places.
    width = max(map(len, I)).bit_length() + 2
    unit = {i: 1 << width * k for k, i in enumerate(columns.powers)}
    ones, infinity = sum(unit.values()), (1 << width - 1) - 1
    spare = ones << width - 1
    unfinished: dict[int, dict[int, int]] = {spare + infinity * ones: {}}
    added = 0
    for k in sorted(range(len(I)), key=lambda k: columns.rows[k].get(last, 0)):
        g = columns.rows[k]
        above = ones + sum([e * unit[i] for i, e in g.items()])
        spared = {i: ~columns.at_least(i, e) for i, e in g.items()}
        for packed in [q for q in unfinished if (q - above) & spare == spare]:
            q = unfinished.pop(packed)
            once = columns.reaching_once(q) & added
            needs = [(j, once & columns.exactly(j, e)) for j, e in q.items()]
            for i, e in g.items():
                if all(need & spared[i] for j, need in needs if j != i):
                    if i == last:
                        yield from_exponents(q | {i: e})
                    else:
                        unfinished[packed - (q.get(i, infinity) - e) * unit[i]] = q | {i: e}
        limits.check_listing(len(unfinished), len(unit))
        added |= 1 << k
    yield from map(from_exponents, unfinished.values())
