"""The tab of the statutory record: diagnosis, ratings, opinion, specific events, particulars."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCompleter,
    QGridLayout,
    QLineEdit,
    QPushButton,
    QWidget,
)

from bridgeapp.gui import theme
from bridgeapp.gui.pages.inspections.record_sheets import (
    RatingsSheet,
    events_sheet,
    grade_scale,
    members_sheet,
)
from bridgeapp.gui.pages.inspections.tab import Chosen, Explained, Fields, Tab
from bridgeapp.gui.widgets.basic import Button, Label, column, empty, link, note, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.entry import FieldEditor
from bridgeapp.gui.widgets.paragraphs import ParagraphsEdit
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.messages.language import _
from bridgeapp.records.fields import folded
from bridgeapp.records.grades import GRADE_SCALES
from bridgeapp.records.paths import Path
from bridgeapp.records.statutory import PARTICULARS, PARTS, RATINGS
from bridgeapp.records.type_codes import TYPES, type_in_words
from bridgeapp.report.content import labels
from bridgeapp.report.content.statutory_record import grade_in_words
from bridgeapp.report.document.blocks import Verdict
from bridgeapp.services.typed_input import typed_text

_DIAGNOSIS_PX = 250


class Opinion(ParagraphsEdit):
    """所見 of the chosen inspection, in several lines."""

    def __init__(self, chosen: Chosen) -> None:
        super().__init__(
            _("Engineer's opinion"),
            _("The reasons for the diagnosis, and what should be done."),
            lambda text: chosen.workspace.edit({chosen.path("opinion"): text or None}),
        )
        self._chosen = chosen
        self.setFixedHeight(6 * self.fontMetrics().lineSpacing())

    def reset(self) -> None:
        """Gives up what was typed, for what is stored."""
        self.give_up()
        self.refresh()

    def refresh(self) -> None:
        self.show_text(self._chosen.inspection.opinion)


def _type_editor(name: str) -> FieldEditor:
    """A code of the national list, by its number or its words. Other words stay as they are."""
    codes = {
        folded(words): code
        for code, meaning in TYPES[name].items()
        for words in (code, meaning, type_in_words(name, code))
        if words != meaning or list(TYPES[name].values()).count(meaning) == 1
    }
    return FieldEditor(
        lambda text: codes.get(folded(text)) or typed_text(text), show=partial(type_in_words, name)
    )


def _offer_types(editor: QLineEdit, name: str) -> None:
    """The list opens by its arrow, and narrows as one types."""
    completer = QCompleter([type_in_words(name, code) for code in TYPES[name]], editor)
    completer.setFilterMode(Qt.MatchFlag.MatchContains)
    completer.setMaxVisibleItems(14)
    editor.setCompleter(completer)

    def open_list() -> None:
        completer.setCompletionPrefix("")
        completer.complete()

    def store() -> None:
        editor.setModified(True)
        editor.editingFinished.emit()

    completer.activated.connect(store)
    arrow = editor.addAction(
        theme.icon("down", theme.colours().muted), editor.ActionPosition.TrailingPosition
    )
    arrow.triggered.connect(open_list)


def _statutory(name: str) -> Callable[[], Path]:
    return lambda: ("statutory", name)


class RecordTab(Tab):
    def __init__(self, chosen: Chosen) -> None:
        super().__init__(chosen)
        self.grades: dict[str, QPushButton] = {}
        self._grades = QGridLayout()
        periodic = note(_("A periodic inspection with a diagnosis restarts the five years."))
        diagnosis = Card(_("Grade of the bridge"), self._grades, periodic, None)
        diagnosis.setFixedWidth(_DIAGNOSIS_PX)
        self.ratings, self.evidence = RatingsSheet(chosen), Label()
        legend = note("　".join(_(RATINGS[letter]) for letter in ("A", "B", "C")))
        ratings = Card(_("Technical evaluation"), self.ratings, legend, self.evidence)
        self.opinion, self.events = Opinion(chosen), events_sheet(chosen)
        self.members = members_sheet(chosen)
        firm = Explained(partial(chosen.path, "firm"), _("The firm that made the inspection."))
        notes = Explained(partial(chosen.path, "notes"))
        self.fields = Fields(self.workspace, {_("Firm"): firm, _("Notes"): notes}, across=2)
        hint = _("As form 1 asks for it. It belongs to the bridge, and holds for every inspection.")
        bindings = {
            _(title): Explained(
                _statutory(name), hint, _type_editor(name) if name in TYPES else None
            )
            for name, title in PARTICULARS.items()
        }
        self.particulars = Fields(self.workspace, bindings, across=2)
        for name in TYPES:
            _offer_types(self.particulars[name], name)
        sheets = self.events.view, self.members.view
        self.go_round(self.ratings.view, self.opinion, *sheets, self.particulars["name_kana"])
        keys = note(_("Type Y if it is present, and N if it is not."), wrap=False)
        others = link(_("Name, place and size"), partial(self.workspace.go_to_field, "name"))
        self.lay_out(
            column(
                row(ratings, diagnosis),
                Card(_("Engineer's opinion"), self.opinion, self.opinion.error, self.fields),
                Card(_("Specific events"), self.events, actions=(keys,)),
                Card(_("Grades by member"), self.members),
                Card(_("Particulars for form 1"), self.particulars, actions=(others,)),
                None,
            )
        )

    def _offer_grades(self, scale: tuple[str, ...]) -> None:
        empty(self._grades)
        self.grades, across = {}, 1 if len(scale) < 5 else 2
        last: QWidget = self.ratings.view
        for n, grade in enumerate(scale):
            choice = self.grades[grade] = Button(grade_in_words(grade))
            choice.setCheckable(True)
            colour = labels.grade_mark(grade).colour
            choice.setStyleSheet(
                "QPushButton { text-align: left; padding: 8px 12px }"
                f"QPushButton:checked {{ background: {colour}; border-color: {colour};"
                f" color: {theme.colours().on_accent}; font-weight: bold }}"
                f"QPushButton:focus {{ border-color: {theme.colours().ink} }}"
            )
            choice.clicked.connect(partial(self._diagnose, grade))
            self._grades.addWidget(choice, *divmod(n, across))
            self.setTabOrder(last, choice)
            last = choice

    def _diagnose(self, grade: str) -> None:
        """A second click takes the diagnosis back."""
        is_given = grade == self.chosen.inspection.grade
        self.chosen.edit({self.chosen.path("grade"): None if is_given else grade})
        self.refresh()

    def start(self) -> None:
        for part in (self.opinion, self.fields, self.particulars):
            part.reset()

    def refresh(self) -> None:
        grade = self.chosen.inspection.grade
        own = (scale for scale in GRADE_SCALES.values() if grade in scale)
        if (scale := next(own, grade_scale(self.chosen.bridge))) != tuple(self.grades):
            self._offer_grades(scale)
        for name, choice in self.grades.items():
            choice.setChecked(name == grade)
        for part in (self.ratings, self.events, self.members, self.fields, self.particulars):
            part.refresh()
        self.opinion.refresh()

    def show_verdict(self, verdict: Verdict) -> None:
        """β is evidence for the rating under live load. It never sets one."""
        heading = _("Evidence for live load, which sets no rating")
        self.evidence.setText(f"{heading}　{verdict.label}\n{verdict.text}")
        wash = theme.tint(verdict.colour)
        self.evidence.setStyleSheet(f"background: {wash}; border-radius: 6px; padding: 6px")

    def reveal(self, path: Path) -> None:
        if any(part.reveal(path) for part in (self.members, self.fields, self.particulars)):
            return
        inspection, name = self.chosen.inspection, path[2] if path[2:] else ""
        index = path[3] if path[3:] and isinstance(path[3], int) else None
        if name == "ratings":
            if index in range(len(inspection.ratings)):
                self.ratings.go_to(inspection.ratings[index or 0])
            bring_into_view(self.ratings.view)
        elif name == "events":
            if index in range(len(inspection.events)):
                self.events.choose_row(PARTS.index(inspection.events[index or 0].component))
            bring_into_view(self.events.view)
        elif name == "opinion":
            bring_into_view(self.opinion)
        elif self.grades:
            bring_into_view(
                self.grades.get(inspection.grade or "") or next(iter(self.grades.values()))
            )
