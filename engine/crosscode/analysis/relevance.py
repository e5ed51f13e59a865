"""Tells the assumptions that could matter to a member from those that cannot, by trying others."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from crosscode.arrays import Array, distinct
from crosscode.check.readings import moved_by
from crosscode.check.results import CodeResult
from crosscode.check.run import JudgedRows, Run, judged_in_chunks, member_runs, run_or_refuse
from crosscode.errors import InputError
from crosscode.evaluate.few_rows import quietly
from crosscode.evaluate.trace import Refusal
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
    runs: Mapping[int, Run],
) -> frozenset[AssumptionKey]:
    """Returns the assumptions that are routine, or that move no check under any of the codes.

    `runs` has some of those behind the results, by position. Any other is repeated.
    """
    met, moving = set[AssumptionKey](), set[AssumptionKey]()
    for at, (rule_set, result) in enumerate(zip(rule_sets, results, strict=True)):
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
            ran = runs.get(at) or run_or_refuse(member, rule_set, imposed)
            with quietly():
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
    """Checks the member with each change, and says which move any check."""
    if not ran.rows.source.member_file:
        return [True] * len(changes)
    shaping = ran.rule_set.graph.behind_rows | ran.rows.block.inputs.keys()
    stays = [not ran.rule_set.is_cautious and shaping.isdisjoint(each) for each in changes]
    moves = [True] * len(changes)
    try:
        for on_same_rows, judge in ((False, _on_new_rows), (True, _on_copies)):
            tried = [at for at, each in enumerate(stays) if each is on_same_rows]
            for judged in judge(ran, [changes[at] for at in tried]) if tried else ():
                numbers = judged.rows.block.members[judged.evaluation.batch.owners]
                before, after = (_figures(each, judged.verdicts) for each in (ran, judged))
                for number in distinct(numbers):
                    gaps = after[:, numbers == number].max(axis=1) - before.max(axis=1)
                    moves[tried[number]] = not np.abs(gaps).max() <= _SAME_WITHIN
    except (InputError, Refusal):  # so many variants may pass a limit that the member is within
        return [True] * len(changes)
    return moves


def _on_copies(ran: Run, changes: Sequence[Mapping[str, Setting]]) -> Iterator[JudgedRows]:
    """Judges a copy of the rows for each change, under the checks that any of them can reach."""
    inputs = as_arrays(*changes)
    copies, rule_set = ran.rows.copied(len(changes), inputs), moved_by(inputs, ran.rule_set)
    return judged_in_chunks(copies, rule_set, ran.evaluation, is_copy=True)


def _on_new_rows(ran: Run, changes: Sequence[Mapping[str, Setting]]) -> Iterator[JudgedRows]:
    """Judges the member anew with each change, which may alter its combinations or its forces."""
    variants = [{**ran.member.settings, **change} for change in changes]
    for each in member_runs(ran.member, ran.rule_set, ran.rows.imposed, variants):
        if isinstance(each, Run):
            each.evaluation.take_over(ran.evaluation)
            yield each
        elif any(ran.rule_set.graph.behind_factors.isdisjoint(changes[at]) for at in each.members):
            raise each.refusal  # of the member's own combinations, so no trial is trusted


def _figures(judged: JudgedRows, checks: Iterable[str]) -> Array:
    """Returns by row the utilization and the status of each check, and any refusal by the scope."""
    verdicts = [judged.verdicts[name] for name in checks]
    figures = [*(each.utilizations for each in verdicts), *(each.statuses for each in verdicts)]
    return np.fmax([*figures, judged.outside_scope], 0.0)
