"""Which variable stands for each vertex of a graph or a complex."""

import re
import unicodedata
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple, SupportsIndex

from tspread_m2 import limits
from tspread_m2.algebra import checks
from tspread_m2.algebra.elements import Monomial
from tspread_m2.algebra.ring import Ring, is_name
from tspread_m2.errors import InputError, warn
from tspread_m2.text import brief

_NUMERAL = re.compile(r"\s*([0-9]{1,18})(?:\.0*)?\s*")
_INDEXED = re.compile(r"([A-Za-z]+)[_{(\[]*([0-9]{1,18}(?:[_,] *[0-9]{1,18})*)[})\]]*")
_ADVICE = "vertices= fixes their order"

Reading = list[int | None]
"""For each vertex, the position of its variable, or None if it has none."""


class Placement(NamedTuple):
    ring: Ring
    position: dict[Hashable, int]


def _number(vertex: object) -> int | None:
    """A vertex that is a natural number or spells one, such as 3, 3.0 or "3", as an ``int``."""
    if hasattr(vertex, "is_monomial"):
        return None
    if not isinstance(vertex, SupportsIndex):
        numeral = _NUMERAL.fullmatch(str(vertex))
        return int(numeral[1]) if numeral else None
    try:
        return checks.integer(vertex, "a vertex", 0)
    except InputError:
        return None


def is_numeral(vertex: object) -> bool:
    """Whether a vertex spells a natural number, and is no integer itself."""
    return not isinstance(vertex, SupportsIndex) and _number(vertex) is not None


def _name(vertex: object) -> str | None:
    """``a`` for "a", ``x_3`` for 3 or "x[3]", and ``x_1_2`` for (1, 2); None if it gives no name."""
    numbers = [_number(part) for part in (vertex if isinstance(vertex, tuple) else (vertex,))]
    name = str(vertex) if None in numbers else "_".join(["x", *map(brief, numbers)])
    if is_name(name):
        return name
    plain = _plain_spelling(name)
    return plain if plain and is_name(plain) else None


def _plain_spelling(text: str) -> str | None:
    """``x_3`` for any of x3, x_3, x_{3}, x[3] and x₃; None for a text with no index."""
    found = _INDEXED.fullmatch(unicodedata.normalize("NFKC", text))
    if not found:
        return None
    return "_".join([found[1], *(str(int(i)) for i in re.findall("[0-9]+", found[2]))])


def _natural_key(vertex: object) -> list[str | int]:
    text = _name(vertex) or str(vertex)
    return [
        int(piece) if r % 2 else piece for r, piece in enumerate(re.split("([0-9]{1,18})", text))
    ]


def in_natural_order(vertices: Iterable[Hashable]) -> list[Hashable]:
    """Numbers by size, and x2 before x10."""
    return sorted(vertices, key=_natural_key)


def _own_names(vertices: Sequence[Hashable]) -> tuple[str, ...]:
    """A vertex with no valid name is called after its place; all are, if that makes two alike."""
    numbered = tuple(f"x_{i}" for i in range(1, len(vertices) + 1))
    names = tuple(_name(vertex) or x for vertex, x in zip(vertices, numbered, strict=True))
    return names if len(set(names)) == len(names) else numbered


def _in_order(vertices: Sequence[Hashable], S: Ring) -> Placement:
    if len(vertices) > S.n:
        raise InputError(f"expected a ring with at least {len(vertices)} variables, got {S}")
    return Placement(S, {vertex: i for i, vertex in enumerate(vertices, 1)})


def _in_own_ring(vertices: Sequence[Hashable]) -> Placement:
    """One variable for each vertex, in their order."""
    if not vertices:
        raise InputError("expected at least one vertex, or else ring=, got none")
    names = _own_names(vertices)
    for vertex, name in zip(vertices, names, strict=True):
        if _name(vertex) not in (None, name):
            warn(
                "numbering the variables, since two vertices would have one name: "
                f"{brief(vertex)} is {name}"
            )
            break
    return _in_order(vertices, Ring(names))


def _looked_up(keys: Iterable[Hashable], table: Sequence[Hashable]) -> Reading:
    """The position of each key in a table. None is no key, and a repeated entry is no match."""
    counts = Counter(table)
    position = {key: i for i, key in enumerate(table, 1) if key is not None and counts[key] == 1}
    return [position.get(key) for key in keys]


def _by_name(vertices: Sequence[Hashable], S: Ring) -> Reading:
    return _looked_up(map(_name, vertices), S.names)


def _by_position(vertices: Sequence[Hashable], S: Ring) -> Reading:
    numbers = list(map(_number, vertices))
    shift = 0 in numbers
    return [None if i is None or i + shift > S.n else i + shift for i in numbers]


def _by_index(vertices: Sequence[Hashable], S: Ring) -> Reading:
    """The vertex x3 goes to x_3, and the vertex 3 to the one variable with that index."""
    spelled = [_plain_spelling(name) for name in S.names]
    if all(_number(vertex) is not None for vertex in vertices):
        indices = [name and name.partition("_")[2] for name in spelled]
        return _looked_up((brief(_number(vertex)) for vertex in vertices), indices)
    return _looked_up((_plain_spelling(_name(vertex) or "") for vertex in vertices), spelled)


def _is_complete(reading: Reading) -> bool:
    return len(set(reading) - {None}) == len(reading)


def _warn_of_doubt(
    vertices: Sequence[Hashable], S: Ring, chosen: Sequence[int], readings: list[Reading]
) -> None:
    """Warn if another reading puts a vertex elsewhere, or if only a shift puts it there."""
    for reading in readings:
        for vertex, i, other in zip(vertices, chosen, reading, strict=True):
            if other not in (None, i):
                warn(
                    f"reading the vertex {brief(vertex)} as {S.names[i - 1]}, though it could be "
                    f"{S.names[(other or 0) - 1]}; {_ADVICE}"
                )
                return
    if 0 in map(_number, vertices) and readings.count(list(chosen)) == 1:
        warn(f"counting the vertices from 0, so that 0 is {S.names[0]}; {_ADVICE}")


def _in_given_ring(vertices: Sequence[Hashable], S: Ring, *, declared: bool) -> Placement:
    if tuple(map(_name, vertices)) == S.names:
        return _in_order(vertices, S)
    by_name, by_position = _by_name(vertices, S), _by_position(vertices, S)
    # The numbers in a bare list are positions, as in ``S.monomial`` and ``I.facets()``.
    readings = [by_name, by_position] if declared else [by_position, by_name]
    readings.append(_by_index(vertices, S))
    if (complete := next(filter(_is_complete, readings), None)) is not None:
        chosen = [i for i in complete if i]
        _warn_of_doubt(vertices, S, chosen, readings)
        return Placement(S, dict(zip(vertices, chosen, strict=True)))
    best = max(readings, key=lambda reading: sum(map(bool, reading)))
    has_fit = any(best) or (not declared and _number(vertices[0]) is not None)
    if has_fit and _own_names(vertices) != S.names:
        culprit = next((v for v, i in zip(vertices, best, strict=True) if not i), vertices)
        raise checks.expected(f"vertices that name or number the variables of {S}", culprit)
    placement = _in_order(vertices, S)
    warn(
        f"giving the vertices the variables in order, so that {brief(vertices[0])} is "
        f"{S.names[0]}; {_ADVICE}"
    )
    return placement


def placed(vertices: Sequence[Hashable], ring: Ring | None, *, declared: bool) -> Placement:
    """The ring, and the position of each vertex's variable.

    The vertices are ``declared`` by a graph or a complex, or else just those that a list mentions.
    """
    if ring is not None:
        return _in_given_ring(vertices, ring, declared=declared)
    if vertices and isinstance(vertices[0], Monomial):
        return _in_given_ring(vertices, vertices[0].ring, declared=True)
    numbers = list(map(_number, vertices))
    known = {i for i in numbers if i is not None}
    if declared or not known or len(known) < len(vertices) or max(known) >= limits.MAX_VARIABLES:
        return _in_own_ring(vertices)
    first = min(1, *known)
    S = Ring([f"x_{i}" for i in range(first, max(known) + 1)])
    return Placement(S, {v: (i or 0) - first + 1 for v, i in zip(vertices, numbers, strict=True)})


def placed_as_told(vertices: Sequence[Hashable], order: object, ring: Ring | None) -> Placement:
    """The first of ``order`` gets the first variable, and so on. It must hold all the vertices."""
    if type(order).__name__ == "NodeView":  # NetworkX's, which is a mapping and a set
        order = list(order)  # type: ignore[call-overload]
    listed = checks.items(order, "a list for vertices=")
    try:
        repeated = [vertex for vertex, count in Counter(listed).items() if count > 1]
    except TypeError:
        raise checks.expected("hashable vertices in vertices=", listed) from None
    if repeated:
        raise InputError(f"expected each vertex once in vertices=, got {brief(repeated[0])} again")
    S, position = _in_own_ring(listed) if ring is None else _in_order(listed, ring)
    for vertex in vertices:
        if vertex not in position:
            raise InputError(f"expected every vertex in vertices=, but {brief(vertex)} is missing")
    return Placement(S, position)
