"""What is special to the compiled kernel: its machine words, and its ways back to Python."""

import random
import signal
from itertools import combinations, combinations_with_replacement

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tspread_m2 as ts
from tests.monomial import koszul
from tests.monomial.drawn import characteristics
from tests.monomial.koszul import PROJECTIVE_PLANE
from tests.monomial.samples import (
    complements,
    cycle,
    minimal,
    moore_space,
    of_degree,
    power,
    sample,
    spread,
)
from tspread_m2.monomial.betti import chains, graded_betti, multigraded_betti, small_betti
from tspread_m2.monomial.betti.homology import Homology
from tspread_m2.monomial.betti.kernel import compiled
from tspread_m2.monomial.betti.masks import support
from tspread_m2.monomial.betti.polarisation import Polarisation
from tspread_m2.monomial.betti.tree import Tree
from tspread_m2.monomial.betti.work import Work

FIELDS = [0, 2, 3, 2**31 - 1, 2**31 + 11, 2**64 - 59]


@pytest.fixture(autouse=True)
def _compiled(monkeypatch):
    monkeypatch.setenv("TSPREAD_KERNEL", "compiled")


def in_python(function, *arguments):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TSPREAD_KERNEL", "python")
        return function(*arguments)


def at_the_lcm(generators, characteristic):
    """Return the kernel's Betti numbers there, and those of Python's linear algebra alone."""
    work = Work(characteristic)
    given = Polarisation(generators, work)
    found = compiled.Cone(given.weights, work).at(given.ideal, support(given.ideal))
    return found, chains.top_betti(given.ideal, work)


@given(st.lists(st.lists(st.integers(1, 4), min_size=1, max_size=6), max_size=9), characteristics)
def test_generators_need_not_be_minimal(monomials, characteristic):
    generators = [tuple(sorted(u)) for u in monomials]
    expected = koszul.graded(minimal(generators), characteristic)
    assert small_betti(generators, characteristic) == expected


@pytest.mark.parametrize("bits", [63, 64, 65, 127, 128, 129])
def test_masks_near_the_ends_of_words(bits):
    rng, monomials = random.Random(0), spread(3, bits * 2 // 3, 0)
    samples = (rng.sample(monomials, bits // 2) for _ in range(2000))
    generators = next(I for I in samples if len(Polarisation(I, Work(0)).weights) == bits)
    expected = in_python(multigraded_betti, generators, 0)
    assert multigraded_betti(generators, 0) == expected
    assert graded_betti(generators, 0) == koszul.by_total_degree(expected)


def wide(n, d, count):
    rng = random.Random(0)
    return [tuple(sorted(rng.sample(range(1, n + 1), d))) for _ in range(count)]


@pytest.mark.parametrize(
    "generators",
    [
        wide(300, 150, 11),
        wide(100, 94, 90),
        of_degree(4, 300, 60),
        of_degree(3, 150, 200),
        power(cycle(3), 25),
        sample(14, 3, 110),
        sample(8, 6, 120, choose=combinations_with_replacement),
        [*[(1, x) for x in range(2, 9)], *[(x, x, 9) for x in range(2, 9)], *wide(70, 60, 5)],
    ],
    ids=len,
)
def test_against_python(generators, monkeypatch):
    generators = minimal(generators)
    expected = in_python(multigraded_betti, generators, 2)
    monkeypatch.setattr(compiled, "PIECE_CELLS", 100)
    assert multigraded_betti(generators, 2) == expected
    table = compiled.small_table(generators, Work(2), 1e9, 10_000)
    assert table == graded_betti(generators, 2) == koszul.by_total_degree(expected)
    given = Polarisation(generators, Work(2))
    extent = compiled.Cone(given.weights, Work(2)).extent(given.ideal, 0, 1e9)
    assert extent == Tree(given, Work(2)).extent((given.ideal, 0), 10**9)


@pytest.mark.parametrize("characteristic", FIELDS)
def test_torsion_in_small_and_large_fields(characteristic, monkeypatch):
    monkeypatch.setattr(compiled, "FEW_VERTICES", 24)
    complexes = [PROJECTIVE_PLANE, moore_space(3), moore_space(4)]
    complexes += [sample(14, 3, count, seed) for count in (70, 80) for seed in range(6)]
    for facets in complexes:
        found, expected = at_the_lcm(complements(facets), characteristic)
        assert found == expected


@pytest.mark.parametrize("characteristic", [0, 2, 2**31 + 11])
def test_entries_that_outgrow_their_range_go_to_python(characteristic, monkeypatch):
    """A random complex with about as many cycles as boundaries has very large torsion."""
    calls = []
    at = Homology.at
    monkeypatch.setattr(compiled, "FEW_VERTICES", 24)
    monkeypatch.setattr(Homology, "at", lambda *arguments: calls.append(1) or at(*arguments))
    found, expected = at_the_lcm(complements(sample(16, 5, 1365)), characteristic)
    assert found == expected
    assert bool(calls) == (characteristic != 2)


def test_ranks_beyond_32_bits_and_in_many_degrees():
    work = Work(0)
    # The top Betti number of k disjoint complete graphs on 5 vertices is 4^k.
    for k in 12, 17:
        edges = [(5 * c + a, 5 * c + b) for c in range(k) for a, b in combinations(range(5), 2)]
        ideal = tuple(sorted(1 << a | 1 << b for a, b in edges))
        assert compiled.Cone([1] * 5 * k, work).at(ideal, support(ideal)) == {4 * k: 4**k}
    # A point and a sphere of dimension 9.
    facets = [(12,), *combinations(range(1, 12), 10)]
    assert at_the_lcm(complements(facets), 0) == ({2: 1, 11: 1},) * 2


def test_a_signal_is_handled_inside_one_long_call():
    def ring(*_):
        raise KeyboardInterrupt

    former = signal.signal(signal.SIGVTALRM, ring)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.05)
    try:
        with pytest.raises(KeyboardInterrupt):
            compiled.small_table(sample(32, 3, 60), Work(0), 1e12, 64)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, former)


def test_the_setting(monkeypatch, tspread):
    assert "Betti kernel:    compiled\n" in tspread("doctor").out
    monkeypatch.setenv("TSPREAD_KERNEL", "python")
    assert "Betti kernel:    Python (TSPREAD_KERNEL=python)\n" in tspread("doctor").out
    assert small_betti([(1, 2)], 0) is None
    monkeypatch.setenv("TSPREAD_KERNEL", "pyhton")
    with pytest.raises(ts.InputError, match="python or compiled for TSPREAD_KERNEL, got 'pyhton'"):
        ts.Ring(4).ideal("x1x2, x3x4").betti()
