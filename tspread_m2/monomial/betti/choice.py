"""The choice between the rules. Each is exact, so all that is decided here is the time taken.

A part goes to the first rule of `RULES` that is expected to pay and whose hypotheses hold.
`costs` has the expectations.
"""

from collections.abc import Callable, Generator, Iterator
from functools import partial
from heapq import heappop, heappush
from itertools import chain
from typing import NamedTuple

from tspread_m2.monomial.betti import costs, linear, reductions, witness
from tspread_m2.monomial.betti.kinds import by_degree
from tspread_m2.monomial.betti.masks import Part, halves, optional, singletons, support, words
from tspread_m2.monomial.betti.polarisation import Polarisation
from tspread_m2.monomial.betti.problem import Problem
from tspread_m2.monomial.betti.scan import attempts
from tspread_m2.monomial.betti.tables import ONE, Formula, Table, Term, add_product
from tspread_m2.monomial.betti.work import GiveUp, Memo, Work, evaluate

# A hard part is cut into this many pieces. The half that has a variable takes about this share
# of the time.
PIECES = 64
SHARE_WITH = 0.75


def _known(table: Table | None) -> Formula:
    return None if table is None else [Term(table)]


def _scan(problem: Problem, part: Part) -> Formula:
    ideal, required = part
    if required:
        return None
    is_slower = partial(costs.is_slower, problem, part)
    return _known(attempts.of_ideal(ideal, problem.degree, is_slower, problem.work))


def _scan_of_dual(problem: Problem, part: Part) -> Formula:
    ideal, required = part
    if required:
        return None
    is_slower, most = partial(costs.is_slower, problem, part), costs.most_dual_generators(part)
    return _known(attempts.through_dual(ideal, problem.degree, is_slower, problem.work, most=most))


def _witness(problem: Problem, part: Part, *, briefly: bool) -> Formula:
    if part[1] or problem.goal is None:
        return None
    allowed = costs.for_a_witness(problem, part, problem.goal, briefly=briefly)
    search = partial(witness.witness, problem, part, problem.goal)
    table = problem.work.attempt(search, lambda _: allowed)
    problem.is_partial |= table is not None
    return _known(table)


def _subgraphs(problem: Problem, part: Part) -> Formula:
    if not costs.fits_an_array(problem, part):
        return None
    if problem.is_compiled:
        from tspread_m2.monomial.betti.kernel.compiled import subgraph_table
    else:
        from tspread_m2.monomial.betti.graphs import subgraph_table  # only now: it imports NumPy
    try:
        return [Term(subgraph_table(by_degree(part[0]), problem.work))]
    except GiveUp:
        return None


def _bulk(problem: Problem, part: Part) -> Formula:
    from tspread_m2.monomial.betti.bulk import bulk_table  # only now: it imports NumPy

    return _known(bulk_table(part, problem.polarisation.weights, problem.work))


def _tree(problem: Problem, part: Part) -> Formula:
    return [Term(problem.tree.table(part))] if problem.tree.is_small(part) else None


def _pieces(problem: Problem, part: Part) -> Formula:
    """Cut the multidegrees into pieces that share no memo, and so can run anywhere."""
    if part[1]:  # Otherwise the pieces would be cut again and again.
        return None
    tables = problem.work.map(partial(_table_alone, problem.polarisation), _cut(part))
    return list(map(Term, tables))


def _cut(part: Part) -> list[tuple[Part, float]]:
    """List pieces with their shares of the time, the largest first.

    Cuts at the rarest variables repeat next to no work, since `homology` deletes those last.
    """
    heap = [(-1.0, part)]
    while len(heap) < PIECES and (variables := optional(heap[0][1])):
        weight, heaviest = heappop(heap)
        without, having = halves(heaviest, 1 << variables.bit_length() - 1)
        heappush(heap, (weight * (1 - SHARE_WITH), without))
        heappush(heap, (weight * SHARE_WITH, having))
    return [(piece, -weight) for weight, piece in sorted(heap)]


def _table_alone(polarisation: Polarisation, part: Part, work: Work) -> Table:
    return graded_table(Problem(polarisation, work), part)


def _entries_alone(
    polarisation: Polarisation, part: Part, work: Work
) -> list[tuple[int, int, int]]:
    return list(Problem(polarisation, work).tree.entries(part))


def _halves(problem: Problem, part: Part) -> Formula:
    """Divide the multidegrees by the commonest variable. Without it, reductions often apply."""
    v = next(singletons(optional(part)), 0)
    return [Term(ONE, (half,)) for half in halves(part, v)] if v else None


class Rule(NamedTuple):
    """A way to the table of a part. It verifies its own hypotheses, whatever `pays` says."""

    apply: Callable[[Problem, Part], Formula]
    pays: Callable[[Problem, Part], bool] | None = None


RULES = {
    "regular sequence": Rule(reductions.regular_sequence),
    "common factor": Rule(reductions.common_factor),
    "disjoint variables": Rule(reductions.disjoint_variables),
    "linear quotients": Rule(linear.linear_quotients),
    "small tree": Rule(_tree, costs.is_small),
    "scan of the dual": Rule(_scan_of_dual, costs.may_have_a_small_dual),
    "Betti splitting": Rule(partial(linear.betti_splitting, few=12), costs.is_long_and_dense),
    "brief witness": Rule(partial(_witness, briefly=True), costs.is_not_a_forest),
    "scan": Rule(_scan, costs.may_be_narrow),
    "private variable": Rule(reductions.private_variable, costs.has_many_variables),
    "witness": Rule(partial(_witness, briefly=False)),
    "subgraphs": Rule(_subgraphs, costs.is_for_an_array),
    "bulk": Rule(_bulk, costs.is_for_numpy),
    "pieces": Rule(_pieces, costs.is_hard),
    # The tree takes every part that cannot be halved.
    "tree": Rule(_tree),
    "halves": Rule(_halves),
}


def graded_table(problem: Problem, part: Part) -> Table:
    """Map (i, total degree) to the nonzero Betti numbers of S/I in a part."""
    memo: Memo[Part, Table] = Memo(lambda part, table: words(part[0]) + 25 * len(table) + 40)
    return evaluate(partial(_table, problem), part, memo)


def _table(problem: Problem, part: Part) -> Generator[Part, Table, Table]:
    ideal, required = part
    work = problem.work
    work.spend(5 * len(ideal))
    if required & ~support(ideal):
        return {}
    if not ideal:
        return ONE
    for apply, pays in RULES.values():
        if (pays is None or pays(problem, part)) and (terms := apply(problem, part)):
            break
    else:
        raise AssertionError("the tree or the halves take every part")
    needed = [smaller for term in terms for smaller in term.parts]
    tables = {}
    for k, smaller in enumerate(needed):
        outer = work.enter(k / len(needed), 1 / len(needed))
        tables[smaller] = yield smaller
        work.leave(outer)
    total: Table = {}
    for known, parts in terms:
        add_product(total, [known, *map(tables.__getitem__, parts)], work)
    return total


def multigraded_entries(problem: Problem) -> Iterator[tuple[int, int, int]]:
    """Iterate over (i, multidegree, Betti number of S/I). Only three rules keep the multidegrees."""
    if costs.is_for_numpy(problem, problem.whole):
        from tspread_m2.monomial.betti.bulk import bulk_entries  # only now: it imports NumPy

        if (entries := bulk_entries(problem.whole, problem.work)) is not None:
            return entries
    if costs.has_entries_to_share(problem):
        pieces = problem.work.map(
            partial(_entries_alone, problem.polarisation), _cut(problem.whole)
        )
        return chain.from_iterable(pieces)
    return problem.tree.entries(problem.whole)
