"""Warnings, errors and verdicts as values: a code, arguments and a field path.

They are worded only when shown, so that one result serves every language.
"""

from __future__ import annotations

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
from bridgeapp.messages.fields import titled
from bridgeapp.messages.language import _, is_addressing_client

_SUBJECTS = (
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
WORDING = {code: words for subject in _SUBJECTS for code, words in subject.WORDING.items()}


@dataclass(frozen=True)
class Message:
    code: str
    args: dict[str, int | float | str | Message | list[str | Message]]
    field: str | None = None
    """Where in the bridge, such as `spans.1.length_m`. Lists count from 1."""

    def __str__(self) -> str:
        args = {
            name: _(", ").join(map(str, value)) if isinstance(value, list) else value
            for name, value in self.args.items()
        }
        if isinstance(paths := self.args.get("fields"), list):
            args["fields"] = titled([str(path) for path in paths])
        if isinstance(meaning := self.args.get("meaning"), str):
            args["meaning"] = _(meaning)
        own = for_clients.WORDING.get(self.code) if is_addressing_client() else None
        return _(own or WORDING[self.code]).format(**args)

    def with_field(self) -> str:
        return f"{self.field}: {self}" if self.field else str(self)


def message(
    code: str,
    field: str | None = None,
    **args: int | float | str | Message | Sequence[str | Message],
) -> Message:
    return Message(
        code,
        {
            name: value if isinstance(value, int | float | str | Message) else list(value)
            for name, value in args.items()
        },
        field,
    )


def first_few(names: list[str], most: int = 10) -> list[str]:
    """For a message: with an ellipsis if there are more."""
    return names[:most] + ["…"] * (len(names) > most)


class InputError(ValueError):
    """Input that cannot be used. Nothing has been changed."""

    def __init__(self, *messages: Message, source: str | None = None) -> None:
        super().__init__(*messages)
        self.messages = messages
        self.source = source
        """The file that the input came from."""

    def __str__(self) -> str:
        prefix = f"{self.source}: " if self.source else ""
        return "\n".join(prefix + item.with_field() for item in self.messages)


@contextmanager
def coming_from(source: object) -> Iterator[None]:
    """An `InputError` meanwhile names this file."""
    try:
        yield
    except InputError as error:
        raise InputError(*error.messages, source=str(source)) from None
