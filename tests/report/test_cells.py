"""Numbers in tables: printed rounded, and whole in a workbook."""

import io
import pickle
import re
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import openpyxl
import pytest

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.results import ReliabilityIndex
from bridgeapp.analysis.studies.applicable import study_bridge
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.report.assessment import assessment_report
from bridgeapp.report.content import cells
from bridgeapp.report.document.blocks import (
    Document,
    Drawings,
    Heading,
    Table,
    entered,
    numeric,
    rounded,
)
from bridgeapp.report.document.chart import Chart, Line
from bridgeapp.report.plan import plan_report
from bridgeapp.report.writers import excel, pdf, word
from bridgeapp.services.planning import plan_project
from bridgeapp.store.project import Project
from tests.support import example_data, m_data


def workbook(blocks):
    document = Document("t", "", "", [b for b in blocks if not isinstance(b, Drawings)])
    return openpyxl.load_workbook(io.BytesIO(excel.excel_bytes(document, lambda: None)[0]))


def written(*column):
    """The rows of a workbook that has these cells, one under the other."""
    return list(workbook([Heading("T"), Table(numeric("a"), [[c] for c in column])])["T"].rows)


def under(sheet, title):
    """The values under a column's title, down to its first empty cell."""
    head = next(cell for row in sheet.rows for cell in row if cell.value == title)
    values = [row[head.column - 1].value for row in sheet.iter_rows(min_row=head.row + 1)]
    return values[: [*values, None].index(None)]


def unrounded(values):
    return pytest.approx(list(values), rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("cell", "text", "value", "code"),
    [
        (rounded(0.54938, ".2f"), "0.55", 0.54938, "0.00"),
        (rounded(0.12549, ".1%"), "12.5%", 0.12549, "0.0%"),
        (rounded(1234.56, ",.0f", after="*"), "1,235*", 1234.56, '#,##0"*"'),
        (cells.thousands(-1234567890), "−1,234,568", -1234567.89, "#,##0"),
        (cells.number(2.04, "+,.1f"), "+2.0", 2.04, "+#,##0.0;-#,##0.0"),
        (cells.number(5.678e-15, ".2g"), "5.7e−15", 5.678e-15, "0.0E+00"),
        (cells.number(0.0123456, ".4g"), "0.01235", 0.0123456, "0.00000"),
        (entered(2015), "2015", 2015, "0"),
        (entered(35.0), "35", 35, "0"),
        (entered(139.123456789), "139.123456789", 139.123456789, "0.000000000"),
        (cells.beta(4.2049, True, 4.3), "≥ 4.20", 4.2049, '"≥ "0.00;"≥ "-0.00'),
        (cells.beta(-37.0, True, 4.3), "≤ −37.00", -37, '"≤ "0.00;"≤ "-0.00'),
        (cells.beta(4.2996, False, 4.3), "4.2996", 4.2996, "0.0000"),
        (cells.beta(4.295, False, 4.3), "4.29", 4.295, "0.000"),
        (cells.period(109.42), "109.4 years", 109.42, '#,##0.0" years"'),
        (cells.period(99.96), "99.9 years", 99.96, '#,##0.00" years"'),
    ],
)
def test_a_number_is_printed_rounded_and_stored_whole(cell, text, value, code):
    stored = written(pickle.loads(pickle.dumps(cell)))[1][0]
    assert (cell, stored.value, stored.number_format) == (text, value, code)


def test_text_stays_text_even_in_a_column_of_numbers():
    texts = ["007", "1e5", "12.5%", "2.31 ± 0.02", "=1+1", "–", rounded(np.inf, ".1f")]
    assert [(r[0].value, r[0].data_type) for r in written(*texts)[1:]] == [(t, "s") for t in texts]


def test_an_error_has_its_own_column_and_never_reads_as_none():
    column = [cells.with_error(cells.beta(2.3149, False, 4.3), e) for e in (0.018, 0.0004, 0)]
    assert column == ["2.31 ± 0.02", "2.31 ± 0.01", "2.31"]
    rows = written(*column)
    assert [(row[0].value, row[1].value) for row in rows] == [
        ("a", "±"),
        (2.3149, 0.018),
        (2.3149, 0.0004),
        (2.3149, None),
    ]
    assert [row[1].number_format for row in rows[1:3]] == ["0.00", "0.0000"]


def test_beta_is_never_shown_across_a_line():
    rng = np.random.default_rng(1)
    for line in (2.3, 3.5, 4.3):
        betas = line + rng.normal(size=100) * 10.0 ** rng.integers(-8, -1, 100)
        for row in written(*(cells.beta(beta, False, 3.5) for beta in betas))[1:]:
            shown = Decimal(str(row[0].value)).quantize(
                Decimal(row[0].number_format), ROUND_HALF_UP
            )
            assert (float(shown) < line) == (row[0].value < line)


def test_a_bound_is_marked_in_a_charts_data():
    line = Line("a", "#000000", "solid", [1, 2], [5, 4], [0, 0], [], [(1, 5)], {1: "", 2: ""})
    sheet = workbook([Heading("T"), Chart("x", "β", [line], [], [], "")])["T"]
    column = next(column for column in sheet.columns if column[0].value == "a")
    assert [(c.value, "○" in c.number_format) for c in column[1:3]] == [(5, True), (4, False)]


def numbers_left_as_text(book):
    looks_like_one = re.compile(r"[≥≤<]? ?[-−+]?\d[\d,.e−-]*( ± .*|%|\*| years| mm)?")
    texts = (c.value for sheet in book for row in sheet.rows for c in row if c.data_type == "s")
    return [text for text in texts if looks_like_one.fullmatch(text)]


def assessed(data, year):
    bridge = parse_bridge(data)
    options = Options(from_year=year, to_year=year + 2, today=year, samples=64)
    result, studies = assess_bridge(bridge, options), study_bridge(bridge, options)
    report = assessment_report(bridge, result, studies, lambda digest: None, "")
    return result, studies, workbook(report.blocks)


def test_an_assessments_workbook_holds_the_results_own_values():
    data = m_data()
    data["inspections"] = []
    result, studies, book = assessed(data, 2015)
    checks = sorted(result.checks, key=lambda check: round(check.today.beta, 6))
    sections = book["Weakest sections"]
    assert under(sections, "β today") == unrounded(c.today.beta for c in checks)
    assert under(sections, "Dead") == unrounded(c.dead for c in checks)
    assert under(book["What drives the result"], "Pf")[:1] == unrounded([result.methods[0].pf])
    factors = next(sheet for sheet in book if sheet.title.startswith("Partial factors"))
    assert under(factors, "φ′") == unrounded(c.phi for c in studies.partial_factors[0].cases)
    assert numbers_left_as_text(book) == []


def test_a_median_and_its_range_each_get_a_column():
    result, _studies, book = assessed(example_data("measured-bridge"), 2026)
    sheet = next(sheet for sheet in book if sheet.title.startswith("What the measurements"))
    reading = result.learning[0].readings[0].before
    head = next(cell for row in sheet.rows for cell in row if cell.value == "Expected before")
    found = [cell.value for cell in sheet[head.row + 1][head.column - 1 :][:3]]
    assert found == unrounded([reading.middle, reading.low, reading.high])


def test_a_plans_workbook_holds_the_plans_own_values(tmp_path):
    data = m_data()
    data["inspections"][0]["grade"] = "III"
    with Project(tmp_path / "p.bridges", create=True) as project:
        project.save({"007": parse_bridge(data | {"id": "007"})}, message("edit-plan"))
    plan = plan_project(tmp_path / "p.bridges", {"budget_yen": 2e8, "years": 3})
    book = workbook(plan_report(plan, "p", "").blocks)
    assert under(book["Policies compared"], "Total cost")[:3] == unrounded(
        own.total / 1e3 for own in plan.policies
    )
    assert under(book["Cost by year"], "Total")[:3] == unrounded(y.cost / 1e3 for y in plan.years)
    assert set(numbers_left_as_text(book)) == {"007"}


@pytest.mark.parametrize("write", [excel.excel_bytes, pdf.pdf_bytes, word.word_bytes])
def test_an_unknown_kind_of_block_is_an_error(write):
    with pytest.raises(AssertionError, match="unreachable"):
        write(Document("t", "", "", [object()]), lambda: None)


@pytest.mark.parametrize(("is_provisional", "marked"), [(True, True), (True, False), (False, True)])
def test_a_provisional_beta_has_its_mark_once(is_provisional, marked):
    errors = {"beta_se": 0, "beta_moment": 0, "beta_moment_se": 0, "beta_is_bound": False}
    found = ReliabilityIndex(
        year=2026, beta=0.46, governing=0, is_provisional=is_provisional, **errors
    )
    assert cells.index(found, 4.3, cells.approximately(marked)).count("≈") == 1
