"""The graphs of the package EdgeIdeals and the complexes of SimplicialComplexes, for their ideals."""

from dataclasses import dataclass
from typing import Any

from tspread_m2.algebra import checks
from tspread_m2.algebra.contents import representation_of
from tspread_m2.algebra.elements import Monomial
from tspread_m2.algebra.ideal import Ideal
from tspread_m2.algebra.ring import Ring
from tspread_m2.errors import InputError
from tspread_m2.interop.graphs import stanley_reisner_ideal
from tspread_m2.macaulay2.values import Recipe
from tspread_m2.migrate.runtime.ideals import as_class, in_monomial_order
from tspread_m2.migrate.runtime.term_orders import in_order
from tspread_m2.migrate.runtime.values import (
    List,
    Structure,
    Text,
    generators,
    listed,
    monomial,
    unsupported,
)


def _squarefree(operation: str, given: Any) -> list[Monomial]:
    found = listed(operation, given)
    if not found or not all(
        isinstance(u, Monomial) and u.ring is found[0].ring and len(set(u.indices)) == u.degree
        for u in found
    ):
        raise unsupported(operation, given, hint="expected squarefree monomials of one ring")
    return found


@dataclass(frozen=True)
class SimplicialComplex(Structure):
    """By its Stanley-Reisner ideal."""

    ideal: Ideal
    kind = "SimplicialComplex"

    @property
    def ring(self) -> Ring:
        return self.ideal.ring

    def recipe(self) -> Recipe:
        return Recipe("made", "simplicialComplex", self.ideal)

    def shown(self, text: Text) -> str:
        return f"simplicialComplex {text(facets(self))}"

    def as_ideal(self) -> Ideal:
        return self.ideal


def simplicial_complex(given: Any) -> SimplicialComplex:
    """``simplicialComplex``, of a squarefree ideal or of a list of faces."""
    if isinstance(given, Ideal):
        held = representation_of(monomial("simplicialComplex", given))
        if held.is_unit or not held.is_squarefree:
            raise unsupported("simplicialComplex", given, hint="expected a proper squarefree one")
        return SimplicialComplex(as_class(given))
    faces = _squarefree("simplicialComplex", given)
    S = faces[0].ring
    I = stanley_reisner_ideal([u.indices for u in faces], S, vertices=range(1, S.n + 1))
    return SimplicialComplex(as_class(I))


def facets(D: Any) -> list[Monomial]:
    """``facets``, as products of variables, upwards in the ring's order."""
    if not isinstance(D, SimplicialComplex):
        raise unsupported("facets", D)
    return sorted(map(D.ring.monomial, checks.items(D.ideal.facets(), "facets")), key=in_order)


@dataclass(frozen=True)
class HyperGraph(Structure):
    """Each edge is the product of its vertices."""

    ring: Ring
    products: tuple[Monomial, ...]
    is_graph: bool

    @property
    def kind(self) -> str:  # type: ignore[override]
        return "Graph" if self.is_graph else "HyperGraph"

    def recipe(self) -> Recipe:
        return Recipe("made", "graph" if self.is_graph else "hyperGraph", (self.ring, edges(self)))

    def shown(self, text: Text) -> str:
        return f"{self.recipe().name} {text(edges(self))}"


def _edge(name: str, edge: Any) -> Monomial:
    if not isinstance(edge, List):
        return _squarefree(name, [edge])[0]
    vertices = _squarefree(name, edge)
    if any(x.degree != 1 for x in vertices) or len(set(vertices)) < len(vertices):
        raise unsupported(name, edge, hint="expected different variables in an edge")
    return vertices[0].ring.monomial(x.indices[0] for x in vertices)


def _graph(name: str, given: tuple[Any, ...]) -> HyperGraph:
    match given:
        case (Ring() as S, list(members)):
            products = [_edge(name, edge) for edge in members]
        case (Ideal() as I,):
            S, products = I.ring, in_monomial_order(I.ring.ideal(_squarefree(name, generators(I))))
        case (members,) if isinstance(members, List) and members:
            products = [_edge(name, edge) for edge in members]
            S = products[0].ring
            products.sort(key=lambda u: u.indices[::-1])
        case _:
            raise unsupported(name, *given)
    if any(u.ring is not S or not u.degree for u in products):
        raise unsupported(name, *given, hint="expected edges with vertices in one ring")
    if S.ideal(products).minimal_generators.cardinality < len(products):
        raise unsupported(name, *given, hint="an edge lies in another")
    if name == "graph" and any(u.degree != 2 for u in products):
        raise InputError("expected edges of two vertices")
    return HyperGraph(S, tuple(products), name == "graph")


def graph(*given: Any) -> HyperGraph:
    """``graph``, of its edges, with or without its ring, or of its ideal."""
    return _graph("graph", given)


def hyper_graph(*given: Any) -> HyperGraph:
    """``hyperGraph``, of the same."""
    return _graph("hyperGraph", given)


def edges(G: Any) -> list[list[Monomial]]:
    """``edges``."""
    if not isinstance(G, HyperGraph):
        raise unsupported("edges", G)
    return [sorted(map(G.ring.monomial, u.indices), key=in_order, reverse=True) for u in G.products]


def edge_ideal(G: Any) -> Ideal:
    """``edgeIdeal``."""
    if not isinstance(G, HyperGraph):
        raise unsupported("edgeIdeal", G)
    return as_class(G.ring.ideal(G.products))


def cover_ideal(G: Any) -> Ideal:
    """``coverIdeal``."""
    return as_class(edge_ideal(G).alexander_dual())
