"""The methods of ideals and quotients, through the public API: against the definitions, and M2."""

import pickle
from itertools import combinations, pairwise, permutations
from math import inf
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tspread_m2 as ts
from tests import brute, structure
from tests.oracle import plain
from tspread_m2 import catalogue, limits
from tspread_m2.binding import function_of
from tspread_m2.combinatorics.gaps import Gaps
from tspread_m2.crosscheck.cases import Inputs
from tspread_m2.monomial import decomposition, hilbert

PLANE = "abc, abd, ace, adf, aef, bcf, bde, bef, cde, cdf"


def words(x):
    """An answer as plain data, with each ideal as its minimal generators."""
    if isinstance(x, ts.Ideal):
        return plain(x.minimal_generators)
    if isinstance(x, ts.Monomial):
        return x.indices
    return list(map(words, x)) if hasattr(x, "__iter__") else x


def totals(I):
    return [sum(b for (i, _), b in structure.betti(I).items() if i == q) for q in range(len(I))]


def quotient_type(I):
    return 0 if () in I else [1, *filter(None, totals(I))][-1]


def subsets(n):
    return [F for size in range(n + 1) for F in combinations(range(1, n + 1), size)]


def multiplicity(n, I):
    """The standard monomials of the localizations at the primes of least height."""
    primes = structure.minimal_primes(I)
    localized = [
        [tuple(i for i in u if i in P) for u in I] for P in primes if len(P) == len(primes[0])
    ]
    return sum(not brute.inside(w, J) for J in localized for w in structure.divisors_of_lcm(J))


def facets(n, I):
    faces = [set(F) for F in subsets(n) if not brute.inside(F, I)]
    return sorted(
        (sorted(F) for F in faces if not any(F < G for G in faces)), key=order_of_facets(n)
    )


def order_of_facets(n):
    return lambda F: (-len(F), [i for i in range(1, n + 1) if i not in F])


def ideals_of(products):
    return list(map(structure.pure_powers, products))


def on_sets(definition):
    return lambda _, G, n: definition(n, [sum(each, ()) for each in G])


# By M2's name: the answer from the number of variables and the arguments, as `words` gives them.
DEFINITIONS = {
    "power": lambda n, I, k: structure.power(I, k),
    "intersect": lambda n, I, J: structure.intersection(I, J),
    "quotient": lambda n, I, J: structure.colon(I, J),
    "saturate": lambda n, I, J: structure.saturation(I, J),
    "radical": lambda n, I: brute.minimal({tuple(sorted(set(u))) for u in I}),
    "dual": lambda n, I: structure.alexander_dual(I),
    "dual with exponents": lambda n, I, a: structure.alexander_dual(I, a),
    "truncate": lambda n, I, d: structure.truncation(I, n, d),
    "isPrime": lambda n, I: I in ideals_of(structure.associated_primes(I)),
    "isPrimary": lambda n, I: len(structure.associated_primes(I)) == 1,
    "isUnmixedIdeal": lambda n, I: len(set(map(len, structure.associated_primes(I)))) <= 1,
    "monomialIntegralClosure": lambda n, I: structure.integral_closure(I, 6),
    "squarefreePower": lambda n, I, k: structure.squarefree_power(I, k),
    "idealMatchingNumber": lambda n, I: max(map(len, structure.matchings(I))),
    "idealInducedMatchingNumber": lambda n, I: structure.induced_matching_number(I),
    "isNormalIdeal": lambda n, I: structure.is_normal(I),
    "isPolymatroidalIdeal": lambda n, I: structure.is_polymatroidal(I),
    "isVertexSplittable": lambda n, I: structure.is_vertex_splittable(I),
    "isVertexDecomposable": lambda n, I: structure.is_vertex_decomposable(
        [*map(set, facets(n, I))]
    ),
    "isShellable": lambda n, I: structure.is_shellable(facets(n, I)),
    "minimalPrimes": lambda n, I: ideals_of(structure.minimal_primes(I)),
    "associatedPrimes": lambda n, I: ideals_of(structure.associated_primes(I)),
    "irreducibleDecomposition": lambda n, I: ideals_of(structure.irreducible_components(I)),
    "primaryDecomposition": lambda n, I: structure.primary_components(I),
    "symbolicPower": lambda n, I, k: structure.symbolic_power(I, k),
    "symbolicPower UseMinimalPrimes": lambda n, I, k: structure.symbolic_power(
        I, k, structure.minimal_primes
    ),
    "idealVNumber": lambda n, I: structure.v_number(I),
    "analyticSpread": lambda n, I: structure.analytic_spread(I),
    "facets": facets,
    "pdim module": lambda n, I: max((i for i, _ in structure.betti(I)), default=-inf),
    "isComponentwiseLinear": lambda n, I: structure.is_componentwise_linear(I),
    "homologicalShift": lambda n, I, k: structure.homological_shift(I, k),
    "dim": lambda n, I: max(n - brute.Definitions(n).idealHeight(I), -1),
    "degree": multiplicity,
    "hilbertFunction": lambda n, d, I: structure.hilbert_function(I, n, d),
    "basis": lambda n, I, d: [u for u in brute.degree(n, d, 0) if not brute.inside(u, I)],
    "regularity comodule": lambda n, I: max(
        (j - i for i, j in brute.Definitions(n).minimalBettiNumbers(I)), default=-inf
    ),
    "isGorenstein": lambda n, I: quotient_type(I) == 1 and brute.Definitions(n).isCohenMacaulay(I),
    "quotientType": lambda n, I: quotient_type(I),
    "isSequentiallyCohenMacaulay": lambda n, I: structure.is_sequentially_cohen_macaulay(I),
    "edgeIdeal hyperGraph": on_sets(lambda n, G: brute.minimal(G)),
    "coverIdeal hyperGraph": on_sets(lambda n, G: structure.minimal_primes(G)),
    "monomialIdeal simplicialComplex": on_sets(
        lambda n, G: brute.minimal([F for F in subsets(n) if not any(set(F) <= set(H) for H in G)])
    ),
    "graphPathIdeal": lambda _, G, k, n: brute.minimal(
        {
            tuple(sorted(path))
            for path in permutations({v for edge in G for (v,) in edge}, k)
            if all([(min(step),), (max(step),)] in G for step in pairwise(path))
        }
    ),
    "weightedEdgeIdeal": lambda _, W, n: brute.minimal({x * w + y * w for x, y, w in W}),
    "corners of res": lambda n, I, t: words(
        brute.Definitions(n).tExtremalBettiCorners(I, t if isinstance(t, int) else tuple(t))
    ),
}


def has_these_quotients(n, I, answer):
    if answer is None:
        return not structure.has_linear_quotients(I)
    order = [u.indices for u, _ in answer]
    return sorted(order) == sorted(I) and all(
        sum(words(variables), ()) == structure.quotient_variables(order[:r], order[r])
        for r, (_, variables) in enumerate(answer)
    )


def has_this_series(n, I, answer):
    numerator = sum(c * 3**j for j, c in enumerate(structure.hilbert_numerator(I)))
    return answer.subs("t", 3) * (1 - 3) ** n == numerator


def has_this_h_vector(n, I, h):
    numerator = sum(c * 100**j for j, c in enumerate(structure.hilbert_numerator(I)))
    value = sum(c * 100**j for j, c in enumerate(h))
    return value * (1 - 100) ** (n - DEFINITIONS["dim"](n, I)) == numerator and h[-1:] != (0,)


def has_this_polynomial(n, I, answer):
    """Past the degree of the lcm, n values settle a polynomial of degree below n."""
    start = len(max(structure.divisors_of_lcm(I), key=len))
    values = [answer.subs("t", d) for d in range(start, start + n)]
    is_low = answer.diff("t", n) == 0
    return is_low and values == [structure.hilbert_function(I, n, start + r) for r in range(n)]


def has_these_pairs(n, I, answer):
    pairs = [(u.indices, sum(words(variables), ())) for u, variables in answer]
    return sorted(pairs) == sorted(structure.standard_pairs(I, n))


def has_this_polarization(n, I, answer):
    copies = sorted({(i, 1) for i in range(1, n + 1)}.union(*structure.polarization(I)))
    found = [[copies[p - 1] for p in u] for u in words(answer)]
    return answer.ring.n == len(copies) and sorted(found) == sorted(
        map(sorted, structure.polarization(I))
    )


def has_this_resolution(n, I, F):
    def entry(term):
        sign, monomial = term.as_coeff_Mul()
        powers = monomial.as_powers_dict()
        return int(sign), tuple(
            sorted(int(x.name[2:]) for x, e in powers.items() for _ in range(e))
        )

    bases = [
        [structure.times(u.indices, sum(words(xs), ())) for u, xs in F.basis(q)]
        for q in range(len(F.ranks))
    ]
    maps = [F.differential(q).todok() for q in range(1, len(bases))]
    return structure.is_minimal_resolution(
        I, bases, [{at: entry(term) for at, term in d.items()} for d in maps]
    )


# Where the definition leaves a choice: whether an answer is right.
PROPERTIES = {
    "linearQuotients": has_these_quotients,
    "poincare": has_this_series,
    "reduceHilbert": has_this_h_vector,
    "hilbertPolynomial": has_this_polynomial,
    "standardPairs": has_these_pairs,
    "polarize": has_this_polarization,
    "res": has_this_resolution,
}


def check(n, entry, *arguments):
    given = [x.n if isinstance(x, ts.Ring) else words(x) for x in arguments]
    if -1 in given:
        with pytest.raises(ts.InputError, match="-1"):
            function_of(entry)(*arguments)
        return
    answer = function_of(entry)(*arguments)
    if entry.m2 in PROPERTIES:
        assert PROPERTIES[entry.m2](n, *given, answer), (entry.m2, arguments)
    else:
        assert words(answer) == DEFINITIONS[entry.m2](n, *given), (entry.m2, arguments)


@pytest.mark.parametrize(("n", "t"), [(4, 1), (5, 2), (2, 0), (3, (0, 1))], ids=str)
def test_every_operation_against_its_definition(n, t):
    inputs = Inputs(ts.Ring(n), Gaps(t), None, 0)
    for entry in catalogue.OPERATIONS:
        cases = list(inputs.cases(entry))
        assert cases
        for case in cases:
            check(n, entry, *case.arguments)


@settings(max_examples=40)
@given(st.lists(st.lists(st.integers(1, 4), min_size=1, max_size=3), max_size=5), st.integers(1, 2))
def test_random_ideals_against_the_definitions(generators, k):
    S = ts.Ring(4)
    I = S.ideal(map(S.monomial, generators))
    values = {"I": I, "J": S.ideal("x1x2, x3"), "k": k, "d": k + 2, "a": [3, 4, 3, 3]}
    for entry in catalogue.OPERATIONS:
        if entry.domain == "any" and "Sequentially" not in entry.m2:
            check(4, entry, *map(values.get, entry.forms[0].split()))


@pytest.mark.parametrize("characteristic", [0, 2])
def test_m2_agrees_where_the_field_matters(m2, characteristic):
    I = ts.Ring(list("abcdef"), characteristic).ideal(PLANE)
    for name in ("is_componentwise_linear", "is_sequentially_cohen_macaulay"):
        result = ts.cross_check(name, I, m2=m2)
        assert (result.python, result.m2) == (characteristic != 2,) * 2
    for query in [("type", I), ("linear_quotients", I), ("homological_shift", I, 3)]:
        assert ts.cross_check(*query, m2=m2)


def test_m2_agrees_on_embedded_primes(m2):
    S = ts.Ring(4)
    I = S.ideal("x1^3, x1^2x2^2, x2^3x3, x1x3^2x4, x2x3^2, x1^3x4")
    values = {"I": I, "J": S.ideal("x1x2, x3"), "k": 2, "d": 5, "a": [3, 4, 2, 1]}
    for entry in catalogue.OPERATIONS:
        if entry.domain == "any":
            result = ts.cross_check(entry.m2, *map(values.get, entry.forms[0].split()), m2=m2)
            assert result and not isinstance(result.python, Exception), result


def test_the_v_number_with_an_embedded_prime(m2):
    """x_1^2 generates I : (x_1, x_2) beyond I, but its own colon is not prime."""
    result = ts.cross_check("v_number", ts.Ring(3).ideal("x1^3, x2, x1x3^3"), m2=m2)
    assert (result.python, result.m2) == (3, 3)


def confirm_resolution(m2, I):
    """Each composite is zero, each kernel is the next image, and no entry is a unit."""
    S, F = I.ring, I.resolution()
    assert len(F.ranks) > 2
    maps = ", ".join(
        "matrix(S, " + str(F.differential(q).tolist()).translate(str.maketrans("[]", "{}")) + ")"
        for q in range(1, len(F.ranks))
    )
    verdicts = m2.eval(f"""
        S = {S}; d = {{{maps.replace("**", "^")}}};
        d = apply(d, f -> map(S^(numrows f), S^(numcols f), entries f));
        {{ideal d#0 == {I}, kernel last d == 0,
            all(#d - 1, q -> d#q * d#(q + 1) == 0 and kernel d#q == image d#(q + 1)),
            all(d, f -> f % ideal gens S == 0)}}""")
    assert verdicts == [True] * 4, I


@pytest.mark.parametrize("t", [0, 1, 2, 3, (1, 0), (0, 2)], ids=str)
def test_m2_confirms_the_resolution_by_formula(m2, t):
    random, n = Random(str(t)), 4 + Gaps(t).span(3)
    S = ts.Ring(n, random.choice([0, 2, 3]))
    confirm_resolution(
        m2, ts.random_t_strongly_stable_ideal(S, [2, 3, 3], t, random.randrange(1000))
    )


@pytest.mark.parametrize("characteristic", [0, 2, 3, 32003])
def test_m2_confirms_the_resolution_of_any_ideal(m2, kernel, characteristic):
    random, S = Random(characteristic), ts.Ring(6, characteristic)
    plane = S.ideal(S.monomial(ord(x) - 96 for x in word) for word in PLANE.split(", "))
    assert len(plane.resolution().ranks) == (5 if characteristic == 2 else 4)
    confirm_resolution(m2, plane)
    for _ in range(4):
        words = (random.choices(range(1, 7), k=random.randint(3, 5)) for _ in range(9))
        confirm_resolution(m2, S.ideal(map(S.monomial, words)))


def test_a_resolution_is_stored_and_has_a_limit(monkeypatch):
    I = ts.edge_ideal([(i, i % 5 + 1) for i in range(1, 6)])
    F = pickle.loads(pickle.dumps(I.resolution()))
    assert (F.ranks, F.basis(3)) == ((1, 5, 5, 1), [(I.ring.monomial(1, 2, 3, 4, 5), ())])
    assert F.differential(2) == I.resolution().differential(2)
    assert (F.basis(4), F.differential(4).shape) == ([], (1, 0))
    monkeypatch.setattr(limits, "MAX_TABLE_BYTES", 3000)
    with pytest.raises(ts.LimitError):
        I.resolution().basis(1)


def test_a_query_can_be_put_as_a_call_of_the_method(m2):
    S = ts.Ring(4)
    I = S.ideal("x1x2, x3x4")
    queries = {
        ("regularity", I): 3,
        ("regularity", S / I): 2,
        ("Quotient.projective_dimension", I): 2,
        ("projective_dimension", I): 1,
        ("depth", S / I): 2,
        ("hilbert_function", S / I, 2): 8,
        ("hilbertFunction", 2, I): 8,
    }
    for query, expected in queries.items():
        result = ts.cross_check(*query, m2=m2)
        assert (result.python, result.m2) == (expected, expected), query


def test_a_keyword_chooses_among_the_entries_of_a_method(m2):
    S = ts.Ring(2)
    I = S.ideal("x1^2, x1x2")
    for primes, expected in ("associated", I), ("minimal", S.ideal("x1")):
        result = ts.cross_check("symbolic_power", I, 1, primes=primes, m2=m2)
        assert (result.python, result.m2) == (expected, expected)
    with pytest.raises(ts.InputError, match="primes='minimal'"):
        ts.cross_check("symbolic_power", I, 1, primes="all", m2=m2)
    with pytest.raises(ts.InputError, match='"minimal" for primes'):
        I.symbolic_power(1, primes="all")


def test_the_query_can_be_pasted_and_the_package_stays_out_of_sight(m2_executable):
    with ts.Macaulay2(executable=m2_executable) as m2:
        I = ts.Ring(3).ideal("x1x2, x1x3, x2x3")
        result = ts.cross_check("symbolic_power", I, 2, m2=m2)
        assert result and not m2.eval('isGlobalSymbol "symbolicDefect"')
        assert m2.eval(result.query) == I.symbolic_power(2)


@pytest.mark.parametrize(
    ("query", "message"),
    [
        (("dual", "x1 + x2"), "a monomial ideal"),
        (("saturation", "x1"), r"the arguments \(I, J\)"),
        (("edge_ideal", [[1, 2]], ts.Ring(3)), "variables of"),
        (("cover_ideal", [ts.Ring(3).variables] * 2, ts.Ring(3)), "none contains another"),
        (("facets", "x1^2"), "a squarefree ideal"),
        (("corners of res", "x2", 1), "only M2 answers"),
        (("alexander_dual", "x1^2", [1, 1, 1]), "got 1 for variable 1, where the lcm has 2"),
        (("power", "x1", -1), "an exponent"),
    ],
)
def test_what_has_no_second_opinion_is_refused(query, message):
    name, *rest = query
    with pytest.raises(ts.InputError, match=message):
        ts.cross_check(name, *(ts.Ring(3).ideal(x) if isinstance(x, str) else x for x in rest))


@pytest.mark.parametrize(
    ("name", "module", "kernel", "fault"),
    [
        ("associatedPrimes", decomposition, "irreducible_components", lambda found: found[1:]),
        ("poincare", hilbert, "numerator", lambda found: [*found, 1]),
    ],
)
def test_a_planted_fault_is_seen(m2, monkeypatch, name, module, kernel, fault):
    right = getattr(module, kernel)
    monkeypatch.setattr(module, kernel, lambda I: fault(right(I)))
    assert not ts.cross_check(name, ts.Ring(3).ideal("x2^2, x2x3"), m2=m2)


def test_the_analytic_spread_is_checked_unless_python_would_ask_m2(m2, monkeypatch):
    text = "x1^2, x2^2, x1x2x3"
    assert ts.cross_check("analytic_spread", ts.Ring(3).ideal(text), m2=m2).agree
    monkeypatch.setattr("tspread_m2.monomial.newton.MOST_STEPS", 0)
    with pytest.raises(ts.InputError, match="only M2 answers"):
        ts.cross_check("analytic_spread", ts.Ring(3).ideal(text), m2=m2)
