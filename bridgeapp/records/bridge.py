"""A bridge, with everything that is known about it."""

from itertools import islice
from typing import Any, NamedTuple, Self

from pydantic import model_validator

from bridgeapp.messages import InputError
from bridgeapp.records import consistency
from bridgeapp.records.bridge_fields import BridgeFields
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.parsing import MOST_MESSAGES, parse
from bridgeapp.records.superstructure import Superstructure, described

STATUTORY_MONTHS = 60


class Due(NamedTuple):
    """When an inspection is due."""

    date: str
    """A month or a year, as precisely as the last inspection is dated."""
    by: str
    """The last month in which it is on time."""


class Bridge(BridgeFields):
    """A bridge whose fields agree with each other."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if problems := list(islice(consistency.problems(self), MOST_MESSAGES)):
            raise InputError(*problems)
        return self

    @property
    def title(self) -> str:
        return self.name or self.id

    @property
    def size_m(self) -> tuple[float | None, float | None]:
        """Length and width. Without its own, a bridge takes them from its spans."""
        lengths = [span.length_m for span in self.spans]
        length = round(sum(filter(None, lengths)), 6) if lengths and all(lengths) else None
        width = max(filter(None, (span.carriageway_m for span in self.spans)), default=None)
        return self.length_m or length, self.width_m or width

    @property
    def superstructure(self) -> Superstructure:
        """Material, form and tensioning, as far as `structure_type` says them."""
        return described(self.structure_type)

    @property
    def target_parameter(self) -> str:
        """The name of its target β. An unknown consequence counts as high."""
        return f"target.{(self.consequence or 'high').replace('-', '_')}"

    @property
    def inspections_by_date(self) -> list[Inspection]:
        """Oldest first, starting with those whose date is unknown."""
        return sorted(self.inspections, key=lambda inspection: inspection.date or "")

    @property
    def last_inspected(self) -> int | None:
        return max((i.year for i in self.inspections if i.year is not None), default=None)

    @property
    def last_statutory_inspection(self) -> Inspection | None:
        """The latest periodic inspection with a diagnosis, from which the next is counted."""
        return next((i for i in reversed(self.inspections_by_date) if i.is_statutory), None)

    @property
    def next_inspection(self) -> Due | None:
        """When the next periodic inspection is due. None if the last has no date."""
        last = self.last_statutory_inspection
        if last is None or last.date is None:
            return None
        year, *month = map(int, last.date.split("-")[:2])
        first, final = (month[0], month[0]) if month else (4, 15) if last.fiscal_year else (1, 12)
        ahead = 12 * year + (self.inspection_interval_months or STATUTORY_MONTHS) - 1
        start, end = (f"{(ahead + m) // 12}-{(ahead + m) % 12 + 1:02}" for m in (first, final))
        return Due(start if month else start[:4], end)

    @property
    def grade(self) -> str | None:
        """The latest grade given."""
        return next((i.grade for i in reversed(self.inspections_by_date) if i.grade), None)


def parse_bridge(data: Any) -> Bridge:
    """A bridge from plain data, or an `InputError` that names each field at fault."""
    return parse(Bridge, data)
