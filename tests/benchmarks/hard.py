"""Betti tables beyond the peers' reach: within budgets, and on two cores.

Run it with ``python -m tests.benchmarks.hard``. Times are elapsed times, each in a new process.
"""

import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from time import perf_counter

import tspread_m2 as ts
from tests.benchmarks.timing import as_text, in_python, peak_megabytes, print_header, print_row
from tests.monomial.graph_samples import NARROW, cubic_graph, grid
from tests.monomial.samples import cycle, lexsegment, power, random_spread, renumbered

SECONDS, MEGABYTES, NARROW_MEGABYTES, SPEED_UP = 10, 2000, 500, 1.6

# The label, the generators, and whether the budgets apply.
LARGE = [
    ("Random graph", lambda: random_spread(24, 140, 2, 1), True),
    ("2-spread lexsegment, degree 3", lambda: lexsegment(30, 3, 2), True),
    ("3-spread lexsegment, degree 3", lambda: lexsegment(30, 3, 3), True),
    ("2-spread lexsegment, degree 4", lambda: lexsegment(24, 4, 2), True),
    ("Sparse random graph", lambda: random_spread(22, 44, 2, 1), False),
    ("Sparse squarefree cubics", lambda: random_spread(22, 44, 3, 1), False),
    ("Sparse 2-spread cubics", lambda: random_spread(22, 44, 3, 2), False),
    ("Fifth power of an edge ideal", lambda: power(random_spread(8, 10, 2, 1), 5), False),
]
# The numbers of variables and of random squarefree cubics.
SHARED = [(22, 100), (23, 90)]


def measure(generators):
    start = perf_counter()
    _, table = in_python(generators, 32003)
    return perf_counter() - start, peak_megabytes(), sum(table.values())


def alone(function, generators):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(function, generators).result()


def large():
    print_header("Ideal", "Variables", "Generators", "Sum of the table", "Seconds", "Peak MB")
    met = True
    for label, make, has_budgets in LARGE:
        generators = make()
        seconds, megabytes, total = alone(measure, generators)
        ok = not has_budgets or (seconds <= SECONDS and megabytes <= MEGABYTES)
        met &= ok
        print_row(
            label if ok else f"{label}: MISSED",
            max(map(max, generators)),
            f"{len(generators):,}",
            f"{total:.1e}",
            f"{seconds:.2f}",
            f"{megabytes:.0f}",
        )
    return met


def measure_cover_ideal(edges):
    start = perf_counter()
    table = ts.cover_ideal(edges, ts.Ring(max(map(max, edges)), 32003)).betti()
    return perf_counter() - start, peak_megabytes(), sum(table.values())


def narrow():
    """Each graph is numbered at random in three ways, and each 3-regular one is drawn anew."""
    rows = [
        (f"{name} on 100 vertices", measure, [make(100)] * 3, 5) for name, make in NARROW.items()
    ]
    rows += [
        ("4×10 grid", measure, [grid(4, 10)] * 3, 10),
        (
            "3-regular graphs on 30 vertices",
            measure,
            [cubic_graph(30, 100 + k) for k in range(9)],
            10,
        ),
        ("Cover ideal of the 100-cycle", measure_cover_ideal, [cycle(100)] * 3, 5),
    ]
    print_header("Ideal", "Sum of the table", "Seconds", "Budget", "Peak MB")
    met = True
    for label, function, graphs, budget in rows:
        runs = [alone(function, renumbered(edges, 100 + k)) for k, edges in enumerate(graphs)]
        seconds, megabytes, totals = zip(*runs, strict=True)
        ok = max(seconds) <= budget and max(megabytes) <= NARROW_MEGABYTES
        met &= ok
        print_row(
            label if ok else f"{label}: MISSED",
            f"{max(totals):.1e}",
            f"{min(seconds):.2f} to {max(seconds):.2f}",
            budget,
            f"{max(megabytes):.0f}",
        )
    return met


def command(generators, jobs):
    arguments = [sys.executable, "-m", "tspread_m2", "betti", as_text(generators), "--char=32003"]
    start = perf_counter()
    ran = subprocess.run([*arguments, f"--jobs={jobs}"], check=True, capture_output=True)
    return perf_counter() - start, ran.stdout


def shared():
    print_header("Random cubics", "Variables", "`--jobs 1`, s", "`--jobs 2`, s", "Ratio")
    met = True
    for n, count in SHARED:
        generators = random_spread(n, count, 3, 1)
        # Another program on either core spoils a run, so the better of two counts.
        runs = [command(generators, jobs) for jobs in (1, 2, 1, 2)]
        assert len({table for _, table in runs}) == 1, "the tables differ"
        (one, _), (two, _) = min(runs[::2]), min(runs[1::2])
        ok = one / two >= SPEED_UP
        met &= ok
        print_row(
            count, n, f"{one:.1f}", f"{two:.1f}", f"{one / two:.2f}×{'' if ok else ' MISSED'}"
        )
    return met


def run():
    return large() & narrow() & shared()


if __name__ == "__main__":
    sys.exit(not run())
