"""The structure of t-strongly stable ideals, with nothing listed, against the definitions."""

from math import comb

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import brute, structure
from tspread_m2.combinatorics import linear_quotients, shifts, stems
from tspread_m2.combinatorics.all_ideals import all_ideals
from tspread_m2.combinatorics.borel_ideals import BorelIdeal
from tspread_m2.combinatorics.borel_powers import BorelPower, principal_power
from tspread_m2.combinatorics.gaps import Gaps
from tspread_m2.combinatorics.lex_ideals import LexIdeal
from tspread_m2.combinatorics.monomials import minimalize
from tspread_m2.combinatorics.resolution import BorelResolution
from tspread_m2.errors import LimitError
from tspread_m2.monomial import decomposition, hilbert, newton

KINDS = {
    stems.MinimalPrimes: "minimal_primes",
    stems.AssociatedPrimes: "associated_primes",
    stems.IrreducibleComponents: "irreducible_components",
}
SEEDS = [(9, 40, 5), (14, 16, 12), (18, 11, 16), (24, 9, 18), (30, 7, 20)]
HUGE = BorelIdeal(Gaps(2), tuple(tuple(range(a, 201, step))[:d] for a, step, d in SEEDS))


def check_sequence(members, expected, strangers):
    assert (members.cardinality, list(members.iterate())) == (len(expected), expected)
    for position in range(0, len(expected), 1 + len(expected) // 10):
        assert members.unrank(position) == expected[position]
        assert members.rank(expected[position]) == position
        assert list(members.iterate(position)) == expected[position:]
    assert all(members.rank(u) is None for u in strangers if u not in expected)


def by_height_and_exponents(q):
    return len(set(q)), [(i, q.count(i)) for i in sorted(set(q))]


def check_stems(B, I, source):
    """``source`` has the definitions, or the general algorithms that are tested against them."""
    for kind, name in KINDS.items():
        expected = sorted(getattr(source, name)(I), key=by_height_and_exponents)
        check_sequence(kind(B), expected, [(), *I[:5], *((*q, 99) for q in expected[:3])])
    v = stems.v_number(B)
    assert v == source.v_number(I) or (v is None and 0 in B.gaps.first(B.degree))


def check_resolution(B, I):
    F = BorelResolution(B)
    bases = [[structure.times(*symbol) for symbol in F.basis(q)] for q in range(len(F.ranks))]
    assert tuple(map(len, bases)) == F.ranks
    assert structure.is_minimal_resolution(I, bases, [*map(F.differential, range(1, len(bases)))])
    assert not F.basis(len(bases)) and not F.differential(len(bases))


@pytest.mark.parametrize(
    ("n", "t"), [(4, 1), (6, 2), (7, 3), (2, 0), (3, (0, 1)), (4, (2, 0)), (4, (0, 2, 0))], ids=str
)
def test_every_ideal_of_a_small_ring(n, t):
    gaps = Gaps(t)
    for B in [BorelIdeal(gaps, ((),)), *all_ideals(n, gaps, range(1, 5))]:
        I = list(B.generators.iterate())
        check_stems(B, I, structure)
        check_resolution(B, I)
        assert linear_quotients.hilbert_numerator(B.counts) == structure.hilbert_numerator(I)
        for r, u in enumerate(I):
            expected = structure.quotient_variables(I[:r], u)
            assert linear_quotients.quotient_variables(gaps, u) == expected
        for q in range(n + 1):
            assert [*shifts.homological_shift(B, q)] == structure.homological_shift(I, q)
        if len(B.counts) <= 1:
            assert stems.analytic_spread(B) == structure.analytic_spread(I)


@st.composite
def borel_ideals(draw, width):
    t = draw(st.integers(0, 3) | st.lists(st.integers(0, 3), min_size=4, max_size=4).map(tuple))
    slacks = st.lists(st.integers(0, width), min_size=1, max_size=5).map(sorted)
    seeds = [
        tuple(map(sum, zip(slack, Gaps(t).greatest(len(slack)), strict=True)))
        for slack in draw(st.lists(slacks, min_size=1, max_size=4))
    ]
    return BorelIdeal(Gaps(t), tuple(seeds))


@settings(max_examples=200)
@given(borel_ideals(4), st.integers(0, 3))
def test_random_ideals_against_the_general_algorithms(B, q):
    I = tuple(B.generators.iterate())
    check_stems(B, I, decomposition)
    assert linear_quotients.hilbert_numerator(B.counts) == hilbert.numerator(I)
    assert stems.analytic_spread(B) == (newton.rank(I) if len(set(map(len, I))) <= 1 else None)
    products = {structure.times(u, F) for u, F in BorelResolution(B).basis(q + 1)}
    assert set(shifts.homological_shift(B, q)) == set(minimalize(products))


@settings(max_examples=25)
@given(borel_ideals(2).filter(lambda B: max(map(max, B.seeds)) < 9))
def test_random_resolutions(B):
    check_resolution(B, list(B.generators.iterate()))


def test_a_wrong_sign_is_no_resolution():
    F, I = BorelResolution(BorelIdeal(Gaps(1), ((3,),))), [(1,), (2,), (3,)]
    bases = [[structure.times(*symbol) for symbol in F.basis(q)] for q in range(4)]
    maps = [F.differential(q) for q in (1, 2, 3)]
    key, (sign, w) = maps[2].popitem()
    assert not structure.is_minimal_resolution(I, bases, [*maps[:2], {**maps[2], key: (-sign, w)}])
    assert not structure.is_minimal_resolution(I, bases[:3], maps[:2])


def test_a_lex_ideal():
    B = LexIdeal(Gaps(2), 9, ((1, 6), (2, 4, 8), (2, 5, 7, 9)))
    check_stems(B, tuple(B.generators.iterate()), decomposition)


def test_an_ideal_too_large_to_list():
    primes = stems.MinimalPrimes(HUGE)
    series = hilbert.HilbertSeries(linear_quotients.hilbert_numerator(HUGE.counts), 200)
    height, count = next(iter(primes.group_sizes.items()))
    assert (200 - height, count) == (series.dimension, series.multiplicity)
    assert primes.cardinality > 10**20
    for position in (0, primes.cardinality // 3, primes.cardinality - 1):
        P = primes.unrank(position)
        assert primes.rank(P) == position
        rest = tuple(i for i in range(1, 201) if i not in P)
        assert not HUGE.contains(rest)
        assert all(HUGE.contains(structure.times(rest, (i,))) for i in P)
    for listing in (BorelResolution(HUGE).basis, lambda q: shifts.homological_shift(HUGE, q)):
        with pytest.raises(LimitError):
            listing(2)


def test_small_answers_of_large_ideals():
    veronese = BorelIdeal(Gaps(1), (tuple(range(21, 41)),))
    assert shifts.homological_shift(veronese, 20) == (tuple(range(1, 41)),)
    power = BorelIdeal(Gaps(0), ((30,) * 30,))
    assert list(stems.AssociatedPrimes(power).iterate()) == [tuple(range(1, 31))]
    assert stems.IrreducibleComponents(power).cardinality == comb(58, 29)


@pytest.mark.parametrize(("n", "t"), [(3, 0), (4, 1), (6, 2), (7, 3)])
def test_powers_of_every_principal_ideal(n, t):
    for u in (u for d in (1, 2, 3) for u in brute.degree(n, d, t)):
        for k in (1, 2, 3) if u[-1] < 6 else (1, 2):
            power = principal_power(BorelIdeal(Gaps(t), (u,)), k)
            I = structure.power(brute.closure([u], t), k)
            check_sequence(power.generators, I, [(), u, (n,) * len(I[0]), (1, *I[0])])
            sets = [structure.quotient_variables(I[:r], w) for r, w in enumerate(I)]
            assert list(map(power.quotient_variables, I)) == sets
            sizes = list(map(len, sets))
            assert power.counts == {len(I[0]): [*map(sizes.count, range(max(sizes) + 1))]}
            for w in brute.degree(n, len(I[0]) + 1, 0)[::7]:
                assert power.contains(w) == brute.inside(w, I)


def test_large_powers():
    assert BorelPower((4, 8, 12), 2, 4).generators.cardinality == 205_489
    totals = linear_quotients.betti(BorelPower((3, 5), 2, 3).counts).values()
    assert list(totals) == [50, 120, 105, 40, 6]
    power = BorelPower((7, 14, 21, 28, 35), 2, 6)
    assert sum(power.counts[30]) == power.generators.cardinality
    assert power.contains(power.generators.unrank(power.generators.cardinality // 2))


def test_other_powers_are_not_of_this_kind():
    for gaps, seeds in [((1, 2), ((2, 4, 7),)), (1, ((1, 4), (2, 3))), (1, ((),)), (1, ())]:
        assert principal_power(BorelIdeal(Gaps(gaps), seeds), 2) is None
