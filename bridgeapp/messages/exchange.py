"""The wording of what imports, exports, merges and backups say."""

from bridgeapp.messages.language import N_

WORDING = {
    # Files that cannot be read
    "wrong-encoding": N_("Line {line} cannot be read as {encoding}. Choose another (--encoding)."),
    "unreadable-text": N_("The file is not text in a known encoding. Save it again as UTF-8."),
    "unknown-encoding": N_("“{encoding}” is not an encoding. Use one such as utf-8 or cp932."),
    "broken-csv": N_("Line {line} cannot be split into cells ({detail}). Check its quotes."),
    "broken-workbook": N_(
        "The file cannot be read ({detail}). Open it, remove any password, and save it again."
    ),
    "too-many-rows": N_("The table has more than {limit:,} rows. Split it."),
    "too-many-cells": N_(
        "A sheet reaches beyond {columns} columns or {cells:,} cells. Delete stray cells far from "
        "the table, or split it."
    ),
    "unpacks-too-large": N_("The workbook would unpack to more than {limit} MB. Split it."),
    "unknown-sheet": N_("There is no sheet “{sheet}”. The sheets are: {known}."),
    "unknown-column": N_("There is no column “{column}”. The columns are: {known}."),
    "unknown-target": N_("“{target}” is no field of a table of kind {kind}. Use one of: {known}."),
    "no-table": N_(
        "No row of headings was recognised. A list of bridges needs an id or a name, a drilling "
        "sheet a girder and a tendon, a sheet of duct surveys also a method and a result, and a "
        "profile a depth and a chloride content. Name the columns with --map, and their row "
        "with --header-row."
    ),
    "mostly-empty": N_(
        "A sheet reaches to row {rows:,} and column {columns}, and is nearly all empty. Delete "
        "stray cells far from the table."
    ),
    "broken-json": N_("Line {line} is not valid JSON. The file may have been cut short."),
    "no-records": N_(
        "The file holds no list of records: neither GeoJSON's features nor xROAD's result."
    ),
    "no-key-column": N_(
        "Row {row} has the headings of a list of bridges, but none for an id or a name. Say which"
        " column holds one (--map COLUMN=id). The columns are: {known}."
    ),
    "is-a-form": N_(
        "“{sheet}” is a form, not a list with a row for each bridge, and was not read."
    ),
    "no-rows": N_("There is no row beneath the headings."),
    "ambiguous-date": N_(
        "{value} in row {row} could have its day or its month first. Say which (--date-order)."
    ),
    "ambiguous-number": N_(
        "{value} in row {row} could have a decimal point or a thousands mark. Say which mark is "
        "the decimal one (--decimal)."
    ),
    "ambiguous-percent": N_(
        "“%” could be of the concrete or of the binder. Map the column to chloride_pct_concrete "
        "or chloride_pct_binder."
    ),
    "nothing-imported": N_("No row could be imported, and nothing has been changed."),
    "project-as-input": N_("This is a project. Combine it with “merge” instead."),
    # Cells
    "unreadable-number": N_("{value} is not a number."),
    "unreadable-unit": N_("The unit “{unit}” does not fit here."),
    "unreadable-date": N_("{value} is not a date or a year, with its era or all four digits."),
    "unreadable-position": N_("{value} is not a latitude or longitude."),
    "unreadable-grade": N_("{value} is not a grade."),
    "unreadable-depth": N_("{value} is not a depth. A spreadsheet may have turned it into a date."),
    "several-marks": N_("More than one grade is marked."),
    "left-unknown": N_("{reason} It is left unknown, and its text is kept."),
    "year-chosen": N_("{value} names several years. {year} was taken."),
    "year-approximate": N_("{value} is approximate. {year} was taken, and marked as assumed."),
    "lost-digits": N_("A spreadsheet has lost digits of the id {value}. Get it again as text."),
    # Rows
    "too-many-values": N_("It has more cells than there are headings, so they may have shifted."),
    "too-few-values": N_("It has fewer cells than there are headings, so they may have shifted."),
    "no-identity": N_("It names no bridge."),
    "total-row": N_("It is a total or a remark."),
    "reading-row": N_("It is the reading of the name above."),
    "repeated-headings": N_("It repeats the headings."),
    "route-underneath": N_("It is a route underneath (record type {type}), not a bridge."),
    "id-made": N_("It has no id, and was given “{id}”."),
    "id-shared": N_("Bridges with other names have its id too, so it was given “{id}”."),
    "repeats-row": N_("It repeats row {row} with other values."),
    "other-bridge": N_(
        "The project's bridge “{id}” is {name}, and differs in more than its name. If this list is "
        "another owner's, say whose (--owner)."
    ),
    "which-owner": N_("Several owners have a bridge “{id}”. Say whose (--owner)."),
    "which-bridge-row": N_(
        "It names no bridge, and the project has not just one. Say which (--bridge)."
    ),
    "bridge-not-in-project": N_("The project has no bridge “{id}”. Import or add that first."),
    "grout-both-ways": N_("One cell says that the grout is full, and another that it is not."),
    "unknown-as-unseen": N_(
        "Where “{column}” is unknown, it counts as not seen. The drilling's note says so."
    ),
    "renamed": N_("The bridge “{old}” has this id, and is renamed. If it is another, undo this."),
    "id-edited": N_("An export's id and owner cannot be changed here. Change them in the window."),
    "id-and-name-edited": N_(
        "Its id and its name were both changed. For a new bridge, clear its “bridgeapp data”."
    ),
    "columns-not-read": N_("Columns that are not read ({count}): {names}."),
    "needs-date": N_("A drilling needs a date. Add a column for it, or give one (--date)."),
    "survey-needs-date": N_(
        "A duct survey needs a date. Add a column for it, or give one (--date)."
    ),
    "worse-reading": N_("Row {row} has a worse reading of this duct by this method, which counts."),
    "survey-among-drillings": N_(
        "It is a survey without a hole, not a drilling. Import it as one (--kind surveys)."
    ),
    "damage-in-survey": N_(
        "Its method, or the one above it, is a survey's, under which “{column}” would not count. "
        "If the duct was drilled, write “Drilling” as its method."
    ),
    "void-very-short": N_(
        "The void in row {row} is only {length:g} mm long. If the column is in metres, write (m) "
        "in its heading and import the file again."
    ),
    "drilling-among-surveys": N_(
        "It is a drilling, not a survey. Import the file again as drillings (--kind drillings)."
    ),
    "surveys-among-drillings": N_("Rows that are read as duct surveys, by their method: {count}."),
    "grade-replaced": N_("The grade {old} of the same date has been replaced by {new}."),
    "damaged-data": N_("Its “bridgeapp data” is damaged or cut short. Clear those cells to go on."),
    "newer-data": N_("A newer bridgeapp wrote its “bridgeapp data”. Import it with that."),
    "at-row": N_("row {row}: {text}"),
    "row-set-aside": N_("row {row} is set aside. {text}"),
    "in-column": N_("{column}: {text}"),
    # Tables
    "column-chosen": N_("“{used}” is read as “{target}”. Also like it, and only kept: {others}."),
    "part-of-reply": N_(
        "The file holds {count:,} of {total:,} records. Import the other pages too."
    ),
    "other-coordinates": N_(
        "The shapes are in the system {system}, and give no positions. Save the file in latitude "
        "and longitude (EPSG:6668 or 4326)."
    ),
    "datum-shifted": N_(
        "The positions are on the Tokyo datum, and were shifted to the world datum, by about 450 "
        "m. On remote islands, check them on a map."
    ),
    "position-swapped": N_("Latitude and longitude stood the other way round, and were swapped."),
    "sheet-other-facility": N_(
        "Sheet “{sheet}” lists other structures than bridges, and was not read."
    ),
    "other-facility": N_("It is not a bridge, but {value}."),
    "other-table": N_(
        "It stands beneath the different headings of row {row}. Import that table by itself "
        "(--header-row)."
    ),
    "column-unused": N_(
        "“{column}” looks like “{target}”, but is only kept as text. If it is that, choose it for"
        " the column (--map)."
    ),
    "read-by-content": N_(
        "“{column}” is no known heading. By what it holds, it is read as “{target}”."
    ),
    "year-from-title": N_(
        "No column dates the grades. Fiscal year {year} is taken from the title."
    ),
    "id-renumbered": N_("Another bridge has its id, so it was given “{id}”."),
    "same-name-only": N_(
        "It may be the project's bridge {ids}, but too little agrees besides the name. Give the "
        "row that id, or a new one, in a column of ids that are not row numbers."
    ),
    "unit-assumed": N_("“{column}” names no unit, and is read in {unit}."),
    "ids-from-names": N_("There is no column of ids, so each is made from the name and the route."),
    "other-scale": N_(
        "“{column}” has grades beyond 4, so it is not the scale I to IV, and is only kept. "
        "If they are NBI ratings, map it to grade_nbi."
    ),
    "only-bridge": N_("The rows name no bridge, and were given to the only one, “{id}”."),
    "bridge-created": N_("The project was empty, so a bridge “{id}” was added for these findings."),
    "undated-profile": N_("The profile has no date. Enter it in the window, or with --date."),
    "sheet-no-table": N_("Sheet “{sheet}” holds no table that was recognised, and was not read."),
    "sheet-hidden": N_("Sheet “{sheet}” is hidden, and was not read."),
    "sheet-repeats": N_("Sheet “{sheet}” repeats the bridges of “{first}”, and was not read."),
    "sheet-view": N_("Sheet “{sheet}” only shows what “{first}” holds. To read it, use --sheet."),
    "missing-from-newest": N_("{count} bridges are missing from the newest inventory: {ids}."),
    "table-summary": N_(
        "{source}: {kind}, {reading}. Rows: {imported} imported, {unchanged} unchanged, "
        "{set_aside} set aside, {blank} without findings."
    ),
    "columns-kept": N_("Columns that are only kept as text ({count}): {names}."),
    "kind-inventory": N_("list of bridges"),
    "kind-nbi": N_("National Bridge Inventory"),
    "kind-drillings": N_("drilling sheet"),
    "kind-surveys": N_("sheet of duct surveys"),
    "kind-profile": N_("chloride profile"),
    "read-as-text": N_("{encoding}, separated by {separator}, headings in row {row}"),
    "read-as-sheet": N_("sheet “{sheet}”, headings in row {row}"),
    "import-added": N_("{id}: added"),
    "import-updated": N_("{id}: updated"),
    "import-unchanged": N_("{id}: unchanged"),
    "import-counts": N_("Bridges: {added} added, {updated} updated, {unchanged} unchanged."),
    # Exports
    "only-edits-taken": N_(
        "The project differs from this export. Only the cells that were edited in the file are "
        "taken. To take in another project's findings, merge it or import its bridge files."
    ),
    "deleted-since-export": N_(
        "Its bridge has been deleted from the project since the export. Undo or a backup brings "
        "it back."
    ),
    "inspection-not-erased": N_(
        "An emptied date or grade does not erase an inspection. Remove it in the window."
    ),
    "value-changes": N_("{id}, {place}: {old} → {new}"),
    "more-changes": N_("Further values that change: {count}."),
    "photos-stay": N_(
        "The photos ({count}) stay in the project. The file holds only their captions."
    ),
    "needs-tendons": N_(
        "A field sheet needs a span with its girders and post-tensioned tendons. Enter them first."
    ),
    # Photos
    "not-a-photo": N_("This is not a picture that can be read. Use JPEG, PNG, TIFF, BMP or WebP."),
    # Profiles
    "converted-kg/m3": N_("Contents in {unit} are converted to kg/m³."),
    "converted-%concrete": N_(
        "Contents in {unit} are taken to be of the concrete's mass, and converted to %."
    ),
    "converted-%binder": N_("Contents in {unit} are converted to % of the binder."),
    "cores-of-several-ages": N_(
        "The cores are of several bridges or dates, which one age does not fit. Import the file, "
        "or give each its own."
    ),
    "several-cores": N_("The file holds {count} cores, and each has its own fit."),
    "profile-converted": N_("Percentages are turned into kg/m³ with a mass of {mass:g} kg/m³."),
    "too-few-points": N_("The diffusion cannot be determined: fewer than three points are usable."),
    "flat-profile": N_("The diffusion cannot be determined: the profile does not fall with depth."),
    "skin-left-out": N_("Points before the peak are left out as washed out: {count}."),
    # Merging, backups and locks
    "merge-conflicts": N_(
        "Both copies changed the same things ({count}), so nothing was merged. Choose with "
        "--prefer ours or --prefer theirs, or one by one in the window."
    ),
    "merged": N_("Bridges changed by the merge: {count}."),
    "nothing-to-revert": N_("There is nothing to undo, or to redo."),
    "open-elsewhere": N_("The project is open in another bridgeapp window. Use that, or close it."),
    "no-backup": N_("There is no such backup. The backups are: {known}."),
    "backup-failed": N_("No backup could be made. {reason}"),
}
