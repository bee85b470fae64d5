"""``tspread verify`` and the report."""

import io
import json
import sys
import time
from html.parser import HTMLParser

import pexpect
import pytest

import tspread_m2 as ts
from tspread_m2.errors import Macaulay2Stopped

TEXT = "I = (x^2, xy) in K[x,y]\nreg I = 2\ndepth S/I = 1\nreg J = 2"
SESSION = "\n\ni1 : S = QQ[x,y];\ni2 : codim ideal(x^2, x*y)\no2 = 1\n"


def test_the_text_report(tspread):
    failure = "line 3: fails: depth S/I = 1\n    the left side is 0\n"
    counts = "3 claims: 1 holds, 1 fails, 1 not checked.\n"
    assert tspread("verify", "-e", TEXT) == (1, failure + counts, "")
    rest = "line 4: not checked: reg J = 2\n    J has no value\n"
    everything = "line 2: holds: reg I = 2\n" + failure + rest + counts
    assert tspread("verify", "-e", TEXT, "--all").out == everything


def test_json_from_a_file_and_from_standard_input(tspread, tmp_path, monkeypatch):
    (tmp_path / "notes.txt").write_bytes(TEXT.replace("\n", "\r\n").encode("utf-16"))
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(TEXT.encode())))
    for source in (tmp_path / "notes.txt", "-"):
        data = json.loads(tspread("verify", source, "--format", "json").out)
        assert data["counts"] == {"holds": 1, "fails": 1, "not checked": 1}
        assert data["claims"][1] == {
            "line": 3,
            "text": "depth S/I = 1",
            "verdict": "fails",
            "detail": "the left side is 0",
            "file": "",
        }


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        (["-e", "reg(I(C_5)) = 3"], 0, ""),
        (["-e", "reg I = 3"], 2, "no claim could be checked"),
        (["-e", ""], 2, "no claim could be checked"),
        (["missing.tex"], 2, "cannot read"),
        ([], 2, "expected one of FILE"),
    ],
)
def test_exit_codes(tspread, arguments, code, message):
    ran = tspread("verify", *arguments)
    assert (ran.code, message in ran.err) == (code, True)


def test_a_hard_claim_obeys_the_timeout(tspread, monkeypatch):
    class Finalizer:
        def __del__(self):
            time.sleep(600)  # the first alarm is lost in here

    def endless(*_):
        Finalizer()
        time.sleep(600)

    monkeypatch.setattr(ts.Ideal, "regularity", endless)
    text = "reg(I(C_5)) = 3; 1 + 1 = 2\n\ni1 : while true do 1\no1 = 1"
    ran = tspread("verify", "-e", text, "--timeout", "1")
    assert (ran.code, ran.out.count("no answer within 1 s")) == (0, 2)


@pytest.mark.parametrize("failure", [IndexError("planted"), Macaulay2Stopped("planted")])
def test_a_failure_beside_claims_that_hold_is_no_success(tspread, monkeypatch, failure):
    def fail(_):
        raise failure

    monkeypatch.setattr(ts.Ideal, "v_number", fail)
    ran = tspread("verify", "-e", "I = (xy) in K[x,y]; v(I) = 1; reg I = 2")
    assert (ran.code, "planted" in ran.out, "1 holds, 0 fail" in ran.out) == (3, True, True)


def test_a_hard_claim_shows_its_progress_on_a_terminal():
    text = "i1 : while true do 1\no1 = 1"
    arguments = ["-m", "tspread_m2", "verify", "-e", text, "--timeout", "0"]
    with pexpect.spawn(sys.executable, arguments, timeout=120) as run:
        run.expect(r"i1: \d+ \[")
        run.sendintr()
        run.expect("tspread: interrupted")


def test_both_engines(tspread, m2_executable, monkeypatch):
    monkeypatch.setenv("TSPREAD_M2", m2_executable)
    text = "I = B_2(x2x5); reg(S/I^2) = 3; |L_2{x2x4}| = 3; I ∩ (x1) = x1(x3,x4,x5)" + SESSION
    ran = tspread("verify", "-e", text, "--engine", "both", "--format", "json")
    data = json.loads(ran.out)
    assert (ran.code, data["counts"]["holds"]) == (0, 4)
    assert data["macaulay2"]["agreed"] >= 7
    assert data["macaulay2"]["differed"] == data["macaulay2"]["failed"] == 0


def test_a_wrong_value_of_python_is_no_verdict(tspread, monkeypatch):
    monkeypatch.setattr("tspread_m2.spread.segments.t_lex_mon", lambda u, t: list(u))
    ran = tspread("verify", "-e", "|L_2{x2x4}| = 3", "--engine", "both")
    assert ran.code == 1
    assert "0 hold, 0 fail, 1 not checked. Python and Macaulay2 agree on 0 of 1" in ran.out


def test_only_macaulay2_resolves_an_ideal_that_is_not_monomial(tspread, verdicts, monkeypatch):
    text = "R = QQ[x,y,z]; reg(x^2-yz, y^2-xz) = 3"
    assert [verdicts(text, engine=engine) for engine in ("auto", "python")] == ["+", "?"]
    monkeypatch.setenv("TSPREAD_M2", "/no/such/M2")
    assert verdicts(text) == "?"
    assert tspread("verify", "-e", text, "--engine", "both").code == 3


def test_a_report_is_true_only_if_something_holds_and_nothing_fails():
    assert [bool(ts.verify(text)) for text in ("1+1=2", "1+1=2; 1+1=3", "x")] == [
        True,
        False,
        False,
    ]


@pytest.mark.parametrize(
    ("arguments", "options"),
    [([b"x"], {}), (["paper.tex"], {}), (["x"], {"engine": "m2"}), (["x"], {"timeout": -1})],
)
def test_bad_arguments(arguments, options):
    with pytest.raises(ts.InputError, match="expected"):
        ts.verify(*arguments, **options)


def test_a_documents_text_stays_text_in_the_report():
    class Tags(HTMLParser):
        def handle_starttag(self, tag, _):
            tags.add(tag)

    tags, report = set(), ts.verify("$x <script>y</script> \x1b[2J= 1$ and $1+1=3$")
    Tags().feed(report._repr_html_())
    assert tags == {"p", "table", "tr", "th", "td", "pre"}
    assert "\x1b" not in "".join(map(str, report.claims))
