"""The one table that ties each Macaulay2 function to its Python function.

The bridge, the cross-check, the sweep, the sheet of ``tspread info``, the notation, the translator, the
Sage module and the table in docs/functions.md all read it. It is plain data; `binding` finds the
functions that it names.
"""

from typing import Literal, NamedTuple

Result = Literal[
    "value", "set", "pairs", "iterator",
    "ideals", "facets", "series", "polynomial", "quotients", "standard pairs", "polarization",
    "resolution",
]  # fmt: skip
Receiver = Literal["Ideal", "Quotient"]
Domain = Literal["any", "squarefree", "strongly stable", "one degree", "graph"]
Stage = Literal["series", "quick", "table", "slow"]
"""A part of the sheet of ``tspread info``. The lines that follow from the Hilbert series or from the
Betti table are there for any graded ideal, and the quick and the slow ones for a monomial ideal."""

OPTIONS = {
    "fixed_max": "FixedMax",
    "max_ind": "MaxInd",
    "shift": "Shift",
    "min_degree": "MinDegree",
    "max_degree": "MaxDegree",
}
"""Python's keyword, and M2's option."""


class Function(NamedTuple):
    """One function or method.

    ``forms`` are its argument lists. The sweep makes up arguments from their names: ``S`` a ring,
    ``u`` and ``v`` monomials, ``l`` a list of them, ``I`` an ideal, ``t`` and ``s`` spreads, ``G`` a
    list of edges, ``W`` one with weights, and so on. ``result`` says what Python returns where M2
    returns a list: a ``MonomialSet``, a list of tuples, an iterator, or just the value as it crosses
    the bridge. The other kinds are those that `crosscheck.opinions` puts in a normal form before it
    compares them.
    """

    m2: str
    python: str
    forms: tuple[str, ...]
    options: tuple[str, ...] = ()
    result: Result = "value"
    shipped: bool = True
    on: Receiver | None = None
    """For a method: whether it is one of the argument ``I`` or of ``S / I``."""
    expression: str | None = None
    """If M2 has the operation itself: code for its answer, in the names of the one form."""
    needs: str | None = None
    """The package of M2's distribution that the expression takes it from."""
    domain: Domain = "any"
    """The monomial ideals on which Python answers by itself."""
    stage: Stage | None = None
    """Where the sheet has its line; None if it has none, or if `cli.sheet` places the line itself."""
    label: str = ""
    """The start of that line, if the Python name without its ``is_`` will not do."""
    keywords: tuple[tuple[str, str], ...] = ()
    """The keyword arguments with which Python's function gives this answer."""

    @property
    def takes_a_graph(self) -> bool:
        """Whether its first argument is a list of edges or of facets."""
        return self.forms[0].startswith("G")


def _ours(
    m2: str, python: str, *forms: str, options: tuple[str, ...] = (), result: Result = "value"
) -> Function:
    return Function(m2, python, forms, options, result, shipped=False)


FUNCTIONS = (
    Function("isTSpread", "is_t_spread", ("u t", "l t", "I t")),
    Function("tSpreadList", "t_spread_list", ("l t",)),
    Function("tSpreadIdeal", "t_spread_ideal", ("I t",)),
    Function("tNextMon", "t_next_mon", ("u t",), ("fixed_max",)),
    Function("tLastMon", "t_last_mon", ("u gap t",), ("max_ind",)),
    Function("tShadow", "t_shadow", ("u t", "l t"), result="set"),
    Function("tLexSeg", "t_lex_seg", ("v u t",), result="set"),
    Function("tLexMon", "t_lex_mon", ("u t", "l t"), result="set"),
    Function("countTLexMon", "count_t_lex_mon", ("u t",), ("fixed_max",)),
    Function("isTLexSeg", "is_t_lex_seg", ("l t", "l")),
    Function("tVeroneseSet", "t_veronese_set", ("S d t",), result="set"),
    Function("tVeroneseIdeal", "t_veronese_ideal", ("S d t",)),
    Function("tPascalIdeal", "t_pascal_ideal", ("S t",)),
    Function("tStronglyStableSeg", "t_strongly_stable_seg", ("v u t",), result="set"),
    Function("tStronglyStableMon", "t_strongly_stable_mon", ("u t", "l t"), result="set"),
    Function("countTStronglyStableMon", "count_t_strongly_stable_mon", ("u t",)),
    Function("isTStronglyStableSeg", "is_t_strongly_stable_seg", ("l t", "l")),
    Function("tStronglyStableIdeal", "t_strongly_stable_ideal", ("I t",)),
    Function("isTStronglyStableIdeal", "is_t_strongly_stable_ideal", ("I t",)),
    Function("fTVector", "f_t_vector", ("I t",)),
    Function("tMacaulayExpansion", "t_macaulay_expansion", ("a n d t",), ("shift",), "pairs"),
    Function("solveBinomialExpansion", "solve_binomial_expansion", ("pairs",)),
    Function("isFTVector", "is_f_t_vector", ("S f t",)),
    Function("tLexIdeal", "t_lex_ideal", ("I t", "S f t")),
    Function("isTLexIdeal", "is_t_lex_ideal", ("I t",)),
    Function("tExtremalBettiCorners", "t_extremal_betti_corners", ("I t",), result="pairs"),
    Function(
        "tExtremalBettiMonomials",
        "t_extremal_betti_monomials",
        ("S corners values t",),
        result="set",
    ),
    Function("initialDegree", "initial_degree", ("I",)),
    Function("initialIdeal", "initial_ideal", ("I",)),
    Function("minimalBettiNumbers", "minimal_betti_numbers", ("I",)),
    Function("minimalBettiNumbersIdeal", "minimal_betti_numbers_ideal", ("I",)),
    _ours("tStableMon", "t_stable_mon", "u t", result="set"),
    _ours("countTStableMon", "count_t_stable_mon", "u t"),
    _ours("tStableIdeal", "t_stable_ideal", "I t"),
    _ours("isTStableIdeal", "is_t_stable_ideal", "I t"),
    _ours("tStretch", "t_stretch", "u t s", "I t s", "u t s R", "I t s R"),
    _ours("tGenericInitialIdeal", "t_generic_initial_ideal", "I t"),
    _ours("tBorelGenerators", "t_borel_generators", "I t", result="set"),
    _ours("idealHeight", "ideal_height", "I"),
    _ours("idealRegularity", "ideal_regularity", "I"),
    _ours("quotientDepth", "quotient_depth", "I"),
    _ours("quotientProjectiveDimension", "quotient_projective_dimension", "I"),
    _ours("isCohenMacaulay", "is_cohen_macaulay", "I"),
    _ours("hasLinearResolution", "has_linear_resolution", "I"),
    _ours(
        "allTStronglyStableIdeals",
        "all_t_strongly_stable_ideals",
        "S t",
        options=("min_degree", "max_degree"),
        result="iterator",
    ),
    _ours("randomTStronglyStableIdeal", "random_t_strongly_stable_ideal", "S degrees t seed"),
    _ours("tLexsegmentIdeal", "t_lexsegment_ideal", "v u t"),
    _ours("isCompletelyTLexsegment", "is_completely_t_lexsegment", "v u t"),
)


def _method(
    m2: str,
    python: str,
    form: str = "I",
    expression: str | None = None,
    *,
    result: Result = "value",
    needs: str | None = None,
    domain: Domain = "any",
    stage: Stage | None = "slow",
    label: str = "",
    **keywords: str,
) -> Function:
    """A method of the ideal ``I`` or of its quotient. One with no other argument is on the sheet."""
    receiver, name = python.split(".")
    on: Receiver = "Ideal" if receiver == "Ideal" else "Quotient"
    entry = Function(m2, name, (form,), (), result, False, on, expression, needs, domain)
    return entry._replace(
        stage=stage if form == "I" else None, label=label, keywords=tuple(keywords.items())
    )


def _of_sets(m2: str, python: str, expression: str, needs: str) -> Function:
    """A function of some sets of variables, ``G``: edges, or facets."""
    return Function(
        m2, python, ("G S",), shipped=False, expression=expression, needs=needs, domain="squarefree"
    )


# A condition in an expression covers input on which M2's function fails, such as the zero ideal.
OPERATIONS = (
    _method("power", "Ideal.__pow__", "I k", "I^k"),
    _method("intersect", "Ideal.intersection", "I J", "intersect(I, J)"),
    _method("quotient", "Ideal.colon", "I J", "I : J"),
    _method("saturate", "Ideal.saturation", "I J", "saturate(I, J)"),
    _method("radical", "Ideal.radical", "I", "radical monomialIdeal I", stage="quick"),
    _method(
        "dual",
        "Ideal.alexander_dual",
        "I",
        "dual monomialIdeal I",
        stage="quick",
        label="Alexander dual",
    ),
    _method("dual with exponents", "Ideal.alexander_dual", "I a", "dual(monomialIdeal I, a)"),
    _method("truncate", "Ideal.truncation", "I d", "truncate(d, I)", needs="Truncations"),
    _method("isPrime", "Ideal.is_prime", "I", "isPrime I", stage="quick"),
    _method("isPrimary", "Ideal.is_primary", "I", "isPrimary I", stage="quick"),
    *(
        _method(m2, python, "I", f"{m2} monomialIdeal I", result="ideals", stage="quick")
        for m2, python in (
            ("minimalPrimes", "Ideal.minimal_primes"),
            ("associatedPrimes", "Ideal.associated_primes"),
            ("irreducibleDecomposition", "Ideal.irreducible_components"),
            ("primaryDecomposition", "Ideal.primary_decomposition"),
        )
    ),
    _method("isUnmixedIdeal", "Ideal.is_unmixed", stage="quick"),
    _method(
        "symbolicPower",
        "Ideal.symbolic_power",
        "I k",
        "if I == 1 or k == 0 then I^k else symbolicPower(trim I, k)",
        needs="SymbolicPowers",
        primes="associated",
    ),
    _method(
        "symbolicPower UseMinimalPrimes",
        "Ideal.symbolic_power",
        "I k",
        "if I == 1 or k == 0 then I^k else symbolicPower(trim I, k, UseMinimalPrimes => true)",
        needs="SymbolicPowers",
        primes="minimal",
    ),
    _method(
        "polarize",
        "Ideal.polarization",
        "I",
        "apply((if I == 0 or I == 1 then trim I else polarize monomialIdeal I)_*, indices)",
        result="polarization",
        stage=None,
    ),
    _method(
        "analyticSpread",
        "Ideal.analytic_spread",
        "I",
        "analyticSpread trim I",
        domain="one degree",
        stage=None,
    ),
    _method(
        "facets",
        "Ideal.facets",
        "I",
        "facets simplicialComplex monomialIdeal I",
        result="facets",
        needs="SimplicialComplexes",
        domain="squarefree",
        stage="quick",
    ),
    _method(
        "res",
        "Ideal.resolution",
        "I",
        "if I == 1 then {} else (R := newRing(ring I, Degrees => entries id_(ZZ^(numgens ring I))); "
        "F := res sub(trim I, vars R); apply(length F + 1, q -> degrees F_q))",
        result="resolution",
        stage=None,
    ),
    _method(
        "pdim module",
        "Ideal.projective_dimension",
        "I",
        "if I == 0 then -infinity else pdim module trim I",
        stage=None,
    ),
    # CodingTheory has a vNumber, but it can be too small for an ideal with an embedded prime.
    _method("idealVNumber", "Ideal.v_number", label="v-number"),
    _method("isComponentwiseLinear", "Ideal.is_componentwise_linear"),
    _method("linearQuotients", "Ideal.linear_quotients", result="quotients"),
    _method("homologicalShift", "Ideal.homological_shift", "I k"),
    _method("squarefreePower", "Ideal.squarefree_power", "I k"),
    _method("idealMatchingNumber", "Ideal.matching_number"),
    _method("idealInducedMatchingNumber", "Ideal.induced_matching_number"),
    # Macaulay2 has integralClosure, but it takes many seconds on five monomials.
    _method("monomialIntegralClosure", "Ideal.integral_closure"),
    _method("isNormalIdeal", "Ideal.is_normal"),
    _method("isPolymatroidalIdeal", "Ideal.is_polymatroidal"),
    _method("isVertexSplittable", "Ideal.is_vertex_splittable"),
    _method(
        "isVertexDecomposable",
        "Ideal.is_vertex_decomposable",
        "I",
        "I == 1 or isVertexDecomposable simplicialComplex monomialIdeal I",
        needs="SimplicialDecomposability",
        domain="squarefree",
    ),
    # isShellable is slow to say no, even on five vertices. So it is asked only between a sufficient
    # condition and a necessary one, that the dual is componentwise linear.
    _method(
        "isShellable",
        "Ideal.is_shellable",
        "I",
        "I == 1 or (D := simplicialComplex monomialIdeal I; G := (dual monomialIdeal I)_*; "
        "isVertexDecomposable D or all(unique(G / degree), "
        "d -> {regularity ideal select(G, f -> degree f <= d)} <= d) and isShellable D)",
        needs="SimplicialDecomposability",
        domain="squarefree",
    ),
    _method("dim", "Quotient.dimension", "I", "dim I", stage=None),
    _method("degree", "Quotient.multiplicity", "I", "degree I", stage="series"),
    _method("hilbertFunction", "Quotient.hilbert_function", "d I", "hilbertFunction(d, I)"),
    _method(
        "poincare",
        "Quotient.hilbert_series",
        "I",
        "listForm poincare I",
        result="series",
        stage=None,
    ),
    _method(
        "reduceHilbert",
        "Quotient.h_vector",
        "I",
        "if I == 1 then () else (h := numerator reduceHilbert hilbertSeries I; "
        "toSequence apply(1 + max flatten exponents h, j -> h_((ring h)_0^j)))",
        stage="series",
        label="h-vector",
    ),
    _method(
        "hilbertPolynomial",
        "Quotient.hilbert_polynomial",
        "I",
        "listForm hilbertPolynomial(comodule I, Projective => false)",
        result="polynomial",
        stage="series",
        label="Hilbert polynomial",
    ),
    _method(
        "basis",
        "Quotient.standard_monomials",
        "I d",
        "(S := ring I; apply(rsort apply(flatten entries basis(d, comodule I), exponents), e -> S_(e#0)))",
    ),
    _method(
        "standardPairs",
        "Quotient.standard_pairs",
        "I",
        "standardPairs monomialIdeal I",
        result="standard pairs",
    ),
    _method(
        "regularity comodule",
        "Quotient.regularity",
        "I",
        "if I == 1 then -infinity else regularity comodule trim I",
        stage=None,
    ),
    _method("quotientType", "Quotient.type", stage="table"),
    _method(
        "isGorenstein",
        "Quotient.is_gorenstein",
        "I",
        "I == 0 or isGorenstein(ring I / trim I)",
        needs="TorAlgebra",
        stage="table",
        label="Gorenstein",
    ),
    _method(
        "isSequentiallyCohenMacaulay",
        "Quotient.is_sequentially_cohen_macaulay",
        label="sequentially CM",
    ),
    _of_sets("edgeIdeal hyperGraph", "edge_ideal", "edgeIdeal hyperGraph(S, G)", "EdgeIdeals"),
    _of_sets("coverIdeal hyperGraph", "cover_ideal", "coverIdeal hyperGraph(S, G)", "EdgeIdeals"),
    _of_sets(
        "monomialIdeal simplicialComplex",
        "stanley_reisner_ideal",
        "if G == {} then ideal 1_S else monomialIdeal simplicialComplex apply(G, F -> 1_S * product F)",
        "SimplicialComplexes",
    ),
    _ours("graphPathIdeal", "path_ideal", "G k S")._replace(domain="graph"),
    _ours("weightedEdgeIdeal", "edge_ideal", "W S")._replace(
        domain="graph", keywords=(("weight", "weight"),)
    ),
    # The package finds the corners by Python's own formula, so a resolution is asked as well.
    Function(
        "corners of res",
        "t_extremal_betti_corners",
        ("I t",),
        shipped=False,
        expression="(spots := apply(keys betti res module trim I, k -> (k#0, k#2 - k#0)); "
        "rsort select(spots, a -> number(spots, b -> b#0 >= a#0 and b#1 >= a#1) == 1))",
        domain="strongly stable",
    ),
)
"""The methods, and the functions for which M2 itself is the second opinion.

One that takes several kinds of arguments has an entry for each, and its name means the first.
"""

BY_M2_NAME = {entry.m2: entry for entry in FUNCTIONS}

EXPORTS = {entry.m2: entry for entry in FUNCTIONS + OPERATIONS if entry.expression is None}
"""What the bundled package has, by its name there."""

# These methods are the functions of the package, by another name.
_TWINS = {
    "Ideal.betti": "minimalBettiNumbersIdeal",
    "Ideal.height": "idealHeight",
    "Ideal.regularity": "idealRegularity",
    "Quotient.betti": "minimalBettiNumbers",
    "Quotient.depth": "quotientDepth",
    "Quotient.is_cohen_macaulay": "isCohenMacaulay",
    "Quotient.projective_dimension": "quotientProjectiveDimension",
}
_METHODS = {name: BY_M2_NAME[m2] for name, m2 in _TWINS.items()} | {
    f"{entry.on}.{entry.python}": entry for entry in reversed(OPERATIONS) if entry.on
}

BY_NAME = (
    {name.partition(".")[2]: _METHODS[name] for name in sorted(_METHODS, reverse=True)}
    | _METHODS
    | {entry.python: entry for entry in OPERATIONS[::-1] + FUNCTIONS if not entry.on}
    | {entry.m2: entry for entry in FUNCTIONS + OPERATIONS}
)
"""Every entry by each of its names. Where both classes have a method, the bare name is ``Ideal``'s."""


def variants(entry: Function) -> list[Function]:
    """Return an entry, and then the other operations that have its Python function."""
    if entry not in OPERATIONS:
        return [entry]
    alike = (x for x in OPERATIONS if (x.on, x.python) == (entry.on, entry.python))
    return list(dict.fromkeys([entry, *alike]))
