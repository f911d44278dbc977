"""The wording that a report gives to those messages which otherwise speak to the program's user."""

from bridgeapp.messages.language import N_

WORDING = {
    # What is lacking
    "data-missing": N_("Its assessment needs these, which are not known: {fields}."),
    "no-spans": N_("The structure's sizes and steel are not known."),
    "step-add-span": N_("The kind, sizes and steel of each span need to be established."),
    "needs-given-moments": N_(
        "Box and continuous girders, and hogging sections, need load effects from a separate "
        "structural analysis."
    ),
    "other-sections-reason": N_("The assessment was confined to chosen sections."),
    "deicing-reason": N_(
        "No formula gives the chloride from de-icing salt. It needs to be measured."
    ),
    "carbonation-reason": N_("The depth of carbonation and the cover need to be measured."),
    "verdict-none": N_("No β could be computed, so the bridge's safety cannot be assessed."),
    "no-steel-at-supports": N_(
        "No steel is known within {distance:g} m of the supports. The bars there need to be "
        "confirmed."
    ),
    "damage-not-counted": N_(
        "Findings that could not enter the computation: {count}. Some of them show damage, so the "
        "bridge may be worse than is computed here."
    ),
    "measurements-not-counted": N_("Findings that could not enter the computation: {count}."),
    # Advice
    "advice-unknown": N_(
        "Its safety is not shown. What is missing needs to be surveyed, and the bridge assessed "
        "again."
    ),
    "limit-close": N_("closed to vehicles (computed: {tonnes:g} t)"),
    "advice-best-option": N_(
        "No option studied is enough. “{name}” does most: {works}. {achieves} Further options "
        "need to be studied."
    ),
    "advice-no-option": N_(
        "No option studied from today on keeps the target. Further options need to be studied."
    ),
    "optimum-blind": N_(
        "Too much is unknown for any schedule to be shown as safe. What follows holds only for "
        "what was assessed."
    ),
    # Warnings
    "between-quarter-points": N_(
        "{place} lies between the quarter points, where ducts are assumed grouted and sound."
    ),
    "crack-kind-asked": N_(
        "It is not recorded whether the cracks run along the steel. A wide one is taken as "
        "corrosion, and a fine one is not."
    ),
    "loss-without-rate": N_(
        "Span {span}: a loss of steel counts as measured. Its growth is left out, since its date "
        "or the year built is not known."
    ),
    "slab-as-beam": N_(
        "The slab is taken as one girder whose whole width shares every load, which flatters a "
        "wide slab."
    ),
    "t-load-would-govern": N_(
        "Span {span} is long enough to take the L load alone. The T load, which is not counted, "
        "would give {percent} % more in {girder}."
    ),
    "hogging-not-stated": N_(
        "This section is near an inner support, where the top is usually in tension. Whether its "
        "moments are hogging is not confirmed."
    ),
    "moments-outdated": N_(
        "The moments or shears of {girder} date from before a change to span {span}. They need "
        "to be computed again before this β is relied on."
    ),
    "moment-under-own-weight": N_(
        "Span {span}: the dead moment given for {girder} is less than the {own:,.0f} kNm of its "
        "own weight. It needs to be checked before this β is relied on."
    ),
    "local-patch": N_("The patch of {year} is taken as local, and is not counted."),
    "seen-after-replacement": N_(
        "There are findings later than the replacement of {year}, so it is not counted."
    ),
    "free-load-limit": N_("What a weight limit costs the road's users is not counted."),
    "placeholder-costs": N_("Costs rest on provisional unit costs, and are no basis for an order."),
    "unused-override": N_("A parameter that was set for this bridge plays no part in the result."),
    "integrated": N_(
        "The scatter of some parameters is integrated at a few points only. Above β = 4.3 that "
        "may overstate β."
    ),
    # The sampling
    "verdict-unresolved": N_(
        "{place}: {betas}. This is only a bound, and does not show whether the target of "
        "{target} is met: a finer computation is needed."
    ),
    "limit-rough": N_(
        "The weight limit for β = {beta:g} is rough. A finer computation is needed before it is "
        "posted."
    ),
    "imprecise": N_("The standard error of β reaches {error:.2f}, so its values are rough."),
    "bound": N_("In some years β lies beyond what the computation resolves, and is only a bound."),
    # Assumptions
    "assumed-fields": N_("These are assumed, and have not been confirmed: {fields}."),
    "assumed-consequence": N_("The consequence of failure is assumed to be high."),
    "assumed-modulus": N_("The concrete's modulus is not known, and is taken from its strength."),
    "assumed-void-length": N_(
        "Voids of unknown length ({count}) are assumed to end by the quarter point."
    ),
    "assumed-square": N_("Span {span}: the skew is not known, and it is assumed square."),
    "assumed-live-load": N_("Span {span} is assessed for the B load, as no other is specified."),
    "assumed-no-footway": N_("Span {span} is assumed to have no footway."),
    "assumed-skew-torsion": N_(
        "Span {span} is skew, and its torsion is not checked. Where the skew is sharp, its "
        "girders and cross beams are assumed cracked in torsion."
    ),
    "assumed-curtailment": N_(
        "Where the bars end is not known. {quarter:.0f} % of them are assumed at the quarter "
        "points, and as few as {least:.0f} % beside the supports."
    ),
    "assumed-strand-area": N_(
        "{name} is assumed to have {area:,.0f} mm² of steel, from the number and diameter of the "
        "strands."
    ),
    "assumed-duct": N_(
        "For web crushing the ducts are assumed to be {diameter:.0f} mm in diameter."
    ),
}
