"""Tells quickly that a tree meets a JSON Schema. Only one that may not is left to jsonschema.

Importing that library and running it take ten times as long, and most files have no fault to word.
"""

import re
from collections.abc import Callable, Mapping
from typing import Any

from crosscode.read.tree import Fields, Node

_Test = Callable[[Any, Any], object]  # of a node, and the value of a keyword
_Schema = Mapping[str, Any] | bool


def conforms(node: Node | str, schema: _Schema) -> bool:
    """Tells whether a node surely meets a schema that has no $ref. An unknown keyword fails it."""
    if isinstance(schema, bool):
        return schema
    kind = "string" if isinstance(node, str) else "array" if isinstance(node, list) else "object"
    if kind not in schema.get("type", kind):  # a list of types, or one: none is a part of another
        return False
    for keyword, value in schema.items():
        applies_to, test = _KEYWORDS.get(keyword, _UNKNOWN)
        if applies_to in (kind, "any") and not test(node, value):
            return False
    if not isinstance(node, dict):
        return True
    listed, others = schema.get("properties", {}), schema.get("additionalProperties", True)
    return all(conforms(item, listed.get(key, others)) for key, item in node.items())


def _has_what_each_key_needs(node: Fields, needs: Mapping[str, list[str]]) -> bool:
    return all(other in node for key in needs if key in node for other in needs[key])


_UNKNOWN: tuple[str, _Test] = "any", lambda node, value: False
_NO_TEST = ("$schema", "title", "description", "type", "properties", "additionalProperties")
_KEYWORDS: dict[str, tuple[str, _Test]] = {
    **dict.fromkeys(_NO_TEST, ("nothing", _UNKNOWN[1])),
    "enum": ("any", lambda node, words: isinstance(node, str) and node in words),
    "pattern": ("string", lambda node, pattern: re.search(pattern, node)),
    "minLength": ("string", lambda node, least: len(node) >= least),
    "minItems": ("array", lambda node, least: len(node) >= least),
    "maxItems": ("array", lambda node, most: len(node) <= most),
    "items": ("array", lambda node, schema: all(conforms(item, schema) for item in node)),
    "minProperties": ("object", lambda node, least: len(node) >= least),
    "maxProperties": ("object", lambda node, most: len(node) <= most),
    "propertyNames": ("object", lambda node, schema: all(conforms(key, schema) for key in node)),
    "required": ("object", lambda node, keys: all(key in node for key in keys)),
    "dependentRequired": ("object", _has_what_each_key_needs),
}
