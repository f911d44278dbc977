"""The repairs that act on chloride-induced and carbonation-induced corrosion."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.random_variables import variable
from bridgeapp.analysis.repairs import quantities
from bridgeapp.analysis.repairs.method import Reach, RepairEffects, RepairMethod
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Span


def _with_age(ages: tuple[int, ...], before: RepairEffects, action: Action) -> tuple[int, ...]:
    return tuple(sorted({*ages, action.year - before.built}))


def _hydrogen_warning(spans: Sequence[Span], field: str | None) -> Iterator[Message]:
    if any(span.is_prestressed for span in spans):
        yield message("hydrogen", field)


class SurfaceTreatment(RepairMethod):
    """A repair of the concrete's surface, priced by its area."""

    assumptions = ("assumed-treatments",)
    unit = "m2"

    def quantity(self, bridge: Bridge, findings: DrillingFindings, action: Action) -> float | None:
        """The square metres of concrete surface treated."""
        return quantities.over_concrete_girders(bridge, action, quantities.surface_m2)

    def why_useless(self, reach: Reach) -> Message | None:
        """Why it cannot raise β, if there is no forecast of the corrosion that it acts on."""
        if reach.has_corrosion:
            return None
        return message("useless-no-salt" if reach.is_free_of_salt else "useless-not-modelled")


class Patch(SurfaceTreatment):
    """A new cover: corrosion stops, and initiation starts again."""

    removes = ("coating",)

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state with one more patch repair, at its age in that year."""
        patches = _with_age(before.treatments.patches, before, action)
        return replace(before, treatments=replace(before.treatments, patches=patches))


class Desalination(SurfaceTreatment):
    """Electrochemical removal of most of the chloride that has entered."""

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state with one more desalination, and the share of chloride removed."""
        treatments = replace(
            before.treatments,
            desalinations=_with_age(before.treatments.desalinations, before, action),
            removed=parameters.number("repair.desalination_share"),
        )
        return replace(before, treatments=treatments)

    def why_useless(self, reach: Reach) -> Message | None:
        """Why it cannot raise β, if no chloride is forecast: it does not act on carbonation."""
        return super().why_useless(reach._replace(has_corrosion=reach.has_chloride))

    def warnings(
        self, spans: Sequence[Span], parameters: Parameters, field: str | None
    ) -> Iterator[Message]:
        """A warning, on prestressed spans, that the current can embrittle prestressing steel."""
        return _hydrogen_warning(spans, field)


@dataclass(frozen=True)
class Coating(SurfaceTreatment):
    """A seal that keeps chloride and carbon dioxide out while it lasts."""

    life_parameter: str = "repair.coating_life_years"

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state with one more coating, and the distribution of its life."""
        treatments = replace(
            before.treatments,
            coatings=_with_age(before.treatments.coatings, before, action),
            coating_life=variable(parameters, self.life_parameter),
        )
        return replace(before, treatments=treatments)


@dataclass(frozen=True)
class CathodicProtection(SurfaceTreatment):
    """An impressed current that stops corrosion while it runs."""

    life_parameter: str = "repair.cathodic_protection_life_years"

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state with one more installation, and the distribution of its life."""
        treatments = replace(
            before.treatments,
            protections=_with_age(before.treatments.protections, before, action),
            protection_life=variable(parameters, self.life_parameter),
        )
        return replace(before, treatments=treatments)

    def running_years(self, action: Action, parameters: Parameters) -> float:
        """The years for which the current is paid for, which are the installation's mean life."""
        return round(parameters.number(self.life_parameter))

    def warnings(
        self, spans: Sequence[Span], parameters: Parameters, field: str | None
    ) -> Iterator[Message]:
        """A warning, on prestressed spans, that the current can embrittle prestressing steel."""
        return _hydrogen_warning(spans, field)
