"""Check one structural member under many design codes. Only these names are public."""

from importlib import import_module
from typing import TYPE_CHECKING

from crosscode.errors import InputError

__all__ = ["Comparison", "InputError", "check_table", "compare", "load_code", "load_member"]

if TYPE_CHECKING:
    from crosscode.api import Comparison, check_table, compare, load_code, load_member
else:

    def __getattr__(name: str) -> object:
        """Late, so that the command can set up the process before anything heavy is imported."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = found = getattr(import_module("crosscode.api"), name)
        return found

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
