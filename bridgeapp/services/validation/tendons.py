"""The figures of Mino and Morikawa."""

from collections.abc import Iterator

import numpy as np

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.deterioration.tendons import tendon_model
from bridgeapp.messages.language import _
from bridgeapp.model.tendons.wires import residual_elongation
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.defaults.parameter import MINO
from bridgeapp.records.drilling import LEVELS
from bridgeapp.records.options import Options
from bridgeapp.records.parameters import Parameters
from bridgeapp.services.validation.figure import Figure, Paper, example

INDEX_TOLERANCE = 0.1
"""The paper prints one decimal, from 1,000 samples."""


def mino_morikawa() -> Iterator[Figure]:
    paper, bridge = Paper(MINO), example("m-bridge")
    options = Options(to_year=bridge.last_inspected)
    peak = {"parameters": {"tendon": {"fracture_criterion": "peak-stress"}}}
    by_mean, by_peak = (
        [scenario.beta_moment[0] for scenario in assess_bridge(case, options).scenarios]
        for case in (bridge, parse_bridge(bridge.plain() | peak))
    )
    fit = _("The threshold σ0 is fitted to this figure, so it validates nothing.")
    rest = _(
        "A prediction once σ0 is fitted. The drawings, wire map and Weibull shape are assumed."
    )
    for quantity, published, computed, fitted in (
        (_("M bridge, moment index as found"), 1.1, by_mean[0], True),
        (_("M bridge, moment index re-grouted"), 2.5, by_mean[1], False),
        (_("M bridge, moment index with inhibitor"), 8.0, by_mean[2], False),
        (_("As found, peak-stress criterion"), 1.1, by_peak[0], True),
        (_("Re-grouted, peak-stress criterion"), 2.5, by_peak[1], False),
    ):
        reason = fit if fitted else rest
        yield paper.compare(quantity, published, computed, INDEX_TOLERANCE, reason, fitted)

    tendon = tendon_model(bridge.spans[0], Parameters({}))
    reason = _("The wires' grades are chosen to come within one point of table 2.")
    for level, published in enumerate((6, 8, 10, 12), 1):
        quantity = _("Mean mass loss at level {level}, %").format(level=LEVELS[level])
        mean = float(tendon.mean_mass_loss_pct(level).mean())
        yield paper.compare(quantity, published, mean, 1, reason, fitted=True)
    losses = np.linspace(0, 6, 6001)
    steep, gentle = (
        np.polyfit(part, residual_elongation(part), 1) for part in (losses[:2000], losses[4000:])
    )
    yield paper.compare(
        _("Mass loss at which eqs. 6 and 7 meet, %"),
        2.58,
        float(np.roots(steep - gentle)[0]),
        0.005,
        _("From the two regressions."),
    )
