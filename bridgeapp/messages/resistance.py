"""The wording of what is said of a section's resistance."""

from bridgeapp.messages.language import N_

WORDING = {
    "shear-governs": N_(
        "Shear governs. Its model factor is fitted to tests on RC beams, and only assumed for PC."
    ),
    "row-from-start": N_(
        "{girder}, where a row of steel ends, {distance:g} m from the start support"
    ),
    "row-from-end": N_("{girder}, where a row of steel ends, {distance:g} m from the end support"),
    "bends-from-start": N_(
        "{girder}, where the bent-up bars end, {distance:g} m from the start support"
    ),
    "bends-from-end": N_(
        "{girder}, where the bent-up bars end, {distance:g} m from the end support"
    ),
    "no-steel-here": N_("No steel is anchored at this section."),
    "no-steel-at-supports": N_(
        "No steel comes within {distance:g} m of the supports. Enter the rows that run from "
        "support to support, starting at 0 m."
    ),
    "bent-bars-left-out": N_("The bent-up bars are left out, because these are missing: {fields}."),
    "assumed-curtailment": N_(
        "Where the bars end is not entered. {quarter:.0f} % of them are assumed at the quarter "
        "points, and as few as {least:.0f} % beside the supports. Enter how far from the supports "
        "each row starts, with 0 for a row that runs through."
    ),
    "assumed-full-length": N_(
        "Rows of bars that do not say where they start are assumed to run from support to support."
    ),
    "assumed-transfer": N_(
        "Pretensioned strands are assumed to reach their prestress {length:.2f} m from where they "
        "start, and to be fully anchored from there on."
    ),
    "assumed-strand-area": N_(
        "{name} is assumed to have {area:,.0f} mm² of steel, from the number and diameter of the "
        "strands. Enter its area."
    ),
    "assumed-duct": N_(
        "For web crushing the ducts are assumed to be {diameter:.0f} mm in diameter. Enter theirs."
    ),
    "assumed-shear-factor": N_(
        "The model factor in shear comes from tests on RC beams, and is assumed to hold for PC."
    ),
    "no-tension-steel": N_("No bonded steel lies in the tension half of this section."),
    "no-tendon-here": N_("No tendon reaches this section."),
    "bars-left-out": N_("These bars lack a count, depth or yield strength, and are left out."),
    "assumed-unbonded": N_(
        "Unbonded and external tendons are assumed sound unless a drilling found them corroded; "
        "then their wires are modelled as the span's own."
    ),
    "assumed-shear": N_(
        "Shear takes the web at its narrowest, with one duct across it and no cut for lost bond, "
        "and the bars that reach a support as anchored there."
    ),
    "hand-axis": N_("Depth of the neutral axis at the peak moment, from equilibrium"),
    "hand-top-strain": N_("Strain of the concrete's face there"),
    "hand-curtailed": N_("{name}: area that counts at this section"),
    "hand-strain": N_("{name}: strain"),
    "hand-force": N_("{name}: force, at the stress for that strain"),
    "hand-unbonded": N_("{name}: force, at Pannell's stress"),
    "hand-compression": N_("Compression in the concrete"),
    "hand-tension-depth": N_("Depth of the tension"),
    "hand-compression-depth": N_("Depth of the compression, from the stress block"),
    "hand-sound": N_("Sound capacity"),
    "hand-by-depth": N_("Factor for the depth"),
    "hand-by-steel": N_("Factor for the tension steel"),
    "hand-by-prestress": N_("Factor for prestress; m is M0/Mu"),
    "hand-shear-strength": N_("Shear strength of the concrete"),
    "hand-by-concrete": N_("Carried by the concrete"),
    "hand-by-stirrups": N_("Carried by the stirrups; q is Aw·fy/s"),
    "hand-by-bent-bars": N_("Carried by the bent-up bars; qb is Ab·fy·(sin α + cos α)/s"),
    "hand-crushing-stress": N_("Shear stress at which the web crushes"),
    "hand-crushing": N_("Web crushing; Δb is taken off for ducts"),
    "hand-lift": N_("Lift of the tendons"),
}
