"""Rings, monomials, ideals and Betti tables as values."""

import copy
import itertools
import pickle
from fractions import Fraction
from importlib.metadata import version
from itertools import combinations_with_replacement
from math import inf, prod

import numpy
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import tspread_m2 as ts
from tests import brute

S = ts.Ring(4)
x1, x2, x3, x4 = S.variables
I = S.ideal("x1x3, x1x4, x2x4")
VALUES = [S, x1 * x3, x1 - x2 / 2, I, S.ideal(x1 + x2), I.generators, I.betti(), S / I]


@pytest.mark.parametrize("value", VALUES, ids=lambda value: type(value).__name__)
def test_immutable_hashable_picklable(value):
    for twin in (pickle.loads(pickle.dumps(value)), copy.deepcopy(value)):
        assert twin == value
        assert hash(twin) == hash(value)
    assert all(value != other for other in VALUES if other is not value)
    for name in ("anything", *(name for name in dir(value) if not name.startswith("_"))):
        with pytest.raises(AttributeError):
            setattr(value, name, 1)


def test_ideals_are_equal_when_they_are_the_same_ideal():
    same = [
        I,
        S.ideal("x2x4, x1x4, x1^2x3x4, x1x3, x1x3, 0"),
        ts.t_strongly_stable_ideal(S.ideal(x2 * x4), 2),
        ts.t_veronese_ideal(S, 2, 2),
        S.ideal(x1 * x3 + x2 * x4, x1 * x4, 3 * x2 * x4),
    ]
    assert len(set(same)) == 1
    assert ts.t_extremal_betti_corners(same[-1], 2) == [(1, 2)]
    assert ts.Ring(4, 2).ideal("x1x3, x1x4, x2x4") != I
    assert len({S.ideal(x1 + x2, x1 * x2), S.ideal(2 * x1 + 2 * x2, x2**2)}) == 1


def test_generators_are_kept_as_given():
    J = S.ideal(x2 * x4, "x_1", x2 * x4, x1 * x2)
    assert J.generators == [x2 * x4, x1, x2 * x4, x1 * x2]
    assert J.generators.count(x2 * x4) == 2
    assert J.minimal_generators == [x1, x2 * x4]


def test_other_libraries_integers():
    u = ts.Ring(numpy.int64(7)).monomial(sympy.Integer(2), numpy.int8(6))
    assert ts.count_t_lex_mon(u, sympy.Integer(2)) == ts.count_t_lex_mon(u, numpy.array([2])) == 8
    assert {type(i) for i in u.indices} == {int}


def test_coefficients_live_in_the_field():
    a, b = ts.Ring(["a", "b"], 3).variables
    assert (a + b) ** 3 == a**3 + b**3
    assert a * Fraction(1, 2) == -a
    assert a.ring.ideal("3*a, 4*b") == a.ring.ideal(b)
    with pytest.raises(ts.InputError, match="characteristic 3"):
        a * Fraction(1, 3)


@given(
    st.sampled_from([0, 2, 5]),
    st.lists(st.integers(-2, 2), min_size=4, max_size=4),
    st.integers(0, 7),
)
def test_powers_are_repeated_products(p, coefficients, e):
    R = ts.Ring(2, p)
    f = (
        sum(
            c * R.monomial(u) for c, u in zip(coefficients, [(), (1,), (1, 2), (2, 2)], strict=True)
        )
        / 3
    )
    assert f**e == prod([f] * e)
    assert p or (f**e).to_sympy() == sympy.expand(f.to_sympy() ** e)


def test_constants_are_numbers():
    assert {x1 - x1, x1 / x1, x1 / (2 * x1)} == {0, 1, Fraction(1, 2)}
    assert 1 in ts.t_veronese_set(S, 0, 1)
    assert 2 not in ts.t_veronese_set(S, 0, 1)


def test_a_newcomers_guesses_work():
    assert ts.Ideal(S, [x1 * x3, x1 * x4, "x2x4"]) == ts.Ideal(S, "x1x3, x1x4, x2x4") == I
    assert ts.MonomialSet(S, [x2, x1]) == [x2, x1]
    assert (S.ideal(x1, x2) > I, I < I, S.ideal() < I) == (True, False, True)
    u, v = x1**2 * x2, x1 * x2**3 * x4
    assert (u.divides(v), u.divides(u * v), u.divides(1)) == (False, True, False)
    assert (u.lcm(v), u.gcd(v)) == (x1**2 * x2**3 * x4, x1 * x2)
    assert [f.degree for f in (u + x3, 2 * x1 / x1, u - u)] == [3, 0, -inf]
    assert ("x1x3" in I.generators, "x1x2" in I.generators) == (True, False)
    assert S.monomial(3 * u) == u
    assert S / (x1 * x3, x1 * x4, x2 * x4) == S / I.generators == S / I
    assert S.polynomial(sympy.Rational(1, 2)) == Fraction(1, 2)
    assert ts.__version__ == version("tspread-m2")


@pytest.mark.parametrize(
    ("guess", "advice"),
    [
        (lambda: ts.betti(I), r"I\.betti\(\)"),
        (lambda: ts.regularity(I), r"I\.regularity"),
        (lambda: ts.depth(I), r"\(S / I\)\.depth"),
        (lambda: ts.tLexMon, "use t_lex_mon"),
        (lambda: S.gens(), r"S\.variables"),
        (lambda: I.depth(), r"\(S / I\)\.depth"),
        (lambda: (S / I).dim(), r"Q\.dimension"),
        (lambda: ts.Ideal([x1, x2]), r"S\.ideal"),
    ],
)
def test_other_guesses_name_the_call_to_use(guess, advice):
    with pytest.raises((AttributeError, TypeError, ts.InputError), match=advice):
        guess()


def test_the_order_is_lex():
    assert sorted([x2**5, x1, x1 * x4, S.monomial(), x1 * x3]) == [
        S.monomial(),
        x2**5,
        x1,
        x1 * x4,
        x1 * x3,
    ]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ts.Ring(0), "at least 1"),
        (lambda: ts.Ring(2.0), "an integer"),
        (lambda: ts.Ring("abc"), "list of names"),
        (lambda: ts.Ring(["a", "a"]), "different"),
        (lambda: ts.Ring(3, 6), "prime"),
        (lambda: ts.Ring(3, 1), "prime"),
        (lambda: ts.Ring(3, 2**40), "prime"),
        (lambda: S.monomial(0), "from 1 to 4"),
        (lambda: S.monomial(True), "an integer"),
        (lambda: S.monomial("x1 + x2"), "one monomial"),
        (lambda: I + 3, "an ideal"),
        (lambda: S.ideal(sympy.Symbol("x_1")), "from_sympy"),
        (lambda: S.ideal(1, 3), "0 or 1"),
        (lambda: S.ideal(ts.Ring(5).monomial(1)), "one ring"),
        (lambda: ts.t_lex_seg(x1, ts.Ring(5).monomial(2), 1), "one ring"),
        (lambda: ts.t_lex_mon(x1 * x2, 2), r"t-spread monomial for t = 2, got x_1\*x_2"),
        (lambda: ts.t_lex_mon("x_1", 2), "monomials"),
        (lambda: ts.t_next_mon(x1, 1.5), "integer for t"),
        (lambda: ts.t_next_mon(x1, {1, 2}), "list"),
        (lambda: ts.t_next_mon(x1, 1, fixed_max="no"), "True or False"),
        (lambda: ts.f_t_vector(S.ideal(x1 + x2), 1), "monomial ideal"),
        (lambda: ts.f_t_vector(x1, 1), "an ideal"),
        (lambda: ts.t_generic_initial_ideal(ts.Ring(2, 3).ideal(), 1), "characteristic 0"),
        (lambda: ts.t_lex_ideal(I), r"\(I, t\)"),
        (lambda: ts.initial_degree(S.ideal(x1 + x2**2)), "homogeneous"),
        (lambda: ts.minimal_betti_numbers(S.ideal(x1 + x2**2)), "homogeneous"),
        (lambda: ts.minimal_betti_numbers(S.ideal(x1 + x2), engine="python"), "monomial ideal"),
        (lambda: ts.minimal_betti_numbers(I, engine="fast"), "engine"),
        (lambda: ts.BettiTable({(0, 0): -1}), "at least 0"),
    ],
)
def test_bad_input_names_its_cause(call, message):
    with pytest.raises(ts.InputError, match=message):
        call()


@pytest.mark.parametrize(
    "name", ["", "1x", "x y", "x_", "x;run", 'x"', "x\n", "x_1]", "é", "<b>", "x_{1}", 3]
)
def test_variable_names_are_plain(name):
    with pytest.raises(ts.InputError, match="variable name"):
        ts.Ring([name])


def test_betti_table_accessors():
    table = ts.BettiTable({(2, 5): 1, (0, 2): 3, (1, 3): 2, (0, 4): 1, (5, 5): 0})
    assert list(table) == [(0, 2), (0, 4), (1, 3), (2, 5)]
    assert (table.totals, table.regularity, table.projective_dimension) == ((4, 2, 1), 4, 2)
    assert list(table.extremal.items()) == [((2, 5), 1), ((0, 4), 1)]
    assert (table[5, 5], (5, 5) in table, table.get((5, 5))) == (0, False, None)
    assert ts.BettiTable({(-2, -2): 1, (-1, -1): 2, (0, 0): 1}).totals == (1, 2, 1)
    empty = ts.minimal_betti_numbers(S.ideal(1))
    assert (dict(empty), empty.totals, empty.regularity, empty.extremal) == ({}, (), -inf, {})


def test_a_table_prints_as_in_m2(m2):
    table = ts.minimal_betti_numbers(ts.Ring(12).ideal("x1x2, x3x4x5, x6^9, x7, x8, x9"))
    assert str(table) == m2.call("toString", m2.call("net", table).text)


MONOMIALS = [u for d in range(7) for u in combinations_with_replacement((1, 2, 3), d)]
generators = st.lists(st.lists(st.integers(1, 3), max_size=3).map(sorted).map(tuple), max_size=4)


@given(generators, generators)
def test_arithmetic_by_definition(a, b):
    R = ts.Ring(3)
    A, B = R.ideal(map(R.monomial, a)), R.ideal(map(R.monomial, b))
    definitions = [
        (A + B, lambda w: brute.inside(w, a + b)),
        (A * B, lambda w: brute.inside(w, [u + v for u in a for v in b])),
        (A**2, lambda w: brute.inside(w, [u + v for u in a for v in a])),
        (A.intersection(B), lambda w: brute.inside(w, a) and brute.inside(w, b)),
        (A.colon(B), lambda w: all(brute.inside(w + v, a) for v in b)),
        (A.radical(), lambda w: brute.inside(w * 3, a)),
    ]
    for J, member in definitions:
        assert [u.indices for u in J.minimal_generators] == brute.minimal(
            list(filter(member, MONOMIALS))
        )


@settings(max_examples=40)
@given(st.lists(st.lists(st.integers(1, 4), min_size=1, max_size=4), min_size=1, max_size=5))
def test_duals_and_primes_against_m2(m2, a):
    J = S.ideal(map(S.monomial, a))
    m2.eval(f"R = QQ[x_1..x_4]; J = monomialIdeal {J}")
    assert J.alexander_dual() == m2.eval("dual J")
    assert set(J.minimal_primes()) == set(m2.eval("minimalPrimes J"))


@pytest.mark.parametrize("p", [0, 2, 7])
@pytest.mark.parametrize(
    "text",
    [
        "x1x3 - x2^2, x2x4 - x3^2, x1x4 - x2x3",
        "x1^2 + x2, x2",
        "x1^2 + x2x3 + 1, x1x2 - x4",
        "x1 + x2, x1 - x2",
        "x1 + 1, x1",
    ],
)
def test_polynomial_ideals_against_m2(m2, text, p):
    J = ts.Ring(4, p).ideal(text)
    for name in ("initialIdeal", "initialDegree"):
        assert ts.cross_check(name, J, m2=m2).agree
    for name in ("isTSpread", "fTVector"):
        assert ts.cross_check(name, J, 1, m2=m2).agree
    assert J.generators[0] * J.ring.monomial(4) in J


def test_a_monomial_from_its_exponents():
    R = ts.Ring(3)
    for exponents in itertools.product(range(3), repeat=3):
        assert R.monomial(exponents=exponents).exponents == exponents
    for wrong, message in ([1, 2], "3 exponents"), ([1, -1, 0], "at least 0"), ("120", "a list"):
        with pytest.raises(ts.InputError, match=message):
            R.monomial(exponents=wrong)
    with pytest.raises(ts.InputError, match="no factors"):
        R.monomial(1, exponents=[1, 0, 0])
    with pytest.raises(ts.LimitError):
        R.monomial(exponents=[10**20, 0, 0])
