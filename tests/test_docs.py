"""Every example in the README and the manual runs, and their tables follow the code."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tspread_m2 import Macaulay2Error, limits
from tspread_m2.binding import function_of
from tspread_m2.catalogue import FUNCTIONS

ROOT = Path(__file__).resolve().parent.parent
PAGES = {path.name: path for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page].read_text(), re.M | re.S)


def having(language):
    return [page for page in PAGES if blocks(page, language)]


def shell(command, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(
        ["bash", "-c", command],
        cwd=folder,
        env=os.environ | {"PATH": path},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


@pytest.mark.parametrize("page", having("pycon"))
def test_python_examples(page):
    test = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert (failed, attempted > 0) == (0, True)


@pytest.mark.parametrize("page", having("console"))
def test_console_examples(page, tmp_path):
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.M)[1:]:
        command, expected = re.fullmatch(r"(.*\n(?:>.*\n)*)((?:.*\n)*)", example).groups()
        output = shell(re.sub("^> ?", "", command, flags=re.M), tmp_path).stdout
        assert doctest.OutputChecker().check_output(expected, output, doctest.ELLIPSIS), (
            command,
            output,
        )


@pytest.mark.parametrize("page", having("m2"))
def test_macaulay2_examples(page, m2_executable):
    for block in blocks(page, "m2"):
        if "installPackage" not in block:  # test_m2_package.py runs that one, which takes a minute
            command = [m2_executable, "-q", "--silent", "--stop", "--no-debug"]
            done = subprocess.run(
                command, input=block + "exit 0\n", cwd=ROOT, capture_output=True, text=True
            )
            assert done.returncode == 0, done.stderr
            assert all(
                f"= {value}\n" in done.stdout for value in re.findall(r"-- (\{.*\})$", block, re.M)
            )


def function_row(entry):
    forms = ", ".join(f"`({form.replace(' ', ', ')})`" for form in entry.forms)
    options = "".join(f", `{option}`" for option in entry.options)
    summary = function_of(entry).__doc__.splitlines()[0].replace("``", "`").replace("*", r"\*")
    star = "" if entry.shipped else " *"
    return f"| `{entry.python}` | `{entry.m2}`{star} | {forms}{options} | {summary} |"


def test_the_function_table_follows_the_catalogue():
    lines = PAGES["functions.md"].read_text().splitlines()
    assert [row for row in map(function_row, FUNCTIONS) if row not in lines] == []


def test_the_limits_are_stated():
    stated = re.findall(r"\| `(\w+)` \| ([\d,]+) \|$", PAGES["limits.md"].read_text(), re.M)
    assert dict(stated) == {
        name: f"{value:,}" for name, value in vars(limits).items() if name.startswith("MAX_")
    }


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    assert page == "README.md" or f"(docs/{page})" in PAGES["README.md"].read_text()
    for target, anchor in re.findall(
        r"\]\((?!https:)([\w./-]+)(?:#([\w-]+))?\)", PAGES[page].read_text()
    ):
        path = PAGES[page].parent / target
        assert path.exists()
        assert not anchor or f"#-{anchor}\n" in path.read_text().lower().replace(" ", "-")


def test_the_differences_from_the_shipped_package(m2, shipped):
    cell = r" \| (`[^`]*`|error)"
    rows = re.findall(
        rf"^\| (\d+) \| `([^`]*)`{cell}{cell}", PAGES["shipped-package.md"].read_text(), re.M
    )
    assert len(rows) > 20
    for n, query, *expected in rows:
        answers = []
        for session in (shipped, m2):
            try:
                answers.append("`" + session.eval(f"S = QQ[x_1..x_{n}]; toString({query})") + "`")
            except Macaulay2Error:
                answers.append("error")
        assert [a.replace(" ", "") for a in answers] == [e.replace(" ", "") for e in expected], (
            query
        )
