"""One ideal on its way through the engine."""

from functools import cached_property

from tspread_m2.monomial.betti.goal import Goal
from tspread_m2.monomial.betti.kernel import why_not_compiled
from tspread_m2.monomial.betti.masks import Part, depth_first, private_variables
from tspread_m2.monomial.betti.polarisation import Polarisation
from tspread_m2.monomial.betti.tree import Tree
from tspread_m2.monomial.betti.work import Work


class Problem:
    """What the rules share while they work on the parts of one ideal.

    With a `goal`, a rule may give a part of a table that answers it, and then sets `is_partial`.
    """

    def __init__(self, polarisation: Polarisation, work: Work, goal: Goal | None = None) -> None:
        self.polarisation = polarisation
        self.work = work
        self.goal = goal
        self.is_partial = False
        self.degree = polarisation.degree
        self.whole: Part = polarisation.ideal, 0
        self.is_compiled = why_not_compiled() is None
        if self.is_compiled:
            from tspread_m2.monomial.betti.kernel.tree import CompiledTree

            self.tree: Tree = CompiledTree(polarisation, work)
        else:
            self.tree = Tree(polarisation, work)

    @cached_property
    def depth_first(self) -> list[int]:
        """The variables, in an order that takes a forest apart one branch at a time."""
        return depth_first(self.polarisation.ideal, self.work)

    @cached_property
    def is_nearly_a_forest(self) -> bool:
        """Whether most generators can be taken out in turn, each with a variable to itself."""
        left = whole = self.polarisation.ideal
        while 3 * len(left) > len(whole) and (private := private_variables(left)):
            self.work.spend(2 * len(left))
            left = tuple([g for g in left if not g & private])
        return 3 * len(left) <= len(whole)
