import pytest

from bridgeapp.analysis.results import Assessment
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.report.content import headline, key_figures
from bridgeapp.report.content.deck_reliability import deck_girders, deck_lines, deck_sketch
from bridgeapp.report.document.placing import Lettering, place
from tests.support import assess, m_data


@pytest.fixture(scope="module")
def m_result() -> Assessment:
    return assess(m_data(), 2026, samples=128)


def changed(result, beta, is_provisional, status):
    today = result.today.model_copy(update={"beta": beta, "is_provisional": is_provisional})
    checks = [check.model_copy(update={"today": today}) for check in result.checks]
    return result.model_copy(update={"today": today, "checks": checks, "status": status})


def test_three_lines_say_how_safe_what_was_found_and_what_to_do(m_result):
    safety, found, action = headline.headline(m_result).lines
    assert "below the target of 4.3 and the minimum of 2.3" in safety
    assert found.startswith("Worst found")
    assert action.startswith("Repair the damage now: girder G6. Until the work is done, post a")


def test_no_sentence_of_the_verdict_is_lost(m_result):
    remarks = headline.explanations(m_result) + headline.qualifications(m_result)
    shown = {*headline.headline(m_result).lines, *(remark.text for remark in remarks)}
    assert set(map(str, m_result.verdict)) <= shown


def test_grade_iv_leads_where_there_is_no_beta():
    data = {"id": "1", "inspections": [{"date": "2024-06-01", "grade": "IV"}]}
    result = assess(data, 2026)
    said = headline.headline(result)
    assert said.label.startswith("◆ Grade IV")
    assert said.lines[0].startswith("Grade IV is an emergency")
    assert key_figures.grade_figure(parse_bridge(data), result).is_alarm
    assert key_figures.action_figure(result).value == "Close or restrict now"


def test_like_spans_share_a_sentence_that_leads_to_the_first():
    def said(span, chance):
        return message("verdict-corroding", f"spans.{span}", span=span, today=2026, chance=chance)

    first, second = headline.merged([said(1, 0.5), said(2, 0.2), said(3, 0.5)])
    assert (first.text[:10], first.field, second.text[:7]) == ("Span 1, 3:", "spans.1", "Span 2:")


def test_girders_and_spans_without_a_beta_are_marked_so(m_result):
    bridge = parse_bridge(m_data() | {"span_count": 3})
    girders = deck_girders(bridge, m_result)
    notes = [note.text for note in deck_sketch(bridge, m_result).notes]
    assert {girder.span for girder in girders} == {1, 2, 3}
    assert notes.count("? not assessed") == sum(g.weakest is None for g in girders) >= 2
    assert f"■ {m_result.today.beta:.1f}" in notes


@pytest.mark.parametrize(
    ("is_provisional", "status", "mark"),
    [(False, "meets", "● 5.0"), (False, "unknown", "? 5.0"), (True, "unknown", "? ≈ 5.0")],
)
def test_a_girder_in_doubt_is_never_marked_sound(m_result, is_provisional, status, mark):
    sketch = deck_sketch(parse_bridge(m_data()), changed(m_result, 5.0, is_provisional, status))
    assert mark in [note.text for note in sketch.notes]


def test_every_girder_of_a_wide_long_deck_keeps_its_mark(m_result):
    bridge = parse_bridge(m_data())
    span = bridge.spans[0].model_copy(update={"girders": 20})
    sketch = deck_sketch(bridge.model_copy(update={"spans": (span,) * 7}), m_result)
    placed, _height = place(
        sketch, (460, 14 * deck_lines(sketch)), Lettering(14, lambda text: 7 * len(text))
    )
    assert len(placed.notes) == len(sketch.notes) > 140
