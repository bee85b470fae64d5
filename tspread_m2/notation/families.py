"""The ideals and sets that have a symbol of their own: t-spread ones, and those of graphs."""

from itertools import combinations, pairwise, product
from typing import Any, NamedTuple

from tspread_m2 import limits
from tspread_m2.algebra.contents import is_monomial
from tspread_m2.algebra.elements import Monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.errors import InputError
from tspread_m2.notation.values import Context, Sense, integer, members, unbracketed

_TWO_MONOMIALS = (Sense(""), Sense("with L(u, v) as the segment from u to v", unusual=True))
_PATH = (Sense(""), Sense("with P_n as the path with n edges", unusual=True))


class Graph(NamedTuple):
    """C_n, P_n, K_n or K_{m,n}."""

    letter: str
    sizes: tuple[int, ...]

    @property
    def size(self) -> int:
        return sum(self.sizes)

    def edges(self) -> list[tuple[int, int]]:
        n = self.size
        if self.letter == "K":
            m = self.sizes[0]
            limits.check_listing(n * (n - 1) // 2 if m == n else m * (n - m))
            parts = product(range(1, m + 1), range(m + 1, n + 1))
            return list(combinations(range(1, n + 1), 2) if m == n else parts)
        return [*pairwise(range(1, n + 1)), *([(1, n)] if self.letter == "C" else [])]


class Veronese(NamedTuple):
    """M_{n,d,t} or I_{n,d,t}; ``size`` is n."""

    size: int
    is_ideal: bool


def _require_variables(context: Context, n: int) -> None:
    if n > context.ring.n:
        raise InputError(f"expected a ring with at least {n} variables, got {context.ring}")


def spread(t: Any) -> int | tuple[int, ...]:
    return tuple(map(integer, t)) if type(t) is tuple else integer(t)


def edges_in(context: Context, graph: Graph | Ideal) -> list[list[Monomial]]:
    """The edges as lists of variables. Those of an ideal are its minimal generators."""
    x = context.ring.variables
    if isinstance(graph, Ideal):
        return [[x[i - 1] for i in u.indices] for u in members(graph.minimal_generators)]
    _require_variables(context, graph.size)
    if graph.letter == "P" and context.choose(*_PATH):
        graph = Graph("P", (graph.size + 1,))
        _require_variables(context, graph.size)
    return [[x[i - 1], x[j - 1]] for i, j in graph.edges()]


def edge_ideal(context: Context, graph: Graph) -> Any:
    return context.ask("edge_ideal", edges_in(context, graph), context.ring)


def cover_ideal(context: Context, graph: Graph) -> Any:
    return context.ask("cover_ideal", edges_in(context, graph), context.ring)


def veronese(context: Context, form: Veronese, d: Any, t: Any) -> Any:
    """It lies in the first n variables. In a larger ring it is the Borel set of its last monomial."""
    S, n, gaps = context.ring, form.size, spread(t)
    _require_variables(context, n)
    if n == S.n:
        found = context.ask("t_veronese_set", S, integer(d), gaps)
    else:
        smaller = context.ask("t_veronese_set", type(S)(n), integer(d), gaps)
        last = [S.monomial(u.indices) for u in smaller[-1:]]
        found = context.ask("t_strongly_stable_mon", last, gaps)
    return S.ideal(found) if form.is_ideal else found


def borel_ideal(context: Context, t: Any, *items: Any) -> Any:
    I = context.generated_by(items)
    if not is_monomial(I):
        raise InputError("expected monomials in B_t(...)")
    return context.ask("t_strongly_stable_ideal", I, spread(t))


def borel_set(context: Context, t: Any, *items: Any) -> Any:
    return context.ask("t_strongly_stable_mon", context.monomials(items), spread(t))


def lex_set(context: Context, t: Any, *items: Any) -> Any:
    return context.ask("t_lex_mon", context.monomials(items), spread(t))


def lex_ideal(context: Context, t: Any, *items: Any) -> Ideal:
    is_segment = len(items) == 2 and context.choose(*_TWO_MONOMIALS)
    return context.ring.ideal((lex_segment if is_segment else lex_set)(context, t, *items))


def _segment(context: Context, name: str, t: Any, ends: tuple[Any, ...]) -> Any:
    if len(ends) != 2:
        raise InputError(f"expected the two ends of a segment, got {len(ends)}")
    return context.ask(name, *map(context.element, ends), spread(t))


def borel_segment(context: Context, t: Any, *ends: Any) -> Any:
    return _segment(context, "t_strongly_stable_seg", t, ends)


def lex_segment(context: Context, t: Any, *ends: Any) -> Any:
    return _segment(context, "t_lex_seg", t, ends)


def shadow(context: Context, t: Any, *items: Any) -> Any:
    return context.ask("t_shadow", context.monomials(list(map(unbracketed, items))), spread(t))


class CountVector(tuple[int, ...]):
    """An f_t-vector. Papers print it with or without its last zeros."""


def f_t_vector(context: Context, t: Any, *items: Any) -> CountVector:
    if not any(isinstance(x, Ideal) for x in items):
        raise InputError("expected an ideal in f_t(...)")
    return CountVector(context.ask("f_t_vector", context.generated_by(items), spread(t)))
