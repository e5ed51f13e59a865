"""The quick test of a schema says what jsonschema says, of files that are spoilt at random."""

import random

import pytest
import yaml
from jsonschema import Draft202012Validator

from crosscode.errors import Place
from crosscode.read.conformity import conforms
from crosscode.read.schema import schema_named
from crosscode.read.tree import from_python
from tests.support import ROOT

FILES = {
    "ruleset": ["tests/released/format-1/made-up.yaml", "tests/language/beam-code.yaml"],
    "examples": ["tests/released/format-1/made-up.examples.yaml"],
    "mapping": ["examples/tables/other-program.mapping.yaml"],
}
KEYS = ["en", "for", "values", "by", "title", "cases", "format", "no such key", ""]
VALUES = ["", "1", "true", "a b", [], ["x"], ["x"] * 101, [[]], {}, {"en": "x"}, {"a": ["b"]}]
VALUES += [{key: ["x"] for key in "abc"}, {"a b": "1"}]


def collections_in(node):
    if not isinstance(node, str):
        yield node
        for item in node.values() if isinstance(node, dict) else node:
            yield from collections_in(item)


@pytest.mark.parametrize(("name", "file"), [(n, f) for n, files in FILES.items() for f in files])
def test_it_agrees_with_jsonschema(name, file):
    rng, schema, verdicts = random.Random(3), schema_named(name), set()
    whole = yaml.load((ROOT / file).read_text("utf-8"), Loader=yaml.BaseLoader)
    for _ in range(150):
        document = from_python(whole, Place(file))
        part = rng.choice([each for each in collections_in(document) if each])
        key = rng.choice([*part, rng.choice(KEYS)] if isinstance(part, dict) else range(len(part)))
        part[key] = from_python(rng.choice(VALUES), Place(file))
        if rng.random() < 0.2:
            del part[key]
        verdicts.add(found := conforms(document, schema))
        assert found == Draft202012Validator(schema).is_valid(document), document
    assert verdicts == {True, False}


def test_a_keyword_that_it_does_not_know_is_left_to_jsonschema():
    assert not conforms("text", {"maxLength": 2})
