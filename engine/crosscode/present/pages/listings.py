"""Lists the families of sections, the sections of one family, one section, and the grades."""

from collections.abc import Mapping, Sequence
from typing import Any

from crosscode.errors import InputError
from crosscode.evaluate.trace import value_at
from crosscode.member.consistency import evaluate_settings
from crosscode.member.materials import STRENGTHS, grades, strengths_in
from crosscode.member.sections.candidates import Candidate
from crosscode.member.sections.catalogue import Catalogue
from crosscode.member.sections.families import families
from crosscode.member.sections.reading.units import KG_PER_METRE
from crosscode.member.sections.section import Section
from crosscode.member.settings import fields_of
from crosscode.present.document import Document, Notes, Table
from crosscode.present.numbers import Units, significant
from crosscode.present.translation import Language
from crosscode.read.quantity import as_quantity
from crosscode.read.units import parse_unit

_LISTED = ("d", "A", "Ix", "Zx", "ry")
_OF_THE_MEMBER = ("An", "Ct")


Listed = Mapping[str, Any]  # by the keys of the JSON output, in N and mm, with masses in kg/m


def family_entries(catalogue: Catalogue) -> tuple[Listed, ...]:
    """Describes each family of the catalogues."""
    found = []
    for name in catalogue.family_names():
        rows = catalogue.family(name)
        title = families()[name].title if name in families() else ""
        found.append({"family": name, "title": title, "count": len(rows), "table": rows[0].table})
    return tuple(found)


def families_page(entries: Sequence[Listed], units: Units) -> Document:
    """Shows the families as a table."""
    say = units.language
    cells = [[e["family"], say(e["title"]), str(e["count"]), say(e["table"])] for e in entries]
    headers = [say("Family"), say("Kind"), say("Sections"), say("Table")]
    footer = say(
        "Name a family to list it, a section to show it, or `grades` for the steel grades."
    )
    return Document("", [Table(say("Families"), headers, cells, frozenset([2]))], footer, say)


def section_entries(candidates: Sequence[Candidate]) -> tuple[Listed, ...]:
    """Describes sections of a catalogue, with all their properties."""
    properties = _properties([candidate.section for candidate in candidates])
    return tuple(
        {"name": c.row.name, "us_name": c.row.us_name or None, "table": c.row.table, "mass": c.mass}
        | values
        for c, values in zip(candidates, properties, strict=True)
    )


def sections_page(
    entries: Sequence[Listed], faults: Sequence[InputError], units: Units
) -> Document:
    """Shows sections as a table, with their main properties."""
    say, usual = units.language, {key: fields_of("section")[key].unit for key in _LISTED}
    names = {"name": say("Name")}
    if any(entry["us_name"] for entry in entries):
        names["us_name"] = say("US name")
    headers = [*names.values(), mass_header(units)]
    headers += [f"{key} [{_unit(unit, units)}]" for key, unit in usual.items()]
    cells = [
        [
            *(entry[key] or "" for key in names),
            mass_cell(entry["mass"], units),
            *(_figure(entry[key], unit, units) for key, unit in usual.items()),
        ]
        for entry in entries
    ]
    title = "; ".join(map(say, dict.fromkeys(entry["table"] for entry in entries)))
    table = Table(title, headers, cells, frozenset(range(len(names), len(headers))))
    return Document("", [table, left_out(faults, say)], language=say)


def left_out(faults: Sequence[InputError], say: Language) -> Notes:
    """Lists the faulty rows of a catalogue."""
    return Notes(say("Rows left out"), [f"{fault}." for fault in faults])


def left_out_record(faults: Sequence[InputError]) -> dict[str, list[str]]:
    """Returns the same for JSON, where there are any."""
    return {"errors": list(map(str, faults))} if faults else {}


def section_entry(section: Section, mass: float) -> Listed:
    """Describes one named section, which need not be in a catalogue."""
    assert section.source
    names = {"name": section.source.name, "table": section.source.table, "mass": mass}
    return names | _properties([section])[0]


def section_page(section: Section, entry: Listed, units: Units) -> Document:
    """Shows every property of one section, and marks those that were derived."""
    say, mass = units.language, mass_cell(entry["mass"], units)
    cells = [["mass", say("mass per length"), mass, _mass_unit(units), ""]]
    for key, field in fields_of("section").items():
        if (value := entry.get(key)) is not None:
            shown = say(value) if isinstance(value, str) else _figure(value, field.unit, units)
            origin = "" if field.name in section.settings else say("derived")
            cells.append([key, say(field.title), shown, _unit(field.unit, units), origin])
    headers = [say("Key"), say("Meaning"), say("Value"), say("Unit"), say("Note")]
    table = Table(say(section.assumptions[0].text), headers, cells, frozenset([2]))
    return Document(entry["name"], [table], language=say)


def grade_entries() -> tuple[Listed, ...]:
    """Describes each grade, once for each shape and range of thickness that it tells apart."""
    return tuple(
        {"grade": grade.name, "standard": grade.standard, "shape": row.text("shape", "any")}
        | {"up_to": as_quantity(row["up_to"], "mm") if "up_to" in row else None}
        | strengths_in(row)
        for grade in grades().values()
        for row in grade.rows
        if "fy" in row
    )


def grades_page(entries: Sequence[Listed], units: Units) -> Document:
    """Shows the grades as a table."""
    say = units.language
    cells = [
        [
            entry["grade"],
            entry["standard"],
            say(entry["shape"]),
            units.number(entry["up_to"], "mm") if entry["up_to"] else say("any"),
            *(units.number(entry[key], "MPa") for key in STRENGTHS),
        ]
        for entry in entries
    ]
    headers = [say("Grade"), say("Standard"), say("Shape")]
    headers.append(f"{say('Thickness up to')} [{units.name('mm')}]")
    headers += [f"{key} [{units.name('MPa')}]" for key in STRENGTHS]
    table = Table(say("Steel grades"), headers, cells, frozenset([3, 4, 5]))
    return Document("", [table], say("The strengths are recalled."), say)


def listing_rows(entries: Sequence[Listed]) -> list[list[object]]:
    """Returns a header and the rows of any listing."""
    keys = list(dict.fromkeys(key for entry in entries for key in entry))
    return [[*map(_csv_header, keys)], *([entry.get(key) for key in keys] for entry in entries)]


def mass_header(units: Units) -> str:
    """Heads a column of masses per length."""
    return f"{units.language('Mass')} [{_mass_unit(units)}]"


def mass_cell(mass: float, units: Units) -> str:
    """Writes a mass given in kg/m in the system's own unit."""
    return units.language.decimal(significant(mass / KG_PER_METRE[_mass_unit(units)], 3))


def _properties(sections: Sequence[Section]) -> list[dict[str, Any]]:
    """Returns what each table gives, and what is derived from it."""
    evaluation = evaluate_settings(*(section.settings for section in sections))
    entries = {k: e for k, e in fields_of("section").items() if k not in _OF_THE_MEMBER}
    return [
        {
            key: value_at(evaluation, entry.name, index)
            for key, entry in entries.items()
            if entry.name in section.settings
            or (entry.agrees and entry.applies_to(section.settings))
        }
        for index, section in enumerate(sections)
    ]


def _csv_header(key: str) -> str:
    """Adds the unit, so that a listing can be edited and read back as a catalogue."""
    entries = fields_of("section") | fields_of("material")
    unit = parse_unit(entries[key].unit).dimension.base_unit if key in entries else ""
    unit = {"mass": "kg/m", "up_to": "mm"}.get(key, unit)
    return f"{key} [{unit}]" if unit else key


def _unit(usual: str, units: Units) -> str:
    """Keeps the mix of mm and cm by which metric tables keep their figures short."""
    return usual if units.system == "si" else units.name(usual)


def _figure(value: float, usual: str, units: Units) -> str:
    return units.language.decimal(significant(value / parse_unit(_unit(usual, units)).factor, 4))


def _mass_unit(units: Units) -> str:
    return "lb/ft" if units.system == "us" else "kg/m"
