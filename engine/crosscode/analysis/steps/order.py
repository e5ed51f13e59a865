"""Orders the checks so that each resistance is worked under its own check's heading."""

from collections.abc import Sequence

from crosscode.analysis.steps.deciding import Shown
from crosscode.check.run import Run
from crosscode.evaluate.checks import limit_states
from crosscode.language.graph import resting_on


def in_working_order(ran: Run, checks: Sequence[str]) -> list[str]:
    """Returns the checks in their order, but each after those whose resistance it uses."""
    probe, ordered, met = Shown(ran), list[str](), set[str]()

    def place(check: str) -> None:
        if check in met:
            return
        met.add(check)
        for other in _whose_resistance_is_used(probe, check, [c for c in checks if c not in met]):
            place(other)
        ordered.append(check)

    for check in checks:
        place(check)
    return ordered


def _whose_resistance_is_used(probe: Shown, check: str, others: Sequence[str]) -> list[str]:
    definitions, graph = probe.ran.rule_set.contents.checks, probe.ran.rule_set.graph
    names = [name for each in limit_states(definitions[check]) for name in each.names]
    resistances = {c: {each.text for each in definitions[c].resistances} for c in others}
    if resting_on(graph, set().union(*resistances.values()).difference(names)).isdisjoint(names):
        return []  # which saves folding all of the check's rules
    used = probe.rules_behind(names, probe.ran.worst_rows[check]).difference(names)
    return [other for other in others if resistances[other] & used]
