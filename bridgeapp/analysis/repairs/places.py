"""Where a repair is made: from an action to its girders, and from girders to the fewest actions."""

from collections.abc import Collection

from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.scenario import Action

Member = tuple[int, str]
"""The number of a span, and a girder of it. The name is empty if the span's girders are unknown."""


def members(bridge: Bridge, spans: Collection[int] | None = None) -> list[Member]:
    """Every girder of the bridge, or of these spans. A bridge without spans counts as one."""
    names = [span.girder_names or [""] for span in bridge.spans] or [[""]]
    every = ((number, girder) for number, own in enumerate(names, 1) for girder in own)
    return [member for member in every if spans is None or member[0] in spans]


def members_of(bridge: Bridge, action: Action) -> list[Member]:
    """The girders that an action covers."""
    return [member for member in members(bridge) if action.covers(*member)]


def actions_on(bridge: Bridge, work: Action, chosen: Collection[Member]) -> list[Action]:
    """The same work on just these girders: one action for all the spans with the same girders."""
    spans: dict[tuple[str, ...], list[int]] = {}
    for number in sorted({span for span, _ in chosen}):
        every = members(bridge, [number])
        girders = tuple(girder for _, girder in every if (number, girder) in chosen)
        spans.setdefault(girders if len(girders) < len(every) else (), []).append(number)
    return [
        work.model_copy(
            update={
                "spans": tuple(numbers) if len(numbers) < len(bridge.spans) else (),
                "girders": girders,
            }
        )
        for girders, numbers in spans.items()
    ]


def place_of(action: Action) -> Message:
    """Where an action is made, in words."""
    spans, girders = [str(number) for number in action.spans], action.girders
    if spans and girders:
        return message("on-girders-of-spans", spans=spans, girders=girders)
    if spans:
        return message("on-spans", spans=spans)
    return message("on-girders", girders=girders) if girders else message("on-whole-bridge")


def places_of(bridge: Bridge, girders: Collection[Member]) -> list[Message]:
    """These girders in as few words as will name them."""
    any_work = Action.model_construct(kind="patch", year=0)
    return [place_of(action) for action in actions_on(bridge, any_work, girders)]
