"""The same workbook, in the several ways that XML lets a program write it."""

import io
import re
import zipfile

import pytest

from bridgeapp.exchange.tables.sheets import read_sheets
from bridgeapp.messages import InputError
from tests.exchange.formats.test_lists import workbook

SPELLINGS = {
    "plain": lambda xml: xml,
    "single quotes": lambda xml: xml.replace('"', "'"),
    "line breaks": lambda xml: xml.replace("<c ", "<c\n"),
    "prefixes": lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
}


def saved(path, fill, spell):
    with (
        zipfile.ZipFile(io.BytesIO(workbook(**{"a&b": fill}))) as plain,
        zipfile.ZipFile(path, "w") as spelt,
    ):
        for name in plain.namelist():
            xml = plain.read(name).decode()
            spelt.writestr(name, spell(xml) if "worksheets/" in name else xml)
    return path


def with_an_error(book, sheet):
    sheet.write_row(0, 0, [1, 2])
    sheet.write(1, 0, 3)
    sheet.write_formula(1, 1, "=1/0", None, "#DIV/0!")


@pytest.mark.parametrize("spell", [*SPELLINGS.values(), lambda xml: re.sub(r' r="\w+"', "", xml)])
def test_an_error_is_not_read_as_empty(tmp_path, spell):
    (sheet,) = read_sheets(saved(tmp_path / "a.xlsx", with_an_error, spell))
    assert sheet.rows == [[1, 2], [3, "#DIV/0!"]]


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_a_far_cell_is_refused_unless_it_is_only_formatted(tmp_path, spelling):
    def far(value):
        def fill(book, sheet):
            sheet.write(0, 0, 1)
            sheet.write(5, 9000, value, book.add_format({"bold": True}))

        return saved(tmp_path / "a.xlsx", fill, SPELLINGS[spelling])

    assert read_sheets(far(None))[0].rows == [[1]]
    with pytest.raises(InputError) as refused:
        read_sheets(far(2))
    assert refused.value.messages[0].code == "too-many-cells"


def test_a_sheet_that_is_cut_short_is_refused(tmp_path):
    with pytest.raises(InputError) as refused:
        read_sheets(saved(tmp_path / "a.xlsx", with_an_error, lambda xml: xml[:-150]))
    assert refused.value.messages[0].code == "broken-workbook"
