"""Ideals in the notation of papers."""

import itertools
import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tspread_m2 as ts
from tests import brute
from tspread_m2 import limits
from tspread_m2.cli.ideal_input import read_ideal
from tspread_m2.notation import ideals

S = ts.Ring(6)


@pytest.mark.parametrize(
    ("generators", "texts"),
    [
        (
            "x1x3, x1x4, x1x5, x2x4, x2x5",
            [
                "B_2(x_2x_5)",
                r"B_{2}\{x_2x_5\}",
                r"B_2\left[x_1x_3,\,x_2x_5\right]",
                "t = 2; u = x2*x5; B_t(u)",
                "B_2(x_2x_5, x_1x_4)",
                "t_strongly_stable_ideal(ideal(x2x5), 2)",
            ],
        ),
        ("x1x3, x1x4, x2x4", ["I_{4,2,2}", "M_{4,2,2}", "n = 4; I_{n,2,n-2}"]),
        ("x1x3, x1x4, x1x5, x1x6, x2x4", ["L_2(x2x4)", r"L_2\{x_2x_4\}", "L_2[x1x3, x2x4]"]),
        ("x1x2^2x4, x1x2^2x5, x1x2x3x5", ["B_{(1,0,2)}(x_1x_2x_3x_5)"]),
        ("x1x3x5, x1x3x6", [r"\Shad_2(x_1x_3)", r"\operatorname{Shad}_{2}\{x_1x_3\}"]),
        ("x1x2, x2x3, x3x4, x4x5, x1x5", ["I(C_5)", "I(C5)", "G = C_5; I(G)"]),
        ("x1x2, x2x3", ["I(P_3)", "G(I(P_3))", "x_2(x_1,x_3)", r"(x_2)\cap(x_1,x_3)"]),
        ("x1x2, x1x3, x2x3", ["I(K_3)", "J(K_3)", r"I(K_3)^\vee"]),
        ("x1x2, x1x3", ["I(K_{1,2})", "(x_1x_2)+(x_1x_3)", "I = (x1); J = (x2,x3); IJ"]),
        ("x1, x2, x3, x4, x5, x6", [r"\mathfrak{m}", r"(x_1,\ldots,x_6)", "𝔪", "ideal(x_1..x_6)"]),
        ("x2x3x4x5", [r"x_2\cdots x_5", r"x_2x_3\dots x_5", r"x_2\cdot\ldots\cdot x_5"]),
        (
            "x1^2, x1x2, x2^2",
            ["(x_1,x_2)^2", "(x₁,x₂)²", r"\langle x_1,x_2\rangle^{2}", "<x1,x2>^2"],
        ),
        (
            "x1, x2",
            [
                r"\sqrt{(x_1^2,x_2^3)}",
                "√(x₁²,x₂³)",
                "radical ideal(x_1^2,x_2^3)",
                "(x1^2,x1x2):x1",
                r"(x_1x_3^2,x_2x_3) : (x_3)^\infty",
                r"I_\Delta = (x_1,x_2)",
                "I∆ = (x1, x2)",
                r"J_1 = (x_1); \overline u = x_2; J_1 + (\overline u)",
            ],
        ),
        ("x1x2x3, x1^2x2^2, x1^2x3^2, x2^2x3^2", ["I(K_3)^{(2)}", "I(K_3)⁽²⁾"]),
        ("x1x2x3x4", ["I(P_4)^{[2]}", "squarefree_power(I(C_4), 2)", "path_ideal(C_4, 4)"]),
        (
            "x1^2, x1x2, x2^2",
            [
                r"\overline{(x_1^2,x_2^2)}",
                r"I = (x_1^2,x_2^2); \overline I",
                r"J_1 = (x_1^2,x_2^2); \bar{J}_1",
                r"I = (x_1,x_2); \overline{I^2} + \overline{I}^3",
                "integral_closure(x1^2, x2^2)",
            ],
        ),
        ("x1x2x3, x2x3x4", ["G = P_4; path_ideal(G, 3)", "path_ideal(I(P_4), 3)"]),
        ("x1^2x2", ["alexander_dual((x1, x2^2), (2, 2, 0, 0, 0, 0))"]),
        ("x1x3, x2", ["(x1,x2) cap (x2,x3)", "intersect(ideal(x1,x2), ideal(x2,x3))"]),
        ("x1x3, x1x4, x2x3, x2x4", ["ideal(x1,x2) * ideal(x3,x4)", "(x_1,x_2)(x_3,x_4)"]),
        ("x1x3 + x1x4 + x2x3 + x2x4", ["(x1+x2)(x3+x4)"]),
        ("x1^2x3, x2^3", ["             2     3\no2 = ideal (x x , x )\n             1 3   2\n"]),
    ],
)
def test_forms(generators, texts):
    assert [S.ideal(text) for text in texts] == [S.ideal(generators)] * len(texts)


@pytest.mark.parametrize(
    ("text", "ring"),
    [
        (r"(x_1x_2) \subset K[x_1,\ldots,x_8]", ts.Ring(8)),
        ("(ab, cd) in k[a, . . . , f]", ts.Ring(list("abcdef"))),
        (r"(x_1y_2) ⊆ \mathbb{F}_2[x_1,x_2,y_1,y_2]", ts.Ring(["x_1", "x_2", "y_1", "y_2"], 2)),
        ("R = ZZ/3[x_1..x_4];\nideal(x_1^2, x_2)^2", ts.Ring(4, 3)),
        ("K[y,x]/(x^2,xy)", ts.Ring(["y", "x"])),
        (r"\frac{K[x,y]}{(x^2,xy)}", ts.Ring(["x", "y"])),
        (r"I = \langle xy \rangle \subset \C[x,y,z].", ts.Ring(list("xyz"))),
        ("S/I(C_5)", ts.Ring(5)),
        (r"\Shad_2(x_2x_5) \subset K[x_1,\ldots,x_8]", ts.Ring(8)),
    ],
)
def test_rings(text, ring):
    assert ideals.read(text).value.ring == ring


def test_a_rings_own_variable_wins():
    R = ts.Ring(["B_2", "I", "C_5", "x"])
    assert R.ideal("B_2(x), I(C_5)") == R.ideal("B_2*x, I*C_5")
    assert R.ideal("B_2(x, I)^1") == R.ideal("B_2*x, B_2*I")


def test_a_huge_ideal_stays_unlisted():
    R = ts.Ring(200)
    assert R.ideal("I_{200,20,2}") == ts.t_veronese_ideal(R, 20, 2)
    u = R.monomial(range(10, 201, 10))
    text = "B_2(" + "".join(f"x_{{{i}}}" for i in u.indices) + ")"
    assert R.ideal(text).minimal_generators.cardinality == ts.count_t_strongly_stable_mon(u, 2)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("(x2, xy, y2)", "flattened the exponents"),
        (r"(x_1,x_3,\ldots,x_9)", "ellipsis is not evident"),
        ("(x,y)^2,\n(y,z) \\cap", "line 2, near .*got the end"),
        ("((x,y)^2", r"bracket \( is not closed"),
        ("(xy,z)^{[2]3}", "expected the end"),
        (r"\overline{J}", "J has no value"),
        (r"\overline{xy}", "expected an ideal"),
        (r"\widetilde{(x^2,y^2)}", "not supported"),
        ("B_t(x_2x_5)", "t has no value"),
        ("B_2(x_2x_3)", "t-spread ideal for t = 2"),
        ("I + (x,y)", "I has no value"),
        ("I(C_2)", "no graph C_2"),
        (r"(x,y):(x)\cap(y)", "ambiguous: write brackets"),
        ("(x,y)^2 = (x,y)", "got a claim"),
        ("reg (x,y)^2", "expected an ideal|ambiguous"),
        ("alexander_dual(S/I(C_5))", "expected an ideal for alexander_dual"),
        (r"I = (x,y) \subset \C[u][x,y]", "expected a polynomial ring over a field"),
        ("(x,w) in K[x,y]", "got 'w'"),
        ("(x,y) in ZZ/6[x,y]", "expected a field"),
        (r"(x_1,x_2)^{\foo}", r"\\foo is not known"),
    ],
)
def test_bad_text_names_its_cause(text, cause):
    with pytest.raises(ts.InputError, match=cause):
        ideals.read(text)


@pytest.mark.parametrize(
    "text",
    [
        "(x1,x2)^2 + " * (limits.MAX_FORMULA // 10) + "(x3)",
        r"\sqrt{" * 1000 + "(x1,x2)" + "}" * 1000,
        "rad " * 1000 + "(x1,x2)",
        "(x1,x2)^{10^{10^{10}}}",
        r"(x_1,\ldots,x_{99999999999})",
        "I(K_{99999999})",
        "I=(x1,x2);" + "I=I+I;" * 1000,
    ],
    ids=range(7),
)
def test_text_past_a_limit_is_refused(text):
    with pytest.raises(ts.LimitError):
        ideals.read(text)


def test_a_text_with_another_ring_is_refused():
    with pytest.raises(ts.InputError, match="expected an ideal of QQ"):
        S.ideal("(x_1,x_2) in ZZ/2[x_1..x_6]")


@pytest.mark.parametrize(
    ("text", "notice"), [("I(K_3)^(2)", "symbolic power"), ("(x1+x2)+(x3+x4)", "one polynomial")]
)
def test_a_reading_in_doubt_is_announced(text, notice):
    with pytest.warns(UserWarning, match=notice):
        S.ideal(text)


MONOMIALS = st.lists(st.integers(1, 3), min_size=1, max_size=2).map(lambda u: tuple(sorted(u)))
SMALL = [u for d in range(7) for u in itertools.combinations_with_replacement((1, 2, 3), d)]


def written(generators):
    text = ",".join("".join(f"x_{i}" for i in u) for u in generators)
    return rf"\langle {text}\rangle", lambda w: brute.inside(w, generators)


def combined(sign, a, b):
    def is_a_product(w):
        splits = itertools.product((0, 1), repeat=len(w))
        return any(
            a[1](tuple(itertools.compress(w, split)))
            and b[1](tuple(i for i, chosen in zip(w, split, strict=True) if not chosen))
            for split in splits
        )

    has = {"+": lambda w: a[1](w) or b[1](w), r"\cap": lambda w: a[1](w) and b[1](w)}
    return f"({a[0]} {sign} {b[0]})", has.get(sign, is_a_product)


@given(
    st.recursive(
        st.lists(MONOMIALS, min_size=1, max_size=3).map(written),
        lambda inner: st.builds(combined, st.sampled_from(["+", r"\cap", ""]), inner, inner),
        max_leaves=3,
    )
)
def test_sums_products_and_intersections_by_their_definitions(expression):
    text, has = expression
    I = S.ideal(text)
    assert [S.monomial(w) in I for w in SMALL] == list(map(has, SMALL))


RINGS = [ts.Ring(12), ts.Ring(list("abcd")), ts.Ring(["x1", "y_1_2", "ab", "I"], 5)]


@given(st.sampled_from(RINGS), st.data())
def test_ideals_and_sets_come_back_from_their_text_and_their_latex(R, data):
    monomials = st.lists(st.integers(1, R.n), max_size=12).map(R.monomial)
    M = ts.MonomialSet(R, data.draw(st.lists(monomials, max_size=5)))
    f = data.draw(monomials) - data.draw(monomials) / 2
    with warnings.catch_warnings(action="error"):
        for I in (R.ideal(M), R.ideal(f, *M)):
            assert R.ideal(str(I)) == R.ideal(I._repr_latex_()) == I
        for text in (str(M), M._repr_latex_()):
            assert ts.MonomialSet(R, R.ideal(text).generators) == M


@pytest.mark.parametrize(
    ("text", "totals", "notice"),
    [
        ("B_2(x_2x_5)", "5 6 2", "reading ideal(x_1*x_3, "),
        ("I_{7,3,2}", "10 15 6", "in QQ[x_1..x_7]"),
        ("I(C_5)", "5 5 1", "in QQ[x_1..x_5]"),
        ("(x_1x_2)+(x_3x_4)", "2 1", "ideal(x_1*x_2, x_3*x_4)"),
        ("K[x,y]/(x^2,xy)", "1 2 1", "taking the quotient"),
        ("(su,tv)", "2 1", "18 variables are unused; to choose the ring"),
        ("Dhc", "1", "not the graph6 code"),
    ],
)
def test_a_command_says_what_it_read(tspread, text, totals, notice):
    code, out, err = tspread("betti", text)
    assert (code, out.splitlines()[1].split()[1:]) == (0, totals.split())
    assert notice in err


def test_a_plain_list_needs_no_notice(tspread):
    assert tspread("betti", "x1x3, x2x4").err == ""


def test_unused_variables_are_counted_in_the_whole_of_a_long_list(capsys):
    def notice(*others):
        generators = [f"a^{i}*m^{1100 - i}" for i in range(1, 1100)]
        read_ideal(", ".join([*generators, *others]), None, None, False, None)
        return capsys.readouterr().err

    assert "11 variables are unused" in notice()
    assert notice("a^500*m^599*b").endswith("in K[a,b,m]'\n")
    assert notice("a^500*m^593*b*c*d*e*f*g*h") == ""


def test_macaulay2s_spelling_of_the_frobenius_power_gets_a_warning():
    with pytest.warns(UserWarning, match="squarefree power"):
        assert S.ideal("(x1, x2)^[2]") == S.ideal("x1x2")
