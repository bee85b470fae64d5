"""Python's data model on every representation: each lazy value against its listed twin."""

import copy
import pickle
from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

import tspread_m2 as ts
from tests import brute
from tspread_m2.algebra.contents import representation_of
from tspread_m2.algebra.representations.base import Representation
from tspread_m2.algebra.representations.generating_sets import AsLazySet

S = ts.Ring(7)
SPREADS = [0, 1, 2, (2, 1), (0, 2)]
EVERY = [w for d in range(4) for w in brute.degree(7, d, 0)]

ends = st.none() | st.integers(-12, 12)
slices = st.builds(slice, ends, ends, st.sampled_from([None, None, None, -1, 2, -3]))


@st.composite
def lazy_sets(draw):
    t = draw(st.sampled_from(SPREADS))

    def monomial(d):
        return S.monomial(draw(st.sampled_from(brute.degree(7, d, t))))

    d = draw(st.integers(0, 3))
    v, u = sorted([monomial(d), monomial(d)], reverse=True)
    borel = ts.t_strongly_stable_ideal(S.ideal(u, monomial(2), monomial(3)), t)
    makers = [
        lambda: S.ideal(u, monomial(1), u, monomial(3), v).generators,
        lambda: borel.generators,
        lambda: ts.t_lex_ideal(borel, t or (0, 0)).generators,
        lambda: ts.t_veronese_set(S, d, t),
        lambda: ts.t_lex_seg(v, u, t),
        lambda: ts.t_strongly_stable_mon([u, v], t),
        lambda: ts.t_strongly_stable_seg(ts.t_strongly_stable_mon(u, t).random_element(1), u, t),
        lambda: ts.t_stable_mon(u, t),
        lambda: ts.t_extremal_betti_monomials(S, [(4, 2), (2, 3)], [1, 1], 2),
        lambda: borel.alexander_dual().generators,
        lambda: ts.MonomialSet(S, AsLazySet(representation_of(borel).minimal_primes)),
        lambda: S.ideal(u * u, v, monomial(2)).alexander_dual().generators,
        lambda: S.ideal(u, v, monomial(2)).radical().alexander_dual().generators,
        lambda: (ts.t_strongly_stable_ideal(S.ideal(monomial(2)), t) ** 2).generators,
    ]
    B = draw(st.sampled_from(makers))()
    listed = list(B)
    for cut in draw(st.lists(slices, max_size=2)):
        B, listed = B[cut], listed[cut]
    return B, listed


def copies(value):
    return [pickle.loads(pickle.dumps(value)), copy.copy(value), copy.deepcopy(value)]


def concrete_subclasses(cls):
    below = {c for child in cls.__subclasses__() for c in concrete_subclasses(child)}
    return below if cls.__abstractmethods__ else below | {cls}


def test_a_set_acts_as_its_list():
    seen = set()

    @settings(max_examples=400)
    @given(lazy_sets())
    def check(pair):
        B, listed = pair
        seen.add(type(representation_of(B)))
        assert list(B) == listed == [B[i] for i in range(len(B))]
        assert (list(reversed(B)), bool(B)) == (listed[::-1], bool(listed))
        for twin in (listed, tuple(listed), ts.MonomialSet(S, listed), B[:], *copies(B)):
            assert twin == B
            assert twin == B
            assert type(twin) is list or hash(twin) == hash(B)
        for u in (*listed[::5], *map(S.monomial, EVERY[::7])):
            assert (u in B, B.count(u)) == (u in listed, listed.count(u))
            assert u not in listed or B.index(u) == listed.index(u)

    check()
    assert seen == concrete_subclasses(Representation)


@settings(max_examples=250)
@given(lazy_sets(), st.sampled_from(SPREADS))
def test_a_set_and_its_ideal_answer_as_their_listed_twins(pair, t):
    B, listed = pair
    I, twin = S.ideal(B), S.ideal(listed)
    for other in (twin, *copies(I)):
        assert (other == I, other == I, hash(I), repr(I)) == (True, True, hash(other), repr(other))
    assert I.minimal_generators == twin.minimal_generators == (I**1).generators
    assert [S.monomial(w) in I for w in EVERY] == [S.monomial(w) in twin for w in EVERY]
    assert (I.radical(), I.height()) == (twin.radical(), twin.height())
    assert ts.is_t_spread(B, t) == ts.is_t_spread(listed, t)
    assert ts.is_t_spread(I, t) == ts.is_t_spread(twin, t)
    assert ts.t_spread_ideal(I, t).generators == ts.t_spread_ideal(twin, t).generators
    if ts.is_t_spread(twin, t):
        assert ts.t_stable_ideal(I, t).generators == ts.t_stable_ideal(twin, t).generators
        for f in (ts.t_strongly_stable_ideal, ts.is_t_strongly_stable_ideal, ts.is_t_stable_ideal):
            assert f(I, t) == f(twin, t)
    if ts.is_t_spread(listed, t):
        for f in (ts.is_t_lex_seg, ts.is_t_strongly_stable_seg):
            assert (f(B, t), f(B)) == (f(listed, t), f(listed))
        if len({u.degree for u in listed}) == 1:
            for f in (ts.t_lex_mon, ts.t_strongly_stable_mon):
                assert f(B, t) == f(listed, t)


@settings(max_examples=250)
@given(lazy_sets(), lazy_sets())
def test_order_and_arithmetic_follow_the_lists(first, second):
    (A, a), (B, b) = first, second
    assert (A == B) == (a == b)
    I, J = S.ideal(A), S.ideal(B)
    a, b = ([u.indices for u in listed] for listed in (a, b))
    below, above = all(brute.inside(u, b) for u in a), all(brute.inside(u, a) for u in b)
    assert (I <= J, I >= J, I == J) == (below, above, below and above)
    assert (I < J, I > J) == (below and not above, above and not below)
    assert (S / I == S / J) == (I == J)
    assert [u.indices for u in (I + J).generators] == a + b
    for w in EVERY[::3]:
        assert (S.monomial(w) in I.intersection(J)) == (brute.inside(w, a) and brute.inside(w, b))


numbers = st.integers(-2, 3) | st.sampled_from([Fraction(1, 2), 1.0, 0.5])
elements = st.builds(
    lambda p, c, u, e: c * ts.Ring(2, p).monomial(u) + e,
    st.sampled_from([0, 3]),
    st.sampled_from([0, 1, -1, Fraction(1, 2)]),
    st.sampled_from([(), (1,), (1, 2)]),
    st.integers(-1, 1),
)


@settings(max_examples=300)
@given(elements, elements | numbers)
def test_elements_and_numbers(f, g):
    if isinstance(g, int | float | Fraction):
        assert (f == g) == (g == f) == (repr(f) == str(Fraction(g)))
    else:
        assert (f == g) == (f.ring == g.ring and repr(f) == repr(g))
    assert (f != g) != (f == g)
    assert f != g or hash(f) == hash(g)
    assert all(twin == f and hash(twin) == hash(f) for twin in copies(f))
