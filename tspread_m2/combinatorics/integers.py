"""Binomial coefficients and factorials that users ask for, within the limit on an integer's size.

>>> binomial_value(5, 2), binomial_value(-2, 3), factorial_value(5)
(10, -4, 120)
"""

from collections.abc import Iterator
from itertools import compress
from math import comb, factorial, isqrt, lgamma, log, log1p, log2, prod

from tspread_m2 import limits
from tspread_m2.errors import InputError

_LEAST_SIEVED = 20_000  # below this bottom, the divisions of math.comb cost little
_MOST_SIEVED = 10**8


def _binomial_bits(n: int, k: int) -> int:
    """For 0 < k <= n/2: n times the entropy of k/n, which is a few bits above the size of C(n, k)."""
    if k > limits.MAX_INTEGER_BITS:  # C(n, k) is at least 2^k
        return k
    share = max(k / n, 1e-300)
    return int(k * (log2(n) - log2(k) - (1 - share) * log1p(-share) / share / log(2)))


def _primes(n: int) -> Iterator[int]:
    is_prime = bytearray([0, 0]) + bytearray([1]) * (n - 1)
    for p in range(2, isqrt(n) + 1):
        if is_prime[p]:
            is_prime[p * p :: p] = bytes(len(range(p * p, n + 1, p)))
    return compress(range(n + 1), is_prime)


def _binomial_from_primes(n: int, k: int) -> int:
    """By Legendre's formula for the power of a prime in a factorial. It needs no long division."""
    factors = []
    for p in _primes(n):
        power = p
        while power <= n:
            factors += [p] * (n // power - k // power - (n - k) // power)
            power *= p
    while len(factors) > 1:  # factors of like size multiply fastest
        factors = [prod(factors[i : i + 2]) for i in range(0, len(factors), 2)]
    return prod(factors)


def binomial_value(top: int, bottom: int) -> int:
    """C(top, bottom) for any integers: zero for a negative bottom, and a polynomial in the top."""
    sign = -1 if top < 0 and bottom % 2 else 1
    n = bottom - top - 1 if top < 0 else top
    k = min(bottom, n - bottom)
    if k <= 0:
        return sign if k == 0 else 0
    limits.check(_binomial_bits(n, k), limits.MAX_INTEGER_BITS, "bits in a binomial coefficient")
    is_sieved = k >= _LEAST_SIEVED and n <= min(_MOST_SIEVED, 100 * k)
    return sign * (_binomial_from_primes(n, k) if is_sieved else comb(n, k))


def factorial_value(n: int) -> int:
    if n < 0:
        raise InputError("a negative number has no factorial")
    bits = n if n > limits.MAX_INTEGER_BITS else int(lgamma(n + 1) / log(2))
    limits.check(bits, limits.MAX_INTEGER_BITS, "bits in a factorial")
    return factorial(n)
