"""Betti tables of large ideals, against the fastest peer on each ideal.

Run it with ``python -m tests.benchmarks.fastest [path of M2 [seed]]``. The peers are Singular's
``fres`` and M2's ``res`` and ``minimalBetti``. A family's ratio is the geometric mean of its ideals'.
"""

import random
import sys
from itertools import combinations_with_replacement
from math import inf
from statistics import geometric_mean

import tspread_m2 as ts
from tests.benchmarks import timing
from tests.benchmarks.timing import best, print_header, print_row
from tests.monomial.graph_samples import cubic_graph
from tests.monomial.samples import covers, cycle, lexsegment, of_degree, power, sample

P = 32003
# For the mean of the dense families, for each of those, and for each of the others.
MEAN_TARGET, DENSE_TARGET, OTHER_TARGET = 40, 10, 1


def dense_families(seed):
    """The sizes are such that the fastest peer needs 0.1 to 10 s with the seed 0."""
    return {
        "Dense graphs": [sample(n, 2, m, seed) for n, m in [(15, 52), (16, 60), (16, 80)]],
        "Dense cubics": [sample(n, 3, m, seed) for n, m in [(13, 90), (14, 110), (14, 180)]],
        "Lexsegment ideals": [
            lexsegment(n, d, t, seed) for n, d, t in [(16, 3, 2), (18, 3, 3), (17, 4, 2)]
        ],
        "Cubes of edge ideals": [
            power(sample(n, 2, m, seed), 3) for n, m in [(9, 18), (10, 15), (11, 18)]
        ],
        "Cubes of cycles": [power(cycle(n), 3) for n in (12, 13, 14)],
        "Degree 8 in 7 variables": [
            sample(7, 8, 150, seed + k, combinations_with_replacement) for k in range(3)
        ],
    }


def other_families(seed):
    """Ideals with large generators, large exponents, or more than 64 variables once polarised."""
    rng = random.Random(seed)
    return {
        "Cover ideals of 3-regular graphs": [
            covers(cubic_graph(24, 3 * seed + k)) for k in range(3)
        ],
        "Tenth power of the 7-cycle": [power(cycle(7), 10)],
        "Degree 1,000 in 3 variables": [of_degree(3, 1000, count, seed) for count in (2000, 5000)],
        "Degree 15 in 60 variables": [
            [tuple(sorted(rng.sample(range(1, 61), 15))) for _ in range(count)]
            for count in (18, 20)
        ],
    }


def peers(generators, executable):
    """Map each peer to its time and table. M2 is stopped once it is well behind Singular."""
    runs = {"fres": best(timing.in_singular, generators, P)}
    for name, method in ("res", "betti res"), ("minimalBetti", "minimalBetti"):
        with ts.Macaulay2(executable=executable, timeout=runs["fres"][0] + 2) as m2:
            try:
                runs[name] = best(timing.in_m2, generators, P, m2, method)
            except ts.Macaulay2Timeout:
                runs[name] = inf, None
    return runs


def compare(families, executable, target):
    """Print a row for each family. Return their ratios, with 0 for one whose answers differ."""
    means = []
    for family, ideals in families.items():
        agree = True
        rows = []
        for generators in ideals:
            ours, table = best(timing.in_python, generators, P)
            runs = peers(generators, executable)
            if any(theirs not in (table, None) for _, theirs in runs.values()):
                agree = False
                print(f"THE TABLES DIFFER for {timing.as_text(generators)}")
            name = min(runs, key=lambda name: runs[name][0])
            rows.append((len(generators), name, runs[name][0], ours))
        sizes, names, theirs, ours = zip(*rows, strict=True)
        means.append(geometric_mean(a / b for a, b in zip(theirs, ours, strict=True)))
        print_row(
            family,
            ", ".join(map(str, sizes)),
            ", ".join(f"`{name}`" for name in dict.fromkeys(names)),
            ", ".join(f"{seconds:.2f}" for seconds in theirs),
            ", ".join(f"{seconds * 1000:.0f}" for seconds in ours),
            f"{means[-1]:.1f}×" + ("" if means[-1] >= target else " MISSED"),
        )
        means[-1] *= agree
    return means


def run(executable, seed=0):
    """Print the table, and return whether the answers agreed and the targets were met."""
    print_header("Family", "Generators", "Fastest peer", "Its seconds", "Ours, ms", "Ratio")
    dense = compare(dense_families(seed), executable, DENSE_TARGET)
    mean = geometric_mean(dense) if all(dense) else 0
    print_row(
        "Geometric mean", *[""] * 4, f"{mean:.1f}×" + ("" if mean >= MEAN_TARGET else " MISSED")
    )
    others = compare(other_families(seed), executable, OTHER_TARGET)
    return mean >= MEAN_TARGET and min(dense) >= DENSE_TARGET and min(others) >= OTHER_TARGET


if __name__ == "__main__":
    executable = sys.argv[1] if sys.argv[1:] else ts.Macaulay2().executable
    sys.exit(not run(executable, *map(int, sys.argv[2:])))
