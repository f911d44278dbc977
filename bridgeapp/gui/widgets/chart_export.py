"""Copying a chart, or saving it: from its button, its context menu, or Ctrl+C."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QImage, QKeySequence
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from bridgeapp.gui.theme import colours
from bridgeapp.gui.widgets.basic import explain, tell
from bridgeapp.gui.widgets.files import ask_to_save
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.report.document.chart import Chart


class ChartExport(QToolButton):
    def __init__(self, view: QWidget, chart: Callable[[], Chart | None]) -> None:
        super().__init__(autoRaise=True)
        self.setText(_("Copy or save"))
        self.setStyleSheet(f"color: {colours().link}")
        self._chart = chart
        self.setAccessibleName(self.text())
        explain(self)
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setMenu(menu := QMenu(self))
        copy = menu.addAction(_("Copy as a picture"), self._copy)
        copy.setShortcut(QKeySequence.StandardKey.Copy)
        copy.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        for kind in ("PNG", "SVG", "CSV"):
            menu.addAction(_("Save as {format}…").format(format=kind), partial(self._save, kind))
        view.addActions(menu.actions())
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def _copy(self) -> None:
        from bridgeapp.report.writers.pdf import figure_bytes

        if chart := self._chart():
            QGuiApplication.clipboard().setImage(QImage.fromData(figure_bytes(chart)))

    def _save(self, kind: str) -> None:
        from bridgeapp.services.exporting import write_chart

        chart, suffix = self._chart(), f".{kind.lower()}"
        try:
            if chart and (path := ask_to_save(self, _("Export"), f"chart{suffix}", {suffix: kind})):
                write_chart(chart, path)
        except InputError as error:
            tell(self, str(error))
