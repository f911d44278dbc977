"""The figures of the papers on strengthening, and on partial factors and durability."""

import math
from collections.abc import Iterator

import numpy as np

from bridgeapp.analysis.deterioration.screening import safety_curve
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.studies.durability import check_durability
from bridgeapp.analysis.studies.partial_factors import JOINT_KEYS, partial_factor, section_factors
from bridgeapp.messages.language import _
from bridgeapp.model.design.safety_curve import regression_gains
from bridgeapp.records.defaults.parameter import ISHIDA, OYAMA
from bridgeapp.records.options import Options
from bridgeapp.records.parameters import Parameters
from bridgeapp.report.content.partial_factors import KEYS
from bridgeapp.services.validation.figure import Figure, Paper, example

NEVER = math.inf
TABLE_14 = (
    ("A", 0.36, 50, 0.1, 1129, 102, 104, 127),
    ("A", 0.43, 70, 0.1, 1073, 97, 97, 118),
    ("A", 0.36, 35, 0.3, NEVER, 88, 90, 124),
    ("A", 0.43, 50, 0.3, NEVER, 87, 84, 117),
    ("A", 0.5, 70, 0.3, NEVER, 101, 100, 136),
    ("B", 0.43, 70, 0.1, 110, 58, 58, 63),
    ("B", 0.36, 50, 0.1, 116, 61, 61, 66),
    ("B", 0.5, 70, 0.3, 124, 50, 49, 55),
    ("B", 0.43, 50, 0.3, 107, 43, 43, 48),
    ("B", 0.36, 35, 0.3, 108, 43, 43, 48),
    ("B", 0.5, 50, 0.5, 97, 31, 32, 36),
    ("B", 0.43, 35, 0.5, 80, 26, 26, 29),
    ("B", 0.36, 25, 0.5, 84, 27, 27, 31),
    ("C", 0.36, 50, 0.02, 467, 94, 92, 109),
    ("C", 0.43, 70, 0.02, 444, 89, 89, 104),
    ("C", 0.36, 35, 0.05, 1376, 70, 72, 88),
    ("C", 0.43, 50, 0.05, 1362, 70, 69, 87),
    ("C", 0.5, 70, 0.05, 1586, 81, 82, 103),
    ("C", 0.36, 25, 0.1, NEVER, 56, 57, 76),
    ("C", 0.36, 35, 0.1, NEVER, 109, 113, 154),
    ("C", 0.5, 50, 0.1, NEVER, 64, 62, 87),
)
"""Region, W/C, cover, km; then years at the median, at +1σ, and at 15.8 % and 20 %."""


def oyama_and_others() -> Iterator[Figure]:
    paper, parameters = Paper(OYAMA), Parameters({})
    for quantity, published, life in (
        (_("Life in flexure, years"), 107, safety_curve("flexure", parameters).life(None)),
        (_("Life in shear, years"), 80, safety_curve("shear", parameters).life(None)),
    ):
        yield paper.compare(quantity, published, life, 0.5, _("Eqs. 5 and 6 at their limits."))
    own_gains = np.diagonal(regression_gains(np.eye(3)).max(axis=2))
    quantity = _("Girders whose safety falls when they alone are strengthened")
    yield paper.compare(quantity, 1, int((own_gains < 0).sum()), 0, _("Girder B, by table 2."))
    missing = _("The bridge's own indices are in a figure that is missing.")
    for life, age in ((80, 49), (85, 51), (90, 54)):
        quantity = _("Best age to strengthen for a life of {life}").format(life=life)
        yield paper.lacking(quantity, age, missing)
    yield paper.lacking(_("Longest life from one strengthening, years"), 90, missing)


def ishida_and_others() -> Iterator[Figure]:
    paper, steel = Paper(ISHIDA), partial_factor([JOINT_KEYS["steel"][1], 0.15])
    yield paper.compare(_("Steel key: COV′"), 0.311, steel.cov, 0.001, _("Eq. 3."))
    yield paper.compare(_("Steel key: COV′ rounded"), 0.30, steel.cov_rounded, 1e-9, _("To 5 %."))
    yield paper.compare(_("Steel key: φ′"), 0.508, steel.phi_rounded, 5e-4, _("Eq. 4."))
    for key, published in (("multiple", 0.50), ("trapezoid", 0.65)):
        for covs, reason in (
            ([JOINT_KEYS[key][1], 0.15], _("With the concrete's 15 %, as the text prescribes.")),
            ([JOINT_KEYS[key][1]], _("Without it; table 8 goes in steps of 0.05.")),
        ):
            quantity = _("Table 8: φ′ of the {key} key").format(key=_(KEYS[key]))
            quantity += "" if covs[1:] else _(", formula alone")
            yield paper.compare(
                quantity, published, partial_factor(covs).phi_rounded, 0.025, reason
            )
    (section,) = section_factors(PreparedBridge.of(example("m-bridge"), Options()))
    linear, sampled = (case.beta for case in section.cases[:2])
    reason = _("The paper's “nearly the same”, tried on the M bridge for want of its box girders.")
    yield paper.compare(_("β by FOSM over β by Monte Carlo"), 1, linear / sampled, 0.05, reason)
    designs = _("It needs the paper's trial designs.")
    yield paper.lacking(_("Lowest β of designs that meet the code"), 2, designs)
    yield from _table_14(paper)


def _table_14(paper: Paper) -> Iterator[Figure]:
    fit = _("The region's salt is fitted to this column.")
    sampled = _("Not fitted; within 6 %, as the paper has 1,000 samples.")
    for region, ratio, cover, km, median, plus_sigma, early, later in TABLE_14:
        design = {"region": region, "distance_km": km, "cover_mm": cover, "water_cement": ratio}
        found = check_durability(design, Parameters({}))
        for column, published, computed, tolerance, fitted in (
            (_("Tc"), median, found.median_years, 0.01 * median, True),
            ("+1σ", plus_sigma, found.plus_sigma_years, 1, True),
            ("15.8 %", early, found.quantile_15_8_years, 0.06 * early, False),
            ("20 %", later, found.quantile_20_years, 0.06 * later, False),
        ):
            quantity = _("Table 14, {row}: years, {column}").format(
                row=f"{region}, {ratio}, {cover} mm, {km} km", column=column
            )
            years, reason = NEVER if computed is None else computed, fit if fitted else sampled
            yield paper.compare(quantity, published, years, tolerance, reason, fitted)
