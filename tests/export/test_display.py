"""LaTeX that compiles, and plots that show the right things."""

import re
import subprocess

import pytest
from IPython.core.formatters import DisplayFormatter

import tspread_m2 as ts
from tests import brute

S = ts.Ring(9)
TABLE = ts.minimal_betti_numbers_ideal(ts.t_strongly_stable_ideal(S.ideal("x1x7, x2x4x7"), 2))


@pytest.mark.needs_system
def test_latex_compiles_with_no_package(tmp_path):
    R, big = ts.Ring(["alpha", "x1", "y_1_2"], 5), ts.t_veronese_ideal(ts.Ring(200), 20, 2)
    values = [
        R.polynomial("alpha^12*x1 - 2*y_1_2"),
        S.polynomial("x1/2"),
        S.ideal(),
        R.ideal("alpha + x1"),
        big,
        big.associated_primes(),
        big.resolution(),
        S.ideal("x1x3").facets(),
        S.ideal("x1, x2").linear_quotients(),
        big.generators,
        big.generators[:0],
    ]
    pieces = [value._repr_latex_() for value in [*values, ts.minimal_betti_numbers(big)]]
    pieces += [f"\\[{table.to_latex()}\\]" for table in (TABLE, ts.BettiTable({}))]
    body = "\n\n".join(pieces)
    (tmp_path / "t.tex").write_text(
        f"\\documentclass{{article}}\\begin{{document}}\n{body}\n\\end{{document}}"
    )
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "t.tex"], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout


def test_jupyter_gets_mathematics():
    shown, _ = DisplayFormatter().format(S.ideal("x1^2x3, x2"))
    assert shown["text/latex"] == r"$\left( x_{1}^{2} x_{3},\ x_{2} \right)$"
    I = ts.Ring(["a", "b"]).ideal("a*b")
    assert [
        DisplayFormatter().format(x)[0]["text/latex"] for x in (I.ring / I, I.resolution())
    ] == [
        r"$\mathbb{Q}[a, b] \,/\, \left( a b \right)$",
        r"$S^{1} \leftarrow S^{1}$",
    ]
    shown, _ = DisplayFormatter().format(TABLE)
    assert shown["text/plain"] == str(TABLE)
    assert shown["text/latex"].count(r"\fbox") == len(TABLE.extremal) == 2
    huge = ts.t_veronese_set(ts.Ring(90), 30, 1)
    assert (
        f"x_{{90}} \\right\\}} \\quad \\mbox{{({huge.cardinality} monomials)}}"
        in huge._repr_latex_()
    )


def test_heat_map():
    figure = TABLE.plot()
    axes = figure.axes[0]
    assert {(*text.get_position(), text.get_text()) for text in axes.texts} == {
        (i, j - i, str(b)) for (i, j), b in TABLE.items()
    }
    assert [tuple(box.get_center()) for box in axes.patches] == [(2, 3), (4, 2)]
    assert DisplayFormatter().format(figure)[0]["image/png"]
    with pytest.raises(ts.InputError, match="empty"):
        ts.BettiTable({}).plot()


def test_a_table_with_one_long_row_has_a_low_plot():
    long, short = (ts.t_veronese_ideal(ts.Ring(n), 3, 2).betti().plot() for n in (40, 8))
    assert long.get_figheight() == short.get_figheight() < 2.5


def test_a_betti_table_keeps_its_columns_in_html(m2):
    I = S.ideal("x1x2, x2x3")
    page = ts.cross_check("minimalBettiNumbersIdeal", I, m2=m2)._repr_html_()
    styles = re.findall(f'<pre style="([^"]*)">{re.escape(str(I.betti()))}</pre>', page)
    assert ["font-family:monospace;white-space:pre;" in style for style in styles] == [True, True]


def test_hasse_diagram():
    B = ts.t_strongly_stable_mon(S.monomial(2, 5, 8), 2)
    figure = B.plot()
    axes = figure.axes[0]
    at = {text.get_position(): u.indices for text, u in zip(axes.texts, B, strict=True)}
    drawn = {(at[tuple(a)], at[tuple(b)]) for a, b in axes.collections[0].get_segments()}
    assert drawn == {
        (w, u.indices)
        for u in B
        for w in brute.moves(u.indices, 2, False)
        if sum(w) + 1 == sum(u.indices)
    }
    assert figure._repr_png_().startswith(b"\x89PNG")
