"""Tells the assumptions that could matter to a member from those that cannot, by trying others."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from crosscode.arrays import Array, distinct
from crosscode.check.assess import latest_run
from crosscode.check.readings import moved_by
from crosscode.check.results import CodeResult
from crosscode.check.run import JudgedRows, Run, judged_in_chunks, member_runs
from crosscode.errors import InputError
from crosscode.language.kinds import Choice
from crosscode.language.model import Level, RuleSet
from crosscode.language.vocabulary import routine, vocabulary
from crosscode.member.loads.combination import Combination
from crosscode.member.model import Assumption, Member, Setting, as_arrays

_MOST_ROWS = 4000  # past which the trial is too slow, and every assumption is taken to matter
_SAME_WITHIN = 1e-9
AssumptionKey = tuple[str, str]  # its name and its text


def idle_assumptions(
    member: Member,
    rule_sets: Sequence[RuleSet],
    imposed: Sequence[Combination],
    results: Sequence[CodeResult],
) -> frozenset[AssumptionKey]:
    """Returns the assumptions that are routine, or that move no check under any of the codes."""
    met, moving = set[AssumptionKey](), set[AssumptionKey]()
    for rule_set, result in zip(rule_sets, results, strict=True):
        met |= {(each.name, each.text) for each in result.assumptions}
        left = {
            (each.name, each.text): each
            for each in result.assumptions
            if each.text not in routine("texts") and (each.name, each.text) not in moving
        }
        others = {key: _other_values(each, member, rule_set) for key, each in left.items()}
        moving |= {key for key, values in others.items() if not values}
        trials = [(key, {left[key].rule: v}) for key, values in others.items() for v in values]
        rows = (len(trials) + 1) * result.combinations_checked * (len(member.braces) + 1)
        moves = [True] * len(trials)
        if trials and rows <= _MOST_ROWS:
            ran = latest_run(member, rule_set, imposed)
            moves = _move_a_check(ran, [change for _, change in trials])
        moving |= {key for (key, _), has_moved in zip(trials, moves, strict=True) if has_moved}
    return frozenset(met - moving)


def _other_values(assumption: Assumption, member: Member, rule_set: RuleSet) -> list[Setting]:
    """Returns what to try in an assumption's place, or nothing where a trial could not clear it."""
    name, value = assumption.rule, assumption.value
    if not name or value is None:  # a warning has no value
        return []
    entry, kind = vocabulary().inputs.get(name), rule_set.graph.kinds[name]
    if entry and (entry.engine_reads or entry.level is not Level.MEMBER):
        return []
    if isinstance(kind, Choice):
        return [option for option in sorted(kind.options) if option != value]
    if isinstance(value, bool):
        return [not value]
    if value:
        return [float(value) / 2, float(value) * 2]
    depth = float(member.settings["d"])
    return [-depth, depth] if assumption.unit == "mm" else []


def _move_a_check(ran: Run, changes: Sequence[Mapping[str, Setting]]) -> list[bool]:
    """Checks the member with each change, all in one block, and says which move any check."""
    try:
        found = dict(each for judged in _with_each(ran, changes) for each in _worst(judged))
    except InputError:  # so many variants may pass a limit that the member alone is within
        found = {}
    return [
        not (0 in found and at in found and np.allclose(found[at], found[0], 0, _SAME_WITHIN))
        for at in range(1, len(changes) + 1)
    ]


def _with_each(ran: Run, changes: Sequence[Mapping[str, Setting]]) -> Iterator[JudgedRows]:
    """Judges the member as it is, and then with each change, on the same rows if they can stay."""
    member, rows, inputs = ran.member, ran.rows, as_arrays({}, *changes)
    shaping = ran.rule_set.graph.behind_rows | rows.block.inputs.keys()
    if rows.source.member_file and not ran.rule_set.is_cautious and shaping.isdisjoint(inputs):
        copies, rule_set = rows.copied(len(changes) + 1, inputs), moved_by(inputs, ran.rule_set)
        yield from judged_in_chunks(copies, rule_set, ran.evaluation, is_copy=True)
        return
    variants = [member.settings, *({**member.settings, **change} for change in changes)]
    runs = member_runs(member, ran.rule_set, rows.imposed, variants)
    yield from (each for each in runs if isinstance(each, Run))


def _worst(judged: JudgedRows) -> Iterator[tuple[int, Array]]:
    """Yields each variant, with the status and utilization of every check."""
    numbers = judged.rows.block.members[judged.evaluation.batch.owners]
    verdicts = judged.verdicts.values()
    figures = np.nan_to_num([each.utilizations for each in verdicts])
    table = np.array([*figures, *(each.statuses for each in verdicts), judged.outside_scope])
    for number in distinct(numbers):
        yield int(number), table[:, numbers == number].max(axis=1)
