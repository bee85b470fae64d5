"""Binomial coefficients, against Pascal's rule."""

from math import comb

from hypothesis import given
from hypothesis import strategies as st

from tspread_m2.combinatorics import integers


def test_pascals_rule_for_all_signs():
    C = integers.binomial_value
    for n in range(-12, 13):
        assert (C(n, -1), C(n, 0)) == (0, 1)
        assert all(C(n + 1, k + 1) == C(n, k) + C(n, k + 1) for k in range(15))
    assert [C(0, k) for k in range(3)] == [1, 0, 0]


def test_the_product_of_primes():
    for n in range(2, 60):
        assert all(integers._binomial_from_primes(n, k) == comb(n, k) for k in range(n + 1))


@given(st.integers(1, 300), st.integers(0, 1000) | st.integers(0, 10**400))
def test_the_estimate_of_the_size_is_close(k, more):
    n = 2 * k + more
    assert -1 <= integers._binomial_bits(n, k) - comb(n, k).bit_length() <= 8
