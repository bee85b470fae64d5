"""Normal monomial ideals: those of which every power is integrally closed.

Let l be the analytic spread. A point of k times the Newton polyhedron lies above a combination of at
most l generators whose weights add up to k. If k >= l, some weight is at least 1, and that generator
can be split off. So only the powers below l need a test.

The edge ideal of a graph is normal unless the graph has two disjoint odd cycles with no edge between
them (Simis, Vasconcelos and Villarreal; Ohsugi and Hibi):

>>> triangles = ((1, 2), (1, 3), (2, 3), (4, 5), (4, 6), (5, 6))
>>> is_normal(triangles), is_normal((*triangles, (3, 4)))
(False, True)
"""

from tspread_m2.combinatorics.monomials import Generators, support
from tspread_m2.monomial import newton
from tspread_m2.monomial.betti import masks
from tspread_m2.monomial.betti.work import Work
from tspread_m2.monomial.exchange import is_polymatroidal
from tspread_m2.monomial.integral_closure import are_powers_closed


def _is_bipartite(neighbours: dict[int, int], vertices: int) -> bool:
    """Whether the subgraph on these vertices has no edge within a layer of a breadth-first search."""
    layer = 0
    while vertices:
        layer = layer & vertices or vertices & -vertices
        vertices ^= layer
        reached = masks.support(neighbours[v] for v in masks.singletons(layer))
        if reached & layer:
            return False
        layer = reached
    return True


def _has_odd_cycles_apart(edges: Generators) -> bool:
    """Grow each induced path from its least vertex, while an odd cycle remains out of its reach."""
    near = masks.neighbours(tuple(1 << i | 1 << j for i, j in edges), Work(0))
    neighbours = {v: around ^ v for v, around in near.items()}
    vertices = masks.support(near)
    for start in masks.singletons(vertices):
        vertices ^= start
        if _is_bipartite(neighbours, vertices | start):
            break
        # The path's last vertex, its length, and the vertices that touch none of its inner ones.
        paths = [(v, 2, vertices ^ v) for v in masks.singletons(neighbours[start] & vertices)]
        while paths:
            last, length, free = paths.pop()
            far = free & ~neighbours[last] & ~neighbours[start]
            if _is_bipartite(neighbours, far):
                continue
            for v in masks.singletons(neighbours[last] & free):
                if not v & neighbours[start]:
                    paths.append((v, length + 1, free & ~neighbours[last]))
                elif length % 2 == 0 and not _is_bipartite(neighbours, far & ~neighbours[v]):
                    return True
    return False


def is_normal(I: Generators) -> bool:
    """Tell whether a proper ideal is normal. A variable among the generators makes no difference."""
    J = tuple(u for u in I if len(u) > 1)
    if all(len(u) == len(support(u)) == 2 for u in J):
        return not _has_odd_cycles_apart(J)
    if is_polymatroidal(J):  # its powers are polymatroidal too, and those are integrally closed
        return True
    spread = newton.analytic_spread(J) or len({i for u in J for i in u})
    return are_powers_closed(J, spread - 1)
