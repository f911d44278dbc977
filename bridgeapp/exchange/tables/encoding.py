"""Text in whatever encoding people's editors and spreadsheets save."""

from charset_normalizer import from_bytes

from bridgeapp.messages import InputError, message

_ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "cp932", "euc_jp", "cp1252"]


def decode(content: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text, with plain line ends, and its encoding. Of those that fit, UTF-8 comes first."""
    if not encoding:
        fitting = from_bytes(content, cp_isolation=_ENCODINGS, threshold=0.6)
        if not fitting:
            raise InputError(message("unreadable-text"))
        encoding = min(fitting, key=lambda fit: fit.encoding != "utf_8").encoding.replace("_", "-")
    try:
        text = content.decode(encoding)
    except LookupError:
        raise InputError(message("unknown-encoding", encoding=encoding)) from None
    except UnicodeError as error:
        line = content[: getattr(error, "start", 0)].count(b"\n") + 1
        raise InputError(message("wrong-encoding", line=line, encoding=encoding)) from None
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n"), encoding
