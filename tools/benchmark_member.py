"""Times `compare` against `import pandas`: python -m tools.benchmark_member [start] [loaded]

docs/speed.md has the method and the figures.
"""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from functools import partial
from itertools import count

import numpy as np
import yaml

import crosscode
from crosscode import data

ROUNDS = 11
COLUMN = data.ROOT / "examples" / "column.yaml"
SHORT_BEAM = data.ROOT / "examples" / "beam-w310x21.yaml"
BEAM = data.RULES / "templates" / "beam.yaml"
FOUR_CODES = ("nbr8800:2024", "aisc360-lrfd:2022", "csa-s16:2019", "en1993-1-1:2005")


def start() -> None:
    """Times the whole command."""
    command = partial(_python, "-m", "crosscode", "compare")
    _against_pandas(
        {
            "the column under four codes": partial(command, COLUMN),
            "a beam under four codes": partial(command, BEAM),
            "a beam under every steel code": partial(command, BEAM, "--codes", "all"),
        }
    )


def loaded() -> None:
    """Times the function with the rule sets loaded. As on the live page, each member is new."""
    codes, lengths = list(map(crosscode.load_code, FOUR_CODES)), count(5900)

    def compare(keys: Mapping[str, object]) -> None:
        crosscode.compare({**keys, "length": f"{next(lengths)} mm"}, codes)

    members = {
        path.stem: yaml.safe_load(path.read_text("utf-8")) for path in (SHORT_BEAM, BEAM, COLUMN)
    }
    _against_pandas({f"{name}, loaded": partial(compare, keys) for name, keys in members.items()})


def _against_pandas(runs: Mapping[str, Callable[[], None]]) -> None:
    """Prints each run's time over that of the import. A first round fills the caches."""
    every: list[Callable[[], None]] = [partial(_python, "-c", "import pandas"), *runs.values()]
    rounds = np.array([list(map(_seconds, every)) for _ in range(ROUNDS + 1)])[1:]
    print(f"import pandas {np.median(rounds[:, 0]):.2f} s")
    for name, seconds in zip(runs, rounds.T[1:], strict=True):
        low, middle, high = np.quantile(seconds / rounds[:, 0], [0.25, 0.5, 0.75])
        ratios = f"ratio {middle:.3g}, quartiles {low:.3g} to {high:.3g}"
        print(f"{name:32}{np.median(seconds):6.3f} s, {ratios}")


def _seconds(run: Callable[[], None]) -> float:
    began = time.perf_counter()
    run()
    return time.perf_counter() - began


def _python(*words: object) -> None:
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    command = [sys.executable, *map(str, words)]
    subprocess.run(command, check=True, capture_output=True, env=environment)


PARTS = {"start": start, "loaded": loaded}

if __name__ == "__main__":
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
