"""What the compiled kernel gains, what a failed scan loses, and what stopping early gains.

Run it with ``python -m tests.benchmarks.engine``. Each figure is a ratio of CPU times in this run.
"""

import os
import sys
from time import process_time
from unittest.mock import patch

import tspread_m2 as ts
from tests.benchmarks.timing import in_python, print_header, print_row
from tests.monomial.graph_samples import cubic_graph
from tests.monomial.samples import as_ideal, random_spread, sample
from tspread_m2.monomial.betti import choice

P = 32003
KERNEL_TARGET, LOSS_TARGET = 8, 0.1


def kernel():
    print_header("Random cubics", "Variables", "Python, s", "Compiled, s", "Ratio")
    met = True
    for n, count in (20, 100), (21, 60), (22, 44):
        generators = random_spread(n, count, 3, 1)
        compiled, table = in_python(generators, P)
        with patch.dict(os.environ, TSPREAD_KERNEL="python"):
            python, same = in_python(generators, P)
        assert table == same, "the tables differ"
        ok = python / compiled >= KERNEL_TARGET
        met &= ok
        ratio = f"{python / compiled:.0f}×{'' if ok else ' MISSED'}"
        print_row(count, n, f"{python:.1f}", f"{compiled:.2f}", ratio)
    return met


def share_of_the_scan(generators):
    """Return the seconds for a table, and the share of those that went on scans that gave up."""
    lost = []

    def timed(rule):
        def apply(problem, part):
            start = process_time()
            formula = rule.apply(problem, part)
            if formula is None:
                lost.append(process_time() - start)
            return formula

        return rule._replace(apply=apply)

    scans = {name: timed(rule) for name, rule in choice.RULES.items() if "scan" in name}
    with patch.dict(choice.RULES, scans):
        seconds, _ = in_python(generators, P)
    return seconds, sum(lost) / seconds


def wide():
    print_header("Wide ideals, five of each", "Seconds", "Most lost to the scan")
    met = True
    shapes = [
        (22, 2, 60),
        (25, 2, 55),
        (26, 2, 45),
        (18, 3, 40),
        (22, 3, 44),
        (24, 3, 36),
        (20, 4, 50),
    ]
    for n, d, count in shapes:
        seconds, shares = zip(
            *(share_of_the_scan(sample(n, d, count, seed)) for seed in range(31, 36)), strict=True
        )
        ok = max(shares) <= LOSS_TARGET
        met &= ok
        print_row(
            f"{count} of degree {d} in {n} variables",
            f"{min(seconds):.2f} to {max(seconds):.2f}",
            f"{max(shares):.0%}{'' if ok else ' MISSED'}",
        )
    return met


def early():
    questions = {
        "Table": ts.Ideal.betti,
        "Regularity": ts.ideal_regularity,
        "Depth": ts.quotient_depth,
        "Cohen–Macaulay?": ts.is_cohen_macaulay,
        "Linear?": ts.has_linear_resolution,
    }
    print_header("Ideal", *(f"{question}, ms" for question in questions))
    for label, generators in {
        "3-regular graph on 30 vertices": cubic_graph(30, 21),
        "100 cubics in 20 variables": sample(20, 3, 100, 21),
        "60 cubics in 23 variables": sample(23, 3, 60, 21),
    }.items():
        times = []
        for ask in questions.values():
            I, start = as_ideal(generators, P), process_time()
            ask(I)
            times.append(f"{(process_time() - start) * 1000:,.0f}")
        print_row(label, *times)
    return True


def run():
    return kernel() & wide() & early()


if __name__ == "__main__":
    sys.exit(not run())
