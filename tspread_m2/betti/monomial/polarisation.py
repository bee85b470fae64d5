"""From monomials to bit masks and back.

Each power x^e that occurs in a generator becomes a variable, which divides the generators that
x^e divides. Variables that divide the same generators are then merged. The lcm lattice is
unchanged, and so are the Betti numbers (Gasharov, Peeva and Welker), while the number of bits no
longer depends on the size of the positions or of the exponents.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence

from tspread_m2.betti.monomial.masks import Masks, bits
from tspread_m2.betti.monomial.work import Work


class Polarisation:
    """A squarefree `ideal` with the same lcm lattice as the given one."""

    def __init__(self, generators: Sequence[tuple[int, ...]], work: Work) -> None:
        # For each variable and exponent, the generators in which it has exactly that exponent.
        users: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for k, generator in enumerate(generators):
            work.spend(len(generator))
            for x, e in Counter(generator).items():
                users[x][e].append(k)

        masks = [0] * len(generators)
        bit_of_column: dict[int, int] = {}
        self._factors: list[list[tuple[int, int]]] = []
        for x in sorted(users):
            exponents = sorted(users[x])
            column = sum(1 << k for group in users[x].values() for k in group)
            power = below = 0
            for e in exponents:
                position = bit_of_column.setdefault(column, len(bit_of_column))
                if position == len(self._factors):
                    self._factors.append([])
                self._factors[position].append((x, e - below))
                power |= 1 << position
                for k in users[x][e]:
                    masks[k] |= power
                    column ^= 1 << k
                below = e
                work.spend(len(users[x][e]))

        self.ideal: Masks = tuple(sorted(masks))
        by_weight: dict[int, int] = defaultdict(int)
        for position, factors in enumerate(self._factors):
            by_weight[sum(e for _, e in factors)] |= 1 << position
        self._by_weight = list(by_weight.items())

    def degree(self, mask: int) -> int:
        """Return the total degree of the monomial that a mask stands for."""
        total = 0
        for weight, variables in self._by_weight:
            total += weight * (mask & variables).bit_count()
        return total

    def monomial(self, mask: int) -> tuple[int, ...]:
        """Return the monomial that a mask stands for."""
        indices: list[int] = []
        for bit in bits(mask):
            for x, e in self._factors[bit.bit_length() - 1]:
                indices += [x] * e
        return tuple(sorted(indices))
