"""The wording of a calculation's lines, and of the recommendation."""

from bridgeapp.messages.language import N_

WORDING = {
    "hand-given-dead": N_("Dead effect, as entered"),
    "hand-given-live": N_("Live effect with impact, as entered"),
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
}
