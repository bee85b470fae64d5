"""The command line, Dask, and real Macaulay2: the wheel's, and the one on PATH. None may be missing."""

import os
import shutil
from typing import NamedTuple

import pytest
from hypothesis import settings

import tspread_m2 as ts
from tspread_m2.cli import main
from tspread_m2.macaulay2.locate import wheel_executable

settings.register_profile("quick", derandomize=True, deadline=None, database=None)
settings.load_profile("quick")

# CI must have both. Elsewhere the dev extra brings the wheel, and a system M2 is used if present.
EXECUTABLES = {"wheel": wheel_executable()}
if os.environ.get("CI") or shutil.which("M2"):
    EXECUTABLES["system"] = shutil.which("M2")


@pytest.fixture(scope="session", params=EXECUTABLES)
def m2_executable(request):
    assert EXECUTABLES[request.param], f"the {request.param} Macaulay2 is not installed"
    return EXECUTABLES[request.param]


@pytest.fixture(scope="session")
def m2(m2_executable):
    """A session with the bundled package, once for each version of M2."""
    with ts.Macaulay2(executable=m2_executable, timeout=300) as session:
        yield session


@pytest.fixture(scope="session")
def shipped(m2_executable):
    with ts.Macaulay2("shipped", executable=m2_executable, timeout=300) as session:
        yield session


@pytest.fixture(scope="module")
def dask_client():
    """A Dask cluster of two workers. Each module gets its own, since a test may kill a worker."""
    from distributed import Client, LocalCluster

    with (
        LocalCluster(
            n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
        ) as cluster,
        Client(cluster) as client,
    ):
        yield client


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


@pytest.fixture(scope="module", params=["compiled", "python"])
def kernel(request):
    """Each back end of the Betti engine in turn. Asking for the compiled one fails if it is missing."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TSPREAD_KERNEL", request.param)
        yield request.param
