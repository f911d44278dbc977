"""Questions about an inspection's record, and what filling and reading its forms may say."""

from bridgeapp.messages.language import N_

WORDING = {
    "title": "{meaning}",
    "member-worse": N_(
        "{member} is graded {own}, which is worse than the bridge's {grade}. Is that meant?"
    ),
    "component-worse": N_(
        "{hazard}: {component} is rated {own}, but the whole bridge {whole}. Is that meant?"
    ),
    "sound-but-fatal": N_(
        "The bridge is diagnosed as sound, but has a C under live load. Is that meant?"
    ),
    "damage-unconfirmed": N_(
        "Damage copied from last time and not yet confirmed: {count}. It still counts as it was"
        " last seen."
    ),
    "damage-left-out": N_(
        "Earlier damage that this inspection does not mention: {count}. It still counts as it was"
        " last seen."
    ),
    "listed-damage-not-counted": N_(
        "The inspection recorded damage that β does not hold: {kinds}. An engineer must judge it."
    ),
    "repeated-rating": N_("This component is entered twice. Keep one entry."),
    # Filling a blank
    "other-revision": N_(
        "This workbook is of the revision {found}. bridgeapp knows the cells of the revision"
        " {known} only."
    ),
    "not-the-forms": N_(
        "This is not the workbook of forms 1 to 3 in the revision {known}."
        " Its sheets are: {sheets}."
    ),
    "form-not-read": N_("This is an inspection form, not a list, and cannot be read. {reason}"),
    "cells-moved": N_(
        "“{label}” is not in {cell} of “{sheet}”. Rows or columns have been added or removed, or"
        " this is another revision."
    ),
    "not-blank": N_("This workbook is not blank: see {cell} in “{sheet}”. Choose an unused one."),
    "would-overwrite-blank": N_("This is the blank itself. Choose another name."),
    "forms-need-folder": N_("Each bridge has its own workbook. Name a folder to write them to."),
    "revision-unstated": N_(
        "The blank does not state its revision. Its headings stand where those of {known} do."
    ),
    "form-cells-empty": N_("Left empty in the forms: {titles}."),
    "ratings-empty": N_("Ratings left empty in form 1: {count}."),
    "events-empty": N_("Specific events left empty in form 3: {count}."),
    "form-text-long": N_(
        "The text may be too long to show in {places}. The cell holds all of it; make its row"
        " higher before printing."
    ),
    "type-not-listed": N_("{title}: “{value}” is not in the form's list, and is written as it is."),
    "photos-beyond-frames": N_(
        "Form 2 has room for {limit} photos, so only the first {limit} of {count} are in it."
    ),
    "photo-files-absent": N_("Photos or papers whose files are not in this project: {count}."),
    "not-periodic": N_("This inspection is not a periodic one, for which the forms are meant."),
    "no-forms-written": N_("It has no such inspection, so no workbook was written."),
    # Reading filled forms
    "kind-forms": N_("statutory forms 1 to 3"),
    "kind-chloride-sheet": N_("national chloride sheet"),
    "read-as-form": N_("read from its fixed cells"),
    "forms-summary": N_(
        "Workbooks of national forms: {imported} imported, {unchanged} unchanged, {set_aside} set"
        " aside."
    ),
    "form-set-aside": N_("It is set aside. {text}"),
    "not-a-form": N_("It is neither forms 1 to 3 nor a chloride sheet. Import a list by itself."),
    "folder-without-forms": N_("There is no workbook in this folder."),
    "form-without-date": N_("The date of the inspection is empty. Enter it in the workbook."),
    "form-without-bridge": N_("The workbook names no bridge. Enter its name or its facility id."),
    "form-named-otherwise": N_("Its id is that of “{name}”, and it is taken as that bridge."),
    "cell-left-out": N_("{cell} is left out. {text}"),
    "picture-left-out": N_(
        "The picture “{name}” is left out, as it is only a link, or in a format that is not read."
    ),
    "picture-without-frame": N_(
        "A further picture at “{name}” is kept as a photo that is not in the forms."
    ),
    "shapes-left-out": N_("The arrows and texts drawn over “{sheet}” are not imported."),
    "pictures-in-cells": N_(
        "Pictures placed in a cell are not imported. In Excel, place them over the cells."
    ),
    "pictures-need-xlsx": N_("The photos are not imported. Save the workbook as .xlsx for them."),
    "frame-without-photo": N_("Frame {number} of form 2 has no photo, and is left out: {text}"),
    "cites-absent-photo": N_("{cell} cites photos that form 2 does not have: {numbers}."),
    "chloride-sheet-empty": N_("The chloride sheet holds no reading."),
    "slice-without-depth": N_("{cell}: this slice has a chloride content, but no depth."),
    "narrow-cell": N_("A cover reading is taken from the wider cell beside this one."),
    "member-not-assessed": N_(
        "{place} is not a main girder. Its readings are kept in the inspection's notes, and do not"
        " enter β."
    ),
    # Photos and papers
    "archive-without-bridges": N_(
        "This is not an export of bridgeapp. Unpack it, and import the files or the folder."
    ),
    "not-a-pdf": N_("This is not a PDF that can be opened. It may be damaged, or need a password."),
}
