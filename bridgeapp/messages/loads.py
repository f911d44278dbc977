"""The wording of what is said of loads."""

from bridgeapp.messages.language import N_

WORDING = {
    "slab-as-beam": N_(
        "As one girder, the slab's whole width shares every load, which flatters a wide slab. "
        "Describe it as strips."
    ),
    "t-load-would-govern": N_(
        "Span {span} is long enough to take the L load alone, but the T load would give {percent} "
        "% more in {girder}. To count it, raise loads.axle_below_m above the span."
    ),
    "footway-overhang": N_(
        "The footways and carriageway of span {span} reach {overhang} m past the edge of the "
        "outer girders' flanges. Check the widths: what carries that part is not assessed."
    ),
    "no-inner-cross-beam": N_(
        "With no cross beam inside the span the girders share little load, as the slab's "
        "own stiffness is not modelled."
    ),
    "assumed-square": N_("Span {span} has no skew entered, and is assumed square."),
    "assumed-live-load": N_("Span {span} has no live load chosen, and is assessed for the B load."),
    "assumed-no-footway": N_("Span {span} has no footway entered, and is assumed to have none."),
    "assumed-footway": N_(
        "The footways of span {span} have an assumed weight, and carry a crowd together with the "
        "traffic. No vehicle mounts them."
    ),
    "assumed-older-load": N_(
        "Span {span} is assessed for {load}, which is lighter than today's loads. Its β holds only "
        "for traffic that is as light."
    ),
    "assumed-scaled-load": N_(
        "{load} is taken as TL-20, scaled by the weight of its truck. It is not that code's own "
        "pattern of loads."
    ),
    "assumed-wheel-spread": N_(
        "On the slab of span {span}, a wheel is assumed to spread across through the pavement and "
        "half the slab's depth, at 45°."
    ),
    "assumed-infill": N_(
        "The flanges of span {span} are {gap} mm apart. The slab between them is assumed to weigh "
        "as concrete {thickness} mm thick, and to add no strength."
    ),
    "assumed-skew-torsion": N_(
        "Span {span} is skew, and its torsion is not checked. If the skew is sharper than "
        "loads.skew_limit_deg, its girders and cross beams are assumed cracked in torsion."
    ),
    "skew-slab": N_(
        "Span {span} is a sharply skew slab, and its twisting moments are not checked. Its load "
        "effects are assumed to be no less than at a skew of {limit:g}°."
    ),
    "hand-footways": N_("Weight of the footways"),
    "hand-infill": N_("Weight of the slab between the flanges"),
    "hand-axles": N_("T load on the deck as one beam: m sets, with impact i and span factor kL"),
    "hand-crowd": N_("Crowd on the footways, on the deck as one beam"),
    "hand-dead-load": N_("Dead load on the deck: girders, kerbs, pavement, cross beams"),
    "hand-peak": N_("Peak of a simple beam's influence line"),
    "hand-area": N_("Its adverse area"),
    "hand-dead": N_("Dead effect; kD is this girder's share, from the grillage"),
    "hand-width": N_("Loaded width"),
    "hand-lane": N_("L load on the deck as one beam, with impact i; P1 over the length l"),
    "hand-live": N_("Live effect; kQ is this girder's share, from the grillage"),
    "hand-live-or-axle": N_("Live effect from the grillage, of the L or T load if that is worse"),
}
