"""Running a piece of M2 source through the three commands."""

from contextlib import nullcontext
from typing import NamedTuple

import pytest

from tspread_m2.cli import main
from tspread_m2.crosscheck.files import check
from tspread_m2.macaulay2.session import Macaulay2
from tspread_m2.migrate.program import translate


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def tspread(capsys):
    """The command line, in this process."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Ran(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def outcomes(m2_executable):
    """Check some source against one M2 of its own, whose names are released after each use."""
    with Macaulay2(executable=m2_executable, timeout=120) as session:

        def run(source):
            program = translate(source)
            try:
                return list(check(program, lambda: nullcontext(session)))
            finally:
                for name in program.names:
                    session.eval(f"globalAssign(symbol {name}, symbol {name});")

        yield run


@pytest.fixture(scope="session")
def agrees(outcomes):
    """Assert that every statement has a value, and the same one in both."""

    def run(source):
        found = outcomes(source)
        wrong = [
            (x.statement.text, x.m2_detail or x.python)
            for x in found
            if x.python.startswith("error: ") or (x.m2 != "agree" and x.python != "a function")
        ]
        assert found
        assert not wrong

    return run
