"""The ideals of graphs, hypergraphs and simplicial complexes."""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from itertools import chain
from operator import mul
from typing import Any, SupportsIndex

from tspread_m2 import limits
from tspread_m2.algebra import checks
from tspread_m2.algebra.ideal import Ideal, ideal_of
from tspread_m2.algebra.ring import Ring
from tspread_m2.combinatorics.gaps import Indices
from tspread_m2.combinatorics.graph_paths import paths
from tspread_m2.combinatorics.monomials import complement
from tspread_m2.errors import InputError
from tspread_m2.interop.edge_lists import Family, edges_of, faces_of, is_directed, weighted_edges_of
from tspread_m2.interop.vertices import Placement, in_natural_order, placed, placed_as_told


def _placement(family: Family, ring: Ring | None, order: object) -> Placement:
    if ring is not None:
        checks.instance(ring, Ring, "a Ring for ring=")
    vertices = family.declared or in_natural_order(
        dict.fromkeys(vertex for each in family.sets for vertex in each)
    )
    if order is not None:
        return placed_as_told(vertices, order, ring)
    if ring is not None and family.of_graph:
        with suppress(InputError):  # the ring may have room for only the vertices in the view
            return placed(family.of_graph, ring, declared=True)
    return placed(vertices, ring, declared=family.declared is not None)


def _monomials(family: Family, ring: Ring | None, order: object) -> tuple[Ring, list[Indices]]:
    """The ring, and the distinct sets as monomials."""
    S, position = _placement(family, ring, order)
    words = (tuple(sorted(position[vertex] for vertex in each)) for each in family.sets)
    return S, list(dict.fromkeys(words))


def edge_ideal(
    G: Any,
    ring: Ring | None = None,
    *,
    vertices: Iterable[Hashable] | None = None,
    weight: Hashable | None = None,
) -> Ideal:
    """Return the ideal with one generator for each edge of a graph or hypergraph: its product.

    ``G`` is a graph of NetworkX or Sage, a hypergraph of Sage, or a list of edges of any size.
    Directions and repeats are ignored, and a loop gives a square. Without ``ring``, the variables
    are over the rationals and are named after the vertices; a list on numbers gets x_1, or x_0, up
    to the largest. With ``ring``, vertices go to variables by name, by position, or else in order,
    and there is a warning if that took a choice. ``vertices`` settles the matter: its first member
    gets the first variable, and so on.

    With ``weight``, an edge of weight w gives the w-th power of its product. The weight is the edge's
    attribute of that name; in Sage it may be the label itself, and in a list the third entry. Without
    ``weight``, weights are ignored.

    >>> edge_ideal([(1, 3), (1, 4), (2, 4)])
    ideal(x_1*x_3, x_1*x_4, x_2*x_4)
    >>> edge_ideal([("a", "b"), ("b", "c", "d")]).ring
    QQ[a, b, c, d]
    >>> edge_ideal([(1, 2), (1, 3)], ring=Ring(4), vertices=range(4))
    ideal(x_2*x_3, x_2*x_4)
    >>> edge_ideal([(1, 2, 3), (2, 3, 1)], weight="weight")
    ideal(x_1^3*x_2^3, x_2*x_3)
    """
    if weight is None:
        family = edges_of(G)
    else:
        family, weights = weighted_edges_of(G, weight)
        limits.check_degree(2 * max(weights, default=0))
        family = family._replace(sets=list(map(mul, family.sets, weights)))
    S, edges = _monomials(family, ring, vertices)
    limits.check_degree(max(map(len, edges), default=0))
    return ideal_of(S, edges)


def path_ideal(
    G: Any,
    k: SupportsIndex,
    ring: Ring | None = None,
    *,
    vertices: Iterable[Hashable] | None = None,
) -> Ideal:
    """Return the ideal of the products of the paths on k different vertices; see ``edge_ideal``.

    For k = 2 it is the edge ideal. In a directed graph of NetworkX or Sage, the paths follow the
    directions. The cost is that of listing the vertex sets of the paths on up to k vertices.

    >>> path_ideal([(1, 2), (2, 3), (3, 4)], 3)
    ideal(x_1*x_2*x_3, x_2*x_3*x_4)
    """
    size, family = checks.integer(k, "the number of vertices on a path", 1), edges_of(G)
    for edge in family.sets:
        if len(edge) != 2 or edge[0] == edge[1]:
            raise checks.expected("edges that have two different vertices", tuple(edge))
    S, position = _placement(family, ring, vertices)
    arrows = [(position[v], position[w]) for v, w in family.sets]
    if size == 1:
        own = family.declared or chain.from_iterable(family.sets)
        return ideal_of(S, sorted({(position[v],) for v in own}))
    if not is_directed(G):
        arrows += [(j, i) for i, j in arrows]
    return ideal_of(S, paths(arrows, size))


def cover_ideal(
    G: Any, ring: Ring | None = None, *, vertices: Iterable[Hashable] | None = None
) -> Ideal:
    """Return the ideal with one generator for each minimal vertex cover; see ``edge_ideal``.

    It is the Alexander dual of the edge ideal's radical, so it can have exponentially many.

    >>> cover_ideal([(1, 2), (2, 3), (3, 4)])
    ideal(x_1*x_3, x_2*x_3, x_2*x_4)
    """
    return edge_ideal(G, ring, vertices=vertices).radical().alexander_dual()


def stanley_reisner_ideal(
    facets: Any, ring: Ring | None = None, *, vertices: Iterable[Hashable] | None = None
) -> Ideal:
    """Return the ideal of the non-faces of a simplicial complex. ``I.facets()`` leads back.

    ``facets`` is Sage's complex, or a list of faces that has the facets among them. The vertices
    become variables as in ``edge_ideal``; a variable that lies in no face is in the ideal.

    >>> stanley_reisner_ideal([(1, 2), (2, 3), (3, 4)])
    ideal(x_1*x_3, x_1*x_4, x_2*x_4)
    """
    S, faces = _monomials(faces_of(facets), ring, vertices)
    limits.check_listing(len(faces), S.n - min(map(len, faces), default=0))
    return ideal_of(S, [complement(face, S.n) for face in faces]).alexander_dual()
