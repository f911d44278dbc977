"""The wording of what is said of a section's resistance."""

from bridgeapp.messages.language import N_

WORDING = {
    "shear-governs": N_("Shear governs, and its β rests on an assumed model factor."),
    "no-tension-steel": N_("No bonded steel lies in the tension half of this section."),
    "no-tendon-here": N_("No tendon reaches this section."),
    "bars-left-out": N_("These bars lack a count, depth or yield strength, and are left out."),
    "assumed-unbonded": N_(
        "Unbonded and external tendons are assumed sound unless a drilling found them corroded; "
        "then their wires are modelled as the span's own."
    ),
    "assumed-shear": N_(
        "Shear takes the web at its narrowest, without deducting ducts or cutting for lost bond, "
        "and all bars as anchored."
    ),
    "hand-axis": N_("Depth of the neutral axis at the peak moment, from equilibrium"),
    "hand-top-strain": N_("Strain of the concrete's face there"),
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
    "hand-lift": N_("Lift of the tendons"),
}
