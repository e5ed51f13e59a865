"""The engine stays readable by a stranger."""

import ast
import re
from collections import Counter
from functools import cache

from tests.support import ROOT

ENGINE = ROOT / "engine" / "crosscode"
MODULES = list(ENGINE.rglob("*.py"))


@cache
def every_node():
    return [(path, node) for path in MODULES for node in ast.walk(ast.parse(path.read_bytes()))]


def nodes(*kinds):
    return [(path, node) for path, node in every_node() if isinstance(node, kinds)]


def test_no_folder_has_more_than_15_modules():
    counts = Counter(path.parent for path in MODULES if path.stem != "__init__")
    assert [folder.name for folder, count in counts.items() if count > 15] == []


def test_a_class_name_has_one_meaning():
    counts = Counter(node.name for _, node in nodes(ast.ClassDef))
    assert [name for name, count in counts.items() if count > 1] == []


def test_a_docstring_starts_with_a_sentence_that_says_what_the_thing_does():
    """A command's docstring is its help, which is in the imperative."""
    sentence = re.compile(r"(Also |Then |Only )?([A-Za-z]+s|Can|Is)\b.*\.$")
    odd = [
        f"{path.name}: {text.splitlines()[0]}"
        for path, node in nodes(ast.Module, ast.ClassDef, ast.FunctionDef)
        if (text := ast.get_docstring(node)) and path.parent.name != "cli"
        if not sentence.match(text.splitlines()[0])
    ]
    assert not odd, "\n".join(odd)


def test_no_text_is_multiplied_by_a_condition():
    products = [(p, n) for p, n in nodes(ast.BinOp) if isinstance(n.op, ast.Mult)]
    odd = [
        f"{path.name}:{node.lineno}"
        for path, node in products
        if isinstance(node.left, ast.JoinedStr | ast.List | ast.Tuple | ast.Constant)
        and not isinstance(getattr(node.left, "value", ""), int | float)
        and (isinstance(node.right, ast.Compare | ast.BoolOp) or "bool(" in ast.unparse(node.right))
    ]
    assert not odd, "\n".join(odd)
