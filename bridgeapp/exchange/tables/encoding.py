"""Text in whatever encoding people's editors and spreadsheets save."""

import re

from bridgeapp.messages import InputError, message

_ACCENT_IN_A_WORD = re.compile(rb"(?<=[A-Za-z])[\xc0-\xff](?![\x80-\xff])")
_JAPANESE = re.compile("[ぁ-ヶ橋]")


def _candidates(content: bytes) -> list[str]:
    start = content[:200_000]
    if start[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return ["utf-16"]
    if start.count(0) > len(start) / 8:
        return ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    if start.startswith(b"\xef\xbb\xbf"):
        return ["utf-8-sig"]
    high = len(start) - len(start.decode("ascii", "ignore"))
    if len(_ACCENT_IN_A_WORD.findall(start)) > high / 4:
        return ["utf-8", "cp1252", "cp932"]
    is_euc = _JAPANESE.search(start.decode("euc_jp", "ignore"))
    # Western text has few such bytes; Japanese with one damaged is refused, not garbled.
    western = ["cp1252"] * (
        high < len(start) / 20 and not _JAPANESE.search(start.decode("cp932", "ignore"))
    )
    return ["utf-8", *["euc_jp"] * bool(is_euc), "cp932", *western]


def decode(content: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text, with plain line ends, and its encoding."""
    furthest = 0
    for name in [encoding] if encoding else _candidates(content):
        try:
            text = content.decode(name)
        except LookupError:
            raise InputError(message("unknown-encoding", encoding=name)) from None
        except UnicodeError as error:
            furthest = max(furthest, getattr(error, "start", 0))
        else:
            return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n"), name
    line = content[:furthest].count(b"\n") + 1
    if encoding:
        raise InputError(message("wrong-encoding", line=line, encoding=encoding))
    raise InputError(message("not-utf8", line=line))
