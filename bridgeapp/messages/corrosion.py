"""The wording of what is said of chloride-induced and carbonation-induced corrosion."""

from bridgeapp.messages.language import N_

WORDING = {
    "chloride-left-out": N_(
        "Chloride-induced corrosion is left out for want of data, so β may be lower: {spans}."
    ),
    "no-deterioration": N_(
        "The site is free of salt and no carbonation is measured, so RC sections count as sound."
    ),
    "verdict-corroding": N_(
        "Span {span}: the probability that the steel is corroding is {chance:.0%} today ({today})."
    ),
    "verdict-cracked": N_("The probability that this has cracked the cover is {chance:.0%}."),
    "verdict-capacity": N_(
        "The mean capacity is {mean:.0%} of the sound one, and its 5 % quantile {low:.0%}."
    ),
    "verdict-initiation": N_("Corrosion is as likely as not to have started by {year}."),
    "chloride": N_("Chloride-induced corrosion"),
    "chloride-later": N_("What chloride does once corrosion has started"),
    "deicing": N_("De-icing salt through the cover"),
    "deicing-reason": N_(
        "No formula gives the chloride from de-icing salt. Enter a chloride profile, or the "
        "measured surface chloride."
    ),
    "beyond-salt": N_("The site has no de-icing salt, and too little salt from the sea to matter."),
    "carbonation": N_("Carbonation"),
    "carbonation-reason": N_("Enter a measured depth of carbonation with its date, and the cover."),
    "pier-height": N_(
        "The pier formula for surface chloride holds from 0 to 2 m above high water, not at "
        "{height:g} m. Above, it is continued, or held at 2 m if nothing else places the site."
    ),
    "assumed-chloride-forecast": N_(
        "Corrosion by chloride is forecast from the site and the concrete. Grades do not "
        "enter it, and re-grouting does not slow it."
    ),
    "assumed-inland-chloride": N_(
        "Beyond 1 km from the sea, surface chloride is assumed to fall with a power of the "
        "distance. A chloride profile would tell how much there is."
    ),
    "assumed-slag": N_("The formula for diffusion in slag cement is unverified."),
    "look-for-cracks": N_(
        "Look for cracks along the steel ({spans}): the forecast expects them ({chance:.0%}), and "
        "nobody has recorded whether there are any."
    ),
    "look-first": N_(
        "Look for cracks along the steel ({spans}): the forecast expects them ({chance:.0%}), and "
        "nobody has recorded whether there are any. Until then β {now}. With such cracks "
        "β {cracked}, and with none β {sound}."
    ),
    "assumed-slow-rate": N_(
        "Until the cover cracks, tendons corrode by default at a rate measured for carbonation, "
        "an eighth of that for bars in chloride."
    ),
    "assumed-outermost": N_(
        "Tendons within {depth:g} mm of a section's lowest are assumed to be its outermost, and "
        "to be the only ones that chloride thins."
    ),
    "assumed-modulus": N_("The concrete's modulus is not entered, and is taken from its strength."),
}
