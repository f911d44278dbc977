"""A girder's repairs in order: which of the work done counts, and what it all adds up to."""

from collections.abc import Iterable

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.evidence.measurements import last_measured
from bridgeapp.analysis.repairs.method import RepairEffects
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import GROUTINGS, Action


def combined_effects(works: Iterable[Action], built: int, parameters: Parameters) -> RepairEffects:
    """What these repairs of one girder add up to. In its year, a replacement comes first."""
    effects = RepairEffects(built)
    for work in sorted(works, key=lambda work: (work.year, not REPAIR_METHODS[work.kind].renews)):
        effects = REPAIR_METHODS[work.kind].apply(effects, work, parameters)
    return effects


def on_girder(works: Iterable[Action], span: int, girder: str | None) -> list[Action]:
    """The repairs that reach one girder."""
    return [work for work in works if work.covers(span, girder)]


def is_replaced(works: Iterable[Action], span: int, girder: str) -> bool:
    """Whether any of these repairs replaces this girder."""
    return any(REPAIR_METHODS[work.kind].renews for work in on_girder(works, span, girder))


def done_on_span(bridge: Bridge, number: int) -> list[Action]:
    """The work done that reached all the girders of a span as it was first built."""
    girders: list[str | None] = [*bridge.spans[number - 1].girder_names] or [None]
    counted: list[Action] = [work for work in bridge.repairs if work.is_counted]
    repairs = (work for work in counted if not REPAIR_METHODS[work.kind].renews)
    return [work for work in repairs if all(work.covers(number, g) for g in girders)]


def work_done(
    bridge: Bridge, findings: DrillingFindings, span: int, girder: str
) -> tuple[list[Action], list[Message]]:
    """The work done that bears on a girder, and warnings of any that later findings undo."""
    found = findings.on_girder(span, girder)
    surveyed = (s.year for f in found for s in f.open_surveys if s.result == "void")
    last_void = max([0, *surveyed, *(f.last_void or 0 for f in found)])
    last_worsened = max([0, *(f.last_worsened or 0 for f in found)])
    held, undone = list[Action](), []
    counted: dict[int, Action] = {n: w for n, w in enumerate(bridge.repairs, 1) if w.is_counted}
    for n, repair in counted.items():
        method, at = REPAIR_METHODS[repair.kind], f"repairs.{n}"
        if not repair.covers(span, girder):
            is_undone = method.renews and _has_later_findings(bridge, findings, repair)
            held += [repair] * (method.changes_load_sharing and not is_undone)
        elif repair.kind in GROUTINGS and repair.year < last_void:
            when = {"found": last_void, "year": repair.year}
            undone.append(message("void-after-repair", at, girder=girder, **when))
        elif repair.kind == "regrout-inhibitor" and repair.year < last_worsened:
            when = {"found": last_worsened, "year": repair.year}
            undone.append(message("inhibitor-failed", at, girder=girder, **when))
            held.append(repair.model_copy(update={"kind": "regrout"}))
        elif method.renews and _has_later_findings(bridge, findings, repair):
            undone.append(message("seen-after-replacement", at, year=repair.year))
        else:
            held.append(repair)
    return held, undone


def _has_later_findings(bridge: Bridge, findings: DrillingFindings, repair: Action) -> bool:
    """Whether an adverse finding in a duct, or any measurement, is later than a replacement."""
    spans = repair.spans or range(1, len(bridge.spans) + 1)
    ducts = (found for at, found in findings.by_place.items() if repair.covers(*at[:2]))
    years = [*(found.last_adverse for found in ducts), *(last_measured(bridge, n) for n in spans)]
    return repair.year < max(years, default=0)
