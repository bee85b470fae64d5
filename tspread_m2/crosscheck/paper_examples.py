"""The worked examples and transcripts of arXiv:2110.11801, with the values that it prints.

Each example computes through ``ask``, which calls a function by its M2 name. It is run once with
Python behind ``ask`` and once with Macaulay2, and no value passes from one run to the other.
"""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import Any, NamedTuple

from tspread_m2.algebra.betti_table import BettiTable
from tspread_m2.algebra.elements import Monomial
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError
from tspread_m2.spread import counting, extremal
from tspread_m2.spread.kruskal_katona import solve_binomial_expansion

Ask = Callable[..., Any]
REFUSAL = InputError("there is none")


class Example(NamedTuple):
    query: str
    printed: object
    compute: Callable[[Ask], object]
    python: Callable[[], object] | None = None
    """Python's own function for a counting argument, which M2 can only read off its lists."""
    right: object = None
    """The true value, where the printed one is a misprint or is only approximate."""
    misprint: str = ""
    slow: bool = False
    bundled_only: bool = False


OTHER_MISPRINTS = (
    "Algorithm 2 restarts from m+1, where Proposition 3.2 has i_q+1.",
    "Algorithm 3 swaps i and j, and never advances v.",
    "Algorithm 5 needs d >= 2.",
    "The transcripts have IsTSpread for isTSpread and ifFTVector for isFTVector, use t without "
    "setting it, and assign to pairs, which M2 protects.",
)


def _direct(
    printed: object, name: str, *arguments: object, shown: str, **options: object
) -> Example:
    return Example(f"{name}({shown})", printed, lambda ask: ask(name, *arguments, **options))


def _monomials(S: Ring, text: str) -> list[Monomial]:
    """Monomials written as their indices, such as ``1 3 5, 1 3 6``."""
    return [S.monomial(map(int, item.split())) for item in text.split(",")]


def _ends(l: Any) -> list[object]:
    """What a transcript shows of a long list."""
    return [*l[:3], *l[-2:]]


def _values(terms: list[tuple[int, int]]) -> list[int]:
    return [solve_binomial_expansion([term]) for term in terms]


def _runs(l: Any, key: Callable[[tuple[int, ...]], object]) -> list[int]:
    """The lengths of the runs of monomials on which ``key`` is constant."""
    return [len(list(run)) for _, run in groupby((w.indices for w in l), key)]


def _shadow() -> Iterator[Example]:
    S = Ring(16)
    u = S.monomial(2, 5, 9, 14)
    shadow = _monomials(S, "2 5 7 9 14, 2 5 9 11 14, 2 5 9 12 14, 2 5 9 14 16")
    yield _direct(shadow, "tShadow", u, 2, shown=f"{u}, 2")
    yield Example(
        f"{u} lies in M_(12,4,2)",
        True,
        lambda ask: any(w.indices == u.indices for w in ask("tVeroneseSet", Ring(12), 4, 2)),
        right=False,
        misprint="the ring has 16 variables: read M_(16,4,2)",
    )


def _successor() -> Iterator[Example]:
    S = Ring(13)
    u, w, v = _monomials(S, "2 6 10 13, 2 7 10 13, 4 7 10 13")
    yield _direct(w, "tNextMon", u, 3, shown=f"{u}, 3")
    yield _direct(REFUSAL, "tNextMon", v, 3, shown=f"{v}, 3")


def _segment() -> Iterator[Example]:
    v, *_, u = segment = _monomials(Ring(9), "1 5 7, 1 5 8, 2 4 6, 2 4 7, 2 4 8, 2 5 7, 2 5 8")
    yield _direct(segment, "tStronglyStableSeg", v, u, 2, shown=f"{v}, {u}, 2")
    v, *_, u = segment = _monomials(Ring(11), "1 5 7, 2 4 6, 2 4 7, 2 5 7")
    yield _direct(segment, "tStronglyStableSeg", v, u, 2, shown=f"{v}, {u}, 2")
    u = u.ring.monomial(2, 4, 8)
    yield _direct([], "tStronglyStableSeg", v, u, 2, shown=f"{v}, {u}, 2")._replace(
        right=REFUSAL, misprint="the segment is not defined, and Algorithm 3 refuses this input"
    )


def _size_of_m(n: int, d: int, t: int, printed: int) -> Example:
    return Example(
        f"|M_({n},{d},{t})|", printed, lambda ask: len(ask("tVeroneseSet", Ring(n), d, t))
    )


def _lex_count() -> Iterator[Example]:
    S = Ring(11)
    u = S.monomial(2, 6, 10)

    def departure(w: tuple[int, ...]) -> object:
        return next((w[: r + 1] for r in range(3) if w[r] != u.indices[r]), w)

    yield _size_of_m(11, 3, 3, 35)
    yield Example(
        f"the terms of |L_3{{{u}}}|",
        [15, 4, 1, 1],
        lambda ask: _runs(ask("tLexMon", u, 3), departure),
        lambda: _values(counting.t_lex_count_terms(u, 3)),
    )
    yield _direct(21, "countTLexMon", u, 3, shown=f"{u}, 3")
    listed = _monomials(
        S,
        """1 4 7, 1 4 8, 1 4 9, 1 4 10, 1 4 11, 1 5 8, 1 5 9, 1 5 10, 1 5 11, 1 6 9, 1 6 10, 1 6 11,
        1 7 10, 1 7 11, 1 8 11, 2 5 8, 2 5 9, 2 5 10, 2 5 11, 2 6 9, 2 6 10""",
    )
    yield _direct(listed, "tLexMon", u, 3, shown=f"{u}, 3")


def _operator(printed: int, *a: int) -> Example:
    """C_q counts the Borel set of the squarefree monomial with these slacks."""
    u = Ring(12).monomial(bound + r for r, bound in enumerate(reversed(a)))
    return Example(
        f"C_{len(a)}{a}",
        printed,
        lambda ask: len(ask("tStronglyStableMon", u, 1)),
        lambda: counting.operator_c(*a),
    )


def _borel_count(
    t: int, size: int, terms: list[int], by_two: list[int], by_one: list[int], total: int
) -> Iterator[Example]:
    u = Ring(13).monomial(2, 5, 8, 11)

    def grouped(length: int) -> Callable[[Ask], object]:
        return lambda ask: _runs(ask("tStronglyStableMon", u, t), lambda w: w[:length])

    yield _size_of_m(11, 4, t, size)
    yield Example(
        f"the {len(terms)} terms of |B_{t}{{{u}}}|",
        terms,
        grouped(3),
        lambda: _values(counting.t_strongly_stable_count_terms(u, t)),
    )
    yield Example("their sums by the first two indices", by_two, grouped(2))
    yield Example("their sums by the first index", by_one, grouped(1))
    yield _direct(total, "countTStronglyStableMon", u, t, shown=f"{u}, {t}")


def _borel_count_1() -> Iterator[Example]:
    terms = [
        8,
        7,
        6,
        5,
        4,
        3,
        7,
        6,
        5,
        4,
        3,
        6,
        5,
        4,
        3,
        5,
        4,
        3,
        7,
        6,
        5,
        4,
        3,
        6,
        5,
        4,
        3,
        5,
        4,
        3,
    ]
    yield from _borel_count(1, 330, terms, [33, 25, 18, 12, 25, 18, 12], [88, 55], 143)


def _borel_count_2() -> Iterator[Example]:
    yield from _borel_count(
        2, 70, [5, 4, 3, 2, 4, 3, 2, 3, 2, 4, 3, 2, 3, 2], [14, 9, 5, 9, 5], [28, 14], 42
    )
    yield _operator(14, 4, 3, 2)
    listed = _monomials(
        Ring(13),
        """1 3 5 7, 1 3 5 8, 1 3 5 9, 1 3 5 10, 1 3 5 11, 1 3 6 8, 1 3 6 9, 1 3 6 10, 1 3 6 11,
        1 3 7 9, 1 3 7 10, 1 3 7 11, 1 3 8 10, 1 3 8 11, 1 4 6 8, 1 4 6 9, 1 4 6 10, 1 4 6 11,
        1 4 7 9, 1 4 7 10, 1 4 7 11, 1 4 8 10, 1 4 8 11, 1 5 7 9, 1 5 7 10, 1 5 7 11, 1 5 8 10,
        1 5 8 11, 2 4 6 8, 2 4 6 9, 2 4 6 10, 2 4 6 11, 2 4 7 9, 2 4 7 10, 2 4 7 11, 2 4 8 10,
        2 4 8 11, 2 5 7 9, 2 5 7 10, 2 5 7 11, 2 5 8 10, 2 5 8 11""",
    )
    yield _direct(listed, "tStronglyStableMon", listed[-1], 2, shown=f"{listed[-1]}, 2")


def _spread_transcript() -> Iterator[Example]:
    S = Ring(14)
    u, v = l = _monomials(S, "3 7 10 14, 1 5 9 13")
    yield _direct(True, "isTSpread", u, 3, shown=f"{u}, 3")
    yield _direct(False, "isTSpread", u, 4, shown=f"{u}, 4")
    yield _direct(True, "isTSpread", v, 4, shown=f"{v}, 4")
    yield _direct(False, "isTSpread", l, 4, shown="l, 4")
    yield _direct(False, "isTSpread", S.ideal(l), 4, shown="ideal l, 4")
    yield _direct([v], "tSpreadList", l, 4, shown="l, 4")
    yield Example(
        "isTSpread(oo, 4)", True, lambda ask: ask("isTSpread", ask("tSpreadList", l, 4), 4)
    )
    yield _direct([], "tShadow", l, 3, shown="l, 3")
    shadow = "1 3 5 9 13, 1 3 7 10 14, 1 5 7 9 13, 1 5 9 11 13, 3 5 7 10 14, 3 7 10 12 14"
    yield _direct(_monomials(S, shadow), "tShadow", l, 2, shown="l, 2")


def _set_transcript(kind: str, n: int, t: int, ends: str, size: int) -> Iterator[Example]:
    """The paper goes through the same steps for a lex set and for two Borel sets."""
    ini, *_, u = shown = _monomials(Ring(n), ends)
    whole, segment, test = f"t{kind}Mon", f"t{kind}Seg", f"isT{kind}Seg"
    yield Example(f"the ends of l = {whole}({u}, {t})", shown, lambda ask: _ends(ask(whole, u, t)))
    yield Example("#l", size, lambda ask: len(ask(whole, u, t)))
    yield _direct(size, f"countT{kind}Mon", u, t, shown=f"u, {t}")
    yield Example(f"{test}(l, {t})", True, lambda ask: ask(test, ask(whole, u, t), t))
    yield Example(f"{test} l", True, lambda ask: ask(test, ask(whole, u, t)), bundled_only=True)
    yield Example("ini", ini, lambda ask: ask("tVeroneseSet", u.ring, u.degree, t)[0])
    yield Example(
        f"the ends of m = {segment}(ini, u, {t})", shown, lambda ask: _ends(ask(segment, ini, u, t))
    )
    yield Example("l == m", True, lambda ask: ask(whole, u, t) == ask(segment, ini, u, t))


def _borel_transcript() -> Iterator[Example]:
    yield from _set_transcript(
        "StronglyStable", 13, 1, "1 2 3 4, 1 2 3 5, 1 2 3 6, 2 5 8 10, 2 5 8 11", 143
    )
    yield from _set_transcript(
        "StronglyStable", 13, 2, "1 3 5 7, 1 3 5 8, 1 3 5 9, 2 5 8 10, 2 5 8 11", 42
    )
    u = Ring(30).monomial(3, 8, 12, 18, 23, 28)
    about = "just over 30,000"
    yield _direct(about, "countTStronglyStableMon", u, 2, shown=f"{u}, 2")._replace(right=30790)
    # The paper prints no list, so the two lists are compared with each other alone.
    yield _direct(None, "tStronglyStableMon", u, 2, shown=f"{u}, 2")._replace(slow=True)


def _extremal_transcript() -> Iterator[Example]:
    S, corners, values = Ring(25), [(6, 2), (5, 4), (4, 5), (3, 7)], [2, 1, 3, 2]
    high = "3 6 10 13 17, 3 6 10 14 17, 3 6 11 14 17, 3 7 10 13 16 19 22, 4 7 10 13 16 19 22"
    basic = _monomials(S, f"1 10, 2 10, 3 6 9 15, {high}")
    low = """1 4, 1 5, 1 6, 1 7, 1 8, 1 9, 1 10, 2 5, 2 6, 2 7, 2 8, 2 9, 2 10,
        3 6 9 12, 3 6 9 13, 3 6 9 14, 3 6 9 15, 3 6 10 13 16"""
    I = S.ideal(_monomials(S, f"{low}, {high}"))
    rows = {
        2: [13, 42, 70, 70, 42, 14, 2],
        4: [4, 14, 20, 15, 6, 1],
        5: [4, 15, 21, 13, 3],
        7: [2, 6, 6, 2],
    }
    table = BettiTable({(i, i + d): b for d, row in rows.items() for i, b in enumerate(row)})
    pairs = [list(corner) for corner in corners]
    yield _direct(
        basic, "tExtremalBettiMonomials", S, pairs, values, 3, shown="S, corners, {2, 1, 3, 2}, 3"
    )
    yield _direct(I, "tStronglyStableIdeal", S.ideal(basic), 3, shown="ideal bm, 3")
    yield _direct(corners, "tExtremalBettiCorners", I, 3, shown="I, 3")
    yield Example(
        "the degree sequence ds(I)",
        [6, 5, 4, 3],
        lambda ask: [k for k, _ in ask("tExtremalBettiCorners", I, 3)],
        lambda: extremal.t_degree_sequence(I, 3),
    )
    yield _direct(table, "minimalBettiNumbersIdeal", I, shown="I")
    totals = [23, 77, 117, 100, 51, 15, 2]
    yield Example("its totals", totals, lambda ask: list(ask("minimalBettiNumbersIdeal", I).totals))


def _vector_transcript() -> Iterator[Example]:
    S, shared = Ring(8), "1 3 5, 1 3 6, 1 3 7, 1 3 8, 1 4 6, 1 4 7, 1 4 8"
    I = S.ideal(_monomials(S, f"{shared}, 2 4 6, 2 4 7, 2 4 8"))
    lex = S.ideal(_monomials(S, f"{shared}, 1 5 7, 1 5 8, 1 6 8, 2 4 6 8"))
    yield _direct(False, "isTLexIdeal", I, 2, shown="I, 2")
    yield _direct([1, 8, 21, 10, 0], "fTVector", I, 2, shown="I, 2")
    yield _direct(lex, "tLexIdeal", I, 2, shown="I, 2")
    yield _direct([1, 8, 21, 10, 0], "fTVector", lex, 2, shown="IL, 2")
    R, f = Ring(12), [1, 12, 50, 20, 15]

    def bound(d: int, t: int) -> Callable[[Ask], Any]:
        return lambda ask: ask(
            "solveBinomialExpansion", ask("tMacaulayExpansion", f[d], 12, d, t, shift=True)
        )

    def lex_ideal(ask: Ask) -> Any:
        return ask("tLexIdeal", R, f, 1)

    yield _direct(
        [(12, 2)],
        "tMacaulayExpansion",
        12,
        12,
        1,
        1,
        shift=True,
        shown="f_1, 12, 1, 1, Shift => true",
    )
    for d, printed in enumerate((66, 130, 15, 6), 1):
        yield Example(f"the bound after f_{d} for t = 1", printed, bound(d, 1))
    yield _direct(True, "isFTVector", R, f, 1, shown="S, {1, 12, 50, 20, 15}, 1")
    ends = _monomials(R, "1 2, 1 3, 1 4, 7 9 10 11 12, 8 9 10 11 12")
    yield _direct(None, "tLexIdeal", R, f, 1, shown="S, f, 1")
    # The paper prints them in lex order, and the shipped package returns them in another.
    yield Example(
        "the ends of its generators", ends, lambda ask: _ends(lex_ideal(ask).minimal_generators)
    )
    yield Example("numgens I", 132, lambda ask: len(lex_ideal(ask).generators))
    yield Example(
        "fTVector(I, 1) == f",
        True,
        lambda ask: ask("fTVector", lex_ideal(ask), 1) == f,
        right=False,
        misprint="the vector is f followed by eight zeros",
    )
    yield Example(
        "fTVector(I, 1)",
        None,
        lambda ask: ask("fTVector", lex_ideal(ask), 1),
        right=f + [0] * 8,
    )
    yield _direct(False, "isFTVector", R, f, 2, shown="S, f, 2")
    yield _direct(REFUSAL, "tLexIdeal", R, f, 2, shown="S, f, 2")
    yield Example("the bound after f_3 for t = 2", 5, bound(3, 2))
    yield Example("f_4 < oo", False, lambda ask: f[4] < bound(3, 2)(ask))


def examples() -> list[tuple[str, Example]]:
    """Each example, after its place in the paper."""
    places = {
        "Example 3.1: a shadow": _shadow(),
        "Example 3.3: the lex successor": _successor(),
        "Example 3.7: strongly stable segments": _segment(),
        "Example 3.12: counting a lex set": _lex_count(),
        "Remark 3.14: the operator C_q": [_operator(30, 6, 4, 2)],
        "Example 3.15: counting a Borel set, t = 1": _borel_count_1(),
        "Example 3.16: counting a Borel set, t = 2": _borel_count_2(),
        "Example A.1: being t-spread": _spread_transcript(),
        "Example A.2: lex sets": _set_transcript(
            "Lex", 11, 3, "1 4 7, 1 4 8, 1 4 9, 2 6 9, 2 6 10", 21
        ),
        "Example A.3: Borel sets": _borel_transcript(),
        "Example A.4: extremal Betti numbers": _extremal_transcript(),
        "Example A.5: f_t-vectors and lex ideals": _vector_transcript(),
    }
    return [(place, example) for place, group in places.items() for example in group]
