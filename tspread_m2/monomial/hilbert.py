"""The Hilbert series of S/I, by pivots and with no Betti numbers.

In three variables, (x_1 x_2, x_2 x_3) is a plane and a line through a point:

>>> series = HilbertSeries(numerator(((1, 2), (2, 3))), 3)
>>> series.numerator, series.reduced, series.dimension, series.multiplicity
([1, 0, -2, 1], [1, 1, -1], 2, 1)
>>> [series.coefficient(d) for d in range(5)]
[1, 3, 4, 5, 6]
>>> series.polynomial
HilbertPolynomial(numerator=(2, 1), denominator=1)
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from math import comb, gcd

from tspread_m2 import limits
from tspread_m2.combinatorics.monomials import Generators, lcm_exponents
from tspread_m2.monomial import pivots
from tspread_m2.monomial.diagram import attempt


def numerator(I: Generators) -> list[int]:
    """The coefficients of the series times (1 - z)^n, from degree 0; none for the unit ideal.

    The polynomial is computed as one integer, its value at a power of 2 so large that the
    coefficients are the digits. By inclusion and exclusion their absolute values sum to at most 2^m
    for m generators, and by pivoting on every power, to at most the product of the 2e + 1 over the
    exponents of the lcm.
    """
    if () in I:
        return []
    top = lcm_exponents(I).values()
    size = min(len(I), sum((2 * e).bit_length() for e in top)) // 8 + 2  # bytes in a digit
    length = sum(top) + 1
    limits.check_table(4 * size * length)
    value = attempt([I], lambda diagram: diagram.numerator(diagram.add(I), 8 * size))
    if value is None:
        value = pivots.numerator(I, 8 * size)
    # Half the base, added to each digit, makes them all positive.
    half = 1 << 8 * size - 1
    value += int.from_bytes(half.to_bytes(size) * length)
    data = value.to_bytes(size * length, "little")
    digits = [
        int.from_bytes(data[r : r + size], "little") - half for r in range(0, len(data), size)
    ]
    while not digits[-1]:
        digits.pop()
    return digits


@dataclass(frozen=True)
class HilbertPolynomial:
    """The coefficients from degree 0 on, over their least common denominator."""

    numerator: tuple[int, ...]
    denominator: int


@dataclass(frozen=True)
class HilbertSeries:
    """The series ``numerator`` / (1 - z)^n of a quotient ring."""

    numerator: Sequence[int]
    n: int

    @cached_property
    def reduced(self) -> list[int]:
        """The numerator over (1 - z)^dimension: the h-vector."""
        h = list(self.numerator)
        while h and not sum(h):
            h = list(accumulate(h[:-1]))
        return h

    @property
    def dimension(self) -> int:
        """The order of the pole at 1; -1 for the zero ring, as in Macaulay2."""
        return self.n - len(self.numerator) + len(self.reduced) if self.numerator else -1

    @property
    def multiplicity(self) -> int:
        """The degree; 0 for the zero ring."""
        return sum(self.reduced)

    @property
    def projective_terms(self) -> dict[int, int]:
        """The Hilbert polynomial as a sum of c P_i, by falling i, where P_i(d) = binomial(d + i, i).

        The coefficient of (1 - z)^k in the reduced numerator is that of P_(dimension - 1 - k).
        """
        terms, h = {}, self.reduced
        for i in range(self.dimension - 1, max(self.dimension - 1 - len(h), -1), -1):
            terms[i] = sum(h)
            h = [partial - terms[i] for partial in accumulate(h[:-1])]
        return {i: c for i, c in terms.items() if c}

    @property
    def polynomial(self) -> HilbertPolynomial:
        """The Hilbert polynomial, by Horner's rule, since P_i(d) = P_(i-1)(d) (d + i) / i."""
        limits.check_degree(self.dimension - 1)
        terms, numerator, denominator = self.projective_terms, list[int](), 1
        for i in range(self.dimension, 0, -1):
            if numerator:
                denominator *= i
            numerator = [a + i * b for a, b in zip([0, *numerator], [*numerator, 0], strict=True)]
            numerator[0] += terms.get(i - 1, 0) * denominator
        common = gcd(denominator, *numerator)
        return HilbertPolynomial(tuple(c // common for c in numerator), denominator // common)

    def coefficient(self, d: int) -> int:
        """The Hilbert function."""
        h, m = self.reduced, self.dimension
        if m <= 0 or d < 0:
            return h[d] if 0 <= d < len(h) else 0
        size = min(m - 1, d) * (d + m).bit_length()
        limits.check(size, limits.MAX_INTEGER_BITS, "bits in a value of the Hilbert function")
        total, monomials = 0, comb(d + m - 1, d)
        for rest, entry in zip(range(d, -1, -1), h, strict=False):
            total += entry * monomials
            monomials = monomials * rest // (rest + m - 1) if rest else 0
        return total
