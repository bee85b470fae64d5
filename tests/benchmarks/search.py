"""``tspread search`` on all small graphs, and the resolution of a cycle.

Run it with ``python -m tests.benchmarks.search``.
"""

import subprocess
import sys
from itertools import pairwise
from time import perf_counter

import psutil

import tspread_m2 as ts
from tests.benchmarks.timing import print_header, print_row

# For each number of vertices: the connected graphs on 2 to so many, and the budget in seconds.
GRAPHS = {8: (12_112, None), 9: (273_192, 120)}
SHOW = ["--show", "reg(S/I), depth(S/I)", "--format", "csv", "--jobs", "2"]


def table_of_graphs(most):
    """Return the seconds from start to exit, the rows, and the peak megabytes of any one process."""
    command = [sys.executable, "-m", "tspread_m2", "search", "--graphs", str(most), *SHOW]
    start, peak = perf_counter(), 0
    with psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        for rows, _ in enumerate(process.stdout):
            if rows % 5000 == 1000:
                family = [process, *process.children()]
                peak = max(peak, *(resident(member) for member in family))
    return perf_counter() - start, rows if process.returncode == 0 else 0, peak / 2**20


def resident(process):
    try:
        return process.memory_info().rss
    except psutil.NoSuchProcess:  # each geng lasts only a moment
        return 0


def resolution_of_a_cycle(n):
    """Return the seconds for all the maps as SymPy matrices, once SymPy is imported."""
    ts.Ring(1).ideal("x1").resolution().differential(1)
    start = perf_counter()
    F = ts.edge_ideal([*pairwise(range(1, n + 1)), (1, n)]).resolution()
    shapes = [F.differential(q).shape for q in range(1, len(F.ranks))]
    assert shapes == list(pairwise(F.ranks))
    return perf_counter() - start


def run():
    """Print the table, and return whether the counts are right and the budgets were kept."""
    print_header("Work", "Time", "Budget", "Peak memory")
    seconds = resolution_of_a_cycle(16)
    print_row("All the maps in the resolution of a 16-cycle", f"{seconds:.2f} s", "1 s", "")
    met = seconds < 1
    for most, (count, budget) in GRAPHS.items():
        seconds, rows, megabytes = table_of_graphs(most)
        met &= rows == count and seconds < (budget or seconds + 1)
        work = f"Regularity and depth of the {rows:,} connected graphs on 2 to {most} vertices"
        print_row(work, f"{seconds:.0f} s", f"{budget} s" if budget else "", f"{megabytes:.0f} MB")
    return met


if __name__ == "__main__":
    sys.exit(0 if run() else "A target was missed.")
