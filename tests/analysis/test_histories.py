"""What holds for every history of inspections and repairs, tried on seeded random ones."""

import copy
import random

import pytest

from tests.support import assess, case_data, m_data

NOW = 2026
LEVELS = ("sound", "I", "II", "III", "IV")
STATUSES = ("below-minimum", "below-target", "unknown", "meets")
SEEDS = range(8)


def duct(draw):
    return {"girder": "G6", "side": "end", "tendon": f"C{draw.randint(1, 7)}"}


def hole(draw):
    if draw.random() < 0.3:
        return duct(draw) | {"grout": "full", "level": "sound"}
    found = {"level": draw.choice(LEVELS), "void_mm": draw.randrange(100, 2500)}
    return duct(draw) | found | {"broken_wires": draw.choice([0] * 9 + [1])}


def survey(draw):
    method = draw.choice(["x-ray", "ultrasonic", "impact-echo"])
    return duct(draw) | {"method": method, "result": draw.choice(["full", "void", "suspect"])}


def sighting(draw):
    crack = {"kind": "cracking", "crack": "corrosion", "value": draw.choice([0, 0.1, 0.3])}
    return draw.choice([crack, {"kind": "steel-loss", "value": draw.uniform(0.5, 6)}])


def history(seed):
    """A PC bridge for an even seed and an RC one for an odd, with its inspections and repairs."""
    draw, is_pc = random.Random(seed), seed % 2 == 0
    data = m_data() if is_pc else case_data("rcinland-loss-50")
    inspections = []
    for year in sorted(draw.sample(range(2005, NOW), draw.randint(2, 4))):
        inspection = {"date": year, "drillings": [], "duct_surveys": [], "measurements": []}
        if is_pc:
            holes = {found["tendon"]: found for found in (hole(draw) for _ in range(4))}
            inspection |= {"drillings": list(holes.values()), "duct_surveys": [survey(draw)]}
        else:
            inspection["measurements"] = [sighting(draw)]
        inspections.append(inspection | {"grade": draw.choice(["I", "II"])})
    kinds = ["regrout", "regrout-inhibitor"] if is_pc else ["patch", "coating"]
    repairs = [
        {"kind": draw.choice(kinds), "year": year}
        for year in sorted(draw.sample(range(2006, NOW), draw.randint(0, 2)))
    ]
    site = data["site"] if is_pc else {"coast_distance_km": draw.choice([0.1, 1, 20])}
    changes = {"inspections": inspections, "repairs": repairs, "scenarios": [], "assumed": []}
    return data | changes | {"site": site | {"deicing_salt": is_pc}}


def bad_news(data, seed):
    """The history with one more adverse finding, for each of several kinds."""
    draw = random.Random(-seed)
    if seed % 2:
        news = [
            {"measurements": [{"kind": "steel-loss", "value": draw.uniform(15, 40)}]},
            {"measurements": [{"kind": "cracking", "crack": "corrosion", "value": 1.5}]},
        ]
    else:
        news = [
            {"drillings": [duct(draw) | {"level": "IV", "grout": "void", "broken_wires": 3}]},
            {"duct_surveys": [duct(draw) | {"method": "x-ray", "result": "void"}]},
            {"measurements": [{"kind": "prestress", "value": draw.uniform(500, 850)}]},
        ]
        worse = copy.deepcopy(data)
        found = draw.choice(draw.choice(worse["inspections"])["drillings"])
        found |= {"level": "IV", "grout": "void", "void_mm": found.get("void_mm", 0) + 500}
        yield worse
    for found in news:
        yield data | {"inspections": [*data["inspections"], {"date": NOW} | found]}


def today(data):
    return assess(data, NOW, samples=256)


def sampling_error(*results):
    return 0.02 + 3 * sum(result.today.beta_se**2 for result in results) ** 0.5


@pytest.mark.parametrize("seed", SEEDS)
def test_bad_news_never_raises_beta_or_improves_the_status(seed):
    before = today(history(seed))
    for worse in map(today, bad_news(history(seed), seed)):
        assert worse.today.beta <= before.today.beta + sampling_error(before, worse)
        assert worse.status != "meets" or before.status == "meets"
        if before.today.beta - worse.today.beta > sampling_error(before, worse):
            # Evidence that is lacking hides a pass only, so a shortfall may follow `unknown`.
            assert STATUSES.index(worse.status) <= STATUSES.index(before.status)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_small_change_of_a_continuous_input_makes_a_small_change_in_beta(seed):
    data, draw = history(seed), random.Random(seed)
    before, span = today(data), data["spans"][0]
    findings = [f for i in data["inspections"] for f in i["drillings"] + i["measurements"]]
    places = [(span, "length_m"), (span, "pavement_mm"), (span, "carriageway_m")]
    places += [(span["concrete"], key) for key in span["concrete"]]
    places += [(data["site"], key) for key in data["site"] if key == "coast_distance_km"]
    places += [(found, key) for found in findings for key in ("void_mm", "value") if key in found]
    for record, key in places:
        record[key] *= 1 + draw.choice([-0.001, 0.001])
    after = today(data)
    assert abs(after.today.beta - before.today.beta) < 0.04 + sampling_error(before, after)


UNUSED_DAMAGE = [
    {"grade": "III"},
    {"members": [{"member": "deck", "grade": "IV"}]},
    {"measurements": [{"kind": "spalling", "value": 2}]},
    {"measurements": [{"kind": "cracking", "crack": "corrosion", "value": 0.5}]},
    {"drillings": [{"girder": "G6", "side": "end", "tendon": "C1", "pit_depth_mm": 1.5}]},
]


@pytest.mark.parametrize("damage", UNUSED_DAMAGE)
def test_damage_that_the_model_does_not_use_is_never_a_pass(damage):
    """The M bridge has no cover on record, so nothing seen from outside enters its β."""
    data = m_data() | {"scenarios": [], "assumed": []}
    data["spans"][0]["checks"] = [{"girder": "G1", "position": 0.5}]
    data["inspections"] = [{"date": 2020, "grade": "I"}]
    assert today(data).status == "meets"
    data["inspections"].append({"date": 2024} | damage)
    assert today(data).status != "meets"
