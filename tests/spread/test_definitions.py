"""Python and the bundled package, each against the brute-force definitions."""

from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tspread_m2 as ts
from tests import brute
from tests.oracle import check, in_python
from tspread_m2.catalogue import FUNCTIONS
from tspread_m2.combinatorics.gaps import Gaps
from tspread_m2.crosscheck.cases import Inputs

ON_IDEALS = [entry.m2 for entry in FUNCTIONS if "I t" in entry.forms]
INVARIANTS = [entry.m2 for entry in FUNCTIONS if entry.forms == ("I",)]


def check_everything(ask, n, t):
    inputs = Inputs(ts.Ring(n), Gaps(t), None, 0)
    for entry in FUNCTIONS:
        cases = list(inputs.cases(entry))
        assert cases
        for case in cases:
            check(ask, n, case.name, *case.arguments, **case.options)


@pytest.mark.parametrize(
    ("n", "t"),
    [
        (1, 1),
        (4, 1),
        (5, 1),
        (7, 2),
        (7, 3),
        (7, 4),
        (2, 3),
        (2, 0),
        (3, ()),
        (4, (1, 0)),
        (4, (0, 2, 0)),
        (5, (2, 1)),
    ],
    ids=str,
)
def test_python_on_every_input(n, t):
    check_everything(in_python, n, t)


@pytest.mark.parametrize(("n", "t"), [(3, 1), (5, 2), (5, 3), (6, 4), (2, 0), (3, (0, 1))], ids=str)
def test_bundled_package_on_every_input(m2, n, t):
    check_everything(m2.call, n, t)


@pytest.mark.parametrize(("n", "t"), [(4, 1), (5, 2), (6, 3), (3, (0, 1)), (4, (0, 2, 0))], ids=str)
def test_python_on_every_ideal_with_few_generators(n, t):
    S = ts.Ring(n)
    monomials = [S.monomial(u) for d in range(5) for u in brute.degree(n, d, t)]
    for size in range(4):
        for generators in combinations(monomials, size):
            if len(S.ideal(generators).minimal_generators) == size:
                for name in ON_IDEALS:
                    check(in_python, n, name, S.ideal(generators), t)


@st.composite
def rings_and_monomials(draw, most):
    t = draw(st.integers(1, 4) | st.lists(st.integers(0, 3), min_size=2, max_size=4).map(tuple))
    n = draw(st.integers(3, 9 if isinstance(t, int) else 6))
    choices = [degree for d in range(1, 6) if (degree := brute.degree(n, d, t))]
    monomial = st.sampled_from(choices).flatmap(st.sampled_from).map(ts.Ring(n).monomial)
    return ts.Ring(n), t, draw(st.lists(monomial, min_size=1, max_size=most))


def check_random_ideal(ask, drawn):
    S, t, monomials = drawn
    for I in (S.ideal(monomials), ts.t_strongly_stable_ideal(S.ideal(monomials), t)):
        for name in ON_IDEALS:
            if name != "tExtremalBettiCorners" or S.n < 7:  # brute-force homology is slow
                check(ask, S.n, name, I, t)
    for name in ("tStableMon", "tStronglyStableMon", "tLexMon", "tShadow", "tNextMon"):
        check(ask, S.n, name, monomials[0], t)


@settings(max_examples=120)
@given(rings_and_monomials(most=6))
def test_python_on_random_ideals(drawn):
    check_random_ideal(in_python, drawn)


@settings(max_examples=30)
@given(rings_and_monomials(most=6))
def test_bundled_package_on_random_ideals(m2, drawn):
    check_random_ideal(m2.call, drawn)


@given(st.lists(st.lists(st.integers(1, 6), min_size=1, max_size=3), max_size=8))
def test_invariants_of_any_monomial_ideal(generators):
    S = ts.Ring(6)
    for name in INVARIANTS:
        check(in_python, 6, name, S.ideal(map(S.monomial, generators)))


@settings(max_examples=40)
@given(st.lists(st.lists(st.integers(1, 3), min_size=1, max_size=3), max_size=4))
def test_ordinary_ideals_with_t_zero(m2, generators):
    S = ts.Ring(3)
    for name in ON_IDEALS:
        for ask in (in_python, m2.call):
            check(ask, 3, name, S.ideal(map(S.monomial, generators)), 0)


def test_the_oracle_can_fail():
    with pytest.raises(AssertionError):
        check(lambda *query: in_python(*query) + 1, 5, "countTLexMon", ts.Ring(5).monomial(2), 1)
