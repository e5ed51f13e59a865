"""Draws the cross-section with its dimensions."""

from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes

from crosscode.frozen import frozen
from crosscode.member.consistency import evaluate_settings
from crosscode.member.model import Member
from crosscode.present.maths.symbols import notation, plain_symbol
from crosscode.present.numbers import Units
from crosscode.present.plots import canvas

Point = tuple[float, float]
Size = Callable[[str], float]

_CORNER_POINTS = 19
_THIN = {"color": canvas.INK, "linewidth": 0.6, "shrinkA": 0, "shrinkB": 0}


@frozen
class Outline:
    """Holds a section's edges and the dimensions to show. Its top left is (0, 0)."""

    edge: list[Point]
    centroid: Point
    hole: list[Point]
    widths: list[tuple[str, float, float, bool]]  # a name, its two ends, and whether it is on top
    plates: list[tuple[str, Point]]  # a thickness, and a point on the plate's right or lower face
    twin: tuple[Point, ...] = ()  # the edge of a second part


def _outline(shape: str, size: Size) -> Outline | None:
    if shape in ("I", "I_mono", "tee", "channel"):
        return _open(shape, size)
    if shape in ("box", "pipe", "rectangle", "round"):
        return _closed(shape, size)
    if shape == "double_angle":
        return _double_angle(size)
    return _angle(size) if shape == "angle" else None


def _open(shape: str, size: Size) -> Outline:
    d, bf, tf, tw = map(size, ("d", "bf", "tf", "tw"))
    bf_low, tf_low = (tw, 0.0) if shape == "tee" else (size("bf_bottom"), size("tf_bottom"))
    steps = [(bf, 0), (bf, tf), (tw, tf), (tw, d - tf_low), (bf_low, d - tf_low), (bf_low, d)]
    widest = max(bf, bf_low)

    def start(width: float) -> float:
        return 0.0 if shape == "channel" else (widest - width) / 2

    right = [(start(width) + width, -depth) for width, depth in steps]
    left = [(start(width), -depth) for width, depth in reversed(steps)]
    widths = [("bf", start(bf), start(bf) + bf, True)]
    clear_of_x = -d * (0.3 if size("y_top") > 0.55 * d else 0.75)
    plates = [("tf", (start(bf) + bf, -tf / 2)), ("tw", (start(tw) + tw, clear_of_x))]
    if shape == "I_mono":
        widths.append(("bf_bottom", start(bf_low), start(bf_low) + bf_low, False))
        plates.append(("tf_bottom", (start(bf_low) + bf_low, tf_low / 2 - d)))
    centroid = (size("x_back") if shape == "channel" else widest / 2, -size("y_top"))
    return Outline(right + left, centroid, [], widths, plates)


def _angle(size: Size) -> Outline:
    d, b, t = map(size, ("d", "b", "t"))
    edge = [(0.0, 0.0), (b, 0), (b, -t), (t, -t), (t, -d), (0, -d)]
    return Outline(
        edge, (size("x_back"), -size("y_top")), [], [("b", 0, b, True)], [("t", (t, -0.8 * d))]
    )


def _double_angle(size: Size) -> Outline:
    d, b, t, gap = map(size, ("d", "b", "t", "section.gap"))
    one, back = _angle(size).edge, b + gap
    widths = [("b", back, back + b, True)]
    if gap:
        widths.append(("section.gap", b, back, False))
    right, left = [(back + x, y) for x, y in one], tuple((b - x, y) for x, y in one)
    centroid = (b + gap / 2, -size("y_top"))
    return Outline(right, centroid, [], widths, [("t", (back + t, -0.8 * d))], left)


def _closed(shape: str, size: Size) -> Outline:
    d, is_round = size("d"), shape in ("pipe", "round")
    b = d if is_round else size("b")
    radius = d / 2 if is_round else size("corner_radius") if shape == "box" else 0.0
    hole, plates = [], []
    if shape == "box":
        hole = _rounded(b, d, radius, size("tw"), size("tf"))
        plates = [("tf", (0.75 * b, -size("tf"))), ("tw", (b, -0.7 * d))]
    elif shape == "pipe":
        hole = _rounded(b, d, radius, size("t"), size("t"))
        plates = [("t", (b / 2 + 0.866 * radius, -0.75 * d))]
    widths = [] if is_round else [("b", 0.0, b, True)]
    return Outline(_rounded(b, d, radius, 0, 0), (b / 2, -d / 2), hole, widths, plates)


def _rounded(b: float, d: float, radius: float, side: float, top: float) -> list[Point]:
    """Returns a rectangle with round corners, less walls of the given thicknesses."""
    radius = max(radius - max(side, top), 0)
    x, y = b / 2 - side - radius, d / 2 - top - radius
    turn = np.linspace(0, np.pi / 2, _CORNER_POINTS if radius else 1)
    return [
        (b / 2 + across * x + radius * np.cos(angle), up * y - d / 2 + radius * np.sin(angle))
        for quarter, (across, up) in enumerate([(1, 1), (-1, 1), (-1, -1), (1, -1)])
        for angle in turn + quarter * np.pi / 2
    ]


def draw_section(axes: Axes, member: Member, units: Units) -> None:
    """Draws the section to scale, unless it does not know the shape or the material.

    Its labels stand beyond the sides of the axes.
    """
    axes.axis("off")
    shared = evaluate_settings(member.settings)

    def size(name: str) -> float:
        return float(shared.on_rows(name).numbers[0])

    def label(name: str) -> str:
        return f"{plain_symbol(name, units.language)} = {units.number(size(name), 'mm', 4)}"

    outline = _outline(str(member.settings["shape"]), size)
    fill = notation().section("fills").text(str(member.settings["material"]))
    if not (outline and fill):
        return
    depth, width = size("d"), max(x for x, _ in outline.edge)
    gap = 0.08 * max(depth, width)
    axes.set_aspect("equal", adjustable="datalim")
    for points, colour in ((outline.edge, fill), (outline.twin, fill), (outline.hole, "white")):
        if points:
            axes.fill(*zip(*points, strict=True), fc=colour, ec=canvas.INK, linewidth=0.8)
    _centroidal_axes(axes, outline.centroid, width, depth, gap)
    _dimension(axes, (-1.5 * gap, 0), (-1.5 * gap, -depth))
    axes.text(-1.8 * gap, -depth / 2, label("d"), ha="right", va="center")
    for name, start, end, on_top in outline.widths:
        level, side = (gap, 1) if on_top else (-depth - 1.9 * gap, -1)
        _dimension(axes, (start, level), (end, level))
        align = "bottom" if on_top else "top"
        axes.text((start + end) / 2, level + side * gap / 4, label(name), ha="center", va=align)
    for name, (x, y) in outline.plates:
        is_inside = name == "tf" and outline.hole
        beside = (width + 2 * gap, y - 2 * gap if is_inside else y)
        leader = _THIN | {"arrowstyle": "->", "relpos": (0, 0.5)}
        axes.annotate(label(name), (x, y), beside, va="center", arrowprops=leader)
    below = 3.2 if len(outline.widths) > 1 else 1.8
    axes.update_datalim([(-2 * gap, -depth - below * gap), (width + 2 * gap, 2.2 * gap)])
    axes.margins(0.01)


def _dimension(axes: Axes, start: Point, end: Point) -> None:
    axes.annotate("", start, end, arrowprops=_THIN | {"arrowstyle": "<->"})


def _centroidal_axes(axes: Axes, centroid: Point, width: float, depth: float, gap: float) -> None:
    x, y = centroid
    for name, xs, ys, align in (
        ("x", [-gap / 2, width + gap / 2], [y, y], {"ha": "left", "va": "center"}),
        ("y", [x, x], [gap / 2, -depth - gap / 2], {"ha": "center", "va": "top"}),
    ):
        axes.plot(xs, ys, color=canvas.GREY, linewidth=0.6, linestyle=(0, (8, 2, 1, 2)))
        axes.text(xs[1], ys[1], f" {name} ", align, color=canvas.GREY, style="italic")
