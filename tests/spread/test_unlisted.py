"""Lazy sets and ideals: one protocol on small ones, and consistency on ones too large to list."""

import pickle
from collections import Counter
from math import comb

import pytest

import tspread_m2 as ts
from tests import brute

S = ts.Ring(10)
u, v = S.monomial(3, 6, 9), S.monomial(1, 5, 8)
BOREL = ts.t_strongly_stable_ideal(S.ideal("x1x6, x2x5, x3x6x9, x2x8x10, x4x6x8x10"), 2)
SETS = {
    "lex": ts.t_lex_mon(u, 2),
    "lex segment": ts.t_lex_seg(v, u, 2),
    "borel": ts.t_strongly_stable_mon(u, (2, 1)),
    "borel segment": ts.t_strongly_stable_seg(v, u, 2),
    "borel of several": ts.t_strongly_stable_mon([u, S.monomial(1, 8, 10), S.monomial(4, 6, 8)], 2),
    "veronese": ts.t_veronese_set(S, 3, 0),
    "degree zero": ts.t_veronese_set(S, 0, 2),
    "stable": ts.t_stable_mon(u, 1),
    "basic": ts.t_extremal_betti_monomials(S, [(5, 2), (2, 4)], [2, 1], 2),
    "generators": BOREL.generators,
    "lex generators": ts.t_lex_ideal(BOREL, 2).generators,
    "shadow": ts.t_shadow([v, u], 1),
    "stride": ts.t_lex_mon(u, 2)[::-3],
}
EVERY = [S.monomial(w) for d in range(5) for w in brute.degree(10, d, 0)]


@pytest.mark.parametrize("B", SETS.values(), ids=SETS)
def test_one_protocol(B):
    listed = list(B)
    assert len(B) == B.cardinality == len(set(listed)) > 0
    assert [B[i] for i in range(-len(B), len(B))] == listed * 2
    assert [B.index(w) for w in listed] == list(range(len(B)))
    assert {w for w in EVERY if w in B} == set(listed)
    assert list(reversed(B)) == listed[::-1]
    for start in range(len(B) + 1):
        assert list(B[start:]) == listed[start:]
    assert list(B[1:-1][::2]) == listed[1:-1][::2]
    assert B == listed == pickle.loads(pickle.dumps(B))
    assert hash(B) == hash(tuple(listed))
    assert ts.Ring(11).monomial(listed[0].indices) not in B
    with pytest.raises(IndexError):
        B[len(B)]
    with pytest.raises(ValueError, match="member"):
        B.index(S.monomial([10] * 6))


@pytest.mark.parametrize("t", [0, 1, 2, 3, (2, 1, 2)], ids=str)
@pytest.mark.parametrize("B", SETS.values(), ids=SETS)
def test_an_ideal_of_a_lazy_set_acts_as_the_listed_one(B, t):
    lazy, listed = S.ideal(B), S.ideal(list(B))
    assert lazy == listed
    assert hash(lazy) == hash(listed)
    assert ts.is_t_spread(B, t) == ts.is_t_spread(list(B), t)
    assert ts.is_t_spread(lazy, t) == ts.is_t_spread(listed, t)
    if ts.is_t_spread(listed, t):
        for function in (
            ts.t_strongly_stable_ideal,
            ts.is_t_strongly_stable_ideal,
            ts.is_t_lex_ideal,
        ):
            assert function(lazy, t) == function(listed, t)


def test_held_ideals_compare_as_their_generators_do():
    R = ts.Ring(5)
    ideals = [I for t in (1, 2, (1, 0)) for I in list(ts.all_t_strongly_stable_ideals(R, t))[::9]]
    ideals += [ts.t_lex_ideal(I, 1) for I in ideals[:8]]
    ideals += [ts.t_strongly_stable_ideal(R.ideal(list(I.generators)), 0) for I in ideals[:12]]
    lists = [[w.indices for w in I.generators] for I in ideals]
    for I, a in zip(ideals, lists, strict=True):
        for w in (w for d in range(5) for w in brute.degree(5, d, 0)):
            assert (R.monomial(w) in I) == brute.inside(w, a)
        for J, b in zip(ideals, lists, strict=True):
            assert (I == J) == (a == b)
            assert (I <= J) == all(brute.inside(w, b) for w in a)


def test_random_element_is_uniform_and_seeded():
    B = SETS["borel segment"][:4]
    counts = Counter(B.random_element(seed) for seed in range(2000))
    assert set(counts) == set(B)
    assert all(420 < count < 580 for count in counts.values())
    assert B.random_element(7) == B.random_element(7)


def test_huge_sets():
    R = ts.Ring(1000)
    top = R.monomial(range(20, 1001, 20))
    assert ts.count_t_strongly_stable_mon(top, 1) == comb(20 * 51, 51) // (
        19 * 51 + 1
    )  # Fuss-Catalan
    for B in (ts.t_strongly_stable_mon(top, 2), ts.t_lex_mon(top, 2), ts.t_stable_mon(top, 2)):
        middle = B.cardinality // 3
        assert B.index(B[middle]) == middle
        assert B[-1] == top
        assert list(B[middle : middle + 3]) == [B[middle + i] for i in range(3)]
        assert len(repr(B)) < 3000
        with pytest.raises(ts.LimitError, match="cardinality"):
            list(B)


@pytest.mark.parametrize("t", [2, (1, 0, 2, 3) * 5], ids=str)
def test_a_huge_ideal(t):
    R = ts.Ring(200)
    seeds = [
        R.monomial(range(a, 201, step)[:d])
        for a, step, d in [(9, 30, 5), (20, 12, 12), (30, 9, 18), (45, 8, 20)]
    ]
    I = ts.t_strongly_stable_ideal(R.ideal(seeds), t)
    table, lex = ts.minimal_betti_numbers_ideal(I), ts.t_lex_ideal(I, t)
    assert I.generators.cardinality == table.totals[0] > 10**20
    assert sum((-1) ** i * b for i, b in enumerate(table.totals)) == 1
    assert ts.t_borel_generators(I, t) == seeds
    assert I.generators.index(I.generators[10**19]) == 10**19
    assert seeds[-1] * R.monomial(1, 1) in I
    assert R.monomial(199, 200) not in I
    assert I == pickle.loads(pickle.dumps(I)) == R.ideal(I.generators) == I + I
    assert lex != I
    assert ts.f_t_vector(lex, t) == ts.f_t_vector(I, t)
    assert ts.is_t_lex_ideal(lex, t)
    assert not ts.is_t_lex_ideal(I, t)
    larger = ts.minimal_betti_numbers_ideal(lex)
    assert all(larger[key] >= value for key, value in table.items())  # Bigatti, Hulett, Pardue
    corners = ts.t_extremal_betti_corners(I, t)
    basic = ts.t_extremal_betti_monomials(R, corners, table.extremal.values(), t)
    J = ts.t_strongly_stable_ideal(R.ideal(basic), t)
    assert ts.minimal_betti_numbers_ideal(J).extremal == table.extremal
    assert str(I).endswith(f"({table.totals[0]} generators)")
    assert ts.ideal_height(I) == 45


def test_many_explicit_generators_are_recognised():
    R = ts.Ring(32)
    held = ts.t_strongly_stable_ideal(R.ideal("x2x9x15, x6x11x16x21x26x30"), 2)
    listed = R.ideal(list(reversed(held.generators)))
    assert len(listed.generators) > 50_000
    assert ts.minimal_betti_numbers_ideal(listed) == ts.minimal_betti_numbers_ideal(held)
    assert ts.t_strongly_stable_ideal(listed, 2) == held
    assert not ts.is_t_strongly_stable_ideal(R.ideal(list(held.generators)[1:]), 2)
