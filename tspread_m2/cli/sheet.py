"""The lines of ``tspread info``. Each is some queries of the catalogue, so M2 can check it."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from tspread_m2 import catalogue
from tspread_m2.algebra.contents import is_homogeneous, is_monomial, representation_of
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.combinatorics.gaps import least_gaps
from tspread_m2.spread.arguments import Spread

EVERY = "every t"
_HILBERT_VALUES = 8


def _only(answers: list[Any]) -> Any:
    return answers[0]


class Line(NamedTuple):
    """One line: ``value`` makes it from the answers to ``function`` on each list of arguments."""

    key: str
    label: str
    function: str
    queries: Sequence[tuple[Any, ...]]
    value: Callable[[list[Any]], Any] = _only
    needs_table: bool = False


def _least_gaps(I: Ideal) -> tuple[int, ...]:
    held = representation_of(I)
    if closed := held.closed:
        return closed.gaps.first(held.degree)
    return least_gaps(held.listed).first(held.degree)


class Shape(NamedTuple):
    """What decides which lines apply to an ideal. It may take long to find."""

    is_monomial: bool
    is_homogeneous: bool = True
    is_squarefree: bool = False
    least_gaps: tuple[int, ...] = ()


def shape_of(I: Ideal) -> Shape:
    if not is_monomial(I):
        return Shape(False, is_homogeneous(I))
    return Shape(True, True, representation_of(I).is_squarefree, _least_gaps(I))


def _holding(spreads: Sequence[Spread | str], answers: list[bool]) -> tuple[Spread | str, ...]:
    return tuple(t for t, holds in zip(spreads, answers, strict=True) if holds)


def _spreads(I: Ideal, gaps: tuple[int, ...], t: Spread | None) -> Iterator[Line]:
    """Only its least gaps can make an ideal strongly stable or lex, but smaller ones stable."""
    largest: Spread = gaps if len(set(gaps)) > 1 else min(gaps, default=1)
    given = [t] if isinstance(t, tuple) else []
    smaller = list(dict.fromkeys([*range(min(gaps, default=0) + 1), largest, *given]))
    for key, label, function, spreads in (
        ("spread", "t-spread for t up to", "is_t_spread", [largest]),
        ("strongly_stable", "t-strongly stable for", "is_t_strongly_stable_ideal", [largest]),
        ("lex", "t-lex for", "is_t_lex_ideal", [largest]),
        ("stable", "t-stable for", "is_t_stable_ideal", smaller if gaps else [largest]),
    ):
        shown = partial(_holding, spreads if gaps else [EVERY])  # variables have no gaps to mind
        yield Line(key, label, function, [(I, each) for each in spreads], shown)


def lines(
    I: Ideal, shape: Shape, t: Spread | None, *, quotient: bool, known: Callable[[str], Any]
) -> Iterator[Line]:
    """The lines that apply to an ideal, the cheap ones first.

    ``known`` gives the value of an earlier line by its key, or None if there is none.
    """

    def line(function: str, label: str = "", *more: object, table: bool = False) -> Line:
        key = function.rpartition(".")[2]
        label = label or key.removeprefix("is_").replace("_", " ")
        return Line(key, label, function, [(I, *more)], needs_table=table)

    def of_stage(stage: catalogue.Stage) -> Iterator[Line]:
        for entry in catalogue.OPERATIONS:
            if entry.stage == stage and (shape.is_squarefree or entry.domain != "squarefree"):
                yield line(f"{entry.on}.{entry.python}", entry.label, table=stage == "table")

    monomial = shape.is_monomial
    if monomial:
        yield Line(
            "generators", "minimal generators", "power", [(I, 1)], lambda J: J[0].minimal_generators
        )
        yield from _spreads(I, shape.least_gaps, t)
        yield line("polarization")
    yield line("Ideal.height")
    yield line("Quotient.dimension", "dimension of S/I")
    if not shape.is_homogeneous:
        return
    yield line("initial_degree")
    yield line("Quotient.hilbert_series", "Hilbert series of S/I")
    degrees = [(d, I) for d in range(_HILBERT_VALUES)]
    yield Line("hilbert_function", "Hilbert function, from 0", "hilbert_function", degrees, tuple)
    yield from of_stage("series")
    if monomial:
        yield from of_stage("quick")
        yield line("saturation", "", I.ring.ideal(I.ring.variables))
    module, name = ("Quotient", "S/I") if quotient else ("Ideal", "I")
    yield line(f"{module}.betti", f"Betti table of {name}", table=True)
    yield line(f"{module}.regularity", f"regularity of {name}", table=True)
    yield line(f"{module}.projective_dimension", f"proj. dimension of {name}", table=True)
    yield line("Quotient.depth", "depth of S/I", table=True)
    yield line("Quotient.is_cohen_macaulay", "Cohen-Macaulay", table=True)
    yield from of_stage("table")
    if monomial:
        yield line("has_linear_resolution", "linear resolution", table=True)
        yield line("resolution", "ranks of the resolution", table=True)
        length = known("projective_dimension")
        shifts = [(I, k) for k in range(1, max((length or 0) - quotient, 1) + 1)]
        yield Line(
            "homological_shifts",
            "homological shifts, from 1",
            "homological_shift",
            shifts,
            list,
            True,
        )
        yield line("symbolic_power", "second symbolic power", 2)
        yield from of_stage("slow")
    yield line("analytic_spread")
