"""Finds the sheets that describe members, and looks over the rest for what may have counted."""

from dataclasses import replace

from crosscode.tables.layout.file_units import with_units
from crosscode.tables.layout.header import Header, Sheets, headers_in, without_objection
from crosscode.tables.layout.keys import WHOLE, Role
from crosscode.tables.layout.mapping import Layout
from crosscode.tables.layout.titles import has_unit_of_load, names_in, names_of


def member_tables(
    sheets: Sheets, layout: Layout, ignored: set[str], is_users: bool
) -> list[Header]:
    """Finds the tables of members. A program's may have columns of no concern, but not a user's."""
    origins = layout.member_columns or {"member": layout.columns["member"]}
    names, found = names_in(layout, origins, is_users), []
    for header in headers_in(sheets, names, ignored):
        settings = header.of_role(Role.SETTING)
        bracing = [c.title for k, c in settings.items() if c.key.may_vary and k not in origins]
        # A program puts a title over each of its tables.
        is_own = is_users or bool(bracing and header.row == 0)
        wanted = ["member", *(key for key in settings if is_own or key in (*origins, WHOLE))]
        if wanted[1:]:
            forces = [column.title for column in header.of_role(Role.FORCE).values()]
            unknown = without_objection(header, names).unknown if is_own else ()
            unknown += tuple((title, "") for title in (forces if is_own else bracing))
            found.append(replace(header.narrowed(wanted), unknown=unknown))
    return found


def model_tables(
    sheets: Sheets, layout: Layout, ignored: set[str], units: tuple[str, ...]
) -> list[list[Header]]:
    """Finds a program's tables of sections, of overwrites and of materials."""
    found = (
        section_tables(sheets, layout),
        _overwrite_tables(sheets, layout, ignored),
        _material_tables(sheets, layout),
    )
    return [[with_units(header, units) for header in headers] for headers in found]


def section_tables(sheets: Sheets, layout: Layout) -> list[Header]:
    """Finds the tables that define sections."""
    origins = {"member" if k == "section" else k: o for k, o in layout.section_columns.items()}
    found = headers_in(sheets, names_in(layout, origins), ()) if origins else []
    needed = {key for key, origin in origins.items() if not origin.is_optional}
    return [header.narrowed(origins) for header in found if needed <= header.columns.keys()]


def _material_tables(sheets: Sheets, layout: Layout) -> list[Header]:
    """Finds the tables that start with a material's name. Others only refer to one."""
    origins = {"member" if k == "grade" else k: o for k, o in layout.material_columns.items()}
    found = headers_in(sheets, names_in(layout, origins), ()) if origins else []
    own = (h.narrowed(origins) for h in found if h.columns["member"].index == 0)
    return [header for header in own if len(header.columns) > 1]


def _overwrite_tables(sheets: Sheets, layout: Layout, ignored: set[str]) -> list[Header]:
    """Finds the sheets with factors on the members' lengths. Each factor is its own key."""
    if not layout.overwrites:
        return []
    titles = layout.overwrite_titles
    strengths = dict.fromkeys(layout.overwrites.get("fy", ()), "MPa")
    names = names_in(layout, {"member": layout.columns["member"]})
    units: dict[str, str] = dict.fromkeys(titles, "") | strengths
    found = []
    for ways in sheets:
        for header in headers_in([ways], names.with_numbers(units), ignored):
            unread = {t: "" for t, _ in header.unknown if layout.harmless_value(t) is not None}
            whole = header
            if unread:  # only now are their titles known
                (whole,) = headers_in([ways], names.with_numbers(units | unread), ignored)
            if whole.columns.keys() & {*titles, *unread} - strengths.keys():
                found.append(whole.narrowed({"member", *units, *unread}))
    return found


def may_hold_forces(idle: Sheets, members: list[Header], layout: Layout, ignored: set[str]) -> bool:
    """Looks for a column of loads, by member, on a sheet that is not read for its forces."""
    names = names_of(layout.columns, layout.is_plain)
    for header in [*headers_in(idle, names, ignored), *members]:
        is_users = layout.is_plain or header.row == 0  # a program puts a title over its tables
        if is_users and (header.has_forces or any(has_unit_of_load(*c) for c in header.unknown)):
            return True
    return False


def has_bracing(idle: Sheets, members: list[Header], layout: Layout, ignored: set[str]) -> bool:
    """Looks for a column of bracing that was added to one of a program's own sheets."""
    names = names_of(layout.member_columns or {"member": layout.columns["member"]}, own_keys=False)
    keys = [c.key for header in headers_in(idle, names, ignored) for c in header.columns.values()]
    keys += [m.key for h in members for title, _ in h.unknown for m in names.read(title)[0]]
    return any(key.entry and key.entry.field.startswith("bracing.") for key in keys)
