"""Names a cell and a column of cells, and reads them as text."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, Union

import numpy as np
from numpy.typing import NDArray

from crosscode.arrays import MANY, Indices, Mask

if TYPE_CHECKING:
    from pandas.api.extensions import ExtensionArray

CellRow: TypeAlias = list[object]  # a cell is text, a number, a date or whatever a frame holds
Cells: TypeAlias = Union[NDArray[Any], "ExtensionArray"]  # of one column

ERROR_CELL = "#ERROR"  # stands for a workbook's error, or a formula that was never calculated
ERROR_TEXTS = {ERROR_CELL, "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}
HOLDS_ERROR = "holds an error, or a formula that was never calculated"
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff\u00ad"))
_MISSING_TYPES = ("NoneType", "NAType", "NaTType")  # by name, to do without pandas


class Words(NamedTuple):
    """Holds a column of text, with each distinct text once."""

    codes: Indices
    texts: list[str]

    def at(self, row: int) -> str:
        return self.texts[int(self.codes[row])]

    def holds(self, text: str) -> bool:
        return text in self.texts and bool((self.codes == self.texts.index(text)).any())

    def spread(self, by_text: Iterable[object], dtype: type) -> NDArray[Any]:
        """Turns a value for each text into one for each row."""
        values: NDArray[Any] = np.array(list(by_text), dtype)
        if dtype is bool and not values.any():  # as for most tests of a label
            return np.zeros(len(self.codes), bool)
        return values.take(self.codes)

    def where(self, test: Callable[[str], object]) -> Mask:
        """Marks the rows whose text passes a test."""
        return self.spread(map(test, self.texts), bool)


def text_of(cell: object) -> str:
    """Returns a cell as tidy text. A workbook holds the name 13 as the number 13.0."""
    if isinstance(cell, str):
        shown = cell if cell.isascii() else cell.translate(_INVISIBLE)
        return " ".join(shown.rstrip("\0").split())  # some programs pad a text with nulls
    if isinstance(cell, float):
        return "" if cell != cell else f"{cell:.15g}"
    return "" if type(cell).__name__ in _MISSING_TYPES else str(cell)


def is_numeric(cells: Cells) -> bool:
    """Tells whether a column holds bare numbers and no text."""
    return isinstance(cells, np.ndarray) and cells.dtype.kind in "iuf"


def factorized(cells: Cells) -> tuple[Indices, list[object]]:
    """Returns a code for each cell, -1 if it is missing, and the distinct cells."""
    from pandas import Categorical, factorize, unique  # late: a catalogue is read without pandas

    if isinstance(cells, Categorical) and len(cells) > MANY:
        # Where the first rows show every label, the rest need no hashing.
        shown, numbers = unique(cells.codes[:MANY]), np.full(len(cells.categories) + 1, -1)
        numbers[shown] = np.arange(len(shown))
        if shown.min() >= 0 and (codes := numbers.take(cells.codes)).min() >= 0:
            return codes, np.asarray(cells.categories, object)[shown].tolist()
    try:
        codes, distinct = factorize(cells)  # type: ignore[arg-type]  # the stubs lack its own arrays
    except (TypeError, NotImplementedError):  # a cell such as a list counts as its text
        hashable = [cell if np.isscalar(cell) else text_of(cell) for cell in cells]
        codes, distinct = factorize(np.array(hashable, object))
    return codes, np.asarray(distinct, object).tolist()


def words_of(cells: Cells) -> Words:
    """Reads a column as text. The texts are in order of appearance, but for a blank cell's ''."""
    codes, distinct = factorized(cells)
    texts = [cell for cell in distinct if type(cell) is str]
    if len(texts) == len(distinct) and _are_tidy(texts) and codes.min(initial=0) >= 0:
        return Words(codes, [*texts, ""])
    texts = [*map(text_of, distinct), ""]  # the last is for the code -1
    numbers = {text: number for number, text in enumerate(dict.fromkeys(texts))}
    return Words(np.array([numbers[text] for text in texts]).take(codes), list(numbers))


def _are_tidy(texts: list[str]) -> bool:
    """Tells whether `text_of` would change none of the texts, and none is blank."""
    text = f" {' '.join(texts)} "
    return text.isascii() and text.isprintable() and "  " not in text
