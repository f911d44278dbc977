"""What a span or a check still lacks before its β can be computed."""

from collections.abc import Iterable

from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.structure.check_locations import MIDSPAN, near_supports
from bridgeapp.analysis.structure.curtailment import row_ends_m
from bridgeapp.analysis.structure.load_effects import needed_for_loads
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import undotted, value_at
from bridgeapp.records.span import Check, Mode, Span

_PRESTRESSING = ("strength_mpa", "stress_mpa", "wires", "wire_diameter_mm")


def missing(span: Span, number: int, fields: Iterable[str]) -> list[str]:
    """The full paths of those of a span's `fields` that are empty."""
    return [f"spans.{number}.{f}" for f in fields if value_at(span, undotted(f)) in (None, ())]


def lacking(fields: list[str]) -> Message | None:
    """The message that these fields are missing; None if there are none."""
    return (
        message("data-missing", fields[0], fields=list(dict.fromkeys(fields))) if fields else None
    )


def missing_year(bridge: Bridge) -> list[str]:
    """The field of the year built, if it is missing."""
    return ["year_built"] if bridge.year_built is None else []


def missing_for_resistance(span: Span, number: int) -> list[str]:
    """The missing fields that a span's resistance needs."""
    needed = ["outline_mm", "concrete.strength_mpa"]
    if span.is_prestressed or span.tendons:
        needed += ["length_m", *(f"prestressing.{name}" for name in _PRESTRESSING), "tendons"]
    if span.is_reinforced and not span.complete_bars:
        row = [f"bars.1.{name}" for name in ("count", "depth_mm", "yield_mpa")]
        needed += row if span.bars else ["bars"]
    if row_ends_m(span):
        needed.append("length_m")
    return missing(span, number, needed)


def missing_for_loads(span: Span, number: int) -> list[str]:
    """The missing fields that a span's load effects need."""
    return missing(span, number, ["length_m", *needed_for_loads(span)])


def needs_given_effects(span: Span) -> bool:
    """Whether load effects must be entered: those of a continuous span or a box girder."""
    return span.continuous or span.kind == "pc-box"


def span_obstacle(bridge: Bridge, number: int) -> Message | None:
    """The reason why a span cannot be assessed, if there is one."""
    span = bridge.spans[number - 1]
    if not span.is_concrete:
        return message("kind-not-covered", f"spans.{number}.kind")
    if needs_given_effects(span) and not span.checks:
        return message("needs-given-moments", f"spans.{number}.checks")
    loads = [] if span.checks else missing_for_loads(span, number)
    absent = lacking(missing_year(bridge) + missing_for_resistance(span, number) + loads)
    return absent or _steel_obstacle(span, number)


def _steel_obstacle(span: Span, number: int) -> Message | None:
    """The reason against a span whose steel all ends before the sections that must be checked."""
    if not row_ends_m(span):
        return None
    starts = [row.from_m or 0 for row in span.complete_bars] + [t.start_m for t in span.tendons]
    needed = MIDSPAN if span.checks else near_supports(span)[0]
    if min(starts) < needed * known(span.length_m):
        return None
    field = f"spans.{number}.{'tendons' if span.tendons else 'bars'}"
    return message("no-steel-at-supports", field, distance=min(starts))


def check_obstacle(span: Span, number: int, check: Check, mode: Mode, at: str) -> Message | None:
    """The reason why a check has no load effects in this mode, if there is one."""
    absent = [f"{at}.{name}" for name, effect in check.given(mode).items() if effect is None]
    if needs_given_effects(span) and span.is_prestressed and check.side is None:
        return message("needs-given-moments", at)
    if needs_given_effects(span) or check.hogging:
        return message("needs-given-moments", at) if absent else None
    return lacking(absent if len(absent) < 2 else missing_for_loads(span, number))
