"""Lines of a hand calculation: an equation in symbols, with its numbers filled in."""

from typing import NamedTuple

from bridgeapp.analysis.results import CalculationLine
from bridgeapp.messages import Message, message


class SimpleBeam(NamedTuple):
    """The influence line of one effect in a simply supported beam, and the lines that derive it."""

    peak: float
    adverse_length_m: float
    adverse_area: float
    net_area: float
    net_area_formula: str
    """In the symbols A (the adverse area), L (the span) and x (from the nearer support)."""
    lines: tuple[CalculationLine, ...]


def _shown(value: float) -> str:
    text = f"{value:,.0f}" if abs(value) >= 1e4 else f"{value:.5g}"
    return f"(−{text[1:]})" if value < 0 else text


def line(
    what: str | Message, equation: str, value: float, unit: str, **numbers: float
) -> CalculationLine:
    """One line. The equation's names in braces are symbols, each of which `numbers` gives."""
    filled = equation.split(" = ", 1)[-1].format(**{n: _shown(v) for n, v in numbers.items()})
    return CalculationLine(
        what=message(f"hand-{what}") if isinstance(what, str) else what,
        equation=equation.format(**{name: name for name in numbers}),
        numbers=filled if numbers else "",
        value=value,
        unit=unit,
    )
