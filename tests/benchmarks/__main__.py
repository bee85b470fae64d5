"""``make bench``: prints the tables of docs/performance.md, and fails if a target is missed."""

import platform
import sys

import tspread_m2 as ts
from tests.benchmarks import budgets, families, peer

with ts.Macaulay2() as m2:
    print(
        f"Python {platform.python_version()}, Macaulay2 {m2.version}; set TSPREAD_M2 for another.\n"
    )
met = []
for part in (lambda: peer.run(m2.executable), budgets.run, lambda: families.run(m2.executable)):
    met.append(part())
    print()
sys.exit(0 if all(met) else "A target was missed.")
