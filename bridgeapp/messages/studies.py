"""The wording of what the studies say."""

from bridgeapp.messages.language import N_

WORDING = {
    # Partial factors
    "phi-not-positive": N_("At so large a COV the formula gives no usable factor."),
    # Durability
    "durability-proposal": N_(
        "This check is a research proposal (Ishida, Oshima and Fujii), and stricter than the code: "
        "most covers that the code allows fail it. The airborne salt is fitted to their table 14."
    ),
    "durability-protection": N_("Where the salt is this high, further protection is required too."),
    "durability-class-s": N_("Class S also needs a coating, or coated bars."),
    "durability-nearest": N_(
        "The formula is infinite on the shoreline, so the salt {metres:g} m from it is used."
    ),
    # Limit states
    "undefined-variables": N_("Define these variables: {names}."),
    "nothing-random": N_("No variable is random."),
    "impossible-correlation": N_("No variables can have these distributions and correlations."),
    "undefined-margin": N_(
        "The formula has no value for some of the variables' values, as with the root of a "
        "negative number. Give those variables bounds."
    ),
    "bounds-in-wrong-order": N_("“lower” must be below “upper”."),
    "nothing-within-bounds": N_(
        "The distribution of {name} has next to nothing between its “lower” and “upper”. Its mean "
        "and sd are those before the cut: check them and the bounds."
    ),
    "too-many-modes": N_(
        "The formula has more than {limit} failure modes, so some were searched together and one "
        "may have been missed: β may be too high. Divide it into several limit states."
    ),
    "contradicted-high": N_(
        "The simulation contradicts this β, which is {by:.2f} higher, on the unsafe side. Do not "
        "rely on this approximation."
    ),
    "contradicted-low": N_(
        "The simulation contradicts this β, which is {by:.2f} lower. Do not rely on this "
        "approximation."
    ),
    # Calibration
    "fitted-to-tests": N_(
        "Maximum likelihood on {count} tests, of which {broke} broke; standard errors "
        "{scale_se:.0f} N/mm² on σ0 and {shape_se:.2f} on m"
    ),
    "fitted-to-beta": N_("Fitted to β = {beta:g} for bridge {id} in {year}"),
    "fitted-to-moment-index": N_("Fitted to a moment index of {beta:g} for bridge {id} in {year}"),
    "loose-fit": N_("The tests fix σ0 only to ± {share:.0%}, and β is very sensitive to it."),
    "fit-validates-nothing": N_("The assessment will repeat this index, which validates nothing."),
    # Strengthening
    "by-mechanics": N_(
        "The gains come from this span's mechanics, with cracked girders at {cracked:.0%} of their "
        "gross inertia. The curve's index is assumed to rise in the same proportion as the "
        "sound section's moment index."
    ),
    "by-regression": N_(
        "The gains come from a regression on one other three-girder bridge (Oyama and others, "
        "table 2), and may not hold for this one."
    ),
    "no-mechanics": N_("The span's own mechanics cannot be used. {reason}"),
    "no-regression": N_("The regression is for three girders only."),
    "mechanics-continuous": N_("The mechanics are for simple spans."),
    "mechanics-too-weak": N_("Even when sound, a girder hardly carries its load: check the data."),
    "no-need": N_("The curve reaches age {wanted} without strengthening."),
    "out-of-reach": N_("No single strengthening reaches age {wanted}."),
    "already-past": N_(
        "A limit was passed at age {age}, so no plan keeps above it. The longest life is for work "
        "done now."
    ),
}
