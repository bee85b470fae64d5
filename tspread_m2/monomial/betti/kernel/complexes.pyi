"""`scan/complexes.py`, compiled as it stands, which makes the scan nearly twice as fast."""

from tspread_m2.monomial.betti.scan.complexes import Complex as Complex
