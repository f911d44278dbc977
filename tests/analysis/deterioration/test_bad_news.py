"""Bad news about corrosion from outside never raises β, on seeded random histories."""

from itertools import pairwise

import numpy as np
import pytest

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from tests.analysis.deterioration.test_findings import crack, girder, tendon_girder
from tests.analysis.deterioration.test_updating import core, fick, seen

YEAR = 2030
KINDS = ("core", "steel-loss", "crack", "spalling", "cover", "carbonation", "core-strength")


def index(data):
    prepared = PreparedBridge.of(parse_bridge(data), Options(today=YEAR, samples=1024))
    return prepared.forecast([((), YEAR)], lambda share: None).index((), YEAR)


def finding(kind, year, badness, data):
    """From a badness of 0, which is just worse than the forecast without findings, up to 1."""
    concrete = data["spans"][0]["concrete"]
    if kind == "core":
        site = PreparedBridge.of(parse_bridge(data), Options()).assessed.exposures[1].posterior
        surface, diffusion = site.corrosion.nominal_ingress if site else (0.3, 0.5)
        initial, slower = (0.3, 1) if "prestressing" in data["spans"][0] else (0, 0.3)
        points = fick(surface * (1.05 + 2 * badness), slower * diffusion, year - data["year_built"])
        return seen(year, profiles=[core(*((depth, initial + c) for depth, c in points))])
    if kind == "crack":
        return crack(0.05 + 0.3 * badness, year=year)
    value = {
        "steel-loss": 0.1 + 20 * badness,
        "spalling": 0.1 + badness,
        "cover": (concrete["cover_mm"] - 0.5) * (1 - 0.5 * badness),
        "carbonation": 1 + 35 * badness,
        "core-strength": concrete["strength_mpa"] * (1 - 0.5 * badness),
    }[kind]
    return seen(year, (kind, value))


def assert_no_better(worse, before):
    assert worse.beta <= before.beta + 0.01 + 3 * np.hypot(worse.beta_se, before.beta_se)


@pytest.mark.parametrize("seed", range(21))
def test_a_first_a_worse_and_a_further_finding_never_raise_beta(seed):
    rng, kind = np.random.default_rng(seed), KINDS[seed % len(KINDS)]
    data = (tendon_girder if seed % 3 == 2 else girder)(km=float(rng.choice([0.1, 0.5, 1, 4, 30])))
    years, badness = rng.integers(1995, 2027, 6).tolist(), rng.random(6) ** 2
    others = rng.choice([other for other in KINDS if other != kind], 2, replace=False)
    history = [finding(str(k), years[n], badness[n], data) for n, k in enumerate(others)]
    history += [crack(0, year=years[2])] * (seed % 2)
    first, worse = (
        finding(kind, years[3], b, data) for b in (badness[3] / 2, badness[3] / 2 + 0.3)
    )
    further = finding(kind, years[4], badness[3] / 2 + 0.4, data)

    steps = ([], [first], [worse], [worse, further])
    found = [index(data | {"inspections": history + step}) for step in steps]
    for before, after in pairwise(found):
        assert_no_better(after, before)


def assert_close(one, other):
    assert abs(one.beta - other.beta) <= 0.1 + 3 * np.hypot(one.beta_se, other.beta_se)


@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_a_slightly_worse_finding_changes_beta_slightly(seed):
    rng = np.random.default_rng(seed)
    data = (tendon_girder if seed % 3 == 2 else girder)(km=float(rng.choice([0.1, 1, 4])))
    year, badness = int(rng.integers(2000, 2027)), rng.random()
    found = (finding(KINDS[seed], year, b, data) for b in (badness, badness + 0.002))
    assert_close(*(index(data | {"inspections": [one]}) for one in found))


@pytest.mark.parametrize("bridge", [girder, tendon_girder])
def test_beta_has_no_step_where_a_rule_changes(bridge):
    assert_close(*(index(bridge(km=km)) for km in (1, 1.001)))
    assert_close(*(index(bridge(crack(width))) for width in (0.1999, 0.2)))


@pytest.mark.parametrize("seed", range(4))
def test_a_finding_after_a_repair_never_raises_beta(seed):
    rng = np.random.default_rng(seed)
    data = (tendon_girder if seed % 2 else girder)(km=0.5)
    kind = ("patch", "coating", "desalination", "cathodic-protection")[seed]
    work = {"kind": kind, "year": int(rng.integers(1995, 2015))}
    repaired = data | {"repairs": [work | ({"whole_surface": True} if kind == "patch" else {})]}
    before = index(repaired)
    for found in KINDS[:3]:
        bad = finding(found, int(rng.integers(2015, 2027)), rng.random(), data)
        assert_no_better(index(repaired | {"inspections": [bad]}), before)
