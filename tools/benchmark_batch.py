"""Times whole tables: python -m tools.benchmark_batch [PART ...]

The parts are stream, export, peers, short_cuts, buckling, scaling and jobs. docs/speed.md
has the method and the figures. The peers are in the extra `benchmark`.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple
from unittest import mock

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

import crosscode
from crosscode.arrays import Array
from crosscode.evaluate import plan, screening, steps
from tools import benchmark_peers as peers
from tools.benchmark_export import write_export

CODE = "aisc360-lrfd:2022"
ANALYSING_CODE = "en1993-1-1:2005"
MEMBERS, COMBINATIONS = 10_000, 100
LOOP_ROWS = 20_000  # a loop's rate does not depend on the table's size
ROUNDS = 7


class Usage(NamedTuple):
    """Holds the seconds and the memory that a process took."""

    clock: float
    processor: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.clock:.1f} s, {self.processor:.1f} processor s, {self.megabytes:.0f} MB"


def structure(members: int, seed: int = 0) -> pd.DataFrame:
    """Makes a table of W shapes of 3 to 6 m, loaded in proportion to size. About a fifth fail."""
    rng, shapes, rows = np.random.default_rng(seed), peers.w_shapes(), members * COMBINATIONS
    chosen = shapes[shapes["ry"] > 1.2].sample(members, replace=True, random_state=rng)

    def each(values: ArrayLike) -> NDArray[Any]:
        return np.repeat(np.asarray(values), COMBINATIONS)

    squash = each(chosen["A"]) * peers.INCH**2 * 345e-3
    plastic = each(chosen["Zx"]) * peers.INCH**3 * 345e-6
    lengths = each(rng.uniform(3, 6, members).round(2))
    axial = squash * rng.uniform(-0.3, 0.1, rows)
    start, end = plastic * rng.uniform(-0.4, 0.4, (2, rows))
    columns = {
        "member": each([f"M{seed}-{number}" for number in range(members)]),
        "section": each(chosen.index),
        "fy [MPa]": 345.0,
        "fu [MPa]": 450.0,
        "length [m]": lengths,
        "combination": np.tile([f"ULS{number}" for number in range(COMBINATIONS)], members),
        "N [kN]": axial,
        "Mx_a [kN*m]": start,
        "Mx_b [kN*m]": end,
        "Vy [kN]": (end - start) / lengths,  # any other would show a load between the ends
    }
    return pd.DataFrame(columns).round(3)


def beams(members: int, combinations: int = 20) -> pd.DataFrame:
    """Makes a table of simple, propped and fixed beams under a uniform and a central load.

    A fifth of the combinations lift them. Each beam's loads act on its top or bottom flange.
    """
    rng, shapes, rows = np.random.default_rng(0), peers.w_shapes(), members * combinations
    chosen = shapes[shapes["ry"] > 1.2].sample(members, replace=True, random_state=rng)

    def each(values: ArrayLike) -> NDArray[Any]:
        return np.repeat(np.asarray(values), combinations, axis=-1)

    x, spread = np.linspace(0, 1, 5)[:, None], rng.uniform(0, 1, rows)
    at_fixed_end = spread * 2 / 3 + (1 - spread) / 2
    start, end = each(np.array([[0, 0], [1.5, 0], [1, 1]])[rng.integers(3, size=members)].T)
    shape = spread * 4 * x * (1 - x) + (1 - spread) * 2 * np.minimum(x, 1 - x)
    shape -= at_fixed_end * (start * (1 - x) + end * x)
    plastic = each(chosen["Zx"]) * peers.INCH**3 * 345e-6
    moments = shape * plastic * rng.uniform(-0.125, 0.5, rows)
    columns = {
        "member": each([f"B{number}" for number in range(members)]),
        "section": each(chosen.index),
        "fy [MPa]": 345.0,
        "length [m]": each(rng.uniform(4, 9, members).round(2)),
        "height": each(rng.choice(["top", "bottom"], members)),
        "combination": np.tile([f"ULS{number}" for number in range(combinations)], members),
    }
    stations = ("a", "quarter", "mid", "three_quarter", "b")
    forces = {f"Mx_{at} [kN*m]": values for at, values in zip(stations, moments, strict=True)}
    return pd.DataFrame(columns | forces).round(3)


def buckling() -> None:
    """Times tables of beams against the same with a given Cb and no height, and so no analysis."""
    frame = beams(MEMBERS)
    tables = {
        "loads at the shear centre": frame.assign(height="shear_centre"),
        "loads on a flange": frame,
        "no height, so with its condition": frame.drop(columns="height"),
        "top flange held": frame.assign(**{"height": "top", "bracing.top": "continuous"}),
    }
    code = crosscode.load_code(ANALYSING_CODE)
    for name, table in tables.items():
        held = "bracing.top" in table
        plain = table.assign(Cb=1.0, height="top" if held else "shear_centre")
        runs = {"with": table, "without": plain}
        seconds = best_of({n: partial(crosscode.check_table, t, code) for n, t in runs.items()})
        taken, without = seconds.values()
        print(f"{name:34}{taken:5.2f} s, without {without:.2f} s: {taken / without:.1f} times")


def best_of(runs: Mapping[str, Callable[[], object]]) -> dict[str, float]:
    """Returns the least seconds of each run. They take turns, so a busy spell falls on all."""
    best = dict.fromkeys(runs, np.inf)
    for _ in range(ROUNDS):
        for name, run in runs.items():
            start = time.process_time()
            run()
            best[name] = min(best[name], time.process_time() - start)
    return best


def against_peers() -> None:
    """Prints the rate of `check_table` and of each peer, and how far their results differ."""
    frame, code = structure(MEMBERS), crosscode.load_code(CODE)
    contenders: dict[str, tuple[Callable[[pd.DataFrame], Array], pd.DataFrame]] = {
        "check_table": (lambda f: crosscode.check_table(f, code)["utilization"].to_numpy(), frame),
        "NumPy, by row": (peers.numpy_by_row, frame),
        "NumPy, by member": (peers.numpy_by_member, frame),
        "libdenavit loop": (peers.libdenavit_loop, frame[:LOOP_ROWS]),
        "pyaisc360 loop": (peers.pyaisc360_loop, frame[: LOOP_ROWS // 4]),
    }
    results = {name: run(table) for name, (run, table) in contenders.items()}
    seconds = best_of({name: partial(run, table) for name, (run, table) in contenders.items()})
    rates = {name: len(table) / seconds[name] for name, (_, table) in contenders.items()}
    for name, found in results.items():
        gap = np.abs(found / results["check_table"][: len(found)] - 1).max()
        ratio = rates["check_table"] / rates[name]
        verdict = f"{max(ratio, 1 / ratio):6.2f} x as {'fast' if ratio >= 1 else 'slow'}"
        print(f"{name:18}{rates[name]:12,.0f} rows/s  ours is {verdict}  differs by {gap:.1e}")
    shuffled = frame.sort_values("combination", kind="stable")
    others: dict[str, Callable[[], object]] = {
        "check_table, ordered by combination": partial(crosscode.check_table, shuffled, code),
        "NumPy by member, ordered by combination": partial(peers.numpy_by_member, shuffled),
        "check_table, code named by its id": partial(crosscode.check_table, frame, CODE),
    }
    for name, taken in best_of(others).items():
        print(f"{name}: {len(frame) / taken:,.0f} rows/s")


def each_short_cut() -> None:
    """Times `check_table` with each short cut switched off alone, in shuffled rounds."""
    frame, code = structure(MEMBERS), crosscode.load_code(CODE)
    patch = mock.patch.object
    switches: dict[str, AbstractContextManager[object]] = {
        "nothing": nullcontext(),
        "nothing, again": nullcontext(),
        "sags": patch(plan.Plan, "_is_straight", lambda *_: False),
        "bare comparisons": patch(plan, "_WITH_ZERO", {}),
        "runs": patch(plan.ManyRows, "_run_starts", None),
        "idle steps": patch(steps, "_without_work", lambda *_: None),
        "writing in place": patch(steps, "_is_bare", lambda _: False),
        "grouping by sign": patch(screening, "SORTED_FROM_ROWS", np.inf),
    }
    seconds: dict[str, list[float]] = {name: [] for name in switches}
    for _ in range(8 * ROUNDS):
        for name in random.sample(list(switches), len(switches)):
            with switches[name]:
                began = time.process_time()
                crosscode.check_table(frame, code)
                seconds[name].append(time.process_time() - began)
    for name, taken in seconds.items():
        low, middle, high = np.quantile(np.divide(taken, seconds["nothing"]), [0.25, 0.5, 0.75])
        print(f"without {name:22} {middle:.2f} times as long, quartiles {low:.2f} to {high:.2f}")


def scaling() -> None:
    """Times frames of three sizes. A small one is repeated, or it could miss every busy spell."""
    code, counts = crosscode.load_code(CODE), (MEMBERS // 10, MEMBERS, MEMBERS * 10)
    frames = [structure(members) for members in counts]

    def seconds(frame: pd.DataFrame) -> float:
        repeats, began = len(frames[-1]) // len(frame), time.process_time()
        for _ in range(repeats):
            crosscode.check_table(frame, code)
        return (time.process_time() - began) / repeats

    rounds = np.array([list(map(seconds, frames)) for _ in range(ROUNDS)])
    for frame, taken in zip(frames, np.median(rounds, axis=0), strict=True):
        print(f"{len(frame):,} rows: {taken:.3f} s")
    print("ratios in a round:", np.median(rounds[:, 1:] / rounds[:, :-1], axis=0).round(1))


def jobs() -> None:
    """Times one process against two by the clock, with the cluster's start, under steel codes."""
    for members in (2 * MEMBERS, 10 * MEMBERS):
        frame = structure(members)
        for count in (1, 2):
            start = time.perf_counter()
            crosscode.check_table(frame, jobs=count)
            print(f"{len(frame):,} rows, jobs={count}: {time.perf_counter() - start:.1f} s")


def stream() -> None:
    """Times `batch` on a CSV file. Another process writes it, so as not to add to the memory."""
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "table.csv")
        subprocess.run([sys.executable, "-m", __spec__.name, "write", table], check=True)
        output = Path(folder, "results.csv")
        usage = _measured("-m", "crosscode", "batch", table, "--codes", CODE, "--output", output)
        print(f"10,000,000 rows, {table.stat().st_size / 1e6:.0f} MB: {usage}")


def export() -> None:
    """Times `batch` on a SAP2000 export against reading it, in turns, and then on ten times it."""
    for millions in (1, 10):
        with tempfile.TemporaryDirectory() as folder:
            writing = [sys.executable, "-m", __spec__.name, "write_export", folder, str(millions)]
            subprocess.run(writing, check=True)
            forces, members, output = (Path(folder, f"{n}.csv") for n in ("forces", "members", "r"))
            options = ("--members", members, "--codes", CODE, "--output", output)
            batch = partial(_measured, "-m", "crosscode", "batch", forces, *options)
            reading = f"import pandas; pandas.read_csv({str(forces)!r}, skiprows=[0, 2])"
            print(f"{millions},000,000 rows: {batch()}")
            if millions == 1:
                runs = {
                    "as it is": batch,
                    "with the loads' height stated": partial(batch, "--set", "height=shear_centre"),
                }
                _against_reading(runs, partial(_measured, "-c", reading))


def _against_reading(runs: Mapping[str, Callable[[], Usage]], read: Callable[[], Usage]) -> None:
    """Prints each run's median over that of reading, with which they take turns."""
    rounds = [[each() for each in (read, *runs.values())] for _ in range(ROUNDS)]
    theirs, *medians = (Usage(*each) for each in np.median(rounds, axis=0))
    print(f"  read_csv: {theirs}")
    for name, ours in zip(runs, medians, strict=True):
        clock, processor = ours.clock / theirs.clock, ours.processor / theirs.processor
        print(f"  {name}: {ours}")
        print(f"  so {clock:.2f} times by the clock, and {processor:.2f} by the processor")


def write(path: str) -> None:
    """Writes a CSV file of 10,000,000 rows."""
    for seed in range(10):
        structure(MEMBERS, seed).to_csv(path, mode="a", header=not seed, index=False)


def _measured(*arguments: object) -> Usage:
    """Runs a Python process, and returns what it took."""
    began = time.perf_counter()
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{arguments} failed")
    clock, processor = time.perf_counter() - began, usage.ru_utime + usage.ru_stime
    return Usage(clock, processor, usage.ru_maxrss * 1024 / 1e6)


PARTS = {
    "stream": stream,
    "export": export,
    "peers": against_peers,
    "short_cuts": each_short_cut,
    "buckling": buckling,
    "scaling": scaling,
    "jobs": jobs,
}

if __name__ == "__main__":
    if sys.argv[1:2] == ["write"]:
        write(sys.argv[2])
    elif sys.argv[1:2] == ["write_export"]:
        write_export(Path(sys.argv[2]), int(sys.argv[3]))
    else:
        # In this order, since the peak memory of a command counts that of its parent.
        for part in sorted(sys.argv[1:] or PARTS, key=list(PARTS).index):
            PARTS[part]()
