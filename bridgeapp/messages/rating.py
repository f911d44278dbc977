"""The wording of what stands beside β: its cause, the weight limit and the cross-checks."""

from bridgeapp.messages.language import N_

WORDING = {
    "omission": N_("{what}: {reason}"),
    # The cause of a shortfall
    "shortfall": N_("Sound and built as designed, β {beta}. The shortfall comes from: {causes}."),
    "cause-damage": N_("damage that was found or is forecast"),
    "cause-unseen-ducts": N_("ducts not yet seen"),
    "cause-light-design": N_("a design too light for the assessed load"),
    # The weight limit
    "weight-limits": N_(
        "Weight limit through {year}: {for_minimum} for the minimum of {minimum}; {for_target} "
        "for the target of {target}."
    ),
    "weight-limit": N_("Weight limit through {year}: {for_target} for the target of {target}."),
    "limit-no-limit": N_("no limit"),
    "limit-limit": N_("{tonnes:g} t"),
    "limit-close": N_("close to vehicles ({tonnes:g} t)"),
    "limit-no-load": N_("no load is low enough"),
    "limit-factor-only": N_("{factor:.2f} times the live load"),
    "limit-given-effects": N_(
        "The limit cannot be given in tonnes: the load effects are entered, not computed, so a "
        "lorry cannot be placed ({place})."
    ),
    "limit-rough": N_(
        "The weight limit for β = {beta:g} rests on only a few failing samples. Assess again with "
        "more samples before posting it."
    ),
    "assumed-lorries": N_(
        "A weight limit in tonnes assumes one two-axle lorry in a lane at a time, weighing up to "
        "{overloading:g} times the limit. The crowd on footways is not reduced."
    ),
    "tonnes-not-counted": N_(
        "A limit in tonnes is not counted where load effects are entered, since no lorry can be "
        "placed there. Give the limit as a factor on the live load."
    ),
    "tonnes-of-other-kind": N_("Only a weight limit has tonnes. Clear them first."),
    "tonnes-and-factor": N_("Give a weight limit in tonnes or as a factor, not both."),
    # The cross-checks
    "cross-threshold_uncertain": N_("Fracture threshold uncertain"),
    "cross-whole_deck": N_("Failure of any section"),
    "cross-one_year": N_("One year of traffic"),
    "cross-fifty_years": N_("Fifty years of traffic"),
    "cross-check": N_("{name} (β {beta})"),
    "cross-checks-below": N_("These cross-checks fall below the target: {checks}."),
    "thin-calibration": N_(
        "The fracture threshold σ0 = {scale:g} N/mm² has a thin basis: its default is fitted to "
        "one bridge. With σ0 uncertain, β {beta} today. Wires seen whole or broken in drillings "
        "update that figure."
    ),
    # Wires seen
    "too-many-seen": N_("The tendon has only {wires} wires, so no more can have been seen."),
    "more-broken-than-seen": N_(
        "More wires are broken ({broken}) than were seen ({seen}). Those seen include the broken."
    ),
}
