"""The wording of the stock's plan."""

from bridgeapp.messages.language import N_

WORDING = {
    "sentences": N_("{first} {second}"),
    "setting": N_("{meaning} = {value}"),
    "edit-plan": N_("change the plan's settings"),
    "edit-next-work": N_("change the next work of {id}"),
    "plan-bridge-gone": N_("The bridge {id} is no longer in the project. Make the plan again."),
    "no-budget": N_("The plan needs a budget for each year, in yen (--budget)."),
    "not-yearly-budgets": N_(
        "{value} cannot be read. Write each year with its budget, as in 2028: 50000000; 2029: 0."
    ),
    # The verdict. Money is in thousands of yen
    "plan-short-of-inspections": N_(
        "The budget does not even pay for the statutory inspections and surveys in fiscal "
        "{years}. They cost up to {cost:,.0f} thousand yen a year, and are planned all the same."
    ),
    "plan-none-graded": N_(
        "None of the {count:,} bridges has a grade, so the work that they need is not known. The "
        "plan holds inspections, and only such works as were entered or follow from β."
    ),
    "plan-known-late": N_(
        "Works that are late or unfunded: {known:,} needed already, and {forecast:,} forecast."
    ),
    "plan-forecast-late": N_(
        "Every work that is needed already is done in time, but {forecast:,} forecast works are "
        "late or unfunded."
    ),
    "plan-in-time": N_("Every known and forecast need is met in time."),
    "plan-urgent": N_(
        "Bridges that call for action now: {count:,} ({names}). Until their work ends, they need "
        "a restriction or closure to be considered."
    ),
    "plan-not-known": N_(
        "Bridges whose condition is not known: {count:,}. Any work that they need comes on top."
    ),
    "plan-faulty": N_(
        "Bridges that could not be read or computed: {count:,} ({names}). The plan may lack work "
        "that they need."
    ),
    "plan-outlook-failed": N_(
        "Its future β and its repairs could not be computed, so the plan does not use them. "
        "{reason}"
    ),
    "plan-restrict": N_(
        "Bridges whose provisional β is below the minimum: {count:,} ({names}). They need to be "
        "restricted until a survey shows more."
    ),
    "plan-surveys": N_(
        "Bridges that need a detailed survey before their safety can be judged: {count:,}. Any "
        "work that it shows comes on top."
    ),
    "plan-weak": N_(
        "Bridges whose β is below their target but above the minimum: {count:,}. No "
        "strengthening is planned for them."
    ),
    "plan-enough": N_(
        "Doing every work in time takes {mean:,.0f} thousand yen a year on average, and a budget "
        "of {budget:,} thousand yen for the dearest years."
    ),
    "plan-not-curable": N_(
        "More than {budget:,} thousand yen a year would not help: works stay late because of the "
        "years or the yearly budgets that were set for them."
    ),
    "plan-no-saving": N_(
        "No saving is stated, because work that is late or left undone is not a saving."
    ),
    "plan-saves": N_(
        "The plan costs {amount:,.0f} thousand yen less than replacing bridges at grade IV, "
        "counting the backlog that each leaves."
    ),
    "plan-costs-more": N_(
        "Within these years the plan costs {amount:,.0f} thousand yen more than replacing bridges"
        " at grade IV, counting the backlog that each leaves."
    ),
    "plan-costs-same": N_(
        "Within these years the plan costs the same as replacing bridges at grade IV, counting "
        "the backlog that each leaves."
    ),
    "prevention-pays": N_(
        "Prevention at grade II pays: it costs {amount:,.0f} thousand yen less than repair at "
        "grade III."
    ),
    "prevention-does-not-pay": N_(
        "At these prices and rates of decay, prevention on every bridge at grade II does not pay "
        "within the plan: it costs {amount:,.0f} thousand yen more than repair at grade III."
    ),
    # Ranking
    "rank-stage-0": N_("Grade {grade} needs no work."),
    "rank-stage-1": N_("Grade {grade} is the stage for prevention."),
    "rank-stage-2": N_("Grade {grade} needs repair within five years."),
    "rank-stage-3": N_("Grade {grade} needs action now."),
    "rank-ungraded": N_("Its condition is not known."),
    "rank-by-beta": N_("Its grade is {grade}, but its β calls for work."),
    "rank-by-beta-ungraded": N_("It has no grade, but its β calls for work."),
    "rank-worked-on": N_("It was graded {grade}, and then worked on in {year}."),
    "rank-damage": N_("Damage has been measured on it."),
    "rank-falls": N_("Without work, its β falls under the minimum in {year}."),
    "rank-importance": N_("It has an importance of {weight:g}."),
    # What is late or left open
    "need-found": N_("A work that is needed already"),
    "need-forecast": N_("A forecast work"),
    "work-late": N_("{basis} is due by {due}, but does not end until {year}."),
    "work-undone": N_("{basis} is due by {due}, and is not funded ({price:,.0f} thousand yen)."),
    "work-too-dear": N_(
        "{basis} is due by {due}, and is beyond the budget even if spread over years "
        "({price:,.0f} thousand yen)."
    ),
    "pin-too-dear": N_(
        "The work pinned to {year} does not fit the budget, so the pin is not used."
    ),
    "pin-outside": N_("Its work is pinned to {year}, outside these years, so the pin is not used."),
    "plan-ungraded": N_("It has no grade, so what its condition calls for is not known."),
    "plan-below-target": N_(
        "Its β is below its target, but stays above the minimum. No work is planned for that."
    ),
    "plan-provisional": N_("Its β is provisional, and no work rests on it."),
    "survey-provisional": N_(
        "Its provisional β is below the target, so its steel has to be confirmed."
    ),
    "survey-damage": N_("It has damage that its β does not count."),
    "survey-planned": N_("{reason} A detailed survey is planned for {year}."),
    "plan-no-repair-serves": N_(
        "No repair was found that keeps its β at the minimum, so it is replaced."
    ),
    "plan-why-cheapest": N_(
        "No option is adopted for it, so its work is the cheapest repair found that keeps β at "
        "{beta:g} or above to {year}. Its own assessment may look further ahead and recommend "
        "more, such as replacement. That is planned only once it is adopted."
    ),
    "plan-girders-unseen": N_(
        "This repair leaves out girders that are not assessed. If they are as bad, it will cost "
        "more."
    ),
    "plan-methods-unchecked": N_(
        "Its β falls under the minimum. Whether the methods named for it prevent that has not "
        "been checked."
    ),
    "adopted-falls-short": N_(
        "Under the adopted option “{name}”, its β is under the minimum in {year}."
    ),
    "adopted-no-work": N_(
        "The adopted option “{name}” has no work left to do, or no longer exists."
    ),
    "plan-same-year": N_(
        "Work is on record for {year}, the year of its grade. It is not known to have come later,"
        " so the grade stands until a new one is given."
    ),
    "plan-surface-resets": N_(
        "It is taken as repaired by the work of {year} ({kind}). Check that this was the damage"
        " that was graded."
    ),
    "plan-surface-only": N_(
        "The work of {year} ({kind}) did not mend the structure, so the grade stands until a new"
        " one is given."
    ),
    "plan-work-in-future": N_(
        "The work on record for {year} cannot have been done yet, and meets no need. Correct"
        " its year, or pin it as a planned work."
    ),
    "plan-worse-grade": N_(
        "A member, or another inspection of the same date, has grade {grade}. The plan follows"
        " the bridge's better grade: check it."
    ),
    "plan-worse-grades": N_(
        "Bridges with a poor grade on record, such as a member's, that the plan does not"
        " follow: {count}."
    ),
    "plan-removed": N_("It has been removed."),
    "plan-missing": N_("It is missing from the newest national inventory."),
    # Assumptions
    "plan-defaults": N_("These values are assumed, and are not the owner's own: {values}."),
    "plan-sizes": N_(
        "Bridges without a length or a width: {count:,}. They are priced as {length:g} m long or "
        "{width:g} m wide."
    ),
    "plan-undated": N_("Grades without a date: {count:,}. They are taken as {years} years old."),
    "plan-inspection-unknown": N_(
        "Bridges without a dated periodic inspection: {count:,}. Their next ones are spread over "
        "the first years, and may in truth be due sooner."
    ),
    "plan-other-scales": N_(
        "Bridges graded on other scales: {count:,}. NBI 9–7 and Good are planned as stage I, 6–5 "
        "and Fair as II, 4–3 and Poor as III, and 2–0 as IV."
    ),
    "plan-repaired-since": N_(
        "Bridges with work on record since their grade: {count:,}. That work is taken to have met"
        " the need."
    ),
    "plan-halfway": N_(
        "Bridges found at grade III: {count:,}. They are taken to have been halfway to grade IV. "
        "Each is planned as a repair, but one that is late may by then need replacing."
    ),
    "plan-cheapest": N_(
        "Bridges whose β falls under the minimum, with no option adopted: {count:,}. They get "
        "the cheapest repair found, at their own unit costs. If it is put off, it may no longer "
        "serve."
    ),
    "plan-adopted": N_(
        "Bridges with an adopted option: {count:,}. It is priced at their own unit costs, "
        "without running costs."
    ),
    "plan-prior": N_(
        "No bridge has two dated grades to compare, and one grade cannot tell how fast bridges "
        "worsen. The forecast uses standard rates, not this stock's own."
    ),
    "plan-capped": N_(
        "The inspections gave more than {years} years in one grade, probably because repairs are "
        "not on record. That was cut to {years} years."
    ),
    "plan-forecast": N_(
        "Forecast works stand for the share of bridges that will worsen. Only their totals have "
        "meaning: an inspection will tell which bridges they are."
    ),
}
