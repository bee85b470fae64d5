"""Ideal arithmetic against Macaulay2's on a ``monomialIdeal``.

Run it with ``python -m tests.benchmarks.arithmetic [path of M2]``.

Both sides start from a new ideal that holds a plain list of generators, and list their answer. Ours
is CPU time. M2's is taken inside M2, and is the smaller of its CPU and elapsed times. On both sides
a quick case is repeated, and the best time counts. M2 is stopped once it has taken ``PATIENCE``
seconds and twice our time, and then our answer goes unchecked.
"""

import gc
import os
import signal
import sys
from importlib import import_module
from itertools import combinations
from random import Random
from threading import Timer
from time import process_time

import tspread_m2 as ts
from tests.benchmarks.timing import best, print_header, print_row
from tspread_m2.catalogue import BY_NAME
from tspread_m2.crosscheck import opinions
from tspread_m2.errors import Macaulay2Stopped
from tspread_m2.macaulay2.requests import braces

RATIO, FLOOR = 3, 0.3  # we may take three times M2's time, or 0.3 s
MUST_WIN = ("dual", "primes", "Hilbert series")  # on a large strongly stable ideal
PATIENCE = 1.5


def listed(I):
    return [u.indices for u in I.minimal_generators]


def ideal(n, generators):
    S = ts.Ring(n)
    return S.ideal(map(S.monomial, generators))


def cycle(n, *steps):
    return [[(i + step) % n + 1 for step in (0, *steps)] for i in range(n)]


def graph_power(n, edges, k, seed):
    return listed(ideal(n, Random(seed).sample([*combinations(range(1, n + 1), 2)], edges)) ** k)


def borel(n, seeds, k=1):
    return listed(ts.t_strongly_stable_ideal(ts.Ring(n).ideal(seeds), 2) ** k)


def families():
    """The name, n, I, the J of I : J, the K of I ∩ K, the power to take, and whether it is large Borel."""
    for n in (30, 33, 36):
        yield f"cycle, {n} vertices", n, cycle(n, 1), cycle(n, 2, 5), cycle(n, 2, 5), 3, False
    for n, edges, k in ((12, 24, 2), (12, 24, 3), (10, 20, 4)):
        I, J, K = (graph_power(n, edges, *each) for each in ((k, 0), (1, 0), (k, 1)))
        yield f"edge ideal, power {k}", n, I, J, K, 2 if k == 2 else None, False
    small, other = "x2x8, x4x9x13, x5x10x13x16", "x1x14, x6x8x12"
    J = borel(16, other)
    yield "Borel", 16, borel(16, small), J, J, 2, False
    yield "Borel, squared", 16, borel(16, small, 2), J, borel(16, other, 2), None, False
    I = borel(24, "x2x9x15, x6x11x16x20x24")
    yield "large Borel", 24, I, borel(24, "x3x7"), borel(24, "x8x10x14x24"), None, True


def operations(k):
    """The name, M2's code and Python's work."""
    yield "dual", "dual I", lambda I, J, K: I.alexander_dual()
    yield "primes", "minimalPrimes I", lambda I, J, K: list(I.minimal_primes())
    yield "components", "irreducibleDecomposition I", lambda I, *_: [*I.irreducible_components()]
    yield "colon", "I : J", lambda I, J, K: I.colon(J)
    yield "intersection", "intersect(I, K)", lambda I, J, K: I.intersection(K)
    yield "power", f"I^{k}", k and (lambda I, J, K: I**k)
    yield "Hilbert series", "poincare I", lambda I, J, K: (I.ring / I).hilbert_series()


def in_python(work, n, given):
    ideals = [ideal(n, generators) for generators in given]
    gc.collect()
    start = process_time()
    answer = work(*ideals)
    if isinstance(answer, ts.Ideal):
        list(answer.generators)
    return process_time() - start, answer


def in_m2(m2, code, n, given, patience):
    """Too slow an M2 is killed, as these functions ignore an interrupt. Its answer is then None."""
    lists = braces(braces(braces(map(str, u)) for u in generators) for generators in given)
    process = m2.eval(f"""
        S = QQ[x_1..x_{n}];
        (I, J, K) = toSequence apply({lists},
            l -> monomialIdeal apply(l, u -> product(u, i -> S_(i - 1))));
        processID()""")
    alarm = Timer(patience, os.kill, (process, signal.SIGKILL))
    alarm.start()
    try:
        seconds = m2.eval(
            f"before = cpuTime(); timed = elapsedTiming({code}); min(timed#0, cpuTime() - before)"
        )
    except Macaulay2Stopped:
        return patience, None
    finally:
        alarm.cancel()
    return float(seconds), m2.eval("listForm timed#1" if "poincare" in code else "timed#1")


def agree(code, n, ours, theirs):
    if not isinstance(ours, ts.Ideal):
        entry = BY_NAME[code.split()[0]]
        ours, theirs = opinions.comparable(entry, [ideal(n, [])], ours, theirs)
    return ours == theirs


def cell(m2, code, work, n, given, must_win):
    """The two times, and whether the answers agree and the target is met."""
    seconds, ours = best(in_python, work, n, given)
    bar, theirs = best(in_m2, m2, code, n, given, max(PATIENCE, 2 * seconds))
    fast = seconds < (bar if must_win else max(RATIO * bar, FLOOR))
    same = theirs is None or agree(code, n, ours, theirs)
    shown = f"{seconds * 1000:,.0f} / {'>' * (theirs is None)}{bar * 1000:,.0f}"
    return shown + " MISSED" * (not fast) + " THE ANSWERS DIFFER" * (not same), fast and same


def run(executable):
    """Print the table, and return whether the answers agreed and the targets were met."""
    import_module("sympy")  # the Hilbert series is one of its expressions
    print_header("Python / M2, in ms", "Generators", *(name for name, _, _ in operations(1)))
    met = True
    with ts.Macaulay2(executable=executable, timeout=600) as m2:
        for label, n, *given, k, is_large_borel in families():
            cells = [
                cell(m2, code, work, n, given, is_large_borel and name in MUST_WIN)
                if work
                else ("", True)
                for name, code, work in operations(k)
            ]
            print_row(label, f"{len(given[0]):,}", *(text for text, _ in cells))
            met &= all(ok for _, ok in cells)
    return met


if __name__ == "__main__":
    sys.exit(0 if run(sys.argv[1] if sys.argv[1:] else ts.Macaulay2().executable) else 1)
