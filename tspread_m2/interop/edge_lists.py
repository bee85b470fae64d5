"""The sets of vertices in a graph, a hypergraph, a complex or a list.

NetworkX's and Sage's objects are told by what they can do, so neither is imported.
"""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from tspread_m2.algebra import checks
from tspread_m2.errors import InputError, warn
from tspread_m2.interop.vertices import in_natural_order, is_numeral
from tspread_m2.text import brief

Row = list[Any]


class Family(NamedTuple):
    """Some sets of vertices, and what their source says about the vertices."""

    sets: list[list[Hashable]]
    declared: Sequence[Hashable] | None = None
    """All the vertices in their order, if the source is a graph or a complex."""
    of_graph: Sequence[Hashable] | None = None
    """The same for the graph behind a view of its edges."""


def _is_graph(G: object) -> bool:
    return hasattr(G, "is_multigraph") or hasattr(G, "edge_iterator")


def _graph_behind(G: object) -> Any:
    """The graph itself, or the one whose edges this is a view of; None for a list."""
    graph = G if _is_graph(G) else getattr(getattr(G, "_viewer", G), "_graph", None)
    return graph if _is_graph(graph) else None


def is_directed(G: object) -> bool:
    """Whether it is a directed graph, or a view of the edges of one."""
    graph = _graph_behind(G)
    return graph is not None and bool(graph.is_directed())


def _vertices_of_graph(G: Any) -> list[Hashable]:
    """Sage's vertices have no order of their own. Nor have the numerals read from a file."""
    if hasattr(G, "edge_iterator") or all(map(is_numeral, G)):
        return in_natural_order(G)
    return list(G)


def _is_label(value: object) -> bool:
    """Whether it is a label as Sage or NetworkX lists it by default, which no vertex can be."""
    return value is None or isinstance(value, Mapping)


def _without_labels(rows: list[Row]) -> list[Row]:
    if all(len(row) == 3 for row in rows) and any(_is_label(row[2]) for row in rows):
        return [row[:2] for row in rows]
    return [row[:2] if len(row) in (3, 4) and _is_label(row[-1]) else row for row in rows]


def _has_repeat(row: Row) -> bool:
    return len(set(row)) < len(row)


def _looks_like_adjacency(rows: list[Row]) -> bool:
    """A square table of zeros and ones, or a symmetric one with zeros on its diagonal."""
    if len(rows) < 2 or any(len(row) != len(rows) for row in rows):
        return False
    if all(entry in (0, 1) for row in rows for entry in row):
        return True
    is_symmetric = rows == [list(column) for column in zip(*rows, strict=True)]
    return is_symmetric and all(row[i] == 0 for i, row in enumerate(rows))


def _looks_labelled(rows: list[Row]) -> bool:
    """Whether triples end in something unlike their ends, or in the keys of a multigraph."""
    if not rows or any(len(row) != 3 for row in rows):
        return False
    kinds = {type(end) for row in rows for end in row[:2]}
    if any(type(row[2]) not in kinds for row in rows):
        return True
    parallel = Counter(frozenset(row[:2]) for row in rows)
    return all(key in range(parallel[frozenset((u, v))]) for u, v, key in rows)


def _check_form(rows: list[Row], noun: str) -> None:
    """Refuse a matrix, and warn of any other list that may not be meant as sets of vertices."""
    repeating = next(filter(_has_repeat, rows), None)
    if _looks_like_adjacency(rows):
        advice = "networkx.from_numpy_array makes a graph of one"
        if repeating and len(rows) > 2:
            raise InputError(f"expected a list of {noun}s, got an adjacency matrix; {advice}")
        if repeating or len(rows) > 2:  # [[0, 1], [1, 0]] is one edge either way
            warn(f"reading each row as one {noun}, and not as in an adjacency matrix; {advice}")
    elif noun == "edge" and _looks_labelled(rows):
        warn(
            f"reading {brief(tuple(rows[0]))} as an edge on three vertices; if the third entries "
            "are labels, give the graph itself"
        )
    elif long := next((row for row in rows if len(row) > 2 and _has_repeat(row)), None):
        warn(
            f"reading {brief(tuple(long))} as one {noun} that repeats a vertex, and not as a "
            "labelled edge or the row of a matrix"
        )


def _listed(given: Any, noun: str) -> Family:
    if hasattr(given, "tolist"):  # the matrices of NumPy and SymPy do not iterate by plain rows
        given = given.tolist()
    elif hasattr(given, "nrows"):  # nor does Sage's
        given = [list(row) for row in given.rows()]
    each = checks.items(given, f"a list of {noun}s, or an object that has them", ordered=False)
    rows = _without_labels(
        [checks.items(row, f"a list of vertices for each {noun}", ordered=False) for row in each]
    )
    for row in rows:
        try:
            hash(tuple(row))
        except TypeError:
            raise checks.expected(f"hashable vertices in each {noun}", tuple(row)) from None
    _check_form(rows, noun)
    return Family(rows)


def _rows(sets: object) -> list[Row]:
    rows = checks.items(sets, "sets of vertices", ordered=False)
    return [checks.items(each, "a list of vertices", ordered=False) for each in rows]


def edges_of(G: Any) -> Family:
    if hasattr(G, "is_multigraph"):  # NetworkX's graph
        return Family(_rows(list(G.edges())), _vertices_of_graph(G))
    if hasattr(G, "edge_iterator"):  # Sage's
        return Family(_rows(G.edge_iterator(labels=False)), _vertices_of_graph(G))
    if hasattr(G, "ground_set") and hasattr(G, "blocks"):  # Sage's hypergraph
        return Family(_rows(G.blocks()), list(G.ground_set()))
    if type(G).__name__.endswith(("EdgeView", "EdgeDataView", "EdgesView")):  # then come labels
        graph = _graph_behind(G)
        vertices = None if graph is None else _vertices_of_graph(graph)
        return Family(_rows(edge[:2] for edge in G), None, vertices)
    return _listed(G, "edge")


def _weight(edge: Row, key: Hashable) -> int | None:
    """An edge's label, or its entry under the key if the label is a mapping."""
    label = edge[-1] if len(edge) > 2 else None
    found = label.get(key) if isinstance(label, Mapping) else label
    if found is None:
        return None
    whole = int(found) if isinstance(found, float) and found.is_integer() else found
    return checks.integer(whole, f"the weight of the edge {brief(tuple(edge[:2]))}", 1)


def weighted_edges_of(G: Any, key: Hashable) -> tuple[Family, list[int]]:
    """The edges of a graph, and their weights. As in NetworkX, an edge with none has the weight 1."""
    if type(G).__name__.endswith("EdgeView"):  # NetworkX's G.edges, which shows no attributes
        return weighted_edges_of(_graph_behind(G), key)
    if _is_graph(G):
        rows = _rows(list(G.edges(data=True)) if hasattr(G, "is_multigraph") else G.edge_iterator())
    else:
        rows = _rows(G.tolist() if hasattr(G, "tolist") else G)
    for row in rows:
        if not (len(row) in (2, 3) or (len(row) == 4 and isinstance(row[3], Mapping))):
            raise checks.expected("two vertices and a weight for each edge", tuple(row))
    weights = [_weight(row, key) for row in rows]
    if rows and not any(weights):
        raise InputError(f"expected edges with the weight {brief(key)}, got none that has it")
    if None in weights:
        edge = brief(tuple(rows[weights.index(None)][:2]))
        warn(f"giving the weight 1 to the edges that have no {brief(key)}, such as {edge}")
    ends = [row[:2] for row in rows]
    family = _listed(ends, "edge") if _graph_behind(G) is None else edges_of(G)._replace(sets=ends)
    return family, [weight or 1 for weight in weights]


def faces_of(K: Any) -> Family:
    if hasattr(K, "minimal_nonfaces"):  # Sage's simplicial complex
        return Family(_rows(list(K.facets())), in_natural_order(K.vertices()))
    if _is_graph(K):
        raise checks.expected("facets (for a graph, use edge_ideal or cover_ideal)", K)
    return _listed(K, "facet")
