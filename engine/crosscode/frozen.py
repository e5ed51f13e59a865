"""Makes dataclasses quickly, since a command makes some eighty as it starts.

`dataclass(frozen=True)` compiles six methods, and `frozen` one. Here it is mypy that refuses a
change, so a class whose objects users get keeps the former.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

_Class = TypeVar("_Class", bound=type)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: _Class) -> _Class:
    """Makes a dataclass that is compared, hashed and shown by its fields, and is never changed."""
    made: Any = dataclass(repr=False, eq=False)(cls)
    names = [each.name for each in fields(made) if each.compare]
    compared = attrgetter(*names) if names[1:] else lambda one: [*map(vars(one).get, names)]

    def is_equal(one: object, other: object) -> object:
        return compared(one) == compared(other) if type(one) is type(other) else NotImplemented

    made.__eq__, made.__hash__ = is_equal, lambda one: hash(tuple(compared(one)))
    made.__repr__ = vars(cls).get("__repr__", _shown)
    return cls


def _shown(one: Any) -> str:
    parts = (f"{each.name}={getattr(one, each.name)!r}" for each in fields(one) if each.repr)
    return f"{type(one).__qualname__}({', '.join(parts)})"
