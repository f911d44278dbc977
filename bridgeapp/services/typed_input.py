"""Values as people type them, read as an import reads a cell."""

from contextlib import suppress
from decimal import Decimal
from typing import Any

from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.finding_cells import cell_reader
from bridgeapp.messages import InputError
from bridgeapp.records.fields import folded
from bridgeapp.records.finding_fields import FindingField


def typed_number(text: str) -> int | float | str | None:
    """A number as people type it. What is no number comes back as it is, to be refused by name."""
    text = folded(text)
    with suppress(InputError):
        value, unit = cells.number_and_unit(text)
        if not unit:
            if abs(value) >= 2**53:  # A float would lose the last digits, as of a seed.
                return int(Decimal(text)) if text.isdecimal() else value
            return int(value) if value.is_integer() else value
    return text or None


def typed_finding(field: FindingField, text: str) -> Any:
    """A value for a finding's field. What cannot be read comes back, to be refused by name."""
    if field.kind != "text":
        with suppress(InputError):
            return cell_reader(field)(text)
    return text.strip() or None


def typed_list(text: str) -> list[int | float | str | None] | None:
    """Items separated by commas or blanks."""
    return [
        typed_number(item) for item in folded(text).replace("、", ",").replace(",", " ").split()
    ] or None


def typed_points(text: str) -> list[Any] | None:
    """Pairs separated by semicolons or line breaks."""
    points = map(typed_list, folded(text).replace("\n", ";").split(";"))
    return [point for point in points if point] or None
