"""Writes each rule set's page: the clauses that it covers, their evidence, conditions and gaps."""

import ast
import re
from collections import Counter
from collections.abc import Iterable
from typing import TypeGuard

import yaml

from crosscode import data
from crosscode.language.formula import Formula
from crosscode.language.graph import unused
from crosscode.language.model import (
    STATED_SHAPES,
    Check,
    Citation,
    OpenDefault,
    Outcome,
    Rule,
    RuleSet,
    Status,
)
from crosscode.language.vocabulary import english_title, vocabulary
from crosscode.present.document import Chapter, Document, Element, Notes, Paragraph, Table
from crosscode.present.formats.text import as_markdown
from crosscode.revise.examples import examples_of

_LOADS = {
    "factored": "factored loads against design resistances",
    "service": "service loads against allowable values",
}
_ORIGINS = {
    "published": "publications",
    "implementation": "other programs",
    "calculation": "model-written calculations",
}
_EVIDENCE = {
    "standard": "the standard's own text was read",
    "source": "a book, lecture, thesis or manual shows it",
    "corroborated": "independent programs or sources agree on it",
    "program": "one other program has it",
    "recalled": "it is from memory",
}
_SEE_ALSO = (
    "[Conditions](../conditions.md) explains “pass if”, and [Shapes against codes](shapes.md) "
    "shows which steel sections each code checks."
)


def page_name(rule_set: RuleSet) -> str:
    """Returns the name of the page's file."""
    return f"{rule_set.id.replace(':', '-')}.md"


def code_page(rule_set: RuleSet) -> str:
    """Returns the page as Markdown."""
    idle = unused(rule_set.contents, rule_set.contents.rules)
    rules = [rule for name, rule in rule_set.contents.rules.items() if name not in idle]
    chapters = [
        _gaps(rule_set, rules),
        _conditions(rule_set),
        _doubts(rule_set, rules),
        _clauses(rule_set, rules),
        _jumps(rules),
        _sources(rule_set, rules),
    ]
    blocks: list[Element] = [Paragraph(_opening(rule_set)), *filter(None, chapters)]
    title = f"{rule_set.title} ({rule_set.id}, revision {rule_set.revision})"
    # The texts are the project's own, so their backticks may stand as code.
    page = as_markdown(Document(title, blocks)).replace("\\`", "`")
    page = re.sub(r"`[^`\n]*`", lambda code: code[0].replace("\\", ""), page)
    return f"{page}\n{_SEE_ALSO}\n"


def _opening(rule_set: RuleSet) -> str:
    counts = Counter(example.origin for example in examples_of(rule_set.lineage[0]))
    origins = [f"{words} ({counts[key]})" for key, words in _ORIGINS.items() if counts[key]]
    return (
        f"This rule set checks {rule_set.material} members, with {_LOADS[rule_set.basis]}. "
        "It was written by a model, and does not replace the standard. "
        f"Its {counts.total()} worked examples take their expected values from {_listed(origins)}."
    )


def _gaps(rule_set: RuleSet, rules: list[Rule]) -> Chapter | None:
    reasons = _scope_reasons(rule_set)
    results = [case.result for rule in rules for case in rule.cases]
    reasons += [each.reason for each in results if _is_gap(each)]
    lacking = [
        _within_a_sentence(vocabulary().checks[name].title)
        for name, check in rule_set.contents.checks.items()
        if _is_gap(check.outcome) and _is_asked(check, rule_set.material)
    ]
    if lacking:
        reasons.insert(0, f"the member needs a check of {_listed(lacking, 'or')}")
    lead = "The answer is “not covered”, which is never a pass, for each of these reasons."
    return _chapter("What is not covered", lead, map(_sentence, reasons))


def _scope_reasons(rule_set: RuleSet) -> list[str]:
    """Leaves out what has another home: shapes, tables and, for timber, what concerns steel."""
    shared = yaml.safe_load((data.ROOT / "rules" / "scope.yaml").read_text("utf-8"))["scope"]
    left_out = {STATED_SHAPES} if rule_set.material == "steel" else set(shared)
    return [
        each.reason
        for name, each in rule_set.contents.scope.items()
        if name not in left_out and not name.startswith("table.") and not _is_true(each.requires)
    ]


def _is_true(formula: Formula) -> bool:
    """Tells an entry of the scope that the rule set has switched off."""
    return ast.unparse(formula.tree).lower() == "true"


def _is_gap(result: object) -> TypeGuard[Outcome]:
    return isinstance(result, Outcome) and result.status is Status.NOT_COVERED


def _is_asked(check: Check, material: str) -> bool:
    """Rules out a check whose condition names only other materials."""
    words = {node.value for node in ast.walk(check.when.tree) if isinstance(node, ast.Constant)}
    return material in words or words.isdisjoint(vocabulary().inputs["material"].choices)


def _conditions(rule_set: RuleSet) -> Chapter | None:
    declared = rule_set.contents.conditions.items()
    heeded = {name: each for name, each in declared if name in rule_set.graph.used}
    of_tables = [name for name in heeded if name.startswith("unfavourable.table_")]
    lead = "A pass may rest on any of these. It then reads “pass if”, and names them."
    of_members = [_condition(each) for name, each in heeded.items() if name not in of_tables]
    more = [Notes("In a table of forces", [_condition(heeded[name]) for name in of_tables])]
    return _chapter("What a pass may depend on", lead, of_members, more)


def _condition(default: OpenDefault) -> str:
    bound = " is at most the value that the result shows" if default.tried_over else ""
    return f"{_sentence(default.assumed + bound)} Settle it with `{default.input}`."


def _doubts(rule_set: RuleSet, rules: list[Rule]) -> Chapter | None:
    combinations = rule_set.contents.combinations.items()
    remarks = [(f"the combination {name}", "", c.citation.doubt) for name, c in combinations]
    for rule in rules:
        doubts = dict.fromkeys([rule.citation.doubt, *(c.citation.doubt for c in rule.cases)])
        remarks += [(_subject(rule), rule.name, doubt) for doubt in doubts]
    items = [f"There is a doubt about {about}. {doubt}" for about, doubt in _gathered(remarks)]
    lead = "In these places the sources disagree, are silent or may be wrong."
    return _chapter("Doubts", lead, items)


def _jumps(rules: list[Rule]) -> Chapter | None:
    """Lists the jumps of the code's own rules, and leaves out those of bookkeeping."""
    remarks = [
        (_subject(rule), rule.name, case.step)
        for rule in rules
        for case in rule.cases
        if case.citation.evidence != "derived"
    ]
    items = [f"There is a jump in {about}. {why}" for about, why in _gathered(remarks)]
    lead = "At these limits of the code's own rules, a small change can move a result by a step."
    return _chapter("Where a value jumps", lead, items)


def _gathered(remarks: list[tuple[str, str, str]]) -> list[tuple[str, str]]:
    """Returns each remark once, after the first subject that has it and the names of all."""
    subjects: dict[str, str] = {}
    names: dict[str, list[str]] = {}
    for subject, name, remark in remarks:
        if remark:
            subjects.setdefault(remark, subject)
            names.setdefault(remark, []).append(f"`{name}`" if name else "")
    named = {remark: ", ".join(dict.fromkeys(filter(None, each))) for remark, each in names.items()}
    return [
        (f"{subject} ({named[remark]})" if named[remark] else subject, remark)
        for remark, subject in subjects.items()
    ]


def _clauses(rule_set: RuleSet, rules: list[Rule]) -> Chapter | None:
    cited = [
        (case.citation, _capitalized(_title(rule)))
        for rule in rules
        for case in rule.cases
        if not isinstance(case.result, Outcome)
    ]
    cited += [(c.citation, f"Combination {n}") for n, c in rule_set.contents.combinations.items()]
    titles: dict[tuple[str, str], dict[str, None]] = {}
    for citation, title in cited:
        if citation.evidence in _EVIDENCE:
            titles.setdefault((citation.clause, citation.evidence), {})[title] = None
    order = sorted(titles, key=lambda key: (not key[0], _sortable(key[0]), key[1]))
    rows = [[key[0] or "Number unknown", key[1], "; ".join(titles[key])] for key in order]
    levels = {evidence for _, evidence in titles}
    meanings = [f"`{key}` means that {words}" for key, words in _EVIDENCE.items() if key in levels]
    lead = f"Each rule says what it rests on: {'; '.join(meanings)}."
    table = Table("", ["Clause", "Evidence", "Rules"], rows)
    return Chapter("Clauses covered", [Paragraph(lead), table])


def _sortable(clause: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(4), clause)


def _sources(rule_set: RuleSet, rules: list[Rule]) -> Chapter | None:
    citations: list[Citation] = [each.citation for each in rule_set.contents.combinations.values()]
    citations += [case.citation for rule in rules for case in rule.cases]
    cited = {key for each in citations for key, _ in each.sources}
    items = [f"{key}: {text}" for key, text in rule_set.sources.items() if key in cited]
    return _chapter("Sources", "The rules cite these, by the name before the colon.", items)


def _chapter(
    title: str, lead: str, items: Iterable[str], more: Iterable[Element] = ()
) -> Chapter | None:
    distinct = list(dict.fromkeys(items))
    return Chapter(title, [Paragraph(lead), Notes("", distinct), *more]) if distinct else None


def _title(rule: Rule) -> str:
    """Returns a rule's title, without the axis or mode that alone parts those of a template."""
    title = english_title(rule.name, rule) or rule.name
    return re.sub(r",? (about|along|mode) \w{1,4}$", "", title)


def _subject(rule: Rule) -> str:
    return f"“{_capitalized(_title(rule))}”"


def _listed(items: list[str], word: str = "and") -> str:
    *others, last = items
    return f"{', '.join(others)} {word} {last}" if others else last


def _capitalized(text: str) -> str:
    """Returns the text with a capital, unless it starts with a symbol such as x, fu or h/t."""
    word = re.match(r"(a|[a-z][a-z'-]+)(?=[ ,]|$)", text)
    if not word or (len(word[0]) == 2 and word[0] in vocabulary().inputs):
        return text
    return text[0].upper() + text[1:]


def _within_a_sentence(title: str) -> str:
    return title[0].lower() + title[1:] if title[:2].istitle() else title


def _sentence(phrase: str) -> str:
    return f"{_capitalized(phrase)}."
