"""The three reports in the three formats."""

import io
import re

import docx
import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.report.document.blocks import Column, Document, Heading, Table
from bridgeapp.report.document.chart import Chart, Line, chart_rows
from bridgeapp.services import reporting
from bridgeapp.services.planning import plan_project
from bridgeapp.store.project import Project
from tests.support import assess, m_data

NAME = "=1+1 <b>#[x]$ 髙橋"
OPTIONS = Options(from_year=2015, to_year=2017, today=2015, samples=64)


def quietly(share):
    pass


def cells(path):
    return [c for sheet in openpyxl.load_workbook(path) for row in sheet.iter_rows() for c in row]


def contents(path):
    """Its texts, and its number of raster pictures."""
    if path.suffix == ".pdf":
        pages = PdfReader(path).pages
        return [page.extract_text() for page in pages], sum(len(page.images) for page in pages)
    if path.suffix == ".docx":
        file = docx.Document(path)
        return [p.text for p in file.element.body.xpath("//w:p")], len(file.inline_shapes)
    assert all(cell.data_type != "f" for cell in cells(path))
    pictures = sum(len(sheet._images) for sheet in openpyxl.load_workbook(path))
    return [cell.value for cell in cells(path) if isinstance(cell.value, str)], pictures


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    path, photo = tmp_path_factory.mktemp("reports") / "p.bridges", io.BytesIO()
    Image.new("RGB", (80, 60), "grey").save(photo, "JPEG")
    with Project(path, create=True) as project:
        data = m_data() | {"name": NAME, "scenarios": [{"name": NAME}]}
        photos = [
            {"image": project.add_photo(photo.getvalue()), "caption": NAME},
            {"image": "0" * 64},
        ]
        data["inspections"][0] |= {
            "grade": "III",
            "photos": photos,
            "members": [{"member": "Deck"}],
        }
        project.save({"m": (bridge := parse_bridge(data))}, message("edit-plan"))
    plan = plan_project(path, {"budget_yen": 2e8, "years": 2})
    return {
        "assessment": reporting.assessment_document(bridge, OPTIONS, path, quietly),
        "inspection": reporting.inspection_document(bridge, bridge.inspections[0], path),
        "plan": reporting.plan_document(plan, path),
    }


@pytest.mark.parametrize("suffix", reporting.FORMATS)
def test_each_report_holds_its_headings_photos_and_a_name_as_typed(documents, suffix, tmp_path):
    for kind, document in documents.items():
        path = tmp_path / f"{kind}{suffix}"
        assert reporting.write_document(document, path, quietly) == []
        texts, pictures = contents(path)
        if suffix == ".pdf":
            assert NAME.replace(" ", "") in re.sub(r"\s", "", "".join(texts))
            assert f"{len(texts)} / {len(texts)}" in texts[-1]
        else:
            assert NAME in texts
        if suffix == ".xlsx":
            texts += openpyxl.load_workbook(path).sheetnames
        headings = (block.text for block in document.blocks if isinstance(block, Heading))
        assert all(heading in " ".join(texts) for heading in headings)
        assert (pictures > 0) or kind == "plan"


def test_the_inspection_record_keeps_the_statutory_order_without_claiming_the_form(documents):
    blocks = documents["inspection"].blocks
    order = [block.text for block in blocks if isinstance(block, Heading)]
    assert order[1:4] == ["Bridge, location and owner", "Grade of the bridge", "Particulars"]
    assert order[5:7] == ["Photographic record", "Basis of the diagnosis"]
    assert "not the official form" in repr(documents["inspection"].summary)
    assert any("files are missing: 1" in getattr(block, "text", "") for block in blocks)


@pytest.mark.parametrize("suffix", [".pdf", ".docx"])
def test_a_long_table_repeats_its_headings(suffix, tmp_path):
    table, path = Table([Column("Title")], [[str(n)] for n in range(130)]), tmp_path / f"t{suffix}"
    reporting.write_document(Document("t", "", "", [table]), path, quietly)
    if suffix == ".pdf":
        assert ["Title" in page for page in contents(path)[0]] == [True] * 3
    else:
        assert docx.Document(path).element.body.xpath("//w:tr[1]/w:trPr/w:tblHeader")


def test_a_stale_result_is_never_printed(data):
    stale = assess(data, 2015, 2017, samples=64)
    data["spans"][0]["prestressing"]["stress_mpa"] = 700
    document = reporting.assessment_document(parse_bridge(data), OPTIONS, None, quietly, stale)
    assert document.summary.verdict.text == str(assess(data, 2015, 2017, samples=64).verdict[0])
    assert document.summary.verdict.text != str(stale.verdict[0])


def test_the_command_writes_a_japanese_record_and_refuses_what_it_lacks(
    cli, project_path, tmp_path
):
    run = "report", project_path, "-o", tmp_path / "r.docx", "--kind"
    assert cli(*run, "inspection", "--lang", "ja")[0] == 0
    assert "1.2  道路橋毎の健全性の診断" in contents(tmp_path / "r.docx")[0]
    for more, said in (
        (["inspection", "--date", "1999"], "2015-10-01"),
        (["plan"], "budget"),
        (["x"], "--kind"),
    ):
        status, _, err = cli(*run, *more)
        assert (status, said in err) == (2, True)


def test_a_charts_table_keeps_its_measured_points_and_bounds():
    line = Line(
        "a", "", "solid", [1, 2], [5, 6], [0, 0], [(2, 3), (2, 4)], [(1, 5)], {1: "", 2: ""}
    )
    assert chart_rows(Chart("x", "y", [line], [], [], "")) == [
        ["x", "a", "◆ a", "○ a: only a bound"],
        [1, 5, None, 5],
        [2, 6, 3, None],
        [2, None, 4, None],
    ]
