"""The wording that the window gives to messages which otherwise name a flag or a file's key."""

from bridgeapp.messages.language import N_

WORDING = {
    # What is typed
    "not-a-number": N_("{value} is not a number. Enter one, without its unit."),
    "not-whole": N_("{value} is not a whole number."),
    "not-yes-no": N_("{value} is neither yes nor no."),
    "which-span": N_("The bridge has {count} spans. Say which one."),
    "grout-contradiction": N_(
        "The state of the grout contradicts a void {length:g} mm long (0 is full grout). "
        "Correct one."
    ),
    "not-random": N_("This parameter is a rule, a count or a nominal value, and has no scatter."),
    "needs-scatter": N_("A distribution needs a spread. Enter a standard deviation or COV first."),
    "either-or": N_("Enter a standard deviation or a COV, and a value or a mean, but not both."),
    "mean-out-of-bounds": N_("The mean ({mean:g}) must lie between the lower and upper bounds."),
    "needs-positive-mean": N_(
        "This distribution needs a mean above 0, and not far below its standard deviation. "
        "Correct them, or choose another distribution."
    ),
    "beta-needs-bounds": N_("A beta distribution needs its lower and upper bounds first."),
    "bounds-in-wrong-order": N_("The lower bound must be below the upper one."),
    "nothing-within-bounds": N_(
        "The distribution of {name} has next to nothing between its bounds. Its mean and "
        "standard deviation are those before the cut: check them and the bounds."
    ),
    "not-increasing": N_("This must not be below “{meaning}”. Correct one of them."),
    "fit-out-of-range": N_(
        "The fit gives {value:g}, which is outside the parameter's range. Check the stresses' "
        "unit (N/mm²), or add tests."
    ),
    "no-budget": N_("The plan needs a budget for each year, in yen."),
    # An assessment
    "between-quarter-points": N_(
        "{place} lies between the quarter points, where ducts are assumed grouted and sound. "
        "To use the findings of one side, choose it under Sections to check."
    ),
    "other-sections-reason": N_("Only those listed under Sections to check are assessed."),
    "t-load-would-govern": N_(
        "Span {span} is long enough to take the L load alone, but the T load would give {percent} "
        "% more in {girder}. To count it, raise the parameter “Spans shorter than this also take "
        "the T load”."
    ),
    "assumed-skew-torsion": N_(
        "Span {span} is skew, and its torsion is not checked. Where the skew is sharp, its "
        "girders and cross beams are assumed cracked in torsion."
    ),
    "integrated": N_(
        "The scatter of some parameters is integrated at a few points only. Above β = 4.3 that "
        "may overstate β."
    ),
    "imprecise": N_("The standard error of β reaches {error:.2f}. Assess again with more samples."),
    # Imports
    "wrong-encoding": N_("Line {line} cannot be read as {encoding}. Choose another encoding."),
    "no-table": N_(
        "No row of headings was recognised. A list of bridges needs an id or a name, a drilling "
        "sheet a girder and a tendon, a sheet of duct surveys also a method and a result, and a "
        "profile a depth and a chloride content. Enter the row of the headings, and choose what "
        "each column is read as."
    ),
    "no-key-column": N_(
        "Row {row} has the headings of a list of bridges, but none for an id or a name. Choose "
        "the column that holds one. The columns are: {known}."
    ),
    "ambiguous-date": N_(
        "{value} in row {row} could have its day or its month first. Choose which under Dates."
    ),
    "ambiguous-number": N_(
        "{value} in row {row} could have a decimal point or a thousands mark. Choose the decimal "
        "mark."
    ),
    "ambiguous-percent": N_(
        "“%” could be of the concrete or of the binder. Choose which the column is read as."
    ),
    "other-scale": N_(
        "“{column}” has grades beyond 4, so it is not the scale I to IV, and is only kept. "
        "If they are NBI ratings, have the column read as that."
    ),
    "column-unused": N_(
        "“{column}” looks like “{target}”, but is only kept as text. If it is that, choose it for "
        "the column."
    ),
    "other-bridge": N_(
        "The project's bridge “{id}” is {name}, and differs in more than its name. If this list is "
        "another owner's, enter the owner."
    ),
    "which-owner": N_("Several owners have a bridge “{id}”. Enter the owner."),
    "which-bridge-row": N_(
        "It names no bridge, and the project has not just one. Enter the bridge's id."
    ),
    "needs-date": N_("A drilling needs a date. Add a column for it, or enter one."),
    "survey-needs-date": N_("A duct survey needs a date. Add a column for it, or enter one."),
    "undated-profile": N_("The profile has no date. Enter it here, or later under Inspections."),
    "survey-among-drillings": N_(
        "It is a survey without a hole, not a drilling. Import the file again as duct surveys."
    ),
    "drilling-among-surveys": N_(
        "It is a drilling, not a survey. Import the file again as drillings."
    ),
    "other-table": N_(
        "It stands beneath the different headings of row {row}. Import the file again with the "
        "headings in that row."
    ),
    "sheet-view": N_(
        "Sheet “{sheet}” only shows what “{first}” holds. To read it, choose it as the sheet."
    ),
    # Projects
    "project-as-input": N_("This is a project. Combine it with File ▸ Merge a copy instead."),
    "merge-conflicts": N_(
        "Both copies changed the same things ({count}), so nothing was merged. Choose which "
        "values to keep."
    ),
    "damaged-record": N_(
        "The stored record of the bridge “{id}” is damaged and cannot be read. Restore a "
        "backup, with File ▸ Backups."
    ),
}
