"""One published figure, and how its status is decided."""

import math
from dataclasses import dataclass
from typing import Any, Literal

from bridgeapp.exchange.bridge_file import read_bridge_file
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import labels
from bridgeapp.resources import resource


def example(name: str) -> Bridge:
    return read_bridge_file(resource("examples", f"{name}.toml"))


def _shown(value: float | None) -> str:
    if value is None:
        return "–"
    return "∞" if math.isinf(value) else f"{value:,.0f}" if value >= 1000 else f"{value:.4g}"


@dataclass(frozen=True)
class Figure:
    paper: str
    quantity: str
    published: float
    computed: float | None
    status: Literal["reproduced", "fitted", "differs", "not-reproducible"]
    reason: str

    @property
    def cells(self) -> list[str]:
        numbers = map(_shown, (self.published, self.computed))
        return [self.quantity, *numbers, labels.choice(self.status), self.reason]

    def to_dict(self) -> dict[str, Any]:
        """JSON has no infinity, so a time that never comes is null."""
        return {key: None if value == math.inf else value for key, value in vars(self).items()}


@dataclass(frozen=True)
class Paper:
    name: str

    def compare(
        self,
        quantity: str,
        published: float,
        computed: float | None,
        tolerance: float,
        reason: str,
        fitted: bool = False,
    ) -> Figure:
        """A figure outside its tolerance differs, whether fitted or not."""
        agrees = computed == published or (
            computed is not None and abs(computed - published) <= tolerance < math.inf
        )
        status: Any = ("fitted" if fitted else "reproduced") if agrees else "differs"
        return Figure(self.name, quantity, published, computed, status, reason)

    def lacking(self, quantity: str, published: float, reason: str) -> Figure:
        return Figure(self.name, quantity, published, None, "not-reproducible", reason)
