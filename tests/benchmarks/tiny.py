"""Betti tables of tiny ideals, as a census computes them, against the fastest peer.

Run it with ``python -m tests.benchmarks.tiny [path of M2 [seed]]``. Every program first builds a
batch of different ideals, and is then timed for loops over their tables. An ideal of ours keeps its
table, so the batch is built anew for each loop.
"""

import random
import sys
from time import process_time

import tspread_m2 as ts
from tests.benchmarks.timing import as_text, print_header, print_row, singular
from tests.monomial.samples import power, sample

P = 32003
TARGET = 1
# M2 is far slower, and gets only the start of each batch.
BATCH, FOR_M2 = 200, 40


def batches(seed):
    """Map each family to its number of variables, its ideals and the number of loops."""
    rng = random.Random(seed)

    def monomial():
        u = tuple(x for x in range(1, 6) for _ in range(rng.randrange(5)))
        return u or monomial()

    graphs = [sample(8, 2, 14, rng.random()) for _ in range(BATCH)]
    sixes = [[monomial() for _ in range(6)] for _ in range(BATCH)]
    return {
        "Random graphs on 8 vertices": (8, graphs, 10),
        "Their squares": (8, [power(edges, 2) for edges in graphs], 1),
        "Six random monomials in 5 variables": (5, sixes, 100),
    }


def in_python(n, batch, loops):
    """Return the seconds for a table, those for building an ideal, and the sum of each table."""
    S, building, seconds = ts.Ring(n, P), 0, 0
    for _ in range(loops):
        start = process_time()
        ideals = [S.ideal([S.monomial(u) for u in generators]) for generators in batch]
        built = process_time()
        for I in ideals:
            I.betti()
        seconds += process_time() - built
        building += built - start
    sums = [sum(I.betti().values()) for I in ideals]
    return seconds / BATCH / loops, building / BATCH / loops, sums


def in_singular(n, batch, loops):
    ideals = "".join(f"L[{k}] = ideal({as_text(I, 'x({})')});\n" for k, I in enumerate(batch, 1))
    milliseconds, *sums = singular(f"""
        ring S = {P}, x(1..{n}), dp;
        list L; L[{BATCH}] = 0; {ideals}
        int k; int c; int total; intmat B; intvec all;
        int before = timer;
        for (c = 1; c <= {loops}; c++) {{
            for (k = 1; k <= {BATCH}; k++) {{ B = betti(fres(std(L[k]), 0)); }}
        }}
        timer - before;
        for (k = 1; k <= {BATCH}; k++) {{
            all = intvec(betti(fres(std(L[k]), 0))); total = -1;
            for (c = 1; c <= size(all); c++) {{ total = total + all[c]; }}
            total;
        }}""")
    return milliseconds / 1000 / BATCH / loops, sums


def in_m2(n, batch, m2, method):
    ideals = ", ".join(f"ideal({as_text(I)})" for I in batch[:FOR_M2])
    seconds = m2.eval(f"""
        S = ZZ/{P}[x_1..x_{n}]; L = {{{ideals}}};
        first elapsedTiming scan(L, I -> try {method} I else betti res I)""")
    return float(seconds) / FOR_M2


def run(executable, seed=0):
    """Print the table, and return whether the answers agreed and the targets were met."""
    print_header("Family", "Fastest peer", "Its µs", "Ours, µs", "Ratio", "Building an ideal, µs")
    met = True
    for family, (n, batch, loops) in batches(seed).items():
        ours, building, sums = min(in_python(n, batch, loops) for _ in range(3))
        fres, their_sums = min(in_singular(n, batch, loops) for _ in range(3))
        if sums != their_sums:
            met = False
            print(f"THE TABLES DIFFER for {family}")
        with ts.Macaulay2(executable=executable) as m2:
            peers = {"fres": fres, "res": in_m2(n, batch, m2, "betti res")}
            peers["minimalBetti"] = in_m2(n, batch, m2, "minimalBetti")
        name = min(peers, key=peers.get)
        ratio = peers[name] / ours
        met &= ratio >= TARGET
        print_row(
            family,
            f"`{name}`",
            f"{peers[name] * 1e6:.0f}",
            f"{ours * 1e6:.0f}",
            f"{ratio:.1f}×" + ("" if ratio >= TARGET else " MISSED"),
            f"{building * 1e6:.0f}",
        )
    return met


if __name__ == "__main__":
    executable = sys.argv[1] if sys.argv[1:] else ts.Macaulay2().executable
    sys.exit(not run(executable, *map(int, sys.argv[2:])))
