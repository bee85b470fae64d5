"""t-spread monomial ideals and their Betti tables, in Python and in Macaulay2.

After L. Amata, *Computational methods for t-spread monomial ideals*, arXiv:2110.11801.
The names in ``__all__``, with ``tspread_m2.sage``, are the public interface.
"""

from importlib import import_module as _import
from typing import TYPE_CHECKING as _TYPE_CHECKING

from tspread_m2.algebra import seam as _seam
from tspread_m2.algebra import stored as _stored
from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.elements import Monomial, Polynomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.monomial_set import MonomialSet
from tspread_m2.algebra.quotient import Quotient
from tspread_m2.algebra.resolution import Resolution
from tspread_m2.algebra.ring import Ring
from tspread_m2.betti.invariants import (
    has_linear_resolution,
    ideal_height,
    ideal_regularity,
    is_cohen_macaulay,
    quotient_depth,
    quotient_projective_dimension,
)
from tspread_m2.betti.tables import (
    betti_tables,
    minimal_betti_numbers,
    minimal_betti_numbers_ideal,
    multigraded_betti_numbers,
)
from tspread_m2.catalogue import BY_M2_NAME as _BY_M2_NAME
from tspread_m2.crosscheck.document.report import VerifyReport
from tspread_m2.crosscheck.document.verify import verify
from tspread_m2.crosscheck.query import CrossCheck, cross_check
from tspread_m2.crosscheck.search.report import SearchReport
from tspread_m2.crosscheck.search.search import search
from tspread_m2.crosscheck.sweep import SweepReport, sweep
from tspread_m2.errors import (
    InputError,
    LimitError,
    Macaulay2Error,
    Macaulay2NotFound,
    Macaulay2Timeout,
    TSpreadError,
)
from tspread_m2.interop.from_sage import from_sage
from tspread_m2.interop.from_sympy import from_sympy
from tspread_m2.interop.graphs import cover_ideal, edge_ideal, path_ideal, stanley_reisner_ideal
from tspread_m2.macaulay2.objects import M2Object
from tspread_m2.macaulay2.session import Macaulay2
from tspread_m2.macaulay2.session import session_or_shared as _session
from tspread_m2.notation import ideals as _ideals
from tspread_m2.notation import lists as _lists
from tspread_m2.spread.basics import (
    is_t_spread,
    t_last_mon,
    t_pascal_ideal,
    t_shadow,
    t_spread_ideal,
    t_spread_list,
    t_veronese_ideal,
    t_veronese_set,
)
from tspread_m2.spread.borel import (
    all_t_strongly_stable_ideals,
    is_t_strongly_stable_ideal,
    random_t_strongly_stable_ideal,
    t_borel_generators,
    t_strongly_stable_ideal,
)
from tspread_m2.spread.counting import operator_c, t_lex_count_terms, t_strongly_stable_count_terms
from tspread_m2.spread.extremal import (
    t_degree_sequence,
    t_extremal_betti_corners,
    t_extremal_betti_monomials,
)
from tspread_m2.spread.initial import initial_degree, initial_ideal
from tspread_m2.spread.kruskal_katona import (
    f_t_vector,
    is_f_t_vector,
    is_t_lex_ideal,
    solve_binomial_expansion,
    t_lex_ideal,
    t_macaulay_expansion,
)
from tspread_m2.spread.lexsegments import is_completely_t_lexsegment, t_lexsegment_ideal
from tspread_m2.spread.segments import (
    count_t_lex_mon,
    count_t_strongly_stable_mon,
    is_t_lex_seg,
    is_t_strongly_stable_seg,
    t_lex_mon,
    t_lex_seg,
    t_next_mon,
    t_strongly_stable_mon,
    t_strongly_stable_seg,
)
from tspread_m2.spread.stable import (
    count_t_stable_mon,
    is_t_stable_ideal,
    t_stable_ideal,
    t_stable_mon,
)
from tspread_m2.spread.stretching import t_generic_initial_ideal, t_stretch

__version__ = "0.1.0"

__all__ = [
    "BettiTable",
    "CrossCheck",
    "Ideal",
    "InputError",
    "LimitError",
    "M2Object",
    "Macaulay2",
    "Macaulay2Error",
    "Macaulay2NotFound",
    "Macaulay2Timeout",
    "Monomial",
    "MonomialSet",
    "Polynomial",
    "Quotient",
    "Resolution",
    "Ring",
    "SearchReport",
    "SweepReport",
    "TSpreadError",
    "VerifyReport",
    "all_t_strongly_stable_ideals",
    "betti_tables",
    "count_t_lex_mon",
    "count_t_stable_mon",
    "count_t_strongly_stable_mon",
    "cover_ideal",
    "cross_check",
    "edge_ideal",
    "f_t_vector",
    "from_sage",
    "from_sympy",
    "has_linear_resolution",
    "ideal_height",
    "ideal_regularity",
    "initial_degree",
    "initial_ideal",
    "is_cohen_macaulay",
    "is_completely_t_lexsegment",
    "is_f_t_vector",
    "is_t_lex_ideal",
    "is_t_lex_seg",
    "is_t_spread",
    "is_t_stable_ideal",
    "is_t_strongly_stable_ideal",
    "is_t_strongly_stable_seg",
    "minimal_betti_numbers",
    "minimal_betti_numbers_ideal",
    "multigraded_betti_numbers",
    "operator_c",
    "path_ideal",
    "quotient_depth",
    "quotient_projective_dimension",
    "random_t_strongly_stable_ideal",
    "search",
    "solve_binomial_expansion",
    "stanley_reisner_ideal",
    "sweep",
    "t_borel_generators",
    "t_degree_sequence",
    "t_extremal_betti_corners",
    "t_extremal_betti_monomials",
    "t_generic_initial_ideal",
    "t_last_mon",
    "t_lex_count_terms",
    "t_lex_ideal",
    "t_lex_mon",
    "t_lex_seg",
    "t_lexsegment_ideal",
    "t_macaulay_expansion",
    "t_next_mon",
    "t_pascal_ideal",
    "t_shadow",
    "t_spread_ideal",
    "t_spread_list",
    "t_stable_ideal",
    "t_stable_mon",
    "t_stretch",
    "t_strongly_stable_count_terms",
    "t_strongly_stable_ideal",
    "t_strongly_stable_mon",
    "t_strongly_stable_seg",
    "t_veronese_ideal",
    "t_veronese_set",
    "verify",
]

_seam.above.reduced = _stored.reduced
_seam.above.from_sage = from_sage
_seam.above.read_generators = _ideals.read_each
_seam.above.read_polynomial = _lists.read_polynomial
_seam.above.read_table = lambda text: _import("tspread_m2.notation.table_input").read_table(text)
_seam.above.ask_macaulay2 = lambda name, *arguments: _session(None).call(name, *arguments)

if not _TYPE_CHECKING:  # or a type checker would accept every name

    def __getattr__(name: str) -> object:
        """Answer a guess at a name with the call to use."""
        message = f"module {__name__!r} has no attribute {name!r}"
        if name in _BY_M2_NAME and (python := _BY_M2_NAME[name].python) in __all__:
            raise AttributeError(f"{message}: use {python}")
        for value, kind in (("I", Ideal), ("(S / I)", Quotient), ("S", Ring)):
            if not name.startswith("_") and callable(getattr(kind, name, None)):
                raise AttributeError(f"{message}: use the method, {value}.{name}(...)")
        raise AttributeError(message)


def load_ipython_extension(ipython: object) -> None:
    """``%load_ext tspread_m2`` gives the magic ``%%m2``."""
    from tspread_m2 import magic

    magic.register(ipython)
