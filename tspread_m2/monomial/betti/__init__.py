"""Exact Betti numbers of any monomial ideal, over any prime field.

A monomial is a weakly increasing tuple of variable positions, and the generators are minimal.
`polarisation` makes the ideal squarefree, with one bit for each variable, and `choice` picks among:

- theorems that give the graded table from smaller ones: `reductions` and `linear`;
- the `scan`, for an ideal that is narrow or has a narrow Alexander dual;
- an array of all the induced subgraphs of a graph: `kinds`;
- a `tree` of the multidegrees, whose doubts `homology` settles one at a time;
- a search for a `witness`, when only the regularity or the projective dimension is wanted.

The compiled `kernel` runs the array and the tree. Without it NumPy helps, in `graphs` and `bulk`.
The last resort is the linear algebra of `chains`.
Below this module all Betti numbers are those of the quotient S/I.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from tspread_m2 import limits
from tspread_m2.errors import LimitError
from tspread_m2.monomial.betti import costs, kernel
from tspread_m2.monomial.betti.choice import graded_table, multigraded_entries
from tspread_m2.monomial.betti.goal import Goal
from tspread_m2.monomial.betti.polarisation import Polarisation
from tspread_m2.monomial.betti.problem import Problem
from tspread_m2.monomial.betti.scan import attempts
from tspread_m2.monomial.betti.tables import Table
from tspread_m2.monomial.betti.work import Work

if TYPE_CHECKING:
    from concurrent.futures import Executor

__all__ = [
    "Goal",
    "dual_betti",
    "graded_betti",
    "multigraded_betti",
    "partial_betti",
    "small_betti",
]


def graded_betti(
    generators: Sequence[tuple[int, ...]],
    characteristic: int,
    tick: Callable[[float], object] | None = None,
    *,
    executor: Executor | None = None,
) -> dict[tuple[int, int], int]:
    """Return the nonzero Betti numbers of the ideal, by homological and total degree.

    `tick` is called every so often with the share of the parts done since its last call. The
    parts of a hard table run on the `executor`.

    >>> graded_betti([(1, 1), (1, 2), (2, 2, 2)], 0)
    {(0, 2): 2, (0, 3): 1, (1, 3): 1, (1, 4): 1}
    """
    return partial_betti(generators, characteristic, None, tick, executor=executor)[0]


def partial_betti(
    generators: Sequence[tuple[int, ...]],
    characteristic: int,
    goal: Goal | None,
    tick: Callable[[float], object] | None = None,
    *,
    executor: Executor | None = None,
) -> tuple[Table, bool]:
    """Return a part of the ideal's table that answers a goal, and whether it is the whole table.

    In a mere part, only the positions of the entries mean anything.
    """
    if () in generators:
        return {(0, 0): 1}, True
    work = Work(characteristic, tick, executor)
    table, is_whole = _small(generators, work), True
    if table is None:
        problem = Problem(Polarisation(generators, work), work, goal and goal.for_quotient())
        table, is_whole = _of_ideal(graded_table(problem, problem.whole)), not problem.is_partial
    work.reach(1)
    return table, is_whole


def small_betti(generators: Sequence[tuple[int, ...]], characteristic: int) -> Table | None:
    """Return the ideal's table if the compiled kernel has it at once. Any generators will do."""
    return None if () in generators else _small(generators, Work(characteristic))


def _small(generators: Sequence[tuple[int, ...]], work: Work) -> Table | None:
    if kernel.why_not_compiled() or len(generators) > costs.SMALL_GENERATORS:
        return None
    cells = costs.few_cells(len(generators), is_compiled=True)
    return kernel.compiled.small_table(generators, work, cells, costs.SMALL_VARIABLES)


def dual_betti(
    generators: Sequence[tuple[int, ...]],
    characteristic: int,
    tick: Callable[[float], object] | None = None,
) -> Table | None:
    """Return the table of the Alexander dual of a squarefree ideal, neither zero nor the unit ideal.

    The dual is not listed. None is returned if listing it is the quicker way to its table.
    """
    work = Work(characteristic, tick)
    table = attempts.of_dual(generators, work)
    return None if table is None else _of_ideal(table)


def _of_ideal(table: Table) -> Table:
    return {(i - 1, j): value for (i, j), value in sorted(table.items()) if i}


def multigraded_betti(
    generators: Sequence[tuple[int, ...]],
    characteristic: int,
    tick: Callable[[float], object] | None = None,
    *,
    executor: Executor | None = None,
    only: int | None = None,
) -> dict[tuple[int, tuple[int, ...]], int]:
    """Return the nonzero Betti numbers of the ideal, by homological degree and multidegree.

    The answer can be exponentially larger than that of `graded_betti`. One too large to hold is a
    `LimitError`. `only` keeps one homological degree, and the limit is then on that.

    >>> sorted(multigraded_betti([(1, 1), (1, 2)], 0).items())
    [((0, (1, 1)), 1), ((0, (1, 2)), 1), ((1, (1, 1, 2)), 1)]
    """
    if () in generators:
        return {} if only else {(0, ()): 1}
    work = Work(characteristic, tick, executor)
    polarisation = Polarisation(generators, work)
    # Masks are small, so the answer is measured before any of it is spelled out.
    entries = []
    factors = 0
    for i, b, value in multigraded_entries(Problem(polarisation, work)):
        if i and only in (None, i - 1):
            entries.append((i - 1, b, value))
            factors += polarisation.degree(b)
            if len(entries) > limits.MAX_LISTED or factors > limits.MAX_LISTED_FACTORS:
                raise LimitError(
                    f"expected at most {limits.MAX_LISTED:,} multigraded Betti numbers, with "
                    f"{limits.MAX_LISTED_FACTORS:,} factors in their multidegrees, got more; "
                    "the graded table has no such limit"
                )
    work.reach(1)
    return {(i, polarisation.monomial(b)): value for i, b, value in entries}
