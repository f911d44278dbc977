"""Repairs: those done, and those under study."""

from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import N_
from bridgeapp.records.fields import Girder, Name, Record, SpanNumber, Text, Year, YesNo, number

RepairKind = Literal[
    "regrout",
    "regrout-inhibitor",
    "coating",
    "patch",
    "desalination",
    "cathodic-protection",
    "external-tendons",
    "cfrp",
    "load-limit",
    "replace",
]
MaintenanceKind = Literal[
    "crack-injection",
    "repainting",
    "expansion-joint",
    "deck-waterproofing",
    "paving",
    "bearing",
    "railing",
    "scour-protection",
]
"""Works that are planned and recorded, but that no model of β takes."""
GROUTINGS = ("regrout", "regrout-inhibitor")
AMOUNTS = {"external-tendons": "degree", "cfrp": "plies", "load-limit": "factor"}
USUAL_PLIES = 2


class Action(Record):
    """A repair from the start of its year. No spans, or no girders, means all of them."""

    kind: RepairKind
    year: Year
    spans: tuple[SpanNumber, ...] = ()
    girders: tuple[Girder, ...] = ()
    degree: Annotated[float, number(0.01, 1)] | None = None
    """Of external tendons. None is 1."""
    plies: Annotated[int, number(1, 10)] | None = None
    """Of a carbon-fibre sheet. None is the usual two."""
    factor: Annotated[float, number(0, 1)] | None = None
    """On the vehicles' load, under a load limit. None, without tonnes, is the parameter's."""
    tonnes: Annotated[float, number(0, 100)] | None = None
    """A load limit as it is posted, in place of a factor."""
    note: Text = ""

    @model_validator(mode="after")
    def _own_amount(self) -> Self:
        for kind, name in AMOUNTS.items():
            if getattr(self, name) is not None and self.kind != kind:
                raise InputError(message(f"{name}-of-other-kind", name))
        if self.tonnes is not None and self.kind != "load-limit":
            raise InputError(message("tonnes-of-other-kind", "tonnes"))
        if self.tonnes is not None and self.factor is not None:
            raise InputError(message("tonnes-and-factor", "tonnes"))
        return self

    def covers(self, span: int, girder: str | None) -> bool:
        """No girder stands for the whole span."""
        return (not self.spans or span in self.spans) and (
            not self.girders or girder in self.girders
        )


class Scenario(Record):
    name: Name
    actions: Annotated[tuple[Action, ...], Field(max_length=100)] = ()


DO_NOTHING = Scenario(name=N_("Do nothing"))


class Repair(Action):
    """Work that was done."""

    kind: Literal[RepairKind, MaintenanceKind, "remove", "other"]  # type: ignore[assignment]
    whole_surface: YesNo = False
    """A patch renewed the whole cover of what it names, not only some spots."""
    cost_yen: Annotated[float, number(0, 1e12)] | None = None
    contractor: Text = ""

    @property
    def has_model(self) -> bool:
        """Whether the models of β know this kind of work."""
        return self.kind in get_args(RepairKind)

    @property
    def is_local_patch(self) -> bool:
        """Whether it is a patch that is not known to have renewed the whole cover."""
        return self.kind == "patch" and not self.whole_surface

    @property
    def is_counted(self) -> bool:
        """Whether the models take it. No amount is assumed for work done, nor any extent."""
        if self.is_local_patch:
            return False
        amount = AMOUNTS.get(self.kind) if self.tonnes is None else "tonnes"
        return self.has_model and (amount is None or getattr(self, amount) is not None)
