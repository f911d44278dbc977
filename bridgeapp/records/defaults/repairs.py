"""Defaults for the lives and costs of repairs."""

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import Parameter as P

PLACEHOLDER = N_("Placeholder")

# fmt: off
PARAMETERS = (
    P("repair.inhibitor_life_years", N_("Life of the corrosion inhibitor"),
      30, "years", (1, 1000), "assumed", "", "lognormal", 0.3),
    P("repair.coating_life_years", N_("Life of a coating"),
      15, "years", (1, 1000), "assumed", "", "lognormal", 0.3),
    P("repair.cathodic_protection_life_years", N_("Life of cathodic protection"),
      25, "years", (1, 1000), "assumed", "", "lognormal", 0.3),
    P("repair.desalination_share", N_("Share of the chloride that desalination removes"),
      0.7, "", (0, 1), "assumed"),
    P("repair.load_factor", N_("Factor on the live load under a load limit that gives none"),
      0.7, "", (0, 1), "assumed"),

    P("cost.discount_rate", N_("Yearly discount rate"),
      0.04, "", (0, 0.2), "source", N_("Japanese public works")),
    P("cost.regrout_yen", N_("Re-grouting one tendon end"),
      150_000, "yen", (0, 1e9), "assumed", PLACEHOLDER),
    P("cost.regrout_inhibitor_yen", N_("Re-grouting one tendon end with an inhibitor"),
      220_000, "yen", (0, 1e9), "assumed", PLACEHOLDER),
    P("cost.coating_yen", N_("Coating a m² of surface"),
      15_000, "yen", (0, 1e9), "assumed", PLACEHOLDER),
    P("cost.patch_yen", N_("Patching a m² of surface"),
      100_000, "yen", (0, 1e9), "assumed", PLACEHOLDER),
    P("cost.desalination_yen", N_("Desalinating a m² of surface"),
      90_000, "yen", (0, 1e9), "assumed", PLACEHOLDER),
    P("cost.cathodic_protection_yen", N_("Cathodic protection of a m² of surface"),
      120_000, "yen", (0, 1e9), "assumed", PLACEHOLDER),
    P("cost.cathodic_protection_yearly_yen", N_("Running cathodic protection, for a m² and year"),
      1_000, "yen", (0, 1e9), "assumed", PLACEHOLDER),
    P("cost.external_tendons_yen", N_("External tendons of degree 1, for a metre of girder"),
      200_000, "yen", (0, 1e9), "assumed", PLACEHOLDER),
    P("cost.load_limit_yen", N_("Posting a load limit"),
      0, "yen", (0, 1e11), "assumed", PLACEHOLDER),
    P("cost.load_limit_yearly_yen", N_("What a load limit costs the road's users in a year"),
      0, "yen", (0, 1e12), "assumed", PLACEHOLDER),
    P("cost.replace_yen", N_("Replacing a m² of deck"),
      700_000, "yen", (0, 1e9), "assumed", PLACEHOLDER),
    P("cost.replacement_life_years", N_("Life of a new bridge, for its residual value"),
      None, "years", (1, 1000), "assumed"),
    P("cost.failure_yen", N_("Cost of a failure; without it, none is counted"),
      None, "yen", (0, 1e14), "assumed"),
    P("cost.access_yen", N_("Access, for each year with work"),
      1_500_000, "yen", (0, 1e11), "assumed", PLACEHOLDER),
)
# fmt: on
