"""The wording of what is said of repairs, and of the search for the cheapest."""

from bridgeapp.messages.language import N_

KINDS = {
    "regrout": N_("Re-grout"),
    "regrout-inhibitor": N_("Re-grout with inhibitor"),
    "coating": N_("Coating"),
    "patch": N_("Patch"),
    "desalination": N_("Desalination"),
    "cathodic-protection": N_("Cathodic protection"),
    "external-tendons": N_("External tendons"),
    "cfrp": N_("Carbon-fibre sheet"),
    "load-limit": N_("Weight limit"),
    "replace": N_("Replacement"),
    "crack-injection": N_("Crack injection"),
    "repainting": N_("Repainting"),
    "expansion-joint": N_("Expansion joints"),
    "deck-waterproofing": N_("Deck waterproofing"),
    "paving": N_("Repaving"),
    "bearing": N_("Bearing repair"),
    "railing": N_("Railing renewal"),
    "scour-protection": N_("Scour protection"),
    "remove": N_("Removal"),
    "other": N_("other"),
}

WORDING = {
    "kind-has-no-amount": N_(
        "Only carbon fibre, external tendons and a weight limit take an amount."
    ),
    "amount-of-cfrp": N_("Enter the number of plies, such as 2."),
    "amount-of-load-limit": N_(
        "Enter tonnes, such as 14 t, or a percentage of the live load, such as 70 %."
    ),
    "amount-of-external-tendons": N_("Enter a percentage from 1 % to 100 %."),
    **{f"kind-{kind}": words for kind, words in KINDS.items()},
    "unit-item": N_("lump sum"),
    "unit-tendon-end": N_("tendon ends"),
    "unit-m": N_("m of girder"),
    "unit-m2": N_("m²"),
    "unit-ply-m2": N_("m² × plies"),
    "on-whole-bridge": N_("the whole bridge"),
    "on-spans": N_("span {spans}"),
    "on-girders": N_("girder {girders}"),
    "on-girders-of-spans": N_("girder {girders} of span {spans}"),
    "degree-of-other-kind": N_("Only external tendons have a degree. Clear it first."),
    "plies-of-other-kind": N_("Only a carbon-fibre sheet has plies. Clear them first."),
    "factor-of-other-kind": N_("Only a weight limit has a factor. Clear it first."),
    "repair-not-counted": N_("The work of {year} ({kind}) has no model, and is not counted."),
    "repair-without-amount": N_(
        "The work of {year} ({kind}) is not counted until its amount is entered."
    ),
    "local-patch": N_(
        "The patch of {year} is taken as local, and is not counted. If it renewed the whole cover, "
        "mark it as covering the whole surface."
    ),
    "seen-after-replacement": N_(
        "There are findings later than the replacement of {year}, so it is not counted. Enter the "
        "new structure as a bridge built in that year."
    ),
    "cannot-help": N_("“{name}”: {kind} cannot raise the result. {reason}"),
    "useless-no-salt": N_("It acts on chloride-induced corrosion, and the site is free of salt."),
    "useless-not-modelled": N_(
        "It acts on corrosion by chloride or carbonation, which is not assessed for want of data."
    ),
    "useless-no-section": N_("No section that it reaches is assessed."),
    "useless-no-void": N_("No section assessed that it reaches has a duct that may be void."),
    "useless-no-sagging": N_("It acts on the soffit in bending, and no such section is assessed."),
    "no-gain": N_(
        "“{name}” raises β in no year: it comes too late, or misses what governs this bridge."
    ),
    "no-quantity": N_(
        "“{name}” has no cost, for want of the span's length, width, girders or tendons."
    ),
    "hydrogen": N_(
        "Desalination and cathodic protection can embrittle prestressing steel with hydrogen. "
        "That is not modelled."
    ),
    "free-load-limit": N_(
        "What a weight limit costs the road's users is not entered, nor counted."
    ),
    "assumed-treatments": N_(
        "Coatings, patches, desalination and cathodic protection are assumed to reach the whole "
        "surface and to work fully while they last. They do nothing inside the ducts."
    ),
    "assumed-external-tendons": N_(
        "External tendons of degree 1 cancel the stress at the soffit from service load (on PC, "
        "from live load), and are assumed not to deteriorate. Service stresses are not checked."
    ),
    "assumed-cfrp": N_(
        "A carbon-fibre sheet covers the whole soffit, takes only the strain added after the dead "
        "load, and counts until it peels or its life is over. It adds nothing in shear."
    ),
    "assumed-load-limit": N_("A weight limit is assumed to be obeyed."),
    "assumed-replacement": N_(
        "A replacement is assumed to be built to today's code: fully grouted, with the cover that "
        "keeps its steel from corroding, and strong enough for the target."
    ),
    "nothing-to-put-off": N_("This needs a β, and an option with some work."),
    "optimum-blind": N_(
        "Too much is unknown for any schedule to be shown as safe: see the warnings. What follows "
        "holds only for what was assessed."
    ),
    "optimum-none-needed": N_("No work is needed to keep β at {target} or above until {last}."),
    "optimum-found": N_(
        "This is the cheapest schedule that keeps β at {target} or above from {first} to {last}."
    ),
    "optimum-best-found": N_(
        "This is the cheapest schedule found, of {count} tried, that keeps β at {target} or above "
        "from {first} to {last}. A cheaper one is not ruled out."
    ),
    "optimum-infeasible": N_(
        "No schedule of these repairs keeps β at {target} or above from {first} to {last}. This is "
        "the cheapest found that comes within 0.05 of the best that they can do."
    ),
    "optimum-kinds": N_(
        "Repairs tried, on the girders that fall below the target: {kinds}. Equal girders get the "
        "same work, and a replacement takes a whole span."
    ),
    "optimum-interim": N_(
        "No work can be done before {year}. Until then the live load is limited to {factor:.0%} of "
        "the assessed one, which gives β = {beta}."
    ),
    "optimum-feasible-later": N_(
        "No weight limit keeps β at {target} until work can be done. This is the cheapest schedule "
        "found that keeps it from {first} to {last}."
    ),
    "other-girders-unseen": N_(
        "Some girders are neither assessed nor repaired. They may be as bad: survey them before "
        "the extent of the work is fixed."
    ),
    "of-option": N_("“{name}”: {said}"),
    "strengthening-lapses": N_(
        "From {year} the strengthening is not counted at {place}, where less than {share:.0%} of "
        "the steel is left. It needs sound steel, and the corrosion stopped."
    ),
    "optimum-no-kind": N_("None of the repairs asked for can help this bridge."),
    "optimum-unpriced": N_("Left out for want of the sizes that price them: {kinds}."),
    "optimum-needs-beta": N_("There is no β to keep. {reason}"),
    "optimum-undrilled": N_("This rests on ducts that are not fully known: drill before deciding."),
    "optimum-survives": N_("The choice survives every variation below."),
    "optimum-fragile": N_("The choice does not survive: {variations}."),
    "varied-scale": N_("σ0 {change}"),
    "varied-price": N_("{kind} (unit cost {change})"),
}
