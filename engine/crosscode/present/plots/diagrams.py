"""Draws what varies along the member: its forces, its deflection and its buckled shape."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from crosscode.analysis.buckled import Buckled
from crosscode.arrays import Array
from crosscode.member.mechanics.curve import Curve
from crosscode.member.model import Member
from crosscode.present.cells import with_unit
from crosscode.present.numbers import Units
from crosscode.present.plots import canvas

_PANEL = 0.66  # inches
_POINTS = 41
_GREYS = (canvas.INK, canvas.GREY, "#a0a8b0")
_NEGLIGIBLE = 0.02  # of a diagram's greatest ordinate


@dataclass(frozen=True, slots=True)
class Panel:
    """Holds the curves of one force, by the place of each code among the results."""

    symbol: str
    unit: str
    curves: Mapping[int, Array]  # each by line and by place
    is_downward: bool  # positive values are drawn below the axis


def diagrams_drawing(
    places: Array, panels: Sequence[Panel], codes: Mapping[int, str], units: Units
) -> Figure:
    """Draws each panel with its extremes written on it."""
    say, x = units.language, places / units.span_factor
    figure = canvas.new_figure(0.25 + _PANEL * len(panels))
    grid = figure.subplots(len(panels), 1, sharex=True, squeeze=False)[:, 0]
    for axes, panel in zip(grid, panels, strict=True):
        _draw(axes, x, panel, units)
        canvas.label_axes(axes, "", "", say)
        title = with_unit(panel.symbol, units.name(panel.unit)).replace(" ", "\n")
        axes.set_ylabel(title, rotation=0, ha="right", va="center", fontsize=8)
        axes.set_yticks([])
        axes.spines[["left", "bottom"]].set_visible(False)
        axes.tick_params(length=0, labelsize=7.5)
    corner: canvas.Style = {
        "xycoords": "axes fraction",
        "textcoords": "offset points",
        "fontsize": 7.5,
    }
    grid[-1].annotate(f"[{units.span_unit}]", (0, 0), (-4, -3.5), ha="right", va="top", **corner)
    if len(codes) > 1:
        canvas.add_legend(figure, [(code, canvas.line_style(at)) for at, code in codes.items()])
    return figure


def _draw(axes: Axes, x: Array, panel: Panel, units: Units) -> None:
    scale = units.convert(1, panel.unit)
    every = np.vstack(list(panel.curves.values()))
    greatest = np.abs(every).max()
    for index, lines in panel.curves.items():
        style = canvas.line_style(index if len(panel.curves) > 1 else 0)
        for line in (line for line in lines if np.abs(line).max() > 1e-6 * greatest):
            closed = np.concatenate([x[:1], x, x[-1:]]), np.pad(line * scale, 1)
            axes.plot(*closed, **style, linewidth=1)
            if len(panel.curves) == 1:
                axes.fill(*closed, color=style["color"], alpha=0.12, linewidth=0)
    axes.plot(x[[0, -1]], [0, 0], color=canvas.INK, linewidth=1.4)
    for outline, sign in ((every.max(axis=0), 1), (every.min(axis=0), -1)):
        peak = int((outline * sign).argmax())
        if outline[peak] * sign > _NEGLIGIBLE * greatest:
            is_above = (sign > 0) != panel.is_downward
            axes.annotate(
                units.number(outline[peak], panel.unit, 4).replace("-", "−"),
                (x[peak], outline[peak] * scale),
                (0, 1.5 if is_above else -2.5),
                textcoords="offset points",
                ha="center",
                va="bottom" if is_above else "top",
                fontsize=7.5,
            )
    low, high = min(every.min(), 0) * scale, max(every.max(), 0) * scale
    room = 0.3 * (high - low)  # for the figures
    axes.set_ylim(low - room * (1 if low else 0.1), high + room * (1 if high else 0.1))
    axes.margins(x=0.04)
    if panel.is_downward:
        axes.invert_yaxis()


@dataclass(frozen=True, slots=True)
class Loading:
    """Holds the forces along the member under a load case or a combination."""

    name: str
    forces: Mapping[str, Curve]


def _stations(curve: Curve, length: float) -> list[float]:
    """Returns enough places to draw a curve, with every kink."""
    kinks = [bracket.start for bracket in curve.brackets if bracket.start < length]
    is_straight = all(bracket.power < 2 for bracket in curve.brackets)
    count = 2 if is_straight else _POINTS * min(max(len(set(kinks)) // 2, 1), 5)
    return list(np.union1d(np.linspace(0, length, count), kinks))


def moment_diagrams(
    member: Member, cases: Sequence[Loading], combined: Mapping[int, Loading], units: Units
) -> Figure:
    """Draws each load case, and beside them `combined`, which is by the code's place."""
    say = units.language
    moments = [name for name in ("Mx", "My") if any(case.forces.get(name) for case in cases)]
    of_cases = [
        (case, canvas.line_style(index) | {"color": _GREYS[index // 2 % len(_GREYS)]})
        for index, case in enumerate(cases)
    ]
    of_codes = [(loading, canvas.line_style(index)) for index, loading in combined.items()]
    panels = {say("Each load case"): of_cases}
    if of_codes:
        panels[say("Each code's governing combination")] = of_codes
    figure = canvas.new_figure(0.5 + 1.8 * len(moments))
    grid = figure.subplots(len(moments), len(panels), squeeze=False)
    for row, moment in zip(grid, moments, strict=True):
        for axes, (title, loadings) in zip(row, panels.items(), strict=True):
            _draw_moments(axes, member, moment, loadings, units)
            axes.set_title(title if moment == moments[0] else "")
    canvas.add_legend(figure, [(each.name, style) for each, style in (*of_cases, *of_codes)])
    return figure


def _draw_moments(
    axes: Axes,
    member: Member,
    moment: str,
    loadings: Sequence[tuple[Loading, canvas.Style]],
    units: Units,
) -> None:
    say, length = units.language, float(member.settings["length"])
    along, up = 1 / units.span_factor, units.convert(1, "kN*m")
    for loading, style in loadings:
        if curve := loading.forces.get(moment):
            places = _stations(curve, length)
            x = [0, *(place * along for place in places), length * along]
            axes.plot(x, [0, *(curve.at(place) * up for place in places), 0], **style)
    axes.plot([0, length * along], [0, 0], color=canvas.INK, linewidth=2.2)
    braces = [brace * along for brace in member.braces]
    axes.plot(braces, [0] * len(braces), "x", color=canvas.INK, markersize=7)
    if (layout := member.layout) and layout.about_y.props:
        held = [
            at * along for at in (layout.about_x if moment == "Mx" else layout.about_y).supports
        ]
        axes.plot(held, [0] * len(held), linestyle="", marker=6, color=canvas.INK, markersize=8)
    position = with_unit(say("Position"), units.span_unit)
    canvas.label_axes(axes, position, with_unit(moment, units.name("kN*m")), say)
    axes.invert_yaxis()


def buckled_drawing(shape: Buckled, units: Units) -> Figure:
    """Draws both flanges, and the web between them, whose width in plan shows the twist."""
    say, x = units.language, shape.x / units.span_factor
    figure = canvas.new_figure(2.1)
    axes = figure.subplots()
    axes.fill_between(x, shape.top, shape.bottom, color=canvas.GREY, alpha=0.15, linewidth=0)
    axes.plot(x[[0, -1]], [0, 0], color=canvas.INK, linewidth=0.6)
    flanges = {say("Top of the section"): shape.top, say("Bottom of the section"): shape.bottom}
    entries = [(name, canvas.line_style(index)) for index, name in enumerate(flanges)]
    for name, style in entries:
        axes.plot(x, flanges[name], **style)
    position = with_unit(say("Position"), units.span_unit)
    canvas.label_axes(axes, position, say("Sideways movement"), say)
    canvas.add_legend(figure, entries)
    return figure
