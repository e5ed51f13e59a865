"""Reads the known families of sections, whether or not their tables are shipped."""

from functools import cache

from crosscode import data
from crosscode.frozen import frozen
from crosscode.read.kept import kept_document
from crosscode.read.tree import Fields, as_fields

FOLDER = data.RULES / "catalogues"


@frozen
class Family:
    """Describes a series of sections, such as W or IPE. families.yaml explains the fields."""

    name: str
    title: str
    shape: str
    fabrication: str
    table: str
    wall_share: str
    pairs_of: str
    hint: str
    grades: str
    unlisted: Fields

    @property
    def usual(self) -> dict[str, str]:
        """Returns what holds for a row that does not say otherwise."""
        return {"family": self.name, "shape": self.shape, "fabrication": self.fabrication}


@cache
def families() -> dict[str, Family]:
    """Reads the known families, by name."""
    entries = {name: as_fields(e) for name, e in kept_document(FOLDER / "families.yaml").items()}
    return {
        name: Family(
            name,
            e.text("title"),
            e.text("shape"),
            e.text("fabrication", "rolled"),
            e.text("table"),
            e.text("wall_share"),
            e.text("pairs_of"),
            e.text("hint"),
            e.text("grades"),
            e.section("unlisted"),
        )
        for name, e in entries.items()
    }


def shipped_families() -> list[Family]:
    """Returns the families whose table is shipped."""
    return [family for family in families().values() if family.table]


@cache
def family_with(prefix: str) -> Family | None:
    """Returns the family whose name is the start of a section's key, if there is one."""
    return next((family for family in families().values() if family.name.upper() == prefix), None)
