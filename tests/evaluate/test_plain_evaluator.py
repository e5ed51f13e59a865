"""The short cuts give what the plain evaluator gives, for every rule."""

from itertools import product

import numpy as np
import pandas as pd
import pytest

import crosscode
from crosscode.check.run import Run, run
from crosscode.evaluate import screening
from crosscode.evaluate.few_rows import LeanValues
from crosscode.evaluate.interpreter import Interpreter
from crosscode.evaluate.plan import Plan
from crosscode.evaluate.values import Values
from crosscode.language.files import shipped
from crosscode.language.functions import (
    OF_DIAGRAMS,
    as_condition,
    choice_code,
    collapsed,
    given_name,
    given_symbol,
)
from crosscode.language.graph import formulas_of
from crosscode.language.kinds import Choice, Condition
from crosscode.language.model import Level
from crosscode.revise.examples import examples_of
from tests.support import ROOT, write
from tests.tables.random_members import as_rows, random_forces, random_member


@pytest.mark.parametrize("code_id", ["aisc360-lrfd:2022", "en1993-1-1:2005", "nbr7190:2022"])
def test_every_rule_has_the_value_that_the_plain_evaluator_gives(monkeypatch, code_id):
    """The diagrams are bent, since a straight one's sag is rounding to the plain evaluator."""
    code, rng, rows = crosscode.load_code(code_id), np.random.default_rng(5), []
    for name in range(20):
        member, own = random_member(rng, code), {"member": f"M{name}", "basis": code.basis}
        for label in ("U1", "U2"):
            found = as_rows(member, random_forces(rng, 5), 5)
            rows += [own | row | {"combination": label} for row in found]
    blocks, grouped = [], screening._by_axial_sign
    monkeypatch.setattr(screening, "_by_axial_sign", lambda b: blocks.append(b) or grouped(b))
    crosscode.check_table(pd.DataFrame(rows), code)
    names = [name for name in code.contents.rules if code.graph.levels[name] is Level.FORCES]
    assert blocks
    for block, step in product(blocks[:2], (1, 3)):
        every = np.arange(len(block.owners))
        plain = Values(code.contents.rules, code.graph, block.evaluation(every).batch, budget=100)
        with np.errstate(all="ignore"):
            plan = Plan(block, every[::step])
            program = plan.program([plan.numbers(name) for name in names])
            wanted = [plain.numbers(name) for name in names]
        results, is_stray = program.run(block.strip(every))
        assert not is_stray[::step].any()
        for name, found, expected in zip(names, results, wanted, strict=True):
            *pair, _ = np.broadcast_arrays(found * 1.0, expected * 1.0, every)
            np.testing.assert_allclose(*(v[..., ~is_stray] for v in pair), 1e-13, err_msg=name)


@pytest.mark.parametrize("name", ["column", "roof-beam", "timber-beam"])
def test_values_that_a_reading_takes_over_are_those_that_it_would_find(monkeypatch, name):
    take_over, compared = LeanValues.take_over, []

    def checked(evaluation, *earlier):
        take_over(evaluation, *earlier)
        afresh = Values(evaluation.rules, evaluation.graph, evaluation.batch, budget=100)
        for rule in evaluation.rules.keys() & {*evaluation._by_member, *evaluation._by_row}:
            numbers = evaluation.numbers(rule)
            np.testing.assert_array_equal(*np.broadcast_arrays(numbers, afresh.numbers(rule)), rule)
            compared.append(rule)

    monkeypatch.setattr(LeanValues, "take_over", checked)
    crosscode.compare(ROOT / "examples" / f"{name}.yaml")
    assert compared


def operand(kind, rng, rows):
    """Returns random values of a kind, of which a fifth are lacking."""
    if isinstance(kind, Choice):
        values = rng.choice([choice_code(word) for word in sorted(kind.options)], rows)
    elif isinstance(kind, Condition):
        values = rng.choice([0.0, 1.0], rows)
    else:
        values = rng.choice([0, 0.5, 1, -2, 3, 40], (5, rows) if kind.diagram else rows)
    values = np.where(rng.random(rows) < 0.2, np.nan, values)
    return as_condition(values) if isinstance(kind, Condition) else values


def as_operands(symbols):
    """Returns the values as bytecode asks for them: one alone is a scalar."""
    found = {f"given {n}" if (n := given_name(s)) else s: v for s, v in symbols.items()}
    for name in [name for name, values in found.items() if values.ndim == 2]:
        found |= {f"{reading} {name}": read(found[name]) for reading, read in OF_DIAGRAMS.items()}
    return {
        name: values[0] if values.shape == (1,) and values.dtype == float else collapsed(values)
        for name, values in found.items()
    }


def test_the_bytecode_of_every_shipped_formula_gives_what_asteval_gives():
    rng, interpreter, seen = np.random.default_rng(7), Interpreter(), set()
    for code in map(crosscode.load_code, shipped()):
        for formula in formulas_of(code.contents):
            if formula.text in seen or formula.analysis:
                continue
            seen.add(formula.text)
            for rows in (1, 1, 1, 12):
                symbols = {n: operand(code.graph.kinds[n], rng, rows) for n in formula.names}
                symbols |= {given_symbol(n): rng.random(rows) < 0.5 for n in formula.given}
                with np.errstate(all="ignore"):
                    found = formula.compiled(as_operands(symbols)) * np.ones(rows)
                wanted = interpreter.run(formula, symbols) * np.ones(rows)
                assert np.array_equal(found, wanted, equal_nan=True), formula.text
    assert len(seen) > 1000


@pytest.mark.parametrize("code_id", shipped())
def test_a_member_has_the_values_and_cases_that_the_plain_evaluator_gives(code_id):
    code = crosscode.load_code(code_id)
    runs = (run(each.member, code) for each in examples_of(code.lineage[0])[::40])
    compared = []
    for ran in (each for each in runs if isinstance(each, Run) and each.verdicts):
        lean = ran.evaluation
        plain = Values(lean.rules, lean.graph, lean.batch, budget=100)
        for name, case in list(lean.only_cases.items()):
            pair = np.broadcast_arrays(lean.numbers(name) * 1.0, plain.numbers(name) * 1.0)
            assert np.array_equal(*pair, equal_nan=True), name
            taken = [each.case for each in plain.branches(lean.rules[name]) if each.where.any()]
            assert taken == [case], name
            compared.append(name)
    assert compared


def test_a_users_own_formula_is_never_compiled(tmp_path):
    overlay = "id: mine\nrevision: 1\nextends: eccs:1981\n"
    overlay += "rules:\n  gamma_g: {value: 1.2345, evidence: derived}\n"
    rules = crosscode.load_code(write(tmp_path, overlay, "mine.yaml")).contents.rules
    assert [formula.bytecode for formula in rules["gamma_g"].formulas] == [b""]
