"""Monomial mathematics runs in Python alone, with Macaulay2's values in its order. Real M2 is the judge."""

import re
from contextlib import closing, nullcontext

import pytest

import tspread_m2 as ts
from tspread_m2 import catalogue
from tspread_m2.crosscheck.script import Reference, check
from tspread_m2.errors import InputError
from tspread_m2.migrate import execution, output
from tspread_m2.migrate.translating.mathematics import PACKAGES
from tspread_m2.migrate.translating.program import translate

START = """
S = QQ[a..d]; I = ideal(b*c, a^2*d, a*b^2, c^3, b*c*d); M = monomialIdeal I;
Z = ideal 0_S; U = ideal 1_S;
"""
# Ideals are compared as ideals, so toString shows their class and their generators in order.
PROGRAMS = {
    "classic notation": """
        toString ideal"ab,bc"; toString ideal"a3, b2c"; toString monomialIdeal"a4,a3b6,c4d5"
        toString ideal"-a+2b3-(a+b)2c, 3"; matrix"a,b;c2,0"; ideal"d"
        R = QQ[x_1..x_3, y_(1,1)]; toString ideal"x[1]2x[2],y[1,1]"
    """,
    "rings": """
        n = 3; R = ZZ/101[vars(0..n-1)]; gens R; ring c; ring d; char R; coefficientRing R; vars R
        T = QQ[{p, q}, (r, s), y_(0,0)..y_(1,2), z_1..z_2, MonomialOrder => GRevLex]; gens T
        toString(p*y_(1,0)^2*z_2); y_(0,1)..y_(1,2); degrees T; vars(0..2); T_{1,2}; ideal T
        vars {0, 1}; W = ring I; ring a; use T; ring a; V = QQ[symbol n]; n^2; I == S; U == S
    """,
    "computed lists of variables": """
        L = toList(x_1..x_2) | apply(2, i -> y_(i,1)); R = QQ[L]; gens R; x_1*y_(1,1); ring a
        T = QQ[gens S, w]; ring a; a*w; K = {p, q}; W = ZZ/3[K, for i to 1 list x_i]; p*x_0; ring x_2
        for m from 1 to 2 do (V = QQ[vars(0..m)]; print(a*b, numgens V)); ring c; ring d
        QQ[reverse gens S]; a < b
    """,
    "rings of local symbols": """
        R = QQ[x_1..x_2]; path3 = n -> (x := local x; T := QQ[x_1..x_n]; ideal(x_1*x_2, x_2*x_3));
        betti res path3 4; ring x_1; two = () -> (a := symbol a; QQ[a, e]; a*e); degree two(); ring a
        make = n -> (x := symbol x; ZZ/2[x_1..x_n]); W = make 3; ring x_1; W_2; x = symbol x
        V = QQ[x_0..x_1]; x_0*x_1; g = () -> (u := local u; T := QQ[u_1..u_2]; lift(sub(u_1, T/u_2), T));
        degree g()
    """,
    "quotient rings": """
        (dim(S/I), codim(S/I), degree(S/M), numgens(S/I), dim(S/U), dim(S/Z), codim(S/U), ideal(S/I))
        basis(2, S/I); apply(flatten entries basis(3, S/I), u -> lift(u, S)); ring a; S/Z
        Q = S/I; (a^3*d + b, b*c == 0, (a + c)^3, 2*a - 1, degree(a*b), exponents(a*b), Q_1, gens Q)
        ambient Q; vars Q; hilbertFunction(3, Q); sub(a*d, S); use S; b*c; sub(b*c + d, Q); promote(c^2, Q)
        R = ZZ/5[x_1..x_2, y]/(x_1^2, y*x_2); (x_1^2, y*x_1, dim R); x_1..x_2; T := S/(a*b); ring a
    """,
    "a quotient ring and back": """
        clearAll
        R = QQ[x_1..x_3]; square = () -> x_1^2; J = ideal square(); Q = R/J; (square(), x_1^2); T = R; x_1^2
        for K in {J, ideal 0_R, J^2} do (W = R/K; print(x_1^3, dim W)); half = K -> R/K; V = half J; x_1^2
    """,
    "ideals of a quotient ring": """
        Q = S/(a^3, b^2*c, d^2); J = ideal(b*c, a^2*d, a^3, b, c^2); K = ideal(d, a*c); toString J
        (J^2, J*K, J + K, a*J, J + a, K^0, trim J, mingens J, J : K, J : a, intersect(J, K), saturate(J, c))
        (radical J, ann a, ann K, ann 0_Q, ann 1_Q, ideal vars Q, sub(I, Q), Q/J, Q/ideal 0_Q)
        (J == K, K^3 == 0, isSubset(K, J), dim J, degree J, hilbertFunction(2, J), dim(Q/J), poincare J)
        toString(lift(J, S), sub(J, S)); (b*c + a) % J; (J_1, sort K_*, flatten entries gens J, net(a^2))
        isSubset({a, b}, set gens Q); P := S/(S_0^3, S_1^2*S_2, S_3^2); (P_0 === a, uniform {P_0, a})
        use S; T = ring J; a^3; f = method(); f Ideal := L -> numgens trim L; (f I, f J)
    """,
    "rings over the integers": """
        R = ZZ[x, y, z]; J = ideal(y*z^2, x^2*y, x*y^3, x^2*y*z); N = monomialIdeal J; K = ideal(z, x*y)
        (trim J, mingens J, J : K, intersect(J, K), saturate(N, x), saturate J, radical J, N^2, N*N, N + N)
        (decompose J, ass N, dual N, borel N, irreducibleDecomposition N, isSquareFree N, N == J, R/N)
        (monomialIdeal(2*x, 3*y), x*y // x, (2*x*y + z) % K, (x + y)^2, gcd(x*y, y), lcm N, x < y, degree x)
        (char R, leadCoefficient(2*x) === 2, R_0, 2_R, vars R, numgens R, class x, class N, ring N)
        sub(x + y, {x => 1, y => 2, z => 0}) === 3; T = ZZ[w_1..w_3]; dual monomialIdeal(w_1*w_2, w_3)
    """,
    "quotients of ideals, and submodules": """
        J = ideal(a^3, b^3); (I/J, module I/module J, module I/J, module S/I, S^1/module I, J/J == 0)
        for N in {I/J, J/J, M/M^2, (I : a)/I, U/I, I/Z} list (dim N, codim N, degree N, poincare N, numgens N)
        toString apply({S^1/I, S^1/U, I/J, J/J, M/M^2, 0_S, S^0}, ann); numgens ann I; ann a; ann S^1
        (J * S^2, a * S^2 + J * S^2, M * S^1); degreesRing S; degreesRing 1
        apply({I, S^1, S^{1}, module I, S^1/I, S^1/Z, 1, I * S^1, I * S^2, I/J}, isIdeal)
        apply({S, S/I, 1}, isPolynomialRing); Q = S/I; ideal(a, b) * Q^1; isIdeal(a * Q^2 + b * Q^2)
    """,
    "other ways to make a ring": """
        f = n -> (y := getSymbol "y"; T := QQ(monoid[y_1..y_n]); T_0*T_1); degree f 3; use ring f 2; y_2
        L = {u1, u2}; V = QQ[L]; u1*u2
        R = (ZZ/3)(monoid[a, z]); ring a; W = QQ[Variables => 2]; p_1; QQ[Variables => {c, e}]; ring c
        QQ[Variables => 2, VariableBaseName => "w"]; w_0
    """,
    "monomial orders": """
        for R in {QQ[a..d, MonomialOrder => Lex], QQ[a..d, MonomialOrder => GLex]} do (use R;
            J = ideal(b*c, a^2*d, a*b^2, c^3, a*d^2, d^4); f = b^2 + a*c + a + 1;
            print(R, f, net f, leadTerm f, terms f, a < b^2, sort J_*, rsort gens J, mingens J, J : b,
                flatten entries mingens J, decompose J, basis(2, R), super basis(3, J), betti res J))
    """,
    "fractions": """
        u = a^2*b; u/a; lift(u*c/gcd(u, a*c), S); sub(u/b, S) * d; numerator(2*u/a); denominator(u/a)
        u/a == a*b; (u/a)^2 + 1; numerator(3/6); denominator(4/6)
    """,
    "polynomials": """
        f = 2*a + 3*b^2 - 1; (leadTerm f, leadMonomial f, leadCoefficient f, terms f, size f, indices f)
        coefficients f; monomials f; coefficient(a, f); coefficient(c, f); leadTerm 0_S; terms 0_S
        degree(a, a^2*b); degree(c, f); diff(a*b, a^2*b^3 + a); contract(a, a^2*b + c); leadTerm gens I
        (isHomogeneous f, isHomogeneous I, isHomogeneous gens I); sort{2*a, b + c, 1_S, 0_S, f}
        (a // 2, a % 2, 3 // a, 3 % a); lcm M; lcm monomialIdeal Z; toString ideal leadTerm I
        isPrime 91; (lcm(1, a), gcd(a, 1), lcm {1, a, b})
    """,
    "sub and lift": """
        (sub(a*b + c, a => 1), sub(a*b, {a => 1/2, b => c + d}), substitute(2, S), lift(2_S, QQ))
        toString(sub(I, a => 1), sub(M, {a => b}), sub(gens I, c => 0)); betti res sub(I, a => 1)
        v = sub(a*b, {a => 1, b => 2, c => 3, d => 4}); v === 2/1; sub(a*b, matrix{{1,2,3,4}}) === 2
        sub(a*b^2, matrix{{b,a,c,d}}); sub(a + 2, QQ); sub(4/2, ZZ) === 2; lift(4/2, ZZ) === 2
        T = QQ[b,c,e,a]; toString(sub(I, T), sub(I, vars T)); ring sub(M, T); sub(matrix{{1,2}}, T)
    """,
    "decompositions": """
        for J in {I, M, Z, U, monomialIdeal Z, monomialIdeal U, Z + radical I, 2*a*Z + a} do print toString(
            apply({ass J, decompose J, primaryDecomposition J}, l -> apply(l, P -> (class P, P_*))),
            isPrime J, isPrimary J, isMonomialIdeal J)
        J = Z; for u in {a*b, b*c} do J = J + ideal u; toString minimalPrimes J; toString radical J
        toString irreducibleDecomposition M; toString topComponents M; independentSets I; standardPairs M
        toString primaryDecomposition(M, Strategy => Monomial); associatedPrimes I
    """,
    "other ideals": """
        toString(saturate I, saturate(M, a), saturate(I, ideal(a,b)), quotient(I, a), (Z + I) : a)
        toString(borel M, M - monomialIdeal(b*c, c^2), dual(M, {3,3,3,3}), dual(M, (a*b*c*d)^3))
        (isBorel M, isBorel borel M, isSquareFree M, isSquareFree radical M); analyticSpread I
        toString(monomialIdeal vars S, monomialIdeal(a^3, b^3, a^2 - b^2, 2*c),
            ideal matrix{{a,b},{c,d}}, intersect(Z + I, ideal(a, d)))
    """,
    "arithmetic on Betti tables": """
        B = betti res I; C = betti res ideal(a, b); H = (1/2) * B; W = betti(B, Weights => {2})
        (B - C, -B, B - B, 0 * B, H + H == B, lift(2 * H, ZZ) == B, 2 * H - B, W ** H, W ++ B, dual W)
        (W(1), W[1], B[-2], B(0) == B, betti(W, Weights => {1}), betti(res I, Weights => {0}), H == H)
        (regularity W, regularity(B - C), pdim(B - C), pdim(B[2]), #H, H#(0, {0}, 0), H_(0, {1}, 1))
        set keys W; peek C; new BettiTally from {(0, {0}, 0) => 0, (1, {1, 0}, 1) => 1/2}
        try lift(H, ZZ) else "fractions"; peek new MutableList from {a^2, "a", {1}}; net tally {a, a}
        T = new MutableHashTable from B; T#(0, {0}, 0) = 2; new BettiTally from T; net set {1}
    """,
    "factors, parts of matrices, and limits": """
        toString(factor(a^2*b*d^3), factor(-3*c*a), factor(a/2), factor 1_S, factor 360, factor 1)
        (factor(a*b^2), #factor(a*b), apply(toList factor(a^2*b), first), for p in factor 12 list p#1)
        G = gens I; A = matrix{{1, 2}, {3, 4}}; (det A, determinant((1/2) * A), A ** G, poly"a2b-c")
        (submatrix(G, {0, 2}), submatrix(A, {1}, ), submatrix(G, , {1..2}), submatrix'(A, {0}, {1}))
        degrees submatrix'(G, 0..1); F = res(I, LengthLimit => 2); (betti F, length F, poincare F)
        I / degree; first @@ degree \\ M; flatten gens I; uniform {a*b/a, b/b}
        basis_3 I; for L in subsets {a, b} list (numgens promote(ideal L, S), sub(ideal L, S) + I)
        apply({S, S/I}, T -> (numgens promote(ideal(), T), promote(I, T), promote(ideal(a, b), T)))
        toString betti res ideal(a^10, b^2, c^9); R = QQ[symbol p..symbol r]; p*q*r
    """,
    "integral closures": """
        toString(integralClosure I, integralClosure(ideal(a^3, b^3), 2), integralClosure U)
        integralClosure(I, 0)
    """,
    "polarization": """
        P = polarize M; toString P; betti res P; gens ring P; dual P; P_*; dim P; ring P; ring a
        toString polarize(monomialIdeal(a^2, a*c), VariableBaseName => "y")
    """,
    "matrices": """
        A = matrix{{1,2},{3,4}}; G = gens I; B = matrix{{a, 0, 1}, {c^2, 0, b}}; entries B; A_(1,0); A^{1}
        (numrows B, numcols B, rank source G, rank target B, rank A, rank matrix{{1/2,1},{1,2}})
        apply({A, B, G, transpose G, compress B, G % ideal a, compress(G % ideal a), G | vars S}, degrees)
        (transpose B, compress B, B_{2,0}, A | B, 1 | A, A || A, A * B, a * G, A + A, -B, matrix{{G, G}})
        (gens(I^2) % I == 0, G % ideal a == 0, G == gens I, G % ideal vars S == matrix{{0_S,0,0,0,0}})
        toString(A, B); source G; target G; betti G; betti res ideal(a * G); compress(G % I); degrees I
        transpose{{1,2},{3,4}}; {1,2} ** {a,b}; matrix apply(flatten entries G, u -> flatten exponents u)
    """,
    "bases": """
        basis(2, S); basis(1, 2, S); basis({2}, S^1/I); basis(-1, S); basis(0, S); degrees basis(2, S)
        basis(S/(I + ideal(a^3, b^3, d^2))); basis(3, I); super basis(3, I); super basis(2, 4, M)
        numcols basis(4, module I); gens image basis(3, ideal(c, a)); toString ideal basis(2, S)
        sort basis(1, 2, S); super basis(4, ideal basis(1, S) * module I); a * module M
    """,
    "modules and resolutions": """
        F = res I; (length F, length res ideal(a*b, c), apply(5, i -> rank F_i), F_2, degrees F_2, F_7)
        degrees (res module trim I)_0; betti res coker gens I; betti res M; minimalBetti I
        N = coker gens I; (dim N, codim N, degree N, pdim N, regularity N, rank N, numgens N, N == 0)
        K = image gens M; (dim K, codim K, degree K, pdim K, rank K, degrees K, minimalBetti K, betti N)
        (S^2, S^{-1,2}, degrees S^{-1,2}, module S == S^1, dim S^2, regularity S^1, pdim S^1, ring F)
        for k to 2 list (regularity(I^k), dim(S/I^k), degree(S^1/M^k), hilbertFunction(k, I^k))
    """,
    "Hilbert series": """
        for N in {I, M, U, S, S^1/I, module I, S^{-1,0}, ideal vars S} list (poincare N, hilbertSeries N,
            reduceHilbert hilbertSeries N, hilbertPolynomial N, degree N, hilbertFunction(3, N))
        hilbertSeries(I, Reduce => true); hilbertSeries(S/I, Order => 4); hilbertFunction({-1}, S)
        p = poincare I; t = (ring p)_0; (degree p, terms p, coefficient(t^3, p), p*(1 + t) - 2, p == 1)
        (sub(p, t => 2), coefficients p, exponents p); while p % (1 - t) == 0 do p = p // (1 - t); p
        numerator reduceHilbert hilbertSeries I == p; poincare res I; toString hilbertSeries ideal(a,b,c)
        P = hilbertPolynomial ideal(a*b); (P 3, P(-4), dim P, degree P, P == hilbertPolynomial I)
        h = hilbertPolynomial(ideal(a*b), Projective => false); sub(h, (ring h)_0 => 5)
    """,
    "Betti tables": """
        B = betti res I; (B + B, 2*B, B ++ dual B, B ** B, codim B, degree B, poincare B, pdim B)
        (hilbertSeries(4, B), hilbertPolynomial(4, B)); sort keys B; sum values B
        T = new BettiTally from {(0,{0},0) => 1, (1,{1},1) => 2, (2,{4},4) => 4}; (codim T, degree T)
    """,
    "methods of the package": """
        for J in {I, ideal(a*b, b*c)} list (isComponentwiseLinear J, quotientType J, idealVNumber J,
            toString homologicalShift(J, 1), isSequentiallyCohenMacaulay J, linearQuotients J)
        quotientType first {I, 0}; homologicalShift(first {I, 0}, 2)
    """,
}
WITH_PACKAGES = """
    (depth(S/I), depth(S^1/M), depth S, depth module I, depth(I, S), depth comodule Z); betti freeResolution M
    toString(symbolicPower(I, 2), symbolicPower(ideal(a*b, b*c, a*c), 3))
    toString(symbolicPower(I, 2, UseMinimalPrimes => true), symbolicPower(M, 1, UseMinimalPrimes => true))
    apply({a*c, a*b}, u -> (K := simplicialComplex {u, c*d}; (isShellable K, isVertexDecomposable K)))
    (isGorenstein I, isGorenstein(S/ideal(a^2, b)), isGorenstein(S/first {I, 0}))
    toString(truncate(4, I), truncate({3}, M), truncate(0, I), truncate(2, S), truncate(1, U))
    toString truncate(2, Z)
    D = simplicialComplex {c*d, a*b*d, b*c, a*b}; (facets D, dim D, ring D)
    toString(ideal D, monomialIdeal D)
    facets simplicialComplex monomialIdeal(a*b, c*d)
    facets simplicialComplex monomialIdeal Z
    G = graph(S, {{c,d}, {b,a}, {a,d}}); edges G; toString(edgeIdeal G, coverIdeal G)
    edges graph {c*d, a*b}; edgeIdeal hyperGraph {{a,c,d}, {b,a}}; coverIdeal graph ideal(a*b, b*c)
    W = QQ[p, q, r, Degrees => {1, 3, 2}]; edges graph(W, {{p, q}, {q, r}}); edges hyperGraph {{p, q, r}}
"""


@pytest.mark.parametrize("name", PROGRAMS)
def test_python_agrees_with_m2(agrees, name):
    agrees(START + PROGRAMS[name])


def test_with_m2_it_is_still_python(agrees):
    names = ("matrices", "modules and resolutions")
    found = agrees(START + "".join(PROGRAMS[name] for name in names), with_m2=True)
    assert [x.statement.text for x in found if x.runs != "python"] == []


def test_m2_takes_over_from_these_values(agrees):
    agrees(
        START
        + """
        describe' = x -> (class x, degrees x, degree x); G = gens I;
        (degree(a*G), degrees(G % ideal a), degrees transpose(a*G), syz G, det matrix{{a,b},{c,d}})
        (degrees basis(3, I), target basis(2, S^1/I), degrees compress(G % I), matrix{{1,2}} ** QQ)
        p = poincare I; factor p; ring p === degreesRing S; p + poincare ideal(a + b); (res I).dd_2
        (denominator hilbertSeries I, diff hilbertPolynomial I, hilbertSeries(ideal(a + b), Order => 3))
        (a*b/a + 1/c, S^{1} ++ S^2, prune(S^1/I), polarize M, sort(a*G)); Q = S/I; ideal(a, b*c)
        """,
        with_m2=True,
    )


def test_the_operations_of_the_bundled_package(agrees):
    agrees(
        START
        + """
        needsPackage "TSpreadIdeals"; E = {{a, b}, {b, c}, {c, d}}; P = graphPathIdeal(E, 2, S)
        toString(graphPathIdeal(E, 3, S), weightedEdgeIdeal({{c, d, 2}, {a, b, 1}}, S))
        toString(monomialIntegralClosure I, squarefreePower(I, 2), squarefreePower(P, 3))
        for J in {I, P, Z, U} list (isUnmixedIdeal J, isNormalIdeal J, isPolymatroidalIdeal J)
        for J in {I, P, Z, U} list (isVertexSplittable J, idealMatchingNumber J, idealInducedMatchingNumber J)
        """
    )


def test_the_packages_that_python_stands_in_for(m2_executable, tmp_path, monkeypatch):
    """They would stay loaded in a shared M2. A file of such a name in the folder is never read."""
    assert {x.needs for x in catalogue.OPERATIONS if x.needs} <= PACKAGES.keys()
    monkeypatch.chdir(tmp_path)
    for name in (*PACKAGES, "Polyhedra"):
        (tmp_path / f"{name}.m2").write_text('error "loaded"')
    loads = "".join(f'needsPackage "{name}"\n' for name in PACKAGES)
    with closing(Reference("bundled", 120, m2_executable, exact=True)) as reference:
        found = list(
            check(translate(loads + START + WITH_PACKAGES), lambda: nullcontext(reference))
        )
    assert [(x.statement.text, x.m2.detail) for x in found if x.m2.kind != "agree"] == []


@pytest.mark.parametrize(
    ("code", "python"),
    [
        ("flatten entries gens I", "I.generators"),
        ("first entries mingens M", "m2.sort(M.minimal_generators)"),
        ("rank source gens I", "I.generators.cardinality"),
        ("regularity I", "I.regularity()"),
        ("regularity(M^2)", "(M**2).regularity()"),
        ("dim(S/I)", "(S / I).dimension()"),
        ("degree M", "(S / M).multiplicity()"),
        ("ideal vars S", "S.ideal(S.variables)"),
        ("R = QQ[x_1..x_2]; J = ideal(x_1^2); Q = R/J; codim J", "J.height()"),
        ("codim I", "I.height()"),
        ("regularity module trim(I^3)", "(I**3).regularity()"),
        ("a*b % I^2 != 0", "a * b not in I**2"),
        ("I^2 : a", "m2.colon(I**2, a)"),
        ("#gens S", "S.n"),
        ("flatten exponents(a*b)", "list((a * b).exponents)"),
        ("monomialIdeal ideal(a, b^2)", "m2.monomial_ideal(a, b**2)"),
        ("pdim coker gens I", "(S / I).projective_dimension()"),
        ("betti res I", "(S / I).betti()"),
        ("hilbertFunction(3, S^1/I)", "(S / I).hilbert_function(3)"),
        ('ideal"ab,c2"', "S.ideal(a * b, c**2)"),
        ("homologicalShift(I, 1)", "I.homological_shift(1)"),
    ],
)
def test_an_idiom_is_one_call(code, python):
    assert output.script(translate(START + code)).endswith(f"m2.show({python})\n")


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("S_(-1)", "versions of Macaulay2 differ"),
        ("{1,2}*2", "write the scalar first"),
        ("{1}*{2}", "* is not supported for a list and a list"),
        ("a + {1}", "+ is not supported for a polynomial and a list"),
        ("I <= M", "write isSubset"),
        ("pdim I", "pdim is not supported for an ideal"),
        ("res(S/I)", "res is not supported for a quotient ring"),
        ("numcols res I", "is not supported for a resolution"),
        ('ideal"a^2"', "ideal is not supported for a string"),
        ("res ideal(a*b - c*d)", "several terms"),
        ("L = {a*b - 1, c}; decompose ideal L", "several terms"),
        ("a % ideal(a + b)", "generated by monomials"),
        ("S/ideal(a + b)", "generated by monomials"),
        ("(res I).dd", ".dd is not supported for a resolution"),
        ("J = ideal(a^2 + b^2, c); K = J + I; radical K", "several terms"),
    ],
)
def test_what_must_fail_is_refused_only_where_it_is_reached(code, cause):
    assert cause in "\n".join(x.reason for x in translate(START + code).problems)
    assert not translate(f"{START}if false then ({code}); f = () -> ({code})").problems


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("depth(S/I)", 'needsPackage "Depth"'),
        ("f = n -> (x := local x; QQ[x_1..x_n]); R = ring first gens f 2", "local symbols"),
        ("R = QQ[x, MonomialOrder => RevLex]", "no options"),
    ],
)
def test_refused_before_anything_runs(code, cause):
    assert cause in "\n".join(x.reason for x in translate(START + code).problems)


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("R = QQ[x_1..x_2]; x_(4/2)", "x_(2/1) has no value"),
        ("Q = first {S/I, 1}", "assign with :="),
        ("Q = S/I; betti res ideal(a, b)", "an ideal of a quotient ring"),
        ("Q = S/I; P = Q/ideal a", "assign with :="),
        ("L = {S, I}; Q = L#0/L#1", "assign with :="),
        ("R = ZZ[x]; trim ideal(2*x, x^2)", "with coefficient 1"),
        ("R = ZZ[x]; dim ideal x", "an ideal of a ring over ZZ"),
        ("n = #{1,2} + 12; R = QQ[vars(0..n)]", "n has another use"),
        ("f = n -> (x := local x; QQ[x_1..x_n]); sub(a, f 2)", "local symbols"),
        ("degrees(a * gens I)", "not known"),
        ("leadTerm(first {I, a})", "write ideal leadTerm I"),
        ("R = ZZ/3[x]; leadCoefficient x", "only over QQ"),
        ("basis(S/I)", "infinite"),
        ("basis(10^4, S)", "at most"),
        ("S^(10^12)", "at most"),
    ],
)
def test_refused_when_the_values_are_known(code, cause):
    with pytest.raises(InputError, match=f"(?s)^line 4, column .*{re.escape(cause)}"):
        execution.run(translate(START + code))


def test_a_function_may_expect_its_caller_to_make_the_ring():
    names = {}
    exec(
        output.script(translate("path' = () -> ideal apply(numgens R - 1, i -> x_(i+1)*R_(i+1))")),
        names,
    )
    names["R"] = S = ts.Ring(3)
    names["x"].use(S)
    assert names["path_prime"]() == S.ideal("x1x2, x2x3")


def test_a_resolution_over_the_integers_is_refused_before_anything_runs():
    (problem,) = translate("R = ZZ[x, y]; I = ideal(x, y); print 1; betti res I").problems
    assert "only over a field" in problem.reason
