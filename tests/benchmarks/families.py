"""Betti tables of arbitrary monomial ideals: the Python engine against M2's ``betti res``.

Run it with ``python -m tests.benchmarks.families [path of M2]``.

Our time is CPU time, and includes building the ring and the ideal. M2's is taken inside M2, for
``betti res`` alone, and is the smaller of its CPU and elapsed times. On both sides a quick case is
repeated, on a new ideal, and the best time counts. A family's ratio is the geometric mean of the
ratios of its ideals, and the targets are for the geometric mean over the families.
"""

import multiprocessing
import random
import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import combinations_with_replacement, pairwise
from statistics import geometric_mean
from time import process_time

import tspread_m2 as ts

# By characteristic: the field in M2, and how many times faster we mean to be.
FIELDS = {32003: ("ZZ/32003", 3), 0: ("QQ", 10)}
# The numbers of variables and of generators. M2 needs minutes for 40 generators in 20 variables.
SIZES = [(16, 40), (18, 30), (20, 25)]


def spread(n, count, d, t):
    """Draw t-spread monomials of degree d, uniformly."""
    monomials = [
        u
        for u in combinations_with_replacement(range(1, n + 1), d)
        if all(b - a >= t for a, b in pairwise(u))
    ]
    return random.Random(0).sample(monomials, count)


def power(generators, k):
    """The products of k generators; they are minimal, as they all have one degree."""
    products = combinations_with_replacement(generators, k)
    return sorted({tuple(sorted(sum(factors, ()))) for factors in products})


def families():
    """Map each family's name to its usual ideals and to one of about ten times the size."""
    return {
        "random graphs": ([spread(n, m, 2, 1) for n, m in SIZES], spread(22, 44, 2, 1)),
        "squarefree cubics": ([spread(n, m, 3, 1) for n, m in SIZES], spread(22, 44, 3, 1)),
        "2-spread cubics": ([spread(n, m, 3, 2) for n, m in SIZES], spread(22, 44, 3, 2)),
        "powers of small ideals": (
            [
                power(spread(8, 10, 2, 1), 3),
                power(spread(10, 16, 3, 1), 2),
                power(spread(5, 7, 3, 0), 4),
            ],
            power(spread(8, 10, 2, 1), 5),
        ),
    }


def in_python(generators, characteristic):
    start = process_time()
    S = ts.Ring(max(map(max, generators)), characteristic=characteristic)
    I = S.ideal([S.monomial(*u) for u in generators])
    table = ts.minimal_betti_numbers_ideal(I, engine="python")
    return process_time() - start, dict(table)


def in_m2(generators, characteristic, m2):
    monomials = ", ".join("*".join(f"x_{i}" for i in u) for u in generators)
    cpu, elapsed, entries = m2.eval(f"""
        S = {FIELDS[characteristic][0]}[x_1..x_{max(map(max, generators))}];
        I = ideal({monomials});
        collectGarbage();
        before = cpuTime();
        timed = elapsedTiming betti res I;
        spent = cpuTime() - before;
        {{spent, timed#0, apply(pairs timed#1, (key, b) -> {{key#0, key#2, b}})}}""")
    return float(min(cpu, elapsed)), {(i - 1, j): value for i, j, value in entries if i}


def best(measure, *arguments):
    runs = [measure(*arguments)]
    while len(runs) < 3 and runs[0][0] < 0.2:
        runs.append(measure(*arguments))
    return min(runs, key=lambda run: run[0])


def print_row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*cells):
    print()
    print_row(*cells)
    print_row("---", *["---:"] * (len(cells) - 1))


def compare(m2):
    """Print the ratios; return whether all is well, and each family's mean total Betti number."""
    met = True
    totals = {}
    for characteristic, (field, target) in FIELDS.items():
        print_header(f"Over {field}", "Python, s", f"M2 {m2.version}, s", "Ratio", "Each ideal")
        means = []
        for name, (ideals, _) in families().items():
            ours = [best(in_python, generators, characteristic) for generators in ideals]
            theirs = [best(in_m2, generators, characteristic, m2) for generators in ideals]
            agree = [table for _, table in ours] == [table for _, table in theirs]
            met &= agree
            totals[name] = geometric_mean(sum(table.values()) for _, table in ours)
            ratios = [b / a for (a, _), (b, _) in zip(ours, theirs, strict=True)]
            means.append(geometric_mean(ratios))
            print_row(
                name if agree else f"{name}: THE TABLES DIFFER",
                *(f"{sum(seconds for seconds, _ in runs):.3f}" for runs in (ours, theirs)),
                f"{means[-1]:.1f}×",
                ", ".join(f"{ratio:.1f}" for ratio in ratios),
            )
        mean = geometric_mean(means)
        met &= mean >= target
        verdict = f"target {target}×: {'met' if mean >= target else 'MISSED'}"
        print_row("geometric mean", "", "", f"{mean:.1f}×", verdict)
    return met, totals


def with_peak_memory(generators):
    seconds, table = in_python(generators, 0)
    unit = 1 if sys.platform == "darwin" else 1024
    return seconds, table, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit


def print_large(totals):
    print(
        "\nAt about ten times the usual size, over QQ, in Python alone. Size is the sum of the"
        " Betti\nnumbers, against its geometric mean in the family. Memory is the whole process's."
    )
    print_header("Family", "Variables", "Generators", "Size", "Times usual", "Seconds", "Peak MB")
    # A child of the fork server inherits neither our memory nor our record of its peak.
    context = multiprocessing.get_context("forkserver")
    for name, (_, generators) in families().items():
        with ProcessPoolExecutor(1, context) as pool:
            seconds, table, peak = pool.submit(with_peak_memory, generators).result()
        size = sum(table.values())
        print_row(
            name,
            max(map(max, generators)),
            len(generators),
            f"{size:,}",
            f"{size / totals[name]:.0f}",
            f"{seconds:.2f}",
            f"{peak / 1e6:.0f}",
        )


def run(executable: str) -> bool:
    """Print the tables, and return whether the answers agreed and the targets were met."""
    with ts.Macaulay2(executable=executable, timeout=600) as m2:
        met, totals = compare(m2)
    print_large(totals)
    return met


if __name__ == "__main__":
    sys.exit(0 if run(sys.argv[1] if sys.argv[1:] else ts.Macaulay2().executable) else 1)
