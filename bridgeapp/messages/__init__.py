"""Warnings, errors and verdicts as values: a code, arguments and a field path.

They are worded only when shown, so that one result serves every language.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from bridgeapp.messages import (
    advice,
    by_hand,
    changes,
    corrosion,
    ducts,
    errors,
    estimation,
    exchange,
    for_clients,
    in_window,
    learning,
    loads,
    planning,
    plausibility,
    rating,
    repairs,
    resistance,
    statements,
    statutory,
    stock,
    studies,
)
from bridgeapp.messages.fields import field_title, titled
from bridgeapp.messages.language import _, hides_internals, is_addressing_client
from bridgeapp.messages.notation import grade_numeral

SUBJECTS = (
    advice,
    by_hand,
    changes,
    corrosion,
    ducts,
    errors,
    estimation,
    exchange,
    learning,
    loads,
    planning,
    plausibility,
    rating,
    repairs,
    resistance,
    statements,
    statutory,
    stock,
    studies,
)
WORDING = {code: words for subject in SUBJECTS for code, words in subject.WORDING.items()}


@dataclass(frozen=True)
class Message:
    """One sentence, as the code of its wording and the values that go into it."""

    code: str
    args: dict[str, int | float | str | Message | list[str | Message]]
    field: str | None = None
    """Where in the bridge, such as `spans.1.length_m`. Lists count from 1."""

    def __str__(self) -> str:
        own = for_clients.WORDING.get(self.code) if is_addressing_client() else None
        own = own or (in_window.WORDING.get(self.code) if hides_internals() else None)
        return self._worded(own or WORDING[self.code])

    def _worded(self, wording: str) -> str:
        args = {
            name: _(", ").join(map(str, value)) if isinstance(value, list) else value
            for name, value in self.args.items()
        }
        if isinstance(paths := self.args.get("fields"), list):
            args["fields"] = titled([str(path) for path in paths])
        if isinstance(meaning := self.args.get("meaning"), str):
            args["meaning"] = _(meaning)
        if isinstance(grade := self.args.get("grade"), str):
            args["grade"] = grade_numeral(grade)
        return _(wording).format(**args)

    def with_field(self) -> str:
        """After its path, and in a bridge file's own keys, as whoever edits that file needs it."""
        return f"{self.field}: {self._worded(WORDING[self.code])}" if self.field else str(self)

    def with_title(self) -> str:
        """After the title of its field, where that has one."""
        title = field_title(re.sub(r"\.\d+", "", self.field or ""))
        return f"{_(title)}: {self}" if title else str(self)


def message(
    code: str,
    field: str | None = None,
    **args: int | float | str | Message | Sequence[str | Message],
) -> Message:
    """The message with this code in `WORDING`, about this field."""
    return Message(
        code,
        {
            name: value if isinstance(value, int | float | str | Message) else list(value)
            for name, value in args.items()
        },
        field,
    )


def first_few(names: list[str], most: int = 10) -> list[str]:
    """The first few names for a message, with an ellipsis if there are more."""
    return names[:most] + ["…"] * (len(names) > most)


class InputError(ValueError):
    """Input that cannot be used. Nothing has been changed."""

    def __init__(self, *messages: Message, source: str | None = None) -> None:
        super().__init__(*messages)
        self.messages = messages
        self.source = source
        """The file that the input came from."""

    def __str__(self) -> str:
        if hides_internals() and not self.source:
            return "\n".join(item.with_title() for item in self.messages)
        prefix = f"{self.source}: " if self.source else ""
        return "\n".join(prefix + item.with_field() for item in self.messages)


@contextmanager
def coming_from(source: object) -> Iterator[None]:
    """An `InputError` meanwhile names this file."""
    try:
        yield
    except InputError as error:
        raise InputError(*error.messages, source=str(source)) from None
