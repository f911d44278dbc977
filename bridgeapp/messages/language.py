"""The one gettext catalogue behind the window, the commands and the reports."""

import gettext
import locale
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from bridgeapp.messages.plain_style import plain_style

LANGUAGES = {"en": "English", "ja": "日本語"}
_JAPANESE_ON_WINDOWS = 0x11

_everywhere = "en"
_is_in_window = False
_here: ContextVar[str | None] = ContextVar("language", default=None)
_to_client: ContextVar[bool] = ContextVar("to_client", default=False)


def system_language() -> str:
    names = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None)
    if name is None and sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0xFF == _JAPANESE_ON_WINDOWS:
            return "ja"
    return "ja" if (name or locale.setlocale(locale.LC_CTYPE)).lower().startswith("ja") else "en"


def current_language() -> str:
    return _here.get() or _everywhere


def set_language(code: str) -> None:
    global _everywhere
    _everywhere = code


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Words texts in this language meanwhile, on this thread alone.

    So a report need not be in the window's language.
    """
    token = _here.set(code)
    try:
        yield
    finally:
        _here.reset(token)


@contextmanager
def addressing_client() -> Iterator[None]:
    """Meanwhile, on this thread, texts are worded as a report words them.

    Japanese is in the plain style, and messages take their wording from `for_clients`.
    """
    token = _to_client.set(True)
    try:
        yield
    finally:
        _to_client.reset(token)


def is_addressing_client() -> bool:
    return _to_client.get()


def set_in_window(is_in_window: bool) -> None:
    """From now on, on every thread, messages are worded for the window, or for the commands."""
    global _is_in_window
    _is_in_window = is_in_window


def hides_internals() -> bool:
    """Whether texts go to the window or a report, which show no path, key or flag."""
    return _is_in_window or _to_client.get()


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    if code == "en":
        return gettext.NullTranslations()
    with Path(__file__).with_name(f"{code}.mo").open("rb") as file:
        return gettext.GNUTranslations(file)


def _(text: str) -> str:
    worded = _catalogue(current_language()).gettext(text) if text else text
    return plain_style(worded) if _to_client.get() and worded != text else worded


def in_every_language(text: str) -> list[str]:
    return [_catalogue(code).gettext(text) for code in LANGUAGES]


def N_(text: str) -> str:  # noqa: N802 - the name that gettext's tools look for
    """Mark text for the catalogue, to be translated when it is shown."""
    return text
