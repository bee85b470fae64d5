"""Each fault ends in the right exception, the next query works, and no process is left."""

import gc
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from statistics import median

import psutil
import pytest

import tspread_m2 as ts

DENSE = "R = ZZ/32003[x_1..x_16]; I = ideal random(R^1, R^{14:-3}); kept = 5;"
LONG = {"loop": "while true do 1", "res": "res I", "minimalBetti": "minimalBetti I"}


def gone(pid):
    for _ in range(200):
        try:
            if psutil.Process(pid).status() == psutil.STATUS_ZOMBIE:
                return True
        except psutil.NoSuchProcess:
            return True
        time.sleep(0.1)
    return False


@pytest.fixture
def session(m2_executable):
    before = set(psutil.Process().children(recursive=True))
    with ts.Macaulay2(executable=m2_executable, timeout=120) as m2:
        yield m2
        assert m2.call("countTLexMon", ts.Ring(11).monomial(2, 6, 10), 3) == 21
    assert set(psutil.Process().children(recursive=True)) <= before


def test_errors_keep_the_session(session):
    session.eval("kept = 5")
    for code, message in [
        ("1/0", "^division by zero"),
        ('error "one\\ntwo"', "^one\ntwo$"),
        ("(1+2", r"expected \"?\)"),
        ("1+2)", "unmatched"),
        ("{[(", "syntax error|expected"),
        ('"open', "EOF in string"),
        ("///open", "EOF in string"),
        ("1 -* open", "EOF in block comment"),
        ("f = x -> f x + 1; f 1", "^recursion limit of 300 exceeded$"),
        ("break", "unhandled break"),
        ("1; break; 2", "unhandled break"),
    ]:
        with pytest.raises(ts.Macaulay2Error, match=message):
            session.eval(code)
        assert session.eval("kept") == 5


def test_output_that_looks_like_a_prompt_or_an_error(session):
    text = (
        "i1 : \\ncurrentString:1:1:(3): error: unhandled break command\\nstdio:1:1:(3): error: no"
    )
    assert (
        session.eval(f'print "{text}"; stderr << "error: nor this" << endl; << "no line end"; 7')
        == 7
    )
    assert session.printed.endswith("error: no\nno line end")


def test_warnings_reach_the_user(session, capsys):
    assert session.eval('stderr << "mine" << endl; 2') == 2
    session.eval('() -> stderr << "in a call" << endl')()
    assert capsys.readouterr() == ("", "mine\nin a call\n")


@pytest.mark.parametrize("code", ["exit", "exit 3", "restart"])
def test_leaving(session, code):
    session.eval("kept = 5")
    with pytest.raises(ts.Macaulay2Error, match="variables of this session are lost"):
        session.eval(code)
    assert session.eval("kept").type == "Symbol"


@pytest.mark.parametrize("by", ["time-out", "Ctrl-C"])
@pytest.mark.parametrize("work", LONG)
def test_cut_short(session, work, by):
    session.eval(DENSE)
    if by == "time-out":
        with pytest.raises(ts.Macaulay2Timeout) as caught:
            session.eval(LONG[work], timeout=0.5)
        said = str(caught.value)
    else:
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Timer(
            0.5, signal.pthread_kill, (threading.main_thread().ident, signal.SIGINT)
        ).start()
        with pytest.raises(KeyboardInterrupt) as caught:
            session.eval(LONG[work])
        signal.signal(signal.SIGINT, previous)
        said = caught.value.__notes__[0]
    kept = session.eval("kept") == 5
    assert ("variables are kept" if kept else "are lost") in said
    assert kept or work != "loop"


def test_a_time_out_that_races_the_answer(session):
    for i in range(30):
        try:
            assert session.eval(f"for j to 3000 do j; {i}", timeout=0.0001 * (i + 1)) == i
        except ts.Macaulay2Timeout:
            assert session.eval(f"-{i}") == -i


def test_a_signal_that_is_slow_to_arrive_does_not_reach_the_next_query(session):
    """The main thread of M2, which hands signals to the interpreter, has to wait for a busy core."""
    core = {min(os.sched_getaffinity(0))}
    with subprocess.Popen([sys.executable, "-c", "while True: pass"]) as busy:
        try:
            os.sched_setaffinity(busy.pid, core)
            for i in range(20):
                pid = session.eval("processID()")
                os.sched_setaffinity(pid, core)
                os.sched_setscheduler(pid, os.SCHED_IDLE, os.sched_param(0))
                with suppress(ts.Macaulay2Timeout):
                    session.eval("for j to 30000 do j", timeout=0.0002)
                assert session.eval(f"for j to 300000 do j; {i}") == i
        finally:
            busy.kill()


def test_a_time_out_runs_no_text_as_code_and_no_query_twice(session):
    text = ";misread = true;" * 200
    for i in range(600):
        session.eval("runs = 0; misread = false;")
        with suppress(ts.Macaulay2Timeout):
            session.eval(f"runs = runs + 1; #///{text}///", timeout=1e-6 * (i % 300 + 1))
        assert session.eval("misread === true or runs === 2") is False


def test_a_program_that_macaulay2_runs_is_interrupted(session):
    session.eval("kept = 5")
    with pytest.raises(ts.Macaulay2Timeout, match="variables are kept"):
        session.eval('run "sleep 100"', timeout=0.5)
    assert session.eval("kept") == 5


@pytest.mark.parametrize(("work", "kept"), [(LONG["loop"], True), ('run "sleep 100"', False)])
def test_where_threads_cannot_be_seen_only_a_reported_interrupt_counts(
    session, monkeypatch, work, kept
):
    monkeypatch.setattr("tspread_m2.macaulay2.process.is_asleep", lambda group: False)
    session.eval("kept = 5")
    with pytest.raises(ts.Macaulay2Timeout, match="variables are kept" if kept else "are lost"):
        session.eval(work, timeout=0.5)
    assert session.eval("kept === 5") is kept


def test_a_process_that_ignores_the_interrupt_is_replaced(session):
    pid = session.eval("processID()")
    os.kill(pid, signal.SIGSTOP)
    with pytest.raises(ts.Macaulay2Timeout, match="are lost"):
        session.eval('"' + "a" * 10**6 + '"', timeout=0.5)
    assert gone(pid)


@pytest.mark.parametrize("busy", [False, True])
def test_killed(session, busy):
    pid = session.eval("processID()")
    killer = threading.Timer(0.3 * busy, os.kill, (pid, signal.SIGKILL))
    killer.start()
    assert busy or gone(pid)
    with pytest.raises(ts.Macaulay2Error, match=r"signal 9.*are lost"):
        session.eval(LONG["loop"])


@pytest.mark.parametrize("work", ["idle", "loop", "minimalBetti"])
def test_python_killed(m2_executable, work):
    script = f"""if True:
        import time, tspread_m2 as ts
        m2 = ts.Macaulay2(executable={m2_executable!r})
        print(m2.eval({DENSE!r} + "processID()"), flush=True)
        m2.eval({LONG.get(work, "1")!r})
        time.sleep(100)
    """
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as python:
        pid = int(python.stdout.readline())
        time.sleep(0.3)
        python.kill()
    assert gone(pid)


def test_closing_and_forgetting(m2_executable):
    closed, forgotten = (ts.Macaulay2(executable=m2_executable) for _ in range(2))
    pids = [closed.eval("processID()"), forgotten.eval("processID()")]
    closed.close()
    closed.close()
    del forgotten
    gc.collect()
    assert not any(map(psutil.pid_exists, pids))
    with pytest.raises(ts.Macaulay2Error, match="closed"):
        closed.eval("1")


def test_large_input_and_output(session):
    assert session.call("length", "é\n" * 350_000) == 1_050_000
    assert session.eval("#{" + ",".join(["{1,2,3,4,5,6,7,8,9}"] * 50_000) + "}") == 50_000
    assert (
        session.eval('concatenate(1000000 : "sixteen bytes..\\n")') == "sixteen bytes..\n" * 10**6
    )


def test_threads_take_turns(session):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda i: session.eval(f"{i}^2"), range(400))) == [
            i * i for i in range(400)
        ]


def test_a_forked_child_starts_its_own_process(m2_executable):
    script = f"""if True:
        import os, sys, tspread_m2 as ts
        m2 = ts.Macaulay2(executable={m2_executable!r})
        pid = m2.eval("kept = 5; processID()")
        for uses_it in False, True:
            if os.fork() == 0:
                sys.exit(uses_it and m2.eval("processID()") == pid)
            print(os.wait()[1], m2.eval("kept"), flush=True)
    """
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("0 5\n0 5\n", "")


def test_memory_levels_off(session):
    process, sizes = psutil.Process(session.eval("processID()")), []
    for i in range(10_000):
        if i % 5 == 0:
            S = ts.Ring([f"y_{i}", "a", "b", "c"])
        assert session.call("tNextMon", S.monomial(1, 4), 2) == S.monomial(2, 4)
        if i % 500 == 0:
            sizes.append(process.memory_info().rss)
    assert (
        median(sizes[12:]) < median(sizes[2:10]) + 10 * 2**20
    )  # single readings spike with the collector


def test_a_build_for_another_processor_is_named_as_the_cause(tmp_path):
    program = tmp_path / "M2"
    program.write_text("#!/bin/sh\nkill -ILL $$\n")
    program.chmod(0o755)
    with pytest.raises(ts.Macaulay2Error, match="instructions that the processor lacks"):
        ts.Macaulay2(executable=program).eval("1")
