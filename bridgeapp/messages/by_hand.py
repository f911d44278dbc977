"""The wording of a calculation's lines, and of the recommendation."""

from bridgeapp.messages.language import N_

WORDING = {
    "hand-dead-load": N_("Dead load on the deck: girders, kerbs, pavement, cross beams"),
    "hand-peak": N_("Peak of a simple beam's influence line"),
    "hand-area": N_("Its adverse area"),
    "hand-dead": N_("Dead effect; kD is this girder's share, from the grillage"),
    "hand-width": N_("Loaded width"),
    "hand-lane": N_("L load on the deck as one beam, with impact i; P1 over the length l"),
    "hand-live": N_("Live effect; kQ is this girder's share, from the grillage"),
    "hand-live-or-axle": N_("Live effect from the grillage, of the L or T load if that is worse"),
    "hand-given-dead": N_("Dead effect, as entered"),
    "hand-given-live": N_("Live effect with impact, as entered"),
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
    "hand-mean-resistance": N_("Mean resistance today; r is the mean share left, by simulation"),
    "hand-resistance-sd": N_("Its standard deviation, by simulation"),
    "hand-mean-load": N_("Mean load effect, after any work done"),
    "hand-load-sd": N_("Its standard deviation"),
    "hand-moment-index": N_("Moment index, as a check"),
    "hand-beta": N_("Reliability index, from the simulated probability of failure"),
    "hand-bound": N_("Only a bound on the reliability index"),
    "advice-restrict": N_(
        "β is below the minimum today. Consider restricting or closing the bridge until it is "
        "repaired."
    ),
    "advice-repair": N_("β is below the target today. Plan a repair now."),
    "advice-act-by": N_("No work is needed for β today. Plan a repair before {year}."),
    "advice-none": N_("No work is needed for β up to {year}, on the sections assessed."),
    "advice-unknown": N_("Safety is not shown. Supply what is missing, and assess again."),
    "advice-drill": N_("Drill the ducts that are not known before deciding on a repair."),
    "advice-grade": N_("The latest grade calls for action of its own, whatever β says."),
    "advice-option": N_(
        "Of the options studied, “{name}” is the cheapest that keeps the target up to {year}."
    ),
    "advice-best-option": N_(
        "No option studied keeps the target up to {year}. “{name}” keeps it longest: {years} years."
    ),
    "advice-no-option": N_(
        "No option studied from today on keeps the target. Search for the cheapest schedule."
    ),
}
