"""A fitted threshold of delayed fracture."""

from collections.abc import Iterator

from bridgeapp.analysis.studies.results import (
    Calibration,
)
from bridgeapp.messages.language import _
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.report.content import cells, labels
from bridgeapp.report.document.blocks import (
    Block,
    Bullets,
    Column,
    Table,
    entered,
    numeric,
)


def calibration_blocks(found: Calibration) -> Iterator[Block]:
    yield Table(
        [Column(_("Parameter"), stretch=1), *numeric(_("Value"), _("Standard error"))],
        [
            [
                _(DEFAULTS[name].meaning),
                entered(value, f" {labels.unit(DEFAULTS[name].unit)}".rstrip()),
                cells.number(found.standard_errors.get(name), ".3g"),
            ]
            for name, value in found.values.items()
        ],
    )
    yield Bullets([f"{found.note}.", *map(str, found.warnings)])
