"""Sets up the process that runs the tests."""

import gc
import os
from functools import cache, partial

import pytest
import typer.main
import typer.testing

# The matrices are small, so more threads only take the cores of other tests. NumPy reads this once.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# As in the command: most objects live to the end, so looking for garbage often only costs time.
gc.set_threshold(200_000)
# The runner would build every command anew for each call.
typer.testing._get_command = cache(typer.main.get_command)

# These start first, so that no worker is left alone with one at the end.
LONGEST = [
    "codes/test_examples.py",
    "web/test_page.py",
    "check/test_cliffs.py",
    "tables/test_short_cuts.py",
    "tables/test_agreement.py",
    "present/test_formats.py",
    "language/test_seals.py",
    "present/test_content.py",
    "analysis/test_sizing.py",
    "evaluate/test_plain_evaluator.py",
    "member/sections/test_geometry.py",
    "tables/test_cluster.py",
    "present/test_browser.py",
    "web/test_server.py",
]


def pytest_configure(config):
    config.option.loadscopereorder = False  # or xdist would order the files by their count of tests


def pytest_collection_modifyitems(items):
    from crosscode.evaluate.few_rows import with_room_for_calls

    places = {f"tests/{name}": place for place, name in enumerate(LONGEST)}
    items.sort(key=lambda item: places.get(item.nodeid.partition("::")[0], len(places)))
    for item in items:
        item.runtest = partial(with_room_for_calls, item.runtest)


def pytest_collection_finish():
    gc.freeze()


@pytest.fixture(autouse=True, scope="module")
def survivors_stay():
    """What outlives a file is a cache, which later collections need not go through again."""
    yield
    gc.collect()
    gc.freeze()


@pytest.fixture(autouse=True, scope="module")
def shipped_files_stay():
    """No test edits them, so a load need not look again. The tests of that work on a copy."""
    from crosscode.read.kept import looking_once

    with looking_once():
        yield
