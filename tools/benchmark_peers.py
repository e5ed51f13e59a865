"""Checks the benchmark's table under AISC 360-22 LRFD, without Crosscode's evaluator.

Each peer takes the frame and gives every member's greatest utilization. The sections are rolled W
shapes with compact webs, pinned and braced at their ends.
"""

import math
import warnings
from collections.abc import Callable
from functools import cache
from types import SimpleNamespace

import numpy as np
import pandas as pd

from crosscode.arrays import Array, Indices
from crosscode.member.sections.section import section_of
from crosscode.member.sections.shipped_tables import shipped_rows

INCH, KIP = 25.4, 4448.2216152605
KSI = KIP / INCH**2
E = 29000.0  # ksi; the peers work in kip and inch
_POWERS = {1: "d bf tf tw h rx ry", 2: "A", 3: "Wx Zx", 4: "Ix Iy J", 6: "Cw"}
_TO_KIP_INCH = {
    "fy [MPa]": 1 / KSI,
    "fu [MPa]": 1 / KSI,
    "length [m]": 1e3 / INCH,
    "N [kN]": 1e3 / KIP,
    "Mx_a [kN*m]": 1e6 / KIP / INCH,
    "Mx_b [kN*m]": 1e6 / KIP / INCH,
    "Vy [kN]": 1e3 / KIP,
}


@cache
def w_shapes() -> pd.DataFrame:
    """Returns the properties of every W shape by its name, in inches."""
    table = pd.DataFrame({row.name: section_of(row).settings for row in shipped_rows("W")}).T
    columns = {n: table[n].astype(float) / INCH**p for p, ns in _POWERS.items() for n in ns.split()}
    return pd.DataFrame(columns)


def numpy_by_row(frame: pd.DataFrame) -> Array:
    """Checks the table as NumPy is usually written: every formula on whole columns."""
    members = pd.factorize(frame["member"])[0]
    fy, fu, length, *forces = (frame[key].to_numpy() * scale for key, scale in _TO_KIP_INCH.items())
    return _greatest(members, _utilizations(_strengths(frame["section"], fy, fu, length), *forces))


def numpy_by_member(frame: pd.DataFrame) -> Array:
    """Checks the table with what does not depend on the forces worked out once for each member."""
    members = pd.factorize(frame["member"])[0]
    first = frame.iloc[np.flatnonzero(np.diff(np.maximum.accumulate(members), prepend=-1))]
    scales = list(_TO_KIP_INCH.items())
    settings = (first[key].to_numpy() * scale for key, scale in scales[:3])
    strengths = vars(_strengths(first["section"], *settings))
    on_rows = SimpleNamespace(**{name: values[members] for name, values in strengths.items()})
    forces = (frame[key].to_numpy() * scale for key, scale in scales[3:])
    return _greatest(members, _utilizations(on_rows, *forces))


def _greatest(members: Indices, utilizations: Array) -> Array:
    greatest = np.zeros(members.max() + 1)
    np.maximum.at(greatest, members, utilizations)
    return greatest


def _strengths(names: "pd.Series[str]", *settings: Array) -> SimpleNamespace:
    fy, fu, length = settings
    codes, distinct = pd.factorize(names)
    s = SimpleNamespace(
        **{str(k): v.to_numpy()[codes] for k, v in w_shapes().loc[distinct].items()}
    )
    root, flange, web = np.sqrt(E / fy), s.bf / (2 * s.tf), s.h / s.tw

    def column(inertia: Array) -> Array:
        share = fy * s.A * length**2 / (np.pi**2 * E * inertia)
        stress = np.where(share <= 2.25, 0.658**share, 0.877 / share) * fy
        area = s.A
        for ratio, limit, c1, c2, plate in (
            (flange, 0.56 * root, 0.22, 1.49, 2 * s.bf * s.tf),
            (web, 1.49 * root, 0.18, 1.31, s.h * s.tw),
        ):
            reach = limit / ratio * np.sqrt(fy / stress)
            kept = np.where(reach >= 1, 1, np.minimum(1, (1 - c1 * c2 * reach) * c2 * reach))
            area = area - plate * (1 - kept)
        strength: Array = 0.9 * stress * area
        return strength

    plastic, residual = fy * s.Zx, 0.7 * fy * s.Wx
    rts, twist = np.sqrt(np.sqrt(s.Iy * s.Cw) / s.Wx), s.J / (s.Wx * (s.d - s.tf))
    lp = 1.76 * s.ry * root
    lr = (
        1.95
        * rts
        * root**2
        / 0.7
        * np.sqrt(twist + np.sqrt(twist**2 + 6.76 * (0.7 / root**2) ** 2))
    )
    slim = (length / rts) ** 2
    elastic = np.pi**2 * E / slim * np.sqrt(1 + 0.078 * twist * slim) * s.Wx
    inelastic = plastic - (plastic - residual) * (length - lp) / (lr - lp)
    past_compact = np.maximum(flange / root - 0.38, 0) / 0.62
    web_factor = np.where(web <= 2.24 * root, 1, 0.9) * np.minimum(1, 1.1 * 5.34**0.5 * root / web)
    return SimpleNamespace(
        Pc=np.minimum(column(s.A * s.rx**2), column(s.A * s.ry**2)),
        Pt=np.minimum(0.9 * fy, 0.75 * fu) * s.A,
        Pex=np.pi**2 * E * s.A * (s.rx / length) ** 2,
        Pey=np.pi**2 * E * s.Iy / length**2,
        M_section=0.9 * (plastic - (plastic - residual) * past_compact),
        M_ltb=0.9 * np.where(length <= lr, inelastic, elastic),
        Vc=web_factor * 0.6 * fy * s.d * s.tw,
    )


def _utilizations(r: SimpleNamespace, *forces: Array) -> Array:
    axial, start, end, shear = forces
    moment = np.maximum(np.abs(start), np.abs(end))
    inner = (
        0.75 * np.abs(3 * start + end) + 2 * np.abs(start + end) + 0.75 * np.abs(start + 3 * end)
    )
    cb = 12.5 * moment / (2.5 * moment + inner) * np.sqrt(1 + np.maximum(axial, 0) / r.Pey)
    b1 = np.maximum(1, (0.6 + 0.4 * start * end / moment**2) / (1 + np.minimum(axial, 0) / r.Pex))
    bending = moment / np.minimum(r.M_section, cb * r.M_ltb)
    p = np.where(axial > 0, axial / r.Pt, -axial / r.Pc)
    both = np.where(p >= 0.2, p + 8 / 9 * b1 * bending, p / 2 + b1 * bending)
    worst: Array = np.maximum(np.maximum(both, np.maximum(p, bending)), np.abs(shear) / r.Vc)
    return worst


def pyaisc360_loop(frame: pd.DataFrame) -> Array:
    """Checks each row for axial force, F2, shear, B1 and H1, with no F3 or gain from tension."""
    from pyaisc360 import appendix_8, chapter_d, chapter_e, chapter_f, chapter_g, chapter_h
    from pyaisc360.chapter_b import AxialElement
    from pyaisc360.core.config import Basis
    from pyaisc360.materials import Steel

    def check(s: SimpleNamespace, *row: float) -> float:
        fy, fu, length, axial, start, end, shear = row
        steel, (moment, cb, cm) = Steel("steel", fy, fu, ""), _diagram(start, end)
        if axial > 0:
            pc = chapter_d.tensile_strength(chapter_d.TensionMember(s, steel, U=1.0)).available
        else:
            web = [chapter_e.SlenderElement("web", AxialElement.I_WEB, s.h, s.tw)]
            strut = chapter_e.CompressionMember(s, steel, length, length, length, elements=web)
            pc = chapter_e.compressive_strength(strut).available
        beam = chapter_f.FlexuralMember(s, steel, chapter_f.ShapeType.ROLLED_I, length, cb)
        mc = chapter_f.PHI_B * min(state.nominal for state in chapter_f.f2_strength(beam))
        vc = chapter_g.shear_strength(chapter_g.ShearMember(s, steel, h_over_tw=s.h_over_tw))
        euler = appendix_8.Pe1(E * s.Ix, length)
        b1 = appendix_8.B1_multiplier(cm, max(-axial, 0), euler, Basis.LRFD)
        both = chapter_h.combined_axial_flexure(abs(axial), pc, b1 * moment, mc).ratio
        return float(max(both, abs(shear) / vc.available))

    return _loop(frame, check)


def libdenavit_loop(frame: pd.DataFrame) -> Array:
    """Checks each row by three strengths and H1. The library has no B1, shear or rupture."""
    with warnings.catch_warnings(action="ignore"):
        from libdenavit.section.wide_flange import WideFlangeMember_AISC2016

    def check(s: SimpleNamespace, *row: float) -> float:
        fy, _, length, axial, start, end, _ = row
        member = WideFlangeMember_AISC2016(s, fy, E, 11200.0, "lrfd")
        moment, cb, _ = _diagram(start, end)
        p = axial / member.Pnt() if axial > 0 else -axial / member.Pnc(length, length)
        m = moment / member.Mnx(length, cb)
        return float(p + 8 / 9 * m if p >= 0.2 else p / 2 + m)

    return _loop(frame, check)


def _loop(frame: pd.DataFrame, check: Callable[..., float]) -> Array:
    sections, greatest = _peer_sections(), dict[str, float]()
    numbers = ((frame[key] * scale).tolist() for key, scale in _TO_KIP_INCH.items())
    for name, section, *row in zip(
        frame["member"].tolist(), frame["section"].tolist(), *numbers, strict=True
    ):
        greatest[name] = max(greatest.get(name, 0), check(sections[section], *row))
    return np.array(list(greatest.values()))


@cache
def _peer_sections() -> dict[str, SimpleNamespace]:
    sections = {}
    for name, properties in w_shapes().to_dict("index").items():
        s = SimpleNamespace(name=name, **{str(key): value for key, value in properties.items()})
        s.Ag, s.Sx, s.ho, s.rts = s.A, s.Wx, s.d - s.tf, math.sqrt(math.sqrt(s.Iy * s.Cw) / s.Wx)
        s.bf_over_2tf, s.h_over_tw = s.bf / (2 * s.tf), s.h / s.tw
        sections[str(name)] = s
    return sections


def _diagram(start: float, end: float) -> tuple[float, float, float]:
    """Returns a straight diagram's largest moment, its Cb and its Cm."""
    moment = max(abs(start), abs(end))
    inner = 0.75 * abs(3 * start + end) + 2 * abs(start + end) + 0.75 * abs(start + 3 * end)
    return moment, 12.5 * moment / (2.5 * moment + inner), 0.6 + 0.4 * start * end / moment**2
