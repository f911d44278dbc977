"""Every word of a long text is printed, and no character stops a report."""

import io
import re

import docx
import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

from bridgeapp.report.document import blocks
from bridgeapp.report.document.chart import Chart, Line
from bridgeapp.report.writers.fitting import fitted
from bridgeapp.services.reporting import FORMATS, write_document
from tests.support import DATA

each_format = pytest.mark.parametrize("suffix", FORMATS)


def printed(path):
    """The text that can be seen: on the page, and in rows no higher than Excel allows."""
    if path.suffix == ".pdf":
        found = []

        def on_page(text, matrix, *_):
            found.append(text * (50 < matrix[5] < 842))

        for page in PdfReader(path).pages:
            page.extract_text(visitor_text=on_page)
        return " ".join(found)
    if path.suffix == ".docx":
        file = docx.Document(path)
        cells = [c.text for table in file.tables for row in table.rows for c in row.cells]
        assert all(len(text) < 600 for text in cells)
        return " ".join([*cells, *(paragraph.text for paragraph in file.paragraphs)])
    book = openpyxl.load_workbook(path)
    assert all((row.height or 0) <= 409 for s in book for row in s.row_dimensions.values())
    texts = [str(cell) for sheet in book for row in sheet.values for cell in row if cell]
    assert all(len(text) < 2500 and text.count("\n") < 27 for text in texts)
    return " ".join(texts)


def written(path, content, title="t"):
    write_document(blocks.Document(title, "", "", content), path, lambda share: None)
    return printed(path)


@each_format
def test_a_long_note_on_a_drilling(cli, tmp_path, suffix):
    source, path = DATA / "robustness" / "longnote-drilling.toml", tmp_path / f"r{suffix}"
    assert cli("report", source, "--kind", "inspection", "-o", path)[0] == 0
    assert len(re.findall(r"w\d{4}", printed(path))) == 400


@each_format
def test_a_long_text_in_any_kind_of_block(tmp_path, suffix):
    numbers = iter(range(10**5))

    def words(count, between=" "):
        return between.join(f"w{next(numbers):04}" for _ in range(count))

    Image.new("RGB", (8, 8)).save(jpeg := io.BytesIO(), "JPEG")
    narrow = [blocks.Column("c", stretch=1)] * 12
    content = [
        blocks.Table(narrow, [[words(n, gap), *"x" * 11] for n, gap in ((83, " "), (90, "\n"))]),
        blocks.Table(narrow[:2], [["a", words(1500)]], note=words(500)),
        blocks.Photos([blocks.Picture(jpeg.getvalue(), (8, 8), words(900))]),
        blocks.Paragraph(words(200, "\n")),
        blocks.Bullets([words(900)]),
    ]
    text = written(tmp_path / f"r{suffix}", content)
    assert sorted(re.findall(r"w\d{4}", text)) == [f"w{n:04}" for n in range(next(numbers))]


def test_a_wide_name_leaves_room_for_the_column_beside_it():
    def shares(name):
        table = blocks.Table([blocks.Column("a"), blocks.Column("b", stretch=2)], [[name, "1"]])
        (table,) = fitted(blocks.Document("", "", "", [table])).blocks
        return [column.stretch for column in table.columns]

    assert (shares("name"), shares("name " * 40)) == ([0, 2], [2, 2])


def test_a_row_of_a_workbook_is_as_high_as_its_text(tmp_path):
    written(tmp_path / "r.xlsx", [blocks.Table([blocks.Column("c")], [["word " * 96]])])
    sheet = openpyxl.load_workbook(tmp_path / "r.xlsx").active
    assert sheet.row_dimensions[sheet.max_row].height >= 15 * 480 / 60


@each_format
def test_characters_that_xml_forbids_are_printed_as_code_points(cli, tmp_path, suffix):
    path = tmp_path / f"r{suffix}"
    source = DATA / "robustness" / "ffff.toml"
    assert cli("report", source, "--kind", "inspection", "-o", path)[0] == 0
    assert "a[U+FFFF]b" in printed(path)
    line = Line("\uffff", "#000000", "solid", [0, 1], [0, 1], [0, 0], [], [], {0: ""})
    chart = Chart("x", "y\ufffe", [line], [], [], "")
    assert "[U+DC8B]" in written(path, [chart], title="\udc8b")
