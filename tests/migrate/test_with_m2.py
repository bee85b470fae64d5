"""--with-m2: what Python lacks is left to a live Macaulay2, and the program keeps its meaning."""

import json
import subprocess
import sys

import pytest

from tests import corpus
from tests.migrate.test_language import PROGRAMS as LANGUAGE
from tests.migrate.test_language import RING
from tspread_m2.errors import InputError
from tspread_m2.migrate import execution, output
from tspread_m2.migrate.translating.program import translate
from tspread_m2.migrate.translating.settings import Settings

WITH_M2 = Settings(with_m2=True)
PROGRAMS = {
    "objects, and what the helpers hand over": """
        R = QQ[a..d]; I = ideal(a*c - b^2, b*d - c^2, a*d - b*c); M = syz gens I; -M; M_(0, 1); M | M; M ** M
        C = res(I, LengthLimit => 2); C.dd_2; betti C; rank \\ {C_0, C_1}; degree I; I == trim I; a % I; I_*
        minimalBettiNumbersIdeal I; radical I; sub(a + b, {a => 1}); F = map(R, R, {b, a, c, d}); F(a*c)
        (res ideal(a^2, b)).dd_1; map(R^2, 2, (i, j) -> a^i * b^j); apply([1, 2], n -> n + 1); 2.5 * 2
        sort {a + b, a}; for g in toList minimalPrimes I list codim g; {M} / numcols; 3 < 2.5; a/b; oo * b
    """,
    "rings that M2 makes or brings into use": """
        R = QQ[x, y]; Q = R/ideal(x^2); x^2 == 0; square = () -> y^2; ring square() === Q; use R; x^2 == 0
        W = ZZ/7[x, y, Degrees => {2, 3}]; degree(x*y); x = 5; use W; x + y; ZZ[t_0..t_2]; t_0 * t_1
        A = QQ[t_1..t_2]; ring t_0 === A; ring t_1 === A; B = QQ[vars(0..2)]; a*c; ideal "ab,c2"
        P = polarize monomialIdeal(a^2); use ring P; B = ring P; gens B; K = frac A; t_1 / t_2; toString K
    """,
    "M2 text shares the variables": """
        n = 3; l := {1}; twice = v -> 2*v; t = (catch twice n); t + 1
        later = () -> (catch n); n = 7; later(); m := (catch #l); m + 1; value "n + 1"; (catch oo)
    """,
    "types and methods": """
        Pair = new Type of BasicList; p = new Pair from {1, 2}
        Pair + Pair := (u, v) -> new Pair from {u#0 + v#0}
        - Pair := u -> 0; ZZ Pair := (n, u) -> n * u#1; p + p; -p; 3 p; dim Pair := u -> #u; dim p
        f = method(); f Pair := u -> "pair"; f BasicList := u -> "list"; f Matrix := rank
        {f p, f {1}, f [1], f id_(ZZ^2)}; g = method(); g ZZ := n -> (catch n); g 4; instance(p, Pair)
    """,
    "a mutable table moves to M2": """
        H = new MutableHashTable from {1 => 2}; K = H; H#(ZZ^1) = 3; K#5 = 6; #H; K#(ZZ^1); H
        L = new MutableList from {1}; M = {L}; time catch (L#0 = 9); M#0#0
    """,
    "chance": "R = ZZ/101[a, b]; f = random(2, R); f^2; {random 999, random 999}; random(R^2, R^2)",
}


@pytest.mark.parametrize("name", PROGRAMS)
def test_the_program_keeps_its_meaning(agrees, name):
    agrees(PROGRAMS[name], with_m2=True)


def test_what_python_has_stays_in_python(agrees):
    names = ["methods", "options", "sets", "hash tables", "searching and folding"]
    found = agrees("\nclearAll\n".join(RING + LANGUAGE[name] for name in names), with_m2=True)
    assert [x.statement.text for x in found if x.runs != "python"] == []


SCRIPT = """\
help syz
viewHelp
installPackage "EdgeIdeals"
load "parts/edges.m2"
R = kk[a..d];
I = edges' R;
print betti res I
M = syz gens I;
rank M
(catch numcols M)
end
numgens I
"""
PYTHON = """\
import tspread_m2 as ts
from tspread_m2.migrate import runtime

m2, M2 = runtime.connect(globals())

kk = m2.Field(101)
# help syz
# viewHelp
# installPackage "EdgeIdeals"
M2.load_if_present("EdgeIdeals")
"""


@pytest.fixture
def script(tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts" / "edges.m2").write_text(
        'needs "shape.m2"\nedges\' = S -> edgeIdeal shape S\n5'
    )
    (tmp_path / "parts" / "shape.m2").write_text("shape = cycle\nend\nerror 1")
    (tmp_path / "work.m2").write_text(SCRIPT)
    return tmp_path / "work.m2"


FLAGS = ("--with-m2", "--prelude", "kk = ZZ/101", "--past-end")


def test_a_script_migrates_runs_and_checks(tspread, script):
    out = script.with_suffix(".py")
    migrated = tspread("migrate", script, "-o", out, *FLAGS)
    assert out.read_text()[: len(PYTHON)] == PYTHON
    assert "M = M2.syz(m2.gens(I))\n" in out.read_text()
    assert 'M2.run_text("(catch numcols M)")' in out.read_text()
    assert "and 1 stay M2 text. Needed M2: cycle, edgeIdeal, needsPackage" in migrated.err
    printed = subprocess.run([sys.executable, out], capture_output=True, text=True, cwd="/").stdout
    assert printed == tspread("run", script, *FLAGS).out
    assert printed.split("\n")[1].split() == ["total:", "1", "4", "4", "1"]
    assert printed.split("\n")[-4:] == ["3", "4", "4", ""]
    report = json.loads(tspread("check", script, "--format", "json", *FLAGS).out)
    ways = {x["statement"]: (x["file"], x["runs"]) for x in report["statements"]}
    assert ways["R = kk[a..d];"] == ways["print betti res I"] == (None, "python")
    assert ways["I = edges' R;"] == ways["rank M"] == (None, "bridge")
    assert (ways["(catch numcols M)"], ways["shape = cycle"]) == (
        (None, "m2"),
        ("shape.m2", "bridge"),
    )
    assert report["agree"]
    assert report["m2"]["agree"] == report["runs"]["python"] < sum(report["runs"].values())


def test_without_the_flag_the_refusal_says_what_it_would_take(tspread, script):
    ran = tspread("run", "-e", 'syz 1\n1\nrun "ls"\n(1 +)')
    assert (ran.code, ran.out) == (2, "")
    assert "--with-m2 would take 2 of these 3 statements" in ran.err


def test_a_program_that_needs_no_m2_starts_none(tspread, monkeypatch):
    monkeypatch.setenv("TSPREAD_M2", "no-such-program")
    ran = tspread("run", "--with-m2", "-e", "R = QQ[a]; numgens ideal a\nrestart\n2")
    assert (ran.code, ran.out) == (0, "1\n2\n")
    assert "3 of 3 statements are plain Python" in ran.err
    assert tspread("run", "--with-m2", "--keep-going", "-e", "syz 1").code == 3


def test_keep_going(tspread):
    ran = tspread("run", "--keep-going", "-e", "a = {1};\na = 1//#{1/0};\nsyz a\n(1 +)\na + a")
    assert (ran.code, ran.out) == (2, "{2}\n")
    assert ran.err.count("tspread: line") == 3
    assert ran.err.endswith("3 of the statements failed\n")


def test_a_ring_that_was_not_foreseen_is_never_passed_over():
    source = "R = QQ[x]; F = (R/x^2)^1; Q = F#(symbol ring); x^2"
    with pytest.raises(InputError, match="write use Q after it"):
        execution.run(translate(source, WITH_M2))


def test_files_that_load_each_other_end(tmp_path):
    (tmp_path / "a.m2").write_text('n = 1\nload "a.m2"')
    program = translate('load "a.m2"', WITH_M2._replace(folder=tmp_path))
    assert output.script(program).count("n = 1") == 1


LOG = """\
i1 : R = QQ[a, b];

i2 : matrix {{a^2, b}} ** R^1

o2 = | a2 b |

             1      2
o2 : Matrix R  <-- R

i3 : print(2 + 2)
4

i4 : n = random 1000000

o4 = 5

i5 : n + 1

o5 = 6
"""


def test_a_log_is_compared_in_its_objects_and_its_printing(outcomes):
    def kinds(text, **settings):
        return [x.log and x.log.kind for x in outcomes(text, **settings)]

    assert kinds(LOG, with_m2=True) == [None, "agree", "agree", "not compared", "not compared"]
    altered = LOG.replace("| a2 b |", "| b a2 |").replace(")\n4", ")\n5")
    assert kinds(altered, with_m2=True)[1:3] == ["differ", "differ"]
    assert kinds("i1 : print(2+2)\n5") == ["differ"]


@pytest.mark.parametrize("path", corpus.logs()[5::24], ids=lambda path: path.stem)
def test_a_sample_of_the_recorded_logs(path):
    result = corpus.checked(path)
    assert (result.cause, result.runs["m2"]) == ("", 0)
    assert result.log["agree"]


def test_a_program_runs_among_sages_names(capsys):
    from sage import all__sagemath_singular as sage

    names = vars(sage) | {"n": 3}
    code = 'R = QQ[a, b]; rank syz matrix {{a, b}}\nvalue "rank matrix {{1}} + n"\nclearAll'
    exec(output.script(translate(code, WITH_M2)), names)
    assert capsys.readouterr().out.split() == ["1", "4"]
    assert (names["matrix"], "R" in names) == (sage.matrix, False)


def test_a_program_runs_twice_in_one_namespace(capsys):
    code = "R = ZZ[x_1, x_2]; M = vars R; S = ZZ[y]; numcols M"
    script, names = output.script(translate(code, WITH_M2)), {}
    exec(script, names)
    exec(script, names)
    assert capsys.readouterr().out.split() == ["2", "2"]


def test_writing_to_a_file_is_one_call(tspread, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    code = 'f = openOut "out.txt"; f << "n = " << 1 + 2 << endl << close;'
    assert (
        'M2.write_to(f, "n = ", 1 + 2, M2.endl, M2.close)'
        in tspread("migrate", "-e", code, "--with-m2").out
    )
    assert tspread("run", "-e", code, "--with-m2").code == 0
    assert (tmp_path / "out.txt").read_text() == "n = 3\n"


def test_a_function_is_mapped_over_an_ideal_that_only_m2_has(agrees):
    agrees("R = QQ[a, b]/(a^2); ideal(a, b) / degree; {0, 0}..<{2, 1}", with_m2=True)


@pytest.mark.parametrize(
    ("source", "foreseen", "found"),
    [
        ("C = res ideal(a^2, a*b); C.dd", "2 of 3 statements are plain Python, 1 call M2", ": .dd"),
        ("I = ideal(a^2 + b^2); radical I", "2 of 3 statements are plain Python, 1 may", "2 of 3"),
        ("f = I -> syz gens I; f ideal a", "1 of 3 statements are plain Python, 1 may", "1 of 3"),
        ("I = ideal(a^2, b); radical I", "3 of 3 statements are plain Python, 0 call", "3 of 3"),
    ],
)
def test_pythons_share_is_not_overstated(tspread, source, foreseen, found):
    arguments = ("--with-m2", "-e", f"R = QQ[a,b]; {source}")
    assert foreseen in tspread("migrate", *arguments).err
    assert found in tspread("check", *arguments).out
