"""Small things that each language writes in its own way."""

from bridgeapp.messages.language import _, current_language

_NUMERALS = {"I": "Ⅰ", "II": "Ⅱ", "III": "Ⅲ", "IV": "Ⅳ"}


def grade_numeral(grade: str) -> str:
    """A grade as it is shown. In Japanese, each of I to IV is one character."""
    return _NUMERALS.get(grade, grade) if current_language() == "ja" else grade


def after_colon(name: str, text: str) -> str:
    """A name, a colon, and what is said of it."""
    return _("{column}: {text}").format(column=name, text=text)


def with_details(text: str, details: str) -> str:
    """A text with details in brackets after it; the text alone if there are none."""
    return _("{text} ({details})").format(text=text, details=details) if details else text
