"""Ideals from the real graphs and complexes of NetworkX and Sage, and from lists."""

from itertools import combinations

import networkx as nx
import numpy
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sage.all__sagemath_graphs import DiGraph, Graph, Hypergraph, SimplicialComplex, graphs
from sage.all__sagemath_singular import GF, PolynomialRing

import tspread_m2 as ts
from tests import brute
from tspread_m2 import sage as tss

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

ABC, X, FROM_0 = ts.Ring([*"abc"]), ts.Ring(4), ts.Ring(["x_0", "x_1", "x_2"])
TRIANGLE = nx.to_numpy_array(nx.complete_graph(3))


@pytest.mark.parametrize(
    ("G", "names", "generators"),
    [
        ([(1, 4), (4, 1), (2, 2)], "x_1 x_2 x_3 x_4", "x_1*x_4, x_2^2"),
        ({frozenset([0, 2])}, "x_0 x_1 x_2", "x_0*x_2"),
        (numpy.array([[1, 2, 3], [2, 3, 4]]), "x_1 x_2 x_3 x_4", "x_1*x_2*x_3, x_2*x_3*x_4"),
        ([("v10", "v2"), ("v1", "v2")], "v1 v2 v10", "v2*v10, v1*v2"),
        ([(5, 10**9)], "x_5 x_1000000000", "x_5*x_1000000000"),
        ([(X.monomial(4), X.monomial(2))], "x_1 x_2 x_3 x_4", "x_2*x_4"),
        ([(1, 2, None), (2, 3, {"weight": 1})], "x_1 x_2 x_3", "x_1*x_2, x_2*x_3"),
        (nx.path_graph(3), "x_0 x_1 x_2", "x_0*x_1, x_1*x_2"),
        (nx.Graph({"c": ["a"], "b": []}), "c b a", "c*a"),
        (nx.MultiDiGraph([(7, 2), (2, 7), (7, 2)]), "x_7 x_2", "x_7*x_2"),
        (nx.MultiGraph([(1, 2), (1, 2)]).edges, "x_1 x_2", "x_1*x_2"),
        (nx.grid_2d_graph(1, 2), "x_0_0 x_0_1", "x_0_0*x_0_1"),
        (nx.parse_edgelist(["3 1", "1 4", "2 4"]), "x_1 x_2 x_3 x_4", "x_1*x_3, x_1*x_4, x_2*x_4"),
        ([("1", "3")], "x_1 x_2 x_3", "x_1*x_3"),
        (numpy.array([[1.0, 3.0]]), "x_1 x_2 x_3", "x_1*x_3"),
        ([("x_{7}", "x[5]")], "x_5 x_7", "x_5*x_7"),
        ([(1, 2, None), (2, 3, 4)], "x_1 x_2 x_3", "x_1*x_2, x_2*x_3"),
        (list(nx.MultiGraph([(1, 2)]).edges(keys=True, data=True)), "x_1 x_2", "x_1*x_2"),
        (nx.Graph([(1, 2, {"weight": 3})]).edges(data="weight"), "x_1 x_2", "x_1*x_2"),
        (nx.empty_graph(2), "x_0 x_1", "0"),
        (Graph([("b", "a", 5)]), "a b", "a*b"),
        (Graph([(1, 2, 3)]).edges(), "x_1 x_2", "x_1*x_2"),
        (DiGraph({10: [2], 5: []}), "x_2 x_5 x_10", "x_2*x_10"),
        (Hypergraph([[1, 2, 3], [3, 4]]), "x_1 x_2 x_3 x_4", "x_1*x_2*x_3, x_3*x_4"),
    ],
    ids=lambda value: value if isinstance(value, str) else type(value).__name__,
)
def test_names_and_order_are_kept(G, names, generators):
    I = ts.edge_ideal(G)
    assert (I.ring.names, repr(I)) == (tuple(names.split()), f"ideal({generators})")
    assert ts.edge_ideal(G, ring=I.ring) == I


@pytest.mark.parametrize(
    ("G", "ring", "generators"),
    [
        ([("c", "b")], ABC, "b*c"),
        ([(1, 3)], ABC, "a*c"),
        ([("x1", "x3"), ("x3", "x4")], X, "x_1*x_3, x_3*x_4"),
        ([sympy.symbols("x2 x4")], X, "x_2*x_4"),
        ([(1.0, 3.0), ("2", "4")], X, "x_1*x_3, x_2*x_4"),
        ([("x₂", sympy.IndexedBase("x")[4])], X, "x_2*x_4"),
        ([("y_3", "y_2")], ts.Ring(["y1", "y2", "y3"]), "y2*y3"),
        ([(7, 9)], ts.Ring(["y7", "y8", "y9"]), "y7*y9"),
        (nx.path_graph(2), ts.Ring(["y0", "y1", "y2"]), "y0*y1"),
        (nx.path_graph(range(1, 9)).edges([1]), X, "x_1*x_2"),
        ([], X, "0"),
    ],
)
def test_a_given_ring(G, ring, generators):
    I = ts.edge_ideal(G, ring=ring)
    assert (I.ring, repr(I)) == (ring, f"ideal({generators})")


@pytest.mark.parametrize(
    ("G", "ring", "cause"),
    [
        ([("a", "z")], ABC, "got 'z'"),
        ([(1, 5)], X, "got 5"),
        ([(8, 9)], X, "got 8"),
        ([("p", "q", "r", "s")], ABC, "at least 4 variables"),
        ([(1, 2)], 2, "a Ring"),
        ([], None, "ring="),
        (["ab"], None, "list of vertices for each edge"),
        ([1, 2], None, "list of vertices"),
        ({1: [2]}, None, "list of edges"),
        ([([1], [2])], None, "hashable"),
        ([("x1", "x5")], X, "got 'x5'"),
        ([[0, 1, 0], [1, 0, 1], [0, 1, 0]], None, "adjacency matrix"),
        ([[0, 2, 0], [2, 0, 3], [0, 3, 0]], X, "adjacency matrix"),
        (TRIANGLE, None, "adjacency matrix"),
        (TRIANGLE > 0, None, "adjacency matrix"),
        (sympy.Matrix(TRIANGLE.astype(int)), None, "adjacency matrix"),
        (graphs.CycleGraph(4).adjacency_matrix(), None, "adjacency matrix"),
    ],
)
def test_bad_input_names_its_cause(G, ring, cause):
    with pytest.raises(ts.InputError, match=cause):
        ts.edge_ideal(G, ring)


@pytest.mark.parametrize(
    ("G", "ring", "generators", "doubt"),
    [
        ([(1, 2)], FROM_0, "x_0*x_1", "1 as x_0, though it could be x_1"),
        (nx.Graph([(1, 2)]), FROM_0, "x_1*x_2", "1 as x_1, though it could be x_0"),
        (nx.Graph([(1, 3)]), FROM_0, "x_0*x_2", "1 as x_0, though it could be x_1"),
        (nx.Graph([(1, 2)]), ts.Ring(["y0", "y1", "y2"]), "y0*y1", "could be y1"),
        (nx.path_graph(3), X, "x_1*x_2, x_2*x_3", "vertices="),
        (nx.path_graph(3), ABC, "a*b, b*c", "from 0"),
        (nx.Graph([("q", "p"), ("p", "r")]), X, "x_1*x_2, x_2*x_3", "in order"),
        ([("v1", "v3")], X, "x_1*x_2", "in order"),
        (nx.Graph([("New York", "Rome")]), ts.Ring(["x_1", "Rome"]), "x_1*Rome", "in order"),
        (nx.Graph([("x_2", 'a"; run')]), None, "x_1*x_2", "'x_2' is x_1"),
        ([(1, "1"), (1, 3)], None, "x_1*x_2, x_1*x_3", "one name"),
        ([("a", "b", 3)], None, "a*b*x_3", "labels"),
        ([(1, 2, 3.0)], None, "x_1*x_2*x_3", "labels"),
        (list(nx.MultiGraph([(2, 3), (2, 3)]).edges), None, "x_0*x_2*x_3, x_1*x_2*x_3", "labels"),
        ([(1, 2, 2)], None, "x_1*x_2^2", "repeats a vertex"),
        ([[1, 1], [1, 0]], None, "x_1^2, x_0*x_1", "adjacency"),
        ([[0, 1, 2], [1, 0, 3], [2, 3, 0]], None, "x_0*x_1*x_2, x_0*x_1*x_3, x_0*x_2*x_3", "adjac"),
    ],
)
def test_a_choice_gives_a_warning(G, ring, generators, doubt):
    with pytest.warns(UserWarning, match=doubt) as warned:
        assert repr(ts.edge_ideal(G, ring)) == f"ideal({generators})"
    assert [w.filename for w in warned] == [__file__]


def test_a_vertex_with_no_name_is_called_after_its_place():
    I = ts.edge_ideal(nx.Graph([("New York", "Rome"), ("Rome", -1)]))
    assert repr(I) == "ideal(x_1*Rome, Rome*x_3)"


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph, nx.DiGraph])
def test_a_graph_and_its_edges_have_one_ideal(kind):
    G = kind([(3, 1), (1, 2), (2, 4)])
    G.add_node(0)
    I = ts.edge_ideal(G)
    assert ts.edge_ideal(G.edges, I.ring) == ts.edge_ideal(G.edges(data="weight"), I.ring) == I


@given(st.permutations(range(4)), st.sets(st.integers(0, 3)))
def test_vertices_fix_the_order(order, kept):
    G = nx.star_graph([1, 0, 2, 3])
    x = dict(zip(order, X.variables, strict=True))
    for H in (G, G.subgraph(kept)):
        I = X.ideal([x[u] * x[v] for u, v in H.edges])
        for form in (H, H.edges, list(H.edges)):
            assert ts.edge_ideal(form, X, vertices=order) == I
        assert ts.cover_ideal(H, X, vertices=iter(order)) == I.alexander_dual()
        facets = [[order[i - 1] for i in F] for F in I.facets()]
        assert ts.stanley_reisner_ideal(facets, X, vertices=order) == I


def test_vertices_without_a_ring_and_in_sage():
    G = nx.Graph([("c", "a"), ("a", "b")])
    assert ts.edge_ideal([("a", "b")], vertices=G.nodes).ring.names == ("c", "a", "b")
    R = PolynomialRing(GF(2), "p,q,r")
    assert tss.edge_ideal(Graph([(0, 1)]), R, vertices=[1, 2, 0]) == R.ideal("p*r")


@pytest.mark.parametrize(
    ("vertices", "cause"),
    [
        ([1], "2 is missing"),
        ([1, 2, 1], "1 again"),
        ({1, 2}, "a list for vertices="),
        (range(9), "at least 9 variables"),
        ([[1], [2]], "hashable"),
    ],
)
def test_bad_vertices(vertices, cause):
    with pytest.raises(ts.InputError, match=cause):
        ts.edge_ideal([(1, 2)], X, vertices=vertices)


@given(st.lists(st.frozensets(st.integers(1, 4)), max_size=4))
def test_covers_and_complexes_by_definition(sets):
    subsets = [u for d in range(5) for u in combinations(range(1, 5), d)]
    covers = [u for u in subsets if all(edge.intersection(u) for edge in sets)]
    assert [u.indices for u in ts.cover_ideal(sets, X).generators] == brute.minimal(covers)
    I = ts.stanley_reisner_ideal(sets, ring=X)
    non_faces = [u for u in subsets if not any(face.issuperset(u) for face in sets)]
    assert [u.indices for u in I.generators] == brute.minimal(non_faces)
    assert set(map(frozenset, I.facets())) == {F for F in sets if not any(G > F for G in sets)}
    assert ts.stanley_reisner_ideal(I.facets(), ring=X) == I


def test_both_libraries_agree_with_their_own_invariants():
    G = nx.petersen_graph()
    I = ts.edge_ideal(G)
    assert tss.edge_ideal(graphs.PetersenGraph()) == I.to_sage()
    assert {frozenset(i - 1 for i in F) for F in I.facets()} == set(
        map(frozenset, nx.find_cliques(nx.complement(G)))
    )
    K = SimplicialComplex([["b", "c", "d"], ["a", "b"]])
    R = PolynomialRing(GF(2), "a,b,c,d")
    J = tss.stanley_reisner_ideal(K, ring=R)
    assert {frozenset(map(str, f.variables())) for f in J.gens()} == set(
        map(frozenset, K.minimal_nonfaces())
    )
    assert (J.ring(), tss.facets(J)) == (R, [(2, 3, 4), (1, 2)])
    with pytest.raises(ts.InputError, match="edge_ideal"):
        ts.stanley_reisner_ideal(G)


def test_path_ideals():
    for G in nx.graph_atlas_g()[1:53]:
        for k in range(2, 7):
            paths = (p for v, w in combinations(G, 2) for p in nx.all_simple_paths(G, v, w))
            products = {tuple(sorted(v + 1 for v in p)) for p in paths if len(p) == k}
            assert [u.indices for u in ts.path_ideal(G, k).generators] == sorted(products)
        I = ts.path_ideal(G, 1)
        assert list(I.generators) == list(I.ring.variables)
    assert ts.path_ideal(graphs.CycleGraph(5), 3) == ts.path_ideal(nx.cycle_graph(5), 3)
    assert tss.path_ideal(graphs.CycleGraph(5), 5).ngens() == 1
    assert ts.path_ideal([(1, 2)], 10**20) == ts.Ring(2).ideal()
    assert ts.path_ideal([("p", "q")], 2, ABC, vertices="q r p".split()) == ABC.ideal("ac")


def test_paths_follow_the_directions():
    arrows = [(1, 2), (2, 3), (4, 3)]
    for G in nx.DiGraph(arrows), nx.DiGraph(arrows).edges, DiGraph(arrows):
        assert ts.path_ideal(G, 3) == X.ideal("x1x2x3")
    assert ts.path_ideal(arrows, 3) == X.ideal("x1x2x3, x2x3x4")
    for wrong in [(1, 1)], [(1, 2, 3)]:
        with pytest.raises(ts.InputError, match="two different vertices"):
            ts.path_ideal(wrong, 2)


def test_weights():
    triples, expected = [(1, 2, 3), (2, 3, 1), (3, 4, 2.0)], X.ideal("x1^3x2^3, x2x3, x3^2x4^2")
    G = nx.Graph()
    G.add_weighted_edges_from(triples, weight="w")
    labelled = [(u, v, {"w": w}) for u, v, w in triples]
    sages = Graph(triples), Graph(labelled), Graph(triples).edges()
    views = (
        G.edges,
        G.edges(data=True),
        G.edges(data="w"),
        nx.MultiGraph(G).edges(keys=True, data=True),
    )
    for given_graph in G, nx.MultiGraph(G), triples, labelled, *views, *sages:
        assert ts.edge_ideal(given_graph, weight="w") == expected
    assert ts.edge_ideal(G) == expected.radical()
    assert ts.from_sage(tss.edge_ideal(Graph(triples), weight="w")) == expected
    G.add_edge(1, 4)
    with pytest.warns(UserWarning, match=r"weight 1 .* such as \(1, 4\)"):
        assert ts.edge_ideal(G, weight="w") == expected + X.ideal("x1x4")


@pytest.mark.parametrize(
    ("G", "message"),
    [
        (nx.path_graph(3), "none that has it"),
        (nx.MultiGraph([(1, 2), (1, 2)]).edges, "none that has it"),
        ([(1, 2, 0)], r"at least 1 for the weight of the edge \(1, 2\)"),
        ([1, 2], "a list of vertices"),
        ([(1, 2, 1.5)], "an integer for the weight"),
        ([(1, 2, 3, 4)], "two vertices and a weight"),
        ([(1, 2, 10**12)], "a degree of at most"),
    ],
)
def test_weights_that_are_refused(G, message):
    with pytest.raises(ts.InputError, match=message):
        ts.edge_ideal(G, weight="weight")
