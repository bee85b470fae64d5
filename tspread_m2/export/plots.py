"""Matplotlib figures. They are made without pyplot, so they need no display and leak no window."""

from collections.abc import Container, Sequence
from io import BytesIO
from math import log10

from tspread_m2.export.extras import needs
from tspread_m2.export.plain import Betti

with needs("notebook", "matplotlib"):
    from matplotlib.collections import LineCollection
    from matplotlib.figure import Figure
    from matplotlib.patches import Rectangle
    from matplotlib.ticker import MaxNLocator

_MOST_LABELLED = 24  # rows or columns; beyond that the numbers would not be legible


class Picture(Figure):
    """A figure that Jupyter shows even when no matplotlib back end has been activated."""

    def _repr_png_(self) -> bytes:
        image = BytesIO()
        self.savefig(image, format="png")
        return image.getvalue()


def betti_heat_map(table: Betti, marked: Container[tuple[int, int]]) -> Figure:
    columns = range(min(i for i, _ in table), max(i for i, _ in table) + 1)
    rows = range(min(j - i for i, j in table), max(j - i for i, j in table) + 1)
    labelled = max(len(rows), len(columns)) <= _MOST_LABELLED and max(table.values()) < 10**6
    width, height = 2.6 + 0.6 * len(columns), 1.6 + 0.45 * len(rows)
    size = (width, height) if labelled else (min(width, 9), min(height, 5))
    figure = Picture(figsize=size, layout="constrained")
    axes = figure.add_subplot()
    heat = [
        [log10(table[i, i + row]) if (i, i + row) in table else float("nan") for i in columns]
        for row in rows
    ]
    top = max(log10(max(table.values())), 1)
    edges = (columns[0] - 0.5, columns[-1] + 0.5, rows[-1] + 0.5, rows[0] - 0.5)
    image = axes.imshow(heat, cmap="YlGnBu", vmin=-0.1 * top, vmax=top, extent=edges, aspect="auto")
    for (i, j), value in table.items():
        if labelled:
            colour = "white" if log10(value) > 0.55 * top else "black"
            axes.text(i, j - i, str(value), ha="center", va="center", color=colour, fontsize=9)
        if (i, j) in marked:
            corner = (i - 0.5, j - i - 0.5)
            axes.add_patch(
                Rectangle(corner, 1, 1, fill=False, ec="crimson", lw=2.5, clip_on=False, zorder=3)
            )
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(
            MaxNLocator(_MOST_LABELLED if labelled else 10, integer=True, min_n_ticks=1)
        )
    axes.set(xlabel="$i$", ylabel="$j - i$", title=r"$\beta_{i,j}$, corners in red")
    figure.colorbar(image, label=r"$\log_{10}\beta_{i,j}$")
    return figure


def hasse_diagram(
    labels: Sequence[str], levels: Sequence[int], covers: Sequence[tuple[int, int]]
) -> Figure:
    """Draw the least level at the top; ``covers`` holds pairs of positions in ``labels``."""
    rows: dict[int, list[int]] = {}
    for node, level in enumerate(levels):
        rows.setdefault(level, []).append(node)
    place = {
        node: (column - (len(row) - 1) / 2, -level)
        for level, row in rows.items()
        for column, node in enumerate(row)
    }
    widest = max(map(len, rows.values()))
    pitch = 0.4 + 0.2 * max(label.count(" ") + 1 for label in labels)
    figure = Picture(figsize=(1 + pitch * widest, 0.6 + 0.6 * len(rows)), layout="constrained")
    axes = figure.add_subplot()
    axes.add_collection(
        LineCollection([(place[a], place[b]) for a, b in covers], colors="0.55", lw=1)
    )
    for node, (x, y) in sorted(place.items()):
        box = {"boxstyle": "round,pad=0.2", "fc": "white", "ec": "0.7"}
        axes.text(x, y, f"${labels[node]}$", ha="center", va="center", bbox=box)
    axes.set(xlim=(-widest / 2, widest / 2), ylim=(-max(rows) - 0.5, -min(rows) + 0.5))
    axes.set_axis_off()
    return figure
