"""The notebooks run on real kernels, and give the outputs that are committed with them."""

import json
import os
import subprocess
import sys

import nbformat
import pytest

from tests.notebook_runner import FOLDER, MIGRATED, NAMES, executed


def texts(notebook):
    """Each cell's source and printed text; a picture is only noted, since its bytes vary."""

    def text(output):
        data = output.get("data", {})
        return "[picture]" if "image/png" in data else output.get("text") or data["text/plain"]

    return [
        (cell.source, "".join(map(text, cell.get("outputs", []))).split())
        for cell in notebook.cells
    ]


@pytest.mark.parametrize("name", NAMES)
def test_notebook(name, tmp_path):
    fresh = texts(executed(name, tmp_path))
    words = [word for _, output in fresh for word in output]
    assert words
    assert not [word for word in words if "error" in word.lower()]  # M2's errors fail no cell
    if name == MIGRATED:  # nor does a shell command that fails
        assert "12 agree, 0 differ, 0 not compared" in " ".join(words)
    assert fresh == texts(nbformat.read(FOLDER / name, 4)), "run `make notebooks`"


def register(folder, **environment):
    environment = os.environ | {"JUPYTER_DATA_DIR": str(folder)} | environment
    return subprocess.run(
        [sys.executable, "-m", "tspread_m2", "kernel"],
        env=environment,
        capture_output=True,
        text=True,
    )


def test_another_kernel_is_left_alone(tmp_path):
    theirs = tmp_path / "kernels" / "m2" / "kernel.json"
    theirs.parent.mkdir(parents=True)
    theirs.write_text("mine")
    for _ in range(2):
        assert register(tmp_path).returncode == 0
    assert theirs.read_text() == "mine"
    assert (
        json.loads((tmp_path / "kernels" / "tspread-m2" / "kernel.json").read_text())["language"]
        == "Macaulay2"
    )


def test_an_m2_that_is_too_old_is_named(m2, tmp_path):
    done = register(tmp_path, TSPREAD_M2=m2.executable)
    if m2.version == "1.21":
        assert (done.returncode, list(tmp_path.iterdir())) == (3, [])
        assert "does not work with Macaulay2 1.21" in done.stderr
    else:
        assert m2.executable in done.stdout
