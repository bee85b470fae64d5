"""The scan: a graded table at a cost that grows with the width of an ideal, not with its size.

The idea is that of Bar-Natan's algorithm for Khovanov homology. It rests on three facts about
complexes whose cells are labelled by squarefree monomials (see `complexes`).

1. Taylor's resolution of S/I is built from S by one mapping cone for each generator m: the cone on
   a copy of the complex whose labels are lcms with m. The Betti numbers of S/I at b are the ranks
   of the homology of the cells whose label is b.
2. Taking that cone preserves direct sums, and homotopy equivalences that respect the labels. So at
   any point the complex may be made minimal and split into summands, and equal summands need to be
   carried on only once, with a count of their copies.
3. Let no later generator have the variable v. The cells without v form a subcomplex, those with v
   form the quotient, and later cones do not mix them. All the cells with one label lie in one of
   the two. So the complex may be replaced by their direct sum, and v erased from the labels, if the
   count of the quotient's copies records the degree of v.

In the end no variable is left, every summand is one cell, and its count is the table. The labels
only ever hold the variables of the frontier (see `plan`), so a narrow ideal has few summands. All
arithmetic is in the field itself.

The Alexander dual J of I has its table from the same generators. By Hochster's formulas, the Betti
number of the ideal J in the homological degree |b| - k and the multidegree b is that of I with the
variables outside b set to 1, in the degree k at b. This is the rank of the k-th homology of the
cells whose label *contains* b. So in step 3 the whole complex takes the place of the subcomplex.

The path ab, bc, cd is the dual of (ac, bc, bd), and both have the same table:

>>> from tspread_m2.monomial.betti.scan.plan import plan
>>> steps = plan((0b0011, 0b0110, 0b1100), 1, Work(0))
>>> for dual in False, True:
...     sorted(Scan(steps, int.bit_count, Work(0), dual=dual).table().items())
[((0, 0), 1), ((1, 2), 3), ((2, 3), 2)]
[((0, 0), 1), ((1, 2), 3), ((2, 3), 2)]
"""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache

from tspread_m2 import limits
from tspread_m2.monomial.betti import kernel
from tspread_m2.monomial.betti.scan.complexes import POINT, Complex, Frozen
from tspread_m2.monomial.betti.scan.plan import Step
from tspread_m2.monomial.betti.tables import ONE, Table
from tspread_m2.monomial.betti.work import GiveUp, Memo, Work

# The copies of a summand. Let a copy start in the homological degree k, and have u erased variables
# of total degree j. It is counted under the key (u - k, j - u), in the k-th digit of an integer.
Copies = dict[tuple[int, int], int]
# A summand, the homological degree where it starts, and whether it has the step's variable.
Outcome = tuple[Frozen, int, bool]

# The bytes that a cell takes with its boundary, about.
CELL_BYTES = 600


def complex_class() -> type[Complex]:
    """The compiled `Complex` if the kernel is in use, and otherwise the one in Python."""
    return Complex if kernel.why_not_compiled() else kernel.complexes.Complex


class Scan:
    """One scan of a nonzero proper ideal, given the degree of each variable.

    It raises `GiveUp` if its complexes outgrow the limit on memory.
    """

    def __init__(
        self, steps: list[Step], degree: Callable[[int], int], work: Work, *, dual: bool
    ) -> None:
        self._steps, self._degree, self._work, self._dual = steps, degree, work, dual
        # Over the sets b of n variables there are 3^n faces in all the complexes on b. That bounds
        # the cells of a minimal complex, so a digit of this many bits cannot overflow.
        self._digit = 2 * len(steps) + 1
        self._uses = Counter(step.shape for step in steps)
        self._memo: Memo[tuple[object, Frozen], list[Outcome]] = Memo(
            lambda key, outcomes: (
                CELL_BYTES // 8 * (len(key[1]) + sum([len(o[0]) for o in outcomes]))
            )
        )
        self._complex = complex_class()
        self.share = 0.0
        """The share of the planned work that is done, with that of the step under way."""

    def table(self) -> Table:
        """Return the table of S/I, or of S/J for the Alexander dual J."""
        planned = sum(step.cost for step in self._steps)
        summands: dict[Frozen, Copies] = {POINT: {(0, 0): 1}}
        for step in self._steps:
            self._work.reach(min(self.share, 1))
            self.share += step.cost / planned
            summands = self._after(step, summands)
        table = Counter(ONE if self._dual else {})
        for (row, excess), digits in summands[POINT].items():
            for k in range(digits.bit_length() // self._digit + 1):
                digits, count = digits >> self._digit, digits & (1 << self._digit) - 1
                table[row + 1 if self._dual else k, k + row + excess] += count
        return dict(+table)

    def _after(self, step: Step, summands: dict[Frozen, Copies]) -> dict[Frozen, Copies]:
        relabel = cache(step.relabelled)
        weight = self._degree(step.variable)
        merged: dict[Frozen, Copies] = {}
        held = 0
        while summands:
            summand, copies = summands.popitem()
            outcomes = self._memo.get((step.shape, summand))
            if outcomes is None:
                outcomes = list(self._outcomes(summand, step, relabel))
                if self._uses[step.shape] > 1:
                    self._memo.put((step.shape, summand), outcomes)
            size = sum(map(int.bit_length, copies.values())) // 7
            self._work.spend(len(outcomes) * (2 * len(copies) + size // 200))
            for outcome, start, has_variable in outcomes:
                total = merged.setdefault(outcome, {})
                if not total:
                    held += CELL_BYTES * len(outcome) + size
                for (row, excess), digits in copies.items():
                    key = row + has_variable - start, excess + has_variable * (weight - 1)
                    total[key] = total.get(key, 0) + (digits << self._digit * start)
            _check_memory(held)
        return merged

    def _outcomes(
        self, summand: Frozen, step: Step, relabel: Callable[[int], int]
    ) -> Iterator[Outcome]:
        """Add the step's generators to a summand, and erase its variable, which is the lowest."""
        whole = self._complex.thawed(summand, self._work)
        whole.labels = list(map(relabel, whole.labels))
        for m in step.generators:
            whole.add_generator(m)
            _check_memory(3 * CELL_BYTES * len(whole.down))
        erased = [label >> 1 for label in whole.labels]
        having = whole.on([e for e in whole.down if whole.labels[e] & 1], erased)
        if self._dual:
            lacking = whole.on(list(whole.down), erased)
            lacking.cancel(whole.down)
        else:
            lacking = whole.on([e for e in whole.down if e not in having.down], erased)
        for part in lacking, having:
            for outcome, start in part.summands():
                yield outcome, start, part is having


def _check_memory(size: int) -> None:
    if 2 * size > limits.MAX_TABLE_BYTES:  # The summands of two steps are held at once.
        raise GiveUp
