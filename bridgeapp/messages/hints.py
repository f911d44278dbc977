"""What each input means, for its tooltip. Units are in the titles."""

from bridgeapp.messages.language import N_

HINTS = {
    "id": N_("Together with the owner, it identifies the bridge in imports."),
    "name": N_("Any name of your own."),
    "owner": N_("The road's administrator."),
    "route": N_("The road that it carries."),
    "location": N_("An address or a place."),
    "structure_type": N_("Kept as you write it. The model takes the kind of each span."),
    "span_count": N_("As listed. Only the spans under Structure are assessed."),
    "design_load": N_("The live load that it was designed for, as in the register."),
    "bridge_class": N_("1, 2 or 3, as in the register. With the year it gives the design load."),
    "year_built": N_("Ages count from it. A year of the Western calendar."),
    "consequence": N_("Sets the target β: 2.3, 3.1, 3.8 or 4.3. Empty is assumed high."),
    "length_m": N_("Of the whole bridge. With the width, it prices works in the plan."),
    "width_m": N_("Of the whole deck."),
    "latitude": N_("In decimal degrees."),
    "longitude": N_("In decimal degrees."),
    "deicing_salt": N_(
        "Whether salt is spread in winter. It raises the probability of corrosion in voids."
    ),
    "coast_distance_km": N_("It sets the chloride at the surface, which falls with the distance."),
    "airborne_salt": N_(
        "Light is for the coasts of Kanto, Tokai, Kinki, Chugoku, Shikoku and Kyushu. "
        "Empty is assumed heavy."
    ),
    "height_above_high_water_m": N_("For the deck of a pier, from 0 to 2 m."),
    "splash_zone": N_("Whether waves or spray wet it."),
    "surface_chloride_kg_m3": N_(
        "As measured. It replaces what the position gives; a profile replaces both."
    ),
    "salt_region": N_(
        "A is Okinawa, B the exposed coasts of the north and the Sea of Japan, C elsewhere."
    ),
    "inspection_interval_months": N_("Empty is the statutory 60."),
    "importance": N_("The weight of a year's delay in the plan."),
    "work": N_("In place of what the plan would choose."),
    "planning.year": N_("The plan puts its next work in this year."),
    "planning.scenario": N_("The option that the plan takes as this bridge's work."),
    "planning.methods": N_("What the next repair consists of. Each has its own unit price."),
    "planning.cost_yen": N_("With design and overheads. It replaces the price by deck area."),
    "duration_years": N_("The cost is spread evenly over them."),
    "repairs.cost_yen": N_("What was paid for it."),
    "contractor": N_("Who did the work."),
    "inspections.kind": N_(
        "Only a periodic inspection with a grade restarts the five years. Empty is periodic."
    ),
    "notes": N_("Free text."),
    "note": N_("Free text."),
    "spans.kind": N_("Only PC and RC spans have a model."),
    "continuous": N_("A continuous span needs its moments under Sections to check."),
    "spans.length_m": N_("From support to support."),
    "skew_deg": N_("The angle between the girders and the line of supports."),
    "spans.girders": N_("Equal girders; G1 is leftmost, seen from the start."),
    "girder_spacing_m": N_("From centre to centre."),
    "carriageway_m": N_(
        "The width that carries traffic. With the footways, it is centred on the girders."
    ),
    "footway_left_m": N_("Its width, on G1's side. It carries a crowd. Empty is none."),
    "footway_right_m": N_(
        "Its width, on the last girder's side. It carries a crowd. Empty is none."
    ),
    "pavement_mm": N_("The thickness of the asphalt."),
    "edge_load_kn_m": N_("On each outer girder."),
    "live_load": N_("The highway code's load to assess for. Empty is assumed B."),
    "torsion_m4": N_("St Venant's constant of one member."),
    "cross_beams.count": N_("Evenly spaced."),
    "inertia_m4": N_("The second moment of area of one cross beam."),
    "weight_kn_m": N_("For each metre of cross beam."),
    "outline_mm": N_("One girder from the top down, as 0 1100; 160 1100; 160 200; 1000 200."),
    "designed_as": N_("The kind for which the assumed values are designed."),
    "cells": N_("Side by side in one box, or in one strip of a hollow slab."),
    "measured_depth_mm": N_("From the top of the concrete to the soffit, without the pavement."),
    "flange_width_mm": N_("Of one girder, with its share of the slab between the girders."),
    "flange_mm": N_("At its thinnest, without the haunch."),
    "web_mm": N_("Of one web, at midspan."),
    "haunch_mm": N_("From the underside of the flange to the web. Empty is none."),
    "haunch_width_mm": N_("On one side of a web. Empty runs to the tip of the flange."),
    "bulb_width_mm": N_("At the soffit. Empty is as wide as the web."),
    "bulb_mm": N_("From the soffit up, as far as it has its full width."),
    "bulb_haunch_mm": N_("The height over which it narrows to the web. Empty is none."),
    "strength_mpa": N_("The nominal strength, as on the drawings."),
    "stress_mpa": N_("After all losses."),
    "wires": N_("12 for a tendon of 12φ7. If pretensioned, the strands in one row."),
    "wire_diameter_mm": N_(
        "7 for a tendon of 12φ7. For strands in a duct, give the round wire of the same area: "
        "10.88 for 12S12.4."
    ),
    "duct_mm": N_("Outside. A duct weakens a thin web. Empty assumes a usual size."),
    "cement": N_("It sets the diffusion of chloride. Empty is assumed ordinary Portland."),
    "cover_mm": N_("To the outermost steel, as on the drawings. Enter readings under Inspections."),
    "water_cement": N_("As a ratio, such as 0.45. It sets the diffusion of chloride."),
    "diffusion_cm2_y": N_("In place of what the water-cement ratio gives."),
    "modulus_mpa": N_("Empty takes it from the strength."),
    "legs": N_("In one girder. With stirrups, shear is checked too."),
    "diameter_mm": N_("Nominal."),
    "spacing_mm": N_("The same along the span."),
    "yield_mpa": N_("The nominal yield strength."),
    "bent_bars.count": N_("In one girder. Leave these empty if no bars are bent up."),
    "bent_bars.spacing_mm": N_("From bend to bend, along the span."),
    "angle_deg": N_("To the girder's axis; often 45."),
    "to_m": N_("How far from each support the bends go."),
    "anchorage": N_("Top anchorages let in salt from the road."),
    "profile": N_("Points with semicolons between. The tendon starts at the first."),
    "bond": N_("Only grouted tendons can have voids. Pretensioned strands have no duct."),
    "outermost": N_("Whether chloride from the surface reaches it first. Empty goes by its depth."),
    "area_mm2": N_("For an unbonded or external tendon that differs from the span's."),
    "tendons.strength_mpa": N_(
        "In N/mm², for an unbonded or external tendon that differs from the span's."
    ),
    "tendons.stress_mpa": N_(
        "In N/mm², for an unbonded or external tendon that differs from the span's."
    ),
    "count": N_("In this row, in one girder."),
    "bars.depth_mm": N_("Below the top of the girder."),
    "from_m": N_(
        "How far from each support the row starts to count; 0 if it runs the whole span. "
        "If unknown, only some of a T-girder's bars count at its quarter points."
    ),
    "girder": N_("As G1, counted from the left as seen from the start."),
    "position": N_("A fraction of the span, from its start."),
    "side": N_("Whose drillings apply. Empty takes the nearer, outside the quarter points."),
    "mode": N_("Flexure or shear."),
    "dead_moment_knm": N_("Your own value, in place of the grillage's."),
    "dead_shear_kn": N_("Your own value, in place of the grillage's."),
    "live_moment_knm": N_("Your own value, with impact, in place of the grillage's."),
    "live_shear_kn": N_("Your own value, with impact, in place of the grillage's."),
    "hogging": N_("The moments, entered as positive numbers, put the top in tension."),
    "outdated": N_(
        "The span has changed since these moments and shears were entered. "
        "Enter them again, or untick this if they still hold."
    ),
    "year": N_("A year of the Western calendar."),
    "beta": N_("On the safety curve's own scale, where 2.8 is new."),
    "degrees": N_("One for each girder, with commas between."),
    "date": N_("As precisely as it is known: 2026, 2026-04 or 2026-04-10."),
    "inspector": N_("Who made the inspection."),
    "fiscal_year": N_("The date is a fiscal year, from April to March."),
    "grade": N_("I to IV; or type 1 to 4. It never enters β."),
    "span": N_("Its number, from 1. Empty is the whole bridge."),
    "unit": N_("Of the chloride contents."),
    "caption": N_("Printed beneath the photo."),
    "finding": N_("What the photo shows."),
    "kind": N_("The kind of repair."),
    "spans": N_("Their numbers, with commas between."),
    "girders": N_("As G1, G2."),
    "plies": N_("Of a carbon-fibre sheet alone. In an option, empty is 2."),
    "degree": N_("Of external tendons alone. In an option, empty is 1."),
    "tonnes": N_("Of a weight limit alone: the weight that is posted, in place of a factor."),
    "factor": N_("Of a weight limit alone. In an option, empty takes the parameter's."),
    "whole_surface": N_(
        "Of a patch alone: it renewed the whole cover. A patch of some spots is only a record."
    ),
    "fracture_tests.stress_mpa": N_("As the bridge's fracture criterion measures it."),
    "broke": N_("Whether the wire broke at that stress."),
    "margin": N_("A formula in the variables below."),
    "distribution": N_("Empty is normal."),
    "mean": N_("The variable's own mean."),
    "sd": N_("Its standard deviation; or give its COV."),
    "cov": N_("Its standard deviation over its mean."),
    "lower": N_("The variable is cut off here."),
    "upper": N_("The variable is cut off here."),
    "first": N_("A variable's name."),
    "second": N_("A variable's name."),
    "coefficient": N_("Pearson's correlation."),
}
"""By a field's name, or by that with the name of what holds it. A finding has its own."""

OPTION_HINTS = {
    "from_year": N_("Empty is the year of the latest inspection."),
    "to_year": N_("Empty gives 100 years in all."),
    "samples": N_("Empty takes as many as the standard error needs."),
    "error": N_("The sampling error of β that is wanted."),
    "seed": N_("The same seed gives the same result."),
}
