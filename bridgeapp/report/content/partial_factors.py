"""Partial factors as blocks, and the tables of Ishida, Oshima and Fujii."""

from collections.abc import Iterator

from bridgeapp.analysis.studies.partial_factors import FLEXURE_PHI, JOINT_KEYS, partial_factor
from bridgeapp.analysis.studies.results import PartialFactor, SectionFactors
from bridgeapp.messages.language import N_, _
from bridgeapp.report.content import cells
from bridgeapp.report.document.blocks import (
    Block,
    Bullets,
    Column,
    Heading,
    Paragraph,
    Table,
    numeric,
    rounded,
)

TABLE_8 = (
    (N_("Yield moment"), 0.85),
    (N_("Ultimate moment"), FLEXURE_PHI),
    (N_("Shear: crushing of the web"), 0.65),
    (N_("Shear: diagonal tension, concrete and stirrups"), 0.65),
    (N_("Shear: the tendons' part"), 0.90),
    (N_("Frame joints: ultimate moment"), 0.65),
    (N_("Segment joints: multiple concrete keys"), 0.50),
    (N_("Segment joints: reinforced concrete (trapezoid) keys"), 0.65),
    (N_("Segment joints: steel keys"), 0.50),
    (N_("Shear between a girder and its slab"), 0.65),
    (N_("Punching shear"), 0.65),
    (N_("Bearing"), 0.65),
)
KEYS = {"steel": N_("Steel"), "multiple": N_("Multiple"), "trapezoid": N_("Trapezoid")}
_CASES = {
    "fosm": N_("FOSM"),
    "monte-carlo": N_("Monte Carlo"),
    "better-concrete": N_("FOSM, with better concrete"),
    "tighter-tolerances": N_("FOSM, with tighter tolerances"),
    "both": N_("FOSM, with both"),
}


def factor_blocks(found: PartialFactor) -> Iterator[Block]:
    yield Table(
        [Column("", stretch=1), *numeric("COV′", "φ′")],
        [
            [_("As computed"), rounded(found.cov, ".3f"), cells.number(found.phi, ".3f")],
            [
                _("COV′ rounded to 5 %"),
                rounded(found.cov_rounded, ".2f"),
                cells.number(found.phi_rounded, ".3f"),
            ],
        ],
        "COV′ = √ΣCOV²; φ′ = 1 − 1.64 COV′.",
    )
    if found.warnings:
        yield Bullets([str(warning) for warning in found.warnings])


def published_factor_blocks() -> Iterator[Block]:
    yield Heading(_("Resistance factors (Ishida, Oshima and Fujii, table 8)"))
    rows = [[_(name), rounded(phi, ".2f")] for name, phi in TABLE_8]
    yield Table([Column(_("Check"), stretch=1), *numeric("φ′")], rows)
    yield Heading(_("Joint keys (table 7)"))
    yield Table(
        [
            Column(_("Key"), stretch=1),
            *numeric(_("Bias"), _("COV of the formula"), _("φ′ alone"), _("φ′ with concrete")),
        ],
        [
            [_(KEYS[name]), rounded(bias, ".2f"), rounded(cov, ".3f")]
            + [rounded(partial_factor(covs).phi_rounded, ".3f") for covs in ([cov], [cov, 0.15])]
            for name, (bias, cov) in JOINT_KEYS.items()
        ],
        _("The concrete keys give table 8's factors only without the concrete's COV of 15 %."),
    )


def section_factor_blocks(found: SectionFactors) -> Iterator[Block]:
    yield Heading(_("Partial factors: {place}").format(place=found.place))
    check = _(
        "The sound section, with the load fixed: Rn = {rn:,.0f} kNm and Sn = {sn:,.0f} kNm, so "
        "with the φ′ of {phi:g} from Ishida, Oshima and Fujii, φ′·Rn/Sn = {ratio:.2f}."
    ).format(rn=found.nominal_resistance, sn=found.load, phi=found.table_phi, ratio=found.ratio)
    if found.xi is None:
        verdict = _("No verdict is given, since ξ has not been set.")
    else:
        words = _("With ξ = {0:g} it passes.") if found.passes else _("With ξ = {0:g} it fails.")
        verdict = words.format(found.xi)
    yield Paragraph(f"{check} {verdict}")
    yield Table(
        [Column(_("Case"), stretch=1), *numeric(_("Mean R, kNm"), "COV′", "φ′", _("Moment index"))],
        [
            [
                _(_CASES[c.case]),
                rounded(c.mean, ",.0f"),
                rounded(c.cov, ".4f"),
                rounded(c.phi, ".3f"),
                rounded(c.beta, ".2f"),
            ]
            for c in found.cases
        ],
        _(
            "Corrosion and the variation of the load are left out, so these indices are not the "
            "bridge's β. Sn has no load factors unless the parameters give them."
        ),
    )
    yield Table(
        [Column(_("Source of the variance"), stretch=1), *numeric(_("Share"))],
        [
            [str(driver.meaning), rounded(driver.share, ".0%")]
            for driver in found.shares
            if driver.share >= 0.005
        ],
        title=_("Source of the variance"),
    )
