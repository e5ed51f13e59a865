"""Opens a user's mapping, which describes the layout of a table of forces or of sections."""

from collections.abc import Collection
from pathlib import Path

from crosscode.errors import InputError, Place, quote, suggest
from crosscode.read.document import read_document
from crosscode.read.schema import schema_faults
from crosscode.read.tree import Fields, check_format

FORMAT = 1


def read_mapping(
    reference: str, folder: Path, place: Place, schema_name: str, shipped: Collection[str]
) -> Fields:
    """Reads the file that a reference names. It may only extend one of the shipped layouts."""
    if not (path := folder / reference).is_file():
        cause = f"{quote(reference)} is neither a shipped layout nor a file"
        raise InputError(place, cause + suggest(reference, shipped))
    document = read_document(path)
    check_format(document, FORMAT)
    for _, fault in schema_faults(document, schema_name):
        raise fault
    if (parent := document.text("extends").casefold()) and parent not in shipped:
        cause = f"unknown layout {quote(parent)}{suggest(parent, shipped)}"
        raise InputError(document["extends"].place, cause)
    return document
