"""Makes the form's fields from the vocabulary and the member's schema, with a draft's values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from crosscode import limits
from crosscode.api.live.draft import Draft, Tree
from crosscode.api.live.offer import Offer
from crosscode.api.live.typed import KeyPath, form_layout, group_of, rows_of, spec_of, text_of
from crosscode.api.starting import member_schema
from crosscode.errors import InputError, Place
from crosscode.language.kinds import Condition
from crosscode.language.vocabulary import Input
from crosscode.member.materials import grades
from crosscode.member.practice import listed_material
from crosscode.member.reader import TITLE_BLOCK
from crosscode.member.sections.families import shipped_families
from crosscode.member.sections.shipped_tables import shipped_rows
from crosscode.member.settings import SHORTHANDS, fields_of, geometry_keys
from crosscode.present.translation import Language
from crosscode.read.tree import as_fields

_WITHOUT_A_FIELD = ("format", "codes", "pins")
_WORDS = tuple[str, str]  # a value, and what it is called


@dataclass(frozen=True)
class FormField:
    """Describes one key of a member file as a field."""

    path: KeyPath
    title: str
    value: str
    shown: str = ""  # while it is empty: `always`, `with KEY` or `without KEY`
    hint: str = ""  # a unit or an example
    choices: Sequence[_WORDS] = ()
    completions: Sequence[_WORDS] = ()
    columns: Sequence[tuple[str, str, str]] = ()  # each with its key, heading and unit
    rows: Sequence[Mapping[str, str]] = ()
    input: str = ""  # its name in the vocabulary, by which `applies` knows it
    applies: Mapping[str, Sequence[str]] = field(default_factory=dict)
    warning: str = ""
    warns_with: str = ""
    geometry: str = ""  # `size` or `property`, if a section's name stands for it


@dataclass(frozen=True)
class FormGroup:
    """Holds the fields of one block, or the load cases."""

    key: str
    title: str
    fields: Sequence[FormField]
    cases: Sequence["FormGroup"] = ()
    together: Sequence[str] = ()  # keys that are of no use apart


def form_groups(draft: Draft, say: Language) -> list[FormGroup]:
    """Returns a field for every key that a member may have, and for every other that it has."""
    tree, top = draft.tree(), _schema()["properties"]
    blocks = [key for key, entry in top.items() if "properties" in entry]
    plain = [key for key in top if key not in (*blocks, *_WITHOUT_A_FIELD, "loads", *TITLE_BLOCK)]
    others = {key: tree[key] for key in tree if key not in (*plain, *TITLE_BLOCK, "codes")}
    groups = {
        "member": _fields((), plain, {k: tree[k] for k in plain if k in tree}, say),
        "title_block": _fields((), TITLE_BLOCK, {k: tree.get(k, "") for k in TITLE_BLOCK}, say),
        "loads": [],
    }
    for key in blocks:
        stated = tree.get(key, {})
        if key in SHORTHANDS and isinstance(stated, str):
            stated = {SHORTHANDS[key]: stated}
        if isinstance(stated, dict) and (stated or key not in tree):
            others.pop(key, None)
        groups[key] = _fields((key,), top[key]["properties"], stated, say)
    cases = _cases(tree, say)
    if cases:
        del others["loads"]
    layout = form_layout().section("groups")
    found = [
        FormGroup(
            key,
            say.heading(layout.section(key).text("title", key)),
            groups[key],
            cases if key == "loads" else (),
            list(map(str, layout.section(key).listed("together"))),
        )
        for key in dict.fromkeys([*layout, *groups])
        if key in groups
    ]
    # These come first, since a pin changes the result as much as any field does.
    rest = [FormField((key,), "", text_of((key,), v), "always") for key, v in others.items()]
    return [FormGroup("", say("Other keys of the file"), rest), *found] if rest else found


def ticked_codes(draft: Draft, offer: Offer) -> list[str]:
    """Returns the codes that the member names, as offered ones wherever they are."""
    tree = draft.tree()
    material = tree.get("material")
    kind = material.get("kind") if isinstance(material, dict) else None
    materials = [str(kind or listed_material()).casefold()]
    named = (offer.named(word, materials) or [word] for word in code_words(tree))
    return list(dict.fromkeys(code for codes in named for code in codes))


def code_words(tree: Tree) -> list[str]:
    """Returns the words under `codes`. Without that key, they are what `compare` would take."""
    words = tree.get("codes", "all")
    if isinstance(words, list) and len(words) > limits.CODES:
        cause = f"{len(words)} codes are named; give 1 to {limits.CODES}"
        raise InputError(Place("member", field="codes"), cause)
    return list(map(str, words)) if isinstance(words, list) else [str(words)]


def section_names(offer: Offer) -> list[str]:
    """Lists the names that the section's field completes."""
    shipped = (row for family in shipped_families() for row in shipped_rows(family.name))
    rows = [*offer.tables().own, *shipped]
    names = [*(row.name for row in rows), *(row.us_name for row in rows)]
    return list(dict.fromkeys(filter(None, names)))


def family_names(offer: Offer) -> list[str]:
    """Lists the families that a section can be chosen from."""
    return offer.tables().family_names()


def form_texts() -> Iterator[str]:
    """Yields the texts of rules/form.yaml that a reader sees, to be translated."""
    layout = form_layout()
    yield from map(str, layout.section("columns").values())
    for spec in map(
        as_fields, [*layout.section("groups").values(), *layout.section("fields").values()]
    ):
        yield from (spec.text("title"), spec.text("warning"), *map(str, spec.listed("words")))


@cache
def _schema() -> dict[str, Any]:
    return member_schema()


def _cases(tree: Tree, say: Language) -> list[FormGroup]:
    """Returns a group for each load case, or none if they cannot all be shown so."""
    cases, keys = tree.get("loads"), _schema()["properties"]["loads"]["additionalProperties"]
    if not isinstance(cases, dict) or len(cases) > limits.LOAD_CASES:
        return []
    if not all(isinstance(case, dict) or case == "" for case in cases.values()):
        return []
    return [
        FormGroup(name, name, _fields(("loads", name), keys["properties"], case, say))
        for name, case in cases.items()
    ]


def _fields(block: KeyPath, keys: Sequence[str], stated: Any, say: Language) -> list[FormField]:
    """Returns the fields of a block, the everyday ones first."""
    values = stated if isinstance(stated, dict) else {}
    shown = _shown(group_of((*block, "")))
    every = dict.fromkeys([*(key for key in shown if key in keys), *keys, *values])
    return [_field((*block, key), values.get(key, ""), shown.get(key, ""), say) for key in every]


@cache
def _shown(group: str) -> dict[str, str]:
    layout = form_layout().section("groups").section(group)
    shown = dict.fromkeys(map(str, layout.listed("everyday")), "always")
    for word in (word for word in layout if word in ("with", "without")):
        for other in (lists := layout.section(word)):
            shown |= dict.fromkeys(map(str, lists.listed(other)), f"{word} {other}")
    return shown


def _input_of(path: KeyPath) -> Input | None:
    own = fields_of(path[0] if path[1:] else "").get(path[-1])
    return own or (fields_of("force").get(path[-1]) if path[0] in ("loads", "forces") else None)


def _field(path: KeyPath, value: Any, shown: str, say: Language) -> FormField:
    spec, entry, text = spec_of(path), _input_of(path), text_of(path, value)
    rows, headings = rows_of(path, value), form_layout().section("columns")
    columns = spec.section("columns").items() if rows is not None else ()
    words = [(str(word), _called(word, say)) for word in map(str, spec.listed("words"))]
    if path == ("material", "grade"):
        words = [(name, grade.standard) for name, grade in grades().items()]
    hint = entry.unit if entry else ""
    if "example" in spec:
        hint = say("such as {example}", example=spec.text("example"))
    return FormField(
        path=path,
        title=say.heading(spec.text("title", entry.title if entry else "")),
        value=text,
        shown=shown,
        hint=hint,
        choices=_choices(path, entry, text, say),
        completions=words,
        columns=[(key, say.heading(headings.text(key)), str(unit)) for key, unit in columns],
        rows=rows or (),
        input=entry.name if entry else "",
        applies=entry.applies if entry else {},
        warning=say(spec.text("warning")),
        warns_with=spec.text("warns_with"),
        geometry=_geometry_of(path, entry),
    )


def _geometry_of(path: KeyPath, entry: Input | None) -> str:
    if not (entry and path[0] == "section" and path[-1] in geometry_keys()):
        return ""
    return "property" if entry.agrees else "size"


def _choices(path: KeyPath, entry: Input | None, value: str, say: Language) -> list[_WORDS]:
    """Lists what can be chosen, with the file's own word if that is none of them."""
    is_flag = isinstance(entry.kind, Condition) if entry else spec_of(path).text("form") == "flag"
    choices = [(word, _called(word, say)) for word in (entry.choices if entry else ())]
    choices = [("true", say("yes")), ("false", say("no"))] if is_flag else choices
    if choices and value and value not in dict(choices):
        choices.append((value, value))
    return choices


def _called(word: str, say: Language) -> str:
    return say(word).replace("_", " ")
