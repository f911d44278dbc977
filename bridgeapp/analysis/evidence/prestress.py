"""The effective prestress, where it has been measured."""

from bridgeapp.analysis.evidence.measurements import measurements_of
from bridgeapp.records.bridge import Bridge


def measured_prestress_mpa(bridge: Bridge, number: int) -> list[float]:
    """The values that were measured on a prestressed span."""
    found = measurements_of(bridge, number, "prestress")
    is_prestressed = bridge.spans[number - 1].is_prestressed
    return [m.record.value or 0.0 for m in found] if is_prestressed else []


def fracture_prestress_mpa(bridge: Bridge, number: int) -> float | None:
    """The stress that corroded wires are tested under: the highest, measured or designed.

    A lower stress breaks fewer wires, and so a loss of prestress would otherwise look safer.
    """
    designed = bridge.spans[number - 1].prestressing.stress_mpa
    return max(filter(None, [designed, *measured_prestress_mpa(bridge, number)]), default=None)


def with_measured_prestress(bridge: Bridge) -> Bridge:
    """The bridge with each span's lowest measured prestress in place of the design's."""
    spans = list(bridge.spans)
    for index, span in enumerate(spans):
        if measured := measured_prestress_mpa(bridge, index + 1):
            lowest = {"stress_mpa": min(measured)}
            tendons = tuple(
                t.model_copy(update=lowest)
                if t.is_bonded and (t.stress_mpa or 0) > min(measured)
                else t
                for t in span.tendons
            )
            steel = span.prestressing.model_copy(update=lowest)
            spans[index] = span.model_copy(update={"prestressing": steel, "tendons": tendons})
    return bridge.model_copy(update={"spans": tuple(spans)})
