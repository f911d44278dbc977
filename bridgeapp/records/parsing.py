"""Validation errors as messages that name the field, the cause and what to do."""

import difflib
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any, TypeVar

from pydantic import ValidationError, create_model
from pydantic_core import ErrorDetails

from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.fields import Record, shown
from bridgeapp.records.paths import Step, dotted, record_type_at

R = TypeVar("R", bound=Record)

MOST_MESSAGES = 20
_BY_TYPE = {
    "missing": "missing",
    "float_type": "not-a-number",
    "finite_number": "not-a-number",
    "int_type": "not-whole",
    "string_type": "not-text",
    "bool_type": "not-yes-no",
    "tuple_type": "not-a-list",
    "dict_type": "not-a-table",
    "model_type": "not-a-table",
}
_BY_LIMIT = {
    "ge": "too-small",
    "le": "too-large",
    "min_length": "too-short",
    "max_length": "too-long",
}


def parse(record_type: type[R], data: Any) -> R:
    try:
        return record_type.model_validate(data)
    except ValidationError as error:
        details = error.errors(include_url=False)
        # A list whose items were refused is also reported as too short, which adds nothing.
        inner = {d["loc"][:n] for d in details for n in range(len(d["loc"]))}
        causes = [d for d in details if d["loc"] not in inner]
        causes.sort(key=lambda detail: detail["type"] != "extra_forbidden")
        messages = [m for d in causes[:MOST_MESSAGES] for m in _messages(record_type, d)]
        raise InputError(*messages[:MOST_MESSAGES]) from None


@cache
def _one_field(record_type: type[Record], name: str) -> type[Record]:
    field: Any = record_type.model_fields[name]
    return create_model("Field", __base__=Record, value=(field.annotation, field))


@lru_cache(maxsize=4096, typed=True)
def parse_field(record_type: type[Record], name: str, value: Any) -> Any:
    """A number or text for one field, checked alone."""
    return parse(_one_field(record_type, name), {"value": value}).plain()["value"]


def unknown_key(key: str, known: Iterable[str], field: str | None) -> Message:
    known = list(known)
    longer = [name for name in known if name.startswith(f"{key}_")]
    if close := longer or difflib.get_close_matches(key.lower(), known, 1):
        return message("misspelt-key", field, suggestion=close[0])
    return message("unknown-key", field, known=known)


def _messages(record_type: type[Record], detail: ErrorDetails) -> Iterator[Message]:
    location: Sequence[Step] = detail["loc"]
    context, kind, value = detail.get("ctx", {}), detail["type"], shown(detail["input"])
    field = dotted(location) or None
    limits = [key for key in _BY_LIMIT if key in context]
    if isinstance(cause := context.get("error"), InputError):
        for item in cause.messages:
            yield replace(item, field=".".join(filter(None, [field, item.field])) or None)
    elif kind == "extra_forbidden":
        owner = record_type_at(record_type, location[:-1])
        yield unknown_key(str(location[-1]), owner.model_fields if owner else (), field)
    elif kind == "literal_error":
        choices = re.findall(r"'([^']*)'", context["expected"])
        yield message("not-a-choice", field, value=value, choices=choices)
    elif limits and detail["input"] != detail["input"]:
        yield message("not-a-number", field, value=value)
    elif limits:
        yield message(_BY_LIMIT[limits[0]], field, value=value, limit=context[limits[0]])
    else:
        yield message(_BY_TYPE.get(kind, "invalid"), field, value=value, detail=detail["msg"])
