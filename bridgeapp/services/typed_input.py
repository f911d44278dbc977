"""Values as people type them."""

from contextlib import suppress
from typing import Any

from bridgeapp.records.fields import folded


def typed_number(text: str) -> int | float | str | None:
    """A number as people type it. What is no number comes back as it is, to be refused by name."""
    text = folded(text).replace("−", "-")
    groups = text.split(".")[0].lstrip("-").split(",")
    thousands = (
        len(groups[0]) <= 3 and groups[0][:1] != "0" and all(len(g) == 3 for g in groups[1:])
    )
    for kind in (int, float):
        with suppress(ValueError):
            return kind(text.replace(",", "", len(groups) - 1) if thousands else text)
    return text or None


def typed_list(text: str) -> list[int | float | str | None] | None:
    """Items separated by commas or blanks."""
    return [
        typed_number(item) for item in folded(text).replace("、", ",").replace(",", " ").split()
    ] or None


def typed_points(text: str) -> list[Any] | None:
    """Pairs separated by semicolons or line breaks."""
    points = map(typed_list, folded(text).replace("\n", ";").split(";"))
    return [point for point in points if point] or None
