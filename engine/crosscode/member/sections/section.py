"""Turns the `section` of a member file into settings: from a name, from dimensions, or both."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import field, replace

from crosscode.errors import InputError, quote
from crosscode.frozen import frozen
from crosscode.member.consistency import evaluate_settings
from crosscode.member.model import Assumption, SectionSource, Setting
from crosscode.member.practice import practice
from crosscode.member.resolver import FileResolver
from crosscode.member.sections.catalogue import Catalogue
from crosscode.member.sections.catalogue_table import CatalogueRow
from crosscode.member.sections.families import families
from crosscode.member.sections.names import name_key, prefix_of, sizes_in
from crosscode.member.sections.tubes import read_tube
from crosscode.member.settings import as_block, as_signed, fields_of
from crosscode.messages import Figures, Message, translatable
from crosscode.read.tree import Fields, Node, Text, as_text, new_fields

_PLATES = re.compile(r"[A-Z]+[0-9.]+(?:X[0-9.]+){3}(MM|CM|IN)?")
_KEYS = {"I": ("d", "bf", "tf", "tw"), "box": ("d", "b", "tf", "tw")}


@frozen
class Section:
    """Holds the settings of a cross-section, and where they came from."""

    settings: Mapping[str, Setting]
    fields: Fields = field(repr=False)  # each with the place where it was written
    source: SectionSource | None = None
    assumptions: tuple[Assumption, ...] = ()
    mass: float | None = None  # kg/m, if a table gives it


def read_section(node: Node, catalogue: Catalogue | None = None) -> Section:
    """Reads a name or a block. A name beside a `shape` is only a label."""
    added = as_block(node, "name")
    name = as_text(added.pop("name")) if "name" in added else None
    if name is None or "shape" in added:
        source = SectionSource(str(name), None) if name else None
        return _section(new_fields(node.place), added, source)
    catalogue = catalogue or Catalogue()
    if not catalogue.has_own(name) and (plates := _read_plates(name)):
        text = Message("welded from plates, {sizes}", sizes=_sizes(plates))
        return _section(plates, added, SectionSource(str(name), None), text)
    if prefix_of(name_key(name)) in map(str.upper, _KEYS) and not catalogue.has_own(name):
        raise InputError(
            name.place,
            f"no section {quote(name)} in the catalogues; give a welded one by its plates, "
            "d x bf x tf x tw in mm, as in 'I 500x250x16x6.3'",
        )
    if not (found := catalogue.find(name, name.place)):
        if not (tube := read_tube(name)):
            raise InputError(name.place, catalogue.unknown(name))
        text = Message("read as its dimensions, and from no table: {sizes}", sizes=_sizes(tube))
        return _section(tube, added, SectionSource(str(name), None), text)
    row, is_exact = found
    section = section_of(row, added, typed="" if is_exact else name)
    if row.mass and catalogue.has_own(name):
        return replace(section, assumptions=(*section.assumptions, *_if_too_heavy(section, row)))
    return section


def _sizes(fields: Fields) -> Figures:
    sizes = (f"{key} = {size}" for key, size in fields.items() if fields_of("section")[key].unit)
    return Figures(", ".join(sizes))


def mass_from(area: float) -> float:
    """Returns the mass in kg/m of an area of the catalogues' material."""
    return area * (practice("listed_material")["density"] / 1e6)


def _if_too_heavy(section: Section, row: CatalogueRow) -> Iterator[Assumption]:
    """Warns of dimensions that hold more material than the mass beside them, as a slip would."""
    mass = mass_from(evaluate_settings(section.settings).on_rows("A").numbers[0])
    if row.mass and mass > practice("listed_mass")["excess"] * row.mass:
        text = Message(
            "in steel its area weighs {mass:.4g} kg/m, but {listed:.4g} is listed; check its row",
            mass=float(mass),
            listed=row.mass,
        )
        yield Assumption("section", row.name, "", text)


def section_of(
    row: CatalogueRow, added: Mapping[str, Node] | None = None, typed: str = ""
) -> Section:
    """Reads a catalogue's row. `typed` is the name that was given, if it is not the row's own."""
    text = Message("from {table}", table=translatable(row.table))
    if row.us_name:
        text = Message("{name} {origin}", name=row.us_name, origin=text)
    if typed and row.fields.text("shape") in ("box", "pipe"):
        text = Message(
            "{origin}; taken for {name}, whose sizes differ only by rounding",
            origin=text,
            name=typed,
        )
    elif typed:
        text = Message(
            "{origin}; taken for {name}, whose mass differs only by rounding",
            origin=text,
            name=typed,
        )
    if row.note:
        text = Message("{origin}; {note}", origin=text, note=row.note)
    if replaced := [key for key in added or () if key in row.fields]:
        text = Message(
            "{origin}; {keys} from the member file", origin=text, keys=", ".join(replaced)
        )
    source = SectionSource(row.name, row.table)
    return replace(_section(row.fields, added or {}, source, text), mass=row.mass)


def _section(
    named: Fields, added: Mapping[str, Node], source: SectionSource | None, origin: str = ""
) -> Section:
    """Resolves the fields that a name stands for, together with those that the file adds."""
    fields, resolver = new_fields(named.place), FileResolver()
    fields.update({**named, **added})
    resolver.take(fields, "section", ["name"])
    from_name = [fields_of("section")[key].name for key in named if key not in added]
    resolver.add_section({name: resolver.values.pop(name) for name in from_name})
    resolver.check("section")
    said = (Assumption("section", source.name, "", origin),) if source and origin else ()
    return Section(resolver.settings(), fields, source, said)


def _welded_shape(name: str) -> str | None:
    """Returns the shape, if the name starts like that of a welded section."""
    series = {f.name.upper(): f.shape for f in families().values() if f.fabrication == "welded"}
    return (series | {shape.upper(): shape for shape in _KEYS}).get(prefix_of(name_key(name)))


def _read_plates(name: Text) -> Fields | None:
    """Reads the plates that a name lists, if it does."""
    key, shape = name_key(name), _welded_shape(name)
    match, sizes = _PLATES.fullmatch(key), sizes_in(key)
    if not (match and shape and len(sizes) == len(_KEYS[shape])):
        return None
    unit = (match[1] or "mm").lower()
    texts = {k: f"{size:.12g} {unit}" for k, size in zip(_KEYS[shape], sizes, strict=True)}
    fields = new_fields(name.place)
    for key, text in {"shape": shape, "fabrication": "welded", **texts}.items():
        fields[key] = Text.at(text, name.place)
    # Some countries write the web first, and a swap would pass unnoticed.
    if as_signed(fields["tw"], "mm") > as_signed(fields["tf"], "mm"):
        raise InputError(
            name.place,
            f"{quote(name)} reads as {' x '.join(_KEYS[shape])}, with the web thicker than the "
            "flanges; exchange the last two, or give `shape` and the dimensions by key",
        )
    return fields
