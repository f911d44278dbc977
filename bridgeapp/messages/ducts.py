"""The wording of what is said of drillings, surveys and ducts."""

from bridgeapp.messages.language import N_

WORDING = {
    "drill-first": N_(
        "{count} of the sections assessed have ducts that are not fully known: drill before "
        "deciding. With every such duct void, β {beta} in {year}."
    ),
    "findings-unchecked": N_(
        "Voids or corrosion were found where no section is assessed, and β may be lower there: "
        "{places}."
    ),
    "open-voids": N_(
        "Open voids ({count}) can let in water and chloride. Drill again at the next inspection."
    ),
    "between-quarter-points": N_(
        "{place} lies between the quarter points, where ducts are assumed grouted and sound. "
        "Give the check a “side” to use that side's findings."
    ),
    "level-disagrees": N_(
        "{duct}: the level by eye, the pit depth and the broken wires do not agree. "
        "The worst, {level}, is used."
    ),
    "milder-than-before": N_(
        "{duct}: this drilling found less than an earlier one. It is taken as another hole, and "
        "the worse finding stands."
    ),
    "inhibitor-failed": N_(
        "{girder} had more broken wires or a higher level in {found}, after the inhibitor of "
        "{year}. That dose counts as a plain re-grouting for this girder."
    ),
    "past-saving": N_(
        "Wires of span {span} have been seen broken, so an inhibitor from {year} on saves none of "
        "its wires that are over their threshold."
    ),
    "pits-beyond-table": N_(
        "Pits of {depth:g} mm ({place}) are deeper than the {limit:g} mm that the model's table "
        "covers, so this β is too hopeful."
    ),
    "suspect-after-repair": N_(
        "A survey suspects a void after the re-grouting of {year} ({place}). This β takes the "
        "repair as sound: drill there."
    ),
    "assumed-void-length": N_(
        "Voids whose length is not entered ({count}) are assumed to end by the quarter point."
    ),
    "assumed-surveys": N_(
        "Surveys without a hole change only the probability of a void, by an assumed accuracy."
    ),
    "assumed-prestress": N_(
        "Span {span}: the lowest prestress measured, {value:g} N/mm², is taken for all its "
        "tendons. Fracture is tested under the highest, measured or designed."
    ),
    "corroded-grout-unknown": N_(
        "{duct} is corroded and its grout is not recorded: taken as void."
    ),
    "corroded-in-grout": N_(
        "{duct} is corroded in full grout, which the model does not explain. Its level is used."
    ),
    "water-in-grout": N_("{duct} holds water but is recorded as fully grouted: taken as void."),
    "void-after-repair": N_(
        "{girder} had a void in {found}, after the re-grouting of {year}. That repair is not "
        "counted for this girder."
    ),
    "assumed-grouted-middle": N_(
        "Between the quarter points the ducts are assumed grouted and the tendons sound, except "
        "where a void was found to reach."
    ),
    "assumed-undrilled": N_(
        "Ducts that were not drilled are drawn from assumed probabilities of voids and corrosion, "
        "updated with this bridge's drillings."
    ),
    "assumed-growth": N_(
        "Corrosion is assumed to go on at its mean rate so far; the source paper has one date."
    ),
}
