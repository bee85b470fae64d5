"""Invariants that stop as soon as they are known, against whole tables."""

import pytest
from hypothesis import given

import tspread_m2 as ts
from tests.monomial import koszul
from tests.monomial.drawn import characteristics, ideals
from tests.monomial.forcing import LAST_RESORT, cases, force, use_rules
from tests.monomial.graph_samples import cubic_graph
from tests.monomial.samples import as_ideal, random_spread, sample
from tspread_m2.monomial.betti import Goal, partial_betti
from tspread_m2.monomial.betti.choice import RULES, Rule

pytestmark = pytest.mark.usefixtures("kernel")


OUT_OF_REACH = [cubic_graph(50), random_spread(36, 150, 3, 1), [*cubic_graph(50), (51, 52)]]


def check(generators, characteristic, table):
    largest = {
        "regularity": max(j - i for i, j in table),
        "projective dimension": max(i for i, _ in table),
    }
    for invariant, value in largest.items():
        for bound in None, value - 2, value - 1, value, value + 1:
            goal = Goal(invariant, bound)
            found, is_whole = partial_betti(generators, characteristic, goal)
            assert found == table if is_whole else found.keys() <= table.keys()
            if bound is None:
                assert goal.of(found) == value, generators
            else:
                assert (goal.of(found) > bound) == (value > bound), generators


def check_cases():
    for generators, characteristic, expected in cases():
        check(generators, characteristic, koszul.by_total_degree(expected))


@pytest.mark.parametrize("name", ["brief witness", "witness"])
def test_forced_on(name, monkeypatch):
    taken = force(monkeypatch, RULES[name].apply)
    check_cases()
    assert len(taken) == 10 * len(cases())


def test_forced_off(monkeypatch):
    use_rules(monkeypatch, {name: rule for name, rule in RULES.items() if "witness" not in name})
    check_cases()


def after_the_reductions():
    names = "regular sequence", "common factor", "disjoint variables", "private variable", "witness"
    return {name: Rule(RULES[name].apply) for name in names} | LAST_RESORT


def test_the_reductions_combine_witnesses(monkeypatch):
    use_rules(monkeypatch, after_the_reductions())
    check_cases()


@given(ideals, characteristics)
def test_against_the_definition(generators, characteristic):
    with pytest.MonkeyPatch.context() as patch:
        use_rules(patch, after_the_reductions())
        check(generators, characteristic, koszul.graded(generators, characteristic))


@pytest.mark.parametrize("generators", [sample(17, 3, 36), cubic_graph(20)], ids=len)
def test_a_part_of_a_table_is_never_kept_as_the_table(generators):
    I, table = as_ideal(generators), as_ideal(generators).betti()
    assert not ts.has_linear_resolution(I)
    assert not ts.is_cohen_macaulay(I)
    assert I.regularity() == table.regularity
    assert I.projective_dimension() == table.projective_dimension
    assert I.betti() == table


@pytest.mark.parametrize("generators", OUT_OF_REACH, ids=len)
def test_a_failure_is_seen_where_the_table_is_out_of_reach(generators):
    I = as_ideal(generators)
    assert not ts.has_linear_resolution(I)
    assert not ts.is_cohen_macaulay(I)
    assert not (I.ring / I).is_gorenstein()
