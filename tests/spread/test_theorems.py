"""The facts that the fast algorithms rest on, and the counts that are known."""

from itertools import islice, product
from math import comb

import pytest

import tspread_m2 as ts
from tests import brute

RINGS = [(6, 1), (8, 2), (9, 3), (4, (0, 0)), (5, (1, 0, 2))]


@pytest.mark.parametrize(("n", "t", "count"), [(7, 2, 135), (9, 3, 210)])
def test_number_of_strongly_stable_ideals(n, t, count):
    assert len(set(ts.all_t_strongly_stable_ideals(ts.Ring(n), t))) == count


def test_all_ideals_is_lazy():
    first = list(islice(ts.all_t_strongly_stable_ideals(ts.Ring(200), 2, max_degree=20), 50))
    assert len(set(first)) == 50
    assert first[0] == ts.Ring(200).ideal()


@pytest.mark.parametrize(("n", "t"), RINGS, ids=str)
def test_shifted_expansion_is_the_exact_bound(n, t):
    S, best = ts.Ring(n), {}
    for I in ts.all_t_strongly_stable_ideals(S, t):
        f = [*ts.f_t_vector(I, t), 0]
        for d in range(len(f) - 1):
            best[d, f[d]] = max(best.get((d, f[d]), 0), f[d + 1])
    for (d, a), largest in best.items():
        assert (
            ts.solve_binomial_expansion(ts.t_macaulay_expansion(a, n, d, t, shift=True)) == largest
        )


@pytest.mark.parametrize(("n", "t"), RINGS, ids=str)
def test_basic_monomials_realise_every_configuration_that_occurs(n, t):
    S = ts.Ring(n)
    tables = map(ts.minimal_betti_numbers_ideal, ts.all_t_strongly_stable_ideals(S, t))
    for configuration in {tuple(table.extremal.items()) for table in tables}:
        corners = [(i, j - i) for (i, j), _ in configuration]
        basic = ts.t_extremal_betti_monomials(S, corners, [a for _, a in configuration], t)
        I = ts.t_strongly_stable_ideal(S.ideal(basic), t)
        assert ts.t_strongly_stable_ideal(S.ideal(list(basic)), t) == I
        assert ts.minimal_betti_numbers_ideal(I).extremal == dict(configuration)
        assert ts.t_degree_sequence(I, t) == [k for k, _ in corners]


def test_a_refusal_names_the_corner_and_its_largest_value():
    with pytest.raises(ts.InputError, match=r"at most 1 at the corner \(1, 4\), got 2"):
        ts.t_extremal_betti_monomials(ts.Ring(9), [(4, 3), (1, 4)], [3, 2], 2)


@pytest.mark.parametrize(("n", "t"), RINGS, ids=str)
def test_counting_terms(n, t):
    for d in range(5):
        for position, w in enumerate(brute.degree(n, d, t), 1):
            u, borel = ts.Ring(n).monomial(w), brute.closure([w], t)
            assert sum(comb(*term) for term in ts.t_lex_count_terms(u, t)) == position
            terms = ts.t_strongly_stable_count_terms(u, t)
            prefixes = sorted({v[:-1] for v in borel})
            assert terms == [(sum(v[:-1] == p for v in borel), 1) for p in prefixes]


def test_operator_c_follows_its_recursion():
    def C(*a):
        return a[0] if len(a) == 1 else sum(C(*(x - r for x in a[:-1])) for r in range(a[-1]))

    for q in range(1, 5):
        for a in product(range(1, 6), repeat=q):
            if list(a) == sorted(a, reverse=True):
                assert ts.operator_c(*a) == C(*a)
    with pytest.raises(ts.InputError, match="falling"):
        ts.operator_c(2, 4)


@pytest.mark.parametrize(("n", "t"), [(9, 1), (12, 2), (13, 3), (4, 0)])
def test_stable_sets_are_counted_without_closure(n, t):
    for d in range(6):
        for w in brute.degree(n, d, t):
            expected = brute.closure([w], t, only_last=True)
            assert ts.count_t_stable_mon(ts.Ring(n).monomial(w), t) == len(expected)


def test_the_formula_is_not_applied_to_a_merely_stable_ideal():
    I = ts.Ring(6).ideal("x1x3x5, x1x4x6")
    assert ts.is_t_stable_ideal(I, 2)
    assert ts.minimal_betti_numbers_ideal(I) == {(0, 3): 2, (1, 5): 1}


def test_iterated_shadows_can_miss_a_multiple():
    S, t = ts.Ring(4), (0, 2, 0)
    u, w = S.monomial(3, 3), S.monomial(1, 1, 3, 3)
    assert w not in ts.t_shadow(ts.t_shadow(u, t), t)
    assert ts.f_t_vector(S.ideal(u), t)[4] == len(brute.degree(4, 4, t)) - 1


@pytest.mark.parametrize(("n", "t"), [(4, 1), (6, 2), (4, (1, 0))], ids=str)
def test_generic_initial_ideal_against_gin(m2, n, t):
    S = ts.Ring(n)
    m2.eval('needsPackage "GenericInitialIdeal"')
    m2.eval(f"R = QQ[x_1..x_{n}]")
    for I in list(ts.all_t_strongly_stable_ideals(S, t))[1::4]:
        assert m2.eval(f"gin {I}") == ts.t_generic_initial_ideal(I, t)


def test_stretching_keeps_the_betti_table_and_can_be_undone():
    S, R = ts.Ring(4), ts.Ring(12)
    for I in ts.all_t_strongly_stable_ideals(S, 0, max_degree=3):
        J = ts.t_stretch(I, 0, (3, 1), R)
        assert ts.is_t_strongly_stable_ideal(R.ideal(list(J.generators)), (3, 1))
        assert ts.minimal_betti_numbers(J) == ts.minimal_betti_numbers(I)
        assert ts.t_stretch(J, (3, 1), 0, S) == I


@pytest.mark.parametrize(
    "function", [ts.f_t_vector, lambda I, t: ts.all_t_strongly_stable_ideals(I.ring, t)]
)
def test_an_infinite_answer_suggests_a_tuple_of_zeros(function):
    with pytest.raises(ts.InputError, match="tuple of zeros"):
        function(ts.Ring(3).ideal("x_1"), 0)
