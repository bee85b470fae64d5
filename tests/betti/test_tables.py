"""The public Betti functions: their fields, and their executors."""

import os
import signal
import sys
import time
from concurrent.futures import Executor, ThreadPoolExecutor
from itertools import combinations

import pexpect
import psutil
import pytest

import tspread_m2 as ts
from tests.monomial.koszul import PROJECTIVE_PLANE
from tests.monomial.samples import sample
from tspread_m2.cli.workers import workers
from tspread_m2.monomial.betti import bulk, costs

# One for each rule that has pieces: dense, for the bulk, and sparse, for the tree.
# The first has torsion, so its workers must be told the field.
DENSE = PROJECTIVE_PLANE + [u for u in sample(14, 3, 70) if u[-1] > 6]
SPARSE = sample(20, 3, 44)


def ideal(generators):
    """A new one each time, since an ideal keeps its table."""
    S = ts.Ring(max(map(max, generators)), 2)
    return S.ideal([S.monomial(u) for u in generators])


def as_text(generators):
    return ", ".join("*".join(f"x{i}" for i in u) for u in generators)


@pytest.fixture
def easy_tables_are_shared(kernel, monkeypatch):
    monkeypatch.setattr(bulk, "FEWEST_CELLS", 2000)
    monkeypatch.setattr(costs, "few_cells", lambda generators, is_compiled: 0)
    monkeypatch.setattr(costs, "HARD", 10_000)


class Watched(Executor):
    """Passes work on to another executor, and calls `then` after each submission."""

    def __init__(self, executor, then=lambda futures: None):
        self.futures, self._executor, self._then = [], executor, then

    def submit(self, *call):
        self.futures.append(self._executor.submit(*call))
        self._then(self.futures)
        return self.futures[-1]


@pytest.mark.parametrize("characteristic", [0, 2, 3])
def test_multigraded_numbers_follow_the_field(characteristic):
    S = ts.Ring(6, characteristic)
    I = S.ideal([S.monomial(u) for u in PROJECTIVE_PLANE])
    top = S.monomial(range(1, 7))
    at_top = {i: value for (i, b), value in ts.multigraded_betti_numbers(I).items() if b == top}
    assert at_top == ({2: 1, 3: 1} if characteristic == 2 else {})


def test_an_abandoned_call_does_not_cancel_an_equal_one(dask_client):
    S = ts.Ring(9)
    ideals = [S.ideal([S.monomial(u), S.monomial(1, 9)]) for u in combinations(range(1, 9), 2)]
    executor = dask_client.get_executor()
    abandoned = ts.betti_tables(ideals, executor=executor)
    wanted = ts.betti_tables(ideals, executor=executor)
    next(abandoned)
    first = next(wanted)
    abandoned.close()
    assert [first, *wanted] == list(ts.betti_tables(ideals))


@pytest.mark.parametrize(
    "function",
    [ts.minimal_betti_numbers, ts.minimal_betti_numbers_ideal, ts.multigraded_betti_numbers],
)
@pytest.mark.usefixtures("easy_tables_are_shared")
def test_one_table_on_dask(function, dask_client):
    executor = Watched(dask_client.get_executor())
    assert function(ideal(DENSE), executor=executor) == function(ideal(DENSE))
    assert len(executor.futures) > 4


@pytest.mark.parametrize("generators", [DENSE, SPARSE], ids=["dense", "sparse"])
@pytest.mark.usefixtures("easy_tables_are_shared")
def test_a_worker_is_killed_on_the_way(generators, dask_client):
    dask_client.wait_for_workers(2)
    pids, killed = dask_client.run(os.getpid), []

    def kill(futures):
        """Stop the workers, so that one is sure to have unfinished work when it dies."""
        if len(futures) == 1:
            futures[0].result()
            for pid in pids.values():
                os.kill(pid, signal.SIGSTOP)
        if len(futures) == 6:
            deadline = time.monotonic() + 30
            while not any(dask_client.processing().values()) and time.monotonic() < deadline:
                time.sleep(0.01)
            killed.extend(
                [worker for worker, tasks in dask_client.processing().items() if tasks][:1]
            )
            for worker, pid in pids.items():
                os.kill(pid, signal.SIGKILL if worker in killed else signal.SIGCONT)

    executor = Watched(dask_client.get_executor(), kill)
    table = ts.minimal_betti_numbers_ideal(ideal(generators), executor=executor)
    assert killed
    assert table == ts.minimal_betti_numbers_ideal(ideal(generators))


def test_an_easy_table_is_not_sent_anywhere():
    with ThreadPoolExecutor(1) as pool:
        executor = Watched(pool)
        ts.minimal_betti_numbers_ideal(ideal(sample(12, 3, 50)), executor=executor)
    assert not executor.futures


@pytest.mark.parametrize("executor", [2, "dask", ThreadPoolExecutor])
def test_what_is_no_executor(executor):
    for function in ts.minimal_betti_numbers, ts.multigraded_betti_numbers, ts.betti_tables:
        with pytest.raises(ts.InputError, match="expected an executor"):
            function(ideal(PROJECTIVE_PLANE), executor=executor)


class TestJobs:
    def test_the_table_is_the_same(self, tspread):
        ran = tspread("betti", as_text(SPARSE), "--jobs", 2)
        assert ran.code == 0
        assert ran == tspread("betti", as_text(SPARSE))
        assert "--jobs" in tspread("betti", "x1", "--jobs", 0).err

    @pytest.fixture
    def running(self):
        """A command that would take minutes, on a terminal, and one of its two workers."""
        text = as_text(sample(27, 3, 100))
        arguments = ["-m", "tspread_m2", "betti", text, "--jobs", "2"]
        with pexpect.spawn(sys.executable, arguments, encoding="utf-8", timeout=60) as command:
            command.expect(r"Betti numbers: +\d+%.* of the parts")
            started = []
            while len(started) < 2:  # on a busy machine, the bar comes before them
                command.expect("Betti numbers")
                children = psutil.Process(command.pid).children()
                started = [child for child in children if "spawn_main" in " ".join(child.cmdline())]
            yield command, started[0]

    @staticmethod
    def ending(command):
        """The terminal closes only when the workers have ended too."""
        output = command.read()
        command.close()
        assert "Traceback" not in output
        return command.exitstatus, output

    def test_an_interruption_ends_the_workers(self, running):
        command, _ = running
        command.sendintr()
        code, output = self.ending(command)
        assert code == 130
        assert "interrupted" in output

    def test_a_cancelled_part_is_not_failed_again(self):
        with workers(2) as pool:
            last = [pool.submit(time.sleep, 60) for _ in range(9)][-1]
            assert last.cancel()
            last.set_exception(RuntimeError("as the pool does when its workers end"))
            assert last.cancelled()

    def test_a_dead_worker_is_reported(self, running):
        command, worker = running
        worker.kill()
        code, output = self.ending(command)
        assert code == 2
        assert "a worker has died" in output


def test_tables_are_added_and_compared_entry_by_entry():
    R = ts.Ring(4)
    small, large = R.ideal("x1x2, x2x3").betti(), R.ideal("x1x2, x2x3, x3x4").betti()
    other = R.ideal("x1x2, x3x4").betti()
    assert small + other == {(0, 2): 4, (1, 3): 1, (1, 4): 1}
    assert (large - small, large - large) == ({(0, 2): 1, (1, 3): 1}, {})
    assert small <= small < large and large >= small and not small < small
    assert not (other <= large or large <= other)
    assert (small + other).hilbert_series().equals(small.hilbert_series() + other.hilbert_series())
    with pytest.raises(ts.InputError, match=r"-1 at \(1, 4\)"):
        large - other
    with pytest.raises(ts.InputError, match="no ring"):
        (small + ts.Ring(3).ideal("x1").betti()).hilbert_series()
    with pytest.raises(TypeError):
        small + 1
