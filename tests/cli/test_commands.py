"""tspread paper, betti, sweep and doctor: what they print, and their exit codes."""

import io
import json
import os
import signal
import subprocess
import sys
from itertools import count
from types import SimpleNamespace

import pexpect
import pytest

import tspread_m2 as ts
from tspread_m2 import binding, catalogue
from tspread_m2.combinatorics import linear_quotients
from tspread_m2.crosscheck import paper_examples

TABLE = "       0 1\ntotal: 3 2\n    2: 3 2\n"
PLANE = "abc, abd, ace, adf, aef, bcf, bde, bef, cde, cdf"
HARD = ", ".join(
    f"x{i}x{(i * k) % 47 + 1}x{(i + k) % 47 + 1}" for i in range(1, 48) for k in (3, 11)
)


def test_paper(tspread, m2_executable, monkeypatch):
    monkeypatch.setenv("TSPREAD_M2", m2_executable)
    code, out, _ = tspread("paper", "--format", "json")
    report = json.loads(out)
    assert (code, report["agree"]) == (0, True)
    assert [example["status"] for example in report["examples"] if example["status"] != "ok"] == [
        "misprint"
    ] * 3
    values = {example["query"]: example["m2"] for example in report["examples"]}
    assert values["numgens I"] == "132"
    assert "total: 23 77 117 100 51 15 2" in values["minimalBettiNumbersIdeal(I)"]
    assert values["tStronglyStableMon(x_3*x_8*x_12*x_18*x_23*x_28, 2)"].endswith(
        "(30790 monomials)"
    )


def test_paper_with_the_shipped_package(tspread):
    code, out, err = tspread("paper", "--package", "shipped")
    assert (code, out.splitlines()[-1]) == (0, "81 values: 78 ok, 3 misprints, 0 disagreements.")
    assert "30,790" in err


def test_paper_reports_a_wrong_answer_and_a_wrong_printed_value(tspread, monkeypatch):
    some = paper_examples.examples()[:3]
    some[0] = some[0][0], some[0][1]._replace(printed=[])
    monkeypatch.setattr("tspread_m2.cli.paper.examples", lambda: some)
    monkeypatch.setattr("tspread_m2.spread.segments.t_next_mon", lambda u, t: u)
    code, out, _ = tspread("paper")
    assert (code, out.splitlines()[-1]) == (1, "3 values: 0 ok, 1 misprints, 2 disagreements.")
    assert "the paper gives nothing" in out


def test_betti_from_text_file_and_standard_input(tspread, tmp_path, monkeypatch):
    file = tmp_path / "I.txt"
    file.write_text("x₁x₃\r\nx₁x₄\r\nx₂x₄\r\n", encoding="utf-16")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"ac, ad, bd")))
    for arguments in (
        ["x0*x2; x0*x3; x1*x3"],
        [str(file)],
        ["-"],
        ["b*d", "--borel", "-t", "2"],
        ["x2^2", "--borel", "-t", "0,"],
    ):
        assert tspread("betti", *arguments) == (0, TABLE, "")


def test_a_file_with_the_name_of_an_ideal(tspread, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ab").write_text("ac, ad, bd")
    code, out, err = tspread("betti", "ab")
    assert (code, out, "reading the file ab" in err) == (0, TABLE, True)
    assert "total: 1\n" in tspread("betti", "(ab)").out


def test_betti_formats(tspread):
    assert json.loads(
        tspread("betti", "x1, x3", "--quotient", "-n", "5", "--format", "json")[1]
    ) == {
        "betti": [[0, 0, 1], [1, 1, 2], [2, 2, 1]],
        "module": "S/I",
        "n": 5,
        "characteristic": 0,
    }
    assert tspread("betti", "x, y", "--format", "csv", "-n", "40")[1] == "i,j,value\n0,1,2\n1,2,1\n"
    assert r"1 & 2 & \fbox{1} \\" in tspread("betti", "x, y", "--format", "latex")[1]
    assert tspread("betti", "0")[1].strip() == "total:"


def test_betti_engines(tspread, monkeypatch):
    for p, totals in (("0", "10 15 6\n"), ("2", "10 15 7 1\n")):
        code, out, err = tspread("betti", PLANE, "--char", p, "--engine", "both")
        assert (code, totals in out, "agree" in err) == (0, True, True)
    assert tspread("betti", "a*c - b^2, b*d - c^2, a*d - b*c") == (0, TABLE, "")
    monkeypatch.setattr(linear_quotients, "betti", lambda counts: {(0, 1): 5})
    code, _, err = tspread("betti", "x1", "--borel", "-t", 1, "--engine", "both")
    assert (code, "Python gives 5; M2 gives 1" in err) == (1, True)
    assert "total: 1" in tspread("betti", "x1", "--engine", "m2")[1]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["x1x2", "-t", "2"], "t-spread"),
        (["x1^2", "-t", "1,"], "t-spread"),
        (["x1x3", "--borel"], "needs the spread"),
        (["x1x3", "-n", "2"], "-n 3 or more"),
        (["x1x3", "-t", "two"], "expected a gap"),
        (["x1x3", "--char", "4"], "prime"),
        (["x*y, z*w", "-t", "1", "--borel"], "order of the variables"),
        (["missing.txt"], "cannot read missing.txt"),
        (["."], "cannot read"),
        ([" "], "no text"),
        (["x_99999999999"], "at most 100,000 variables"),
        (["x1 + x2", "--engine", "both"], "monomial ideal"),
    ],
)
def test_betti_bad_input(tspread, arguments, cause):
    code, out, err = tspread("betti", *arguments)
    assert (code, out) == (2, "")
    assert cause in err


def test_without_m2(tspread, monkeypatch):
    monkeypatch.setenv("TSPREAD_M2", "no-such-program")
    assert tspread("betti", "ac, ad, bd") == (0, TABLE, "")
    for arguments in (
        ["paper"],
        ["betti", "x1", "--engine", "both"],
        ["sweep", "-n", "2", "-t", "1"],
        ["doctor"],
    ):
        code, out, err = tspread(*arguments)
        assert code == 3
        assert "macaulay2.com" in out + err


def test_the_advice_on_windows_is_wsl(tspread, monkeypatch):
    for module in ("export.extras", "macaulay2.locate"):
        monkeypatch.setattr(
            f"tspread_m2.{module}.sys", SimpleNamespace(platform="win32", modules={})
        )
    monkeypatch.setattr("tspread_m2.macaulay2.locate.wheel_executable", lambda: None)
    monkeypatch.setenv("PATH", "")
    for arguments in (["doctor"], ["betti", "x1", "--engine", "m2"]):
        code, out, err = tspread(*arguments)
        assert (code, "WSL" in out + err, "[m2]" in out + err) == (3, True, False)


def test_doctor(tspread, m2):
    code, out, _ = tspread("doctor")
    assert code == 0
    assert str(m2.package_file) in out
    assert out.count(" installed") == 4 and "geng: " in out
    assert "not installed" not in out


def test_sweep(tspread):
    code, out, _ = tspread("sweep", "-n", "2", "-t", "1,0", "--jobs", "2", "--format", "json")
    assert (code, json.loads(out)["agree"]) == (0, True)
    code, out, _ = tspread("sweep", "-n", "2", "-t", "1", "--package", "shipped")
    assert code == 1
    assert "\nS = QQ[x_1, x_2]; countTStronglyStableMon(" in out


@pytest.mark.parametrize("failure", ["killed", "crash"])
@pytest.mark.parametrize(
    "command", ["sweep -n 2 -t 2", "paper", "info a*b --engine both", "verify --engine both -e"]
)
def test_a_failure_is_no_result(tspread, monkeypatch, command, failure):
    """Macaulay2 is killed before its third answer, or Python crashes in its third."""
    monkeypatch.setattr(catalogue, "OPERATIONS", ())
    some = paper_examples.examples()[:5]
    monkeypatch.setattr("tspread_m2.cli.paper.examples", lambda: some)
    calls, call, function_of = count(1), ts.Macaulay2.call, binding.function_of

    def killing(m2, *given, **options):
        if next(calls) == 3:
            os.kill(m2.eval("processID()"), signal.SIGKILL)
        return call(m2, *given, **options)

    def crashing(entry):
        is_compared = sys._getframe(2).f_code.co_name in ("attempt", "<lambda>")
        return (lambda *_, **__: [][0]) if is_compared and next(calls) == 3 else function_of(entry)

    if failure == "killed":
        monkeypatch.setattr(ts.Macaulay2, "call", killing)
    else:
        monkeypatch.setattr(binding, "function_of", crashing)
        monkeypatch.setattr("tspread_m2.crosscheck.paper.function_of", crashing)
    claims = ["I = (ab) in K[a,b]; reg I = 2; ht I = 1; depth S/I = 1"] * command.endswith("-e")
    code, out, _ = tspread(*command.split(), *claims, "--format", "json")
    report = json.loads(out)
    assert (code, report.get("agree"), report.get("disagreements", [])) == (3, None, [])
    assert "differ" not in out.replace('"differed": 0', "").lower()


@pytest.mark.parametrize(
    ("arguments", "sign"),
    [
        (["betti", HARD], "Betti numbers"),
        (["betti", HARD, "--engine", "m2"], "resolving in Macaulay2"),
        (["check", "-e", "while true do 1"], "line 1"),
        (["migrate", "long.m2"], "translating|laying out"),
    ],
    ids=["betti", "m2", "check", "migrate"],
)
def test_progress_and_ctrl_c_on_a_terminal(arguments, sign, tmp_path):
    (tmp_path / "long.m2").write_text("".join(f"a{i} = {{{i}, 2}}#0 + 1\n" for i in range(20_000)))
    child = pexpect.spawn(
        sys.executable, ["-m", "tspread_m2", *arguments], timeout=120, cwd=tmp_path
    )
    child.expect(sign)
    child.sendintr()
    assert b"Traceback" not in child.read()
    assert child.wait() == 130


@pytest.mark.parametrize(
    ("command", "code", "out"),
    [
        ("PYTHONIOENCODING=cp1252 $T check -e 'α = 3'", 0, r"\u03b1 = 3"),
        ("PYTHONIOENCODING=cp1252 $T run -e 'print \"α\"'", 0, r"\u03b1"),
        ("PYTHONIOENCODING=ascii $T verify --all -e 'I = (x²) in K[x]; reg I ≤ 2'", 0, "1 holds"),
        ("$T betti ab >&-", 0, ""),
        ("$T migrate -e 1+1 >&-", 0, ""),
        ("$T betti - <&- 2>&1", 2, "got no text"),
        ("$T betti '(' 2>&-", 2, ""),
        ("PYTHONUNBUFFERED=1 $T betti '(' 2>/dev/full", 2, ""),
    ],
)
def test_unusual_streams(command, code, out):
    done = subprocess.run(
        ["bash", "-c", f"T='{sys.executable} -m tspread_m2'; {command}"],
        capture_output=True,
        text=True,
    )
    assert (done.returncode, out in done.stdout, done.stderr) == (code, True, "")


def test_a_crash_is_no_disagreement(tspread, monkeypatch):
    monkeypatch.setattr(linear_quotients, "betti", lambda counts: [][0])
    code, out, err = tspread("betti", "x1", "--borel", "-t", 1)
    assert (code, out, "in tspread itself" in err, "IndexError" in err) == (3, "", True, True)


def test_a_closed_pipe_is_no_disagreement():
    command = [sys.executable, "-m", "tspread_m2", "betti", "x900", "--borel", "-t", "1"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 141)
