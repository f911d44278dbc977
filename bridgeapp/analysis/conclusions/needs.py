"""Which girders need work, and which checks lie on them."""

from collections.abc import Collection, Sequence

from bridgeapp.analysis.checks import AssessedChecks, PreparedCheck
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.places import Member, members
from bridgeapp.records.scenario import Action


def member_of(check: PreparedCheck) -> Member:
    """The girder that a check lies on, or its whole span if the span's girders are not known."""
    return check.span, check.check.girder if check.structure.girder_names else ""


def girders_below(assessed: AssessedChecks, lowest: Sequence[float], line: float) -> list[Member]:
    """The girders with a check whose β falls below this line. `lowest` holds each check's."""
    pairs = zip(assessed.checks, lowest, strict=True)
    return list(dict.fromkeys(member_of(c) for c, beta in pairs if beta < line))


def checks_on(assessed: AssessedChecks, girders: Collection[Member]) -> list[int]:
    """The numbers of the checks on these girders."""
    return [n for n, c in enumerate(assessed.checks) if member_of(c) in girders]


def has_unseen_neighbours(prepared: PreparedBridge, girders: Collection[Member]) -> bool:
    """Whether the spans of these girders have others, which are not assessed."""
    in_spans = set(members(prepared.bridge, {span for span, _ in girders}))
    return bool(in_spans.difference(girders, map(member_of, prepared.assessed.checks)))


def leaves_girders_unseen(prepared: PreparedBridge, actions: Sequence[Action]) -> bool:
    """Whether a span that these actions repair has girders that are not assessed, nor repaired."""
    repairs = [action for action in actions if action.kind != "load-limit"]
    repaired = {m for m in members(prepared.bridge) if any(a.covers(*m) for a in repairs)}
    return has_unseen_neighbours(prepared, repaired)
