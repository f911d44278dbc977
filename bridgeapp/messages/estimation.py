"""The wording of estimates without drawings, of provisional results and of the survey list."""

from bridgeapp.messages.language import N_

WORDING = {
    "design-rc-slab": N_("RC slab"),
    "design-rc-girder": N_("RC T-girder"),
    "design-pretensioned-slab": N_("pretensioned slab"),
    "design-pretensioned-girder": N_("pretensioned T-girder"),
    "design-post-tensioned-girder": N_("post-tensioned T-girder"),
    "edit-estimate": N_("estimate the structure without drawings"),
    # Why there is no estimate
    "estimate-needs": N_("To estimate it, enter: {names}."),
    "estimate-structure_type": N_("the type"),
    "estimate-length_m": N_("the bridge's length"),
    "estimate-width_m": N_("the width"),
    "estimate-year_built": N_("the year built"),
    "estimate-needs-kind": N_(
        "Its type does not say both the material and the form. Enter it as RC slab, RC T-girder, "
        "PC slab or PC T-girder."
    ),
    "estimate-needs-year": N_("Enter the year built, which decides the code that it was built to."),
    "estimate-needs-length": N_("Enter the bridge's length."),
    "estimate-needs-width": N_("Enter the bridge's width."),
    "estimate-kind-not-covered": N_(
        "Only RC and PC slabs and T-girders are estimated, and this is of another kind."
    ),
    "estimate-continuous": N_(
        "A continuous bridge is not estimated. Enter its sections, steel and moments."
    ),
    "estimate-hollow-slab": N_("A hollow RC slab is not estimated. Enter its section and bars."),
    "estimate-post-tensioned-slab": N_(
        "A post-tensioned slab is not estimated. Enter its section and tendons."
    ),
    "estimate-third-class": N_(
        "A third-class bridge is not estimated. Enter its design load, or its steel."
    ),
    "estimate-early-pc": N_(
        "Prestressed concrete of {year} is too early to estimate. Check the year and the type."
    ),
    "estimate-too-short": N_(
        "Its spans would be under 1 m. Check the length and the number of spans."
    ),
    "estimate-too-long": N_(
        "A span of {span:.1f} m is too long for this kind ({kind}, usually up to {limit:g} m). "
        "Check the number of spans and the type."
    ),
    "estimate-odd-width": N_("A deck {width:g} m wide is not estimated. Check the width."),
    "estimate-sizes-do-not-fit": N_(
        "The known sizes do not fit any design that the code of its day allowed. Check the depth, "
        "the girders and the span, or enter the steel."
    ),
    "estimate-contradicted": N_("The estimate contradicts what is on record: {reason}"),
    "estimate-steel-is-entered": N_("Its steel is entered, so it needs no estimate. Assess it."),
    # What was chosen
    "estimate-kind-by-span": N_(
        "The type does not say how it is prestressed. It was chosen by the span: {kind}."
    ),
    "estimate-short-girder": N_("A pretensioned span under {limit:g} m is taken as a slab."),
    "estimate-long-span": N_("The span is long for its kind ({kind}, usually up to {limit:g} m)."),
    "estimate-span-count": N_(
        "The number of spans is not known. The fewest that are usual for the kind were taken."
    ),
    "estimate-other-spans": N_("Its spans of other kinds are left out."),
    "estimate-note": N_("{note} Bridges: {ids}"),
    "estimate-not-kept": N_("The estimated values were not designed again. {reason}"),
    "estimate-no-tendons": N_("This span has no estimated tendons."),
    # Named sizes
    "sizes-do-not-fit": N_(
        "The sizes do not fit together. The flange, haunches and bulb must leave room for the web "
        "and the steel, and the web must be the narrowest part."
    ),
    "size-needed": N_("This size cannot be left empty."),
    "width-first": N_("That part is no wider than the web yet. Enter its width first."),
    "outline-has-no-names": N_("This outline has a shape of its own. Change its points instead."),
    "estimate-pc-voids": N_(
        "Of PC slabs, only pretensioned ones are estimated. Choose that kind, or start empty."
    ),
    "thickness-first": N_("Enter the slab's thickness first."),
    "span-length-first": N_("Enter the span length first."),
    "level-before-start": N_(
        "The tendon would start at {start:g} m, and be level from {level:g} m. It must start first."
    ),
    # Provisional results
    "verdict-estimated": N_("β {beta}, estimated without drawings. This is provisional."),
    "verdict-provisional": N_(
        "{place}: {betas}. This is provisional: the amount of steel is assumed, so it does not "
        "show whether the target of {target} is met."
    ),
    "verdict-provisional-urgent": N_(
        "{place}: {betas}, below the minimum of {minimum} with the damage that was found. This is "
        "provisional: the amount of steel is assumed."
    ),
    "provisional-spans": N_("The amount of steel in {spans} is assumed, so its β is provisional."),
    "firm-below": N_(
        "Where the steel is known, {place} has β {beta}, below the target of {target}."
    ),
    "depth-unconfirmed": N_(
        "The depth of span {span} is estimated: measure it before relying on this β."
    ),
    "optimum-provisional": N_(
        "The amount of steel is assumed, so this schedule is provisional. Confirm the steel before "
        "ordering any work."
    ),
    "advice-urgent-survey": N_(
        "Survey it urgently, and restrict the traffic until the steel and the damage are confirmed."
    ),
    "advice-survey-soon": N_(
        "Survey it soon: with the assumed steel, β is below the minimum of {minimum}. That alone "
        "is no ground for works or a closure."
    ),
    "advice-confirm": N_("Confirm the steel, by radar and a chipped opening."),
    "advice-confirm-steel": N_(
        "Confirm the steel, by radar and a chipped opening. What matters most is {value}: were it "
        "{share:.0%} less, the sound β would fall by about {fall:.1f}."
    ),
    "matters-bar-count": N_("the number of bars"),
    "matters-bar-diameter": N_("the area of each bar, by its diameter"),
    "matters-tendon-count": N_("the number of tendons"),
    "matters-wires": N_("the number of wires or strands"),
    "matters-wire-diameter": N_("the area of each wire or strand"),
    "matters-depth": N_("the depth of the steel"),
    # The survey list
    "survey-voids-found": N_(
        "Voids or corrosion have been found or suspected in its ducts, and others are undrilled."
    ),
    "survey-none": N_("No bridge is known to need a grout survey."),
    "survey-untyped": N_(
        "Bridges whose material is not known: {count}. They are not listed, but may be "
        "post-tensioned: {ids}"
    ),
    "survey-duct-cracks": N_("Cracks along the ducts are on record."),
    "survey-cracks": N_("Cracks along the steel are on record."),
    "survey-spalling": N_("Spalling or exposed bars are recorded on a main girder."),
    "survey-noted": N_("Cracks or deposits along the ducts are on record: “{note}”"),
    "survey-fall": N_(
        "Post-tensioned, built in {year}. β {sound} with sound ducts, and β {undrilled} while they "
        "are undrilled."
    ),
    "survey-fall-by-span": N_(
        "Taken as post-tensioned by its span: find that out first. Built in {year}. β {sound} with "
        "sound ducts, and β {undrilled} while they are undrilled."
    ),
    "survey-without-sizes": N_("Post-tensioned, with no β to rank it by: {facts}."),
    "survey-find-out": N_("Find out first whether this PC bridge is post-tensioned: {facts}."),
    "survey-built": N_("built in {year}"),
    "survey-year-unknown": N_("year built not known"),
    "survey-salted": N_("de-icing salt is used"),
    "survey-unsalted": N_("no de-icing salt"),
    "survey-salt": N_("use of de-icing salt not known"),
    "survey-importance": N_("importance {weight:g}"),
}
