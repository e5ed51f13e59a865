"""Starts the `crosscode` command."""

import atexit
import ctypes
import gc
import os
import signal
import sys
from contextlib import suppress

_OBJECTS_PER_COLLECTION = 500_000
_M_ARENA_MAX = -8  # of malloc.h


def main() -> None:
    """Sets the process up to start fast, and then runs the command."""
    # Importing and loading rule sets make many objects and free few, so collecting only costs time.
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, so more only spin
    atexit.register(_leave_memory)
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):  # else no thread reuses what another has freed
            ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
    try:
        from crosscode import cli

        cli.main()
    except KeyboardInterrupt:  # before any command has started
        sys.exit(128 + signal.SIGINT)


def _leave_memory() -> None:
    """Spares Python freeing each object as it ends, by a cycle that it never collects."""
    held: list[object] = [dict(getattr(each, "__dict__", ())) for each in [*sys.modules.values()]]
    held.append(held)
    gc.freeze()


if __name__ == "__main__":
    main()
