"""Every kind of repair, by the name that an action gives."""

from bridgeapp.analysis.repairs.carbon_fibre import CarbonFibre
from bridgeapp.analysis.repairs.external_tendons import ExternalPrestressing
from bridgeapp.analysis.repairs.load_limit import LoadLimit
from bridgeapp.analysis.repairs.method import RepairMethod
from bridgeapp.analysis.repairs.regrouting import Regrouting
from bridgeapp.analysis.repairs.replacement import Replacement
from bridgeapp.analysis.repairs.surface_treatments import (
    CathodicProtection,
    Coating,
    Desalination,
    Patch,
)
from bridgeapp.records.scenario import RepairKind

INHIBITOR_LIFE = "repair.inhibitor_life_years"

REPAIR_METHODS: dict[RepairKind, RepairMethod] = {
    "regrout": Regrouting(),
    "regrout-inhibitor": Regrouting(INHIBITOR_LIFE, has_inhibitor=True),
    "coating": Coating(),
    "patch": Patch(),
    "desalination": Desalination(),
    "cathodic-protection": CathodicProtection(),
    "external-tendons": ExternalPrestressing(),
    "cfrp": CarbonFibre(),
    "load-limit": LoadLimit(),
    "replace": Replacement("cost.replacement_life_years"),
}
