import pytest

from bridgeapp.analysis.studies.next_drilling import where_to_drill
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from tests.support import assess, codes, drillings

FINDINGS = [{"grout": "full", "level": "sound"}]
FINDINGS += [{"grout": "void", "level": level} for level in ("sound", "I", "II", "III", "IV")]


def test_the_ranking_matches_reassessing_under_each_finding(data):
    undrilled = ("C2", "C6")
    drillings(data)[:] = [d for d in drillings(data) if d["tendon"] not in undrilled]
    data["scenarios"], spans = [], {}
    study = where_to_drill(parse_bridge(data), Options(today=2015, samples=256))
    for tendon in undrilled:
        holes = ({"girder": "G6", "side": "end", "tendon": tendon} | found for found in FINDINGS)
        later = ([*data["inspections"], {"date": "2015-12", "drillings": [h]}] for h in holes)
        betas = [assess(data | {"inspections": own}, samples=256).today.beta for own in later]
        spans[tendon] = max(betas), min(betas)
    assert [c.tendon for c in study.candidates] == sorted(
        spans, key=lambda t: spans[t][1] - spans[t][0]
    )
    for found in study.candidates:
        assert (found.best.beta, found.worst.beta) == pytest.approx(spans[found.tendon])


def test_a_known_void_stays_one_and_a_drilled_section_needs_nothing(data):
    options = Options(today=2015, samples=256)
    assert where_to_drill(parse_bridge(data), options).candidates == []
    sound = assess(data, samples=256).today.beta
    del drillings(data)[5]["level"]
    (found,) = where_to_drill(parse_bridge(data), options).candidates
    assert (found.tendon, found.best.beta) == ("C6", pytest.approx(sound))


def test_the_best_finding_keeps_a_regrouting_and_a_new_bridge_needs_none(data):
    options = Options(today=2020, samples=256)
    del drillings(data)[5]["level"]
    data["repairs"] = [{"kind": "regrout", "year": 2016}]
    (found,) = where_to_drill(parse_bridge(data), options).candidates
    assert found.best.beta >= assess(data, 2020, samples=256).today.beta
    data["repairs"] = [{"kind": "replace", "year": 2016}]
    assert where_to_drill(parse_bridge(data), options).candidates == []
    assert "drill-first" not in codes(assess(data, 2020).verdict)


@pytest.mark.parametrize(("is_sound", "status"), [(True, "unknown"), (False, "below-minimum")])
def test_a_beta_on_assumed_steel_is_provisional_as_in_the_assessment(data, is_sound, status):
    places = [{key: d[key] for key in ("girder", "side", "tendon")} for d in drillings(data)]
    if is_sound:
        drillings(data)[:] = [place | FINDINGS[0] for place in places]
    del drillings(data)[5]
    data |= {"assumed": ["spans.prestressing.wires"], "scenarios": []}
    (found,) = where_to_drill(parse_bridge(data), Options(today=2015, samples=256)).candidates
    betas = found.best, found.worst, found.section_best, found.section_worst
    assert all(index.is_provisional for index in betas)
    drillings(data).append(places[5] | FINDINGS[0])
    assert found.best_status == assess(data, samples=256).status == status
