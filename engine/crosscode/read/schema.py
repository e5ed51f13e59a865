"""Validates a tree against one of the shipped JSON Schemas, and words the fault for a person."""

import json
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, cast

from crosscode import data
from crosscode.errors import InputError, quote, suggest
from crosscode.read.tree import MISSING, Fields, Items, Node

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

_TYPES = {"object": "'key: value' entries", "array": "a list"}
_SPLIT_AT_COMMA = "; between { and }, put a text that holds a comma in quotes"


def schema_faults(document: Fields, schema_name: str) -> Iterator[tuple[list[str], InputError]]:
    """Yields each fault of a document, with the keys that lead to it."""
    for error in _validator(schema_name).iter_errors(document):
        keys = list(map(str, error.absolute_path))
        node: Any = document
        for step in error.absolute_path:
            node = node[step]
        if error.validator == "additionalProperties":
            known = cast(dict[str, Any], error.schema)["properties"]
            for key in [key for key in node if key not in known]:
                hint = _SPLIT_AT_COMMA if node[key] == "" else ""
                cause = f"unknown key {quote(key)}{suggest(key, known, 0 if hint else 16) or hint}"
                yield [*keys, key], InputError(node[key].place, cause)
        else:
            yield keys, _explain(error, node)


@cache
def _validator(name: str) -> "Draft202012Validator":
    from jsonschema import Draft202012Validator  # late: what a wheel ships is not validated

    schema = json.loads((data.RULES / "schema" / f"{name}.schema.json").read_text("utf-8"))
    return Draft202012Validator(_inline(schema, schema.get("$defs", {})))


def _inline(schema: Any, definitions: dict[str, Any]) -> Any:
    """Resolves each $ref once, which halves the time that validation takes."""
    if isinstance(schema, list):
        return [_inline(item, definitions) for item in schema]
    if not isinstance(schema, dict):
        return schema
    rest = {k: _inline(v, definitions) for k, v in schema.items() if k not in ("$ref", "$defs")}
    if "$ref" in schema:
        return _inline(definitions[schema["$ref"].rpartition("/")[2]], definitions) | rest
    return rest


def _explain(error: "ValidationError", node: Node) -> InputError:
    schema: Any = error.schema
    wanted: Any = error.validator_value
    if error.validator == "required" and isinstance(node, Fields):
        absent = next(key for key in wanted if key not in node)
        return InputError(node.place.child(absent), MISSING)
    if isinstance(node, Fields) and isinstance(error.instance, str):  # a fault in a key
        node = node[error.instance]
    typed = quote(error.instance) if isinstance(error.instance, str) else "this"
    if error.validator == "enum":
        words = [option for option in wanted if isinstance(option, str)]
        cause = f"unknown value {typed}{suggest(str(error.instance), words)}"
    elif error.validator == "type":
        types = [wanted] if isinstance(wanted, str) else wanted
        cause = "expected " + " or ".join(sorted({_TYPES.get(t, "one value") for t in types}))
    elif error.validator in ("minLength", "minItems", "minProperties"):
        cause = "has no value"
    elif error.validator in ("maxItems", "maxProperties") and isinstance(node, Items | Fields):
        cause = f"has {len(node)} entries; the limit is {wanted}"
    else:
        cause = f"{typed} is not {schema.get('title', 'allowed here')}"
    return InputError(node.place, cause)
