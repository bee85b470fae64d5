"""``tspread search``, with real nauty and real Macaulay2."""

import csv
import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
from io import StringIO

import networkx as nx
import pexpect
import pytest

import tspread_m2 as ts
from tests import brute
from tspread_m2.export.extras import wheel_program
from tspread_m2.interop import nauty

KATZMAN = "reg(S/I) = induced_matching_number(I)"
COMMAND = [sys.executable, "-m", "tspread_m2", "search"]

GENGS = {"wheel": wheel_program("geng")}
if os.environ.get("CI") or shutil.which("nauty-geng"):
    GENGS["system"] = shutil.which("nauty-geng")


@pytest.fixture
def search(tspread):
    def run(*arguments, code):
        ran = tspread("search", *arguments, "--format", "json")
        assert ran.code == code, ran.err
        return json.loads(ran.out)

    return run


@pytest.mark.parametrize("geng", GENGS)
def test_geng_gives_the_graphs_of_the_atlas_smallest_first(geng):
    found = list(nauty.connected_graphs(GENGS[geng], 6))
    atlas = [G for G in nx.graph_atlas_g()[2:209] if nx.is_connected(G)]
    assert [size[:2] for size in found] == [(len(G), G.size()) for G in atlas]
    graphs = [nx.from_graph6_bytes(code.encode()) for *_, code in found]
    assert all(any(nx.is_isomorphic(G, H) for H in graphs) for G in atlas)


def test_the_pentagon_is_the_smallest_of_472_and_can_be_pasted(tspread):
    code, out, _ = tspread("search", KATZMAN, "--graphs", 8, "--jobs", 2)
    assert (code, out.splitlines()[-1]) == (1, "12,112 cases checked: 472 failed, 0 skipped.")
    program, *arguments = shlex.split(out.splitlines()[2])
    sheet = json.loads(tspread(*arguments, "--format", "json").out)
    assert (program, sheet["h_vector"], sheet["induced_matching_number"]) == (
        "tspread",
        [1, 3, 1],
        1,
    )


@pytest.mark.parametrize("line", ["x0x1^2 in ZZ/2[x_0..x_3]", "y_{1,2}y_{2,1}", "0", "ab - c^2/3"])
def test_a_counterexample_keeps_its_ring(search, tmp_path, line):
    (path := tmp_path / "ideals").write_text(line)
    given = ts.search("n < 0", [line]).counterexample
    text = search("n < 0", "--ideals", path, code=1)["counterexample"]["ideal"]
    assert ts.search("n < 0", [text]).counterexample == given


@pytest.mark.parametrize(("n", "t"), [(6, "2"), (4, "1"), (3, "0,0"), (4, "1,0")])
def test_the_strongly_stable_ideals_come_once_each(search, n, t):
    S, spread = ts.Ring(n), tuple(map(int, t.split(","))) if "," in t else int(t)
    claim = "is_t_strongly_stable_ideal(I, t)"
    rows = search(claim, "-n", n, "-t", t, "--show", "n", code=0)["rows"]
    found = [S.ideal(row["ideal"]) for row in rows]
    assert {*found, S.ideal()} == set(ts.all_t_strongly_stable_ideals(S, spread))
    assert len(set(found)) == len(found)
    lasts = [max(u.indices[-1] for u in I.generators) for I in found]
    assert lasts == sorted(lasts)


def test_the_characteristic_reaches_the_ideals(search, tmp_path):
    (path := tmp_path / "plane").write_text("abc, abd, ace, adf, aef, bcf, bde, bef, cde, cdf")
    for p, code in (0, 0), (2, 1):
        search("is_cohen_macaulay(S/I)", "--ideals", path, "--char", p, code=code)
    for family in ("--graphs", 2), ("-n", 1, "-t", 1), ("--for", "k=3"):
        claim = "reg(I(C_k)) < 0" if "--for" in family else "n < 0"
        assert "ZZ/3[" in search(claim, *family, "--char", 3, code=1)["counterexample"]["ideal"]


def test_flags_can_be_repeated(search):
    found = search(
        *("--for", "a=1..3", "--for", "b=2,-1", "--where", "a != 2", "--where", "b > 0 or a = 1"),
        *("--show", "a + b", "--show", "ab, a/b"),
        code=0,
    )
    assert [list(row.values())[:5] for row in found["rows"]] == [
        [1, 2, 3, 2, "1/2"],
        [1, -1, 0, -1, -1],
        [3, 2, 5, 6, "3/2"],
    ]
    assert (found["checked"], found["excluded"]) == (3, 3)


def test_csv_holds_only_the_table_and_no_formula(tspread, tmp_path):
    (path := tmp_path / "graphs").write_text("@\nBw\n")
    code, out, err = tspread("search", "--graph6", path, "--show=-n, reg(I)", "--format", "csv")
    assert [row[:3] for row in csv.reader(StringIO(out))] == [
        ["graph6", "'-n", "reg(I)"],
        ["'@", "-1", "'-infinity"],
        ["Bw", "-3", "2"],
    ]
    assert (code, err) == (0, "2 cases checked, 0 skipped.\n")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_files_as_people_save_them(search, tmp_path, monkeypatch, encoding, end):
    monkeypatch.setattr("tspread_m2.decoding._CHUNK_BYTES", 7)
    lines = ["# Fröberg", "", "x², xy ", "% next", "ideal(a*b, c*d);", "x^3"]
    (path := tmp_path / "ideals").write_bytes(end.join(lines).encode(encoding))
    rows = search("--ideals", path, "--show", "reg(I)", code=0)["rows"]
    assert [(row["line"], row["reg(I)"]) for row in rows] == [(3, 2), (5, 3), (6, 3)]


def test_graph6_and_sparse6_from_standard_input():
    graphs = [nx.gnm_random_graph(n, 2 * n, n) for n in (6, 9, 63, 70)]
    for write in nx.to_graph6_bytes, nx.to_sparse6_bytes:
        done = subprocess.run(
            [*COMMAND, "--graph6", "-", "--show", "n", "--format", "json"],
            input=b"".join(map(write, graphs)),
            capture_output=True,
        )
        for G, row in zip(graphs, json.loads(done.stdout)["rows"], strict=True):
            I = ts.Ring(len(G)).ideal(row["ideal"])
            edges = [tuple(sorted((v + 1, w + 1))) for v, w in G.edges]
            assert [u.indices for u in I.generators] == brute.minimal(edges)


@pytest.mark.parametrize(
    ("flag", "good", "bad", "message"),
    [
        ("--graph6", "Dhc", "Dh", "length does not fit"),
        ("--graph6", "Dhc", "D c", "graph6 or sparse6"),
        ("--graph6", "Dhc", "&DI?AO?", "graph6 or sparse6"),
        ("--graph6", "Dhc", "~", "length does not fit"),
        ("--graph6", "Dhc", "?", "at least 1"),
        ("--graph6", "Dhc", ":~~~~~~~~", "at most 100,000 variables"),
        ("--ideals", "ab, cd", "x1x3 x2x4", "ambiguous"),
        ("--ideals", "ab, cd", "K[x]/(x)", "expected an ideal"),
    ],
)
def test_a_bad_line_is_named_and_nothing_before_it_is_lost(
    tspread, tmp_path, flag, good, bad, message
):
    (path := tmp_path / "lines").write_text(f"{good}\n\n{good}\n{bad}\n{good}\n")
    code, out, err = tspread("search", "reg(I) = 2", flag, path)
    assert (code, err.startswith("tspread: line 4"), message in err) == (2, True, True), err
    assert "2 cases checked: 2 failed" in out and "stopped early, after line 3" in out


def test_a_bad_line_stops_any_number_of_workers_at_the_same_place(tspread, tmp_path):
    (path := tmp_path / "lines").write_text("Dhc\n" * 700 + "?\n" + "Dhc\n" * 700)
    one, two = (tspread("search", "n = 4", "--graph6", path, "--jobs", jobs) for jobs in (1, 2))
    assert one == two and "line 701" in one.err


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        ("n>0 --graphs 3", 0, "3 cases checked: 0 failed, 0 skipped"),
        ("x3∈I --graphs 2", 2, "a variable among x_1, x_2"),
        ("reg(I)=k --graphs 3", 2, "--for gives a letter"),
        ("reg(I)=I --graphs 3", 2, "no case could be checked"),
        ("n>0 --graphs 3 --where n>3", 2, "no case meets the hypothesis"),
        (f"n>0 --ideals {os.devnull}", 2, "there are no cases"),
        ("n>0 --ideals /no/such/file", 2, "cannot read"),
        ("reg(I^k)>0 --graphs 2 --for k=1,99999", 3, "1 skipped"),
        ("reg(I^k)>0 --graphs 2 --for k=99999", 3, "1 skipped"),
        ("reg(I^k)<0 --graphs 2 --for k=1,99999", 1, "1 skipped"),
        ("reg(I(C_n)^{40})>0 --for n=12 --timeout 0.3", 3, "no answer within 0.3 s"),
        ("reg(I)>0 --ideals {cubic} --engine python", 2, "only Macaulay2"),
        ("n>0 --graphs 3 --for k=3..1", 2, "k=1..3"),
        ("n>0 --graphs 3 --for k=1 --for k=2", 2, "k again"),
        ("n>0 --graphs 3 -t 1", 2, "at most one of"),
        ("n>0 --graphs 3 -n 4", 2, "no -n for graphs"),
        ("n>0 --graphs 3 --char 4", 2, "a prime"),
        ("n>0 -t 1", 2, "-t needs -n"),
        ("n>0 -n 3 -t 0", 2, "-t 0,0"),
        (r"mu(\mathfrak{m}^k)=k+1 --for k=1..3", 2, "give -n"),
        (r"mu(\mathfrak{m}^k)=k+1 --for k=1..3 -n 2", 0, "3 cases checked"),
        ("dim(ZZ/2[x,y]/(xy))=1 --char 3", 2, "the characteristic 3"),
        ("--graphs 3", 2, "a claim, or some values"),
    ],
)
def test_exit_codes(tspread, tmp_path, arguments, code, message):
    (cubic := tmp_path / "cubic").write_text("ac - b^2, bd - c^2, ad - bc")
    ran = tspread("search", *arguments.replace("{cubic}", str(cubic)).split())
    assert (ran.code, message in ran.out + ran.err) == (code, True), ran


def test_a_missing_or_dying_geng_is_a_failure(tspread, monkeypatch):
    monkeypatch.setattr(nauty, "find_geng", lambda: shutil.which("false"))
    code, out, err = tspread("search", "n > 0", "--graphs", 3)
    assert (code, "stopped early" in out, "exit code 1" in err) == (3, True, True)
    monkeypatch.undo()
    monkeypatch.setenv("PATH", "")
    assert "sage_wheels" in nauty.find_geng()
    monkeypatch.setattr(nauty, "wheel_program", lambda _: None)
    code, _, err = tspread("search", "n > 0", "--graphs", 3)
    assert (code, ".[graphs]" in err, "apt-get install nauty" in tspread("doctor").out) == (
        3,
        True,
        True,
    )


def test_macaulay2_confirms_the_counterexample(search, tspread, m2_executable, monkeypatch):
    monkeypatch.setenv("TSPREAD_M2", m2_executable)
    both = ("--graphs", 5, "--engine", "both")
    assert search(KATZMAN, *both, "--where", "is_shellable(I)", code=1)["agree"] is True
    assert search("n < 5", *both, code=1)["agree"] is None
    monkeypatch.setattr(ts.Ideal, "matching_number", lambda I: 0)
    code, out, _ = tspread("search", "matching_number(I) > 0", *both)
    assert (code, "does NOT confirm" in out, "M2 gives 1" in out) == (1, True, True)
    monkeypatch.setenv("TSPREAD_M2", "/no/such/M2")
    assert tspread("search", KATZMAN, *both)[:2] == (3, "")


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c_prints_what_was_covered(jobs):
    arguments = [KATZMAN, "--graphs", "11", "--show", "n", "--format", "json", "--jobs", jobs]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([*COMMAND, *arguments], **pipes, start_new_session=True) as process:
        start = "".join(process.stdout.readline() for _ in range(200))
        os.killpg(process.pid, signal.SIGINT)
        found, err = json.loads(start + process.stdout.read()), process.stderr.read()
    assert (process.returncode, err, found["complete"]) == (130, "tspread: interrupted\n", False)
    assert found["checked"] == len(found["rows"]) >= 199
    assert "DUW" in found["counterexample"]["case"]


def test_a_terminal_shows_the_progress():
    with pexpect.spawn(
        COMMAND[0], [*COMMAND[1:], KATZMAN, "--graphs", "11"], timeout=60
    ) as terminal:
        terminal.expect(r"cases: \d+")
        terminal.sendintr()
        terminal.expect("stopped early, after the graph")


@pytest.mark.parametrize(
    ("line", "notice"), [("su, tv", "most are unused"), ("Dhc", "graph6 code")]
)
def test_a_doubtful_reading_is_told_once_by_each_worker(line, notice):
    for jobs in 1, 2:
        command = [*COMMAND, "n > 0", "--ideals", "-", "--jobs", str(jobs)]
        done = subprocess.run(command, input=f"{line}\n" * 9, capture_output=True, text=True)
        notices = done.stderr.splitlines()
        assert done.returncode == 0 and 1 <= len(notices) <= jobs
        assert all(x.startswith("tspread: reading") and notice in x for x in notices)
