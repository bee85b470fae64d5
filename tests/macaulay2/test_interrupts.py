"""A query that is cut short, at any step, leaves nothing behind that a later query could meet."""

from contextlib import closing
from itertools import count

import pytest

import tspread_m2 as ts
from tests import interrupts
from tspread_m2.macaulay2.locate import wheel_executable
from tspread_m2.migrate.runtime.connection import connected
from tspread_m2.migrate.runtime.sharing import SharingChannel

BRIDGE = "tspread_m2/macaulay2/"


def ctrl_c():
    raise KeyboardInterrupt


def cut_short(work, step):
    """The interrupt, or None if this run did not come to the step."""
    try:
        with interrupts.at(step, ctrl_c):
            work()
    except KeyboardInterrupt as interrupt:
        return interrupt
    return None


def test_each_step_of_a_query(m2_executable):
    """The query sends a new ring and a new function, is called back, and gets a new ring."""
    names, kept, lost = (f"y{i}" for i in count()), 0, 0
    with ts.Macaulay2(executable=m2_executable, timeout=120) as m2:

        def new_query():
            u = ts.Ring([next(names), "b"]).monomial(1)
            f = m2.eval("kept = 5; R = QQ[z]; (u, g) -> {g u, z}")

            def square(v):
                return v**2

            return u, lambda: f(u, square)

        for step in interrupts.steps_of(new_query()[1], BRIDGE):
            u, query = new_query()
            interrupt = cut_short(query, step)
            if "are lost" in str(getattr(interrupt, "__notes__", "")):
                lost += 1
                assert m2.eval("kept === 5") is False, step
                continue
            kept += interrupt is not None
            assert m2.apply([3], lambda n: -n) == [-3], step
            square, z = query()
            assert (square, m2.eval("f -> ring f === R and kept == 5")(z)) == (u**2, True), step
            assert m2._channel.ask("state") == [0, False], step
    assert kept > 300 and lost < kept / 4


def test_each_step_of_the_start():
    def session():
        return closing(ts.Macaulay2(executable=wheel_executable()))

    with session() as m2:
        steps = interrupts.steps_of(m2.__enter__, "channel.py:_launch", "channel.py:_prepare")
    assert len(steps) > 10
    for step in steps:
        with session() as m2:
            assert cut_short(m2.__enter__, step)
            assert m2.binomial(4, 2) == 6, step


def test_each_step_of_sharing_variables():
    names = {}
    with closing(SharingChannel(names)) as channel:
        M2 = connected(channel)[1]

        def work():
            names["a"] = names.get("a", 0) + 1
            M2.run_text("b = a; a = a + 10")

        work()
        for step in interrupts.steps_of(work, "runtime/sharing.py"):
            cut_short(work, step)
            assert M2.run_text("{a, b}") == [names["a"], names["b"]], step


def test_a_ring_that_came_too_late_is_sent_again(m2_executable):
    with ts.Macaulay2(executable=m2_executable, timeout=0.01) as m2:
        u = ts.Ring(2000).monomial(2, 5)
        for _ in range(2):
            with pytest.raises(ts.Macaulay2Timeout):
                m2.call("isTSpread", u, 2)
        m2._channel.timeout = None
        assert ts.cross_check("isTSpread", u, 2, m2=m2).verdict == "agree"


def test_a_package_that_was_half_loaded_is_loaded_again(m2_executable, tmp_path):
    (tmp_path / "Slow.m2").write_text('newPackage "Slow"\nexport "slow"\nslow = 7\nwhile not '
        f'fileExists "{tmp_path}/go" do 1\n')  # fmt: skip
    load = f'needsPackage("Slow", FileName => "{tmp_path}/Slow.m2"); value "slow"'
    with ts.Macaulay2(executable=m2_executable) as m2:
        with pytest.raises(ts.Macaulay2Timeout, match="are lost"):
            m2.eval(load, timeout=2)
        (tmp_path / "go").touch()
        assert m2.eval(load) == 7


@pytest.mark.parametrize("loop", ["while true do f 1", "while true do try f 1"])
def test_the_time_limit_covers_the_calls_of_python(m2_executable, loop):
    with ts.Macaulay2(executable=m2_executable) as m2:
        m2["f"] = abs
        with pytest.raises(ts.Macaulay2Timeout):
            m2.eval(loop, timeout=0.3)
        assert m2._channel.ask("state") == [0, False]


def test_try_does_not_hide_a_time_out_in_a_call_of_python(m2_executable):
    with ts.Macaulay2(executable=m2_executable) as m2:
        m2["f"] = lambda _: m2.eval("while true do 1", timeout=0.3)
        with pytest.raises(ts.Macaulay2Timeout):
            m2.eval("try f 1 else 0")
        assert m2._channel.ask("state") == [0, False]


def test_a_time_out_while_a_cross_check_loads_its_package_is_no_difference(m2_executable):
    I = ts.Ring(3).ideal("x1x2, x2x3")
    for timeout in (0.004, 0.008, 0.016, 0.032, 0.064):
        with ts.Macaulay2(executable=m2_executable, timeout=timeout) as m2:
            assert ts.cross_check("facets", I, m2=m2).verdict in ("agree", "not compared")
            m2._channel.timeout = None
            assert ts.cross_check("facets", I, m2=m2).verdict == "agree"
