"""When a rule is expected to pay. Nothing here can change an answer.

The thresholds are where the times crossed on seeded random ideals. Times are in the units of
`Work.spend`, of which a second has about five million.
"""

from tspread_m2.monomial.betti.goal import Goal
from tspread_m2.monomial.betti.masks import Part, private_variables, support
from tspread_m2.monomial.betti.problem import Problem

# Up to these sizes the kernel is asked at once, before anything is done in Python.
SMALL_GENERATORS = 1000
SMALL_VARIABLES = 256
# The array of a graph takes two bytes for each set of vertices: 512 MB at most.
MAX_GRAPH_VERTICES = 28
# A table of this much work is cut into pieces. Workers send back all the multigraded Betti numbers
# of a piece at once, so they get none of a cone with more than so many cells.
HARD = 500_000
MOST_SHARED_CELLS = 20_000_000
# The most work on a witness before the scan has had its turn.
BRIEF_WITNESS = 1_000_000


def few_cells(generators: int, *, is_compiled: bool) -> int:
    """Return how many cells the tree does in the time that it takes to try the other rules."""
    return (generators + 10) * (300 if is_compiled else 8)


def is_small(problem: Problem, part: Part) -> bool:
    """Tell whether the cone has few cells for the number of generators."""
    ideal = part[0]
    if len(ideal) > 200 and (is_for_numpy(problem, part) or may_have_a_small_dual(problem, part)):
        return False
    if len(ideal) > 30 and private_variables(ideal) and has_many_variables(problem, part):
        return False
    most = few_cells(len(ideal), is_compiled=problem.is_compiled)
    return problem.tree.extent(part, most) is not None


def is_long_and_dense(problem: Problem, part: Part) -> bool:
    """With fewer generators a failed splitting costs too much, and a sparse ideal splits for ever."""
    ideal = part[0]
    n = problem.polarisation.width(support(ideal))
    if len(ideal) < max(40, 3 * n):
        return False
    # A cover ideal may split too, but into so many pieces that the tree is often quicker.
    return not may_have_a_small_dual(problem, part) or is_slower(problem, part, 50 * n * len(ideal))


def is_not_a_forest(problem: Problem, part: Part) -> bool:
    """The private variables take a forest apart quickly, however wide it is."""
    return not (private_variables(part[0]) and problem.is_nearly_a_forest)


def may_be_narrow(problem: Problem, part: Part) -> bool:
    """Tell whether the scan is worth an attempt, which decides the rest for itself."""
    ideal = part[0]
    if len(ideal) > 16 * support(ideal).bit_count() or max(map(int.bit_count, ideal)) > 32:
        return False
    return not is_for_numpy(problem, part) and is_not_a_forest(problem, part)


def may_have_a_small_dual(problem: Problem, part: Part) -> bool:
    """A cover ideal is squarefree, and has many generators, each with a good share of the variables."""
    ideal = part[0]
    n = support(ideal).bit_count()
    if len(ideal) < 8 * n or problem.polarisation.width(support(ideal)) < n:
        return False
    return 3 * min(map(int.bit_count, ideal)) >= n >= 16


def most_dual_generators(part: Part) -> int:
    """A dual with more generators than this is not narrow."""
    return 8 * support(part[0]).bit_count()


def has_many_variables(problem: Problem, part: Part) -> bool:
    """In a few variables with large exponents, taking out one generator gains nothing."""
    ideal = part[0]
    return len(ideal) <= problem.polarisation.width(support(ideal)) ** 2


def fits_an_array(problem: Problem, part: Part) -> bool:
    """Tell whether a part is a whole graph, with few enough vertices for an array of their sets."""
    ideal, required = part
    if required or support(ideal).bit_count() > MAX_GRAPH_VERTICES:
        return False
    return all(g.bit_count() == problem.degree(g) == 2 for g in ideal)


def _array_work(problem: Problem, part: Part) -> int:
    """Return the work of the array, which is the same for all graphs on as many vertices."""
    sets = 1 << support(part[0]).bit_count()
    return sets // 20 + 2000 if problem.is_compiled else sets // 4 + 50_000


def is_for_an_array(problem: Problem, part: Part) -> bool:
    """A sparse graph has so few multidegrees that the tree is quicker than the array."""
    if not fits_an_array(problem, part):
        return False
    return problem.tree.is_slower(part, _array_work(problem, part))


def is_slower(problem: Problem, part: Part, amount: int) -> bool:
    """Tell whether both the array and the tree should take more than so much work."""
    # Each private variable will first be taken out, which leaves them far less to do.
    amount <<= 2 * min(private_variables(part[0]).bit_count(), 3)
    if fits_an_array(problem, part) and _array_work(problem, part) <= amount:
        return False
    return problem.tree.is_slower(part, amount)


def for_a_witness(problem: Problem, part: Part, goal: Goal, *, briefly: bool) -> int:
    """Return the work that the search for a witness may take: a fifth of that of the table."""
    # With no bound to pass and no top score to reach, the search could not end.
    if goal.bound is None and problem.tree.extent(part, problem.tree.MOST_COUNTED) is None:
        return 0
    allowed = 0
    for amount in (1 << k for k in range(10, 60)):
        if (briefly and allowed >= BRIEF_WITNESS) or not is_slower(problem, part, 5 * amount):
            break
        allowed = amount
    return allowed


def is_for_numpy(problem: Problem, part: Part) -> bool:
    """Without the kernel, NumPy wins on a dense ideal that is large enough to pay for loading it.

    Its complexes double with each variable, so each must divide more generators to make it pay.
    """
    ideal = part[0]
    # Long masks are slow in an array, and a graph's multidegrees are quick one at a time.
    if problem.is_compiled or len(ideal) < 30 or ideal[-1].bit_length() > 256:
        return False
    if max(map(int.bit_count, ideal)) == 2:
        return False
    n = problem.polarisation.width(support(ideal))
    if n > 16 and 3 * problem.polarisation.width(ideal[0]) > n:  # The complexes have few faces.
        return False
    return n <= 24 and len(ideal) * n >= 500 and sum(map(int.bit_count, ideal)) >= n * (n - 10)


def is_hard(problem: Problem, part: Part) -> bool:
    """In many variables a shared memo saves much, so only workers make up for its loss."""
    ideal, required = part
    if required:
        return False
    if problem.work.executor is None and (problem.is_compiled or support(ideal).bit_count() > 24):
        return False
    return problem.tree.extent(part, HARD // problem.tree.WORK_PER_CELL) is None


def has_entries_to_share(problem: Problem) -> bool:
    """Tell whether workers should find the multigraded Betti numbers."""
    if problem.work.executor is None or not is_hard(problem, problem.whole):
        return False
    return problem.tree.extent(problem.whole, MOST_SHARED_CELLS) is not None
