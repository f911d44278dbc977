"""What the plan knows of each bridge, and their ranking."""

from dataclasses import dataclass
from functools import cached_property

from bridgeapp.analysis.results import Summary
from bridgeapp.analysis.stock.results import Ranked, Remark
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import GRADE_SCALES, Inspection, severity

STAGES = {"japan": (0, 1, 2, 3), "nbi": (0, 0, 0, 1, 1, 2, 2, 3, 3, 3), "good-fair-poor": (0, 1, 2)}
"""The stage of each grade of a scale: how soon it calls for work, as I (0) to IV (3) do."""
POOR, WORST = 2, 3
PLACES = {g: (scale, n) for scale, grades in GRADE_SCALES.items() for n, g in enumerate(grades)}


def moment(inspection: Inspection) -> float | None:
    """The time of an inspection in years: the middle of its month, year or fiscal year."""
    if inspection.date is None:
        return None
    year, *month = map(int, inspection.date.split("-")[:2])
    return year + ((month[0] - 0.5) / 12 if month else 0.75 if inspection.fiscal_year else 0.5)


def fiscal_year(time: float) -> int:
    """The fiscal year, starting in April, of a time in years."""
    return int(time - 0.25)


@dataclass(frozen=True)
class Case:
    """One bridge of the stock, with the summary of its assessment if it has one."""

    bridge: Bridge
    result: Summary | None = None

    @cached_property
    def graded(self) -> list[Inspection]:
        """The inspections that gave a grade, in order of date."""
        return [i for i in self.bridge.inspections_by_date if i.grade]

    @cached_property
    def place(self) -> tuple[str, int] | None:
        """The latest grade's scale, and its place in it."""
        return PLACES.get(self.bridge.grade or "")

    @property
    def stage(self) -> int | None:
        """The stage of the latest grade, from 0 (I) to 3 (IV); None without a grade."""
        return None if self.place is None else STAGES[self.place[0]][self.place[1]]

    @property
    def kind(self) -> str:
        """The kind that all the spans share; empty if they differ or it is unknown."""
        kinds = {span.kind for span in self.bridge.spans}
        return (kinds.pop() or "") if len(kinds) == 1 else ""

    @property
    def beta(self) -> float | None:
        """Today's β, if it has been computed."""
        return self.result.today.beta if self.result and self.result.today else None

    @property
    def status(self) -> str:
        """The status of the assessment, which is unknown if there is none."""
        return self.result.status if self.result else "unknown"

    @property
    def is_urgent(self) -> bool:
        """Whether the bridge is in stage IV or its β is below the minimum."""
        return self.stage == WORST or self.status == "below-minimum"

    @property
    def importance(self) -> float:
        """The weight that the owner gives the bridge in planning, by default 1."""
        return self.bridge.planning.importance or 1.0

    @property
    def names(self) -> dict[str, str]:
        """The fields by which a result names the bridge."""
        return {"bridge": self.bridge.id, "owner": self.bridge.owner, "name": self.bridge.name}

    def remark(self, reason: Message) -> Remark:
        """A remark on this bridge, for the plan."""
        return Remark(**self.names, reason=reason)

    @property
    def priority(self) -> tuple[object, ...]:
        """The key by which bridges are ranked, lowest first.

        A bridge without a grade comes before any that is graded I or II.
        """
        is_low = self.status in ("below-minimum", "below-target")
        tier = {POOR: 1, None: 2, 1: 3, 0: 4}.get(self.stage, 0)
        tier = 0 if self.is_urgent else min(tier, 1) if is_low else tier
        found = self.graded[-1].date or "" if self.graded else ""
        worst = -(severity(self.bridge.grade) or 0)
        beta = self.beta if is_low else float("inf")
        return tier, beta, -self.importance, worst, found, self.bridge.id, self.bridge.owner

    @property
    def ranked(self) -> Ranked:
        """The bridge's row in the ranking, with the reasons for its place."""
        reasons = [message("rank-ungraded")]
        if self.stage is not None:
            reasons = [message(f"rank-stage-{self.stage}", grade=self.bridge.grade or "")]
        if self.result and self.beta is not None:
            verdict = self.result.verdict
            reasons = [verdict[0], *(m for m in verdict[1:] if m.code == "drill-first"), *reasons]
        if self.importance != 1:
            reasons.append(message("rank-importance", weight=self.importance))
        reason = reasons[0]
        for further in reasons[1:]:
            reason = message("sentences", first=reason, second=further)
        depth = "reliability" if self.beta is not None else "grade" if self.place else "none"
        found = {"grade": self.bridge.grade, "beta": self.beta, "depth": depth, "reason": reason}
        return Ranked.model_validate(self.names | found)
