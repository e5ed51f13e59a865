"""Tells what a rule set computes, blind to layout, wording, citations and the order of terms."""

import ast
import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from functools import cache, lru_cache
from typing import Any

from crosscode.language.files import SCOPE_FILE
from crosscode.language.formula import Formula, as_formula, spelt_out
from crosscode.language.graph import unused
from crosscode.language.model import STATED_SHAPES, Contents
from crosscode.read.document import read_document

_WORDING = {"name", "title", "unit", "citation", "place", "label", "assume", "reason", "about"}
_WORDING |= {"step", "role", "choices", "written_at", "input", "assumed", "differs"}
_CHAINS: dict[type, type] = {ast.Add: ast.Add, ast.Sub: ast.Add}
_CHAINS |= {ast.Mult: ast.Mult, ast.Div: ast.Mult}
_IN_ANY_ORDER = ("min", "max")


def fingerprint(contents: Contents, known: Mapping[str, Any], *header_values: str) -> str:
    """Hashes the rules in use. The shapes count only where they are not the shared default's.

    `known` holds what `plain_rules` gave for some of the rules.
    """
    idle = set(unused(contents, contents.rules))
    rules = {n: known.get(n, rule) for n, rule in contents.rules.items() if n not in idle}
    scope = dict(contents.scope)
    if STATED_SHAPES not in scope:
        header_values += ("any shape",)
    elif meaning(scope[STATED_SHAPES].requires) == _default_shapes():
        del scope[STATED_SHAPES]
    live = replace(contents, rules=rules, scope=scope)
    return hashlib.sha256(f"{header_values}{meaning(live)}".encode()).hexdigest()


def plain_rules(contents: Contents) -> dict[str, object]:
    """Returns what each rule computes, as plain data."""
    return {name: _plain(rule, {}) for name, rule in contents.rules.items()}


@cache
def _default_shapes() -> str:
    entry = read_document(SCOPE_FILE).section("scope").section(STATED_SHAPES)
    return meaning(as_formula(entry["requires"]))


def meaning(part: object, renamed: Mapping[str, str] | None = None) -> str:
    """Returns a text that is equal for two parts of rule sets that compute the same."""
    return json.dumps(_plain(part, renamed or {}), sort_keys=True)


def _plain(part: object, renamed: Mapping[str, str]) -> object:
    if isinstance(part, Formula):
        return _canonical(part.tree, renamed) if renamed else _as_named(part.tree)
    if part is None or isinstance(part, str | int | list):
        return part
    if isinstance(part, Mapping):
        return {key: _plain(item, renamed) for key, item in part.items()}
    if isinstance(part, tuple):
        return [_plain(item, renamed) for item in part]
    if is_dataclass(kind := type(part)):
        return {name: _plain(getattr(part, name), renamed) for name in _kept(kind)}
    return part


@cache
def _kept(kind: type) -> list[str]:
    return [field.name for field in fields(kind) if field.name not in _WORDING]


@lru_cache(maxsize=16384)
def _as_named(tree: ast.expr) -> str:
    """Caches the canonical text, since rule sets share most formulas and their trees."""
    return _canonical(tree, {})


def _canonical(node: ast.AST, renamed: Mapping[str, str]) -> str:
    """Writes a tree with its terms sorted. The text of ast.dump differs between Pythons."""
    if isinstance(node, ast.Compare | ast.BoolOp):
        node = spelt_out(node)
    match node:
        case ast.Constant(value=value):
            return repr(float(value) if isinstance(value, int) else value)
        case ast.Name(id=name):
            return renamed.get(name, name)
        case ast.BinOp(op=operator) if type(operator) in _CHAINS:
            head = _CHAINS[type(operator)].__name__
            links = _links(node, _CHAINS[type(operator)], False)
            parts = sorted(mark + _canonical(link, renamed) for mark, link in links)
        case ast.Call(ast.Name(id=head), arguments) if head in _IN_ANY_ORDER:
            parts = sorted(_canonical(argument, renamed) for argument in arguments)
        case _:
            head = type(node).__name__
            parts = [_canonical(child, renamed) for child in ast.iter_child_nodes(node)]
    return f"{head}({','.join(parts)})"


def _links(node: ast.expr, chain: type, inverse: bool) -> Iterator[tuple[str, ast.expr]]:
    """Yields the terms of a sum or a product, with ~ on each that subtracts or divides."""
    if isinstance(node, ast.BinOp) and _CHAINS.get(type(node.op)) is chain:
        yield from _links(node.left, chain, inverse)
        yield from _links(node.right, chain, inverse != (type(node.op) is not chain))
    else:
        yield "~" if inverse else "", node
