"""Parses with pandas the blocks of a CSV file that it cannot misread."""

import io
import re
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from crosscode import limits
from crosscode.read.grid.cells import Cells
from crosscode.read.grid.frames import cells_of
from crosscode.read.grid.sheet import Body
from crosscode.read.text import DOS_END_OF_FILE

_BLOCKS_AHEAD = 2  # so that neither thread waits for its next
_ENDING = re.compile(rb"\r\n?|\n")
# Text is read as bytes of a fixed width, which makes no string for each cell. As a category, the
# name 001 would be read as 1. A column whose width is ever filled goes on to the next type.
_NARROWEST, _WIDEST = (f"S{size}" for size in (16, 64))
_WIDER = {_NARROWEST: _WIDEST, _WIDEST: "O"}


class TidyParser(ThreadPoolExecutor):
    """Parses the blocks of one table, on two threads, while the earlier ones are put to use."""

    def __init__(self, delimiter: str, body: Body) -> None:
        super().__init__(max_workers=2)
        self._delimiter, self._columns, self._width = delimiter, body.columns, body.width
        self._mark = body.decimal if body.decimal != delimiter else None
        self._types = dict.fromkeys(() if self._mark else body.numeric, "O")
        self._types |= dict.fromkeys(body.textual, _NARROWEST)

    def parsed(self, blocks: Iterator[str]) -> Iterator[tuple[str, dict[int, Cells]]]:
        """Yields each block with its columns, or with none if it is not tidy.

        Nothing is read ahead of a block with a quotation mark, whose last cell may run on.
        """
        waiting: deque[tuple[str, Future[dict[int, Cells]] | None]] = deque()
        for text in chain(blocks, [""]):
            parsing = self.submit(self._parse, text) if text and '"' not in text else None
            waiting += [(text, parsing)] if text else []
            while len(waiting) > (_BLOCKS_AHEAD if parsing else 0):
                block, columns = waiting.popleft()
                yield block, columns.result() if columns else {}

    def _parse(self, block: str) -> dict[int, Cells]:
        """Parses only a tidy block. A column with any cell but plain numbers stays text."""
        if not _is_tidy(text := block.encode(), self._delimiter, self._width):
            return {}
        types = dict(self._types)
        frame = pd.read_csv(
            io.BytesIO(text),
            sep=self._delimiter,
            header=None,
            usecols=self._columns,
            dtype=types,
            decimal=self._mark or ".",
            keep_default_na=False,
            na_values=[""],
            skip_blank_lines=False,
            low_memory=False,
        )
        fixed = {i: np.ascontiguousarray(frame[i], t) for i, t in types.items() if t in _WIDER}
        if cut := [index for index, cells in fixed.items() if _is_filled(cells)]:
            self._types.update({index: _WIDER[types[index]] for index in cut})
            return self._parse(block)
        return {
            i: _as_category(fixed[i]) if i in fixed else cells_of(frame[i]) for i in self._columns
        }


def _is_tidy(text: bytes, delimiter: str, width: int) -> bool:
    """Tells whether all lines end alike and have `width` cells, with no null among them.

    pandas would pad a short row, or cut a cell at a null.
    """
    end = ending[0] if (ending := _ENDING.search(text)) else b"\n"
    strays = f"\r\n\0{DOS_END_OF_FILE}".encode().replace(end, b"")
    if not delimiter.isascii() or any(sign in text for sign in strays):
        return False
    signs = np.frombuffer(text if text.endswith(end) else text + end, np.uint8)
    ends = np.flatnonzero(signs == end[-1])
    if end[1:] and not np.array_equal(np.flatnonzero(signs == end[0]) + 1, ends):
        return False
    starts, is_delimiter = np.append(0, ends[:-1] + 1), signs == ord(delimiter)
    # A count may overflow so narrow a type, but then the total is wrong.
    counts = np.add.reduceat(is_delimiter.view(np.uint8), starts, dtype=np.min_scalar_type(width))
    is_even = (counts == width - 1).all() and np.count_nonzero(is_delimiter) == counts.sum()
    return bool(is_even and (ends - starts).max() < limits.TABLE_LINE // 2)


def _is_filled(cells: NDArray[np.bytes_]) -> bool:
    return bool(cells.view(np.uint8)[cells.itemsize - 1 :: cells.itemsize].any())


def _as_category(cells: NDArray[np.bytes_]) -> Cells:
    """Decodes each distinct cell once, and looks only at those that differ from the one above."""
    words: NDArray[Any] = cells.view(np.uint64).reshape(len(cells), -1)
    differs = (words[1:] != words[:-1]).view(f"u{words.shape[1]}").ravel()
    starts = np.flatnonzero(np.append(True, differs != 0))
    is_blank = cells[starts] == b""
    codes, distinct = pd.factorize(np.where(is_blank, np.array(None), cells[starts]))
    texts = pd.Index([each.decode() for each in distinct], dtype=object)
    return pd.Categorical.from_codes(codes.repeat(np.diff(starts, append=len(cells))), texts)
