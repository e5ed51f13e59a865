"""Gives every result the same ways to be shown, turned into data and saved."""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Protocol, Self, TypedDict, TypeVar

from crosscode.api.arguments import PathText
from crosscode.api.code_names import id_named
from crosscode.errors import InputError, Place, quote, suggest
from crosscode.present.document import Document
from crosscode.present.formats.output import refuse_to_overwrite, replacing
from crosscode.present.formats.records import as_json, rows_as_csv
from crosscode.present.formats.text import as_markdown, as_text
from crosscode.present.numbers import UNIT_SYSTEMS, Units
from crosscode.present.translation import Language, language

if TYPE_CHECKING:
    import pandas as pd

# A text table under one of these names would not open.
_OTHER_SUFFIXES = ("csv", "docx", "html", "parquet", "pdf", "tex", "xls", "xlsx")


class Saving(TypedDict, total=False):
    """Lists the keywords by which a function also saves its result: see `Result.save`."""

    output: PathText | None
    format: str | None
    bom: bool


@dataclass(frozen=True)
class Display:
    """Remembers how the caller asked for a result to be shown."""

    units: str = "si"
    lang: str = "en"
    output: PathText | None = None
    format: str | None = None
    bom: bool = False


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Result(ABC):
    """Prints as its command does, and shows as tables in a notebook."""

    _formats: ClassVar[tuple[str, ...]] = ("table", "json", "md")
    _display: Display = field(default=Display(), compare=False)
    _read_from: tuple[PathText, ...] = field(default=(), compare=False)

    def render(
        self, format: str | None = None, *, units: str | None = None, lang: str | None = None
    ) -> str:
        """Returns what the command prints.

        Args:
            format: "table", "md", "json" or, for a result that is a table, "csv".
            units: "si", "kn-cm" or "us". JSON and CSV stay in N and mm.
            lang: "en", "pt" or any other folder of translations. JSON and CSV stay in English.
        """
        format = _one_of("format", format or self._display.format or "table", self._formats)
        written_in = units_for(units or self._display.units, lang or self._display.lang)
        if format == "json":
            return as_json(self._record())
        if format == "csv":
            assert isinstance(self, TabularResult)
            return rows_as_csv(self._rows(), self._display.bom)
        page = self._page(written_in)
        return as_markdown(page) if format == "md" else as_text(page)

    def to_dict(self) -> dict[str, Any]:
        """Returns what `--format json` prints, as plain lists, texts and numbers."""
        return dict(json.loads(self.render("json")))

    def save(self, path: PathText, format: str | None = None, *, bom: bool = False) -> None:
        """Writes the result in UTF-8, whole or not at all, and never over one of its inputs.

        Args:
            path: The file. Without `format`, its suffix picks json, csv or md, and else a table.
            format: As for `render`.
            bom: Start a CSV file with a byte-order mark, by which Excel knows it for UTF-8.
        """
        path = Path(path)
        suffix = path.suffix.lower().removeprefix(".")
        if not format and suffix in _OTHER_SUFFIXES and suffix not in self._formats:
            cause = f"this command writes {', '.join(self._formats)}, and not {suffix}"
            raise InputError(Place(str(path)), cause)
        refuse_to_overwrite(path, self._read_from)
        marked = replace(self, _display=replace(self._display, bom=bom))
        text = marked.render(format or (suffix if suffix in self._formats else "table"))
        with replacing(path) as draft:
            draft.write_text(text, encoding="utf-8")

    def __eq__(self, other: object) -> bool:
        """Compares the fields, and the JSON for those that only equal themselves, as errors do."""
        if not isinstance(other, Result) or type(other) is not type(self):
            return NotImplemented
        names = (each.name for each in fields(self) if each.compare)
        are_equal = all(getattr(self, name) == getattr(other, name) for name in names)
        return are_equal and self.render("json") == other.render("json")

    def __repr__(self) -> str:
        return self.render()

    def _repr_html_(self) -> str:
        from crosscode.present.formats.html import as_notebook_html  # late: no command needs it

        return as_notebook_html(self._page(units_for(self._display.units, self._display.lang)))

    def _delivered(self, display: Display, *read_from: PathText | None) -> Self:
        """Returns it with the caller's choices, having saved it if that was among them."""
        units_for(display.units, display.lang)
        _one_of("format", display.format or "table", self._formats)
        result = replace(self, _display=display, _read_from=tuple(filter(None, read_from)))
        if display.output is not None:
            result.save(display.output, display.format, bom=display.bom)
        return result

    @abstractmethod
    def _page(self, units: Units) -> Document: ...

    @abstractmethod
    def _record(self) -> Mapping[str, Any]: ...


class TabularResult(Result):
    """Can also be written as CSV, or taken as a pandas frame."""

    _formats = ("table", "json", "csv", "md")

    def to_frame(self) -> "pd.DataFrame":
        """Returns the rows of `--format csv` as a pandas frame."""
        import pandas as pd  # late: it takes longer to import than a comparison takes to run

        header, *rows = self._rows()
        return pd.DataFrame(rows, columns=header)

    @abstractmethod
    def _rows(self) -> list[list[object]]:
        """Returns a header, and the rows under it."""


class _OfOneCode(Protocol):
    @property
    def code(self) -> str: ...


_Part = TypeVar("_Part", bound=_OfOneCode)


@dataclass(frozen=True, repr=False, eq=False)
class ResultByCode(TabularResult, Generic[_Part]):
    """Holds a part for each code. Iterate over it, or index it by position or by a code's id."""

    member: str
    results: tuple[_Part, ...]

    def __iter__(self) -> Iterator[_Part]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def __contains__(self, key: object) -> bool:
        return any(key in (each, each.code) for each in self.results)

    def __getitem__(self, key: int | str) -> _Part:
        ids = [each.code for each in self.results]
        if isinstance(key, str) and key not in ids:
            key = id_named(key) or key
        return pick(self.results, ids, key)


_Item = TypeVar("_Item")


def pick(items: Sequence[_Item], names: Sequence[str], key: int | str) -> _Item:
    """Returns an item by its position or its name."""
    if not isinstance(key, str):
        return items[key]
    if key not in names:
        raise KeyError(f"there is no {quote(key)}{suggest(key, names)}")
    return items[names.index(key)]


def units_for(system: str, lang: str) -> Units:
    """Returns how figures are written in a system of units and a language."""
    return Units(_one_of("units", system, UNIT_SYSTEMS), language_of(lang))


def language_of(lang: str) -> Language:
    """Returns the language that a caller names, in small letters or capitals."""
    return language(lang.lower())


def at_least_one(number: int, name: str) -> int:
    """Refuses a count that is not a whole number from 1."""
    if not isinstance(number, Integral) or number < 1:
        raise InputError(Place(name), f"expected a whole number from 1, not {quote(str(number))}")
    return number


def _one_of(name: str, value: str, options: Iterable[str]) -> str:
    if value not in options:
        raise InputError(Place(name), f"unknown value {quote(value)}{suggest(value, options)}")
    return value
