"""Chooses which of a model's results are checked: its combinations, or else its load cases."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from crosscode.errors import InputError, Place, quote
from crosscode.messages import Message
from crosscode.read.grid.cells import text_of
from crosscode.read.tree import Fields
from crosscode.tables.findings import some_of
from crosscode.tables.layout.keys import has_word_like, is_like
from crosscode.tables.model.sheets import ModelSheets, meaning, number_in, patterns
from crosscode.tables.options import TableOptions

_UNKNOWN = ""  # the limit state of a combination of which the model says nothing
_UNFACTORED = "unfactored"  # of such a one, by its name or its factors
_ACCIDENTAL = "accidental"  # or seismic, and so factored
_FACTORED = ("factored", _ACCIDENTAL)
_FOR_STRENGTH = (*_FACTORED, _UNKNOWN)


@dataclass(frozen=True, slots=True)
class ChosenLoads:
    """Holds the results to check, each with the cells that a plain table would give it."""

    combinations: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    cases: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    are_cases: bool = False  # which each code is to combine
    doubts: Collection[str] = ()
    notes: Sequence[str] = ()
    absent: Collection[str] = ()  # load cases without results


def choose_loads(
    sheets: ModelSheets,
    combinations: Collection[str],
    cases: Mapping[str, bool],
    for_service: Sequence[str],
    options: TableOptions,
    place: Place,
) -> ChosenLoads:
    """Chooses among the names that have results. A service combination is never factored.

    `for_service` has the words by which one with no category is known for such.
    """
    defined = _limit_states(sheets, combinations, for_service)
    if "basis" in options.settings:  # which outranks a guess
        defined = {n: _UNKNOWN if state == _UNFACTORED else state for n, state in defined.items()}
    states = {name: defined[name] for name in combinations}
    if options.combinations:
        return _as_asked(states, cases, options.combinations, place)
    if options.loads and not cases:
        raise InputError(place, "has no results of load cases, so --load cannot be used")
    for tier in () if options.loads else (_FOR_STRENGTH, ("service",)):
        if names := [name for name, state in states.items() if state in tier]:
            return _combined(names, defined, states)
    if not cases:
        cause = f"has results only of combinations for service: {some_of(list(states))}"
        raise InputError(place, f"{cause}; export those of ultimate ones, or of the load cases")
    return _load_cases(sheets, cases, _notes_on_left_out(states, ()), options.loads, place)


def _limit_states(
    sheets: ModelSheets, with_results: Collection[str], for_service: Sequence[str]
) -> dict[str, str]:
    """Returns the limit state of each combination: by its category, or else by its looks."""
    entry, found = sheets.model.section("combinations"), sheets.named("combinations")
    titles = {text_of(cell) for sheet in found for row in sheet.head[:1] for cell in row}
    factors = {title: title for title in titles if is_like(title, *patterns(entry, "factors"))}
    records, states = sheets.read(found, "combinations", factors).by_name(), {}
    for name in dict.fromkeys([*records, *with_results]):
        record = records.get(name, {})
        states[name] = meaning(
            entry, "states", *(record.get(k, "") for k in ("category", "standard"))
        )
        stated = [number_in(record[title], "") for title in factors if record.get(title)]
        text = f"{name} {record.get('description', '')}"
        like = patterns(entry, "service_names") or for_service
        is_unfactored = bool(stated) and max(stated) <= 1
        if not states[name] and (is_unfactored or has_word_like(text, like)):
            states[name] = _UNFACTORED
    return states


def _combined(
    names: Sequence[str], defined: Mapping[str, str], states: Mapping[str, str]
) -> ChosenLoads:
    notes, doubts = _notes_on_left_out(states, names), set()
    if {_UNKNOWN, _UNFACTORED} & set(states.values()):
        doubts.add("limit_state")
    if unknown := [name for name in names if states[name] == _UNKNOWN]:
        notes.append(
            Message(
                "No limit state is given, so taken as factored: {names}.", names=some_of(unknown)
            )
        )
    checked = {states[name] for name in names}
    if checked == {_ACCIDENTAL}:
        doubts.add("only_accidental")
    checked.discard(_UNKNOWN)
    if not checked.isdisjoint(_FACTORED):  # one of either kind may govern
        checked.update(_FACTORED)
    if absent := [name for name in defined if name not in states and defined[name] in checked]:
        doubts.add("absent_combinations")
        notes.append(Message("In the model, but with no results: {names}.", names=some_of(absent)))
    return ChosenLoads(_with_basis(names, states), doubts=doubts, notes=notes)


def _as_asked(
    states: Mapping[str, str], cases: Collection[str], wanted: Sequence[str], place: Place
) -> ChosenLoads:
    """Takes for each pattern the ultimate combinations, or else those for service, or the cases."""
    names: list[str] = []
    taken_cases: list[str] = []
    for pattern in wanted:
        like = [name for name in states if is_like(name, pattern)]
        names += [name for name in like if states[name] in _FOR_STRENGTH] or like
        like_cases = [name for name in cases if is_like(name, pattern)]
        if not (like or like_cases):
            known = some_of([*states, *cases])
            raise InputError(place, f"no combination is named like {quote(pattern)}: {known}")
        taken_cases += [] if like else like_cases
    notes = _notes_on_left_out(states, names)
    return ChosenLoads(_with_basis(names, states), {n: {} for n in taken_cases}, notes=notes)


def _with_basis(names: Sequence[str], states: Mapping[str, str]) -> dict[str, dict[str, str]]:
    return {name: {} if states[name] in _FOR_STRENGTH else {"basis": "service"} for name in names}


def _notes_on_left_out(states: Mapping[str, str], kept: Collection[str]) -> list[str]:
    left = [name for name in states if name not in kept]
    notes: list[str] = []
    if names := [name for name in left if states[name] not in _FOR_STRENGTH]:
        notes += [Message("Combinations for service were left out: {names}.", names=some_of(names))]
    if names := [name for name in left if states[name] in _FOR_STRENGTH]:
        notes += [Message("Left out, with their rows: {names}.", names=some_of(names))]
    return notes


def _load_cases(
    sheets: ModelSheets,
    names: Mapping[str, bool],
    notes: list[str],
    typed: Collection[str],
    place: Place,
) -> ChosenLoads:
    """Gives each load case its type and group.

    `names` tells whether each has any force, and the `typed` ones have a type from the user.
    """
    listing, groups = sheets.listing("cases"), sheets.listing("groups")
    records, by_group, by_user = listing.by_name(), groups.by_name(), set(map(str.casefold, typed))
    cases: dict[str, dict[str, str]] = {}
    doubts, told = set(), []
    for name in names:
        record = records.get(name, {})
        group = by_group.get(record.get("group", ""), {})
        kind, described = _type(listing.entry, record, group) if record else ("", "")
        cases[name] = cells = dict(zip(("type", "use"), kind.split(":"), strict=False))
        if is_like(group.get("relation", ""), *patterns(groups.entry, "exclusive")):
            cells["group"] = group["name"]
        elif group and kind != "dead":  # which lets two winds act together, as the model does
            cells["group"] = f"{group['name']}: {name}"
        if name.casefold() in by_user:
            continue
        told.append(f"{name} = {kind}")
        if names[name] and described and described.partition(":")[0] != cells["type"]:
            doubts.add("load_types")
            text = Message(
                "{name} is described as {described}, but the workbook makes it {type}.",
                name=name,
                described=described,
                type=kind,
            )
            notes.append(text)
    if untyped := [n for n in names if not cases[n]["type"] and n.casefold() not in by_user]:
        cause = f"these load cases have no type that a code combines: {some_of(untyped)}"
        raise InputError(place, f"{cause}; give --load NAME=TYPE for each, or NAME=skip")
    if told:
        notes.append(Message("Types of load, from the workbook: {names}.", names=", ".join(told)))
    absent = [name for name in records if name not in cases]
    if lacking := [name for name in absent if name.casefold() not in by_user]:
        doubts.add("absent_cases")
        notes.append(Message("In the model, but with no results: {names}.", names=some_of(lacking)))
    return ChosenLoads({}, cases, True, doubts, notes, absent)


def _type(entry: Fields, case: Mapping[str, str], group: Mapping[str, str]) -> tuple[str, str]:
    """Returns a load case's type, and the one that its description speaks of if that is open."""
    words = (case["type"], group.get("type", ""), group.get("action", ""))
    if any(is_like(word, *patterns(entry, "untyped")) for word in words):
        stated = meaning(entry, "types", *words)
        return stated if stated == "seismic" else "", ""
    action, stated = meaning(entry, "actions", case["action"]), meaning(entry, "types", *words)
    if action == "permanent":
        return "dead", ""
    if action != "variable":
        return stated if stated == "seismic" else "", ""
    if own := meaning(entry, "types", case["type"]):
        of_group = meaning(entry, "types", group.get("type", ""))
        return of_group if of_group.startswith(own) else own, ""
    described = meaning(entry, "types", case["description"], case["name"])
    return stated or described, described
