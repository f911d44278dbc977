"""A report's cover, contents, numbers and summary, in each format."""

import io
from dataclasses import replace

import docx
import openpyxl
import pytest
from pypdf import PdfReader

from bridgeapp.analysis.digest import input_digest
from bridgeapp.messages.language import speaking
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.report.content.front_matter import date_in_words
from bridgeapp.report.document.blocks import Chapter, Column, Document, Heading, Paragraph, Table
from bridgeapp.report.document.numbering import Captioned, numbered
from bridgeapp.report.document.outline import chapter, section
from bridgeapp.report.writers import excel, pdf, word
from bridgeapp.services.reporting import assessment_document
from tests.support import m_data

OPTIONS = Options(from_year=2015, to_year=2016, today=2015, samples=64)
TEXTS = {"job": "Survey 7", "firm": "Firm A", "date": "2027-03", "opinion": "First.\nSecond."}
TABLE = Table([Column("a")], [["b"]])


def report(data):
    return assessment_document(parse_bridge(data), OPTIONS, None, lambda share: None)


def pages(document):
    content, _warnings = pdf.pdf_bytes(document, lambda: None)
    texts = (page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    return [" ".join(text.replace("\N{WORD JOINER}", "").split()) for text in texts]


def answers(document):
    return {answer.question: " ".join(answer.lines) for answer in document.summary.answers}


@pytest.fixture(scope="module")
def document():
    return report(m_data() | {"owner": "Town B", "report": TEXTS})


@pytest.fixture(scope="module")
def provisional():
    return report(m_data() | {"assumed": ["spans.1.prestressing.wires"]})


def test_chapters_number_their_sections_and_tables():
    blocks = [
        *(Chapter("One"), Heading("S"), TABLE, TABLE, Heading("T"), replace(TABLE, title="Own")),
        *(Chapter("Books", part="unnumbered"), Chapter("More", part="appendix"), TABLE),
    ]
    assert [
        f"{b.label} {b.title}" if isinstance(b, Captioned) else b.numbered_text
        for b in numbered(Document("", "", "", blocks))
    ] == [
        *("1  One", "1.1  S", "Table 1.1 S (1)", "Table 1.2 S (2)", "1.2  T", "Table 1.3 Own"),
        *("Books", "Appendix A  More", "Table A.1 More"),
    ]


def test_like_spans_are_printed_once_and_an_empty_chapter_not_at_all():
    spans = [section(f"Span {n}", Paragraph(text)) for n, text in enumerate("aba", 1)]
    found = [block.text for block in chapter(Chapter("C"), *spans)]
    assert found == ["C", "Span 1, 3", "a", "Span 2", "b"]
    assert chapter(Chapter("C"), section("S", None)) == []


@pytest.mark.parametrize(
    ("date", "english", "japanese"),
    [
        ("2026-10-05", "5 October 2026", "令和8年10月5日"),
        ("2019-05", "May 2019", "令和元年5月"),
        ("2019-04", "April 2019", "2019年4月"),
        ("2027", "2027", "令和9年"),
    ],
)
def test_a_covers_date(date, english, japanese):
    assert date_in_words(date) == english
    with speaking("ja"):
        assert date_in_words(date) == japanese


def test_the_cover_and_the_opinion_outdate_no_result():
    digests = {
        input_digest(parse_bridge(m_data() | more), OPTIONS) for more in ({}, {"report": TEXTS})
    }
    assert len(digests) == 1


def test_the_pdf_has_a_cover_contents_and_a_summary_of_one_page(document):
    cover, contents, summary, first, *rest = pages(document)
    assert all(text in cover for text in ("Survey 7", "Client Town B", "Firm A", "March 2027"))
    assert "Summary of the assessment 3" in contents and "1 The bridge 4" in contents
    assert all(question in summary for question in answers(document))
    assert "Table 1.1 Particulars" in first
    assert "opinion First. Second." in " ".join(rest)
    assert "Provisional: the steel" not in cover + summary


def test_the_summary_gives_the_damage_the_load_and_the_cost(document):
    said = answers(document)
    assert "G6 C2" in said["What was found"]
    assert "keeps β = 2.3" in said["What load it can take"]
    assert "thousand yen" in said["What to do, and its cost"]
    assert "Year built" in said["Assumed or not assessed"]


def test_an_option_achieves_in_its_table_what_the_advice_says():
    data = m_data() | {
        "scenarios": [{"name": "New", "actions": [{"kind": "replace", "year": 2016}]}]
    }
    document = report(data)
    table = next(b for b in document.blocks if getattr(b, "title", "").startswith("The options"))
    name, work, first_cost, *_rest, effect = table.rows[0]
    advice = answers(document)["What to do, and its cost"]
    assert (name, work) == ("★ New", "2016: Replacement")
    assert f"{first_cost} thousand yen" in advice
    assert all("It keeps the target from 2016 to 2016." in text for text in (effect, advice))


def test_what_ifs_stand_in_the_appendix():
    past = {"name": "Then", "actions": [{"kind": "regrout", "year": 2014}]}
    blocks = report(m_data() | {"scenarios": [past]}).blocks
    first = next(n for n, block in enumerate(blocks) if getattr(block, "part", "") == "appendix")
    body, appendices = (
        [block for block in part if isinstance(block, Table)]
        for part in (blocks[:first], blocks[first:])
    )
    assert "Then" not in repr(body) and "Then (what-if)" in repr(appendices)


def test_a_curve_by_age_never_softens_grade_iv():
    span, inspection = {"kind": "rc-girder"}, {"date": "2015", "grade": "IV"}
    found = report({"id": "X", "year_built": 1990, "spans": [span], "inspections": [inspection]})
    assert found.summary.verdict.text.endswith("the bridge's safety cannot be assessed.")
    assert "safety curve" not in repr(found.summary)
    assert any("takes no account of the damage" in getattr(b, "text", "") for b in found.blocks)


@pytest.mark.parametrize("sections", [35, 52])
def test_the_contents_keep_to_one_page(document, sections):
    blocks = [Chapter("C"), *(Heading(f"S{n}") for n in range(sections))]
    assert "Summary of the assessment" in pages(replace(document, blocks=blocks))[2]


def test_a_provisional_beta_is_stamped_on_every_page_and_so_is_its_limit(provisional):
    assert all("Provisional: the steel is assumed" in page for page in pages(provisional))
    said = answers(provisional)["What load it can take"]
    assert "limits are provisional" in said and "no limit" not in said


def test_word_has_heading_styles_contents_and_captions(document):
    file = docx.Document(io.BytesIO(word.word_bytes(document, lambda: None)[0]))
    styled = [(p.style.name, "".join(p._p.xpath(".//w:t/text()"))) for p in file.paragraphs]
    headings = [text for style, text in styled if style.startswith("Heading")]
    assert headings == [text for style, text in styled if style.startswith("toc")]
    assert ("Heading 2", "1.1  Particulars") in styled
    assert ("Caption", "Table 1.1  Particulars") in styled
    assert len(file.element.xpath("//w:bookmarkStart")) == len(headings)


def test_a_wide_table_in_word_leaves_its_numbers_on_one_line():
    columns = [*(Column("Name", stretch=1) for _n in range(3)), *[Column("Year")] * 10]
    wide = Document("", "", "", [Table(columns, [["A long name"] * 3 + ["2026"] * 10])])
    (table,) = docx.Document(io.BytesIO(word.word_bytes(wide, lambda: None)[0])).tables
    digit_mm = 0.64 * table.cell(1, 3).paragraphs[0].style.font.size.mm
    margin_mm = int(table._tbl.xpath(".//w:tblCellMar/w:left/@w:w")[0]) / 56.7
    assert table.columns[3].width.mm > 4 * digit_mm + 2 * margin_mm


def test_excel_has_the_cover_with_links_and_then_the_summary(document):
    book = openpyxl.load_workbook(io.BytesIO(excel.excel_bytes(document, lambda: None)[0]))
    cover, summary = ([row[0] for row in sheet.rows] for sheet in book.worksheets[:2])
    assert "Survey 7" in [cell.value for cell in cover]
    linked = {cell.hyperlink.location for cell in cover if cell.hyperlink}
    assert linked == {f"'{name}'!A1" for name in book.sheetnames[1:]}
    assert set(answers(document)) <= {cell.value for cell in summary}
