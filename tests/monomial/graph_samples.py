"""Graphs from NetworkX, as lists of edges on the vertices 1 to n."""

from itertools import pairwise

import networkx as nx


def grid(rows, columns):
    return _edges(nx.grid_2d_graph(rows, columns))


def cubic_graph(n, seed=0):
    return _edges(nx.random_regular_graph(3, n, seed))


def _edges(graph):
    return [tuple(sorted(edge)) for edge in nx.convert_node_labels_to_integers(graph, 1).edges]


# Graphs on n vertices that are long and narrow.
NARROW = {
    "Fan": lambda n: [*pairwise(range(1, n)), *((x, n) for x in range(1, n))],
    "Wheel": lambda n: _edges(nx.wheel_graph(n)),
    "Ladder": lambda n: grid(2, n // 2),
    "Prism": lambda n: _edges(nx.circular_ladder_graph(n // 2)),
    "Circulant (1, 2)": lambda n: _edges(nx.circulant_graph(n, [1, 2])),
}
