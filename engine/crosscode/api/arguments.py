"""Turns what a caller passes into members, rule sets and combinations."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial, wraps
from inspect import signature
from os import PathLike, fspath
from pathlib import Path
from typing import Any, ParamSpec, TypeAlias, TypeVar, get_args

from crosscode import limits
from crosscode.api.code_names import header_named, headers_for, headers_named
from crosscode.api.keywords import name_keywords
from crosscode.check.run import run_with_verdict
from crosscode.errors import InputError, Place, quote, suggest
from crosscode.evaluate.few_rows import with_room_for_calls
from crosscode.language.files import always, shipped
from crosscode.language.loader import load_rule_set
from crosscode.language.model import RuleSet
from crosscode.member.every_fault import further_faults
from crosscode.member.loads.combination import Combination, parse_combination
from crosscode.member.model import Member
from crosscode.member.pins import check_pins
from crosscode.member.reader import read_member
from crosscode.read.document import read_document
from crosscode.read.kept import looking_once
from crosscode.read.tree import Fields, Text, as_fields, from_python

PathText: TypeAlias = str | PathLike[str]
MemberSource: TypeAlias = Member | PathText | Mapping[str, Any]
Code: TypeAlias = RuleSet | PathText
Codes: TypeAlias = Iterable[Code] | Code
Words: TypeAlias = Iterable[str] | str
_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")
_ONE_TEXT = (str, str | None, PathText, PathText | None)


def guarded(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Has a public function name a misspelt keyword or a misplaced list before it does any work.

    Its errors name its keywords, where the engine's name the command's flags.
    """
    kinds: dict[str, object] = {}
    for name, parameter in signature(function).parameters.items():
        if parameter.kind is parameter.VAR_KEYWORD:
            kinds |= get_args(parameter.annotation)[0].__annotations__
        else:
            kinds[name] = parameter.annotation

    @wraps(function)
    def checked(*positional: _Arguments.args, **keywords: _Arguments.kwargs) -> _Result:
        for name, value in (*zip(kinds, positional, strict=False), *keywords.items()):
            if name not in kinds:
                raise TypeError(f"unexpected keyword argument {name!r}{suggest(name, kinds)}")
            if kinds[name] in _ONE_TEXT and isinstance(value, list | tuple | set | dict):
                raise InputError(Place(name), f"expected one text, not a {type(value).__name__}")
            if kinds[name] == Mapping[str, str] | None and value and not hasattr(value, "items"):
                raise InputError(Place(name), f"expected a dict, not a {type(value).__name__}")
        try:
            with looking_once():
                return with_room_for_calls(partial(function, *positional, **keywords))
        except InputError as error:
            name_keywords(error, kinds)
            raise

    return checked


def load_member(source: MemberSource) -> Member:
    """Reads a member once, for use with any of the other functions.

    Args:
        source: The path of a member file, or a mapping with the same keys.

    Raises:
        InputError: If it cannot be read, or its figures cannot all be true.
    """
    if isinstance(source, Member):
        return source
    document, folder, name = unread_member(source)
    read = partial(read_member, folder=folder, fallback_name=name)
    try:
        with looking_once():
            return read(document)
    except InputError as first:
        first.others = (*further_faults(document, read, first), *_unknown_codes(document, folder))
        raise


def _unknown_codes(document: Fields, folder: Path) -> Iterator[InputError]:
    """Yields a fault for each of a member's `codes` that names no rule set."""
    for code in document.listed("codes")[: limits.CODES]:
        try:
            if isinstance(code, Text) and code.strip():  # the reader refuses any other
                headers_named(code, folder, code.place)
        except InputError as error:
            yield error


def load_code(code: Code) -> RuleSet:
    """Loads a rule set once, for use wherever a code is asked for.

    Args:
        code: A shipped rule set's id or name, as `codes` lists them, or the file or folder of any.

    Raises:
        InputError: If there is no such rule set, or it has a fault.
    """
    return code if isinstance(code, RuleSet) else load_rule_set(header_of(code, Place("codes")))


def header_of(code: PathText, place: Place) -> Path:
    """Finds the header file of a rule set, from its id or its path."""
    if not isinstance(code, str | PathLike):
        raise InputError(place, f"expected a code's id or a path, not {type(code).__name__}")
    return header_named(fspath(code), Path(), place)


def unread_member(source: MemberSource) -> tuple[Fields, Path, str]:
    """Returns a member's keys, the folder that its paths start from, and a name if it has none."""
    if isinstance(source, Member):
        return source.document, source.folder, source.name
    if isinstance(source, Mapping):
        return as_fields(from_python(source, Place("member"))), Path(), "member"
    if not isinstance(source, str | PathLike):
        cause = f"expected a path or a mapping of keys, not {type(source).__name__}"
        raise InputError(Place("member"), cause)
    return read_document(path := Path(source)), path.parent, path.stem


def load_codes(
    codes: Codes, place: Place | None = None, materials: Collection[str] = ()
) -> list[RuleSet]:
    """Loads codes, which a text may list with commas. `all` and `current` keep to the materials."""
    place = place or Place("codes")
    wanted: list[Code]
    if isinstance(codes, str):
        wanted = [*split_at_commas(codes)]
    else:
        wanted = list(codes) if isinstance(codes, Iterable) else [codes]
    if 0 < len(wanted) <= limits.CODES:
        wanted = [each for code in wanted for each in _members_of(code, materials)]
    if not 0 < len(wanted) <= limits.CODES:
        raise InputError(place, f"{len(wanted)} codes are named; give 1 to {limits.CODES}")
    with looking_once():
        rule_sets, hashes = list(map(load_code, wanted)), dict[str, str]()
    for rule_set in rule_sets:
        if hashes.setdefault(rule_set.id, rule_set.hash) != rule_set.hash:
            raise InputError(place, f"two different rule sets have the id {quote(rule_set.id)}")
    return rule_sets


def _members_of(code: Code, materials: Collection[str]) -> Sequence[Code]:
    return (
        headers_named(code, Path(), Place("codes"), materials) if isinstance(code, str) else [code]
    )


def rule_sets_of(
    materials: Collection[str], codes: Codes | None, cautious: bool = False
) -> list[RuleSet]:
    """Loads the codes that are named, or else every shipped one for the materials."""
    wanted = headers_for(materials) if codes is None else codes
    return with_caution(load_codes(wanted, materials=materials), cautious)


def with_caution(rule_sets: Iterable[RuleSet], cautious: bool) -> list[RuleSet]:
    """Has the rule sets take every unfavourable reading, if that is asked for."""
    return [replace(each, is_cautious=True) if cautious else each for each in rule_sets]


def rule_sets_for(member: Member, codes: Codes | None, cautious: bool = False) -> list[RuleSet]:
    """Loads the codes that are named, or else the member's own, or else all for its material."""
    offered = offered_for(member, codes, cautious)
    return [each for each, is_firm in offered if is_firm or run_with_verdict(member, each)]


def offered_for(member: Member, codes: Codes | None, cautious: bool) -> list[tuple[RuleSet, bool]]:
    """Loads the same, and tells of each code whether it is shown even without a verdict."""
    materials = [str(member.settings["material"])]
    if codes is None and member.codes:
        try:
            found = [headers_named(code, member.folder, at, materials) for code, at in member.codes]
        except InputError as first:
            first.others = tuple(_unknown_codes(member.document, member.folder))[1:]
            raise
        rule_sets = load_codes([path for paths in found for path in paths], member.codes[0][1])
    else:
        rule_sets = rule_sets_of(materials, codes)
    check_pins(member.pins, rule_sets, shipped())
    is_named = codes is not None or bool(member.codes)
    return [(each, is_named or each.id in always()) for each in with_caution(rule_sets, cautious)]


def imposed_on(member: Member, combination: str | None) -> list[Combination]:
    """Reads the combination that is to replace each code's own, if one is given."""
    if combination is None:
        return []
    if member.is_combined:
        cause = "cannot take a combination: these forces are already combined; give `loads`"
        raise InputError(member.cases[0].place, cause)
    return [parse_combination(combination, member.case_names)]


def listed(words: Words) -> list[str]:
    """Takes one text for a list of one."""
    return [words] if isinstance(words, str) else list(words)


def split_at_commas(words: Words) -> list[str]:
    """Lists the words of one text or several, each of which may hold more with commas."""
    return [word.strip() for text in listed(words) for word in text.split(",") if word.strip()]


def pairs_of(typed: Iterable[str], flag: str) -> dict[str, str]:
    """Reads an option's values, each typed as NAME=VALUE."""
    pairs = {}
    for text in typed:
        key, sign, value = text.rpartition("=")
        if not (sign and key.strip()):
            raise InputError(Place(flag), f"{quote(text)} lacks a name and an equals sign")
        pairs[key.strip()] = value.strip()
    return pairs
