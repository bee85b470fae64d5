"""cross_check: agreement, planted wrong answers, and the shipped package's faults."""

import sys
from dataclasses import replace

import pytest

import tspread_m2 as ts
from tspread_m2 import catalogue
from tspread_m2.crosscheck.comparison import is_refusal
from tspread_m2.crosscheck.verdict import verdict
from tspread_m2.errors import Macaulay2Lacks, Macaulay2Stopped

S = ts.Ring(7)
u, I = S.monomial(2, 6), S.ideal("x1x3, x1x4, x2x4")


def test_agreement(m2):
    result = ts.cross_check("t_lex_mon", iter([u]), (2,), m2=m2)
    assert result.agree
    assert result.python == result.m2 == ts.t_lex_mon(u, 2)
    assert result.query == "S = QQ[x_1..x_7]; tLexMon({x_2*x_6}, {2})"


@pytest.mark.parametrize(
    "query",
    [
        ("isTSpread", [S.monomial(), S.polynomial("1/2"), S.polynomial(0), -u], 2),
        ("fTVector", S.ideal(), 3),
        ("tStretch", u, 2, 0, ts.Ring(9)),
    ],
)
def test_the_query_can_be_pasted(m2, query):
    result = ts.cross_check(*query, m2=m2)
    assert m2.eval(result.query) == result.m2 == result.python


def test_two_refusals_agree(m2):
    result = ts.cross_check("tNextMon", S.monomial(5, 7), 2, m2=m2)
    assert (result.agree, result.verdict) == (True, "both refused")


@pytest.mark.parametrize(
    ("name", "arguments", "wrong", "difference"),
    [
        ("count_t_lex_mon", (u, 2), 9, "Python gives 9; M2 gives 8"),
        ("is_t_spread", (u, 2), 1, "Python gives 1; M2 gives true"),
        (
            "t_lex_mon",
            (u, 2),
            ts.t_lex_mon(u, 2)[:-1],
            "at position 7: Python gives nothing; M2 gives x_2*x_6",
        ),
        (
            "t_lex_ideal",
            (I, 2),
            S.ideal("x1x3, x1x5"),
            "at minimal generator 1: Python gives x_1*x_5; M2 gives x_1*x_4",
        ),
        (
            "minimal_betti_numbers_ideal",
            (I,),
            ts.BettiTable({(0, 2): 3}),
            "at the Betti number (1, 3): Python gives 0; M2 gives 2",
        ),
    ],
)
def test_a_planted_wrong_answer_is_reported(m2, monkeypatch, name, arguments, wrong, difference):
    monkeypatch.setattr(sys.modules[getattr(ts, name).__module__], name, lambda *_, **__: wrong)
    result = ts.cross_check(name, *arguments, m2=m2)
    assert (result.agree, bool(result), result.difference) == (False, False, difference)


@pytest.mark.parametrize(
    "failure", [KeyError(), ts.LimitError(), ts.Macaulay2Timeout(), ts.Macaulay2Error()]
)
def test_a_failure_agrees_with_nothing(failure):
    for other in (failure, ts.InputError(), 3):
        assert not verdict(failure, other).is_match
        assert not verdict(other, failure).is_match


@pytest.mark.parametrize(
    "failure", [KeyError(), ts.Macaulay2Timeout(), Macaulay2Stopped(), Macaulay2Lacks()]
)
def test_a_failure_differs_from_nothing(failure):
    for other in (failure, ts.InputError(), ts.Macaulay2Error(), 3):
        for found in (verdict(failure, other), verdict(other, failure)):
            assert (found.kind, found.is_failure) == ("not compared", True)


def test_a_missing_package_is_not_compared(m2, monkeypatch):
    entry = catalogue.BY_NAME["dim"]._replace(needs="Absent", expression="absent I")
    monkeypatch.setitem(catalogue.BY_NAME, "dim", entry)
    result = ts.cross_check("dim", I, m2=m2)
    assert (result.verdict, "Absent.m2" in result.difference) == ("not compared", True)


def test_a_time_out_is_no_agreement(m2_executable):
    with ts.Macaulay2(timeout=0.05, executable=m2_executable) as m2:
        result = ts.cross_check("tVeroneseSet", ts.Ring(40), 5, 1, m2=m2)
    assert (result.agree, result.verdict) == (False, "not compared")
    assert isinstance(result.m2, ts.Macaulay2Timeout)


def test_queries_that_cannot_be_cross_checked(m2, shipped):
    with pytest.raises(ts.InputError, match="did you mean isFTVector"):
        ts.cross_check("ifFTVector", S, [1], 2, m2=m2)
    for text in "x_2*x_6", ["x_2*x_6"]:
        with pytest.raises(ts.InputError, match="not text"):
            ts.cross_check("tLexMon", text, 3, m2=m2)
    with pytest.raises(ts.InputError, match="options"):
        ts.cross_check("tLexMon", u, 2, shift=True, m2=m2)
    with pytest.raises(ts.InputError, match="only M2"):
        ts.cross_check("minimalBettiNumbers", S.ideal("x1 + x2"), m2=m2)
    with pytest.raises(ts.InputError, match="only ours"):
        ts.cross_check("tStableMon", u, 2, m2=shipped)


R = ts.Ring(9)
FAULTS = [
    ("isFTVector", (S, [1, 1, 1], 2), {}, False),
    ("tLexIdeal", (S, [1, 1, 1], 2), {}, None),
    ("tMacaulayExpansion", (1, 7, 1, 2), {"shift": True}, [(0, 2)]),
    (
        "tExtremalBettiCorners",
        (S.ideal("x2x5x7, x1x3, x2x4, x1x4, x3x5x7, x1x5x7"), 2),
        {},
        [(2, 3)],
    ),
    ("tExtremalBettiCorners", (S.ideal("x1x3, x1x3x6"), 2), {}, [(0, 2)]),
    (
        "tExtremalBettiMonomials",
        (R, [[4, 3], [1, 4]], [3, 1], 2),
        {},
        R.ideal("x1x3x9, x1x4x9, x1x5x9, x2x4x6x8").generators,
    ),
    ("tLastMon", (S.monomial(1, 6), 1, 2), {"max_ind": 4}, None),
    ("tLastMon", (S.monomial(7), 1, 1), {}, S.monomial(6, 7)),
    ("tSpreadList", ([S.monomial(7, 7)], 3), {}, []),
    ("countTStronglyStableMon", (S.monomial(4), 2), {}, 4),
]


@pytest.mark.parametrize(
    ("name", "arguments", "options", "right"), FAULTS, ids=[fault[0] for fault in FAULTS]
)
def test_faults_of_the_shipped_package_are_not_ours(m2, shipped, name, arguments, options, right):
    ours = ts.cross_check(name, *arguments, m2=m2, **options)
    assert ours.agree
    assert is_refusal(ours.python) if right is None else ours.python == right
    assert not ts.cross_check(name, *arguments, m2=shipped, **options).agree


def test_the_shipped_packages_zero_binomials_are_no_fault(shipped):
    result = ts.cross_check("tMacaulayExpansion", 4, 7, 3, 1, shift=True, m2=shipped)
    assert (result.python, result.m2, result.agree) == ([(4, 4)], [(4, 4), (0, 3)], True)


def test_html_keeps_text_as_text(m2):
    page = replace(ts.cross_check("tLexMon", u, 2, m2=m2), m2="<script>$x$")._repr_html_()
    assert "<script>" not in page
    assert "&lt;script&gt;<span>$</span>x" in page
