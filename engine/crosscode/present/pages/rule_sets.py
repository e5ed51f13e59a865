"""Sums up each rule set, and lists them on a page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from crosscode.language.model import EVIDENCE, RuleSet
from crosscode.present.document import Document, Notes, Table
from crosscode.present.translation import Language


@dataclass(frozen=True)
class CodeSummary:
    """Describes a rule set. Its fields are the keys of the JSON output."""

    id: str
    title: str
    material: str
    basis: str
    revision: int
    hash: str = field(repr=False)
    evidence: Mapping[str, int]  # counts each rule under the weakest evidence of its cases


def summary_of(rule_set: RuleSet) -> CodeSummary:
    """Counts a rule set's rules and combinations by their evidence."""
    contents = rule_set.contents
    stated = [{case.citation.evidence for case in r.cases} for r in contents.rules.values()]
    stated += [{combination.citation.evidence} for combination in contents.combinations.values()]
    weakest = [max(e, key=EVIDENCE.index) for each in stated if (e := each & set(EVIDENCE))]
    header = rule_set.id, rule_set.title, rule_set.material, rule_set.basis, rule_set.revision
    return CodeSummary(*header, rule_set.hash, {word: weakest.count(word) for word in EVIDENCE})


def codes_page(
    codes: Sequence[CodeSummary], names: Mapping[str, list[str]], say: Language
) -> Document:
    """Lists the rule sets, with how much of each is only recalled."""
    headers = [say("Id"), say("Title"), say("Material"), say("Basis")]
    headers += [say("Revision"), say("Rules"), say("Recalled")]
    rows = []
    for code in codes:
        figures = code.revision, sum(code.evidence.values()), code.evidence["recalled"]
        rows.append([code.id, code.title, say(code.material), say(code.basis), *map(str, figures)])
    footer = say(
        "Rules counts those that state something of the code. Recalled counts those with a part "
        "that no document at hand shows."
    )
    table = Table(say("Rule sets"), headers, rows, frozenset([4, 5, 6]))
    short = [f"{', '.join(own[:-1])}: {code}." for code, own in names.items() if own[:-1]]
    short.append(say("An id without its year: the newest edition."))
    short.append(say("current: the editions in force. all: every edition."))
    return Document("", [table, Notes(say("Shorter names"), short)], footer, say)
