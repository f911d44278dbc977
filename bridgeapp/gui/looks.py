"""The application's language, colours and icon."""

from dataclasses import asdict
from string import Template

from PySide6.QtCore import QLibraryInfo, Qt, QTranslator
from PySide6.QtGui import QColor, QFontDatabase, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from bridgeapp.gui.theme import DARK, LIGHT, Colours, colours
from bridgeapp.messages.language import N_, current_language
from bridgeapp.resources import resource
from bridgeapp.services.preferences import recalled

THEMES = {"system": N_("As the system"), "light": N_("Light"), "dark": N_("Dark")}
_JAPANESE_FONTS = ("Yu Gothic UI", "Meiryo UI", "Hiragino Sans", "Noto Sans CJK JP")

Role = QPalette.ColorRole


def _palette(scheme: Colours) -> QPalette:
    palette = QPalette(QColor(scheme.surface), QColor(scheme.canvas))
    roles = {
        Role.Base: scheme.surface,
        Role.AlternateBase: scheme.sunken,
        Role.PlaceholderText: scheme.muted,
        Role.Highlight: scheme.accent,
        Role.HighlightedText: scheme.on_accent,
        Role.Link: scheme.link,
    }
    for role, colour in roles.items():
        palette.setColor(role, QColor(colour))
    for role in (Role.Text, Role.WindowText, Role.ButtonText):
        palette.setColor(role, QColor(scheme.ink))
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(scheme.muted))
    return palette


def style_sheet() -> str:
    """The main window's style sheet, in the colours in use."""
    sheet = Template(resource("window.qss").read_text(encoding="utf-8"))
    return sheet.substitute(asdict(colours()), icons=resource("icons").as_posix())


def dress(application: QApplication) -> None:
    """Sets the application's style, colours and fonts, before a window is built."""
    application.setApplicationName("bridgeapp")
    application.setDesktopFileName("bridgeapp")
    application.setWindowIcon(QIcon(str(resource("icons", "bridgeapp.svg"))))
    application.setStyle("Fusion")
    theme, hints = recalled("theme", "system"), application.styleHints()
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints.setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    is_dark = schemes.get(theme, hints.colorScheme()) == Qt.ColorScheme.Dark
    application.setPalette(_palette(DARK if is_dark else LIGHT))
    for translator in application.findChildren(QTranslator):
        application.removeTranslator(translator)
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.GeneralFont)
    # Left to its fallback, Qt may show kanji in their Chinese shapes.
    families = [font.family(), *filter(QFontDatabase.hasFamily, _JAPANESE_FONTS)]
    if current_language() == "ja":
        families = families[1:] or families
        translator = QTranslator(application)
        translator.load("qtbase_ja", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        application.installTranslator(translator)
    font.setFamilies(families)
    application.setFont(font)
