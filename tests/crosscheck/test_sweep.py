"""Sweeps, here and on executors."""

from concurrent.futures import ThreadPoolExecutor
from itertools import count, islice

import pytest

import tspread_m2 as ts
from tspread_m2 import batches, catalogue
from tspread_m2.combinatorics import linear_quotients
from tspread_m2.spread import stable


@pytest.fixture
def few_operations(monkeypatch):
    """The others would cost Macaulay2 some seconds in each sweep."""
    monkeypatch.setattr(catalogue, "OPERATIONS", (catalogue.BY_NAME["corners of res"],))


def test_a_sample_of_a_larger_ring(m2_executable):
    report = ts.sweep(ts.Ring(16), 3, sample=3, seed=5, executable=m2_executable)
    assert report.agree, str(report)
    assert report.checked > 1000


def test_the_smallest_planted_disagreement_is_reported(m2, monkeypatch, few_operations):
    right = ts.count_t_stable_mon
    monkeypatch.setattr(stable, "count_t_stable_mon", lambda u, t: right(u, t) + (right(u, t) > 1))
    (found,) = ts.sweep(ts.Ring(3), 3, executable=m2.executable).disagreements
    assert (found.function, found.kind, found.cases) == ("countTStableMon", "the values differ", 3)
    assert found.smallest.query == "S = QQ[x_1..x_3]; countTStableMon(x_2, 3)"
    assert m2.eval(found.smallest.query) == 2


def test_corners_are_checked_against_a_resolution(monkeypatch, few_operations):
    """The package shares Python's formula, so it is left out: only a resolution can object."""
    monkeypatch.setattr(catalogue, "FUNCTIONS", ())
    assert ts.sweep(ts.Ring(6), 2).agree
    right = linear_quotients.corners
    monkeypatch.setattr(linear_quotients, "corners", lambda counts: right(counts)[:1])
    (found,) = ts.sweep(ts.Ring(6), 2).disagreements
    assert (found.function, found.kind) == ("corners of res", "the values differ")


def test_the_shipped_packages_faults_are_found():
    report = ts.sweep(ts.Ring(5), 2, package="shipped")
    assert {(found.function, found.kind) for found in report.disagreements} >= {
        ("isFTVector", "the values differ"),
        ("tLexIdeal", "only Python refuses"),
        ("tMacaulayExpansion", "the values differ"),
        ("tExtremalBettiCorners", "the values differ"),
        ("tLastMon", "only Python refuses"),
        ("tSpreadList", "the values differ"),
        ("countTStronglyStableMon", "M2 fails"),
    }


def test_a_time_out_is_skipped(monkeypatch):
    monkeypatch.setattr(catalogue, "FUNCTIONS", ())
    slow = catalogue.BY_NAME["dim"]._replace(expression="while true do I")
    monkeypatch.setattr(catalogue, "OPERATIONS", (slow,))
    monkeypatch.setitem(catalogue.BY_NAME, "dim", slow)
    report = ts.sweep(ts.Ring(2), 2, timeout=0.02)
    assert (report.agree, report.checked, report.disagreements) == (None, 0, ())
    assert [(x.kind, x.cases) for x in report.failures] == [("no answer from M2", report.skipped)]


def test_on_dask(dask_client, few_operations):
    dask = dask_client.get_executor()
    S = ts.Ring(3)
    assert ts.sweep(S, 2, executor=dask) == ts.sweep(S, 2)
    ideals = [
        *ts.all_t_strongly_stable_ideals(ts.Ring(7), 2),
        S.ideal("x1x2, x3^2"),
        S.ideal("x1 + x2"),
    ]
    assert list(ts.betti_tables(ideals, executor=dask)) == [
        *map(ts.minimal_betti_numbers_ideal, ideals)
    ]
    with pytest.raises(ts.InputError, match="homogeneous"):
        list(ts.betti_tables([S.ideal("x1 + 1")], executor=dask))


def test_batches_are_bounded():
    drawn, S = count(), ts.Ring(2)
    endless = (S.ideal(S.monomial([1] * (i % 5))) for i in drawn)
    with ThreadPoolExecutor(2) as pool:
        tables = list(islice(ts.betti_tables(endless, executor=pool), 5000))
    assert [dict(table) for table in tables] == [{(0, i % 5): 1} for i in range(5000)]
    assert next(drawn) <= 5000 + batches.BATCH_SIZE * batches.MOST_PENDING
