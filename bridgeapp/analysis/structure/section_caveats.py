"""What must be said of the sections of a span that is assessed."""

from collections.abc import Iterator

from bridgeapp.analysis.structure.check_locations import MIDSPAN
from bridgeapp.analysis.structure.curtailment import is_curtailment_assumed, transfer_length_m
from bridgeapp.analysis.structure.sections import tendon_mm2
from bridgeapp.analysis.structure.webs import duct_mm
from bridgeapp.messages import Message, message
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import BentBars, Check, Mode, Span


def section_assumptions(
    span: Span, number: int, checks: list[tuple[Check, Mode]], parameters: Parameters
) -> Iterator[Message]:
    """What the resistance of these checks takes for granted, for want of data."""
    if not all(tendon.is_bonded for tendon in span.tendons):
        yield message("assumed-unbonded", f"spans.{number}.tendons")
    yield from _strands(span, f"spans.{number}", parameters)
    if any(check.position != MIDSPAN and not check.hogging for check, _ in checks):
        yield from _curtailment(span, f"spans.{number}", parameters)
    if any(mode == "shear" for _, mode in checks):
        yield from _web(span, f"spans.{number}", parameters)


def _strands(span: Span, at: str, parameters: Parameters) -> Iterator[Message]:
    if any(tendon.is_pretensioned for tendon in span.tendons):
        length = transfer_length_m(span, parameters)
        yield message("assumed-transfer", f"{at}.tendons", length=length)
    for k, tendon in enumerate(span.tendons, 1):
        if tendon.is_pretensioned and tendon.area_mm2 is None:
            field, area = f"{at}.tendons.{k}.area_mm2", tendon_mm2(span, tendon, parameters)
            yield message("assumed-strand-area", field, name=tendon.name, area=area)


def _curtailment(span: Span, at: str, parameters: Parameters) -> Iterator[Message]:
    if is_curtailment_assumed(span):
        quarter = parameters.number("steel.bars_at_quarter_point")
        least = min(parameters.number("steel.bars_at_support"), quarter)
        yield message("assumed-curtailment", f"{at}.bars", quarter=100 * quarter, least=100 * least)
    elif any(row.from_m is None for row in span.complete_bars):
        yield message("assumed-full-length", f"{at}.bars")


def _web(span: Span, at: str, parameters: Parameters) -> Iterator[Message]:
    if span.is_prestressed:
        yield message("assumed-shear-factor", "parameters.shear.model_factor")
    if span.prestressing.duct_mm is None and (diameter := duct_mm(span, parameters)):
        yield message("assumed-duct", f"{at}.prestressing.duct_mm", diameter=diameter)


def section_warnings(span: Span, number: int) -> Iterator[Message]:
    """The steel that is entered, and yet left out."""
    for k, row in enumerate(span.bars, 1):
        if not row.is_complete:
            yield message("bars-left-out", f"spans.{number}.bars.{k}")
    if span.bent_bars != BentBars() and not span.bent_bars.is_complete:
        empty = [name for name, value in span.bent_bars if value is None]
        fields = [f"spans.{number}.bent_bars.{name}" for name in empty]
        yield message("bent-bars-left-out", fields[0], fields=fields)
