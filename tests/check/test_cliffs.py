"""Small or harmless changes to seeded members, of every shape, never buy a lower utilization.

The members go through `check_table`, which checks thousands in the time of a few member files.
"""

from functools import cache

import numpy as np
import pandas as pd
import pytest

import crosscode
from crosscode.language.files import shipped
from tests.support import ALL_STEEL_CODES, without_conditions

MEMBERS_OF_A_SHAPE = 24
TRACE = 1e-5  # of the member's own force or capacity
FORCES = ["compression", "tension", "x", "y"]
HAIRS = [1 - 1e-4, 1 + 1e-4]
# A trace may move a member across one of a code's declared steps, which `lint` holds to this.
UNDECLARED_STEP = 0.005
STEEL_SHAPES = ("I", "I_mono", "channel", "tee", "box", "pipe", "angle", "rectangle", "round")
TIMBER = {"kind": "timber", "material.group": "hardwood", "fc0k [MPa]": 40, "fvk [MPa]": 6}
TIMBER |= {"Ec0m [MPa]": 19500, "moisture_class": "2", "load_duration": "long"}
GRADED = {"kind": "timber", "strength_class": "C24", "service_class": "2", "load_duration": "long"}

# Each is an ordinary case that is worse than the default: the shape, what the member says either
# way, and what it may leave out.
OPTIONAL_INPUTS = [
    ("I", {"Lb [m]": 0.0}, {"bracing.bottom": "free"}),
    ("I", {}, {"height": "top"}),
    ("I", {"Ly [m]": 0.5}, {"Ly_holds": "one_flange"}),
    ("angle", {}, {"connection.through": "long_leg"}),
    ("round", {}, {"connection.threaded": "true"}),
]


def random_section(rng, shape, is_timber):
    d = rng.uniform(150, 700)
    b = d * rng.uniform(0.3, 0.9)
    thinness = rng.uniform(0, 1) ** 2  # mostly stocky, as some codes cover nothing else
    flanges = {
        "bf": b,
        "tf": b / (8 + 22 * thinness),
        "tw": d / rng.uniform(20, 40 + 80 * thinness),
    }
    flanges["tw"] = min(flanges["tw"], flanges["tf"])
    return {
        "I": {"d": d, **flanges},
        "I_mono": {
            "d": d,
            **flanges,
            "bf_bottom": b * rng.uniform(0.6, 1.4),
            "tf_bottom": flanges["tf"],
        },
        "channel": {"d": d, **flanges, "bf": b / 2},
        "tee": {"d": 0.7 * d, **flanges, "bf": 0.7 * b},
        "box": {"d": d, "b": 0.7 * b, "tf": b / rng.uniform(12, 50), "tw": b / rng.uniform(12, 50)},
        "pipe": {"d": d, "t": d / rng.uniform(15, 90)},
        "angle": {"d": d / 3, "b": b / 3, "t": b / rng.uniform(24, 50)},
        "rectangle": {"d": d, "b": b / 2 if is_timber else b / 5},
        "round": {"d": d / 2 if is_timber else d / 5},
    }[shape]


@cache
def members(code):
    """Each has some of N, Mx and My, scaled so that it is neither idle nor far past failing."""
    rule_set, rng, rows = crosscode.load_code(code), np.random.default_rng(13), []
    is_timber = rule_set.material == "timber"
    timber = GRADED if code.startswith("en1995") else TIMBER
    for shape in ("rectangle", "round") if is_timber else STEEL_SHAPES:
        for _ in range(MEMBERS_OF_A_SHAPE * (3 if shape == "I" or is_timber else 1)):
            sizes = random_section(rng, shape, is_timber)
            row = {"shape": shape, **{f"{key} [mm]": size for key, size in sizes.items()}}
            row |= timber if is_timber else {"fy [MPa]": rng.choice([250, 345]), "fu [MPa]": 450}
            if shape in ("I", "box"):
                row["fabrication"] = rng.choice(["rolled", "welded"])
            has = rng.permutation([True, rng.random() < 0.5, rng.random() < 0.3])
            depth, width = sizes["d"] / 1000, sizes.get("bf", sizes.get("b", sizes["d"])) / 1000
            row["length [m]"] = min(depth, width) * rng.uniform(8, 35)
            row["N"] = has[0] * rng.choice([-1, -1, 1]) * 100.0
            for axis, lever, is_given in (("x", depth, has[1]), ("y", width / 3, has[2])):
                start, end, rise = is_given * lever * rng.uniform(-40, 40, 3)
                row |= {f"{axis}_start": start, f"{axis}_end": end}
                row[f"{axis}_rise"] = rise * (rng.random() < 0.5)
            rows.append(row)
    frame = pd.DataFrame(rows).assign(basis=rule_set.basis)
    frame["member"] = frame["shape"] + " " + frame.index.astype(str)
    forces = [title for title in frame if title == "N" or title[:2] in ("x_", "y_")]
    for _ in range(3):  # the utilization is not linear in the forces
        found = checked(code, frame)
        scale = (0.9 / found["utilization"].where(found["check"] != "slenderness", 0.3)).fillna(0.5)
        frame[forces] = frame[forces].mul(scale.clip(0.2, 30).to_numpy(), axis=0)
    return frame


def checked(code, frame, stations=9, with_conditions=False):
    """Tabulates each parabola at the stations, with the shears that are its slopes."""
    stated = frame.drop(columns=[t for t in frame if t == "N" or t[:2] in ("x_", "y_")])
    at, length = np.linspace(0, 1, stations)[:, None], frame["length [m]"].to_numpy()
    forces = {"station [m]": at * length, "N [kN]": np.tile(frame["N"], (stations, 1))}
    for axis, across in ("xy", "yx"):
        start, end, rise = frame[[f"{axis}_{n}" for n in ("start", "end", "rise")]].to_numpy().T
        forces[f"M{axis} [kN*m]"] = start + (end - start) * at + 4 * rise * at * (1 - at)
        forces[f"V{across} [kN]"] = (end - start + 4 * rise * (1 - 2 * at)) / length
    columns = {title: values.T.ravel() for title, values in forces.items()}
    table = stated.loc[stated.index.repeat(stations)].assign(**columns)
    rule_set = code if with_conditions else without_conditions(code)
    found = crosscode.check_table(table, rule_set).set_index("member").loc[frame["member"]]
    assert list(found["reason"][found["status"] == "error"]) == []
    return found


def with_a_trace(frame, force):
    frame, levers = frame.copy(), frame["d [mm]"] / 1000
    size = frame["N"].abs() + frame.filter(regex="^[xy]_").abs().max(axis=1) / levers
    if force in "xy":
        is_absent = (frame.filter(regex=f"^{force}_") == 0).all(axis=1)
        for end in ("start", "end"):
            frame.loc[is_absent, f"{force}_{end}"] = TRACE * size * levers
    else:
        frame.loc[frame["N"] == 0, "N"] = TRACE * size * (1 if force == "tension" else -1)
    return frame


def open_cases(code, are_stated):
    cases = []
    for number, (shape, either_way, optional) in enumerate(OPTIONAL_INPUTS):
        frame = members(code).query(f"shape == '{shape}'").assign(**either_way)
        frame = frame.assign(member=frame["member"] + f", case {number}")
        cases.append(frame.assign(**optional) if are_stated else frame)
    return pd.concat(cases, ignore_index=True)


@cache
def changed(code):
    """The results after each change. One table has them all, as it takes little longer than one."""
    frame = members(code)
    ends = {f"{i}_{a}": f"{i}_{b}" for i in "xy" for a, b in (("start", "end"), ("end", "start"))}
    frames = {"nothing": frame, "ends": frame.rename(columns=ends)}
    frames |= {force: with_a_trace(frame, force) for force in FORCES}
    frames |= {hair: frame.assign(**{"Lb [m]": frame["length [m]"] * hair}) for hair in HAIRS}
    if code in ALL_STEEL_CODES:
        frames["optional inputs"] = open_cases(code, are_stated=True)
    named = {key: each.assign(member=each["member"] + f", {key}") for key, each in frames.items()}
    found = checked(code, pd.concat(named.values(), ignore_index=True))
    return {key: found.loc[named[key]["member"]].set_axis(frames[key]["member"]) for key in frames}


def unchanged(code):
    found = changed(code)["nothing"]
    assert found["utilization"].between(0.7, 1.1).sum() >= MEMBERS_OF_A_SHAPE
    return found


def gains(before, after, unless_conditional=False):
    """Lists the members whose utilization falls, or that pass only after the change."""
    falls = after["utilization"] < before["utilization"] * (1 - UNDECLARED_STEP)
    starts_passing = (after["status"] == "pass") & before["utilization"].isna()
    found = falls | starts_passing
    if unless_conditional:
        found &= (after["status"] == "pass") & (before["status"] != "pass")
        found &= after["conditions"].isna()
    shown = ["status", "utilization", "check"]
    return before[shown][found].join(after[shown][found].add_suffix(" after"))


def assert_none(found):
    assert found.empty, f"\n{found.to_string()}"


@pytest.mark.parametrize("force", FORCES)
@pytest.mark.parametrize("code", shipped())
def test_a_trace_of_another_force(code, force):
    assert_none(gains(unchanged(code), changed(code)[force]))


@pytest.mark.parametrize("hair", HAIRS)
@pytest.mark.parametrize("code", shipped())
def test_an_unbraced_length_a_hair_off_the_length(code, hair):
    assert_none(gains(unchanged(code), changed(code)[hair]))


@pytest.mark.parametrize("code", shipped())
def test_the_ends_exchanged(code):
    turned = changed(code)["ends"]
    assert_none(pd.concat([gains(unchanged(code), turned), gains(turned, unchanged(code))]))


@pytest.mark.parametrize("code", shipped())
def test_fewer_stations_of_the_same_diagram(code):
    """The members are raised until the full diagram just fails."""
    frame = members(code).copy()
    forces = [title for title in frame if title == "N" or title[:2] in ("x_", "y_")]
    frame[forces] *= 1.03 / 0.9
    full = checked(code, frame, 17)
    for stations in (2, 3, 5):
        fewer = checked(code, frame, stations, with_conditions=True)
        assert_none(gains(full, fewer, unless_conditional=True))


@pytest.mark.parametrize("code", ALL_STEEL_CODES)
def test_an_optional_input_left_out(code):
    before = changed(code)["optional inputs"]
    after = checked(code, open_cases(code, are_stated=False), with_conditions=True)
    overturned = (before["status"] != "pass") & (after["status"] == "pass")
    assert overturned.any()
    assert_none(before[overturned & after["conditions"].isna()])
