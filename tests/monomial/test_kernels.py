"""The algorithms for any monomial ideal, against the definitions."""

from itertools import combinations, islice
from math import comb
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tspread_m2 as ts
from tests import brute, structure
from tspread_m2 import limits
from tspread_m2.combinatorics.monomials import minimalize
from tspread_m2.monomial import (
    arithmetic,
    decomposition,
    diagram,
    hilbert,
    linearity,
    newton,
    transversals,
)
from tspread_m2.monomial.integral_closure import integral_closure

PROJECTIVE_PLANE = minimalize(
    tuple(map(int, word)) for word in "123 124 135 146 156 236 245 256 345 346".split()
)
# It has a linear resolution over every field, and no linear quotients: the dual of the dunce hat.
DUNCE_HAT = minimalize(
    tuple(i for i in range(1, 9) if str(i) not in word)
    for word in "124 127 128 134 135 136 156 178 235 237 238 245 348 367 456 468 678".split()
)


def ideals(n, degree, most):
    monomials = st.lists(st.integers(1, n), min_size=1, max_size=degree).map(sorted).map(tuple)
    return st.lists(monomials, min_size=1, max_size=most).map(minimalize)


def every_ideal(monomials):
    found = [()]
    for u in monomials:  # by rising degree
        found += [(*I, u) for I in found if not brute.inside(u, I)]
    return found


SQUAREFREE = every_ideal([u for d in range(5) for u in brute.degree(4, d, 1)])
PLANE = every_ideal([u for d in range(4) for u in brute.degree(2, d, 0)])


def cycle(n):
    return minimalize(tuple(sorted((i, i % n + 1))) for i in range(1, n + 1))


def triangles(count):
    return [pair for i in range(1, 3 * count, 3) for pair in combinations(range(i, i + 3), 2)]


@pytest.fixture(scope="module", params=["diagram", "no diagram"])
def method(request):
    """Each result is checked with the diagram forced on, and with it forced off."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(arithmetic, "_FEW_LCMS", -1)
        if request.param == "no diagram":
            patch.setattr(diagram, "_MOST_VARIABLES", -1)
        yield


def check_decompositions(I):
    assert [*decomposition.irreducible_components(I)] == structure.irreducible_components(I)
    assert [*decomposition.associated_primes(I)] == structure.associated_primes(I)
    assert [*decomposition.minimal_primes(I)] == structure.minimal_primes(I)
    assert [*map(list, decomposition.primary_components(I))] == structure.primary_components(I)
    assert decomposition.v_number(I) == structure.v_number(I)
    assert [*arithmetic.alexander_dual(I)] == structure.alexander_dual(I)
    assert hilbert.numerator(I) == structure.hilbert_numerator(I)
    if () not in I:
        assert arithmetic.height(I) == len(structure.minimal_primes(I)[0])


def check_arithmetic(I, J):
    assert [*arithmetic.intersection(I, J)] == structure.intersection(I, J)
    assert [*arithmetic.quotient(I, J)] == structure.colon(I, J)
    assert [*arithmetic.saturation(I, J)] == structure.saturation(list(I), J)


def check_linearity(I, p):
    order = linearity.linear_quotients(I)
    assert (order is not None) == structure.has_linear_quotients(I)
    if order is not None:
        generators = [u for u, _ in order]
        assert sorted(generators) == sorted(I)
        for r, (u, variables) in enumerate(order):
            assert variables == structure.quotient_variables(generators[:r], u)
    assert linearity.is_componentwise_linear(I, p) == structure.is_componentwise_linear(I, p)
    for q in range(4):
        assert [*linearity.homological_shift(I, q, p)] == structure.homological_shift(I, q, p)
    assert newton.rank(I) == structure.analytic_spread(I)


def test_decompositions_of_every_small_ideal(method):
    assert (len(SQUAREFREE), len(PLANE)) == (168, 42)  # Dedekind's and Catalan's numbers
    for I in SQUAREFREE + PLANE:
        check_decompositions(I)


@settings(max_examples=60)
@given(ideals(4, 5, 8) | ideals(7, 3, 9))
def test_decompositions_of_random_ideals(method, I):
    check_decompositions(I)


def test_the_staircase_on_every_small_ideal(monkeypatch):
    monkeypatch.setattr(arithmetic, "_EXPONENT_FOR_DIAGRAMS", 0)
    monkeypatch.setattr(arithmetic, "_EXPONENT_FOR_TRANSVERSALS", 0)
    for I in SQUAREFREE + PLANE:
        if I not in ((), ((),)):
            assert [*decomposition.irreducible_components(I)] == structure.irreducible_components(I)


@settings(max_examples=60)
@given(ideals(4, 6, 9), st.sampled_from([7, 200]))
def test_large_exponents_have_the_components_of_small_ones(I, k):
    def raised(u):
        return tuple(sorted(u * k))

    found = decomposition.irreducible_components(tuple(map(raised, I)))
    assert [*found] == [*map(raised, structure.irreducible_components(I))]


@given(ideals(7, 3, 9))
def test_sampled_primes_and_those_of_small_height(I):
    primes = structure.minimal_primes(I)
    assert set(islice(transversals.sampled_primes(I), 10)) <= set(primes)
    found = transversals.components(arithmetic.radical(I), height=3)
    assert sorted(found) == sorted(prime for prime in primes if len(prime) <= 3)


def test_arithmetic_of_small_ideals(method):
    for I in PLANE:
        for J in (*PLANE[:2], *PLANE[2::5]):
            check_arithmetic(I, J)
        for k in range(5):
            assert [*arithmetic.power(I, k)] == structure.power(I, k)
        assert [*decomposition.symbolic_power(I, 2)] == structure.symbolic_power(I, 2)


@settings(max_examples=40)
@given(ideals(4, 4, 5), ideals(5, 3, 4), st.integers(0, 2))
def test_arithmetic_of_random_ideals(method, I, J, k):
    check_arithmetic(I, J)
    assert [*arithmetic.power(J, k + 2)] == structure.power(J, k + 2)
    assert [*decomposition.symbolic_power(J, k)] == structure.symbolic_power(J, k)


@pytest.mark.parametrize("seed", range(12))
def test_both_methods_agree_beyond_brute_force(seed, monkeypatch):
    random = Random(seed)
    n, d, count = [(16, 2, 35), (12, 4, 40), (5, 12, 40)][seed % 3]
    I = minimalize(tuple(sorted(random.choices(range(1, n + 1), k=d))) for _ in range(count))

    def answers():
        return arithmetic.components(I), hilbert.numerator(I), arithmetic.quotient(I, cycle(4))

    expected = answers()
    assert arithmetic.height(I) == n - hilbert.HilbertSeries(expected[1], n).dimension
    monkeypatch.setattr(diagram, "_FREE_STEPS", 20)  # it gives up half way
    monkeypatch.setattr(diagram, "_STEPS_PER_FACTOR", 0)
    assert answers() == expected


@given(ideals(3, 4, 5) | st.sampled_from([(), ((),)]), st.integers(3, 4))
def test_the_hilbert_series(I, n):
    series = hilbert.HilbertSeries(hilbert.numerator(I), n)
    values = [structure.hilbert_function(I, n, d) for d in range(-1, 14)]
    assert [series.coefficient(d) for d in range(-1, 14)] == values
    values = [sum(values[: d + 1]) for d in range(len(values))]
    for _ in range(series.dimension):
        values = [b - a for a, b in zip(values, values[1:], strict=False)]  # noqa: RUF007
    assert values[-2:] == [series.multiplicity] * 2
    assert (series.multiplicity == 0) == (series.dimension == -1) == (I == ((),))


def test_linearity_of_every_small_ideal():
    for I in SQUAREFREE + PLANE:
        check_linearity(I, 0)
        expected = structure.is_sequentially_cohen_macaulay(I)
        assert linearity.is_sequentially_cohen_macaulay(I, 0) == expected


@settings(max_examples=50)
@given(ideals(4, 3, 7), st.sampled_from([0, 2, 3]))
def test_linearity_of_random_ideals(I, p):
    check_linearity(I, p)


@settings(max_examples=40)
@given(ideals(4, 3, 5).filter(lambda I: len(set().union(*structure.polarization(I))) < 7))
def test_sequential_cohen_macaulayness(I):
    expected = structure.is_sequentially_cohen_macaulay(I)
    assert linearity.is_sequentially_cohen_macaulay(I, 0) == expected


@pytest.mark.parametrize("p", [0, 2, 3])
def test_the_field_matters_for_the_projective_plane(p):
    I = PROJECTIVE_PLANE
    check_linearity(I, p)
    assert linearity.is_componentwise_linear(I, p) == (p != 2)
    assert linearity.is_sequentially_cohen_macaulay(I, p) == (p != 2)


def test_linear_quotients_are_more_than_a_linear_resolution():
    assert linearity.is_componentwise_linear(DUNCE_HAT, 2)
    assert linearity.linear_quotients(DUNCE_HAT) is None


def test_linear_quotients_that_need_backtracking():
    """One more facet makes the dunce hat shellable, but not from every start."""
    I = minimalize([*DUNCE_HAT, (1, 2, 4, 5, 6)])
    assert linearity._Quotients(I).order(backtrack=False) is None
    generators, variables = zip(*linearity.linear_quotients(I), strict=True)
    assert sorted(generators) == sorted(I)
    for r, u in enumerate(generators):
        assert variables[r] == structure.quotient_variables(generators[:r], u)


@given(ideals(4, 5, 6))
def test_polarization(I):
    polarized, variables = arithmetic.polarization(I, 5)
    assert sorted(sorted(variables[p - 1] for p in u) for u in polarized) == sorted(
        map(sorted, structure.polarization(I))
    )
    assert list(variables) == sorted(
        {(i, 1) for i in range(1, 6)}.union(*structure.polarization(I))
    )


def test_a_limit_bounds_the_answer_not_the_work(monkeypatch):
    monkeypatch.setattr(limits, "MAX_LISTED", 12_000)
    m = ts.Ring(10).ideal(ts.Ring(10).variables)
    assert len((m * m * m * m).generators) == 10**4  # as Macaulay2 has them
    assert m * m * m * m * m * m * m == m**7
    with pytest.raises(ts.LimitError):
        arithmetic.power(tuple((i,) for i in range(1, 11)), 8)


def test_one_long_generator_does_not_count_for_all(method, monkeypatch):
    monkeypatch.setattr(limits, "MAX_LISTED_FACTORS", 20_000)
    I = (*cycle(60), (61,) * 900)
    assert len(arithmetic.intersection(I, ((62,),))) == 61
    with pytest.raises(ts.LimitError, match="degree"):
        arithmetic.intersection(((1,) * 9000,), ((2,) * 2000,))


def test_the_square_of_a_veronese_ideal():
    assert len(arithmetic.power(tuple(brute.degree(22, 3, 2)), 2)) == 189_126


def test_heights_that_fall_into_parts():
    apart = triangles(400)
    assert arithmetic.height(minimalize(apart)) == 800
    assert arithmetic.height(minimalize([*apart[:180], *((i, 999) for i in range(1, 181))])) == 121
    assert (
        arithmetic.height(minimalize([*apart[:180], *((i, i + 1) for i in range(3, 180, 3))]))
        == 120
    )


def test_large_inputs():
    assert len(arithmetic.alexander_dual(cycle(36))) == 24_914  # Perrin's number
    series = hilbert.HilbertSeries(hilbert.numerator(cycle(320)), 320)
    assert (series.dimension, series.multiplicity) == (160, 2)
    assert series.coefficient(2) == comb(321, 2) - 320
    assert arithmetic.components(((1,) * 9000, (1,) * 70 + (2,) * 8000)) == {
        (1,) * 70,
        (1,) * 9000 + (2,) * 8000,
    }
    assert linearity.linear_quotients(cycle(200)) is None


# The power that shows integrality is a determinant of exponents, which these sizes keep below 10.
@pytest.mark.parametrize("every", [PLANE, SQUAREFREE], ids=["plane", "squarefree"])
def test_integral_closure_of_every_small_ideal(every):
    for I in every:
        assert list(integral_closure(I)) == structure.integral_closure(I, 4), I


@settings(max_examples=40)
@given(ideals(3, 3, 4), st.integers(0, 2))
def test_integral_closure_of_a_power(I, k):
    assert list(integral_closure(I)) == structure.integral_closure(I, 9)
    assert integral_closure(I, k) == integral_closure(arithmetic.power(I, k))


def test_two_odd_cycles_are_integral_over_the_cube():
    I = minimalize(triangles(2))
    assert set(integral_closure(I, 3)) - set(arithmetic.power(I, 3)) == {(1, 2, 3, 4, 5, 6)}
