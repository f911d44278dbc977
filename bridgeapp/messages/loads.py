"""The wording of what is said of loads."""

from bridgeapp.messages.language import N_

WORDING = {
    "slab-as-beam": N_(
        "As one girder, the slab's whole width shares every load, which flatters a wide slab. "
        "Describe it as strips."
    ),
    "one-axle": N_(
        "On this short span the T load is one axle. The code may ask for several side by side and, "
        "for B, a factor of L/32 + 7/8: raise loads.axle_kn, or give the moments."
    ),
    "no-inner-cross-beam": N_(
        "With no cross beam inside the span the girders share little load, as the slab's "
        "own stiffness is not modelled."
    ),
    "assumed-square": N_("Span {span} has no skew entered, and is assumed square."),
    "assumed-live-load": N_("Span {span} has no live load chosen, and is assessed for the B load."),
    "hand-dead-load": N_("Dead load on the deck: girders, kerbs, pavement, cross beams"),
    "hand-peak": N_("Peak of a simple beam's influence line"),
    "hand-area": N_("Its adverse area"),
    "hand-dead": N_("Dead effect; kD is this girder's share, from the grillage"),
    "hand-width": N_("Loaded width"),
    "hand-lane": N_("L load on the deck as one beam, with impact i; P1 over the length l"),
    "hand-live": N_("Live effect; kQ is this girder's share, from the grillage"),
    "hand-live-or-axle": N_("Live effect from the grillage, of the L or T load if that is worse"),
}
