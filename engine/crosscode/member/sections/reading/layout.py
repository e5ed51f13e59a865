"""Reads the layout of a publisher's table of sections: a shipped one, or a user's mapping."""

from collections.abc import Mapping
from dataclasses import field, replace
from functools import cache
from pathlib import Path

from crosscode import data
from crosscode.errors import InputError, Place
from crosscode.frozen import frozen
from crosscode.member.sections.reading.line import OWN_COLUMNS
from crosscode.member.sections.reading.units import StatedUnits, stated_units
from crosscode.member.settings import fields_of
from crosscode.read.document import read_document
from crosscode.read.mapping_file import read_mapping
from crosscode.read.tree import Fields, Items, as_fields, as_flag

FOLDER = data.RULES / "tables" / "catalogues"
_Lists = Mapping[str, tuple[str, ...]]


@frozen
class RowKind:
    """Says how to know one kind of row, and what it reads besides the columns of all rows."""

    when: _Lists = field(default_factory=dict)
    under: tuple[str, ...] = ()
    columns: _Lists = field(default_factory=dict)
    settings: Mapping[str, str] = field(default_factory=dict)
    is_skipped: bool = False


@frozen
class CatalogueLayout:
    """Describes the tables of one publisher. docs/catalogues.md explains the fields."""

    name: str = ""
    convention: str = ""
    recognised_by: tuple[tuple[str, ...], ...] = ()
    unless: tuple[str, ...] = ()
    units: StatedUnits = field(default_factory=StatedUnits)
    carry_down: tuple[str, ...] = ()
    columns: _Lists = field(default_factory=dict)
    settings: Mapping[str, str] = field(default_factory=dict)
    rows: tuple[RowKind, ...] = (RowKind(),)


@cache
def shipped_catalogue_layouts() -> dict[str, CatalogueLayout]:
    """Reads the shipped layouts, each after the one that it extends."""
    found: dict[str, CatalogueLayout] = {}
    for path in sorted(FOLDER.glob("*.yaml"), key=lambda path: path.stem):
        found[path.stem] = _layout(read_document(path), found, "")
    return found


def load_catalogue_layout(reference: str, folder: Path, place: Place) -> CatalogueLayout:
    """Finds a shipped layout by its name, or reads a mapping file."""
    known = shipped_catalogue_layouts()
    if reference.casefold() in known:
        return replace(known[reference.casefold()], unless=())
    document = read_mapping(reference, folder, place, "catalogue", known)
    layout = _layout(document, known, (folder / reference).name)
    for key in ("name", "d"):
        if key not in layout.columns and not any(key in kind.columns for kind in layout.rows):
            raise InputError(document.place.child("columns"), f"must say which column is `{key}`")
    # A title that was mistyped must not leave its figure to a default.
    needed = tuple(_kind(document).columns.values())
    if needed and "recognised_by" not in document:
        layout = replace(layout, recognised_by=needed)
    return replace(layout, unless=_texts(document, "unless"))


def _layout(document: Fields, known: Mapping[str, CatalogueLayout], name: str) -> CatalogueLayout:
    parent = document.text("extends").casefold()
    base = known[parent] if parent else CatalogueLayout()
    common, units = _kind(document), document.get("units")
    titles = [
        tuple(map(str, node)) if isinstance(node, Items) else (str(node),)
        for node in document.listed("recognised_by")
    ]
    return CatalogueLayout(
        name=document.text("name", name or base.name),
        convention=document.text("convention", "" if name else base.convention),
        recognised_by=tuple(titles) or base.recognised_by,
        unless=_texts(document, "unless") or base.unless,
        units=stated_units(str(units), units.place) if units else base.units,
        carry_down=_texts(document, "carry_down") or base.carry_down,
        columns={**base.columns, **common.columns},
        settings={**base.settings, **common.settings},
        rows=tuple(_kind(as_fields(node)) for node in document.listed("rows")) or base.rows,
    )


def _kind(entry: Fields) -> RowKind:
    keys = [*OWN_COLUMNS, *fields_of("section")]
    when, columns = entry.section("when"), entry.section("columns").allow_only(keys)
    settings = entry.section("set").allow_only(["family", *fields_of("section")])
    return RowKind(
        {title: _texts(when, title) for title in when},
        _texts(entry, "under"),
        {key: _texts(columns, key) for key in columns},
        {key: settings.text(key) for key in settings},
        "skip" in entry and as_flag(entry["skip"]),
    )


def _texts(fields: Fields, key: str) -> tuple[str, ...]:
    return tuple(map(str, fields.listed(key)))
