"""The wording of errors. Each gives the cause and what to do."""

from bridgeapp.messages.language import N_

WORDING = {
    # Single values
    "missing": N_("This is required. Enter a value."),
    "unknown-key": N_("Unknown key. The keys allowed here are: {known}."),
    "misspelt-key": N_("Unknown key. Did you mean “{suggestion}”?"),
    "not-a-number": N_("{value} is not a finite number. Enter one, without quotes or units."),
    "not-whole": N_("{value} is not a whole number. Enter one, without quotes."),
    "not-text": N_("{value} is not text. Put it in quotes."),
    "not-yes-no": N_("{value} is neither true nor false. Enter one of them, without quotes."),
    "not-a-list": N_("{value} is not a list. Write it in square brackets."),
    "not-a-table": N_("{value} is not a table. Write it as keys with values."),
    "not-a-date": N_("{value} is not a date. Write 2015, 2015-04 or 2015-04-10."),
    "not-a-girder": N_("{value} is not a girder. Write G1, G2 and so on, from the left."),
    "not-a-choice": N_("{value} is not known. Use one of: {choices}."),
    "not-a-concentration": N_(
        "{value} is not a concentration. Enter a number from 0 up, “N.D.” or a limit like “<5”."
    ),
    "too-small": N_("{value} is too small. It must be at least {limit:g}."),
    "too-large": N_("{value} is too large. It must be at most {limit:,.10g}."),
    "too-short": N_("This is empty or too short. It needs at least {limit}."),
    "too-long": N_("This is too long. It may hold at most {limit}."),
    "control-character": N_("This text holds a control character. Remove it."),
    "invalid": N_("{value} cannot be used: {detail}."),
    # Values that contradict each other
    "repeated": N_("{name} is entered twice. Keep one, or rename the other."),
    "repeated-drilling": N_(
        "{girder}, {side}, {tendon} is entered twice in one inspection. Keep the worse finding."
    ),
    "repeated-survey": N_(
        "{girder}, {side}, {tendon} is surveyed twice by one method in one inspection. "
        "Keep the worse reading."
    ),
    "drilled-strand": N_(
        "{tendon} is pretensioned, and has no duct to drill into. Correct the tendon or its bond, "
        "or enter what was found as a measured loss of steel."
    ),
    "surveyed-without-duct": N_(
        "{tendon} has no grouted duct to survey. Correct the tendon or its bond."
    ),
    "not-a-crack": N_(
        "Only a crack can have a kind of crack. Clear that, or correct what was measured."
    ),
    "bars-past-midspan": N_(
        "These bars start {distance:g} m from each support, which is past midspan ({half:g} m). "
        "Correct that distance or the span."
    ),
    "outline-order": N_(
        "The outline must start at depth 0 and go downward, with some width at every depth."
    ),
    "profile-order": N_("The points must be in order of increasing distance from the support."),
    "profile-past-midspan": N_(
        "{tendon} starts {distance:g} m from the support, which is past midspan ({half:g} m). "
        "Distances run from the nearer support: correct the profile or the span."
    ),
    "outside-section": N_(
        "{name} at depth {depth:g} mm lies outside the section, which is {height:g} mm deep. "
        "Correct the depth or the outline."
    ),
    "external-too-far": N_(
        "{name} lies above the deck, or more than twice the girder's height below it. "
        "Correct the depth."
    ),
    "own-steel": N_(
        "A grouted tendon cannot have its own area, strength or prestress. "
        "Change its bond first, or clear those."
    ),
    "degree-count": N_("Give one degree for each of the {count} girders."),
    "prestress-too-high": N_(
        "The effective prestress must be below the steel's strength ({strength:g} N/mm²)."
    ),
    "carriageway-too-wide": N_(
        "The carriageway would overhang each outer girder by {overhang:.1f} m. "
        "Correct its width, or the number or spacing of the girders."
    ),
    "unknown-girder": N_("There is no girder {girder}. The girders are G1 to G{count}."),
    "unknown-tendon": N_("There is no tendon “{tendon}”. The tendons are: {known}."),
    "unknown-span": N_("There is no span {span}. The bridge has {count}, counted from 1."),
    "which-span": N_("The bridge has {count} spans. Say which one, with “span”."),
    "no-load": N_("The dead and the live effect are both 0. Enter them, or neither."),
    "too-many-broken": N_("The tendon has only {wires} wires. Correct the number broken."),
    "grout-contradiction": N_(
        "“grout” is “{grout}” but the void is {length:g} mm long (0 is full grout). Correct one."
    ),
    "missed-with-findings": N_(
        "A hole that missed the duct cannot have findings. Clear them, or clear “duct missed”."
    ),
    "drillings-need-date": N_("An inspection with drillings needs a date, at least its year."),
    "surveys-need-date": N_("An inspection with duct surveys needs a date, at least its year."),
    "before-built": N_("{year} is before the bridge was built ({built}). Correct one of them."),
    "unknown-assumed": N_("“{path}” names no field of a bridge. Did you mean “{suggestion}”?"),
    # Parameters and options
    "not-random": N_(
        "This parameter is a rule, a count or a nominal value, and takes no “{key}”. "
        "Give only “value”."
    ),
    "too-many-scattered": N_(
        "At most {limit} of the fixed numbers of loads, materials and tendons can be given a "
        "distribution, as each repeats the assessment many times. Make one fixed again."
    ),
    "needs-scatter": N_("A distribution needs a spread. Give “sd” or “cov” first."),
    "mean-out-of-bounds": N_("The mean ({mean:g}) must lie between “lower” and “upper”."),
    "needs-positive-mean": N_(
        "A {family} variable needs a mean above 0, and not far below its sd. "
        "Correct them, or choose another distribution."
    ),
    "beta-needs-bounds": N_("A beta variable needs its ends. Give “lower” and “upper” first."),
    "beta-too-wide": N_("Between these ends a beta variable's sd must be below {limit:.4g}."),
    "not-a-formula": N_(
        "{value} is not a formula. Use numbers, the variables' names, + − * / ^, brackets and: "
        "{functions}."
    ),
    "not-a-symbol": N_(
        "{value} cannot name a variable. Start with a letter, and use no blank or function's name."
    ),
    "one-of-inputs": N_("Give either a bridge, or {options}."),
    "cannot-fit": N_(
        "These {count} tests do not determine a threshold. Some wires must have broken and some "
        "held, over stresses that overlap, with more breaking at the higher ones. Add tests."
    ),
    "fit-out-of-range": N_(
        "The fit gives {name} = {value:g}, which is outside its range. Check the stresses' unit "
        "(N/mm²), or add tests."
    ),
    "nothing-to-fit": N_(
        "No section assessed has a tendon that may be corroded, so β does not depend on the "
        "threshold. Enter the structure and its drillings first."
    ),
    "beta-unreachable": N_(
        "No threshold gives this. It can only move the index between {low:.2f} and {high:.2f}."
    ),
    "needs-project": N_("--save needs a project. For a bridge file, write a new one with -o."),
    "no-concrete-span": N_("This needs a concrete span."),
    "no-limit-state": N_("The bridge has no limit state of its own. Add one as [[limit_states]]."),
    "no-such-study": N_("This needs a span of kind “rc-girder”, and the year built."),
    "no-flexure-check": N_("This needs a section that can be assessed in flexure: see “assess”."),
    "either-or": N_("Give “{first}” or “{second}”, not both."),
    "not-a-mix": N_("Give four numbers, one for each wire grade, none negative and not all 0."),
    "not-increasing": N_("This must not be below {other}. Correct one of them."),
    "years-reversed": N_("The last year is before the first ({first}). Correct one of them."),
    "too-many-years": N_("That is {count} years. At most {limit} can be assessed at once."),
    "span-in-use": N_("Findings or repairs refer to span {span}. Remove or change those first."),
    "not-for-kind": N_("It does not apply to a report of the kind “{kind}”."),
    "paste-too-large": N_("The copied cells do not fit from here. Choose the first cell again."),
    # Files
    "cannot-read": N_("The file cannot be read ({reason}). Check its name and your access to it."),
    "cannot-write": N_(
        "The file cannot be written ({reason}). Check the folder, your access to it, "
        "and that no other program has the file open."
    ),
    "file-too-large": N_("The file is larger than {limit} MB, the limit for its kind. Split it."),
    "broken-toml": N_("This is not valid TOML: {detail}. Correct it in a text editor."),
    "too-many-keys": N_(
        "The file holds too many keys and values for one bridge: more than {limit:,} of the "
        "marks = , . and opening brackets. Split it."
    ),
    "key-too-deep": N_("Line {line} has a key of more than {limit} parts. Correct it."),
    "nested-too-deep": N_("This is nested more than {limit} deep. Correct its brackets."),
    "too-many-digits": N_(
        "This number has too many digits. Correct it, or put it in quotes as text."
    ),
    "cannot-use-file": N_(
        "The file cannot be used ({reason}). Check its name and your access to it."
    ),
    "damaged-record": N_(
        "The stored record of the bridge “{id}” is damaged and cannot be read. Restore a "
        "backup, with File ▸ Backups or “bridgeapp restore”."
    ),
    "assessment-failed": N_(
        "This bridge could not be assessed, so its safety is unknown. {reason}"
    ),
    "computation-fault": N_(
        "The computation failed inside bridgeapp ({kind}). Assess the bridge alone for the details."
    ),
    "process-ended": N_(
        "A computing process was ended from outside, perhaps for lack of memory. The results so"
        " far are kept. Assess again."
    ),
    "newer-file": N_(
        "The file has format {found}, and this bridgeapp reads up to {known}. "
        "Open it with a newer bridgeapp. It has not been changed."
    ),
    "not-a-project": N_("This is not a bridgeapp project. It has not been changed."),
    "project-unusable": N_(
        "The project cannot be used ({reason}). Nothing has been changed. Check that it is not "
        "read-only or open elsewhere and that the disk has room; if damaged, restore a backup."
    ),
    "changed-elsewhere": N_(
        "This record has been changed elsewhere in the meantime. Look at it again, then retry."
    ),
    "already-exists": N_("The file exists already, and has been left alone. Choose another name."),
    "would-overwrite-project": N_("This is a project, and has been left alone. Use another name."),
    "unsupported-type": N_("Files of type “{suffix}” are not supported here. Use: {known}."),
    "clashes-with-project": N_(
        "The file does not fit the findings or options that the project holds for this bridge. "
        "Nothing was imported. Correct the file, or change those first:"
    ),
    "no-bridges": N_("The project holds no bridge. Import one first."),
    "which-bridge": N_("There are {count} bridges. Choose one with --bridge: {ids}."),
    "unknown-bridge": N_("There is no bridge “{id}”. The ids are: {ids}."),
    "id-taken": N_("Another bridge of this owner has the id “{id}”. Choose another."),
    "no-display": N_(
        "There is no display to open the window on. See “bridgeapp --help” for the commands."
    ),
    "no-inspection": N_("This bridge has no inspection. Add one under Inspections."),
    "missing-glyphs": N_(
        "No installed font has {characters}, so the report shows their code points. Install "
        "one that has them (for Japanese on Linux, fonts-noto-cjk) and save the report again."
    ),
}
