"""What is kept of a shipped table gives what the reading of a user's table would."""

import pytest

from crosscode.errors import Place
from crosscode.member.sections.catalogue import Catalogue
from crosscode.member.sections.catalogue_table import row_of
from crosscode.member.sections.families import FOLDER, shipped_families
from crosscode.member.sections.names import name_key, prefix_of
from crosscode.member.sections.reading.source import CatalogueFile, lines_of
from crosscode.member.sections.section import read_section
from crosscode.member.sections.shipped_tables import shipped_by_key, shipped_row, shipped_rows
from crosscode.read.tree import Text
from crosscode.tables.layout.mapping import Layout
from crosscode.tables.members.named_sections import NamedSections


@pytest.mark.parametrize("family", shipped_families(), ids=lambda family: family.name)
def test_a_shipped_table_is_read_as_any_other(family):
    usual = family.usual | ({"wall_share": family.wall_share} if family.wall_share else {})
    lines = lines_of(CatalogueFile(FOLDER / f"{family.name}.csv", is_plain=True))
    rows = shipped_rows(family.name)
    assert list(rows) == [row_of(line, family.table, lambda _: usual) for line in lines]
    for key in (name_key(name) for row in rows for name in row.names):
        assert shipped_row(key) is shipped_by_key(prefix_of(key))[key]


@pytest.mark.parametrize("family", shipped_families(), ids=lambda family: family.name)
def test_a_table_of_members_takes_a_row_as_a_member_file_does(family):
    sections = NamedSections(Catalogue(), [], Layout(), None, {})
    for name in (name for row in shipped_rows(family.name) for name in row.names):
        assert sections.find(name) == read_section(Text.at(name, Place(""))).settings
