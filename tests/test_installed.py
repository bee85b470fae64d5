"""Installed outside the checkout, the package finds its Macaulay2 files and runs the paper."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tspread_m2.macaulay2.locate import find_executable

ROOT = Path(__file__).resolve().parent.parent


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def copy_project(copy):
    for folder in ("tspread_m2", "m2"):
        shutil.copytree(ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("*.so"))
    for file in ("pyproject.toml", "hatch_build.py", "README.md", "Makefile", ".gitignore"):
        shutil.copy(ROOT / file, copy)


@pytest.mark.parametrize(
    "source", ["wheel", pytest.param("git URL", marks=pytest.mark.needs_system)]
)
def test_paper_runs(source, tmp_path, monkeypatch):
    """The wheel is built with a compiler, and the installation from a git URL has none."""
    monkeypatch.delenv("TSPREAD_KERNEL", raising=False)
    copy = tmp_path / "copy"
    copy_project(copy)
    if source == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path, cwd=copy)  # by way of the sdist
        (target,) = tmp_path.glob("*-cp3*.whl")
        kernel = "compiled"
    else:
        for compiler in "CC", "CXX":
            monkeypatch.setenv(compiler, str(tmp_path / "no compiler"))
        kernel = "Python (the compiled kernel was not built"
        run("git", "init", cwd=copy)
        run("git", "add", ".", cwd=copy)
        run(
            "git",
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid",
            "commit",
            "-m",
            "Copy",
            cwd=copy,
        )
        target = f"git+{copy.as_uri()}"
    site = tmp_path / "site"
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--target", site, target, cwd=tmp_path)
    shutil.rmtree(copy)
    tspread = ("env", f"PYTHONPATH={site}", sys.executable, site / "bin" / "tspread")
    report = run(*tspread, "doctor", cwd=tmp_path)
    assert str(site / "tspread_m2" / "m2" / "TSpreadIdeals.m2") in report
    assert f"Betti kernel:    {kernel}" in report
    assert "total: 5 5 1" in run(*tspread, "betti", "ab, bc, cd, de, ae", cwd=tmp_path)
    assert run(*tspread, "paper", cwd=tmp_path).endswith("3 misprints, 0 disagreements.\n")


def test_make_demo_in_a_new_environment(tmp_path):
    copy_project(tmp_path)
    output = run(
        "make",
        "demo",
        f"PYTHON={sys.executable}",
        f"TSPREAD_M2={find_executable()[0]}",
        cwd=tmp_path,
    )
    assert "3 misprints, 0 disagreements." in output
    assert "total: 60 327 854 1344 1372 922 396 99 11" in output
