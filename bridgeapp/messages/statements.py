"""The wording of what an assessment says, and of the names of edits."""

from bridgeapp.messages.language import N_

WORDING = {
    # Places
    "start": N_("start side"),
    "end": N_("end side"),
    "at-start-quarter": N_("{girder}, start quarter point"),
    "at-midspan": N_("{girder}, midspan"),
    "at-end-quarter": N_("{girder}, end quarter point"),
    "at-position": N_("{girder} at {position:g} of the span"),
    "section-from-start": N_("{girder}, {distance:g} m from the start support"),
    "section-from-end": N_("{girder}, {distance:g} m from the end support"),
    "near-start": N_("{girder}, near the start support"),
    "near-end": N_("{girder}, near the end support"),
    "in-shear": N_("{place}, in shear"),
    "in-hogging": N_("{place}, hogging"),
    "mode-flexure": N_("flexure"),
    "mode-shear": N_("shear"),
    "in-span": N_("Span {span}, {place}"),
    "span": N_("Span {span}"),
    "girder-side": N_("{girder} ({side})"),
    "duct": N_("{girder} {tendon}, {side}"),
    # The verdict
    "beta-inspected-and-today": N_(
        "β {then} at the inspection of {year} and β {now} today ({today})"
    ),
    "beta-today": N_("β {now} today ({today})"),
    "verdict-below-minimum": N_(
        "{place}: {betas}, below the target of {target} and the minimum of {minimum}."
    ),
    "verdict-below-only-minimum": N_("{place}: {betas}, below the minimum of {minimum}."),
    "verdict-below-target": N_(
        "{place}: {betas}, below the target of {target} but not the minimum of {minimum}."
    ),
    "verdict-meets": N_("{place}: {betas}, which meets the target of {target}."),
    "verdict-meets-unknown": N_(
        "{place}: {betas}, which would meet the target of {target}, but too much is unknown."
    ),
    "grade-not-counted": N_("The latest grade is {grade}. Its damage does not enter this β."),
    "unconfirmed": N_(
        "Even the length of {spans} is assumed: confirm the structure before relying on this β."
    ),
    "screening-ends": N_(
        "Span {span}: by the statistical safety curve, a screening only, {mode} reaches its limit "
        "in {year}, at age {age}."
    ),
    "screening-passed": N_(
        "Span {span}: by the statistical safety curve, a screening only, {mode} passed its limit "
        "in {year}, at age {age}. Assess it in full."
    ),
    "screening-beyond": N_(
        "Span {span}: the statistical safety curve, a screening only, reaches no limit. "
        "Check its inputs."
    ),
    "no-beta": N_("There is no β, so this does not show that the bridge is safe."),
    "verdict-unresolved": N_(
        "{place}: {betas}. This is only a bound, and does not show whether the target of "
        "{target} is met: assess again with more samples."
    ),
    "verdict-none": N_("No β could be computed, so nothing is known about this bridge's safety."),
    "governed-then": N_("In {year} the lowest β was at {place}."),
    "falls-below": N_("Without further repair it falls below {target} in {year}."),
    "too-close": N_("It is within two standard errors of {line}, so it could lie on either side."),
    "regrouting-gives": N_(
        "Re-grouting in {year} gives β {regrouted}; with an inhibitor β {inhibited}, "
        "but only if fracture really stops and no wire has broken unseen."
    ),
    "regrouting-would-have-given": N_(
        "Done in {year} (a what-if), they would have given β {regrouted} and β {inhibited}."
    ),
    "inhibitor-caveat": N_(
        "Results with an inhibitor hold only if fracture really stops and no wire has broken "
        "unseen."
    ),
    "coverage": N_("{assessed} of {total} sections assessed; shear not assessed."),
    "coverage-with-shear": N_(
        "{assessed} of {total} sections assessed in flexure; {shear} in shear."
    ),
    "rating-not-counted": N_(
        "A part is rated C under live load. Its damage does not enter this β."
    ),
    "found-in-the-future": N_(
        "Findings are dated {year}, in the future, and do not count in full today."
        " Correct the date."
    ),
    "spans-not-described": N_(
        "The bridge has {count} spans, of which {described} are described. The others have no β."
    ),
    "spans-left-out": N_("Not assessed at all: {spans}."),
    # Not assessed
    "shear": N_("Shear"),
    "shear-at-supports": N_("Shear near the supports"),
    "flexure": N_("Flexure"),
    "no-spans": N_("No span is described."),
    "kind-not-covered": N_("There is no model for a span of this kind."),
    "data-missing": N_("To assess it, enter: {fields}."),
    "needs-given-moments": N_(
        "Box and continuous girders, and hogging sections, need checks that give their moments "
        "or shears; on a prestressed span, their side too."
    ),
    "no-sagging": N_("The loads cause no sagging moment here."),
    "other-sections": N_("{count} other sections of span {span}"),
    "other-sections-reason": N_("The span's “checks” name the sections to assess."),
    # The depth of an assessment
    "method-reliability": N_("Reliability index β"),
    "method-deterioration": N_("Deterioration curves"),
    "method-screening": N_("Screening by the safety curve"),
    "method-none": N_("None"),
    "step": N_("{what}. {reason}"),
    "step-add-span": N_(
        "Add a span and say what kind it is. The design of its day fills in the rest."
    ),
    # What drives a result
    "parameter": "{meaning}",
    "text": "{text}",
    "input-unknown-ducts": N_("State of the ducts that were not drilled"),
    "input-delayed-fracture": N_("Which corroded wires break by delayed fracture"),
    "input-stiffness": N_("Stiffness of the girders and cross beams"),
    "input-treatment-lives": N_("Lives of coatings and cathodic protection"),
    "input-capacity": N_("Capacity after deterioration"),
    "fosm-failed": N_("The margin has no slope, or no value, at the means."),
    "form-failed": N_("FORM did not converge."),
    "first-order-integrated": N_("Not offered once a fixed parameter has been made random."),
    # Warnings
    "out-of-range": N_(
        "{fields} is {value:g}, outside the {low:g} to {high:g} on which its formula rests."
    ),
    "integrated": N_(
        "The distribution of {names} is integrated at a few points, cut off at the parameter's "
        "range. "
        "Above β = 4.3 that may overstate β."
    ),
    "influence-guessed": N_(
        "The influence factors rest on a guess at a table that has lost a column."
    ),
    "influence-rises": N_(
        "With these influence factors the safety curve would rise with age, and is held level "
        "instead. They are outside the formula's range."
    ),
    "back-extrapolated": N_(
        "Years before {year} are back-extrapolated from later findings, not observed."
    ),
    "what-if": N_("“{name}” has work dated in the past ({year}), so it is a what-if."),
    "future-date": N_("This is dated {year}, which is in the future. Check the date."),
    "unused-override": N_("This parameter is overridden, but plays no part in this assessment."),
    "imprecise": N_(
        "The standard error reaches {error:.2f} with {samples} samples. Use more samples."
    ),
    "bound": N_("In some years the samples do not resolve the tail, and β is only a bound."),
    "placeholder-costs": N_("Costs rest on placeholder unit costs. Enter your own before use."),
    # Assumptions
    "assumed-fields": N_("These inputs are assumed, not known: {fields}."),
    "assumed-consequence": N_(
        "The consequence of failure has not been chosen, so “high” is assumed."
    ),
    "assumed-parameters": N_(
        "Parameters used that are assumed: {assumed}; taken from standards but unverified: "
        "{unverified}; fitted: {calibrated}."
    ),
    "not-annual": N_(
        "β(t) sets the resistance in year t against the code's live load. It is not an annual "
        "index. Ishida, Oshima and Fujii find 2 to 3 for designs that meet the code, on their "
        "own definition."
    ),
    # Edits, as the change log names them
    "edit-add": N_("add bridge {id}"),
    "edit-change": N_("change {path} of {id}"),
    "edit-delete": N_("delete bridge {id}"),
    "edit-merge": N_("merge {file}, changed by {authors}"),
    "edit-import": N_("import {files}"),
}
