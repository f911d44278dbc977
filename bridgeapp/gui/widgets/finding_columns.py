"""The columns of a sheet of findings, from what their fields say of themselves."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from bridgeapp.gui.widgets.entry import FieldEditor, entry_for
from bridgeapp.gui.widgets.sheet_model import SheetColumn, item_column
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import Record
from bridgeapp.records.finding_fields import FindingField, finding_fields
from bridgeapp.records.paths import Path, record_type_at
from bridgeapp.services.typed_input import typed_finding


def finding_editor(items: Path, field: FindingField) -> FieldEditor:
    """The editor of a finding's field. It accepts what an import accepts."""
    editor = entry_for((*items, 0, field.name))
    own = field.about.choices
    offered = {_(own.get(value, "")) or editor.text(value): value for value in field.choices}
    return replace(editor, read=partial(typed_finding, field), choices=offered or editor.choices)


def finding_title(field: FindingField) -> str:
    return _(field.about.narrow_title) or field.title


def finding_columns(
    items: Callable[[], Path], part: type[Record] | None = None
) -> dict[str, SheetColumn]:
    """A column for each field of the findings in a list, or of this `part` of them, by its name."""
    record = part or record_type_at(Bridge, items())
    assert record is not None
    return {
        name: item_column(
            finding_title(field), items, name, field.about.width, finding_editor(items(), field)
        )
        for name, field in finding_fields(record).items()
    }
