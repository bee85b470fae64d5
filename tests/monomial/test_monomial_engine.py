"""The engine for arbitrary monomial ideals, against the definition, formulas and Macaulay2."""

import random
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import combinations, combinations_with_replacement, pairwise, product
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tspread_m2 as ts
from tests.brute import divides
from tests.monomial import koszul
from tests.monomial.drawn import characteristics, ideals
from tests.monomial.koszul import PROJECTIVE_PLANE, by_total_degree
from tests.monomial.samples import (
    complements,
    cycle_table,
    minimal,
    moore_space,
    power,
    sample,
)
from tspread_m2.monomial.betti import (
    chains,
    costs,
    graded_betti,
    homology,
    multigraded_betti,
    tree,
    work,
)
from tspread_m2.monomial.betti.kernel import compiled
from tspread_m2.monomial.betti.kernel import tree as compiled_tree
from tspread_m2.monomial.betti.masks import support
from tspread_m2.monomial.betti.polarisation import Polarisation

pytestmark = pytest.mark.usefixtures("kernel")


def at_most(cells):
    return [
        (costs, "SMALL_GENERATORS", -1),
        *((module, "MAX_CELLS", cells) for module in (tree, compiled_tree)),
    ]


# Settings that send small ideals down the roads that otherwise only large ones take.
STRATEGIES = {
    "usual": [],
    "in parts": [*at_most(12), (compiled, "PIECE_CELLS", 3)],
    "one multidegree at a time": [*at_most(0), (compiled, "FEW_VERTICES", 0)],
    "linear algebra": [*at_most(0), (homology, "VARIABLES_TRIED", 0)],
    "forgetful": [
        (work, "MEMO_WORDS", 0),
        (work, "MEMO_ENTRIES", 1),
        (compiled, "FEW_VERTICES", 2),
    ],
}


@pytest.fixture(params=STRATEGIES)
def strategy(request, monkeypatch):
    for setting in STRATEGIES[request.param]:
        monkeypatch.setattr(*setting)


def antichains(monomials):
    found = [[]]
    for u in monomials:
        related = {v for v in monomials if divides(u, v) or divides(v, u)}
        found += [[*chosen, u] for chosen in found if related.isdisjoint(chosen)]
    return found


def box(*bounds):
    """All monomials with exponents up to the bounds."""
    return [
        tuple(x for x, e in enumerate(exponents, 1) for _ in range(e))
        for exponents in product(*(range(bound + 1) for bound in bounds))
    ]


by_definition = cache(koszul.multigraded)


def check(generators, characteristic):
    expected = by_definition(tuple(generators), characteristic)
    assert multigraded_betti(generators, characteristic) == expected, generators
    assert graded_betti(generators, characteristic) == by_total_degree(expected), generators


def test_the_definition_on_known_tables():
    assert koszul.graded([(1,), (2,), (3,)], 0) == {(0, 1): 3, (1, 2): 3, (2, 3): 1}
    assert koszul.graded([(1, 2), (2, 3), (3, 4), (4, 5), (1, 5)], 2) == {
        (0, 2): 5,
        (1, 3): 5,
        (2, 5): 1,
    }


def test_zero_and_unit_ideals():
    assert graded_betti([], 0) == multigraded_betti([], 0) == {}
    assert graded_betti([()], 0) == {(0, 0): 1}
    assert multigraded_betti([()], 0) == {(0, ()): 1}


@pytest.mark.parametrize(
    ("bounds", "count"), [((1, 1, 1, 1), 168), ((4, 4), 252), ((2, 2, 2), 980), ((2, 1, 1, 1), 887)]
)
def test_every_ideal_in_a_box(bounds, count):
    every = antichains(box(*bounds))
    assert len(every) == count
    for generators in every:
        check(generators, 0)


@pytest.mark.parametrize("d", [2, 3])
def test_every_uniform_hypergraph_on_five_vertices(d):
    edges = list(combinations(range(1, 6), d))
    for count in range(len(edges) + 1):
        for generators in combinations(edges, count):
            check(generators, 2)


@given(ideals, characteristics)
def test_against_the_definition(generators, characteristic):
    check(generators, characteristic)


def test_every_strategy_against_the_definition(strategy):
    for seed in range(6):
        check(sample(7, 2, 9, seed), 0)
        check(sample(7, 3, 12, seed), 3)
        check(sample(4, 4, 9, seed, combinations_with_replacement), 2)


@pytest.mark.parametrize(
    "generators",
    [
        sample(10, 2, 17),
        sample(10, 3, 25),
        sample(9, 4, 40),
        power(sample(6, 2, 7), 2),
        sample(5, 5, 25, choose=combinations_with_replacement),
    ],
)
def test_strategies_agree_on_larger_ideals(generators, monkeypatch):
    expected = multigraded_betti(generators, 0)
    for changes in STRATEGIES.values():
        with monkeypatch.context() as patch:
            for setting in changes:
                patch.setattr(*setting)
            assert multigraded_betti(generators, 0) == expected
            assert graded_betti(generators, 0) == by_total_degree(expected)


@given(ideals, characteristics, st.randoms(use_true_random=False))
def test_shuffling_and_renaming(generators, characteristic, rng):
    names = rng.sample(range(1, 100_001), 8)

    def renamed(u):
        return tuple(sorted(names[x] for x in u))

    others = [renamed(u) for u in rng.sample(generators, len(generators))]
    assert graded_betti(others, characteristic) == graded_betti(generators, characteristic)
    assert multigraded_betti(others, characteristic) == {
        (i, renamed(b)): value
        for (i, b), value in multigraded_betti(generators, characteristic).items()
    }


@pytest.mark.parametrize("characteristic", [0, 2, 3, 2**61 - 1])
def test_projective_plane(characteristic, strategy):
    nonfaces = [u for u in combinations(range(1, 7), 3) if u not in PROJECTIVE_PLANE]
    expected = {(0, 3): 10, (1, 4): 15, (2, 5): 6}
    if characteristic == 2:
        expected |= {(2, 6): 1, (3, 6): 1}
    assert graded_betti(nonfaces, characteristic) == expected
    check(nonfaces, characteristic)


@pytest.mark.parametrize("characteristic", [0, 2])
def test_torsion_inside_a_larger_ideal(characteristic, strategy):
    squared = [tuple(sorted(u + u[:1])) if 1 in u else u for u in PROJECTIVE_PLANE]
    check([*squared, (1, 2, 7), (3, 7, 7)], characteristic)


@pytest.mark.parametrize(("q", "characteristic"), list(product([3, 4, 15], [0, 2, 3, 5])))
def test_moore_spaces(q, characteristic):
    generators = complements(moore_space(q))
    n = 3 * q + 4
    top = {i: value for (i, j), value in graded_betti(generators, characteristic).items() if j == n}
    assert top == ({2: 1, 3: 1} if characteristic and q % characteristic == 0 else {})


@given(ideals, characteristics)
def test_linear_algebra_alone(generators, characteristic):
    state = work.Work(characteristic, None)
    polarisation = Polarisation(generators, state)
    lcm = polarisation.monomial(support(polarisation.ideal))
    expected = koszul.multigraded(generators, characteristic)
    assert chains.top_betti(polarisation.ideal, state) == {
        i + 1: value for (i, b), value in expected.items() if b == lcm
    }


@given(st.lists(st.lists(st.integers(-6, 6), min_size=4, max_size=4), max_size=5), characteristics)
def test_elimination_with_pivots_that_are_not_units(rows, p):
    rows += [[2 * a - 3 * b for a, b in zip(r, s, strict=True)] for r, s in pairwise(rows)]
    pivots = {}
    for row in reversed(rows):
        vector = {k: a for k, a in enumerate(row) if (a % p if p else a)}
        chains._insert(vector, pivots, work.Work(p, None))
    assert len(pivots) == koszul.rank(rows, p)


def test_a_memo_forgets_all_but_what_is_recent(monkeypatch):
    monkeypatch.setattr(work, "MEMO_WORDS", 100)
    memo = work.Memo(lambda key, value: 10)
    for key in range(1000):
        memo.put(key, str(key))
        assert memo.get(0) == "0"
    assert memo.get(999) == "999"
    assert all(memo.get(key) is None for key in range(1, 970))


@pytest.mark.parametrize("kernel", ["python"], indirect=True)
def test_eviction_costs_work_and_changes_nothing_else(monkeypatch):
    monkeypatch.setattr(work, "TICK_EVERY", 1)
    generators = sample(12, 3, 25)
    roomy, cramped = [], []
    expected = graded_betti(generators, 0, roomy.append)
    monkeypatch.setattr(work, "MEMO_WORDS", 1000)
    assert graded_betti(generators, 0, cramped.append) == expected
    assert len(cramped) > len(roomy)


@pytest.mark.parametrize("function", [graded_betti, multigraded_betti])
def test_an_endless_computation_ticks_and_can_be_interrupted(function):
    amounts = []

    def tick(amount):
        amounts.append(amount)
        if len(amounts) == 5:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        function(sample(50, 3, 200), 0, tick)
    assert 0 <= sum(amounts) < 1


def test_threads_with_different_fields():
    generators = complements(moore_space(6))
    fields = [0, 2, 3, 5] * 2
    with ThreadPoolExecutor(4) as pool:
        tables = list(pool.map(lambda p: graded_betti(generators, p), fields))
    assert tables == [graded_betti(generators, p) for p in fields]


@pytest.fixture
def shallow_stack():
    """Leave so little room that any recursion over the input overflows."""
    frame, depth = sys._getframe(), 0
    while frame:
        frame, depth = frame.f_back, depth + 1
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(depth + 50)
    yield
    sys.setrecursionlimit(limit)


@pytest.mark.usefixtures("shallow_stack")
class TestLargeIdeals:
    def test_variables(self):
        table = graded_betti([(x,) for x in range(1, 2001)], 0)
        assert table == {(i, i + 1): comb(2000, i + 1) for i in range(2000)}

    def test_star(self):
        table = graded_betti([(1, x) for x in range(2, 2002)], 0)
        assert table == {(i, i + 2): comb(2000, i + 1) for i in range(2000)}

    def test_disjoint_edges(self):
        table = graded_betti([(x, x + 1) for x in range(1, 2000, 2)], 0)
        assert table == {(i, 2 * i + 2): comb(1000, i + 1) for i in range(1000)}

    def test_complete_graph(self):
        table = graded_betti(list(combinations(range(1, 61), 2)), 0)
        assert table == {(i, i + 2): (i + 1) * comb(60, i + 2) for i in range(59)}

    def test_power_of_the_maximal_ideal(self):
        generators = [(1,) * k + (2,) * (1100 - k) for k in range(1101)]
        assert graded_betti(generators, 0) == {(0, 1100): 1101, (1, 1101): 1100}

    def test_path(self):
        # An induced subgraph of the cycle on n + 1 vertices that has j of them misses a given
        # vertex in a share (n + 1 - j) / (n + 1) of its rotations.
        expected = {(i, j): value * (61 - j) // 61 for (i, j), value in cycle_table(61).items()}
        assert graded_betti(list(pairwise(range(1, 61))), 0) == expected

    def test_cycle(self):
        table = graded_betti([*pairwise(range(1, 46)), (1, 45)], 0)
        assert table == cycle_table(45) | {(29, 45): 2}

    def test_tree_has_the_hilbert_series_of_its_independent_sets(self):
        rng = random.Random(0)
        edges = [(rng.randint(1, x - 1), x) for x in range(2, 81)]
        # At the point z, a vertex weighs z inside an independent set and 1 - z outside it.
        z = 1000
        inside, outside = dict.fromkeys(range(1, 81), z), dict.fromkeys(range(1, 81), 1 - z)
        for parent, child in reversed(edges):
            inside[parent] *= outside[child]
            outside[parent] *= inside[child] + outside[child]
        table = graded_betti(edges, 0)
        numerator = 1 - sum((-1) ** i * value * z**j for (i, j), value in table.items())
        assert numerator == inside[1] + outside[1]

    def test_large_positions_and_degrees(self):
        x, y = (7,), (100_000,)
        assert multigraded_betti([x * 10_000, x * 3 + y * 5, y * 9_999], 0) == {
            (0, x * 10_000): 1,
            (0, x * 3 + y * 5): 1,
            (0, y * 9_999): 1,
            (1, x * 10_000 + y * 5): 1,
            (1, x * 3 + y * 9_999): 1,
        }
        assert graded_betti([tuple(range(1, 10_001)), tuple(range(2, 10_002))], 0) == {
            (0, 10_000): 2,
            (1, 10_001): 1,
        }


MID_SIZE = {
    "graph": (sample(13, 2, 26), 0),
    "cubics": (sample(13, 3, 30), 32003),
    "dense cubics": (sample(10, 3, 60), 2),
    "quartics": (sample(11, 4, 50), 3),
    "mixed degrees": (minimal(sample(12, 2, 6) + sample(12, 3, 15) + sample(12, 5, 40)), 0),
    "power": (power(sample(7, 3, 8), 3), 0),
    "high exponents": (sample(5, 20, 40, choose=combinations_with_replacement), 5),
    "random 2-complex": (complements(sample(18, 3, 140)), 0),
    "3-torsion": (complements(moore_space(3)), 3),
}


@pytest.mark.parametrize("name", MID_SIZE)
def test_against_macaulay2(name, m2):
    generators, characteristic = MID_SIZE[name]
    S = ts.Ring(max(map(max, generators)), characteristic=characteristic)
    I = S.ideal([S.monomial(*u) for u in generators])
    expected = dict(ts.minimal_betti_numbers_ideal(I, engine="m2", m2=m2))
    assert graded_betti(generators, characteristic) == expected
    assert by_total_degree(multigraded_betti(generators, characteristic)) == expected
