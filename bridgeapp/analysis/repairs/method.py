"""What an assessment needs to know of a kind of repair."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.messages import Message, message
from bridgeapp.model.corrosion.treatments import UNTREATED, Treatments
from bridgeapp.model.tendons.ducts import Duct
from bridgeapp.model.tendons.regrouting import Grouting
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Span


@dataclass(frozen=True)
class RepairEffects:
    """What the repairs of one girder add up to, since it was built or last replaced."""

    built: int
    """The year from which the ages here count."""
    is_replaced: bool = False
    groutings: frozenset[Grouting] = frozenset()
    treatments: Treatments = UNTREATED
    external_degree: float = 0.0
    plies: int = 0
    sheet_until: int = 0
    """The first year in which the carbon-fibre sheet no longer counts."""
    live_load_factor: float = 1.0
    limit_tonnes: float | None = None


class Reach(NamedTuple):
    """What a repair has to act on, among all that is assessed."""

    sections: int
    ducts: Sequence[Duct]
    has_chloride: bool
    has_corrosion: bool
    """Whether some span has a forecast of chloride-induced or carbonation-induced corrosion."""
    is_free_of_salt: bool
    has_sagging: bool


@dataclass(frozen=True)
class RepairMethod(ABC):
    """One kind of repair: its effect, its quantity, its life and what must be said of it.

    Its unit price is the parameter `cost.<kind>_yen`.
    """

    assumptions: ClassVar[tuple[str, ...]] = ()
    """The codes of what a result must say when this repair is done or studied."""
    unit: ClassVar[str] = "item"
    """What its quantity is measured in; worded by the message `unit-<unit>`."""
    strengthens: ClassVar[bool] = False
    """Whether it adds resistance, which counts only while enough of the steel is left."""
    removes: ClassVar[tuple[str, ...]] = ()
    """The other kinds of earlier repair that it takes away."""
    needs_access: ClassVar[bool] = True
    """Whether a year with this work pays for scaffolding and traffic control."""
    renews: ClassVar[bool] = False
    """Whether it takes away the structure, and with it all earlier repairs."""
    changes_load_sharing: ClassVar[bool] = False
    """Whether it bears on the other girders of its span too."""

    life_parameter: str | None = None
    """The parameter that holds its life, over which its value is written off."""

    @abstractmethod
    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state once this repair is added to those before it."""

    @abstractmethod
    def quantity(self, bridge: Bridge, findings: DrillingFindings, action: Action) -> float | None:
        """The amount of work, in the unit that it is priced by. None for want of sizes."""

    def running_years(self, action: Action, parameters: Parameters) -> float:
        """The years for which it costs `cost.<kind>_yearly_yen`, unless superseded sooner."""
        return 0

    def why_useless(self, reach: Reach) -> Message | None:
        """Why it cannot raise β, judged before any sample is drawn."""
        return None if reach.sections else message("useless-no-section")

    def warnings(
        self, spans: Sequence[Span], parameters: Parameters, field: str | None
    ) -> Iterator[Message]:
        """What must be said of it on these spans."""
        yield from ()
