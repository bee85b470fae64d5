"""Macaulay2's functions on rings, ideals and modules that Python has, each with its forms."""

from collections.abc import Callable

from tspread_m2.migrate.translating import kinds
from tspread_m2.migrate.translating.code import COMPARISON
from tspread_m2.migrate.translating.forms import Builtin, Form, helper
from tspread_m2.migrate.translating.kinds import (
    ANY,
    ELEMENT,
    IDEAL,
    INFINITY,
    INTEGER,
    LIST,
    LISTS,
    M2_ELEMENT,
    MATRIX,
    MODULE,
    MONOMIAL,
    MONOMIAL_IDEAL,
    NONZERO,
    OTHER,
    PROPER,
    PROPER_MONOMIAL,
    RATIONAL,
    RELISTED,
    RESOLUTION,
    RING,
    SCALAR,
    TABLE,
    TERM,
    VISIBLE,
    Type,
    entries_of,
    holding,
    matrix_of,
)

_BOOLEAN, _INTEGER, _BOUND = Type(kinds.BOOLEAN), Type(INTEGER), Type(INTEGER | INFINITY)
_IDEAL, _OTHER, _TABLE, _ELEMENT = Type(IDEAL), Type(OTHER), Type(TABLE), Type(ELEMENT)
_VARIABLES, _DEGREES = holding(LIST, Type(MONOMIAL)), holding(LIST, _INTEGER)
_IMAGE, _COEFFICIENT = Type(M2_ELEMENT), Type(INTEGER | RATIONAL | M2_ELEMENT)
_POLYNOMIAL = ELEMENT | M2_ELEMENT
_GRADED = RING | IDEAL | OTHER
"""What may have a Hilbert series."""


def _one(name: str, takes: int | Type, gives: Type | Callable[..., Type]) -> Builtin:
    return helper(name, Form((takes,), gives))


def _ideal(*given: Type) -> Type:
    if any(x.detail == kinds.SEVERAL_TERMS for x in given):
        return Type(IDEAL, None, kinds.SEVERAL_TERMS)
    parts = kinds.union(t.items if t.within(VISIBLE) and len(given) == 1 else t for t in given)
    if parts.within(TERM):
        return Type(PROPER if parts.within(MONOMIAL) else NONZERO)
    return Type(PROPER) if parts.within(MONOMIAL | PROPER_MONOMIAL) else _IDEAL


def _relisted(*given: Type) -> Type:
    """Of an operation that keeps monomial ideals proper and nonzero."""
    return Type(RELISTED) if _ideal(*given).within(PROPER) else _IDEAL


def _generated(name: str, result: Callable[..., Type]) -> Builtin:
    parts = ELEMENT | IDEAL
    return helper(
        name,
        Form((parts, ...), result),
        Form((holding(VISIBLE, Type(parts)),), result),
        Form((_GRADED | SCALAR | M2_ELEMENT | VISIBLE, ...), _IDEAL | _OTHER),
        packs=True,
    )


def _lattice(name: str, *more: Form) -> Builtin:
    """M2's gcd and lcm of an empty list are integers."""
    forms = (
        form
        for kind in (INTEGER, TERM)
        for form in (
            Form((kind, ...), Type(kind)),
            Form((holding(VISIBLE, Type(kind)),), Type(kind | INTEGER)),
        )
    )
    mixed = Form((INTEGER | TERM, ...), Type(INTEGER | TERM))
    return helper(name, *forms, *more, mixed, Form((), _INTEGER))


def _components(name: str) -> Builtin:
    return _one(name, IDEAL, lambda I: holding(LIST, _relisted(I)))


def _of_polynomial(name: str, gives: Callable[[Type], Type], *more: Form) -> Builtin:
    """For a function whose answer lies in the ring of its last argument."""
    return helper(
        name, Form((ELEMENT,), gives(_ELEMENT)), Form((M2_ELEMENT,), gives(_IMAGE)), *more
    )


def _generators(I: Type) -> Type:
    return matrix_of(Type(MONOMIAL) if I.within(PROPER_MONOMIAL) else _ELEMENT)


def _matrix(table: Type) -> Type:
    entry = table.items.items
    if entry.within(INTEGER) or entry.within(TERM):
        return matrix_of(entry)
    return matrix_of(Type(SCALAR)) if entry.within(SCALAR) else MATRIX


def _part(template: str) -> Builtin:
    places = VISIBLE | kinds.NULL
    forms = (Form((MATRIX, *[places] * n), lambda M, *_: matrix_of(entries_of(M))) for n in (1, 2))
    return Builtin(template, tuple(forms))


def _of_complex(method: str) -> Builtin:
    return Builtin(f"m2.ideal({{all}}).{method}()", (Form((OTHER,), _BOOLEAN),))


def _ring_of_image(f: Type) -> Type:
    """The helper refuses any ring but a polynomial one, so other values keep that type."""
    return _OTHER if f.within(M2_ELEMENT) else Type(RING)


def _substituted(value: Type, how: Type) -> Type:
    if how.within(RING) and value.within(SCALAR | M2_ELEMENT):
        return _ELEMENT
    return Type(IDEAL | OTHER) if value.within(IDEAL) else kinds.COMPUTED


def _moving(name: str) -> Builtin:
    return helper(
        name,
        Form((SCALAR, RING), _ELEMENT),
        Form((IDEAL, RING), _IDEAL),
        Form((TABLE, OTHER), _TABLE),
        Form(
            (SCALAR | IDEAL | M2_ELEMENT | OTHER, RING | kinds.FIELD | LIST | OTHER), _substituted
        ),
    )


_RINGS = {
    "ring": helper(
        "ring",
        Form((ELEMENT | IDEAL,), Type(RING), "{0}.ring"),
        Form((M2_ELEMENT,), _ring_of_image, "{0}.ring"),
        Form((OTHER,), Type(RING)),
    ),
    "gens": helper(
        "gens",
        Form((RING,), _VARIABLES, "list({0}.variables)"),
        Form((IDEAL,), _generators),
        Form((OTHER,), holding(LIST, Type(_POLYNOMIAL)) | _OTHER),
    ),
    "vars": helper(
        "vars",
        Form((RING,), matrix_of(Type(MONOMIAL))),
        Form((OTHER,), MATRIX),
        Form((INTEGER,), Type(kinds.SYMBOL)),
        Form((VISIBLE,), lambda l: kinds.like(l, Type(kinds.SYMBOL))),
        packs=True,
    ),
    "numgens": helper(
        "numgens",
        Form((RING,), _INTEGER, "{0}.n"),
        Form((NONZERO,), _INTEGER, "{0}.generators.cardinality"),
        Form((_GRADED,), _INTEGER),
    ),
    "char": helper(
        "char",
        Form((RING | kinds.FIELD,), _INTEGER, "{0}.characteristic"),
        Form((OTHER,), _INTEGER),
    ),
    "coefficientRing": _one("coefficient_ring", RING | OTHER, Type(kinds.FIELD)),
    "isPolynomialRing": _one("is_polynomial_ring", ANY, _BOOLEAN),
    "degreesRing": _one("degrees_ring", RING | INTEGER, _OTHER),
    "ambient": _one("ambient", RING | OTHER, Type(RING)),
    "sub": _moving("sub"),
    "lift": _moving("lift"),
    "promote": _moving("promote"),
}
_POLYNOMIALS = {
    "gcd": _lattice("gcd"),
    "lcm": _lattice("lcm", Form((IDEAL,), Type(TERM))),
    "degree": helper(
        "degree",
        Form((TERM,), _DEGREES, "[{0}.degree]", needs_standard_grading=True),
        Form((TERM,), _DEGREES),
        Form((_POLYNOMIAL,), _DEGREES | Type(INFINITY)),
        Form((_GRADED | TABLE,), _INTEGER),
        Form((_POLYNOMIAL, _POLYNOMIAL), _INTEGER),
    ),
    "factor": _one("factor", INTEGER | ELEMENT, _OTHER),
    "support": _one("support", ELEMENT | IDEAL, _VARIABLES),
    "index": _one("index", _POLYNOMIAL, Type(INTEGER | kinds.NULL)),
    "indices": _one("indices", _POLYNOMIAL, _DEGREES),
    "exponents": _one("exponents", _POLYNOMIAL, holding(LIST, _DEGREES)),
    "size": Builtin("len(m2.terms({all}))", (Form((_POLYNOMIAL,), _INTEGER),)),
    "terms": _of_polynomial("terms", lambda f: holding(LIST, f)),
    "leadTerm": _of_polynomial("lead_term", lambda f: f, Form((OTHER,), MATRIX)),
    "leadMonomial": _of_polynomial("lead_monomial", lambda f: Type(TERM) if f == _ELEMENT else f),
    "leadCoefficient": _one("lead_coefficient", _POLYNOMIAL, _COEFFICIENT),
    "coefficient": helper("coefficient", Form((_POLYNOMIAL, _POLYNOMIAL), _COEFFICIENT)),
    "coefficients": _one("coefficients", _POLYNOMIAL, holding(kinds.SEQUENCE, MATRIX)),
    "monomials": _one("monomials", _POLYNOMIAL, MATRIX),
    "diff": helper("diff", Form((ELEMENT, ELEMENT), _ELEMENT)),
    "contract": helper("contract", Form((ELEMENT, ELEMENT), _ELEMENT)),
    "numerator": helper(
        "numerator",
        Form((RATIONAL,), _INTEGER),
        Form((OTHER | M2_ELEMENT,), lambda x: _IMAGE if x == kinds.SERIES else Type(_POLYNOMIAL)),
    ),
    "denominator": helper(
        "denominator",
        Form((RATIONAL,), _INTEGER),
        Form((OTHER | M2_ELEMENT,), _ELEMENT),
    ),
    "isHomogeneous": _one("is_homogeneous", ELEMENT | IDEAL | OTHER, _BOOLEAN),
}
_IDEALS = {
    "ideal": _generated("ideal", _ideal),
    "monomialIdeal": _generated("monomial_ideal", _relisted),
    "mingens": _one("mingens", IDEAL, _generators),
    "trim": helper(
        "trim",
        Form((NONZERO,), lambda I: I if I.within(NONZERO) else _IDEAL),
        Form((IDEAL,), _relisted),
    ),
    "isSubset": helper(
        "is_subset",
        Form((MONOMIAL_IDEAL, MONOMIAL_IDEAL), _BOOLEAN, "{0} <= {1}", COMPARISON),
        Form((ANY, ANY), _BOOLEAN),
    ),
    "intersect": helper(
        "intersect", Form((IDEAL, ...), _relisted), Form((holding(VISIBLE, _IDEAL),), _relisted)
    ),
    "quotient": helper("colon", Form((IDEAL, IDEAL | ELEMENT), _IDEAL)),
    "saturate": helper("saturate", Form((IDEAL,), _IDEAL), Form((IDEAL, IDEAL | ELEMENT), _IDEAL)),
    "radical": _one("radical", IDEAL, _relisted),
    "dual": helper(
        "dual",
        Form((IDEAL,), _relisted),
        Form((TABLE,), _TABLE),
        Form((IDEAL, LIST | ELEMENT), _IDEAL),
    ),
    "minimalPrimes": _components("minimal_primes"),
    "associatedPrimes": _components("associated_primes"),
    "primaryDecomposition": _components("primary_decomposition")._replace(options=("Strategy",)),
    "irreducibleDecomposition": _components("irreducible_decomposition"),
    "topComponents": _one("top_components", IDEAL, _relisted),
    "standardPairs": _one(
        "standard_pairs", IDEAL, holding(LIST, holding(LIST, Type(TERM) | _VARIABLES))
    ),
    "independentSets": _one("independent_sets", IDEAL, holding(LIST, Type(TERM))),
    "isPrime": _one("is_prime", IDEAL | INTEGER, _BOOLEAN),
    "isPrimary": _one("is_primary", IDEAL, _BOOLEAN),
    "integralClosure": helper(
        "integral_closure", Form((IDEAL,), _relisted), Form((IDEAL, INTEGER), _IDEAL)
    ),
    "truncate": helper(
        "truncate",
        Form((INTEGER | LIST, IDEAL), lambda _, I: _relisted(I)),
        Form((INTEGER | LIST, RING), _IDEAL),
    ),
    "borel": _one("borel", IDEAL, _relisted),
    "isBorel": _one("is_borel", IDEAL, _BOOLEAN),
    "isSquareFree": _one("is_square_free", IDEAL, _BOOLEAN),
    "isMonomialIdeal": _one("is_monomial_ideal", IDEAL, _BOOLEAN),
    "polarize": _one("polarize", IDEAL, _relisted)._replace(options=("VariableBaseName",)),
    "analyticSpread": _one("analytic_spread", IDEAL, _INTEGER),
}
_MATRICES = {
    "matrix": helper("matrix", Form((LISTS,), _matrix), Form((OTHER,), MATRIX)),
    "entries": helper(
        "entries",
        *(
            Form((x,), lambda M: holding(LIST, holding(LIST, entries_of(M))))
            for x in (MATRIX, OTHER)
        ),
    ),
    "numRows": _one("num_rows", MATRIX, _INTEGER),
    "numColumns": _one("num_columns", MATRIX, _INTEGER),
    "source": _one("source", MATRIX, MODULE),
    "target": _one("target", MATRIX, MODULE),
    "rank": helper("rank", Form((MODULE,), _INTEGER), Form((MATRIX,), _INTEGER)),
    "transpose": helper(
        "transpose",
        Form((MATRIX,), lambda M: matrix_of(entries_of(M))),
        Form((LISTS,), lambda l: holding(LIST, holding(LIST, l.items.items))),
    ),
    "det": _one("det", MATRIX, Type(SCALAR | M2_ELEMENT)),
    "submatrix": _part("m2.submatrix({all})"),
    "submatrix'": _part("m2.submatrix({all}, complement=True)"),
    "compress": _one("compress", MATRIX, lambda M: matrix_of(entries_of(M))),
    "degrees": helper(
        "degrees",
        Form((RING | IDEAL,), holding(LIST, _DEGREES)),
        Form((MODULE,), holding(LIST, _DEGREES)),
        Form((MATRIX,), holding(LIST, holding(LIST, _DEGREES))),
        Form((OTHER,), holding(LIST, _DEGREES)),
    ),
    "basis": helper(
        "basis",
        *(
            Form((*[INTEGER | LIST] * count, kind), gives)
            for count in range(3)
            for kind, gives in ((RING, matrix_of(Type(TERM))), (IDEAL | OTHER, MATRIX))
        ),
    ),
    "super": _one("super", MATRIX, MATRIX),
}
_MODULES = {
    "module": _one("module", RING | IDEAL | OTHER, MODULE),
    "comodule": Builtin("m2.module({all}, quotient=True)", (Form((IDEAL,), MODULE),)),
    "annihilator": _one("annihilator", _POLYNOMIAL | IDEAL | OTHER, _IDEAL),
    "isIdeal": _one("is_ideal", ANY, _BOOLEAN),
    "cokernel": _one("cokernel", MATRIX, MODULE),
    "image": _one("image", MATRIX, MODULE),
    "res": helper("res", Form((IDEAL,), RESOLUTION), Form((MODULE,), RESOLUTION))._replace(
        options=("LengthLimit",)
    ),
    "betti": helper(
        "betti", Form((IDEAL | TABLE,), _TABLE), Form((RESOLUTION,), _TABLE), Form((OTHER,), _TABLE)
    )._replace(options=("Weights",)),
    "minimalBetti": helper("minimal_betti", Form((IDEAL,), _TABLE), Form((MODULE,), _TABLE)),
    "regularity": _one("regularity", IDEAL | TABLE | OTHER, _BOUND),
    "pdim": _one("pdim", TABLE | OTHER, _BOUND),
    "codim": _one("codim", _GRADED | TABLE, _BOUND),
    "dim": _one("dim", _GRADED, _INTEGER),
    "poincare": _one("poincare", _GRADED | TABLE, _IMAGE),
    "hilbertSeries": helper(
        "hilbert_series", Form((_GRADED,), kinds.SERIES), Form((INTEGER, TABLE), kinds.SERIES)
    )._replace(options=("Order", "Reduce")),
    "reduceHilbert": _one("reduce_hilbert", kinds.SERIES, kinds.SERIES),
    "hilbertFunction": helper("hilbert_function", Form((INTEGER | LIST, _GRADED), _INTEGER)),
    "hilbertPolynomial": helper(
        "hilbert_polynomial",
        *(Form(takes, Type(OTHER | kinds.FUNCTION)) for takes in ((_GRADED,), (INTEGER, TABLE))),
    )._replace(options=("Projective",)),
}
_GRAPH = (Form((LISTS | IDEAL,), _OTHER), Form((RING, LISTS), _OTHER))
_COMPLEXES = {
    "simplicialComplex": _one("simplicial_complex", LISTS | IDEAL, _OTHER),
    "facets": _one("facets", OTHER, holding(LIST, Type(TERM))),
}
PACKAGES: dict[str, dict[str, Builtin]] = {
    "Complexes": {},
    "Truncations": {},
    "Depth": {
        "depth": helper("depth", Form((RING | OTHER,), _INTEGER), Form((IDEAL, RING), _INTEGER))
    },
    "SimplicialDecomposability": {
        "isShellable": _of_complex("is_shellable"),
        "isVertexDecomposable": _of_complex("is_vertex_decomposable"),
        **_COMPLEXES,
    },
    "EdgeIdeals": {
        "graph": helper("graph", *_GRAPH),
        "hyperGraph": helper("hyper_graph", *_GRAPH),
        "edges": _one("edges", OTHER, holding(LIST, _VARIABLES)),
        "edgeIdeal": _one("edge_ideal", OTHER, _IDEAL),
        "coverIdeal": _one("cover_ideal", OTHER, _IDEAL),
        **_COMPLEXES,
    },
    "SimplicialComplexes": _COMPLEXES,
    "SymbolicPowers": {
        "symbolicPower": helper("symbolic_power", Form((IDEAL, INTEGER), _IDEAL))._replace(
            options=("UseMinimalPrimes",)
        )
    },
    "TorAlgebra": {"isGorenstein": _one("is_gorenstein", IDEAL | OTHER, _BOOLEAN)},
}
"""The packages of M2's distribution that a file may load, with what Python has of each."""

SYNONYMS = {
    "ann": "annihilator",
    "ass": "associatedPrimes",
    "coker": "cokernel",
    "decompose": "minimalPrimes",
    "determinant": "det",
    "freeResolution": "res",
    "generators": "gens",
    "numcols": "numColumns",
    "numrows": "numRows",
    "resolution": "res",
    "substitute": "sub",
}
MATHEMATICS: dict[str, Builtin] = _RINGS | _POLYNOMIALS | _IDEALS | _MATRICES | _MODULES
MATHEMATICS |= {name: x for package in PACKAGES.values() for name, x in package.items()}
_OF_ANY_IDEAL = (
    "betti", "comodule", "degrees", "gens", "ideal", "isHomogeneous", "isIdeal", "isMonomialIdeal",
    "isSubset", "module", "numgens", "ring", "sub", "support",
)  # fmt: skip
_OVER_FIELDS = _MODULES.keys() - {"annihilator", "isIdeal"}
MATHEMATICS = {
    name: builtin._replace(
        is_exhaustive=True, needs_terms=name not in _OF_ANY_IDEAL, needs_field=name in _OVER_FIELDS
    )
    for name, builtin in MATHEMATICS.items()
}
MATHEMATICS |= {synonym: MATHEMATICS[name] for synonym, name in SYNONYMS.items()}
