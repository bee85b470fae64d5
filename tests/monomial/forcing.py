"""Small ideals with their tables from the definition, and ways to force a rule of the engine on them."""

from functools import cache
from itertools import combinations_with_replacement

import pytest

from tests.monomial import koszul
from tests.monomial.koszul import PROJECTIVE_PLANE, by_total_degree
from tests.monomial.samples import (
    complements,
    cycle,
    lexsegment,
    moore_space,
    power,
    sample,
    spread,
)
from tspread_m2.monomial.betti import choice, costs, graded_betti
from tspread_m2.monomial.betti.choice import RULES, Rule

LAST_RESORT = {name: RULES[name] for name in ("tree", "halves")}


def cone(generators):
    """Add x_0 times each variable: these have linear quotients, so the ideal splits at x_0."""
    return [*generators, *((0, x) for x in sorted(set().union(*generators)))]


def variants(generators):
    """An ideal, and ideals around it to which each reduction applies."""
    return [
        generators,
        [(*u, 20, 20) for u in generators],
        [*generators, (20, 21)],
        [*generators, (20, 21), (21, 22)],
        [*generators, (1, 20)],
    ]


def small_ideals():
    for seed in range(3):
        yield sample(7, 2, 9 + 2 * seed, seed), 0
        yield sample(7, 3, 14, seed), 3
        yield sample(4, 4, 13, seed, combinations_with_replacement), 2
        yield sample(5, 2, 7, seed, combinations_with_replacement), 32003
        yield lexsegment(7, 3, 1, seed), 0
        yield lexsegment(4, 4, 0, seed), 0
    yield power(cycle(5), 2), 0
    yield [(1, 1, 2), (2, 3), (3, 4), (4, 5), (1, 1, 5)], 0  # A graph, with x_1 of degree 2.
    yield spread(6, 2, 1), 0
    for characteristic in 0, 2, 3:
        for generators in *variants(PROJECTIVE_PLANE), cone(PROJECTIVE_PLANE):
            yield generators, characteristic
        yield complements(moore_space(3)), characteristic


@cache
def cases():
    return [(I, p, koszul.multigraded(I, p)) for I, p in small_ideals()]


def check_cases():
    for generators, characteristic, expected in cases():
        assert graded_betti(generators, characteristic) == by_total_degree(expected), generators


def use_rules(monkeypatch, rules):
    """Send every ideal through these rules, and let no attempt give up to save time."""
    monkeypatch.setattr(choice, "RULES", rules)
    monkeypatch.setattr(costs, "SMALL_GENERATORS", -1)
    monkeypatch.setattr(costs, "is_slower", lambda problem, part, amount: True)


def force(monkeypatch, apply):
    """Try a rule first on every part. Return a list that gains the parts which it takes."""
    taken = []

    def watched(problem, part):
        if formula := apply(problem, part):
            taken.append(part)
        return formula

    use_rules(monkeypatch, {"forced": Rule(watched)} | LAST_RESORT)
    return taken


def by_the_tree(generators, characteristic=0):
    with pytest.MonkeyPatch.context() as patch:
        use_rules(patch, LAST_RESORT)
        return graded_betti(generators, characteristic)
