"""Closures, matchings and the properties of complexes, on more ideals than a sweep has."""

from itertools import combinations, islice
from math import comb
from random import Random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tspread_m2 as ts
from tests import brute, structure
from tests.oracle import plain
from tspread_m2 import catalogue
from tspread_m2.macaulay2.locate import wheel_executable
from tspread_m2.monomial import (
    arithmetic,
    decomposition,
    exchange,
    matchings,
    normality,
    splitting,
)
from tspread_m2.monomial.integral_closure import integral_closure

OPERATIONS = [
    *"integral_closure is_prime is_primary truncation is_normal is_unmixed squarefree_power".split(),
    *"is_polymatroidal is_vertex_splittable matching_number induced_matching_number".split(),
    *"is_vertex_decomposable is_shellable resolution hilbert_polynomial h_vector".split(),
    *"standard_monomials standard_pairs path_ideal weightedEdgeIdeal".split(),
    "dual with exponents",
    "symbolicPower UseMinimalPrimes",
]
PENTAGON = ts.edge_ideal(nx.cycle_graph(5))


def generators(I):
    return tuple(plain(I.minimal_generators))


def ideals(n, degree, most, *, squarefree=False):
    S = ts.Ring(n)
    monomials = st.lists(st.integers(1, n), min_size=1, max_size=degree, unique=squarefree)
    return st.lists(monomials.map(S.monomial), min_size=2, max_size=most).map(S.ideal)


def check_matchings(I):
    G = generators(I)
    largest = max(map(len, structure.matchings(G)))
    assert I.matching_number() == largest, I
    assert I.induced_matching_number() == structure.induced_matching_number(G), I
    for k in range(2, largest + 2):
        assert list(generators(I.squarefree_power(k))) == structure.squarefree_power(G, k), (I, k)


def check_complex(I):
    facets = list(map(set, I.facets()))
    assert I.is_vertex_decomposable() == structure.is_vertex_decomposable(facets), I
    assert I.is_shellable() == structure.is_shellable(facets), I


def check_exchange_and_splitting(I):
    assert I.is_polymatroidal() == structure.is_polymatroidal(generators(I)), I
    assert I.is_vertex_splittable() == structure.is_vertex_splittable(generators(I)), I


def test_every_graph_on_six_vertices():
    for I in map(ts.edge_ideal, nx.graph_atlas_g()[1:209]):
        check_matchings(I)
        check_complex(I)
        check_exchange_and_splitting(I)


@settings(max_examples=200)
@given(ideals(8, 4, 8))
def test_random_matchings(I):
    check_matchings(I)


@settings(max_examples=200)
@given(ideals(6, 4, 7, squarefree=True))
def test_random_complexes(I):
    check_complex(I)
    check_exchange_and_splitting(I.alexander_dual())


def test_every_ideal_of_cubics_in_three_variables():
    S, cubics = ts.Ring(3), brute.degree(3, 3, 0)
    for size in range(len(cubics) + 1):
        for G in combinations(cubics, size):
            check_exchange_and_splitting(S.ideal(map(S.monomial, G)))


def test_a_shellable_complex_that_is_not_vertex_decomposable(m2):
    facets = "125 126 134 135 136 236 245 246 345 456".split()
    I = ts.stanley_reisner_ideal([tuple(map(int, F)) for F in facets])
    check_complex(I)
    for name, expected in ("is_shellable", True), ("is_vertex_decomposable", False):
        result = ts.cross_check(name, I, m2=m2)
        assert (result.python, result.m2) == (expected, expected)


def test_large_graphs_take_the_blossom_algorithm_to_the_same_answer(monkeypatch):
    samples = [generators(ts.edge_ideal(nx.gnm_random_graph(18, 20, seed))) for seed in range(20)]
    samples.append((*samples[0], (19, 19), (20,)))
    by_blossoms = list(map(matchings.matching_number, samples))
    monkeypatch.setattr(matchings, "_SMALL_GRAPH", 100)
    assert list(map(matchings.matching_number, samples)) == by_blossoms


def test_long_cycles():
    order = Random(0).sample(range(90), 90)
    C = ts.edge_ideal(nx.cycle_graph(90), vertices=order)
    assert (C.matching_number(), C.induced_matching_number(), C.is_normal()) == (45, 30, True)
    assert ts.edge_ideal(nx.cycle_graph(40)).squarefree_power(20).generators.cardinality == 1


def test_the_odd_cycle_condition_against_every_pair_of_vertex_sets():
    def has_cycles_apart(G):
        odd = (A for size in (3, 5) for A in combinations(G, size))
        return any(
            not nx.is_bipartite(G.subgraph(A))
            and not nx.is_bipartite(G.subgraph(set(G) - {w for v in A for w in G[v]} - set(A)))
            for A in odd
        )

    random, samples = Random(0), []
    for _ in range(100):
        G = nx.gnm_random_graph(11, random.randint(0, 6), random.randrange(1000))
        order = random.sample(range(11), 11)
        nx.add_cycle(G, order[: random.randint(3, 5)])
        nx.add_cycle(G, order[-random.randint(3, 5) :])
        samples.append(G)
    expected = [not has_cycles_apart(G) for G in samples]
    assert [ts.edge_ideal(G).is_normal() for G in samples] == expected
    assert 10 < expected.count(False) < 90


@settings(max_examples=60)
@given(ideals(4, 3, 5))
def test_normality_against_the_definition(I):
    assert I.is_normal() == structure.is_normal(generators(I))


def test_normaliz_agrees():
    """Its program comes only with the wheel. The Rees algebra's new generators decide normality."""
    random, S, verdicts = Random(1), ts.Ring(6), []
    samples = [ts.edge_ideal(nx.barbell_graph(3, 1)), PENTAGON]
    for _ in range(12):
        words = (random.sample(range(1, 7), 3) for _ in range(7))
        samples.append(S.ideal(map(S.monomial, words)))
        words = (random.choices(range(1, 5), k=random.randint(2, 6)) for _ in range(5))
        samples.append(S.ideal(map(S.monomial, words)))
    with ts.Macaulay2(executable=wheel_executable()) as m2:
        m2.needs("Normaliz")
        rees = m2.eval(
            'I -> entries (normaliz(matrix flatten apply(I_*, exponents), "rees_algebra"))#"gen"'
        )
        for I in samples:
            basis = [(I.ring.monomial(exponents=row[:-1]), row[-1]) for row in rees(I**1)]
            assert I.integral_closure() == I.ring.ideal(u for u, k in basis if k == 1)
            verdicts.append(all(u in I**k for u, k in basis))
            assert I.is_normal() == verdicts[-1], I
    assert set(verdicts) == {True, False}


@pytest.mark.parametrize("characteristic", [0, 2])
def test_macaulay2_agrees_on_seeded_ideals(m2, characteristic):
    random, S = Random(characteristic), ts.Ring(5, characteristic)
    for _ in range(4):
        words = (random.choices(range(1, 6), k=random.randint(2, 4)) for _ in range(5))
        I = S.ideal(map(S.monomial, words))
        edges = [list(pair) for pair in random.sample(list(combinations(S.variables, 2)), 6)]
        values = {"k": 2, "d": 4, "a": [4, 5, 4, 4, 6], "G": edges, "S": S}
        values["W"] = [[*edge, random.randint(1, 3)] for edge in edges]
        for name in OPERATIONS:
            entry = catalogue.BY_NAME[name]
            values["I"] = I.radical() if entry.domain == "squarefree" else I
            result = ts.cross_check(name, *map(values.get, entry.forms[0].split()), m2=m2)
            assert result.verdict == "agree", result


def test_macaulay2s_own_integral_closure_agrees(m2):
    for text in "x1^3, x2^3", "x1^2x2, x3^2":
        I = ts.Ring(3).ideal(text)
        assert m2.call("integralClosure", I) == I.integral_closure() != I


@pytest.mark.parametrize(
    ("n", "t"),
    [(5, 1), (7, 2), (9, 3), (3, (0, 0)), (5, (1, 0)), (5, (0, 1)), (6, (2, 0))],
    ids=str,
)
def test_the_formulas_against_the_general_algorithms(n, t):
    S = ts.Ring(n)
    every = list(islice(ts.all_t_strongly_stable_ideals(S, t), 1, None))
    principal = [I for I in every if len(ts.t_borel_generators(I, t)) == 1]
    squares = [I**2 for I in principal[:: len(principal) // 4]]
    for I in *every[:: 1 + len(every) // 100], *principal, *squares:
        G = generators(I)
        assert I.is_primary() == decomposition.is_primary(G), I
        assert I.is_polymatroidal() == exchange.is_polymatroidal(G), I
        assert I.is_vertex_splittable() == splitting.is_vertex_splittable(G), I
        assert I.matching_number() == matchings.matching_number(G), I
        assert I.induced_matching_number() == matchings.induced_matching_number(G), I
        assert generators(I.truncation(3)) == arithmetic.truncation(G, n, 3), I
        for k in 2, 3:
            assert generators(I.squarefree_power(k)) == matchings.squarefree_power(G, k), I
        if I.radical() == I:
            check_complex(I)
    for I in principal[:: 1 + len(principal) // 8]:
        assert generators((I**2).integral_closure()) == integral_closure(generators(I**2)), I
        assert I.is_normal() == normality.is_normal(generators(I)), I


def test_a_huge_ideal_is_not_listed():
    S = ts.Ring(200)
    V, m = ts.t_veronese_ideal(S, 20, 2), S.ideal(S.variables)
    assert (V.is_prime(), V.is_primary(), V.is_unmixed(), V.is_polymatroidal()) == (
        False,
        False,
        True,
        False,
    )
    assert V.is_normal() and V.is_shellable() and V.is_vertex_decomposable()
    assert V.is_vertex_splittable() and V.integral_closure() == V == V.truncation(20)
    assert (V.matching_number(), V.induced_matching_number()) == (10, 1)
    assert V.squarefree_power(3) == ts.t_veronese_ideal(S, 60, 1)
    assert V.squarefree_power(11) == S.ideal() and V.symbolic_power(1, primes="minimal") == V
    assert V.alexander_dual([1] * 200) == V.alexander_dual()
    assert sum((S / V).h_vector()) == (S / V).multiplicity()
    assert (S / V).hilbert_polynomial().subs("t", 500) == (S / V).hilbert_function(500)
    assert m.squarefree_power(100).generators.cardinality == comb(200, 100)
    P = m.truncation(30)
    assert P == m**30 == P.integral_closure() and P.is_primary() and P.is_polymatroidal()
    assert (P.matching_number(), (S / P).standard_monomials(30)) == (200, [])


@pytest.mark.parametrize("characteristic", [0, 2, 32003])
def test_the_zero_and_unit_ideals_in_both_engines(m2, characteristic):
    S = ts.Ring(3, characteristic)
    zero, unit = S.ideal(), S.ideal(1)
    for query, expected in {
        ("integral_closure",): [zero, unit],
        ("is_prime",): [True, False],
        ("is_primary",): [True, False],
        ("is_unmixed",): [True, True],
        ("is_normal",): [True, True],
        ("is_polymatroidal",): [True, True],
        ("is_vertex_splittable",): [True, True],
        ("is_vertex_decomposable",): [True, True],
        ("is_shellable",): [True, True],
        ("matching_number",): [0, 1],
        ("induced_matching_number",): [0, 1],
        ("squarefree_power", 0): [unit, unit],
        ("squarefree_power", 1): [zero, unit],
        ("squarefree_power", 2): [zero, zero],
        ("truncation", 1): [zero, S.ideal(S.variables)],
        ("alexander_dual", (2, 0, 1)): [unit, zero],
        ("h_vector",): [(1,), ()],
        ("standard_monomials", 0): [[S.monomial()], []],
        ("standard_pairs",): [[(S.monomial(), S.variables)], []],
    }.items():
        results = [ts.cross_check(query[0], I, *query[1:], m2=m2) for I in (zero, unit)]
        assert all(results) and [result.python for result in results] == expected, results


def test_the_pentagon():
    S, I = PENTAGON.ring, PENTAGON
    assert I.is_normal() and I.is_unmixed() and I.is_shellable() and not I.is_polymatroidal()
    assert [u.degree for u in I.squarefree_power(2).generators] == [4] * 5
    assert I.alexander_dual(S.monomial(exponents=[2] * 5)) == I.alexander_dual([2] * 5)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda I: I.is_shellable(), "a squarefree ideal"),
        (lambda I: I.is_vertex_decomposable(), "a squarefree ideal"),
        (lambda I: I.squarefree_power(-1), "at least 0"),
        (lambda I: I.truncation(1.5), "an integer"),
        (lambda I: I.alexander_dual([2, 1]), "3 exponents"),
        (lambda I: (I + I.ring.ideal("x2 + x3")).is_prime(), "a monomial ideal"),
        (lambda I: I.truncation(10**9), "a degree of at most"),
        (lambda I: (I.ring / I).standard_monomials(10**9), "a degree of at most"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(ts.InputError, match=message):
        call(ts.Ring(3).ideal("x1^2, x1x2"))
