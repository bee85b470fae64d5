"""The scan: on large narrow ideals against formulas, and on duals against the definition."""

import random
from collections import Counter
from itertools import combinations, pairwise, product
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tspread_m2 as ts
from tests.monomial import koszul
from tests.monomial.drawn import characteristics
from tests.monomial.forcing import by_the_tree, force
from tests.monomial.graph_samples import NARROW, cubic_graph, grid
from tests.monomial.koszul import PROJECTIVE_PLANE
from tests.monomial.samples import (
    complements,
    covers,
    cycle,
    cycle_table,
    minimal,
    moore_space,
    random_spread,
    renumbered,
    sample,
)
from tspread_m2 import limits
from tspread_m2.monomial import hilbert
from tspread_m2.monomial.betti import choice, dual_betti, graded_betti
from tspread_m2.monomial.betti.choice import RULES, Rule
from tspread_m2.monomial.betti.scan import Scan, attempts
from tspread_m2.monomial.betti.scan.complexes import POINT, Complex
from tspread_m2.monomial.betti.scan.plan import plan
from tspread_m2.monomial.betti.work import Work

pytestmark = pytest.mark.usefixtures("kernel")

squarefree = st.lists(st.sets(st.integers(1, 7), min_size=1, max_size=4), min_size=1, max_size=12)


def masks(generators):
    return tuple(sum(1 << x for x in u) for u in generators)


def scanned(generators, characteristic, *, dual=False):
    work = Work(characteristic)
    table = Scan(plan(masks(generators), 2, work), int.bit_count, work, dual=dual).table()
    return {(i - 1, j): value for (i, j), value in table.items() if i}


def dual_by_definition(generators):
    return minimal(set(choice) for choice in product(*generators))


def test_every_squarefree_ideal_in_four_variables_and_its_dual():
    sets = [u for d in range(1, 5) for u in combinations(range(1, 5), d)]
    ideals = {tuple(minimal(some)) for k in range(1, 7) for some in combinations(sets, k)}
    assert len(ideals) == 166
    for generators in ideals:
        assert scanned(generators, 0) == koszul.graded(generators, 0)
        assert scanned(generators, 0, dual=True) == koszul.graded(dual_by_definition(generators), 0)


@given(squarefree.map(minimal), characteristics)
def test_duals_against_the_definition(generators, characteristic):
    expected = koszul.graded(covers(generators), characteristic)
    assert scanned(generators, characteristic, dual=True) == expected


@pytest.mark.parametrize("characteristic", [0, 2, 3, 5, 2**61 - 1])
def test_torsion_on_either_side(characteristic):
    for generators, p in (PROJECTIVE_PLANE, 2), (complements(moore_space(3)), 3):
        dual = covers(generators)
        for I, J in (generators, dual), (dual, generators):
            expected = by_the_tree(I, characteristic)
            assert (expected != by_the_tree(I, 0)) == (characteristic == p)
            assert scanned(I, characteristic) == expected == scanned(J, characteristic, dual=True)


@pytest.mark.parametrize("characteristic", [0, 2, 3])
def test_mid_sized_ideals_against_the_tree(characteristic):
    for generators in (
        cubic_graph(18),
        grid(4, 4),
        sample(13, 3, 16),
        NARROW["Circulant (1, 2)"](17),
    ):
        assert scanned(generators, characteristic) == by_the_tree(generators, characteristic)
        expected = by_the_tree(covers(generators), characteristic)
        assert scanned(generators, characteristic, dual=True) == expected


@given(squarefree.map(minimal), characteristics)
def test_adding_generators_gives_a_minimal_complex(generators, p):
    resolution = Complex.thawed(POINT, Work(p))
    for m in masks(generators):
        resolution.add_generator(m)
    down, labels = resolution.down, resolution.labels
    for e in down:
        twice = Counter()
        for f, a in down[e].items():
            assert labels[f] | labels[e] == labels[e] != labels[f]
            twice.update({h: a * b for h, b in down[f].items()})
        assert not any(c % p if p else c for c in twice.values())
    found = Counter((resolution.degrees[e] - 1, labels[e].bit_count()) for e in down if labels[e])
    assert found == koszul.graded(generators, p)


class TestNarrowIdeals:
    @pytest.mark.parametrize("name", NARROW)
    def test_on_a_hundred_vertices_in_any_numbering(self, name):
        edges = NARROW[name](100)
        table = graded_betti(renumbered(edges, 1), 0)
        assert table == graded_betti(renumbered(edges, 2), 2)
        sums = Counter({0: 1})
        for (i, j), value in table.items():
            sums[j] -= (-1) ** i * value
        assert sums == Counter(dict(enumerate(hilbert.numerator(tuple(minimal(edges))))))

    def test_a_wheel_has_the_table_of_a_join(self):
        """The hub adds an isolated point to each induced complex of the rim."""
        rim = cycle_table(99) | {(65, 99): 2}
        expected = Counter(rim)
        expected.update({(i + 1, j + 1): value for (i, j), value in rim.items()})
        expected.update({(k - 1, k + 1): comb(99, k) for k in range(1, 100)})
        assert graded_betti(NARROW["Wheel"](100), 0) == expected

    def test_a_listed_cover_ideal_is_dualized(self, monkeypatch):
        taken = force(monkeypatch, RULES["scan of the dual"].apply)
        generators = covers(cycle(22))
        assert graded_betti(generators, 0) == by_the_tree(generators)
        assert len(taken) == 1

    def test_a_dual_that_lacks_a_generator_is_found_out(self, monkeypatch):
        taken = force(monkeypatch, RULES["scan of the dual"].apply)
        monkeypatch.setattr(attempts, "SAMPLE", 0)
        generators = covers([*cycle(12), (1, 5, 9)])
        assert graded_betti(generators, 0) == by_the_tree(generators)
        assert not taken

    def test_a_wide_ideal_costs_the_scan_little_work(self, monkeypatch):
        spent = []

        def watched(problem, part):
            before = problem.work._spent
            assert RULES["scan"].apply(problem, part) is None
            spent.extend([problem.work._spent - before, problem.work])

        monkeypatch.setattr(choice, "RULES", {"scan": Rule(watched), "tree": RULES["tree"]})
        graded_betti(random_spread(19, 38, 3, 1), 0)
        assert 0 < spent[0] < spent[1]._spent / 10

    def test_the_scan_gives_way_at_the_limit_on_memory(self, monkeypatch):
        taken = force(monkeypatch, RULES["scan"].apply)
        monkeypatch.setattr(limits, "MAX_TABLE_BYTES", 50_000)
        assert graded_betti(grid(4, 4), 0) == by_the_tree(grid(4, 4))
        assert not taken


class TestLazyDuals:
    def test_the_cover_ideal_of_a_hundred_cycle(self):
        J = ts.cover_ideal(renumbered(cycle(100), 0))
        perrin = [3, 0, 2]
        while len(perrin) <= 100:
            perrin.append(perrin[-2] + perrin[-3])
        S, table = J.ring, J.betti()
        assert table.totals[0] == perrin[100]  # the maximal independent sets of the cycle
        assert sum((-1) ** i * total for i, total in enumerate(table.totals)) == 1
        I, again = J.alexander_dual(), ts.cover_ideal(renumbered(cycle(100), 0))
        assert ts.edge_ideal(renumbered(cycle(100), 0)) == I
        assert table.regularity == again.regularity() == (S / I).projective_dimension() == 67
        assert table.projective_dimension == again.projective_dimension() == I.regularity() - 1
        assert (J.height(), len(J.minimal_primes()), again == J) == (2, 100, True)
        assert S.monomial(range(2, 101)) in J
        assert S.monomial(range(1, 40)) not in J
        assert not ts.has_linear_resolution(again)
        assert repr(J) == f"{I}.alexander_dual()"
        with pytest.raises(ts.LimitError):
            len(J.generators)

    def test_a_dual_with_few_generators_is_listed_instead(self):
        assert dual_betti(sample(12, 3, 60), 0) is None
        assert dual_betti(list(pairwise(range(1, 50))), 0) is not None

    @given(squarefree, characteristics, st.randoms(use_true_random=False))
    def test_a_dual_answers_as_its_list_does(self, generators, characteristic, rng):
        S = ts.Ring(7, characteristic)
        listed = S.ideal([S.monomial(u) for u in covers(minimal(generators))])
        listed = S.ideal(listed.minimal_generators)
        u = S.monomial(random.Random(rng.random()).choices(range(1, 8), k=5))
        questions = [
            ts.Ideal.betti,
            ts.Ideal.regularity,
            ts.Ideal.height,
            ts.Ideal.minimal_primes,
            ts.Ideal.alexander_dual,
            ts.Ideal.facets,
            ts.Ideal.linear_quotients,
            ts.quotient_depth,
            ts.is_cohen_macaulay,
            ts.has_linear_resolution,
            lambda J: ts.is_t_strongly_stable_ideal(J, 1),
            lambda J: (u in J, hash(J), list(J.generators)),
        ]
        for ask in questions:
            assert ask(S.ideal([S.monomial(v) for v in generators]).alexander_dual()) == ask(listed)
