"""How near any monomial ideal is to having a linear resolution, and related invariants.

A path with three edges has linear quotients, and two disjoint edges have none:

>>> path, apart = ((1, 2), (2, 3), (3, 4)), ((1, 2), (3, 4))
>>> linear_quotients(path), linear_quotients(apart)
([((1, 2), ()), ((2, 3), (1,)), ((3, 4), (2,))], None)
>>> is_componentwise_linear(apart, 0), is_sequentially_cohen_macaulay(apart, 0)
(False, True)
>>> homological_shift(path, 1, 0)
((1, 2, 3), (2, 3, 4))
"""

from collections.abc import Iterator
from itertools import groupby

from tspread_m2 import limits
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.monomials import Generators, minimalize
from tspread_m2.combinatorics.sets import in_order
from tspread_m2.monomial import arithmetic
from tspread_m2.monomial.betti import Goal, multigraded_betti, partial_betti
from tspread_m2.monomial.betti.masks import singletons
from tspread_m2.monomial.columns import Columns
from tspread_m2.progress import shares


class _Quotients:
    """The search for linear quotients. A generator is its position, and a set of them a mask.

    If any order works, so does one by rising degree (Soleyman Jahan and Zheng). A colon does not
    depend on the order of the generators before it, so each degree is a problem of its own.
    """

    def __init__(self, I: Generators) -> None:
        self._columns = Columns(I)
        runs = [list(run) for _, run in groupby(range(len(I)), key=lambda u: len(I[u]))]
        self._degrees = [range(run[0], run[-1] + 1) for run in runs]

    def _above(self, u: int) -> dict[int, int]:
        """The least power of each variable that does not divide u."""
        row = self._columns.rows[u]
        return {i: row.get(i, 0) + 1 for i in self._columns.powers}

    def variables(self, u: int, before: int) -> Indices | None:
        """The variables that generate (before) : u, or None if variables do not generate it."""
        columns, above = self._columns, self._above(u)
        near = columns.reaching_once(above) & before
        found = tuple(i for i, e in above.items() if near & columns.exactly(i, e))
        for i in found:
            before &= ~columns.at_least(i, above[i])
        return None if before else found

    def is_obstructed(self) -> bool:
        """Whether some generator's colon by all the others of at most its degree is not linear.

        Then the ideal is not even componentwise linear: linear relations would lead from u towards
        any other such generator v, and the first of them is a variable that divides v : u.
        """
        return any(
            self.variables(u, (1 << degree.stop) - 1 - (1 << u)) is None
            for degree in self._degrees
            for u in degree
        )

    def order(self, *, backtrack: bool) -> list[tuple[int, Indices]] | None:
        """An order that works, with the variables. Without backtracking, None proves nothing."""
        found = []
        for degree in self._degrees:
            part = self._order_of(degree, backtrack)
            if part is None:
                return None
            found += part
        return found

    def _steps(self, placed: int, awake: int) -> Iterator[tuple[int, Indices, int]]:
        """Yield each generator that can come next, its variables, and those worth trying after it.

        One that cannot come next sleeps until a neighbour is placed: nothing else gives its colon
        a new variable.
        """
        for bit in singletons(awake & ~placed):
            u = bit.bit_length() - 1
            variables = self.variables(u, placed)
            if variables is None:
                awake ^= bit
            else:
                yield u, variables, awake | self._columns.reaching_once(self._above(u))

    def _order_of(self, degree: range, backtrack: bool) -> list[tuple[int, Indices]] | None:
        placed, so_far = (1 << degree.start) - 1, (1 << degree.stop) - 1
        path: list[tuple[int, Indices]] = []
        stack, hopeless = [self._steps(placed, so_far)], set()
        while len(path) < len(degree):
            step = next((s for s in stack[-1] if placed | 1 << s[0] not in hopeless), None)
            if step is not None:
                u, variables, awake = step
                path.append((u, variables))
                placed |= 1 << u
                if not backtrack:
                    stack.clear()
                stack.append(self._steps(placed, awake & so_far))
            elif path and backtrack:
                hopeless.add(placed)
                limits.check_table(len(hopeless) * (100 + degree.stop // 8))
                placed ^= 1 << path.pop()[0]
                stack.pop()
            else:
                return None
        return path


def _has_linear_truncations(I: Generators, characteristic: int) -> bool:
    """Whether the generators of degree at most e have regularity at most e, for each e."""
    for e in sorted(set(map(len, I))):
        goal = Goal("regularity", e)
        with shares(f"Regularity up to degree {e}") as tick:
            table, _ = partial_betti([u for u in I if len(u) <= e], characteristic, goal, tick)
        if goal.of(table) > e:
            return False
    return True


def linear_quotients(I: Generators) -> list[tuple[Indices, Indices]] | None:
    """The generators in an order with linear quotients, each with its variables; or None.

    The order is by degree and then lex if that works. The problem contains shellability, so the
    search can take exponential time; it is spared for ideals that are not componentwise linear.
    """
    search = _Quotients(I)
    order = search.order(backtrack=False)
    if order is None and not search.is_obstructed() and _has_linear_truncations(I, 2):
        order = search.order(backtrack=True)
    return None if order is None else [(I[u], variables) for u, variables in order]


def is_componentwise_linear(I: Generators, characteristic: int) -> bool:
    """Whether each graded component generates an ideal with a linear resolution."""
    search = _Quotients(I)
    if search.is_obstructed():
        return False
    return search.order(backtrack=False) is not None or _has_linear_truncations(I, characteristic)


def is_sequentially_cohen_macaulay(I: Generators, characteristic: int) -> bool:
    """Whether S/I is: whether the dual of the polarization is componentwise linear.

    The local cohomology of S/I sees only how the exponents of each variable compare, so they are
    first replaced by their ranks.
    """
    columns = Columns(I)
    ranks = {
        (i, e): (x,) * rank
        for x, (i, powers) in enumerate(columns.powers.items(), 1)
        for rank, e in enumerate(powers, 1)
    }
    ranked = {tuple(x for power in row.items() for x in ranks[power]) for row in columns.rows}
    squarefree, _ = arithmetic.polarization(in_order(ranked), len(columns.powers))
    return is_componentwise_linear(arithmetic.alexander_dual(squarefree), characteristic)


def homological_shift(I: Generators, q: int, characteristic: int) -> Generators:
    """The ideal generated by the multidegrees of the q-th module in the resolution of I."""
    if not 0 < q < len(I):
        return () if q else I
    with shares("Betti numbers") as tick:
        return minimalize(b for _, b in multigraded_betti(I, characteristic, tick, only=q))
