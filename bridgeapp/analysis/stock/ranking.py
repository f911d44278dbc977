"""What the plan knows of each bridge, and their ranking."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

from bridgeapp.analysis.evidence.damage import shows_damage
from bridgeapp.analysis.evidence.measurements import measurements_of
from bridgeapp.analysis.results import Summary
from bridgeapp.analysis.stock.outlook import NO_OUTLOOK, Outlook
from bridgeapp.analysis.stock.results import Ranked, Remark
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fiscal_years import fiscal_year
from bridgeapp.records.grades import PLACES, POOR, WORST, severity, stage_of, worse_grade
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.latest_grades import latest_grades
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Repair

SURFACE_WORKS = ("paving", "railing", "expansion-joint", "deck-waterproofing", "repainting")
"""Works that leave the members which carry load as they were."""


def _is_whole(work: Repair) -> bool:
    return not (work.spans or work.girders)


def is_renewal(work: Repair) -> bool:
    """Whether this work replaced the whole bridge."""
    return work.kind == "replace" and _is_whole(work)


@dataclass(frozen=True)
class Case:
    """One bridge of the stock, with what its assessment says if it has one."""

    bridge: Bridge
    result: Summary | None = None
    outlook: Outlook = NO_OUTLOOK
    undated_at: float = 0.0
    """The time at which a grade without a date is taken to have been given."""
    done_by: float = float("inf")
    """The last year in which work on record can have been done, or at least ordered."""

    @cached_property
    def graded(self) -> list[Inspection]:
        """The inspections that gave a grade, in order of date."""
        return [i for i in self.bridge.inspections_by_date if i.grade]

    @cached_property
    def place(self) -> tuple[str, int] | None:
        """The latest grade's scale, and its place in it."""
        return PLACES.get(self.bridge.grade or "")

    @property
    def found_stage(self) -> int | None:
        """The stage of the latest grade, from 0 (I) to 3 (IV); None without a grade."""
        return stage_of(self.bridge.grade)

    @property
    def worse_grade(self) -> str | None:
        """A poor grade that stands beside a better one of the bridge, as a member's may."""
        if self.work_since_grade:
            return None
        standing = (found.grade for found in latest_grades(self.bridge))
        return worse_grade(standing, self.bridge.grade)

    @property
    def graded_in(self) -> int:
        """The fiscal year of the latest grade."""
        return fiscal_year(self.graded[-1].time or self.undated_at)

    @cached_property
    def works_done(self) -> list[Repair]:
        """The work on record that mended something, in order of year."""
        works = (work for work in self.bridge.repairs if work.kind != "load-limit")
        return sorted(
            (work for work in works if work.year <= self.done_by), key=lambda work: work.year
        )

    @cached_property
    def work_since_grade(self) -> Repair | None:
        """The work that has outdated the latest grade: a whole replacement, or else the latest.

        In the grade's own year, only the replacement of a poor bridge is known to be the later.
        Work on the surface never outdates stage IV.
        """
        if self.found_stage is None:
            return None
        first = self.graded_in + (self.found_stage < POOR)
        renewals = [w for w in self.works_done if is_renewal(w) and w.year >= first]
        later = [w for w in self.works_done if w.year > self.graded_in]
        mending = [w for w in later if w.kind not in SURFACE_WORKS]
        return [None, *(mending or later * (self.found_stage < WORST)), *renewals][-1]

    @property
    def stage(self) -> int | None:
        """The stage now: that of the latest grade, or at worst II after work since then."""
        if self.found_stage is None or self.work_since_grade is None:
            return self.found_stage
        return int(self.found_stage >= POOR and not is_renewal(self.work_since_grade))

    @property
    def is_removed(self) -> bool:
        """Whether the whole bridge has been taken away."""
        return any(work.kind == "remove" and _is_whole(work) for work in self.works_done[-1:])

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
    def is_provisional(self) -> bool:
        """Whether β rests on steel that is only estimated."""
        return bool(self.result and self.result.provisional and self.beta is not None)

    @property
    def status(self) -> str:
        """The status of a firm β; unknown without one."""
        return self.result.status if self.result and not self.is_provisional else "unknown"

    @property
    def is_urgent(self) -> bool:
        """Whether the bridge is in stage IV, or has a firm β below the minimum."""
        return self.stage == WORST or self.status == "below-minimum"

    @property
    def needs_restricting(self) -> bool:
        """Whether it is not urgent, but damage has taken its provisional β below the minimum."""
        is_low = self.result is not None and self.result.status == "below-minimum"
        return is_low and not self.is_urgent

    @property
    def survey_reason(self) -> Message | None:
        """Why it needs a detailed survey before anything can be said of its safety, if it does."""
        if self.result is None:
            return None
        if any(sentence.code == "damage-not-counted" for sentence in self.result.verdict):
            return message("survey-damage")
        is_low = self.beta is not None and self.beta < self.result.target
        return message("survey-provisional") if self.is_provisional and is_low else None

    @cached_property
    def has_measured_damage(self) -> bool:
        """Whether damage was measured, or corroded tendons seen, since it was last replaced."""
        renewed = max((work.year for work in self.works_done if is_renewal(work)), default=0)
        found = [i for i in self.bridge.inspections if (i.year or renewed) >= renewed]
        if any(
            d.level not in (None, "sound") or d.broken_wires for i in found for d in i.drillings
        ):
            return True
        measured = measurements_of(self.bridge, None)
        readings = [reading for reading, year, _ in measured if (year or renewed) >= renewed]
        parameters = Parameters(self.bridge.parameters) if readings else None
        return parameters is not None and any(shows_damage(r, parameters) for r in readings)

    @property
    def importance(self) -> float:
        """The weight that the owner gives the bridge in planning, by default 1."""
        return self.bridge.planning.importance or 1.0

    @property
    def names(self) -> dict[str, Any]:
        """The fields by which a result names the bridge."""
        return {"bridge": self.bridge.id, "owner": self.bridge.owner, "name": self.bridge.name}

    def remark(self, reason: Message) -> Remark:
        """A remark on this bridge, for the plan."""
        return Remark(**self.names, reason=reason)

    @property
    def priority(self) -> tuple[object, ...]:
        """The key by which bridges are ranked, lowest first.

        The classes are: urgent; in need of work; in doubt, as without a grade; stage II; stage I.
        Within a class, damage that was measured comes first.
        """
        is_low = self.status in ("below-minimum", "below-target")
        is_doubtful = is_low or self.survey_reason is not None
        is_decided = self.outlook.jobs or self.bridge.planning.methods
        is_in_need = self.stage == POOR or self.outlook.falls_in or is_decided
        if self.is_urgent:
            tier = 0
        elif is_in_need or (is_doubtful and self.has_measured_damage):
            tier = 1
        else:
            tier = 2 if is_doubtful or self.stage is None else 4 - self.stage
        return (
            tier,
            not self.has_measured_damage,
            self.beta if is_low else float("inf"),
            -self.importance,
            -(severity(self.bridge.grade) or 0),
            self.graded[-1].date or "" if self.graded else "",
            self.bridge.id,
            self.bridge.owner,
        )

    def _reasons(self) -> Iterator[Message]:
        if self.result and self.beta is not None:
            yield next(said for said in self.result.verdict if said.code != "look-first")
            yield from (m for m in self.result.verdict[1:] if m.code == "drill-first")
        if self.has_measured_damage:
            yield message("rank-damage")
        if self.outlook.falls_in and not self.is_urgent:
            yield message("rank-falls", year=self.outlook.falls_in)
        grade = self.bridge.grade or ""
        if self.work_since_grade:
            yield message("rank-worked-on", grade=grade, year=self.work_since_grade.year)
        elif (self.stage or 0) < POOR and (self.is_urgent or self.outlook.falls_in):
            yield message("rank-by-beta" if grade else "rank-by-beta-ungraded", grade=grade)
        else:
            yield message("rank-ungraded" if not grade else f"rank-stage-{self.stage}", grade=grade)
        if self.importance != 1:
            yield message("rank-importance", weight=self.importance)

    def ranked(self, next_inspection: int | None) -> Ranked:
        """The bridge's row in the ranking, with the reasons for its place."""
        bridge = self.bridge
        return Ranked(
            **self.names,
            reason=reduce(lambda a, b: message("sentences", first=a, second=b), self._reasons()),
            grade=bridge.grade,
            beta=self.beta,
            depth="reliability" if self.beta is not None else "grade" if self.place else "none",
            provisional=self.is_provisional,
            route=bridge.route,
            year_built=bridge.year_built,
            length_m=bridge.size_m[0],
            width_m=bridge.size_m[1],
            graded_in=self.graded_in if self.graded and self.graded[-1].date else None,
            repaired_in=self.work_since_grade.year if self.work_since_grade else None,
            next_inspection=next_inspection,
        )
