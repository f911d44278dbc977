"""The manual, read from the pages that ship with the application."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

from bridgeapp.gui.widgets.basic import Choice, column, row
from bridgeapp.messages.language import _, current_language
from bridgeapp.resources import manual_folder

_PICTURE_PX = 760


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        if kind != QTextDocument.ResourceType.ImageResource:
            return None
        picture = QImage(str(manual_folder() / "images" / QUrl(name).fileName()))
        return picture.scaledToWidth(_PICTURE_PX, Qt.TransformationMode.SmoothTransformation)


class ManualDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(min(880, parent.width()), parent.height())
        first = "guide.ja.md" if current_language() == "ja" else "guide.md"
        pages = sorted(
            manual_folder().glob("*.md"), key=lambda page: (page.name != first, page.name)
        )
        self._texts = {page.name: page.read_text(encoding="utf-8") for page in pages}
        self.page, self.text = Choice(_("Manual")), _Browser(openLinks=False)
        self.page.offer(
            [(text.partition("\n")[0].lstrip("# "), name) for name, text in self._texts.items()]
        )
        self.text.setAccessibleName(_("Manual"))
        self.text.document().setDocumentMargin(16)
        self.page.currentIndexChanged.connect(self._show)
        self.text.anchorClicked.connect(self._follow)
        self.setLayout(column(row(self.page, None), self.text))
        self._show()

    def _show(self) -> None:
        self.text.setMarkdown(self._texts[self.page.currentData()])

    def _follow(self, link: QUrl) -> None:
        """Only within the manual."""
        if link.fileName() in self._texts:
            self.page.setCurrentIndex(self.page.findData(link.fileName()))
        block = self.text.document().begin()
        while link.fragment() and block.isValid():
            if (
                block.blockFormat().headingLevel()
                and block.text().lower().replace(" ", "-") == link.fragment()
            ):
                top = self.text.document().documentLayout().blockBoundingRect(block).top()
                self.text.verticalScrollBar().setValue(int(top))
            block = block.next()
