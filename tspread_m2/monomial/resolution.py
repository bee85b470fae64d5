"""The minimal free resolution of S/I, with its maps, for any monomial ideal.

The generators are added one at a time. Each takes a mapping cone, which Gaussian elimination over the
field makes minimal again; `betti.scan.complexes` does both, on the polarisation. A basis element is
known only by its multidegree. For the path with three edges:

>>> F = MappingConeResolution(((1, 2), (2, 3), (3, 4)), 0)
>>> F.basis(2)
[((1, 2, 3), ()), ((2, 3, 4), ())]
>>> F.differential(2)  # (row, column): (coefficient, monomial)
{(1, 0): (-1, (1,)), (0, 0): (1, (3,)), (2, 1): (-1, (2,)), (1, 1): (1, (4,))}
"""

from collections import defaultdict
from functools import cache

from tspread_m2 import limits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Generators
from tspread_m2.monomial.betti.polarisation import Polarisation
from tspread_m2.monomial.betti.scan import complex_class
from tspread_m2.monomial.betti.scan.complexes import POINT, Scalar
from tspread_m2.monomial.betti.work import Work
from tspread_m2.progress import progress

_BYTES_FOR_AN_ENTRY = 150


class MappingConeResolution:
    """That of a proper ideal. All the maps are found at once."""

    def __init__(self, I: Generators, characteristic: int) -> None:
        work = Work(characteristic)
        polarised = Polarisation(I, work)
        self._complex = F = complex_class().thawed(POINT, work)
        with progress("generators", len(I)) as tick:
            # In this order the ideal passes through its restrictions to the first variables.
            for m in polarised.revlex:
                F.add_generator(m)
                # The next cone can double the entries.
                limits.check_table(2 * _BYTES_FOR_AN_ENTRY * sum(map(len, F.down.values())))
                tick(1)
        self._monomial = cache(polarised.monomial)
        self._cells: dict[int, list[int]] = defaultdict(list)
        multidegrees = {e: self._monomial(F.labels[e]) for e in F.down}
        for e in sorted(F.down, key=lambda e: (len(multidegrees[e]), multidegrees[e])):
            self._cells[F.degrees[e]].append(e)

    def basis(self, q: int) -> list[tuple[Indices, Indices]]:
        """The multidegrees of F_q, by degree and then lex-greatest first, each with no variables."""
        return [(self._monomial(self._complex.labels[e]), ()) for e in self._cells.get(q, ())]

    def differential(self, q: int) -> dict[tuple[int, int], tuple[Scalar, Indices]]:
        """The nonzero entries of the map from F_q to F_(q-1), by row and column."""
        rows = {f: row for row, f in enumerate(self._cells.get(q - 1, ()))}
        down, labels = self._complex.down, self._complex.labels
        return {
            (rows[f], column): (c, self._monomial(labels[e] ^ labels[f]))
            for column, e in enumerate(self._cells.get(q, ()))
            for f, c in down[e].items()
        }
