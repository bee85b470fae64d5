"""Each kind of claim holds when it is true, and fails when it is false."""

import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tspread_m2 as ts
from tests import brute

SETTING = r"Let $S=K[x_1,\ldots,x_5]$, $I=(x_1^2,x_1x_2)$, $J=(x_2,x_3)$, $t=2$ and $u=x_2x_5$. Then $%s$."


@pytest.mark.parametrize(
    ("left", "true", "false"),
    [
        ("I+J =", "(x_1^2,x_2,x_3)", "(x_1,x_2,x_3)"),
        (r"I\cap J =", "(x_1x_2,x_1^2x_3)", "IJ"),
        ("I:J =", "I", "(x_1)"),
        (r"\sqrt{I} =", "(x_1)", "(x_1,x_2)"),
        ("J^{[2]} =", "(x_2x_3)", "J^2"),
        ("J^{[2]} =", "(x_2^2,x_3^2)", "(x_2^2)"),
        (r"\overline{I} =", "I", "(x_1)"),
        (r"\overline{(x_1^2,x_2^2)} =", "(x_1,x_2)^2", "(x_1^2,x_2^2)"),
        (r"\beta(J) \leq", r"\beta(J+(x_4))", r"\beta(I)"),
        (r"\beta(J) + \beta(J) \geq", r"\beta(J)", r"\beta(I)"),
        (r"J^\vee =", "(x_2x_3)", "J"),
        (r"\operatorname{reg} I =", "2", "1"),
        (r"\mathrm{pdim}(S/I) =", "2", "1"),
        (r"\depth S/I =", "3", "4"),
        (r"\dim(S/I) \geq", "4", "5"),
        (r"\operatorname{ht} J <", "3", "2"),
        (r"\beta_{1,3}(I) =", "1", "3"),
        (r"\beta_1(S/J) \neq", "1", "2"),
        (r"\mu(J^3) =", r"\binom{4}{1}", r"\lfloor 7/2\rfloor"),
        ("e(S/J^2) =", r"\max\{1,3\}", r"\lceil 7/2\rceil"),
        ("v(I) =", "1", "2"),
        (r"\ell(J) =", "2", "3"),
        (r"\operatorname{Ass}(S/I) =", r"\{(x_1),(x_1,x_2)\}", r"\{(x_1)\}"),
        (r"\operatorname{Min}(I) \ni", "(x_1)", "(x_1,x_2)"),
        ("G(I) =", r"\{x_1x_2,x_1^2\}", r"\emptyset"),
        (r"u \in", "M_{5,2,3}", "M_{5,2,4}"),
        (r"u \notin", "I", "J"),
        (r"I \subset", "I", "J"),
        (r"J^2 \subsetneq", "J", "J^2"),
        (r"\mathfrak{m} \supseteq", "J", "I:I"),
        (r"|B_t\{u\}| =", "5", "6"),
        ("B_t[x_1x_5,u] =", r"\{x_1x_5,x_2x_4,u\}", r"\{x_1x_5,u\}"),
        (r"|L_t\{x_2x_4\}| =", "4", "3"),
        (r"\Shad_t(x_1x_3) =", r"\{x_1x_3x_5\}", r"\emptyset"),
        ("f_t(B_t(u)) =", "(1,5,1)", "(1,5,2)"),
        (r"\Corn(B_t(u)) =", r"\{(2,2)\}", r"\{(1,2)\}"),
        (r"x_1x_4 >_{\mathrm{lex}}", "u", "x_1x_3"),
        (r"\reg I(C_5) =", "3", "2"),
        (r"\mathrm{is\_cohen\_macaulay}(S/J) =", r"\mathrm{true}", r"\mathrm{false}"),
        ("t+1 =", "3", "4"),
    ],
)
def test_relations(verdicts, left, true, false):
    assert [verdicts(SETTING % f"{left} {right}") for right in (true, false)] == ["+", "-"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I = (x1x2, x2x3); reg I = 2; is_cohen_macaulay(S/I)", "+-"),
        ("Let I = (ab, bc, cd) in K[a,b,c,d]. Then pd(S/I) = 3 and dim S/I = 2.", "-+"),
        ("(x,y) ∩ (y,z) = (y, xz) ⊊ (x,y) ⊆ (x)", "++-"),
        (r"$(x,y)^2 = \ker\varphi = (x^2,y^2)$", "?-"),
        (r"$x_1x_3, x_2x_3 \in I_{4,2,2}$", "+-"),
        (r"$G = C_5$, and $\reg I(G) = 2$.", "-"),
        (r"If $I=(xy,yz)$, then $\reg I=3$.", "-"),
        (r"Put $I=(xy,$ $yz)$. Then reg $I$ $=3$.", "-"),
        (r"The ideal $I=(xy)$ of $R=k[x,y,z]$ has $\depth R/I=1$.", "-"),
        (r"For example, let $n=5$. Then $\binom{n}{2}=11$.", "-"),
        (r"$P$ is not prime, since $(x,y)^2=(x^2,y^2)$.", "-"),
        (r"In $\mathbb{Q}[x,y,z]$, $(x^2-yz,z-1)=(x^2-y,z-1)\ni x$.", "+-"),
        (r"The monomials of $B_2\{x_2x_4\}$ are \[x_1x_3,\ x_1x_4,\ x_2x_4.\]", "+"),
        (r"The generators of $(x,y)^2$ are $x^2, y^2$.", "-"),
        (r"$S=K[x_1,\dots,x_n]$ \section{A} $n=4$, $I=(x_1,x_2)$, so $\dim S/I=1$.", "-"),
    ],
)
def test_ways_of_writing(verdicts, text, expected):
    assert verdicts(text) == expected


PLANE = "(abc,abd,ace,adf,aef,bcf,bde,bef,cde,cdf)"


@pytest.mark.parametrize(
    ("text", "detail"),
    [
        ("(x^2,xy)^{(2)} = (x^2)", "by the minimal primes"),
        ("(x^2,xy)^{(2)} = (x^2,xy)^2", "by the associated primes"),
        (f"reg {PLANE} = 4", "in characteristic 2"),
        (r"In $R=k[x,y]/(xy)$ we get $(x)\cap(y)=0$.", "in k[x,y]/(xy)"),
        ("I = (xy, yz); depth S/I = 1", "in K[x, y, z]"),
    ],
)
def test_the_report_says_in_which_sense_a_claim_holds(text, detail):
    (claim,) = ts.verify(text).claims
    assert claim.verdict == "holds"
    assert detail in claim.detail


def test_a_named_field_has_one_characteristic(verdicts):
    assert verdicts(f"R = QQ[a..f]; reg {PLANE} = 4") == "-"
    assert verdicts(f"R = ZZ/2[a..f]; reg {PLANE} = 4") == "+"


def test_a_failure_gives_the_right_value_and_the_first_difference():
    (claim,) = ts.verify("Recall that\n$(x,y)^2=(x^2,y^2)$.").claims
    assert (claim.line, claim.text, claim.verdict) == (2, "(x,y)^2=(x^2,y^2)", "fails")
    assert "the left side is (x^2, x*y, y^2)" in claim.detail
    assert claim.detail.endswith("x*y is in the left side but not in the right side")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("reg I = 2", "I has no value"),
        (r"$\operatorname{Tor}(x,y) = 0$", "the operator Tor is not known"),
        (r"\widetilde{(x,y)} = (x)", "not supported"),
        ("reg (x,y)^{99999} = 1", "at most 10,000"),
        ("I = (xy, yz); depth S/I = 7", "it depends on the ring"),
    ],
)
def test_the_report_says_why_a_claim_is_not_checked(text, reason):
    (claim,) = ts.verify(text).claims
    assert claim.verdict == "not checked"
    assert reason in claim.detail


def test_a_second_definition_is_always_shown_with_both_values(verdicts):
    text = r"Let $I=(x^2,xy)$. Then $I=(x)\cap(x^2,y^2)$, and so $\reg I=2$."
    assert verdicts(text) == "??"
    assert "I was (x^2, x*y), and is now (x^2, x*y^2)" in repr(ts.verify(text))
    assert verdicts(text.replace("y^2", "y")) == "++"


def test_a_segment_that_does_not_exist_is_shown():
    assert "expected a t-spread" in repr(ts.verify(r"|B_2\{x_2x_3\}| = 1"))


MONOMIALS = list(itertools.combinations_with_replacement((1, 2, 3), 2))
IDEALS = st.lists(st.sampled_from([*MONOMIALS, (1,), (1, 2, 3)]), min_size=2, max_size=4)


@given(IDEALS, IDEALS)
def test_inclusions_by_their_definition(I, J):
    left, right = (",".join("".join(f"x_{i}" for i in u) for u in x) for x in (I, J))
    text = rf"In $K[x_1,x_2,x_3]$ we have $\langle {left}\rangle\subseteq\langle {right}\rangle$."
    (claim,) = ts.verify(text).claims
    assert claim.verdict == ("holds" if all(brute.inside(u, J) for u in I) else "fails")
