"""The regularity or the projective dimension, without the rest of the table.

A Betti number can be nonzero only where the mapping cone of `tree` has a cell. The largest *score*
of a cell below a node, which is i for the projective dimension and j - i for the regularity, is
quick to find. So the search visits only the cells whose score beats the best Betti number found so
far, and computes the homology in their multidegrees. When none is left, that one is the answer.

The result is a *witness*: a part of the table that has an entry with the largest score. Sums and
products of witnesses are witnesses, so the reductions apply to them as they do to tables.
"""

from collections.abc import Iterator
from math import inf

from tspread_m2.monomial.betti.goal import Goal
from tspread_m2.monomial.betti.masks import Masks, Part, singletons
from tspread_m2.monomial.betti.problem import Problem
from tspread_m2.monomial.betti.tables import ONE, Table

# The most multidegrees that are remembered, so as not to be computed again.
REMEMBERED = 1_000_000


def witness(problem: Problem, part: Part, goal: Goal) -> Table:
    """Return a witness for S/I. If the goal has a bound, any entry beyond it will do."""
    ideal, _ = part
    table = ONE | {(1, problem.degree(ideal[0])): 1}
    seen: set[int] = set()
    while goal.bound is None or goal.of(table) <= goal.bound:
        # Scores up to the bound matter only in a smaller ideal, where a reduction adds to them.
        best = goal.bound if goal.bound is not None and part is problem.whole else goal.of(table)
        for b in _candidates(problem, ideal, goal, best):
            if b not in seen:
                if len(seen) < REMEMBERED:
                    seen.add(b)
                ranks, j = problem.tree.at(ideal, b), problem.degree(b)
                if found := {(i, j): ranks[i] for i in ranks if goal.score(i, j) > best}:
                    table |= found
                    break
        else:
            break
    return table


def _candidates(problem: Problem, whole: Masks, goal: Goal, best: int) -> Iterator[int]:
    """Yield the multidegrees of the cells whose score is above `best`, the early generators first."""
    tree, degree = problem.tree, problem.degree
    # A node is held as its last cell, which has all its free variables, and the score of that.
    stack = [(0, 0, 0, tree.branches((whole, 0)))]
    while stack:
        b, free, score, branches = stack[-1]
        branch = next(branches, None)
        if branch is None:
            stack.pop()
            continue
        m, variables, (rest, _) = branch
        b, free = b | m | variables, free | variables
        score += goal.score(1 + variables.bit_count(), degree(m | variables))
        if score > best:
            yield from _cells(problem, goal, b, free, score - best)
        if not rest:
            continue
        extent = tree.extent((rest, 0), tree.MOST_COUNTED)
        below = inf if extent is None else goal.largest(extent.length, extent.height)
        if score + below > best:
            stack.append((b, free, score, tree.branches((rest, 0))))


def _cells(problem: Problem, goal: Goal, last: int, free: int, lead: int) -> Iterator[int]:
    """Leave free variables out of a node's last cell, in all ways that cost less than its `lead`."""
    stack = [(last, free, lead)]
    while stack:
        b, free, lead = stack.pop()
        problem.work.spend(40 + 3 * free.bit_count())
        yield b
        for v in singletons(free):
            free ^= v
            if (loss := goal.score(1, problem.degree(v))) < lead:
                stack.append((b ^ v, free, lead - loss))
