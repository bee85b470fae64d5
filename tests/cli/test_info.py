"""``tspread info``."""

import json
import re
import subprocess
import time

import pytest

import tspread_m2 as ts
from tspread_m2 import catalogue
from tspread_m2.cli import sheet_preparation
from tspread_m2.export import latex, sympy_objects
from tspread_m2.monomial import newton

E = ("x1x5, x2x4x6", "-t", "2", "--borel")
HUGE = ("*".join(f"x{i}" for i in range(30, 200, 9)), "-t", "2", "--borel")


@pytest.fixture
def sheet(tspread):
    def run(*arguments, code=0):
        ran = tspread("info", *arguments, "--format", "json")
        assert ran.code == code, ran.err
        return json.loads(ran.out)

    return run


def generators(ideals):
    return [" ".join(ideal["items"]) for ideal in ideals["items"]]


def test_the_values(sheet):
    found = sheet(*E, "--engine", "python")
    assert found["generators"] == {
        "count": 4,
        "items": ["x_1*x_3", "x_1*x_4", "x_1*x_5", "x_2*x_4*x_6"],
    }
    assert generators(found["associated_primes"]) == [
        "x_1 x_2",
        "x_1 x_4",
        "x_1 x_6",
        "x_3 x_4 x_5",
    ]
    assert found["hilbert_series"] == {"numerator": [1, 2], "power_of_one_minus_t": 4}
    assert generators(found["homological_shifts"])[1:] == ["x_1*x_3*x_4*x_5"]
    assert found["linear_quotients"]["items"][-1] == ["x_2*x_4*x_6", ["x_1"]]
    assert [found[key] for key in ("multiplicity", "depth", "regularity", "v_number")] == [
        3,
        3,
        3,
        1,
    ]
    assert (found["not_computed"], found["analytic_spread"]) == ({}, 4)
    of_quotient = sheet(*E, "--engine", "python", "--quotient", "-n", "7")
    assert (of_quotient["regularity"], of_quotient["depth"], of_quotient["betti"][0]) == (
        2,
        4,
        [0, 0, 1],
    )


@pytest.mark.parametrize(
    ("text", "spread", "stable", "strongly_stable", "lex"),
    [
        ("x1x3, x1x4, x2x4", [2], [2], [2], [2]),
        ("x1x3x5, x1x4x6", [2], [2], [], []),
        ("x1x2, x1x3, x2x3, x1x4x5", [1], [1], [1], []),
        ("x1^2x3", [[0, 2]], [[0, 2]], [[0, 2]], [[0, 2]]),
        ("x1, x2", *[["every t"]] * 4),
        ("x2", ["every t"], [], [], []),
    ],
)
def test_the_spreads(sheet, text, spread, stable, strongly_stable, lex):
    found = sheet(text, "--engine", "python")
    assert [found[key] for key in ("spread", "stable", "strongly_stable", "lex")] == [
        spread,
        stable,
        strongly_stable,
        lex,
    ]


@pytest.mark.parametrize(
    "text", ["x1x2, x2x3, x3x4, x1x4", "a^2, a*b, b*c", "x2x4, x4x5", "x2x4^2, x4x5", "0", "1"]
)
def test_macaulay2_checks_every_line_and_can_answer_alone(sheet, text):
    both, alone = (sheet(text, "--engine", engine) for engine in ("both", "m2"))
    assert len(both["checks"]) > 30
    assert all(check["agree"] for check in both["checks"].values())
    assert (both["agree"], both["not_computed"], alone["not_computed"]) == (True, {}, {})
    for key in (
        "polarization",
        "generators",
        "saturation",
        "symbolic_power",
        "homological_shifts",
        "linear_quotients",
        "betti",
        "hilbert_series",
        "hilbert_function",
        "depth",
        "type",
        "v_number",
        "stable",
        "resolution",
        "hilbert_polynomial",
        "h_vector",
        "integral_closure",
    ):
        assert alone[key] == both[key]


def test_each_method_with_no_argument_has_a_line(sheet):
    names = {entry.python for entry in catalogue.OPERATIONS if entry.on and entry.forms == ("I",)}
    assert names <= sheet(*E).keys()


def test_a_wrong_line_is_caught(tspread, monkeypatch):
    monkeypatch.setattr(ts.Quotient, "multiplicity", lambda self: 7)
    code, out, err = tspread("info", "a*b", "--engine", "both")
    (line,) = (line for line in out.splitlines() if "DIFFER" in line)
    agreed, compared = map(int, re.findall(r"\d+(?= of| lines)", err))
    assert (code, line.split()[:2], agreed + 1) == (1, ["multiplicity", "7"], compared)


def test_a_slow_line_is_given_up_with_those_that_need_it(sheet, monkeypatch):
    monkeypatch.setattr(ts.Ideal, "betti", lambda self, **_: time.sleep(60))
    found = sheet("a*b, b*c", "--timeout", "1")
    assert "--timeout" in found["not_computed"]["betti"]
    assert ("depth" in found["not_computed"], "depth" in found, found["v_number"]) == (
        True,
        False,
        1,
    )


def test_a_line_that_python_gave_up_is_no_agreement(tspread, monkeypatch):
    monkeypatch.setattr(ts.Ideal, "v_number", lambda self: time.sleep(60))
    code, out, err = tspread("info", "a*b", "--engine", "both", "--timeout", 3, "--format", "json")
    assert (code, json.loads(out)["agree"], "more could not be compared" in err) == (3, None, True)


CUBICS = (
    "a*b*d+c^3+e*f*g+d^2*f, b*d^2+c*d*g+b^2*e+a*c*e, c^2*e+d*e^2+2*a^3+g^2*f, "
    "a^2*b+c*d*e+b*e*f+3*g^3, a*f^2+b*c*g+d^3+e^2*g"
)


def test_macaulay2_finds_the_basis(sheet, monkeypatch):
    monkeypatch.delattr(sympy_objects, "reduced_basis")
    assert sheet("a*c - b^2, b*d - c^2, a*d - b*c")["multiplicity"] == 3
    assert sheet("2*a + 3*b, 5*b")["generators"]["items"] == ["a", "b"]


@pytest.mark.parametrize("p", [0, 7])
def test_its_basis_is_sympys(m2, p):
    for text in (
        "2*a*c - b^2, 3*b*d - c^2 + a*c, a*d - b*c",
        "2*a^2 + b, 3*a*b + 1 + b^2",
        "a + 1, a",
    ):
        I = ts.Ring([*"abcd"], p).ideal(text)
        assert frozenset(m2.eval(sheet_preparation._BASIS)(I)) == I._data.basis


def test_a_slow_basis_keeps_to_the_time(sheet, tspread, monkeypatch):
    assert "a monomial ideal" in tspread("info", CUBICS, "--engine", "python").err
    found = sheet(CUBICS, "--timeout", 1)
    assert (found["generators"]["count"], "1 s" in found["not_computed"]["height"]) == (5, True)
    monkeypatch.setenv("TSPREAD_M2", "false")
    found = sheet(CUBICS, "--timeout", 1, code=3)["not_computed"]
    assert ("1 s" in found["height"], "did not start" in found["betti"]) == (True, True)


@pytest.mark.parametrize(
    ("slow", "code", "line"),
    [
        ("notation.ideals.read", 3, None),
        ("cli.sheet._least_gaps", 0, "spread"),
        ("monomial.newton.analytic_spread", 0, "analytic_spread"),
    ],
)
def test_each_part_of_the_work_keeps_to_the_time(tspread, monkeypatch, slow, code, line):
    monkeypatch.setattr(f"tspread_m2.{slow}", lambda *_: time.sleep(1000))
    ran = tspread("info", "a^2, a*b*c, b^3", "--timeout", 2, "--format", "json")
    assert (ran.code, "within 2 s" in ran.out + ran.err) == (code, True)
    assert not line or line in json.loads(ran.out)["not_computed"]


def test_jobs_reach_the_betti_table(sheet, monkeypatch):
    executors, betti = [], ts.Ideal.betti
    monkeypatch.setattr(
        ts.Ideal, "betti", lambda I, executor: executors.append(executor) or betti(I)
    )
    assert sheet("a*b, c*d", "--jobs", "2") == sheet("a*b, c*d")
    assert [executor is None for executor in executors] == [False, True]


def test_without_macaulay2(tspread, monkeypatch):
    monkeypatch.setenv("TSPREAD_M2", "/no/such/M2")
    code, out, _ = tspread("info", *E)
    assert (code, out.count("not computed")) == (0, 0)
    monkeypatch.setattr(newton, "MOST_STEPS", 0)
    code, out, _ = tspread("info", *E)
    assert code == 0 and re.search("analytic spread +not computed", out)
    assert tspread("info", *E, "--engine", "both")[:2] == (3, "")


def test_an_analytic_spread_in_several_degrees(sheet, monkeypatch):
    assert sheet("x2x8, x4x9x13", "-t", "2", "--borel")["analytic_spread"] == 13
    assert sheet("a^2, b^2, a*b*c", "--engine", "both")["checks"]["analytic_spread"]["agree"]
    monkeypatch.setattr(newton, "analytic_spread", lambda I: 3)
    assert sheet("a^2, b^2, a*b*c", "--engine", "both", code=1)["agree"] is False


def test_a_hard_analytic_spread_is_left_to_macaulay2_briefly(sheet, monkeypatch):
    monkeypatch.setattr(newton, "MOST_STEPS", 0)
    assert sheet(*E, "--timeout", "0")["analytic_spread"] == 4
    assert "only Macaulay2" in sheet(*E, "--engine", "python")["not_computed"]["analytic_spread"]
    monkeypatch.setattr(ts.Ideal, "analytic_spread", lambda I: time.sleep(60))
    assert "within 3 s" in sheet(*E)["not_computed"]["analytic_spread"]


def test_the_sheet_does_not_wait_long_for_normality(sheet, monkeypatch):
    monkeypatch.setattr(ts.Ideal, "is_normal", lambda I: time.sleep(60))
    monkeypatch.setattr("tspread_m2.cli.info._UNASKED_SECONDS", 0.1)
    assert list(sheet(*E)["not_computed"]) == ["is_normal"]


def test_ideals_that_are_not_monomial(sheet, tspread):
    cubic = sheet("a*c - b^2, b*d - c^2, a*d - b*c")
    assert (cubic["multiplicity"], cubic["type"], "facets" in cubic) == (3, 2, False)
    assert sheet("a + b, b", "--engine", "python")["facets"]["items"] == [[]]
    assert (sheet("a + b^2")["dimension"], tspread("info", "a + b", "--engine", "both").code) == (
        1,
        2,
    )


def test_a_huge_ideal_is_abbreviated(tspread):
    code, out, _ = tspread("info", *HUGE)
    missing = {line[:28].strip() for line in out.splitlines() if "not computed" in line}
    assert (code, missing) == (
        0,
        {"homological shifts, from 1", "second symbolic power", "standard pairs"},
    )
    assert max(map(len, out.splitlines())) < 1500


@pytest.mark.needs_system
def test_the_latex_compiles_with_no_package(tspread, tmp_path):
    inputs = [E, HUGE, ("1",), ("a^2, a*b", "--char", "2", "--engine", "both"), ("a^2 - b*c/2",)]
    sheets = [tspread("info", *arguments, "--format", "latex").out for arguments in inputs]
    body = "".join(sheets) + latex.text('\\input{x} $ & # ^ _ % ~ é <a|b> "--"')
    (tmp_path / "t.tex").write_text(
        f"\\documentclass{{article}}\\begin{{document}}\n{body}\n\\end{{document}}"
    )
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "t.tex"], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout
    assert r"\item[multiplicity] \leavevmode{}$3$" in sheets[0]


def test_a_long_line_has_a_row_for_each_item(tspread):
    out = tspread("info", "x_2*x_8, x_4*x_9*x_13", "-t", 2, "--borel").out
    shifts = out.partition("homological shifts, from 1")[2].partition("\nsecond symbolic power")[0]
    assert [row.lstrip()[0] for row in shifts.split("\n")] == ["("] * 8
