"""Ctrl-C at each step of the start and the end of the workers."""

import multiprocessing
import os
import signal
import subprocess
import sys
from pathlib import Path

from tests import interrupts
from tspread_m2.batches import map_as_done
from tspread_m2.cli.workers import workers

STEPS = (
    "cli/workers.py",
    "time_limit.py",
    "batches.py",
    "futures/process.py:_spawn_process",
    "popen_spawn_posix.py:_launch",
)


def work():
    with workers(2) as pool:
        assert sorted(map_as_done(abs, iter([-1, -2]), pool, lambda: None)) == [1, 2]


def interrupt_each_step():
    """As a terminal does, send the signal to the workers too. Print how often it was sent."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    work()
    sent = []

    def ctrl_c():
        sent.append(step)
        os.killpg(0, signal.SIGINT)

    for step in [x for x in interrupts.steps_of(work, *STEPS) if not x[1]]:
        try:
            with interrupts.at(step, ctrl_c):
                work()
        except KeyboardInterrupt:
            pass
        else:
            assert step not in sent
        assert not multiprocessing.active_children(), step
    work()
    print(len(sent))


def test_each_step_ends_quietly():
    code = "from tests.cli.test_workers import interrupt_each_step as run; run()"
    done = subprocess.run(
        [sys.executable, "-c", code],
        cwd=Path(__file__).parents[2],
        capture_output=True,
        text=True,
        start_new_session=True,
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert int(done.stdout) > 60
