"""From monomials to bit masks and back.

Each power x^e that occurs in a generator becomes a variable, which divides the generators that
x^e divides. Variables that divide the same generators are then merged. The lcm lattice is
unchanged, and so are the Betti numbers (Gasharov, Peeva and Welker), while the number of bits no
longer depends on the size of the positions or of the exponents.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, compress

from tspread_m2.combinatorics.monomials import exponents
from tspread_m2.monomial.betti.masks import Masks
from tspread_m2.monomial.betti.work import Work


class Polarisation:
    """A squarefree ideal with the same lcm lattice as the given one.

    The more generators a variable divides, the lower its bit. `ideal` has the generators in
    increasing order, so the rare variables come in last, which leaves a Mayer–Vietoris tree with
    few cancellations. `revlex` has them in reverse lexicographic order of the given monomials.
    `variables` has the bits in the order of the given variables, and `weights` has their degrees.
    """

    def __init__(self, generators: Sequence[tuple[int, ...]], work: Work) -> None:
        # For each (x, e), the generators in which x has exactly the exponent e.
        users: dict[tuple[int, int], list[int]] = defaultdict(list)
        for k, generator in enumerate(sorted(generators, key=lambda g: g[::-1])):
            work.spend(len(generator))
            for power in exponents(generator).items():
                users[power].append(k)
        powers = sorted(users)

        # A power's column is the set of generators that it divides.
        column: dict[tuple[int, int], int] = {}
        higher: dict[int, int] = defaultdict(int)
        for x, e in reversed(powers):
            work.spend(len(users[x, e]))
            column[x, e] = higher[x] = higher[x] | sum([1 << k for k in users[x, e]])
        distinct = dict.fromkeys(column[power] for power in powers)
        position = {c: k for k, c in enumerate(sorted(distinct, key=lambda c: -c.bit_count()))}

        masks = [0] * len(generators)
        self._factors: list[list[int]] = [[] for _ in position]
        lower: dict[int, tuple[int, int]] = {}
        for x, e in powers:
            work.spend(len(users[x, e]))
            below, mask = lower.get(x, (0, 0))
            self._factors[position[column[x, e]]] += [x] * (e - below)
            mask |= 1 << position[column[x, e]]
            lower[x] = e, mask
            for k in users[x, e]:
                masks[k] |= mask

        self.revlex: Masks = tuple(masks)
        self.ideal: Masks = tuple(sorted(masks))
        self.variables = [1 << position[c] for c in distinct]
        self.weights = list(map(len, self._factors))
        by_weight: dict[int, int] = defaultdict(int)
        for k, weight in enumerate(self.weights):
            by_weight[weight] |= 1 << k
        self._by_weight = list(by_weight.items())
        self._powers = [mask for _, mask in lower.values()]

    def degree(self, mask: int) -> int:
        """Return the total degree of the monomial that a mask stands for."""
        total = 0
        for weight, variables in self._by_weight:
            total += weight * (mask & variables).bit_count()
        return total

    def degrees(self, mask: int) -> tuple[int, ...]:
        """Return the degrees of a mask's bits, in an order that depends on those degrees alone."""
        counts = [(weight,) * (mask & bits).bit_count() for weight, bits in self._by_weight]
        return sum(counts, ())

    def width(self, mask: int) -> int:
        """Return the number of given variables in a mask, or of its bits if that is less."""
        return min(mask.bit_count(), sum([1 for powers in self._powers if powers & mask]))

    def monomial(self, mask: int) -> tuple[int, ...]:
        """Return the monomial that a mask stands for."""
        present = map("1".__eq__, reversed(f"{mask:b}"))
        return tuple(sorted(chain.from_iterable(compress(self._factors, present))))
