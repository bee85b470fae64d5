"""Every rule of the Betti engine, forced on and forced off, against the definition."""

import random
import subprocess
import sys
from collections import Counter
from functools import partial
from itertools import combinations, combinations_with_replacement

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.monomial import koszul
from tests.monomial.drawn import characteristics, ideals
from tests.monomial.forcing import LAST_RESORT, by_the_tree, cases, check_cases, force, use_rules
from tests.monomial.koszul import PROJECTIVE_PLANE
from tests.monomial.samples import (
    complements,
    cycle,
    lexsegment,
    minimal,
    moore_space,
    power,
    sample,
    spread,
)
from tspread_m2 import LimitError, limits
from tspread_m2.monomial import hilbert
from tspread_m2.monomial.betti import (
    bulk,
    chains,
    choice,
    costs,
    graded_betti,
    graphs,
    kinds,
    koszul_complexes,
    linear,
    mapping_cone,
    multigraded_betti,
    tree,
)
from tspread_m2.monomial.betti.choice import RULES, Rule
from tspread_m2.monomial.betti.kernel import tree as compiled_tree
from tspread_m2.monomial.betti.polarisation import Polarisation
from tspread_m2.monomial.betti.work import Work

pytestmark = pytest.mark.usefixtures("kernel")

# The rules that give whole tables. The witnesses have tests of their own.
TABLE_RULES = [name for name in RULES if "witness" not in name]


def test_the_cases_have_torsion_in_both_characteristics():
    for generators, p in (PROJECTIVE_PLANE, 2), (complements(moore_space(3)), 3):
        tables = {q: table for I, q, table in cases() if generators == I}
        assert tables[p] != tables[0] == tables[5 - p]


@pytest.mark.parametrize("name", TABLE_RULES)
def test_forced_on(name, monkeypatch):
    monkeypatch.setattr(choice, "PIECES", 5)
    taken = force(monkeypatch, RULES[name].apply)
    check_cases()
    assert len(taken) >= 3


@pytest.mark.parametrize("name", TABLE_RULES)
def test_forced_off(name, monkeypatch):
    """All the others are forced on, so each in turn gets what an earlier one would have taken."""
    monkeypatch.setattr(choice, "PIECES", 5)
    rules = {other: Rule(rule.apply) for other, rule in RULES.items() if other != name}
    if name == "tree":  # Halving ends at single multidegrees, which only the tree takes.
        monkeypatch.setattr(tree, "MAX_CELLS", 0)
        monkeypatch.setattr(compiled_tree, "MAX_CELLS", 0)
        del rules["small tree"], rules["scan"], rules["scan of the dual"]
        rules = {"tree": RULES["tree"]} | rules
    use_rules(monkeypatch, rules)
    check_cases()


@given(ideals, characteristics, st.permutations(TABLE_RULES[:-2]))
def test_rules_in_any_order(generators, characteristic, names):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(choice, "PIECES", 3)
        use_rules(patch, {n: Rule(RULES[n].apply) for n in names} | LAST_RESORT)
        assert graded_betti(generators, characteristic) == koszul.graded(generators, characteristic)


class TestSplitting:
    @pytest.fixture
    def taken(self, monkeypatch):
        return force(monkeypatch, partial(linear.betti_splitting, few=1))

    def test_down_to_single_generators(self, taken):
        check_cases()
        assert len(taken) >= 10

    @pytest.mark.parametrize(("n", "d", "t"), [(6, 2, 1), (8, 3, 2), (3, 4, 0)])
    def test_every_lexsegment(self, n, d, t, taken):
        monomials = spread(n, d, t)
        for start, end in combinations(range(len(monomials) + 1), 2):
            segment = monomials[start:end]
            assert graded_betti(segment, 0) == by_the_tree(segment), segment

    @given(ideals)
    def test_mixed_degrees(self, generators):
        # The multiples of x_0 have linear quotients, but no linear resolution.
        generators = minimal([*generators, (0, 1), (0, 2, 2), (0, 2, 3), (0, 3, 3, 3)])
        with pytest.MonkeyPatch.context() as patch:
            force(patch, partial(linear.betti_splitting, few=len(generators) - 1))
            assert graded_betti(generators, 0) == by_the_tree(generators)

    @pytest.mark.parametrize("shape", [(20, 3, 2), (22, 3, 3), (16, 4, 2), (7, 4, 0)])
    @pytest.mark.parametrize("mirrored", [False, True])
    def test_large_lexsegments_need_nothing_else(self, shape, mirrored, monkeypatch):
        taken = force(monkeypatch, RULES["Betti splitting"].apply)
        use_rules(monkeypatch, {"forced": choice.RULES["forced"]})
        for seed in range(3):
            segment = lexsegment(*shape, seed)
            graded_betti(
                [tuple(30 - x for x in u[::-1]) for u in segment] if mirrored else segment, 0
            )
        assert len(taken) == 3

    def test_a_piece_that_splits_at_an_inner_variable_only(self, monkeypatch):
        segment = [u for u in spread(24, 4, 3) if (1, 10, 13, 19) <= u <= (2, 9, 17, 20)]
        use_rules(monkeypatch, {"alone": RULES["Betti splitting"]})
        sums = Counter({0: 1})
        for (i, j), value in graded_betti(segment, 0).items():
            sums[j] -= (-1) ** i * value
        assert sums == Counter(dict(enumerate(hilbert.numerator(tuple(segment)))))


def flag_complex(facets):
    """Subdivide edges until every clique is a face. Return the faces by size."""
    facets = [set(facet) for facet in facets]
    while True:
        vertices = sorted(set().union(*facets))
        faces = [sorted({F for f in facets for F in combinations(sorted(f), k)}) for k in range(4)]
        cliques = [u for u in combinations(vertices, 3) if {*combinations(u, 2)} <= {*faces[2]}]
        hollow = [edge for u in cliques if u not in faces[3] for edge in combinations(u, 2)]
        if not hollow:
            return faces
        edge, middle = set(max(hollow, key=hollow.count)), vertices[-1] + 1
        halves = [f - {end} | {middle} for f in facets if edge <= f for end in edge]
        facets = [f for f in facets if not edge <= f] + halves


class TestSubgraphs:
    @pytest.fixture
    def taken(self, monkeypatch):
        monkeypatch.setattr(graphs, "SLICE", 512)
        return force(monkeypatch, RULES["subgraphs"].apply)

    @pytest.mark.parametrize(("facets", "p"), [(PROJECTIVE_PLANE, 2), (moore_space(3), 3)])
    def test_torsion(self, facets, p, taken):
        faces = flag_complex(facets)
        n = len(faces[1])
        edges = [edge for edge in combinations(range(1, n + 1), 2) if edge not in faces[2]]
        for characteristic in 0, p:
            table = graded_betti(edges, characteristic)
            ranks = koszul.homology(faces, characteristic)
            assert sum(ranks) == (2 if characteristic else 0)
            assert [table.get((n - 1 - size, n), 0) for size in range(4)] == ranks
            assert table == by_the_tree(edges, characteristic)
        assert len(taken) == 2

    @pytest.mark.parametrize("count", [15, 25, 40, 55])
    def test_random_graphs(self, count, taken):
        for seed in range(3):
            edges = sample(12, 2, count, seed)
            assert graded_betti(edges, 0) == by_the_tree(edges)
        assert taken

    def test_too_many_kinds_go_to_the_next_rule(self, taken, monkeypatch):
        monkeypatch.setattr(kinds, "KINDS", 8)
        edges = sample(10, 2, 22)
        assert graded_betti(edges, 0) == by_the_tree(edges)
        assert not taken


BULK_SETTINGS = {
    "usual": [],
    "small batches": [
        (mapping_cone, "QUOTIENTS", 7),
        (koszul_complexes, "HELD_WORDS", 8),
        (koszul_complexes, "CACHED_WORDS", 2),
        (bulk, "MOST_CELLS", 60),
    ],
    "cubes too large": [(koszul_complexes, "MAX_VERTICES", 4)],
    "frames too large": [(mapping_cone, "MAX_NODES", 20), (tree, "MAX_CELLS", 30)],
    "masks too long": [
        (module, "as_array", partial(np.array, dtype=object))
        for module in (mapping_cone, koszul_complexes)
    ],
}


@pytest.mark.parametrize("kernel", ["python"], indirect=True)
class TestBulk:
    @pytest.fixture(autouse=True)
    def forced(self, monkeypatch):
        monkeypatch.setattr(costs, "is_for_numpy", lambda problem, part: True)
        force(monkeypatch, RULES["bulk"].apply)

    @pytest.mark.parametrize("name", BULK_SETTINGS)
    def test_settings(self, name, monkeypatch):
        for setting in BULK_SETTINGS[name]:
            monkeypatch.setattr(*setting)
        check_cases()
        for generators, characteristic, expected in cases():
            assert multigraded_betti(generators, characteristic) == expected, generators

    @pytest.mark.parametrize("seed", range(4))
    def test_ideals_with_many_cancellations(self, seed):
        for generators in (
            sample(12, 3, 60, seed),
            sample(11, 4, 50, seed),
            sample(6, 6, 70, seed, combinations_with_replacement),
            power(sample(7, 3, 9, seed), 2),
        ):
            assert graded_betti(generators, 0) == by_the_tree(generators)

    def test_one_of_two_equal_variables_stays(self):
        """Polarising merges such variables, but a colon or a deletion makes new ones."""
        triangle = (0b0111, 0b1011, 0b1100)
        assert koszul_complexes.betti_at(triangle, np.array([0b1111]), Work(0)).tolist() == [
            [0, 0, 2, 0]
        ]

    @pytest.mark.parametrize("bits", [62, 63, 64, 65])
    def test_masks_near_the_size_of_a_word(self, bits):
        rng, monomials = random.Random(0), spread(3, 40, 0)
        samples = (rng.sample(monomials, 30) for _ in range(1000))
        generators = next(I for I in samples if len(Polarisation(I, Work(0)).weights) == bits)
        assert graded_betti(generators, 0) == by_the_tree(generators)

    @pytest.mark.parametrize("characteristic", [0, 2])
    def test_cubes_at_every_multidegree(self, characteristic):
        """The frame leaves few multidegrees in doubt, so here the cubes get them all."""
        for generators in sample(9, 3, 22), PROJECTIVE_PLANE, power(sample(5, 2, 6), 2):
            given = Polarisation(generators, Work(0))
            lcms = set()
            for g in given.ideal:
                lcms |= {g | b for b in (0, *lcms)}
            lcms = sorted(lcms)
            betti = koszul_complexes.betti_at(given.ideal, np.array(lcms), Work(characteristic))
            found = {(i - 1, given.monomial(lcms[k])): betti[k, i] for k, i in np.argwhere(betti)}
            assert found == koszul.multigraded(generators, characteristic)


class TestMemory:
    def test_a_multigraded_answer(self, monkeypatch):
        variables = [(x,) for x in range(1, 11)]
        monkeypatch.setattr(limits, "MAX_LISTED", 1023)
        assert len(multigraded_betti(variables, 0)) == 1023
        monkeypatch.setattr(limits, "MAX_LISTED", 1022)
        with pytest.raises(LimitError, match="at most 1,022 multigraded Betti numbers"):
            multigraded_betti(variables, 0)
        assert multigraded_betti(variables, 0, only=9) == {(9, tuple(range(1, 11))): 1}

    def test_multidegrees_of_high_degree(self):
        with pytest.raises(LimitError, match="30,000,000 factors"):
            multigraded_betti([(x,) * 5000 for x in range(1, 61)], 0)

    def test_the_faces_of_a_complex(self, monkeypatch):
        monkeypatch.setattr(limits, "MAX_TABLE_BYTES", 10_000)
        with pytest.raises(LimitError, match="10,000 bytes for the linear algebra"):
            graded_betti(complements(moore_space(3)), 3)

    def test_the_entries_of_a_matrix(self, monkeypatch):
        faces = [sum(1 << x for x in u) for k in (3, 4) for u in combinations(range(9), k)]
        assert chains.homology_of_cells(faces, Work(0)) == {3: 28, 4: 70}
        monkeypatch.setattr(limits, "MAX_TABLE_BYTES", 10_000)
        with pytest.raises(LimitError, match="linear algebra"):
            chains.homology_of_cells(faces, Work(0))


@pytest.mark.parametrize(
    "generators", [sample(17, 2, 60), sample(16, 3, 90), sample(20, 3, 44)], ids=len
)
def test_progress_goes_in_steps_from_nothing_to_all(generators):
    shares = []
    graded_betti(generators, 0, shares.append)
    assert sum(shares) == pytest.approx(1)
    assert 0 <= min(shares) <= max(shares) < 0.6


def test_numpy_is_loaded_only_for_a_large_table_with_no_kernel(kernel):
    code = f"""
import sys
from tspread_m2.monomial.betti import graded_betti
for generators in {[cycle(12), lexsegment(14, 3, 2), sample(13, 3, 90)]}:
    graded_betti(generators, 0)
    print("numpy" in sys.modules)"""
    ran = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert ran.stdout.split() == ["False", "False", str(kernel == "python")]
