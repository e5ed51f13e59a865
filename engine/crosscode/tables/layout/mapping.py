"""Reads a layout, from rules/tables or a user's mapping: what a table's columns hold."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from crosscode import data
from crosscode.errors import InputError, Place
from crosscode.messages import Message
from crosscode.read.document import read_document
from crosscode.read.mapping_file import read_mapping
from crosscode.read.tree import Fields, Node, as_fields, as_flag, as_text, new_fields
from crosscode.tables.layout.keys import Role, force_of, is_like, keys

PLAIN = "plain"
_FOLDER = data.RULES / "tables"
_OVERWRITTEN = ("Lx", "Ly", "Lz", "Lb", "Kx", "Ky", "Kz", "fy")
_INTERNAL = "internal"


@dataclass(frozen=True, slots=True)
class Origin:
    """Says where a layout has one key."""

    headers: tuple[str, ...]
    sign: float = 1.0
    unit: str = ""  # if the table states none
    is_optional: bool = False


@dataclass(frozen=True, slots=True)
class Doubt:
    """Says when a table leaves the sign or the axis of one force open."""

    force: str
    is_of_sign: bool  # and not of the axis
    unless: tuple[str, ...]  # patterns of the titles that settle it
    unless_negative: tuple[str, ...]  # and of those that do over mostly negative values


@dataclass(frozen=True, slots=True)
class Joints:
    """Holds the titles of the columns that place an export's members."""

    ends: tuple[str, ...]  # beside a member's name
    name: tuple[str, ...]
    coordinates: tuple[str, ...]
    only_if: Mapping[str, str]  # by title, what a row must say for them to give a length
    holding: Fields  # describes the sheets of `supports` and `holders`, as a `model` does


@dataclass(frozen=True, slots=True)
class Layout:
    """Describes the tables that one program writes."""

    name: str = ""
    convention: str = ""
    is_plain: bool = False  # every key goes by its own name, and none is required
    columns: Mapping[str, Origin] = field(default_factory=dict)
    member_columns: Mapping[str, Origin] = field(default_factory=dict)  # in its other tables
    section_columns: Mapping[str, Origin] = field(default_factory=dict)
    refused: Mapping[str, str] = field(default_factory=dict)  # headers, with the reason
    foreign: Mapping[str, str] = field(default_factory=dict)  # the same, of other programs
    words: Mapping[str, str] = field(default_factory=dict)  # in cells, with what each stands for
    case_types: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    steps: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    carry_down: tuple[str, ...] = ()
    end_forces: bool = False
    notes: tuple[str, ...] = ()
    loads: Mapping[str, Node] = field(default_factory=dict)
    settings: Mapping[str, Node] = field(default_factory=dict)
    doubts: Mapping[str, Doubt] = field(default_factory=dict)  # by its input, less `table.`
    overwrites: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by key, its factors
    shortening: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by key, its shares
    unread_overwrites: Mapping[str, float] = field(default_factory=dict)  # with a harmless value
    left_open: tuple[str, ...] = ()  # what a cell says where the program is left to choose
    material_columns: Mapping[str, Origin] = field(default_factory=dict)
    ends_are_internal: bool = False  # with `end_forces`: the end's signs are not reversed
    has_end_offsets: bool = False  # the stations may stop short of the joints
    joint_sheets: tuple[str, ...] = ()  # patterns of the sheets that would tell the true lengths
    joints: Joints | None = None
    split: tuple[str, ...] = ()  # the titles of columns that hold several things
    marks: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by an envelope's side
    unit_names: tuple[tuple[str, str], ...] = ()  # the program's own, each with the usual one
    units_from: str = ""  # the title of a cell that has the units of the whole file
    units_if: Mapping[str, str] = field(default_factory=dict)  # by title, what other cells must say
    model: Fields | None = None  # the sheets of a whole model, which tables/model reads

    @property
    def overwrite_titles(self) -> set[str]:
        """Returns the titles of the overwrites that are read."""
        products = (text for each in self.overwrites.values() for text in each)
        return {t for text in products for t in text.split(" * ")}.union(*self.shortening.values())

    def harmless_value(self, title: str) -> float | None:
        """Returns the value at which an overwrite need not be read, if it is among the unread."""
        if title in self.overwrite_titles:
            return None
        unread = self.unread_overwrites.items()
        return next((value for like, value in unread if is_like(title, like)), None)


@cache
def shipped_layouts() -> dict[str, Layout]:
    """Reads the shipped layouts. The plain one comes last, as it asks the least of a header."""
    plain = _layout(read_document(_FOLDER / f"{PLAIN}.yaml"), Layout(is_plain=True))
    programs = (path for path in sorted(_FOLDER.glob("*.yaml")) if path.stem != PLAIN)
    found = {path.stem: _layout(read_document(path), _bare(plain)) for path in programs}
    return found | {PLAIN: plain}


def load_layout(reference: str) -> Layout:
    """Finds a shipped layout by its name, or reads a mapping file."""
    known = shipped_layouts()
    if reference.casefold() in known:
        return known[reference.casefold()]
    document = read_mapping(reference, Path(), Place("mapping"), "mapping", known)
    parent = document.text("extends").casefold()
    base = known[parent] if parent else _bare(known[PLAIN])
    layout = _layout(document, replace(base, name=Path(reference).name))
    for name, entry in document.section("columns").items():
        is_signed = isinstance(entry, Fields) and "sign" in entry
        if not is_signed and name in base.columns and base.columns[name].sign < 0:
            note = Message(
                "The mapping gives {force} no `sign`, so it is not reversed as in {layout}.",
                force=name,
                layout=base.name,
            )
            unsigned = {
                key: replace(doubt, unless=(), unless_negative=())
                for key, doubt in known[PLAIN].doubts.items()
                if doubt.is_of_sign and doubt.force == name
            }
            doubts = {**layout.doubts, **unsigned}
            layout = replace(layout, notes=(*layout.notes, note), doubts=doubts)
    if "member" not in layout.columns:
        raise InputError(document.place.child("columns"), "must say which column is `member`")
    return layout


def _bare(plain: Layout) -> Layout:
    """Keeps the words and doubts that all layouts share, and none of the columns."""
    return Layout(
        words=plain.words, steps=plain.steps, case_types=plain.case_types, doubts=plain.doubts
    )


def _layout(document: Fields, base: Layout) -> Layout:
    def lists(key: str) -> dict[str, tuple[str, ...]]:
        return {name: _texts(document.section(key), name) for name in document.section(key)}

    def inverted(key: str) -> dict[str, str]:
        return {text: meaning for meaning, texts in lists(key).items() for text in texts}

    is_remapped = any(keys()[name].role is Role.FORCE for name in _origins(document, "columns"))
    document.section("overwrites").allow_only(_OVERWRITTEN)
    units, unread = document.section("file_units"), document.section("unread_overwrites")
    is_internal = document.text("end_forces") == _INTERNAL
    return Layout(
        name=document.text("name", base.name),
        convention=document.text("convention", "" if is_remapped else base.convention),
        is_plain=base.is_plain,
        columns={**base.columns, **_origins(document, "columns")},
        member_columns={**base.member_columns, **_origins(document, "member_columns")},
        section_columns={**base.section_columns, **_origins(document, "section_columns")},
        refused={**base.refused, **inverted("refused")},
        foreign={**base.foreign, **inverted("foreign")},
        words={**base.words, **inverted("words")},
        case_types={**base.case_types, **lists("case_types")},
        steps={**base.steps, **lists("steps")},
        carry_down=_texts(document, "carry_down") or base.carry_down,
        end_forces=is_internal or _flag(document, "end_forces", base.end_forces),
        loads=document.section("loads"),
        settings=document.section("set"),
        doubts=_doubts(document, base),
        overwrites={**base.overwrites, **lists("overwrites")},
        shortening={**base.shortening, **lists("shortening")},
        unread_overwrites={**base.unread_overwrites, **{t: float(unread.text(t)) for t in unread}},
        left_open=_texts(document, "left_open") or base.left_open,
        material_columns={**base.material_columns, **_origins(document, "material_columns")},
        ends_are_internal=is_internal if "end_forces" in document else base.ends_are_internal,
        has_end_offsets=_flag(document, "end_offsets", base.has_end_offsets),
        joint_sheets=_texts(document, "joint_sheets") or base.joint_sheets,
        joints=_joints(document.section("joints")) or base.joints,
        split=_texts(document, "split") or base.split,
        marks={**base.marks, **lists("marks")},
        unit_names=(*base.unit_names, *inverted("unit_names").items()),
        units_from=units.text("from", base.units_from),
        units_if={t: units.section("if").text(t) for t in units.section("if")} or base.units_if,
        model=_model(document, base),
    )


def _joints(entry: Fields) -> Joints | None:
    only_if = {title: entry.section("if").text(title) for title in entry.section("if")}
    ends, name, coordinates = (_texts(entry, key) for key in ("ends", "name", "coordinates"))
    return Joints(ends, name, coordinates, only_if, entry) if entry else None


def _model(document: Fields, base: Layout) -> Fields | None:
    """Describes a model's sheets. A part that the document gives replaces the base's whole."""
    model = new_fields(document.place)
    model.update({**(base.model or {}), **document.section("model")})
    return model or None


def _doubts(document: Fields, base: Layout) -> dict[str, Doubt]:
    """Keeps those that the document does not settle, by a column, its sign or a `convention`."""
    columns, found = document.section("columns"), {}
    for name, doubt in base.doubts.items():
        entries = [entry for key, entry in columns.items() if force_of(key) == doubt.force]
        is_signed = all(isinstance(entry, Fields) and "sign" in entry for entry in entries)
        if not (entries and (is_signed or "convention" in document or not doubt.is_of_sign)):
            found[name] = doubt
    for name, node in document.section("doubts").items():
        entry = as_fields(node)
        force = entry.text("sign") or entry.text("axis")
        found[name] = Doubt(
            force, "sign" in entry, _texts(entry, "unless"), _texts(entry, "unless_negative")
        )
    return found


def _origins(document: Fields, block: str) -> dict[str, Origin]:
    columns = document.section(block).allow_only(keys())
    origins = {}
    for name, entry in columns.items():
        if not isinstance(entry, Fields):
            origins[name] = Origin(_texts(columns, name))
            continue
        if "sign" in entry and keys()[name].role is not Role.FORCE:
            raise InputError(entry["sign"].place, "applies only to a force")
        is_optional = "optional" in entry and as_flag(entry["optional"])
        sign = float(entry.text("sign", "1"))
        origins[name] = Origin(_texts(entry, "from"), sign, entry.text("unit"), is_optional)
    return origins


def _flag(fields: Fields, key: str, default: bool) -> bool:
    return as_flag(fields[key]) if key in fields else default


def _texts(fields: Fields, key: str) -> tuple[str, ...]:
    return tuple(str(as_text(node)) for node in fields.listed(key))
