"""The papers' values as overrides, and what `validate` says of the defaults that differ."""

import re
import tomllib

import pytest

from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.services.validation import figure_blocks
from bridgeapp.services.validation.chloride import pier_slab_study
from bridgeapp.services.validation.papers_values import PAPERS_VALUES
from tests.support import ROOT, assess, example_data


def test_the_manuals_overrides_give_the_papers_figure_and_the_default_is_stated():
    manual = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    overrides = tomllib.loads(re.search("```toml(.*?)```", manual, re.DOTALL)[1])
    slab, at_36 = example_data("pier-slab"), list(pier_slab_study())[-1]
    assert parse_bridge(slab | overrides).parameters == PAPERS_VALUES
    by_paper, by_default = (
        assess(data, 2006).deterioration[0].capacity_ratio[0] for data in (slab | overrides, slab)
    )
    stated = float(re.search(r"gives (0\.\d+)", at_36.reason)[1])
    assert (at_36.computed, stated) == pytest.approx((by_paper, by_default), abs=0.002)
    assert by_default < by_paper - 0.03


def test_each_departure_is_listed_with_both_values():
    table = next(block for block in figure_blocks([]) if hasattr(block, "rows"))
    assert [row[:3] for row in table.rows] == [
        [DEFAULTS["pc_chloride.strength_loss"].meaning, "1.98", "4"],
        [DEFAULTS["rc_chloride.capacity_loss"].meaning, "1", "1.4 (lognormal, COV 0.4)"],
    ]
