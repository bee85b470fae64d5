"""The families of ideals that a search goes through. Each is a stream, which is read only once."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

from tspread_m2 import decoding
from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import representation_of
from tspread_m2.algebra.ideal import Ideal, ideal_of
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError, warn
from tspread_m2.export.extras import is_sage
from tspread_m2.interop import nauty
from tspread_m2.interop.from_sage import from_sage
from tspread_m2.interop.graphs import edge_ideal
from tspread_m2.notation import ideals
from tspread_m2.notation.misreadings import is_graph6, unused_letters
from tspread_m2.spread.borel import all_t_strongly_stable_ideals

_REMARK = re.compile(r"#|--|%|//")


class Member(NamedTuple):
    """One member of a family, before it is read."""

    source: Any
    place: str
    """The words that name it in a report, such as "line 7"."""
    label: str | int
    """Its entry in the first column of a table."""


class Family(NamedTuple):
    members: Iterable[Member]
    read: Callable[[Any], Ideal] | None
    """Makes the ideal of a member's source, in a worker. It is None if there are no ideals."""
    column: str = ""
    """The heading of the labels."""
    largest_ring: Ring | None = None
    """A ring that has the variables of all the ideals, if one is known beforehand."""
    spread: int | tuple[int, ...] | None = None


NO_FAMILY = Family([Member(None, "", "")], None)


def strongly_stable(S: Ring, t: int | tuple[int, ...]) -> Family:
    """The nonzero proper t-strongly stable ideals of S, by the last variable of their generators."""
    if t == 0:
        raise InputError(
            "expected a spread that bounds the degree, got 0: for the degrees up to 3, write -t 0,0"
        )

    def kernels() -> Iterator[Any]:
        for m in range(1, S.n + 1):
            for I in all_t_strongly_stable_ideals(Ring(m), t):
                held = representation_of(I)
                if any(u[-1] == m for u in held.listed):
                    yield held.closed

    members = (Member(x, f"ideal {count:,}", count) for count, x in enumerate(kernels(), 1))
    return Family(members, partial(ideal_of, S), "number", S, t)


def _reader_of_graphs(characteristic: int) -> Callable[[str], Ideal]:
    """NetworkX is imported now, or as a worker gets the reader, and so not in the time of a case."""
    from tspread_m2.interop import graph6

    return partial(graph6.edge_ideal_of, characteristic=characteristic)


def connected_graphs(most: int, characteristic: int) -> Family:
    """The edge ideals of the connected graphs on 2 to ``most`` vertices, smallest first."""
    members = (
        Member(code, f"the graph {code} (vertices: {n}, edges: {edges})", code)
        for n, edges, code in nauty.connected_graphs(nauty.find_geng(), most)
    )
    return Family(members, _reader_of_graphs(characteristic), "graph6", Ring(most))


def _lines(path: str) -> Iterator[Member]:
    for number, line in enumerate(map(str.strip, decoding.read_lines(path)), 1):
        if line.strip(",;") and not _REMARK.match(line):
            yield Member(line, f"line {number}", number)


def graphs_in_file(path: str, characteristic: int) -> Family:
    """The edge ideals of the graphs in a file, which has one code of graph6 or sparse6 on a line."""
    members = (
        Member(code, f"{place}, {code[:40]}", code)
        for code, place, _ in _lines(path)
        if code not in (">>graph6<<", ">>sparse6<<")
    )
    return Family(members, _reader_of_graphs(characteristic), "graph6")


def _ideal_of_text(text: str, n: int | None, characteristic: int | None) -> Ideal:
    try:
        reading = ideals.read(text, n, characteristic)
    except InputError as error:  # the text is one line, and the search knows which
        raise type(error)(str(error).removeprefix("line 1, ")) from None
    I = checks.instance(reading.value, Ideal, "an ideal")
    # These warnings quote no text, so that each is given once and not for every line.
    if reading.is_plain and is_graph6(text):
        warn("reading a word as a product of letters, and not as the graph6 code of a graph")
    elif reading.is_plain and n is None and unused_letters(I):
        warn(
            "reading an ideal in all the letters up to its last, of which most are unused; to "
            "choose the ring, write it after the ideal, as in '... in K[s,t]'"
        )
    return I


def ideals_in_file(path: str, n: int | None, characteristic: int | None) -> Family:
    """The ideals in a file, one on a line. Each has the ring that ``tspread info`` would give it."""
    return Family(_lines(path), partial(_ideal_of_text, n=n, characteristic=characteristic), "line")


def _ideal_of_object(source: Any) -> Ideal:
    if isinstance(source, str):
        return _ideal_of_text(source, None, None)
    if hasattr(source, "is_directed"):
        return edge_ideal(source)
    found = from_sage(source) if is_sage(source) else source
    return checks.instance(found, Ideal, "an ideal, the text of one, or a graph")


def given(sources: Iterable[object]) -> Family:
    """Some ideals, texts of ideals, or graphs of NetworkX or Sage."""
    if not checks.is_collection(sources) or hasattr(sources, "is_directed"):
        raise checks.expected("an iterable of ideals", sources)
    members = (Member(x, f"item {index:,}", index) for index, x in enumerate(sources))
    return Family(members, _ideal_of_object, "item")
