"""Plain text in an HTML table, for Jupyter."""

from html import escape


def cell(text: str, *, colour: str = "inherit", columns: int = 1) -> str:
    """Several lines may be a Betti table, so they keep their columns. A single line may wrap."""
    # A dollar sign in an element of its own cannot open mathematics.
    shown = escape(text).replace("$", "<span>$</span>")
    wrapping = "pre" if "\n" in text else "pre-wrap"
    # The style sheet of an exported notebook gives <pre> the font of the page.
    style = f"font-family:monospace;white-space:{wrapping};background:none;color:{colour}"
    place = f'colspan="{columns}" style="text-align:left;vertical-align:top"'
    return f'<td {place}><pre style="{style}">{shown}</pre></td>'


def headings(*names: str) -> str:
    return "".join(f'<th style="text-align:left">{escape(name)}</th>' for name in names)


def table(*rows: str) -> str:
    return "<table>" + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"
