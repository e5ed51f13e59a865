"""Checks one structural member under many design codes, side by side.

Only the names in `__all__` are public. Figures in results are in N and mm.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"
__all__ = [
    "CheckResult", "CodeList", "CodeResult", "Comparison", "Difference", "Explanation",
    "InputError", "Listing", "PassCondition", "Report", "Sizing", "Sweep", "Why", "__version__",
    "check_table", "codes", "compare", "diff", "explain", "load_code", "load_member", "report",
    "sections", "size", "sweep", "why",
]  # fmt: skip

if TYPE_CHECKING:
    from crosscode.api import Comparison, check_table, compare, load_code, load_member
    from crosscode.api.explaining import Explanation, Why, explain, why
    from crosscode.api.listing import CodeList, Listing, codes, sections
    from crosscode.api.reporting import Report, report
    from crosscode.api.revising import Difference, diff
    from crosscode.api.sizing import Sizing, size
    from crosscode.api.sweeping import Sweep, sweep
    from crosscode.check.results import CheckResult, CodeResult, PassCondition
    from crosscode.errors import InputError
else:
    _HOMES = {
        "api": ("Comparison", "check_table", "compare", "load_code", "load_member"),
        "api.explaining": ("Explanation", "Why", "explain", "why"),
        "api.listing": ("CodeList", "Listing", "codes", "sections"),
        "api.reporting": ("Report", "report"),
        "api.revising": ("Difference", "diff"),
        "api.sizing": ("Sizing", "size"),
        "api.sweeping": ("Sweep", "sweep"),
        "check.results": ("CheckResult", "CodeResult", "PassCondition"),
        "errors": ("InputError",),
    }

    def __getattr__(name: str) -> object:
        """Imports a name when it is first used, so that each command loads only what it needs."""
        for module, names in _HOMES.items():
            if name in names:
                globals()[name] = found = getattr(import_module(f"crosscode.{module}"), name)
                return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
