"""The advice to look for cracks, where the forecast expects them and nobody has looked."""

from collections.abc import Iterator

from bridgeapp.analysis.beta_format import stated
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.history import is_replaced
from bridgeapp.analysis.results import ReliabilityIndex
from bridgeapp.messages import Message, message
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.measurement import Measurement

_EXPECTED = 0.5
_ANY_WIDTH_MM = 0.2


def _unseen_cracking(prepared: PreparedBridge) -> Iterator[tuple[int, float]]:
    """The spans whose present cover has probably cracked unrecorded, each with that probability."""
    for curves in prepared.deterioration(years=[prepared.now]):
        number, chance = curves.span, curves.p_cracked[0] or 0.0
        exposure, girders = prepared.assessed.exposures[number], prepared.bridge.spans[number - 1]
        patched = max(exposure.done.patches, default=0)
        is_recorded = any(seen.age > patched for seen in exposure.evidence.weighted)
        done = [work for work in prepared.bridge.repairs if work.is_counted]
        is_new = any(is_replaced(done, number, girder) for girder in girders.girder_names)
        if chance > _EXPECTED and exposure.is_whole and not (is_recorded or is_new):
            yield number, chance


def _if_seen(prepared: PreparedBridge, spans: list[int], width_mm: float) -> ReliabilityIndex:
    """Today's β, had an inspection this year found such cracks on these spans."""
    cracks = (
        Measurement(kind="cracking", value=width_mm, crack="corrosion", span=n) for n in spans
    )
    look = Inspection(date=str(prepared.now), measurements=tuple(cracks))
    bridge = prepared.bridge.model_copy(
        update={"inspections": (*prepared.bridge.inspections, look)}
    )
    seen = PreparedBridge.of(bridge, prepared.options, prepared.tick)
    forecast = seen.forecast([((), prepared.now)], lambda share: prepared.tick())
    return forecast.index((), prepared.now)


def look_first(prepared: PreparedBridge, today: ReliabilityIndex | None) -> list[Message]:
    """The sentence that leads the verdict while expected cracking is unrecorded; else none."""
    if not (chances := dict(_unseen_cracking(prepared))):
        return []
    spans, chance = [message("span", span=n) for n in chances], max(chances.values())
    if today is None or not any(map(prepared.assessed.of_span, chances)):
        return [message("look-for-cracks", "inspections", spans=spans, chance=chance)] * (not today)
    answers = (_if_seen(prepared, list(chances), width) for width in (_ANY_WIDTH_MM, 0))
    now, cracked, sound = (stated(index, prepared.target) for index in (today, *answers))
    return [
        message(
            "look-first",
            "inspections",
            spans=spans,
            chance=chance,
            now=now,
            cracked=cracked,
            sound=sound,
        )
    ]
