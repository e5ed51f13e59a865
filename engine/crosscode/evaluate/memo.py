"""Holds what has been worked out, and lets go of it early when it can foresee the last use."""

from typing import Any, TypeAlias

Uses: TypeAlias = dict[str, int]


class Memo(dict[str, Any]):
    """The chunks of one table ask for their values alike, so one forecasts the next.

    Dropping each value after its last use leaves few enough arrays to stay in the processor's
    cache. A wrong forecast only costs time: the value is worked out again, and then kept.
    """

    def __init__(self) -> None:
        super().__init__()
        self.uses: Uses = {}
        self.expected_uses: Uses = {}

    def use(self, key: str) -> Any:
        self.uses[key] = count = self.uses.get(key, 0) + 1
        return self.pop(key) if count == self.expected_uses.get(key) else self[key]
