"""The values under which the papers' figures are computed, where the defaults are others."""

from collections.abc import Iterator
from typing import NamedTuple

from bridgeapp.messages.language import N_, _
from bridgeapp.records.defaults import DEFAULTS, Parameter
from bridgeapp.records.parameters import Override, Overrides, Parameters
from bridgeapp.report.content import labels
from bridgeapp.report.document.blocks import Block, Column, Heading, Paragraph, Table


class Departure(NamedTuple):
    """A parameter whose default is not the paper's value."""

    group: str
    key: str
    papers_value: Override
    reason: str


DEPARTURES = (
    Departure(
        "pc_chloride",
        "strength_loss",
        Override(value=1.98),
        N_(
            "In eight load tests by Li and others, corroded PC beams lost strength about twice as "
            "fast as the shoreline study has it."
        ),
    ),
    Departure(
        "rc_chloride",
        "capacity_loss",
        Override(value=1, cov=0),
        N_(
            "In load tests on about 400 corroded RC beams, capacity fell faster than the bars' "
            "mass, and by widely differing amounts."
        ),
    ),
)

PAPERS_VALUES: Overrides = {
    group: {d.key: d.papers_value for d in DEPARTURES if d.group == group}
    for group in dict.fromkeys(departure.group for departure in DEPARTURES)
}


def _shown(parameter: Parameter) -> str:
    value = labels.plain(parameter.value)
    return f"{value} ({labels.scatter(parameter)})" if parameter.deviation else value


def departure_blocks() -> Iterator[Block]:
    """A table of the defaults that differ from the papers, and why they do."""
    papers, rows = Parameters(PAPERS_VALUES), []
    for group, key, _value, reason in DEPARTURES:
        name = f"{group}.{key}"
        default = DEFAULTS[name]
        rows.append([_(default.meaning), _shown(papers[name]), _shown(default), _(reason)])
    yield Heading(_("Where the defaults differ from the papers"))
    yield Paragraph(
        _("The figures below use the papers' values. Your bridges are assessed with the defaults.")
    )
    values = map(Column, (_("Paper's value"), _("Default")))
    yield Table([Column(_("Parameter"), stretch=1), *values, Column(_("Reason"), stretch=1)], rows)
