"""The wording of what is said of structures that could not stand, and of damage on record."""

from bridgeapp.messages.language import N_

WORDING = {
    "crushed-by-prestress": N_(
        "The mean prestress, {stress:.1f} N/mm², is over half the concrete's strength of "
        "{strength:g}. Check that the number of wires is that of one tendon."
    ),
    "hogging-not-stated": N_(
        "This section is near an inner support, where the top is usually in tension. Say whether "
        "its moments are hogging."
    ),
    "strand-as-wire": N_(
        "Span {span}: {size:g} mm is the size of a strand, but it counts as a solid wire, which "
        "overstates the steel. Enter the round wire of the same area, about {solid:.2f} mm, before "
        "relying on this β."
    ),
    "flange-too-wide": N_(
        "Span {span}: the girder is {flange:g} m wide, more than the spacing of {spacing:g} m. "
        "Correct either before relying on this β."
    ),
    "span-too-wide": N_(
        "Span {span} is {own:g} m wide, more than the bridge's {whole:g} m. Correct either before "
        "relying on this β."
    ),
    "span-too-long": N_(
        "Span {span} is {own:g} m long, more than the bridge's {whole:g} m. Correct either before "
        "relying on this β."
    ),
    "moments-outdated": N_(
        "Span {span} has been changed since the moments or shears of {girder} were entered. Enter "
        "them again before relying on this β."
    ),
    "moment-under-own-weight": N_(
        "Span {span}: the dead moment entered for {girder} is less than the {own:,.0f} kNm of its "
        "own weight. Enter the moments again before relying on this β."
    ),
    "refused": N_("{what} is not assessed. {reason}"),
    "worst-found": N_("Worst found: {findings}."),
    "no-damage-found": N_("No damage is on record from the inspections."),
    "never-inspected": N_("No finding or grade is on record."),
    "found-at": N_("{what} ({place}; {year})"),
    "found-in": N_("{what} ({year})"),
    "undated": N_("undated"),
    "found-broken-wires": N_("broken wires, {count} in all"),
    "found-level": N_("tendon corrosion of level {level}"),
    "found-void": N_("grout voids, {count} in all"),
    "found-suspected-void": N_("voids indicated by a survey, {count} in all"),
    "found-steel-loss": N_("a section loss of {value:g} %"),
    "found-spalling": N_("spalling"),
    "found-cracking": N_("cracking"),
    "found-crack-width": N_("a crack of {value:g} mm"),
    "found-chloride": N_("chloride of up to {value:.2g} kg/m³"),
    "found-prestress": N_("a prestress of only {value:g} N/mm²"),
    "found-grade": N_("grade {grade}"),
}
