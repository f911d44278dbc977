import tomllib
from pathlib import Path

import matplotlib
import pytest
import typst
from pypdf import PdfReader

from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.records.options import Options
from bridgeapp.report.content.charts import beta_chart
from bridgeapp.report.writers import fonts
from bridgeapp.services.exporting import file_name
from bridgeapp.services.reporting import assessment_document, write_document
from tests.support import assess, codes, example_data


@pytest.fixture
def report(tmp_path):
    def write(data):
        options = Options(from_year=2015, to_year=2030, today=2015)
        document = assessment_document(parse_bridge(data), options, None, lambda share: None)
        warnings = write_document(document, tmp_path / "r.pdf", lambda share: None)
        pdf = PdfReader(tmp_path / "r.pdf")
        return " ".join(" ".join(page.extract_text() for page in pdf.pages).split()), pdf, warnings

    return write


def test_it_holds_the_verdict_findings_plot_comparison_parameters_and_its_inputs(report, data):
    text, pdf, warnings = report(data)
    assert "Approved by" in pdf.pages[0].extract_text()
    assert "G6, end quarter point: β = 1.1" in pdf.pages[2].extract_text()
    for words in (
        "C2 IV 350 75",
        "minimum 2.3",
        "Re-grout {0:.2f} {0:.2f}".format(assess(data).scenarios[1].beta[0]),
        "1800 N/mm² calibrated",
        "Year built 1967 assumed",
        "not an annual index",
        "Checked by",
        "Repair the damage now: girder G6.",
        "Ru = C × (dT − a)",
        "Limits of the method",
    ):
        assert words in text
    inputs = tomllib.loads(pdf.attachments["inputs.toml"][0].decode())
    del inputs["format"]
    assert (parse_bridge(inputs), warnings) == (parse_bridge(data), [])


def test_a_missing_glyph_is_named_instead_of_printed_as_a_box(report, data, monkeypatch):
    shipped = Path(matplotlib.get_data_path(), "fonts", "ttf")
    few = typst.Fonts(
        include_system_fonts=False, include_embedded_fonts=False, font_paths=[shipped]
    )
    monkeypatch.setattr(fonts, "installed", lambda: few)
    text, _, warnings = report(data | {"name": "A\U0010fffd"})
    assert "A[U+10FFFD]" in text
    assert codes(warnings) == ["missing-glyphs"]


def test_a_bridge_with_no_data_gets_a_report_that_says_so(report):
    assert "Its safety cannot be assessed." in report({"id": "X"})[0]


def test_a_repair_is_a_step_with_a_marker(data):
    late = beta_chart(assess(data, 2015, 2030)).lines[3]
    assert late.x[4:7] == (2019, 2020, 2020)
    assert late.y[4] == late.y[5] < 1
    assert late.markers == [(2020, late.y[6])]


def test_file_names_are_safe():
    assert file_name(parse_bridge({"id": "../a/b:c*橋"}), ".pdf") == "bridge-_a_b_c_橋.pdf"


def test_every_model_and_study_that_a_bridge_has_data_for_is_in_its_report(report):
    data = example_data("rc-girder-bridge")
    variables = [{"name": "a", "mean": 3, "sd": 1}]
    text, *_ = report(
        data | {"limit_states": [{"name": "Own", "margin": "a", "variables": variables}]}
    )
    for words in (
        "What drives the result",
        "in shear",
        "R and S in flexure, kNm",
        "Chloride at the steel",
        "5 % quantile",
        "Screening index",
        "Greatest utility",
        "Partial factors: G",
        "Durability check, span 1",
        "Limit state: Own",
        DEFAULTS["strengthening.safety_weight"].meaning,
    ):
        assert words in text
