"""What the three reports share in front: the cover, and dates as a cover gives them."""

from collections.abc import Iterator, Sequence

from bridgeapp.messages.language import _, current_language
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.document.blocks import Cover, Paragraph, Signatures

_EXCERPT = 240
_REIWA_BEGAN = "2019-05"
_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


def date_in_words(date: str) -> str:
    """An ISO date of any precision, as 15 October 2026 or 令和8年10月15日."""
    year, *rest = map(int, date.split("-")) if date else [0]
    if not year:
        return ""
    if current_language() != "ja":
        month = [_MONTHS[rest[0] - 1]] if rest else []
        return " ".join([*map(str, rest[1:]), *month, str(year)])
    era = f"令和{'元' if year == 2019 else year - 2018}" if date >= _REIWA_BEGAN else str(year)
    return "".join(f"{number}{unit}" for number, unit in zip([era, *rest], "年月日", strict=False))


def cover(
    job: str, details: str, date: str, parties: Sequence[tuple[str, str]], roles: Sequence[str]
) -> Cover:
    """A report's cover.

    Parties without a name are left out. Each of the `roles` gets room to sign.
    """
    named = [(role, name) for role, name in parties if name.strip()]
    return Cover(job, details, date_in_words(date), named, Signatures(roles, _("Name, date")))


def bridge_cover(bridge: Bridge, today: str, roles: Sequence[str], firm: str = "") -> Cover:
    """A report's cover, from the bridge's own texts.

    Where those are empty, the owner stands for the client, and `firm` for the firm.
    """
    own = bridge.report
    place = [_("Id") + f" {bridge.id}", bridge.route, bridge.location]
    parties = [
        (_("Client"), own.client or bridge.owner),
        (_("Consulting firm"), own.firm or firm),
        (_("Engineer in charge"), own.engineer),
    ]
    return cover(own.job, "  /  ".join(filter(None, place)), own.date or today, parties, roles)


def bridge_facts(bridge: Bridge, *more: str) -> str:
    """The line that tells a summary's reader which bridge it is about."""
    length = bridge.size_m[0]
    facts = [
        bridge.title,
        bridge.structure_type,
        _("built in {year}").format(year=bridge.year_built) if bridge.year_built else "",
        _("{length:g} m long").format(length=length) if length else "",
    ]
    return "  /  ".join(filter(None, [*facts, *more]))


def excerpt(text: str) -> str:
    """The beginning of a person's text on one line, for a summary. The body has it whole."""
    line = " ".join(text.split())
    return line[:_EXCERPT] + "…" * bool(line[_EXCERPT:])


def own_words(text: str, if_none: str) -> Iterator[Paragraph]:
    """What a person wrote, with a paragraph for each line."""
    lines = [line for line in text.splitlines() if line.strip()]
    yield from map(Paragraph, lines or [if_none])
