"""Words results and titles for the cells of a table."""

import math
import re

from crosscode.check.results import CheckResult, CodeResult
from crosscode.language.model import Rule, RuleSet
from crosscode.language.vocabulary import english_title, vocabulary
from crosscode.present.document import Cell
from crosscode.present.numbers import Units, significant, utilization
from crosscode.present.translation import Language

NONE = "-"
_JOINED_WORDS = re.compile(r"(?<=[a-z])_(?=[a-z])")


def status_word(status: str, say: Language) -> str:
    """Returns a status in words, with a failure in capitals."""
    return say("FAIL" if status == "fail" else status.replace("_", " "))


def status_cell(result: CodeResult, say: Language, word: str = "") -> Cell:
    """Returns a code's status, or a word for it, which says so if it rests on a pinned value."""
    pinned = f" ({say('pinned')})" if any(pin.used for pin in result.pinned) else ""
    word = word or (say("pass if") if result.conditions else status_word(result.status, say))
    return Cell(word + pinned, status=result.status)


def verdict_cell(status: str, number: float | None, has_conditions: bool, say: Language) -> str:
    """Returns a status with its utilization, where NaN also stands for no number."""
    if number is None or math.isnan(number):
        return status_word(status, say)
    word = say("pass if") if has_conditions else status_word(status, say)
    return f"{word} {say.decimal(utilization(number, status == 'fail'))}"


def check_cell(check: CheckResult, say: Language, mark: bool = True) -> str:
    """Returns a check's utilization, or else its status. `mark` puts "FAIL" before a failure."""
    if check.utilization is None:
        return say("n/a") if check.status == "not_applicable" else status_word(check.status, say)
    failed = check.status == "fail"
    figure = say.decimal(utilization(check.utilization, failed))
    return f"{say('FAIL')} {figure}" if failed and mark else figure


def ratio_text(check: CheckResult, units: Units, digits: int) -> str:
    """Returns a check's utilization with the value and the limit that it is the ratio of."""
    say, unit = units.language, vocabulary().checks[check.check].unit
    text = check_cell(check, say)
    if check.value is None or check.limit is None:
        return text
    value, limit = (significant(units.convert(x, unit), digits) for x in (check.value, check.limit))
    return f"{text} = {say.decimal(value)}/{say.decimal(limit)}"


def check_title(check: str | None, say: Language) -> str:
    """Returns the title of a check by its id, or nothing for no check."""
    return say(vocabulary().checks[check].title) if check else ""


def title_in(rule_set: RuleSet, name: str, say: Language) -> str:
    """Returns the words for a name, so that a page shows none bare."""
    return rule_title(name, rule_set.contents.rules.get(name), say)


def rule_title(name: str, rule: Rule | None, say: Language) -> str:
    """Returns the same for a rule that is at hand, or for an input."""
    return _JOINED_WORDS.sub(" ", say.heading(english_title(name, rule) or name))


def with_unit(title: str, unit: str) -> str:
    """Returns the header of a column or the label of an axis."""
    return f"{title} [{unit}]" if unit else title


def in_sentence(title: str) -> str:
    """Returns a title without its capital, unless that is a symbol's."""
    return title[:1].lower() + title[1:] if title[1:2].islower() else title


def capitalized(text: str) -> str:
    """Gives a text a capital, and leaves its other letters as they are."""
    return text[:1].upper() + text[1:]


def yes_or_no(holds: bool, say: Language) -> str:
    """Returns a condition's value as a word."""
    return say("yes") if holds else say("no")
