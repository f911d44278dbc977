"""The window's colours, spacing, type sizes and icons, each defined once."""

from dataclasses import dataclass

from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter

from bridgeapp.resources import resource

TIGHT, GAP, MARGIN = 6, 12, 16
"""In pixels: within a group, between cards, and around a page or a card's content."""

SMALL, HEADING, TITLE, FIGURE = 0.9, 1.1, 1.35, 2.0
"""Type sizes, as multiples of the system's."""

ASSUMED = "#a35f00"
"""Marks a value that is a guess, through `legible` or `tint`."""


@dataclass(frozen=True)
class Colours:
    """One scheme of colours. Those of statuses and grades are the reports', through `legible`."""

    canvas: str
    """Behind the cards."""
    surface: str
    """Cards, fields, tables and charts."""
    sunken: str
    """Headings of tables, and cells that cannot be edited."""
    line: str
    border: str
    """Around what can be typed in or pressed."""
    ink: str
    muted: str
    link: str
    selection: str
    focused_selection: str
    error: str
    error_surface: str
    side: str
    accent: str = "#1f6fb5"
    on_accent: str = "#ffffff"
    side_ink: str = "#e8eef5"
    side_muted: str = "#9db0c5"
    side_hover: str = "#27405c"
    side_disabled: str = "#5c7189"


LIGHT = Colours(
    canvas="#f2f4f7",
    surface="#ffffff",
    sunken="#f6f8fa",
    line="#dfe4ea",
    border="#bcc5d0",
    ink="#1b2430",
    muted="#5c6877",
    link="#1a62a3",
    selection="#e6f0fa",
    focused_selection="#c9e0f6",
    error="#a8141b",
    error_surface="#fde8e8",
    side="#16293f",
)
DARK = Colours(
    canvas="#171b21",
    surface="#22272f",
    sunken="#2a303a",
    line="#363e4a",
    border="#535e6e",
    ink="#e8ebf0",
    muted="#a2acba",
    link="#7cbcf0",
    selection="#29394d",
    focused_selection="#2f4f73",
    error="#ffb3b3",
    error_surface="#4a2428",
    side="#0e1722",
)


def is_dark() -> bool:
    """Whether the window is in the dark scheme."""
    return QGuiApplication.palette().window().color().lightness() < 128


def colours() -> Colours:
    """The scheme in use."""
    return DARK if is_dark() else LIGHT


def legible(colour: str) -> str:
    """A colour meant for white paper, as text or a line on the window: lighter on a dark one."""
    own = QColor(colour)
    lightness = max(175, 255 - own.lightness())
    return (
        QColor.fromHsl(own.hslHue(), own.hslSaturation(), lightness).name() if is_dark() else colour
    )


def area_colour(colour: str) -> str:
    """A fill meant for white paper, as it shows on the window: a pale one is dim on a dark one."""
    own = QColor(colour)
    if not is_dark() or own.lightness() < 205:
        return colour
    return QColor.fromHsl(own.hslHue(), own.hslSaturation() // 2, 300 - own.lightness()).name()


def tint(colour: str) -> str:
    """A wash of a colour over a card's surface, on which ordinary text stays legible."""
    own, surface, share = QColor(colour), QColor(colours().surface), 0.22 if is_dark() else 0.1
    channels = zip(own.getRgb()[:3], surface.getRgb()[:3], strict=True)  # type: ignore[index]
    return "#" + "".join(f"{round(share * a + (1 - share) * b):02x}" for a, b in channels)


def icon(name: str, colour: str | None = None) -> QIcon:
    """One of the drawings in `resources/icons`, in the text's colour or another."""
    picture = QIcon(str(resource("icons", f"{name}.svg"))).pixmap(64, 64)
    painter = QPainter(picture)
    painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
    painter.fillRect(picture.rect(), QColor(colour or colours().ink))
    painter.end()
    return QIcon(picture)
