"""Lists the shipped rule sets, the sections and the steel grades."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from functools import partial
from typing import Any, Unpack

from crosscode.api.arguments import PathText, guarded, load_codes
from crosscode.api.code_names import everyday_names
from crosscode.api.result import Display, Result, Saving, TabularResult, pick
from crosscode.errors import InputError, Place
from crosscode.language.files import shipped
from crosscode.member.sections.candidates import candidates_from, mass_of
from crosscode.member.sections.catalogue import Catalogue
from crosscode.member.sections.reading.source import catalogue_of
from crosscode.member.sections.section import read_section
from crosscode.present.document import Document
from crosscode.present.numbers import Units
from crosscode.present.pages import listings
from crosscode.present.pages.rule_sets import CodeSummary, codes_page, summary_of
from crosscode.read.tree import Text


@dataclass(frozen=True, repr=False)
class CodeList(Result):
    """Holds a summary of each shipped rule set. Iterate over it, or index it by position or id."""

    codes: tuple[CodeSummary, ...]

    def __iter__(self) -> Iterator[CodeSummary]:
        return iter(self.codes)

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, key: int | str) -> CodeSummary:
        return pick(self.codes, [each.id for each in self.codes], key)

    def _page(self, units: Units) -> Document:
        return codes_page(self.codes, everyday_names(), units.language)

    def _record(self) -> dict[str, Any]:
        return {"codes": list(map(asdict, self.codes))}


@guarded
def codes(*, lang: str = "en", **saving: Unpack[Saving]) -> CodeList:
    """Lists the shipped rule sets, each with its id, title, material, basis and evidence.

    Args:
        lang: The language in which it is shown, such as "pt".
        saving: `output` and `format` also save the result, as its `save` does.
    """
    summaries = tuple(map(summary_of, load_codes(shipped().values())))
    return CodeList(summaries)._delivered(Display(lang=lang, **saving))


@dataclass(frozen=True, repr=False, eq=False)
class Listing(TabularResult):
    """Holds sections, families or grades. Iterate over it, or index it by position or name.

    Attributes:
        kind: "sections", "families" or "grades".
        entries: The keys of the JSON output for each. Figures are in N and mm, masses in kg/m.
        errors: The fault of each row of your own catalogue that was left out.
    """

    kind: str
    entries: tuple[Mapping[str, Any], ...]
    _page_in: Callable[[Units], Document] = field(compare=False)
    errors: tuple[InputError, ...] = field(default=(), compare=False)

    def __iter__(self) -> Iterator[Mapping[str, Any]]:
        return iter(self.entries)

    def __len__(self) -> int:
        return len(self.entries)

    def __getitem__(self, key: int | str) -> Mapping[str, Any]:
        return pick(self.entries, [next(iter(each.values())) for each in self.entries], key)

    def _page(self, units: Units) -> Document:
        return self._page_in(units)

    def _record(self) -> dict[str, Any]:
        return {self.kind: self.entries, **listings.left_out_record(self.errors)}

    def _rows(self) -> list[list[object]]:
        return listings.listing_rows(self.entries)


@guarded
def sections(
    name: str = "",
    *,
    catalogue: PathText | None = None,
    catalogue_units: str | None = None,
    catalogue_mapping: PathText | None = None,
    encoding: str | None = None,
    units: str = "si",
    lang: str = "en",
    **saving: Unpack[Saving],
) -> Listing:
    """Lists the families of sections, the sections of one family, one section, or the grades.

    Args:
        name: A family such as "HEB", a section such as "W310x21", or "grades". Without it the
            families are listed, or the whole of your own catalogue.
        catalogue: Your own table of sections.
        catalogue_units: The units of its columns that state none, such as "mm" or "mm, cm2, cm4".
        catalogue_mapping: Its layout: a mapping file, or the name of a shipped one.
        encoding: The code page of its text, such as "cp1250".
        units: How the result is shown: "si", "kn-cm" or "us".
        lang: The language in which it is shown, such as "pt".
        saving: `output`, `format` and `bom` also save the result, as its `save` does.

    Raises:
        InputError: If there is no such family or section, or the catalogue cannot be read.
    """
    file = catalogue_of(catalogue, catalogue_units, catalogue_mapping, encoding)
    tables, name = Catalogue(file), str(name or "").strip()
    if name.casefold() == "grades":
        entries = listings.grade_entries()
        listing = Listing("grades", entries, partial(listings.grades_page, entries))
    elif not (name or tables.own):
        entries = listings.family_entries(tables)
        listing = Listing("families", entries, partial(listings.families_page, entries))
    elif tables.family(name) or not any(map(str.isdigit, name)):
        rows = tables.rows_in([name], Place("NAME")) if name else tables.own
        candidates, faults = candidates_from(rows)
        entries = listings.section_entries(candidates)
        page = partial(listings.sections_page, entries, faults)
        listing = Listing("sections", entries, page, faults)
    else:
        section = read_section(Text.at(name, Place("NAME")), tables)
        entry = listings.section_entry(section, mass_of(section))
        listing = Listing("sections", (entry,), partial(listings.section_page, section, entry))
    return listing._delivered(Display(units, lang, **saving), catalogue, catalogue_mapping)
