"""What a tooltip says of a field: its meaning, its range, and the basis of its value."""

from collections.abc import Iterator
from typing import Any, get_args

from bridgeapp.messages.hints import HINTS
from bridgeapp.messages.language import _
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.finding_fields import about_field
from bridgeapp.records.paths import Path, names, record_type_at, value_at
from bridgeapp.report.content import labels


def _constraints(item: Any) -> Iterator[Any]:
    yield item
    for part in (*getattr(item, "metadata", ()), *get_args(getattr(item, "annotation", item))):
        yield from _constraints(part)


def range_text(field: Any) -> str:
    """The range of a pydantic field that holds one number, in words."""
    found = [] if "tuple" in str(field.annotation) else list(_constraints(field))
    low, high = ([getattr(c, end) for c in found if hasattr(c, end)] for end in ("ge", "le"))
    return (
        _("Range: {low:.10g} to {high:.10g}").format(low=low[0], high=high[0])
        if low and high
        else ""
    )


def field_hint(path: Path) -> str:
    """The field's own; else by the last two names of the path, else by the last."""
    owner, (*outer, name) = record_type_at(Bridge, path[:-1]), names(path)
    assert owner is not None
    about = about_field(owner, name)
    meaning = about.hint if about else HINTS.get(".".join([*outer[-1:], name])) or HINTS[name]
    return "\n".join(filter(None, (_(meaning), range_text(owner.model_fields[name]))))


def basis_in_words(value: object, is_guess: bool) -> str:
    basis = labels.choice("assumed" if is_guess else "entered")
    return _("Basis: {basis}").format(basis=_("unknown") if value in (None, "", ()) else basis)


def basis_text(bridge: Bridge, path: Path) -> str:
    return basis_in_words(value_at(bridge, path), is_assumed(bridge, path))
