"""The wording of the advice: what to do, where, and at what cost."""

from bridgeapp.messages.language import N_

WORDING = {
    "advice-emergency": N_("Grade IV is an emergency: close or restrict the bridge at once."),
    "advice-damage": N_("Repair the damage now: {places}."),
    "advice-forecast": N_(
        "The shortfall comes from corrosion that is forecast, and has not been seen: {places}. "
        "Inspect closely and take cores now, and repair if they bear it out."
    ),
    "advice-unseen-ducts": N_(
        "Survey the ducts that have not been seen, by drilling: {places}. Order no repair of them"
        " before that."
    ),
    "advice-light-design": N_(
        "Even when sound, the structure is too weak for the assessed load: {places}. Limit the "
        "weight of vehicles, or strengthen it."
    ),
    "until-strengthened": N_("Unless it is strengthened"),
    "until-work": N_("Until the work is done"),
    "until-survey": N_("Until the survey shows more"),
    "protect-no-load": N_(
        "{until}, close the bridge or prop it: no weight limit keeps the minimum β."
    ),
    "protect-close": N_(
        "{until}, close the bridge to vehicles: no useful weight limit keeps the minimum β."
    ),
    "protect-limit": N_(
        "{until}, post a weight limit of {limit}. It keeps the minimum β through {year}."
    ),
    "protect-target": N_(
        "{until}, a weight limit of {limit} would keep the target. The minimum β holds through "
        "{year} without one."
    ),
    "protect-none": N_("The minimum β holds through {year} without a weight limit."),
    "advice-drill-anyway": N_("Some ducts have not been seen. Survey them at the next inspection."),
    "work-at": N_("{kind} on {place} in {year}"),
    "advice-option": N_("Of the options studied, take “{name}”: {works}. {achieves}"),
    "advice-best-option": N_(
        "No option studied is enough. “{name}” does most: {works}. {achieves} Set up the usual "
        "options, or search for the cheapest schedule."
    ),
    "keeps-target": N_("It keeps the target from {first} to {last}."),
    "keeps-target-until": N_("It keeps the target from {first} only to {last}."),
    "keeps-minimum": N_("It keeps the minimum β from {first} to {last}, but not the target."),
    "keeps-minimum-until": N_("It keeps the minimum β from {first} only to {last}."),
    "keeps-nothing": N_("Its first work leaves β below the minimum."),
    "advice-cost": N_(
        "Its first cost is {first:,.0f} thousand yen, and its life-cycle cost to {last} is "
        "{whole:,.0f} thousand yen, discounted to {base}."
    ),
    "advice-placeholder-cost": N_(
        "At placeholder unit costs, its first cost is {first:,.0f} thousand yen, and its "
        "life-cycle cost to {last} is {whole:,.0f} thousand yen, discounted to {base}."
    ),
    "advice-cheaper": N_(
        "“{name}” does less, for a first cost of {first:,.0f} thousand yen. {achieves}"
    ),
    "advice-gap": N_(
        "It leaves β below the minimum before its work in {year}. Bring the work forward, or "
        "restrict the bridge until then."
    ),
    "option-at": N_("{kinds} ({place})"),
    "advice-none-studied": N_("No option has been studied yet."),
    "advice-after-survey": N_(
        "The choice of repair is final only after the survey of the ducts, which may show that "
        "less work is needed."
    ),
    "advice-no-option": N_(
        "No option studied from today on keeps the target. Set up the usual options, or search "
        "for the cheapest schedule."
    ),
    "options-provisional": N_("This β is provisional. Confirm the steel before choosing any work."),
    "options-none-needed": N_("No girder that is assessed falls below the target by {year}."),
    "options-no-forecast": N_("There is no β, and no corrosion is forecast, to choose repairs by."),
    "options-survey-first": N_(
        "The shortfall comes only from ducts not yet seen. Survey them before choosing any work."
    ),
    "options-all-there": N_("The usual options are already among the options."),
}
