"""A report speaks to the client: in the plain style, and without the program's internals."""

import pytest

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.estimation.estimate import estimate_bridge
from bridgeapp.analysis.studies.applicable import study_bridge
from bridgeapp.messages import WORDING, for_clients, message
from bridgeapp.messages.language import _, _catalogue, addressing_client, speaking
from bridgeapp.messages.plain_style import plain_style
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.report.assessment import assessment_report, run_line
from bridgeapp.report.content.plan_costs import years_chart, years_table
from bridgeapp.services import reporting
from bridgeapp.services.planning import plan_project
from bridgeapp.store.project import Project
from tests.internals import instructions_in, internals_in, polite_endings_in, texts_in
from tests.support import english_in, example_data, m_data

SLAB = {"id": "S", "structure_type": "RC床版橋", "year_built": 1965, "length_m": 6.5, "width_m": 5}
EMERGENCY = {
    "id": "E",
    "year_built": 1961,
    "spans": [{"kind": "rc-girder"}],
    "inspections": [
        {"date": "2026", "grade": "IV", "damage": [{"member": "main-girder", "kind": "spalling"}]}
    ],
}


@pytest.mark.parametrize(
    ("polite", "plain"),
    [
        ("暫定値です。", "暫定値である。"),
        ("大きいです。", "大きい。"),
        ("仮定していますが、速いおそれがあります。", "仮定しているが、速いおそれがある。"),
        ("記録がありません（2015）", "記録がない（2015）"),
        ("上界を示します。評価します。", "上界を示す。評価する。"),
        ("除外しました。下回りました。", "除外した。下回った。"),
        ("値を用います。側を使いません。", "値を用いる。側を使わない。"),
        ("できませんでした。足りません。", "できなかった。足りない。"),
        ("モデル化します。みなします。", "モデル化する。みなす。"),
        ("補修してください：G1。", "補修する必要がある：G1。"),
        ("調査を行ってください。選んでください。", "調査を行う必要がある。選ぶ必要がある。"),
        ("依拠しないでください。", "依拠しないこと。"),
        ("これですべてである。ますます進む。", "これですべてである。ますます進む。"),
    ],
)
def test_polite_endings_become_plain(polite, plain):
    assert plain_style(polite) == plain


def test_no_text_of_the_catalogue_keeps_a_polite_ending():
    polite = [text for key, text in _catalogue("ja")._catalog.items() if key]
    assert len(polite_endings_in(polite)) > 100
    assert polite_endings_in(map(plain_style, polite)) == []


def test_only_a_report_changes_its_voice_and_never_a_users_words():
    said = message("what-if", name="直します。", year=2015)
    with speaking("ja"):
        with addressing_client():
            printed = str(said)
            assert _("直します。") == "直します。"
        assert str(said).endswith("です。")
    assert "直します。" in printed and printed.endswith("である。")


def test_a_clients_wording_replaces_a_message_and_needs_no_other_arguments():
    from string import Formatter

    def names(text):
        return {name for _text, name, *_rest in Formatter().parse(text) if name}

    for code, text in for_clients.WORDING.items():
        assert names(text) <= names(WORDING[code]), code


@pytest.mark.parametrize(
    "text",
    [
        *("仮定：spans.1.prestressing.wires", "raise loads.axle_below_m", "cover_mm is 3"),
        *("use --sheet", "2015: regrout", "Continuous true", "with 2,000 samples", "in {year}"),
    ],
)
def test_an_internal_is_found(text):
    assert internals_in([text])


@pytest.fixture(scope="module")
def results():
    bridges = [
        *map(parse_bridge, (m_data(), {"id": "X"})),
        parse_bridge(example_data("measured-bridge")),
        estimate_bridge(parse_bridge(SLAB), 2026)[1],
        parse_bridge(EMERGENCY),
    ]
    options = Options(from_year=2026, to_year=2027, today=2026, samples=64, error=0.1)
    return [
        (bridge, assess_bridge(bridge, options), study_bridge(bridge, options))
        for bridge in bridges
    ]


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    path = tmp_path_factory.mktemp("voice") / "town.bridges"
    with Project(path, create=True) as project:
        for grade in ("I", "II", "III", "IV", None):
            data = SLAB | {"id": str(grade or 0), "inspections": [{"date": "2024", "grade": grade}]}
            project.save({data["id"]: parse_bridge(data)}, message("edit-plan"))
    return plan_project(path, {"budget_yen": 5e6, "years": 3}), path


@pytest.mark.parametrize("language", ["en", "ja"])
def test_no_report_has_an_internal_an_instruction_or_a_polite_ending(results, plan, language):
    with speaking(language):
        documents, run_lines = [reporting.plan_document(*plan)], []
        for bridge, result, studies in results:
            documents.append(assessment_report(bridge, result, studies, lambda photo: None, "2026"))
            documents += [
                reporting.inspection_document(bridge, i, None) for i in bridge.inspections
            ]
            run_lines.append(run_line(result))
    # The last appendix tells how to repeat the computation, and so has the number of samples.
    texts = [text for text in texts_in(documents) if text not in run_lines]
    assert [*internals_in(texts), *instructions_in(texts), *polite_endings_in(texts)] == []


def test_a_japanese_emergency_and_plan_have_no_english(results, plan):
    with speaking("ja"):
        emergency = assessment_report(*results[-1], lambda photo: None, "2026")
        texts = texts_in([emergency, reporting.plan_document(plan[0], plan[1].with_stem("市"))])
    assert english_in(texts) == []
    assert emergency.summary.verdict.label == "◆ 健全性Ⅳ：緊急措置段階"


def test_the_plans_table_of_years_has_the_parts_that_its_chart_stacks(plan):
    with addressing_client():
        table, chart = years_table(plan[0]), years_chart(plan[0])
    titles = [column.title for column in table.columns]
    for line in (line for line in chart.lines if line.name != "Budget left over"):
        column = [row[titles.index(line.name)].value for row in table.rows[:-1]]
        assert column == pytest.approx(line.y)


def test_a_bridge_without_drawings_says_so_and_is_never_given_no_limit(results):
    summary = assessment_report(*results[-2], lambda photo: None, "2026").summary
    said = " ".join(texts_in(summary))
    assert "For want of drawings" in said
    assert "β calls for none" in said and "no limit" not in said
