"""The one table that ties each Macaulay2 function to its Python function.

The bridge, the cross-check, the sweep, the translator, the Sage module and the table in
docs/functions.md all read it.
"""

from collections.abc import Callable
from importlib import import_module
from typing import Any, Literal, NamedTuple

Result = Literal["value", "set", "pairs", "iterator"]

OPTIONS = {
    "fixed_max": "FixedMax",
    "max_ind": "MaxInd",
    "shift": "Shift",
    "min_degree": "MinDegree",
    "max_degree": "MaxDegree",
}
"""Python's keyword, and M2's option."""


class Function(NamedTuple):
    """One function.

    ``forms`` are its argument lists. The sweep makes up arguments from their names: ``S`` a ring,
    ``u`` and ``v`` monomials, ``l`` a list of them, ``I`` an ideal, ``t`` and ``s`` spreads, and
    so on. ``result`` says what Python returns where M2 returns a list: a ``MonomialSet``, a list
    of tuples, an iterator, or just the value as it crosses the bridge.
    """

    m2: str
    python: str
    forms: tuple[str, ...]
    options: tuple[str, ...] = ()
    result: Result = "value"
    shipped: bool = True

    @property
    def function(self) -> Callable[..., Any]:
        """The Python function."""
        return public(self.python)


def public(name: str) -> Callable[..., Any]:
    """A public function, looked up late because this table lies below the layers that define them."""
    found: Callable[..., Any] = getattr(import_module("tspread_m2"), name)
    return found


def _ours(
    m2: str, python: str, *forms: str, options: tuple[str, ...] = (), result: Result = "value"
) -> Function:
    return Function(m2, python, forms, options, result, shipped=False)


FUNCTIONS = (
    Function("isTSpread", "is_t_spread", ("u t", "l t", "I t")),
    Function("tSpreadList", "t_spread_list", ("l t",)),
    Function("tSpreadIdeal", "t_spread_ideal", ("I t",)),
    Function("tNextMon", "t_next_mon", ("u t",), ("fixed_max",)),
    Function("tLastMon", "t_last_mon", ("u gap t",), ("max_ind",)),
    Function("tShadow", "t_shadow", ("u t", "l t"), result="set"),
    Function("tLexSeg", "t_lex_seg", ("v u t",), result="set"),
    Function("tLexMon", "t_lex_mon", ("u t", "l t"), result="set"),
    Function("countTLexMon", "count_t_lex_mon", ("u t",), ("fixed_max",)),
    Function("isTLexSeg", "is_t_lex_seg", ("l t", "l")),
    Function("tVeroneseSet", "t_veronese_set", ("S d t",), result="set"),
    Function("tVeroneseIdeal", "t_veronese_ideal", ("S d t",)),
    Function("tPascalIdeal", "t_pascal_ideal", ("S t",)),
    Function("tStronglyStableSeg", "t_strongly_stable_seg", ("v u t",), result="set"),
    Function("tStronglyStableMon", "t_strongly_stable_mon", ("u t", "l t"), result="set"),
    Function("countTStronglyStableMon", "count_t_strongly_stable_mon", ("u t",)),
    Function("isTStronglyStableSeg", "is_t_strongly_stable_seg", ("l t", "l")),
    Function("tStronglyStableIdeal", "t_strongly_stable_ideal", ("I t",)),
    Function("isTStronglyStableIdeal", "is_t_strongly_stable_ideal", ("I t",)),
    Function("fTVector", "f_t_vector", ("I t",)),
    Function("tMacaulayExpansion", "t_macaulay_expansion", ("a n d t",), ("shift",), "pairs"),
    Function("solveBinomialExpansion", "solve_binomial_expansion", ("pairs",)),
    Function("isFTVector", "is_f_t_vector", ("S f t",)),
    Function("tLexIdeal", "t_lex_ideal", ("I t", "S f t")),
    Function("isTLexIdeal", "is_t_lex_ideal", ("I t",)),
    Function("tExtremalBettiCorners", "t_extremal_betti_corners", ("I t",), result="pairs"),
    Function(
        "tExtremalBettiMonomials",
        "t_extremal_betti_monomials",
        ("S corners values t",),
        result="set",
    ),
    Function("initialDegree", "initial_degree", ("I",)),
    Function("initialIdeal", "initial_ideal", ("I",)),
    Function("minimalBettiNumbers", "minimal_betti_numbers", ("I",)),
    Function("minimalBettiNumbersIdeal", "minimal_betti_numbers_ideal", ("I",)),
    _ours("tStableMon", "t_stable_mon", "u t", result="set"),
    _ours("countTStableMon", "count_t_stable_mon", "u t"),
    _ours("tStableIdeal", "t_stable_ideal", "I t"),
    _ours("isTStableIdeal", "is_t_stable_ideal", "I t"),
    _ours("tStretch", "t_stretch", "u t s", "I t s", "u t s R", "I t s R"),
    _ours("tGenericInitialIdeal", "t_generic_initial_ideal", "I t"),
    _ours("tBorelGenerators", "t_borel_generators", "I t", result="set"),
    _ours("idealHeight", "ideal_height", "I"),
    _ours("idealRegularity", "ideal_regularity", "I"),
    _ours("quotientDepth", "quotient_depth", "I"),
    _ours("quotientProjectiveDimension", "quotient_projective_dimension", "I"),
    _ours("isCohenMacaulay", "is_cohen_macaulay", "I"),
    _ours("hasLinearResolution", "has_linear_resolution", "I"),
    _ours(
        "allTStronglyStableIdeals",
        "all_t_strongly_stable_ideals",
        "S t",
        options=("min_degree", "max_degree"),
        result="iterator",
    ),
    _ours("randomTStronglyStableIdeal", "random_t_strongly_stable_ideal", "S degrees t seed"),
)

BY_M2_NAME = {entry.m2: entry for entry in FUNCTIONS}
