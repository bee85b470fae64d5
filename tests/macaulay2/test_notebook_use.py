"""Macaulay2 in real kernels: the magic in Python's, and a long line in its own."""

import nbclient
import nbformat
from nbformat.v4 import new_code_cell, new_notebook

from tspread_m2.macaulay2.locate import wheel_executable


def outputs(kernel, *cells):
    notebook = new_notebook(cells=[new_code_cell(cell) for cell in cells])
    nbclient.execute(notebook, kernel_name=kernel, timeout=120, allow_errors=True)
    nbformat.validate(notebook)
    return [cell.outputs for cell in notebook.cells]


def test_the_magic_shares_variables():
    _, first, second, typeset, failed, missing, line = outputs(
        "python3",
        "%load_ext tspread_m2\nimport tspread_m2 as ts\nmy_ideal = ts.Ring(3).ideal('x1x2, x2x3')",
        "%%m2 -i I=my_ideal -o J,F\nJ = I^2; F = res J\nprint codim J\nnumgens J;",
        "J == my_ideal**2, J.ring is my_ideal.ring, F.dd[1].to_sympy().shape",
        "%%m2\ngens I",
        "%%m2\n1/0",
        "%%m2 -o never\n1",
        "n = %m2 numgens J\nn + 1",
    )
    assert [output.text for output in first] == ["1\n"]
    assert second[0].data["text/plain"] == "(True, True, (1, 3))"
    assert typeset[0].data["text/plain"] == "| x_1x_2 x_2x_3 |"
    assert r"\begin{array}" in typeset[0].data["text/latex"]
    assert (failed[0].ename, failed[0].evalue) == ("Macaulay2Error", "division by zero")
    assert "no variable never" in missing[0].text
    assert line[0].data["text/plain"] == "4"


def test_comments_and_warnings_in_a_cell():
    _, quiet, shown, in_a_string, warned = outputs(
        "python3",
        "%load_ext tspread_m2",
        "%%m2\n2+2; -- quiet\n-* still quiet *-",
        "%%m2\n2+2 -- see above;",
        '%%m2\n"--;"',
        '%%m2\nstderr << "mine" << endl; 2',
    )
    assert (quiet, shown[0].data["text/plain"], len(in_a_string)) == ([], "4", 1)
    assert [(x.name, x.text) for x in warned if "name" in x] == [("stderr", "mine\n")]


def test_a_long_line_reaches_the_m2_kernel_whole(tspread, tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path))
    monkeypatch.setenv("TSPREAD_M2", wheel_executable())
    assert tspread("kernel").code == 0
    (found,) = outputs("tspread-m2", "print(" + "+".join("1" * 3000) + ")")
    assert str(found).count("3000") == 1
