"""Gives all plots one look, and saves them as files."""

import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter

from crosscode.errors import shorten
from crosscode.present.translation import Language

Style = dict[str, Any]  # matplotlib's options for a line or a marker

INK, GREY, RED = "#1c2128", "#6a737d", "#b3261e"
WIDTH = 6.6  # inches: the text of an A4 page

# Colour, dash and marker all differ, so that a grey print still tells the curves apart.
_COLOURS = (
    *("#0072b2", "#d55e00", "#009e73", "#aa3377", "#c99700", "#332288"),
    *("#3fa7dc", "#8c510a", "#7a8b00", "#e0679b", "#444444", "#7b4fd0"),
)
_DASHES = ("-", (0, (5, 2)), (0, (6, 1.5, 1, 1.5)), (0, (1.2, 1.4)), (0, (9, 2)))
_MARKERS = "osD^v<>PXph*"
_POINTS_PER_INCH = 72
_LEGEND_CHARACTERS = 94
_LEGEND_HANDLE = 8  # in characters
_LEGEND_ROW = 0.19  # inches
_SETTINGS = {
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Helvetica", "Arial"],
    "font.size": 8.5,
    "axes.titlesize": 9,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e4e7eb",
    "grid.linewidth": 0.6,
    "lines.linewidth": 1.3,
    "lines.markersize": 5,
    "legend.frameon": False,
    "legend.handlelength": 3.2,
    "savefig.dpi": 160,
    "svg.fonttype": "none",
    "svg.hashsalt": "crosscode",
    "text.parse_math": False,  # a $ in a name is a $
}
_NO_DATE: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "pdf": {"CreationDate": None},
    "png": {"Software": None},
}


@contextmanager
def house_style() -> Iterator[None]:
    """Sets the look for all that is drawn and saved inside it, whatever the user's own settings."""
    with matplotlib.style.context(["default", _SETTINGS]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def new_figure(height: float = 3.2) -> Figure:
    """Returns a figure as wide as a page's text. The height is in inches."""
    return Figure(figsize=(WIDTH, height), layout="constrained")


def line_style(index: int) -> Style:
    """Returns the colour and dash of the curve at that place."""
    return {"color": _COLOURS[index % len(_COLOURS)], "linestyle": _DASHES[index % len(_DASHES)]}


def point_style(index: int) -> Style:
    """Returns the marker that goes with the curve at that place."""
    marker = _MARKERS[(index + index // len(_MARKERS)) % len(_MARKERS)]
    edge = {"markeredgecolor": "white", "markeredgewidth": 0.4, "markersize": 6}
    return line_style(index) | edge | {"linestyle": "none", "marker": marker, "zorder": 3}


def label_axes(axes: Axes, x: str, y: str, say: Language) -> None:
    """Titles both axes, and gives their figures the language's decimal mark."""
    axes.set(xlabel=x, ylabel=y)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(
            FuncFormatter(lambda value, _: say.decimal(f"{value:z.10g}").replace("-", "−"))
        )


def add_legend(figure: Figure, entries: Sequence[tuple[str, Style]]) -> None:
    """Puts a legend under the axes, where it hides no curve. The figure grows to hold it."""
    labels = [shorten(" ".join(label.split()), 70) for label, _ in entries]
    columns = max((n for n in range(1, len(labels) + 1) if _fits(labels, n)), default=1)
    figure.set_figheight(figure.get_figheight() + _LEGEND_ROW * -(-len(labels) // columns))
    handles = [Line2D([], [], **style) for _, style in entries]
    figure.legend(handles, labels, loc="outside lower center", ncols=columns, columnspacing=1.4)


def _fits(labels: list[str], columns: int) -> bool:
    widths = np.array_split([len(label) + _LEGEND_HANDLE for label in labels], columns)
    return bool(sum(column.max() for column in widths) <= _LEGEND_CHARACTERS)


def saved(figure: Figure, kind: str) -> bytes:
    """Returns the figure as an "svg", "pdf" or "png" file, which holds no date."""
    file = io.BytesIO()
    if kind == "svg" and (layout := figure.get_layout_engine()):
        # Left to `savefig`, the layout would cost a whole drawing more.
        FigureCanvasSVG(figure).figure.set_dpi(_POINTS_PER_INCH)
        layout.execute(figure)
        figure.set_layout_engine(None)
    figure.savefig(file, format=kind, metadata=_NO_DATE[kind])
    return file.getvalue()
