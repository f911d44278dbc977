"""What a checker would do: work out each line's numbers."""

import math

import pytest
from scipy.special import ndtri

from tests.support import assess, by_the_sea, codes, example_data, m_data, slab_with_moments

SYMBOLS = {"Φ⁻¹": "ndtri", "×": "*", "−": "-", "^": "**", "²": "**2", "√": "sqrt"}


def worked_out(numbers):
    for symbol, code in SYMBOLS.items():
        numbers = numbers.replace(symbol, code)
    return eval(
        numbers.replace(", ", ";").replace(",", "").replace(";", ","),
        {"ndtri": ndtri, "sqrt": math.sqrt},
    )


def strengthened():
    data = by_the_sea() | {"repairs": [{"kind": "external-tendons", "year": 2016, "degree": 0.5}]}
    data["spans"][0]["stirrups"] = {
        "legs": 2,
        "diameter_mm": 13,
        "spacing_mm": 200,
        "yield_mpa": 295,
    }
    return data


@pytest.mark.parametrize(
    "data", [m_data(), strengthened(), example_data("rc-girder-bridge"), slab_with_moments()]
)
def test_every_line_gives_its_value_and_the_last_is_the_verdicts(data):
    result = assess(data | {"scenarios": []}, 2026, samples=256)
    for calculation in result.calculations:
        lines = [line for line in calculation.lines if line.numbers]
        assert len(lines) > 6
        for line in lines:
            assert worked_out(line.numbers) == pytest.approx(line.value, rel=1e-3, abs=1e-5), line
    assert min(c.lines[-1].value for c in result.calculations) == result.today.beta


def test_the_shares_from_the_grillage_are_those_of_one_girder_in_six(data):
    lines = {line.what.code: line for line in assess(data).calculations[0].lines}
    dead, live = (float(lines[f"hand-{n}"].numbers.split()[0]) for n in ("dead", "live"))
    assert (dead, 1 / 6 < live < 1 / 4) == (pytest.approx(1 / 6, rel=0.05), True)
    # The stress block lies in the flange, at 34 N/mm².
    axis = lines["hand-axis"].value
    assert lines["hand-compression"].value == pytest.approx(17 / 21 * 34 * 1.14 * axis, rel=1e-3)
    assert lines["hand-compression-depth"].value == pytest.approx(99 / 238 * axis / 1e3, rel=1e-3)


def test_the_recommendation_names_only_what_can_still_be_done(data):
    said = codes(assess(data, 2026).recommendation)
    assert said == ["advice-damage", "other-girders-unseen", "protect-limit", "advice-none-studied"]
    advice = assess(data, 2015, 2017).recommendation[3]
    assert (advice.code, advice.args["name"]) == ("advice-option", "Re-grout with lithium nitrite")
    assert codes(assess({"id": "x"}).recommendation) == ["advice-unknown"]
