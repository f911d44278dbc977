"""The application's language, colours and icon."""

from PySide6.QtCore import QLibraryInfo, Qt, QTranslator
from PySide6.QtGui import QColor, QFontDatabase, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from bridgeapp.messages.language import N_, current_language
from bridgeapp.resources import resource
from bridgeapp.services.preferences import recalled

THEMES = {"system": N_("As the system"), "light": N_("Light"), "dark": N_("Dark")}
_JAPANESE_FONTS = ("Yu Gothic UI", "Meiryo UI", "Hiragino Sans", "Noto Sans CJK JP")

Role = QPalette.ColorRole


def _palette(is_dark: bool) -> QPalette:
    """Fusion draws grids and outlines darker than the window, so the fields are lighter."""
    face, base, ink, faint = (
        ("#292a2e", "#3f4147", "#eeeeee", "#a3a6ac")
        if is_dark
        else ("#efefef", "#ffffff", "#000000", "#858585")
    )
    palette = QPalette(QColor(face), QColor(face))
    colours = {Role.Base: base, Role.AlternateBase: face, Role.PlaceholderText: faint}
    colours |= {Role.Highlight: "#2a76b0", Role.HighlightedText: "#ffffff"}
    colours |= {Role.Link: "#7cbcf0" if is_dark else "#0b5fa5"}
    for role, colour in colours.items():
        palette.setColor(role, QColor(colour))
    for role in (Role.Text, Role.WindowText, Role.ButtonText):
        palette.setColor(role, QColor(ink))
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(faint))
    return palette


def dress(application: QApplication) -> None:
    """Before a window is built."""
    application.setApplicationName("bridgeapp")
    application.setDesktopFileName("bridgeapp")
    application.setWindowIcon(QIcon(str(resource("icons", "bridgeapp.svg"))))
    application.setStyle("Fusion")
    theme, hints = recalled("theme", "system"), application.styleHints()
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    hints.setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    application.setPalette(_palette(schemes.get(theme, hints.colorScheme()) == Qt.ColorScheme.Dark))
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
