"""The real Sage, from the passagemath wheels."""

import pytest
from sage.all__sagemath_singular import GF, QQ, ZZ, Infinity, PolynomialRing, TermOrder, latex

import tspread_m2 as ts
from tspread_m2 import sage as tss
from tspread_m2.binding import function_of
from tspread_m2.catalogue import FUNCTIONS, OPERATIONS
from tspread_m2.combinatorics.gaps import Gaps
from tspread_m2.crosscheck.cases import Inputs
from tspread_m2.crosscheck.query import attempt

RINGS = [
    PolynomialRing(QQ, 4, "x"),
    PolynomialRing(GF(5), "a,b,c", order="lex"),
    PolynomialRing(GF(2**61 - 1), "u_1,v"),
    PolynomialRing(QQ, "z"),
    PolynomialRing(GF(2), 1, "z"),
]


@pytest.mark.parametrize("R", RINGS, ids=str)
def test_round_trips(R):
    S = ts.from_sage(R)
    assert (S.names, S.characteristic) == (R.variable_names(), R.characteristic())
    assert S.to_sage() is R
    x, y = R.gens()[0], R.gens()[-1]
    for f in (x * y**2, R.one(), R.zero(), x / 3 - y**2, R.ideal(x * y, y**3), R.ideal(R.zero())):
        assert ts.from_sage(f).to_sage() == f
    fresh = ts.Ring(S.names, S.characteristic)
    for ours in (fresh, fresh.monomial(1, 1), fresh.ideal(), fresh.ideal(fresh.monomial(1) + 1)):
        assert ts.from_sage(ours.to_sage()) == ours


@pytest.mark.parametrize(
    "R",
    [
        PolynomialRing(ZZ, "a,b"),
        PolynomialRing(GF(4, "g"), "a,b"),
        PolynomialRing(PolynomialRing(QQ, "c"), "a,b"),
        PolynomialRing(QQ, "a,b", order=TermOrder("wdegrevlex", (1, 2))),
        PolynomialRing(QQ, "a,b", order="neglex"),
        RINGS[0].quotient(RINGS[0].gen(0) ** 2),
        QQ,
    ],
    ids=str,
)
def test_other_rings_are_refused_by_name(R):
    for x in (R, R.gen(0)):
        with pytest.raises(ts.InputError) as caught:
            ts.from_sage(x)
        assert str(R) in str(caught.value)


def test_every_function_gives_the_same_answers():
    def there(x):
        if isinstance(x, list):
            return [there(item) for item in x]
        return ZZ(x) if type(x) is int else x.to_sage() if hasattr(x, "to_sage") else x

    inputs = Inputs(ts.from_sage(PolynomialRing(GF(3), "a,b,c,d", order="lex")), Gaps(2), None, 0)
    for entry in FUNCTIONS:
        for _, arguments, options in list(inputs.cases(entry))[::5]:
            ours = attempt(lambda: function_of(entry)(*arguments, **options))  # noqa: B023
            theirs = attempt(lambda: getattr(tss, entry.python)(*there(list(arguments)), **options))  # noqa: B023
            assert (
                type(theirs) is type(ours) if isinstance(ours, Exception) else theirs == there(ours)
            )


def test_answers_live_in_the_callers_ring():
    R = RINGS[1]
    a, b, c = R.gens()
    assert tss.t_next_mon(a * c, ZZ(1)).parent() is R
    assert tss.t_lex_ideal(R, [ZZ(1), ZZ(3), ZZ(1)], 1).ring() is R
    assert tss.multigraded_betti_numbers(R.ideal(a, b)) == {(0, a): 1, (0, b): 1, (1, a * b): 1}
    assert len(list(tss.all_t_strongly_stable_ideals(R, 2, max_degree=Infinity))) == 5
    assert tss.cross_check("tLexMon", b * c, ZZ(1)).agree


@pytest.mark.parametrize("field", [QQ, GF(2)], ids=str)
def test_sages_resolution_is_a_third_opinion(field):
    S = ts.from_sage(PolynomialRing(field, "a,b,c,d,e,f"))
    ideals = [
        S.ideal("abc, abd, ace, adf, aef, bcf, bde, bef, cde, cdf"),
        S.ideal("a^2, ab, b^3c, de^2"),
    ]
    for I in (J.to_sage() for J in [*ideals, *list(ts.all_t_strongly_stable_ideals(S, 2))[1::4]]):
        resolution, table = I.graded_free_resolution(), tss.minimal_betti_numbers(I)
        assert isinstance(table, ts.BettiTable)
        assert table == {
            (i, j): b for i in range(len(resolution) + 1) for j, b in resolution.betti(i).items()
        }


@pytest.mark.parametrize("R", RINGS, ids=str)
def test_sages_elements_are_read_as_what_they_are(R):
    S = ts.Ring(R.variable_names(), R.characteristic())
    x, ours = R.gen(0), S.monomial(1)
    assert (
        S.ideal(x**2 + x)
        == S.ideal(R.ideal(x**2 + x))
        == S.ideal([x**2 + x])
        == S.ideal(ours**2 + ours)
    )
    assert S.monomial(x**2) == S.polynomial(x**2) == ours * x
    assert S.polynomial(x).ring is S
    assert x**3 in S.ideal(ours)
    assert ours * (QQ(1) / 3) == (QQ(1) / 3) * ours == ours / 3 == ours * R.base_ring()(3) / 9
    assert (ours / ours == ZZ(1), ours - ours == QQ(0)) == (True, True)
    for misuse in (
        lambda: ts.is_t_spread(ours, x + 1),
        lambda: ts.Ring(["other"]).ideal(x),
        lambda: ours * GF(7)(3),
    ):
        with pytest.raises(ts.InputError):
            misuse()


def test_series_in_sages_variables():
    s, t = PolynomialRing(QQ, "s,t").gens()
    table = ts.minimal_betti_numbers(ts.Ring(3).ideal("x1x2, x2x3"))
    assert table.poincare_polynomial(s, t) == 1 + 2 * s * t**2 + s**2 * t**3
    assert table.hilbert_series(t) == (1 + t - t**2) / (1 - t) ** 2
    with pytest.raises(ts.InputError, match="both s and t"):
        table.poincare_polynomial(t=t)


def test_a_weighted_ring_is_refused_for_its_grading():
    with pytest.raises(ts.InputError, match=r"standard grading.*\(1, 2\)"):
        ts.from_sage(PolynomialRing(QQ, "a,b", order=TermOrder("wdegrevlex", (1, 2))))


def test_the_methods_on_sages_ideals():
    R = RINGS[1]
    a, b, c = R.gens()
    I, Q = R.ideal(a**2, a * b), R.quotient(R.ideal(a**2, a * b))
    assert set(tss.associated_primes(I)) == set(I.associated_primes())
    assert tss.primary_decomposition(Q) == [R.ideal(a), R.ideal(b, a**2)]
    assert tss.saturation(I, R.ideal(b)) == I.saturation(R.ideal(b))[0]
    assert tss.symbolic_power(I, ZZ(2)) == I**2
    assert tss.linear_quotients(I) == [(a**2, ()), (a * b, (a,))]
    assert (tss.dimension(I), tss.depth(Q), tss.type(I)) == (I.dimension(), 1, 1)
    assert (tss.regularity(I), tss.regularity(Q), tss.betti(Q).totals) == (2, 1, (1, 2, 1))
    J = RINGS[0].ideal([x * y for x, y in zip(RINGS[0].gens(), RINGS[0].gens()[1:], strict=False)])
    assert tss.hilbert_series(J) == J.hilbert_series()
    assert tss.facets(R.ideal(a * c)) == [(2, 3), (1, 2)]
    assert tss.polarization(I).ring().variable_names() == ("a_1", "a_2", "b_1", "c_1")
    d = tss.resolution(I).to_sage()
    assert (list(d[1][0]), (d[1] * d[2]).is_zero(), d[2].base_ring()) == ([a**2, a * b], True, R)
    assert (ts.from_sage(R) / ts.from_sage(I)).to_sage() == Q
    assert {"v_number", "multiplicity", "edge_ideal", "t_lexsegment_ideal"} <= set(tss.__all__)
    with pytest.raises(ts.InputError, match="an ideal or a quotient"):
        tss.depth(R)


def test_numbers_are_sages():
    R = PolynomialRing(QQ, "x,y,z,w")
    x, y, _, w = R.gens()
    I = R.ideal(x * w, y * w)
    assert str(tss.count_t_lex_mon(y * w, 2) / tss.count_t_lex_mon(y * w, 1)) == "3/5"
    numbers = [
        tss.depth(I),
        *tss.f_t_vector(I, 2),
        *tss.facets(I)[0],
        *tss.t_macaulay_expansion(5, 7, 2, 2)[0],
        *tss.multigraded_betti_numbers(I).values(),
    ]
    assert {n.parent() for n in numbers} == {ZZ}
    assert (tss.v_number(R.ideal(1)) is Infinity, tss.is_t_spread(I, 2) is True) == (True, True)


def test_import_star_leaves_sages_functions_their_answers():
    names = {}
    exec("from tspread_m2.sage import *", names)
    over_a_larger_field = PolynomialRing(GF(4, "g"), "a,b")
    a, b, c = RINGS[1].gens()
    assert names["dimension"](QQ**3) == 3
    assert names["dimension"](over_a_larger_field.ideal("a")) == 1
    assert names["dimension"](RINGS[1].quotient(RINGS[1].ideal(a * b, a * c))) == 2


def test_latex_is_mathematics(m2):
    S = ts.Ring(3)
    I = S.ideal("x1^2, x1x2")
    assert latex(I) == r"\left( x_{1}^{2},\ x_{1} x_{2} \right)"
    values = [S, S / I, I.generators, I.generators[0], S.polynomial("x1 + 1"), I.betti()]
    for value in [*values, I.associated_primes(), I.resolution(), m2.vars(S)]:
        assert "texttt" not in latex(value)
    assert "texttt" in latex(m2.eval("symbol x"))


def test_every_method_of_the_catalogue_is_there_and_answers_in_sage():
    R = PolynomialRing(QQ, "a,b,c")
    a, b, c = R.gens()
    I, left_out = R.ideal(a**2, b**2), {"__pow__", "colon", "intersection", "radical", "type"}
    assert {entry.python for entry in OPERATIONS} - left_out <= set(tss.__all__)
    assert tss.integral_closure(I) == R.ideal(a, b) ** 2
    assert (
        tss.alexander_dual(I, a**3 * b**2) == tss.alexander_dual(I, [3, 2, 0]) == R.ideal(a**2 * b)
    )
    assert tss.symbolic_power(R.ideal(a**2, a * b), 1, primes="minimal") == R.ideal(a)
    assert (tss.h_vector(I), tss.standard_monomials(I, 2)) == (
        (1, 2, 1),
        [a * b, a * c, b * c, c**2],
    )
    assert tss.standard_pairs(R.ideal(a**2, b)) == [(1, (c,)), (a, (c,))]
    for J in I, R.ideal(a * b), R.ideal(R.zero()), R.ideal(R.one()):
        assert tss.hilbert_polynomial(J) == ts.Quotient(ts.from_sage(J)).hilbert_polynomial(
            QQ["t"].gen()
        )
    assert tss.hilbert_polynomial(R.ideal(a**3 * b)) == R.ideal(a**3 * b).hilbert_polynomial()
    d = tss.resolution(R.ideal(a * b, c**2, b * c)).to_sage()
    assert (d[1] * d[2]).is_zero() and d[2].ncols() == 2


def test_import_star_leaves_is_prime_its_answers():
    a, b, _ = RINGS[1].gens()
    given = (
        ZZ(7),
        8,
        RINGS[1].ideal(a**2 + b),
        RINGS[1].ideal(a**2 - b**2),
        RINGS[1].ideal(a),
    )
    assert list(map(tss.is_prime, given)) == [True, False, True, False, True]


def test_a_search_takes_sages_ideals_and_integers():
    R = RINGS[1]
    a, b, c = R.gens()
    ideals = [R.ideal(a * b, b * c), R.ideal(a * b, b * c, a * c)]
    report = ts.search("I^{(k)} = I^k", ideals, parameters={"k": [ZZ(2)]}, timeout=ZZ(60))
    assert (report.checked, report.counterexample.to_sage()) == (2, ideals[1])
