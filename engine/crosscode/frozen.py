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
    compared = attrgetter(*names) if names[1:] else lambda one: [getattr(one, n) for n in names]

    def is_equal(one: object, other: object) -> object:
        return compared(one) == compared(other) if type(one) is type(other) else NotImplemented

    def hashed(one: object) -> int:
        return hash(tuple(compared(one)))

    methods = {"__eq__": is_equal, "__hash__": hashed, "__reduce__": _as_call, "__repr__": _shown}
    for name, method in methods.items():
        if name not in vars(cls):
            setattr(cls, name, method)
    return cls


def _as_call(one: Any) -> tuple[type, tuple[object, ...]]:
    """Pickles an object as a call of its class, which loads faster than its attributes by name."""
    return type(one), tuple([getattr(one, name) for name in one.__match_args__])


def _shown(one: Any) -> str:
    parts = (f"{each.name}={getattr(one, each.name)!r}" for each in fields(one) if each.repr)
    return f"{type(one).__qualname__}({', '.join(parts)})"
