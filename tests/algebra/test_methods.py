"""The methods of Ideal and Quotient on every representation, against the definitions."""

import copy
import pickle
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby
from math import comb, inf, prod

import pytest
import sympy
from hypothesis import example, given, settings
from hypothesis import strategies as st

import tspread_m2 as ts
from tests import brute, structure
from tspread_m2.monomial.betti.work import Work

S = ts.Ring(4)
t = sympy.Symbol("t")
words = st.lists(st.integers(1, 4), max_size=3).map(sorted).map(tuple)


@st.composite
def ideals(draw):
    spread = draw(st.sampled_from([0, 1, 2, (1, 0), (0, 2)]))
    pool = [u for d in (1, 2, 2, 3) for u in brute.degree(4, d, spread)]
    seeds = draw(st.lists(st.sampled_from(pool), min_size=1, max_size=2))
    borel = ts.t_strongly_stable_ideal(S.ideal(map(S.monomial, seeds)), spread)
    quadric = S.monomial(draw(st.sampled_from(brute.degree(4, 2, spread))))
    makers = [
        lambda: S.ideal(map(S.monomial, draw(st.lists(words, max_size=5)))),
        lambda: borel,
        lambda: S.ideal(borel.generators[1:]),
        lambda: borel.alexander_dual(),
        lambda: ts.t_strongly_stable_ideal(S.ideal(quadric), spread) ** 2,
    ]
    return draw(st.sampled_from(makers))()


def plain(I):
    return [u.indices for u in I.minimal_generators]


def each_plain(many):
    return [plain(I) for I in many]


@settings(max_examples=80)
@given(ideals(), words)
@example(S.ideal(), ())
@example(S.ideal(1), (1,))
def test_decompositions(I, v):
    G = plain(I)
    for found, expected in (
        (I.irreducible_components(), structure.irreducible_components(G)),
        (I.associated_primes(), structure.associated_primes(G)),
        (I.minimal_primes(), structure.minimal_primes(G)),
    ):
        assert each_plain(found) == [brute.minimal(structure.pure_powers(q)) for q in expected]
    assert each_plain(I.primary_decomposition()) == list(map(list, structure.primary_components(G)))
    assert plain(I.alexander_dual()) == list(structure.alexander_dual(G))
    assert plain(I.saturation(S.monomial(v))) == list(structure.saturation(G, [v]))
    assert plain(I.saturation()) == list(structure.saturation(G, [(1,), (2,), (3,), (4,)]))
    assert plain(I.symbolic_power(2)) == list(structure.symbolic_power(G, 2))
    assert I.v_number() == structure.v_number(G)


@settings(max_examples=60)
@given(ideals())
@example(S.ideal())
@example(S.ideal(1))
def test_invariants(I):
    G, Q = plain(I), S / I
    assert I.betti() == structure.betti(G)
    assert (I.regularity(), Q.regularity()) == (I.betti().regularity, Q.betti().regularity)
    assert I.projective_dimension() == I.betti().projective_dimension
    assert Q.depth() == 4 - Q.projective_dimension() == 4 - Q.betti().projective_dimension
    assert [Q.hilbert_function(d) for d in range(-1, 6)] == [
        structure.hilbert_function(G, 4, d) for d in range(-1, 6)
    ]
    assert Q.hilbert_series(sympy.Integer(3)) == Q.betti().hilbert_series(sympy.Integer(3))
    assert Q.dimension() == max((4 - len(P) for P in structure.minimal_primes(G)), default=-1)
    assert Q.multiplicity() == (Q.hilbert_series() * (1 - t) ** Q.dimension()).subs(t, 1)
    assert Q.is_cohen_macaulay() == (Q.depth() >= Q.dimension())
    assert Q.is_gorenstein() == (Q.is_cohen_macaulay() and Q.betti().totals[-1:] == (1,))
    assert I.is_componentwise_linear() == structure.is_componentwise_linear(G)
    assert plain(I.homological_shift(1)) == list(structure.homological_shift(G, 1))
    if len(set(map(len, G))) <= 1:
        assert I.analytic_spread() == structure.analytic_spread(G)
    if len(G) < 7:
        assert Q.is_sequentially_cohen_macaulay() == structure.is_sequentially_cohen_macaulay(G)
    if (steps := I.linear_quotients()) is None:
        assert not structure.has_linear_quotients(G)
    else:
        order = [u.indices for u, _ in steps]
        assert sorted(order) == sorted(G)
        for r, (u, variables) in enumerate(steps):
            assert prod(variables, start=S.monomial()).indices == structure.quotient_variables(
                order[:r], u.indices
            )


@settings(max_examples=40)
@given(ideals())
def test_the_sequences_act_as_lists(I):
    found = [I.primary_decomposition(), I.irreducible_components(), I.radical().facets()]
    for lazy in (*found, I.linear_quotients() or I.associated_primes()):
        listed = list(lazy)
        assert lazy.cardinality == len(listed)
        assert [lazy.index(item) for item in listed] == list(range(len(listed)))
        assert (list(lazy[::-2]), lazy[1:][1:]) == (listed[::-2], lazy[2:])
        for twin in (tuple(listed), pickle.loads(pickle.dumps(lazy)), copy.deepcopy(lazy)):
            assert (lazy == twin, hash(lazy)) == (True, hash(twin))
        assert not any(x in lazy for x in (None, S.ideal("x1x2^9"), (9,), (S.monomial(1), 5)))
        assert repr(lazy) == repr(listed)


def test_polarization():
    I = ts.Ring(["a", "b", "c"], 3).ideal("a^2, a*b^2")
    P = I.polarization()
    assert (P.ring, P.betti()) == (ts.Ring(["a_1", "a_2", "b_1", "b_2", "c_1"], 3), I.betti())
    assert P == P.ring.ideal("a_1*a_2, a_1*b_1*b_2") == P.polarization()
    assert ts.Ring(["a" + "_1" * 8]).ideal("a_1_1_1_1_1_1_1_1^2").polarization().ring.names == (
        "x_1_1",
        "x_1_2",
    )
    with pytest.raises(ts.InputError, match="squarefree"):
        I.facets()


def test_the_characteristic_is_heeded():
    plane = "abc, abd, ace, adf, aef, bcf, bde, bef, cde, cdf"
    for p, good in ((0, True), (2, False)):
        Q = ts.Ring([*"abcdef"], p) / plane
        assert Q.is_cohen_macaulay() == Q.is_sequentially_cohen_macaulay() == good
        assert (
            Q.ideal.is_componentwise_linear()
            == (not Q.ideal.homological_shift(3).generators)
            == good
        )
        assert Q.ideal.linear_quotients() is None


@pytest.mark.parametrize("spread", [0, 2, (1, 0)], ids=str)
def test_a_resolution_through_sympy(spread):
    R = ts.Ring(6)
    I = ts.t_strongly_stable_ideal(R.ideal("x1x5, x2x4x6"), spread)
    F = R.ideal(list(I.generators)).resolution()
    assert F == I.resolution() == pickle.loads(pickle.dumps(F))
    assert F.ranks == (R / I).betti().totals
    assert list(F.differential(1)) == I.to_sympy()
    degrees = [
        [prod(xs, start=u).to_sympy() for u, xs in F.basis(q)] for q in range(len(F.ranks) + 1)
    ]
    for q in range(1, len(F.ranks) + 1):
        d = F.differential(q)
        assert isinstance(d, sympy.SparseMatrix)
        assert d.shape == (len(degrees[q - 1]), len(degrees[q]))
        assert not (F.differential(q - 1) * d).expand().todok()
        assert all(
            abs(f * degrees[q - 1][i] / degrees[q][j]) == 1 for (i, j), f in d.todok().items()
        )


def test_resolutions_at_the_edges():
    assert [repr(S.ideal(text).resolution()) for text in ("0", "1")] == ["S^1", "0"]
    square = ts.t_strongly_stable_ideal(S.ideal("x1x4"), 2) ** 2
    assert square.resolution().ranks == (1, 3, 2)
    assert ts.is_t_strongly_stable_ideal(square, (0, 2, 0))
    huge = ts.Ring(40).ideal("B_2(x1x40)") ** 30  # it keeps the formula, though it cannot be listed
    assert len(huge.resolution().basis(0)) == 1
    with pytest.raises(ts.InputError, match="bridge"):
        S.ideal("x1 + x2").resolution()


def test_what_only_macaulay2_answers():
    cubic = S.ideal("x1x3 - x2^2, x2x4 - x3^2, x1x4 - x2x3")
    Q = S / cubic
    assert (cubic.height(), Q.multiplicity(), Q.hilbert_function(5)) == (2, 3, 16)
    assert (cubic.regularity(), Q.depth(), Q.type(), cubic.analytic_spread()) == (2, 2, 2, 3)
    assert S.ideal("x1^2, x1x2, x2^5").analytic_spread() == 2
    assert S.ideal("x1 + 1, x1").height() == inf
    with pytest.raises(ts.InputError, match="homogeneous"):
        (S / "x1 + x2^2").hilbert_series()
    with pytest.raises(ts.InputError, match="monomial ideal"):
        cubic.associated_primes()


def test_a_huge_ideal_is_never_listed():
    R = ts.Ring(200)
    K = ts.t_veronese_ideal(R, 20, 2)
    Q, primes, facets = R / K, K.associated_primes(), K.facets()
    assert Q.multiplicity() == primes.cardinality == facets.cardinality == comb(181, 19)
    assert primes == K.minimal_primes() == K.primary_decomposition() == K.irreducible_components()
    assert primes.index(primes[10**20]) == facets.index(facets[10**20]) == 10**20
    assert primes[10**20] > K
    assert prod(primes[10**20].generators) == K.alexander_dual().generators[10**20]
    assert Q.type() == K.resolution().ranks[-1] == comb(180, 19)
    assert Q.hilbert_function(20) == comb(219, 20) - K.generators.cardinality
    assert (Q.is_cohen_macaulay(), Q.is_gorenstein(), K.v_number()) == (True, False, 19)
    assert len(K.linear_quotients()[-1][1]) == K.projective_dimension() == 161
    assert K == K.polarization() == K.symbolic_power(1) == K.homological_shift(0)
    assert pickle.loads(pickle.dumps(primes[5:])) == primes[5:]
    assert repr(primes).endswith(f"({comb(181, 19)} ideals)")


def test_powers_are_never_listed():
    R = ts.Ring(35)
    assert (
        ts.t_strongly_stable_ideal(R.ideal("x4x8x12"), 2) ** 4
    ).generators.cardinality == 205_489
    B = ts.t_strongly_stable_ideal(R.ideal("x7x14x21x28x35"), 2)
    P = B**6
    assert P == (B**2) ** 3 == B**2 * B**4 == pickle.loads(pickle.dumps(P))
    assert P < B**5 < B == P.radical()
    assert P.betti().totals[0] == P.generators.cardinality > 10**15
    u = P.generators[10**15]
    assert (P.generators.index(u), u in P, u / R.monomial(u.indices[0]) in P) == (
        10**15,
        True,
        False,
    )
    assert ((R / P).depth(), P.regularity(), P.height(), P.analytic_spread()) == (0, 30, 7, 35)
    assert (ts.is_t_spread(P, 0), ts.is_t_spread(P, 1)) == (True, False)


def test_an_executor_reaches_the_engine_once(monkeypatch):
    seen = []

    class Watched(Work):
        def __init__(self, characteristic, tick=None, executor=None):
            super().__init__(characteristic, tick, executor)
            seen.append(executor)

    monkeypatch.setenv("TSPREAD_KERNEL", "python")  # The kernel would answer before the engine.
    monkeypatch.setattr("tspread_m2.monomial.betti.Work", Watched)
    calls = [ts.Ideal.betti, ts.ideal_regularity, ts.quotient_depth, ts.has_linear_resolution]
    calls += [ts.is_cohen_macaulay, lambda I, executor: (S / I).is_gorenstein(executor=executor)]
    with ThreadPoolExecutor(1) as pool:
        for call in calls:
            I = S.ideal("x1x2, x3x4")
            call(I, executor=pool)
            assert (S / I).depth() == 2
    assert list(filter(None, seen)) == [pool] * len(calls)


@pytest.mark.parametrize(
    "I",
    [
        ts.Ring(3).ideal("x1^3, x1^2*x3, x1*x2*x3, x2*x3^2"),
        ts.t_strongly_stable_ideal(ts.Ring(10).ideal("x1x2^2x6x7, x3x4x6x8x10"), (1, 0, 2, 1)),
        ts.t_strongly_stable_ideal(ts.Ring(5).ideal("x1x3^2, x2x4^2x5"), 0),
    ],
)
def test_irreducible_components_come_in_the_order_of_their_radicals(I):
    radicals = [Q.radical() for Q in I.irreducible_components()]
    assert [P for P, _ in groupby(radicals)] == list(I.associated_primes())


def test_a_saturation_by_a_prime_of_the_greatest_height():
    """The ideal is too large to list, and its one prime is the maximal ideal."""
    S = ts.Ring(20)
    I = ts.t_veronese_ideal(S, 20, 0)
    assert I.saturation() == I.saturation(S.ideal("x3*x7")) == S.ideal(1)
    with pytest.raises(ts.LimitError):  # and not the unit ideal: x_1 is outside the radical
        ts.t_veronese_ideal(ts.Ring(60), 12, 1).saturation(ts.Ring(60).ideal("x1"))
