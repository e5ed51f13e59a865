"""Lists every fault of a rule set."""

import ast
import math
from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

from crosscode import data
from crosscode.errors import InputError, quote, suggest
from crosscode.language.faults import Faults, TooManyFaults
from crosscode.language.formula import spelt_out
from crosscode.language.graph import resting_on, unused_entries
from crosscode.language.kinds import Choice
from crosscode.language.loader import load_rule_set
from crosscode.language.model import Citation, CombinationRule, Rule, RuleSet
from crosscode.language.vocabulary import vocabulary
from crosscode.member.model import Member
from crosscode.member.reader import read_member
from crosscode.read.document import read_document
from crosscode.read.tree import Fields, as_fields
from crosscode.revise.examples import Example, examples_of
from crosscode.revise.jumps import jumps_among, seeds_of

_SEEDS = 60
_STALE_CITATION = (
    "changes the formula but keeps the inherited citation, so results show it with no source; give "
    "the `evidence` and `cite` of the change, with its page if the document is the same"
)


def lint(header: Path) -> list[InputError]:
    """Returns the faults of the rule set with this header file, by file and line."""
    faults = Faults(collects=True)
    with suppress(TooManyFaults), faults.catching():
        rule_set = load_rule_set(header, faults)
        can_run = not faults.found
        faults.found += _untidy(rule_set, is_whole=not faults.broken)
        if can_run:
            with suppress(InputError):  # such as for an unused rule
                rule_set = load_rule_set(header)  # the same rules, which run faster where sealed
            seeds = seeds_of(rule_set, probe_members(rule_set))
            faults.found += jumps_among(rule_set, seeds, _unvetted(rule_set))
    distinct = {str(fault): fault for fault in faults.found}
    return sorted(distinct.values(), key=lambda fault: (fault.file, fault.line or 0))


def probe_members(rule_set: RuleSet) -> list[Member]:
    """Picks evenly among a few members that suit any code and those of its lineage's examples."""
    probes = read_document(data.RULES / "probes.yaml")
    members = [read_member(as_fields(probe), data.RULES, name) for name, probe in probes.items()]
    examples = [each for header in rule_set.lineage for each in examples_of(header)]
    vetted = {path.parent / "examples" for path in _shipped_parents(rule_set)}
    for example in (each for each in examples if each.folder not in vetted):
        _ = example.member  # which raises if it is faulty
    every: list[Member | Example] = [*members, *examples]
    picked = every[:: math.ceil(len(every) / _SEEDS)]
    return [each.member if isinstance(each, Example) else each for each in picked]


def _shipped_parents(rule_set: RuleSet) -> list[Path]:
    return [path for path in rule_set.lineage[1:] if path.is_relative_to(data.CODES)]


def _unvetted(rule_set: RuleSet) -> Collection[str]:
    """Returns the rules that a shipped parent lacks or has otherwise, and all that rest on them."""
    rules, parents = rule_set.contents.rules, _shipped_parents(rule_set)
    theirs = load_rule_set(parents[0]).contents.rules if parents else {}
    changed = [n for n in rules if n not in theirs or rules[n].written_at != theirs[n].written_at]
    return resting_on(rule_set.graph, changed)


def _untidy(rule_set: RuleSet, is_whole: bool) -> Iterator[InputError]:
    """Yields the faults, in a rule set's own files, that do not stop it from running."""
    contents = rule_set.contents
    own = {n: rule for n, rule in contents.rules.items() if rule.place.file in rule_set.files}
    if is_whole:  # else the use may be in an entry that could not be read
        for name in unused_entries(contents, own):
            hint = suggest(name, [other for other in contents.rules if other not in own])
            cause = f"no check, combination or summary uses this rule{hint}"
            yield InputError(own[name].place, cause)
        yield from _stray_symbols(rule_set)
    cited = [(case.citation, case.place) for rule in own.values() for case in rule.cases]
    cited += [(each.citation, each.place) for each in contents.combinations.values()]
    for citation, place in cited:
        if place.file in rule_set.files and _is_uncited(citation):
            yield InputError(place, "has no `clause`; if it is unknown, `cite` the document")
    if isinstance(read_document(rule_set.lineage[0]).get("sources"), Fields):
        yield from unlisted_sources(rule_set, rule_set.files)
    entries: list[Rule | CombinationRule] = [*own.values(), *contents.combinations.values()]
    for each in entries:
        if each.place.file in rule_set.files and _has_stale_citation(each):
            yield InputError(each.place, _STALE_CITATION)
    for rule in own.values():
        if gap := _gap(rule, rule_set):
            yield InputError(rule.place, gap)


def _stray_symbols(rule_set: RuleSet) -> Iterator[InputError]:
    """Yields a fault for each name under `symbols` that is neither a rule nor an input."""
    known = {*rule_set.contents.rules, *vocabulary().inputs}
    for file in rule_set.files:
        for name, symbol in read_document(Path(file)).section("symbols").items():
            if name not in known:
                cause = f"gives a symbol to {quote(name)}, which is neither a rule nor an input"
                yield InputError(symbol.place, cause + suggest(name, known))


def unlisted_sources(rule_set: RuleSet, files: Collection[str]) -> Iterator[InputError]:
    """Yields a fault for each key that an entry in these files cites and `sources` lacks."""
    contents = rule_set.contents
    entries: list[Rule | CombinationRule] = [*contents.rules.values()]
    entries += contents.combinations.values()
    for entry in entries:
        cases = entry.cases if isinstance(entry, Rule) else ()
        citations = [entry.citation, *(case.citation for case in cases)]
        for key, _ in (source for citation in citations for source in citation.sources):
            if entry.place.file in files and key not in rule_set.sources:
                cause = f"cites {quote(key)}, which is not a key of `sources`"
                yield InputError(entry.place, cause + suggest(key, rule_set.sources))


def _is_uncited(citation: Citation) -> bool:
    is_explained = citation.evidence == "derived" or citation.is_withdrawn
    return not (is_explained or citation.clause or citation.cite)


def _has_stale_citation(cited: Rule | CombinationRule) -> bool:
    cases = cited.cases if isinstance(cited, Rule) else ()
    return cited.citation.is_withdrawn or any(case.citation.is_withdrawn for case in cases)


def _gap(rule: Rule, rule_set: RuleSet) -> str:
    """Says what a rule's cases leave unanswered, if anything."""
    last = rule.cases[-1].when
    if last is None:
        return ""
    chooser = last.names[0] if len(last.names) == 1 else ""
    kind = rule_set.graph.kinds.get(chooser)
    if not isinstance(kind, Choice):
        return "the last case has a `when`; end with a fallback, such as `not_covered`"
    tests = [case.when.tree for case in rule.cases if case.when and case.when.names == last.names]
    left = [quote(w) for w in sorted(kind.options) if not any(_holds(test, w) for test in tests)]
    return f"has no case for {chooser} {', '.join(left)}, and no fallback" if left else ""


def _holds(test: ast.expr, word: str) -> bool:
    """Says whether a test of one choice is sure to hold when that choice is the word."""
    match spelt_out(test):
        case ast.Compare(ast.Name(), [sign], [ast.Constant(other)]):
            return (word == other) == isinstance(sign, ast.Eq)
        case ast.BoolOp(joint, parts):
            return (any if isinstance(joint, ast.Or) else all)(_holds(p, word) for p in parts)
    return False
