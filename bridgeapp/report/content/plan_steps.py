"""What the plan has next for each bridge."""

from typing import NamedTuple

from bridgeapp.analysis.stock.results import Plan, Ranked, Work
from bridgeapp.messages.language import _
from bridgeapp.report.content import labels
from bridgeapp.report.document.blocks import (
    entered,
)


def work_name(work: Work) -> str:
    """A work as the trade calls it: by its methods where they are known."""
    if work.basis == "survey":
        return labels.choice("detailed-survey")
    name = _(", ").join(map(labels.choice, work.methods or [work.kind]))
    return _("Design for: {work}").format(work=name) if work.phase == "design" else name


def work_years(work: Work) -> str:
    """The fiscal years of a work."""
    is_single = work.first_year == work.last_year
    return entered(work.first_year) if is_single else f"{work.first_year}–{work.last_year}"


class NextStep(NamedTuple):
    """What the plan has next for one bridge. Forecast works belong to no bridge."""

    row: Ranked
    name: str
    work: Work | None = None
    """Its next work, or else its survey, with its years and its whole cost."""
    is_unfunded: bool = False

    @property
    def key(self) -> tuple[str, str]:
        """The bridge's owner and id."""
        return self.row.key

    @property
    def next_work(self) -> Work | None:
        """Its work, unless that is only a survey."""
        return self.work if self.work and self.work.is_next else None


def next_steps(plan: Plan) -> list[NextStep]:
    """What the plan has next for each bridge, in the order of priority."""
    works = {key: work for key, work in plan.next_works().items() if work.basis != "forecast"}
    surveys = {
        work.key: work.model_copy(update={"first_year": year.year, "last_year": year.year})
        for year in plan.years
        for work in year.works
        if work.basis == "survey"
    }
    unfunded = {row.key for row in plan.uncovered if row.is_known}

    def step(row: Ranked) -> NextStep:
        if row.key in unfunded and row.key not in works:
            words = _("needed, not funded") if plan.could_use_more_money else _("needed, but late")
            return NextStep(row, words, is_unfunded=True)
        if work := works.get(row.key) or surveys.get(row.key):
            return NextStep(row, work_name(work), work)
        if row.repaired_in:
            return NextStep(row, _("done in {year}").format(year=row.repaired_in))
        return NextStep(row, labels.NOT_COMPUTED if row.grade else _("not known"))

    return [step(row) for row in plan.ranking]
