"""Values across the bridge, and which M2 and package it uses."""

import os
import shutil
import subprocess
import sys
from fractions import Fraction
from math import inf, nan
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tspread_m2 as ts
from tspread_m2.binding import function_of
from tspread_m2.catalogue import EXPORTS, FUNCTIONS
from tspread_m2.macaulay2 import locate

S = ts.Ring(5)
ODD = ts.Ring(["res", "QQ", "ideal", "E", "if", "y_0", "y_1_2", "z_01"], 32003)
VALUES = [
    *(
        0,
        -7,
        10**5000,
        -(10**5000),
        Fraction(-2, 3),
        Fraction(10**5000, 7),
        True,
        False,
        None,
        inf,
        -inf,
    ),
    *("", 'a "b" \\ \n\t\r\0\x03\x04 -- *- ///', "β₁ é 𝑥", '"; exit 0; "', "i1 : \no1 = 5\n"),
    *(0.1, -1e300, [], (), (1,), [[], [[]], ((), 2)], list(range(2000)), tuple(range(2000))),
    *(S, S.monomial(), S.monomial(1, 1, 5), S.polynomial("x1/2 - 3"), S.polynomial(0)),
    *(
        S.ideal(),
        S.ideal(1),
        S.ideal("x2, x1x2"),
        S.ideal("x1 - x2"),
        ODD.polynomial("res*QQ/2 + if*z_01 + y_1_2"),
    ),
    *(
        ts.BettiTable({}),
        ts.BettiTable({(0, 2): 10**30, (3, 7): 1}),
        [S.monomial(1), ts.Ring(5, 2).monomial(1)],
    ),
]


def test_values_cross_exactly(m2):
    for value in VALUES:
        back = m2.call("identity", value)
        assert type(back) is type(value)
        assert back == value


@given(
    st.recursive(
        st.integers() | st.booleans() | st.text() | st.fractions(),
        lambda inner: st.lists(inner) | st.lists(inner).map(tuple),
        max_leaves=12,
    )
)
def test_random_values_cross_exactly(m2, value):
    assert repr(m2.call("identity", value)) == repr(value)


def test_m2_sees_the_values_that_were_meant(m2):
    assert (
        m2.call("toString", [Fraction(1, 3), (1, "a"), S.polynomial("x1^2 - x5/2")])
        == "{1/3, (1,a), x_1^2-(1/2)*x_5}"
    )
    assert m2.call("char", ODD) == 32003
    assert m2.call("ascii", "é\n") == [195, 169, 10]


def test_eval(m2):
    R = ts.Ring(["a", "b", "y_1_2"], 7)
    assert m2.eval("A = ZZ/7[a, b, y_(1,2)]") == R
    assert m2.eval("{a^2*b, -a, monomialIdeal(a, b)}") == [
        R.monomial(1, 1, 2),
        R.polynomial("6a"),
        R.ideal("a, b"),
    ]
    assert m2.eval("betti res ideal(a, b)") == {(0, 0): 1, (1, 1): 2, (2, 2): 1}
    assert m2.eval("k = 2\n-- a comment\nk^100 -- another") == 2**100
    assert m2.eval("(tally {1, 1, {2}}, 2.5, 1e300)") == ({1: 2, (2,): 1}, 2.5, 1e300)
    assert m2.eval("vars A").type == "Matrix"
    assert m2.eval("B = ZZ[c]; 2*c").text == "2*c"
    assert (m2.eval('print "hello"'), m2.printed) == (None, "hello\n")


def test_call_returns_what_python_returns(m2):
    u, I = S.monomial(2, 5), S.ideal("x1x3, x1x4")
    for name, *arguments in [
        ("tLexMon", u, (2,)),
        ("tSpreadList", [u], 2),
        ("tExtremalBettiCorners", I, 2),
        ("tMacaulayExpansion", 5, 5, 2, 2),
    ]:
        python = function_of(next(entry for entry in FUNCTIONS if entry.m2 == name))(*arguments)
        answer = m2.call(name, *arguments)
        assert (answer, type(answer)) == (python, type(python))
    assert (
        m2.call("countTLexMon", u, 2, fixed_max=True)
        == m2.call("countTLexMon", u, 2, FixedMax=True)
        == 2
    )


def test_a_refusal_is_both_kinds_of_error(m2):
    with pytest.raises(ts.InputError, match="expected a t-spread") as caught:
        m2.call("tLexMon", S.monomial(1, 2), 2)
    assert isinstance(caught.value, ts.Macaulay2Error)
    with pytest.raises(ts.Macaulay2Error, match="not defined") as caught:
        m2.call("noSuchFunction", 1)
    assert not isinstance(caught.value, ts.InputError)


@pytest.mark.parametrize(
    ("name", "argument"),
    [("exit 0; f", 1), ("identity", nan), ("identity", object()), ("identity", "\ud800")],
)
def test_what_cannot_be_sent_is_refused(m2, name, argument):
    with pytest.raises(ts.InputError):
        m2.call(name, argument)


def test_each_session_has_its_own_package(m2, shipped):
    assert m2.package_file == locate.bundled_package() != shipped.package_file
    query = ("isFTVector", ts.Ring(7), [1, 1, 1], 2)
    assert (m2.call(*query), shipped.call(*query)) == (False, True)
    exported = (
        "toString \\ select(values TSpreadIdeals.Dictionary, s -> instance(value s, Function))"
    )
    assert set(m2.eval(exported)) == EXPORTS.keys()
    assert set(shipped.eval(exported)) == {entry.m2 for entry in FUNCTIONS if entry.shipped}


def test_resolutions_use_the_rings_own_field(m2):
    plane = "x1x2x3, x1x2x4, x1x3x5, x1x4x6, x1x5x6, x2x3x6, x2x4x5, x2x5x6, x3x4x5, x3x4x6"
    for p, totals in ((0, (10, 15, 6)), (2, (10, 15, 7, 1))):
        for engine in ("m2", "python"):
            assert (
                ts.minimal_betti_numbers_ideal(
                    ts.Ring(6, p).ideal(plane), engine=engine, m2=m2
                ).totals
                == totals
            )
    cubic = S.ideal("x1x3 - x2^2, x2x4 - x3^2, x1x4 - x2x3")
    assert ts.minimal_betti_numbers(cubic, m2=m2) == {(0, 0): 1, (1, 2): 3, (2, 3): 2}


def test_search_order(tmp_path, monkeypatch):
    def program(folder):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "M2").touch(0o755)
        return str(tmp_path / folder / "M2")

    named, variable, on_path = map(program, "abc")
    monkeypatch.setenv("TSPREAD_M2", variable)
    monkeypatch.setenv("PATH", str(tmp_path / "c"))
    assert ts.Macaulay2(executable=Path(named)).executable == named
    assert ts.Macaulay2().executable == variable
    with pytest.raises(ts.Macaulay2NotFound, match="executable= names"):
        ts.Macaulay2(executable=tmp_path / "none")
    with pytest.raises(ts.Macaulay2Error, match=r"did not start|could not be started"):
        ts.Macaulay2().eval("1")
    monkeypatch.setenv("TSPREAD_M2", "no-such-program")
    with pytest.raises(ts.Macaulay2NotFound, match="TSPREAD_M2 names"):
        ts.Macaulay2()
    monkeypatch.delenv("TSPREAD_M2")
    assert ts.Macaulay2().executable == on_path
    monkeypatch.setenv("PATH", str(tmp_path))
    assert ts.Macaulay2().eval("6*7") == 42
    monkeypatch.setattr(locate, "wheel_executable", lambda: None)
    with pytest.raises(ts.Macaulay2NotFound, match=r"macaulay2\.com.*pip install"):
        ts.minimal_betti_numbers(S.ideal("x1"), engine="m2")
    assert ts.minimal_betti_numbers(S.ideal("x1")).totals == (1, 1)


def test_a_hostile_looking_home(m2_executable, tmp_path):
    """An init.m2, a namesake in the working folder, and an install path with spaces and quotes."""
    home = tmp_path / 'it\'s a "home" é'
    root = Path(ts.__file__).parent
    shutil.copytree(root, home / "tspread_m2")
    shutil.copytree(locate.bundled_package().parent, home / "tspread_m2" / "m2", dirs_exist_ok=True)
    (home / ".Macaulay2").mkdir()
    (home / ".Macaulay2" / "init.m2").write_text("exit 7")
    (home / "TSpreadIdeals.m2").write_text("exit 8")
    script = f"""if True:
        import tspread_m2 as ts
        for package in "bundled", "shipped":
            m2 = ts.Macaulay2(package, executable={m2_executable!r})
            print(m2.call("countTLexMon", ts.Ring(11).monomial(2, 6, 10), 3), "home" in str(m2.package_file))
    """
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=home,
        env=os.environ | {"HOME": str(home)},
        capture_output=True,
        text=True,
    )
    assert done.stdout == "21 True\n21 False\n", done.stderr


def test_an_m2_installed_below_the_working_folder(shipped, monkeypatch):
    """As in a clone with its own virtual environment. M2 then shortens the folders on its path."""
    for folder in shipped.package_file.parents[0], shipped.package_file.parents[2]:
        monkeypatch.chdir(folder)
        with ts.Macaulay2("shipped", executable=shipped.executable) as m2:
            assert m2.package_file.samefile(shipped.package_file)
            assert m2.package_file.is_absolute()


def test_users_variables_do_not_disturb_the_bridge(m2_executable):
    with ts.Macaulay2(executable=m2_executable) as m2:
        m2.eval("r = m = p = i = b = x = R = reply = encode = rings = token = builders = 3; a = 5")
        m2.eval(
            'other = new Dictionary; getGlobalSymbol(other, "tLexMon") <- 1;'
            "dictionaryPath = prepend(other, dictionaryPath);"
        )
        assert m2.eval("tLexMon") == 1
        assert m2.eval("isCohenMacaulay = I -> 7; isCohenMacaulay 0") == 7
        assert m2.call("isCohenMacaulay", S.ideal("x1")) is True
        assert m2.call("tLexMon", S.monomial(2), 1) == [S.monomial(1), S.monomial(2)]
        assert m2.call("identity", ts.Ring(["a"]).monomial(1)).degree == 1
        assert m2.eval("{x, a}") == [3, 5]
        m2.eval("clearAll")
        assert m2.call("countTLexMon", S.monomial(2), 1) == 2


def test_python_alone_runs_where_pexpect_cannot_spawn():
    script = """if True:
        import os, sys
        import tspread_m2 as ts
        assert not {"sympy", "sage", "matplotlib", "networkx", "pexpect"} & set(sys.modules)
        import click, pexpect
        del pexpect.spawn, os.fork, os.killpg
        sys.modules.update(dict.fromkeys(["pty", "tty", "termios", "fcntl", "resource"]))
        from tspread_m2.cli import main
        for arguments in ["betti", "x1x2, x3x4"], ["run", "-e", "6*7"], ["paper"]:
            try:
                main(arguments)
            except SystemExit as done:
                print("exit", done.code)
    """
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert [line for line in done.stdout.splitlines() if line.startswith("exit")] == [
        "exit 0",
        "exit 0",
        "exit 3",
    ]
    assert "WSL" in done.stderr
