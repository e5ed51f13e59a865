"""Parses with pandas the blocks of a CSV file that it cannot misread."""

import io
import re
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from crosscode import limits
from crosscode.read.grid.cells import Cells
from crosscode.read.grid.frames import cells_of
from crosscode.read.grid.sheet import Body
from crosscode.read.text import DOS_END_OF_FILE

_ENDING = re.compile(rb"\r\n?|\n")
# Text is read as bytes of a fixed width, which makes no string for each cell. As a category, the
# name 001 would be read as 1. A column whose width is ever filled goes on to the next type.
_NARROWEST = "S16"
_WIDER = {"S16": "S64", "S64": "O"}
_Columns = dict[int, Cells]


class TidyParser(ThreadPoolExecutor):
    """Parses the blocks of one table, each while the one before is parsed or put to use."""

    def __init__(self, delimiter: str, body: Body) -> None:
        super().__init__(max_workers=2)
        self._delimiter, self._columns, self._width = delimiter, body.columns, body.width
        self._mark = body.decimal if body.decimal != delimiter else None
        self._types = dict.fromkeys(() if self._mark else body.numeric, "O")
        self._types |= dict.fromkeys(body.textual, _NARROWEST)

    def parsed(self, blocks: Iterator[str]) -> Iterator[tuple[str, _Columns]]:
        """Yields each block with its columns, or with none if it is not tidy.

        Nothing is read ahead of a block with a quotation mark, whose last cell may run on.
        """
        started = ((text, self._started(text.encode())) for text in blocks)
        following = None
        while block := following or next(started, None):
            text, parsing = block
            following = next(started, None) if parsing else None
            yield text, parsing.result() if parsing else {}

    def _started(self, text: bytes) -> Future[_Columns] | None:
        count = _tidy_lines(text, self._delimiter, self._width)
        return self.submit(self._parse, text, count) if count else None

    def _parse(self, text: bytes, count: int) -> _Columns:
        """Parses a tidy block. A column with any cell but plain numbers stays text."""
        types = dict(self._types)
        frame = pd.read_csv(
            io.BytesIO(text),
            sep=self._delimiter,
            header=None,
            usecols=self._columns,
            dtype=types,  # type: ignore[arg-type]  # the stubs lack columns by number
            decimal=self._mark or ".",
            keep_default_na=False,
            na_values=[""],
            skip_blank_lines=False,
            low_memory=False,
        )
        if len(frame) != count:  # a return and a line feed with text between passed for one ending
            return {}
        fixed = {i: np.ascontiguousarray(frame[i], t) for i, t in types.items() if t in _WIDER}
        if cut := [index for index, cells in fixed.items() if _is_filled(cells)]:
            self._types.update({index: _WIDER[types[index]] for index in cut})
            return self._parse(text, count)
        return {
            i: _as_category(fixed[i]) if i in fixed else cells_of(frame[i]) for i in self._columns
        }


def _tidy_lines(text: bytes, delimiter: str, width: int) -> int:
    """Counts the lines of a block that pandas may parse, and returns 0 for any other.

    It would pad a short row, or cut a cell at a null.
    """
    marks = f'{delimiter}\r\n"\0{DOS_END_OF_FILE}'.encode()
    skeleton = text.translate(None, bytes(sign for sign in range(256) if sign not in marks))
    ending = _ENDING.search(skeleton)
    line = delimiter.encode() * (width - 1) + (end := ending[0] if ending else b"\n")
    skeleton += b"" if text.endswith(end) else end
    count, step = len(skeleton) // len(line), limits.TABLE_LINE // 2
    are_short = all(text.find(end, at - step, at) >= 0 for at in range(step, len(text), step))
    return count if delimiter.isascii() and are_short and skeleton == line * count else 0


def _is_filled(cells: NDArray[np.bytes_]) -> bool:
    return bool(cells.view(np.uint8)[cells.itemsize - 1 :: cells.itemsize].any())


def _as_category(cells: NDArray[np.bytes_]) -> Cells:
    """Decodes each distinct cell once, and looks only at those that differ from the one above."""
    words: NDArray[Any] = cells.view(np.uint64).reshape(len(cells), -1)
    differs = (words[1:] != words[:-1]).view(f"u{words.shape[1]}").ravel()
    starts = np.flatnonzero(np.append(True, differs != 0))
    codes, distinct = pd.factorize(np.where(cells[starts] == b"", None, cells[starts]))
    texts = pd.Index([each.decode() for each in distinct], dtype=object)
    return pd.Categorical.from_codes(codes.repeat(np.diff(starts, append=len(cells))), texts)
