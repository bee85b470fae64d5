"""``make bench``: prints the tables of docs/performance.md, and fails if a target is missed."""

import platform
import sys
from functools import partial

import tspread_m2 as ts
from tests.benchmarks import arithmetic, budgets, engine, fastest, hard, peer, search, sparse, tiny
from tspread_m2.monomial.betti.kernel import why_not_compiled

with ts.Macaulay2() as m2:
    print(
        f"Python {platform.python_version()}, Macaulay2 {m2.version}; set TSPREAD_M2 for another."
    )
print(f"The Betti kernel: {why_not_compiled() or 'compiled'}.\n")
parts = [
    budgets.run,
    hard.run,
    engine.run,
    search.run,
    *(partial(module.run, m2.executable) for module in (peer, fastest, tiny, sparse, arithmetic)),
]
met = []
for part in parts:
    met.append(part())
    print()
sys.exit(0 if all(met) else "A target was missed.")
