"""What many tests share."""

import json
import re
import tomllib
from pathlib import Path

import pytest

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.studies.applicable import study_bridge
from bridgeapp.messages import InputError
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.records.provisional import assumed_steel
from bridgeapp.resources import resource
from bridgeapp.services.loading import all_bridges
from bridgeapp.services.span_design import with_confirmed

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
M_BRIDGE = resource("examples", "m-bridge.toml")
PIER_SLAB = resource("examples", "pier-slab.toml")
RC_BRIDGE = resource("examples", "rc-girder-bridge.toml")
AWKWARD_NAME = "=1+1 <b>#[x]$ 髙橋 '\"; DROP TABLE bridges"


def reference(name):
    return json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))["cases"]


def example_data(name):
    data = tomllib.loads(resource("examples", f"{name}.toml").read_text(encoding="utf-8"))
    del data["format"]
    return data


def case_data(name, folder="findings"):
    """One of the invented bridges in a folder of `data`, as plain data."""
    data = tomllib.loads((DATA / folder / f"{name}.toml").read_text(encoding="utf-8"))
    return {key: value for key, value in data.items() if key != "format"}


def m_data():
    """The M bridge with the paper's four scenarios."""
    data = example_data("m-bridge")
    return data | {"scenarios": data["scenarios"][:4]}


def by_the_sea(cover_mm=70):
    data = m_data() | {"site": {"coast_distance_km": 0}}
    data["spans"][0]["concrete"] |= {"cover_mm": cover_mm, "water_cement": 0.4}
    return data


def slab_with_moments():
    data = example_data("pier-slab")
    data["spans"][0] |= {
        "outline_mm": [[0, 1000], [300, 1000]],
        "bars": [{"diameter_mm": 13, "count": 10, "depth_mm": 230, "yield_mpa": 345}],
        "checks": [{"girder": "G1", "position": 0.5, "dead_moment_knm": 20, "live_moment_knm": 30}],
    }
    return data


def study(data, name, today=2026):
    found = study_bridge(parse_bridge(data), Options(today=today), only=frozenset([name]))
    return getattr(found, name)


def drillings(data):
    return data["inspections"][0]["drillings"]


def assess(data, year=2015, to=None, **options):
    """One year, or a few, as if today were the first of them."""
    options = {"from_year": year, "to_year": to or year, "today": year} | options
    return assess_bridge(parse_bridge(data), Options(**options))


def beta(data, year=2015, actions=(), **options):
    scenarios = [{"name": "only", "actions": list(actions)}]
    return assess(data | {"scenarios": scenarios}, year, **options).scenarios[0].beta[0]


def codes(messages):
    return [message.code for message in messages]


def refusal(function, *arguments, **keywords):
    """The first message of the `InputError` that the call raises."""
    with pytest.raises(InputError) as raised:
        function(*arguments, **keywords)
    assert str(raised.value)
    return raised.value.messages[0]


def stored(path):
    """A project's bridges, by id."""
    return {bridge.id: bridge for bridge, _ in all_bridges(path)}


_KEPT_IN_JAPANESE = {
    *("Shift", "Ctrl", "Enter", "Tiles"),
    *("bridgeapp", "Excel", "Word", "Pannell", "Ishida", "Oshima", "Fujii", "Oyama", "Mino"),
    *("Morikawa", "Katayama", "Miyamoto", "English", "Language", "Delete", "Space", "Fick"),
    *(
        "Matthews",
        "Palermo",
        "Scott",
        "Good",
        "Fair",
        "Poor",
        "sqrt",
        "erfc",
        "automatic",
        "mechanics",
        "regression",
    ),
}


def english_in(texts):
    """Those with a word of Latin letters that is no name, no key of a file and no symbol."""
    keys = r"[\w.-]*[_.]\w[\w.-]*|[“「][a-z-]+[”」]|[0-9a-f]{16,}|\w+-stress| \([a-z][\w., ]*\)"
    plain = ((text, re.sub(keys, "", text, flags=re.ASCII)) for text in texts)
    return sorted(
        {t for t, left in plain if set(re.findall(r"[A-Za-z][a-z]{3,}", left)) - _KEPT_IN_JAPANESE}
    )


def steel_confirmed(bridge, index):
    return with_confirmed(bridge, (("spans", index, *f) for f in assumed_steel(bridge, index)))
