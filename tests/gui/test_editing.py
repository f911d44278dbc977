import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel

from bridgeapp.gui.page_stack import PAGES
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.services.editing import edited
from bridgeapp.store.project import Project
from tests.support import AWKWARD_NAME, M_BRIDGE


@pytest.fixture
def window(user, project_path):
    return user.start(project_path)


def holes(user):
    return user.bridge.inspections[0].drillings


@pytest.mark.parametrize(
    ("page", "form", "name", "text", "words"),
    [
        ("structure", "deck", "length_m", "-22.3", "Span length, m: -22.3 is too small"),
        ("structure", "deck", "length_m", "nan", "“nan” is not a number"),
        ("structure", "deck", "girders", "3", "no girder G6"),
        ("structure", "outline", "outline_mm", "0 900; 800 200", "outside the section"),
        ("overview", "form", "year_built", "2020", "Date of inspection: 2015 is before"),
    ],
)
def test_bad_input_is_explained_beside_its_field_and_changes_nothing(
    user, window, page, form, name, text, words
):
    before = user.bridge
    shown = user.go_to(page)
    field = getattr(getattr(shown, "editor", shown), form).fields[name]
    bring_into_view(field.editor)
    user.fill(field.editor, text)
    assert field.error.isVisible()
    assert words in field.error.text()
    assert (field.editor.text(), user.bridge) == (text, before)
    assert len(window.workspace.project.history()) == 1
    user.press(Qt.Key.Key_Escape)
    assert not field.error.isVisible()
    assert field.editor.text() != text


def test_bad_input_in_a_sheet_marks_its_cell(user, window):
    before, sheet = user.bridge, user.open_tab("ducts").sheet
    index = user.click_cell(sheet, sheet.current_row + 1, "Level by eye")
    user.type("V\n")
    assert sheet.error.text().startswith("⚠ G6 end C2, Level by eye: “V” is not known")
    assert (index.data(), user.bridge) == ("⚠ V", before)
    user.press(Qt.Key.Key_Up)
    user.type("2\n")
    assert (holes(user)[1].level, sheet.error.isVisible()) == ("II", False)


def test_absurd_options_are_refused(user, window):
    page = user.go_to(window.page("assessment"))
    user.fill(user.option("samples"), "1000000000")
    assert page.options.error.text().startswith("⚠ Samples: 1000000000 is too large")
    assert window.workspace.options.samples is None


def test_a_new_side_is_entered_from_the_keyboard(user, window):
    page = user.open_tab("ducts")
    user.click_cell(page.sheet, 0, "Pit depth")
    user.type("0.035\n0\n")
    assert [page.sheet.model.text(row, 9) for row in range(3)] == ["III", "sound", ""]
    user.click_cell(page.sheet, 0, "Grout")
    user.type("v\nf\n")
    user.click_cell(page.sheet, 0, "Water")
    user.press(Qt.Key.Key_Space)
    user.click_cell(page.sheet, 2, "Duct missed")
    user.press(Qt.Key.Key_Space)
    first, second, third = holes(user)[7:]
    assert (first.side, first.has_void, first.water, second.has_void, third.duct_missed) == (
        "start",
        True,
        True,
        False,
        True,
    )
    user.press(Qt.Key.Key_Space)
    assert len(holes(user)) == 9


def test_a_paste_is_one_edit_or_none(user, window):
    before, sheet = user.bridge, user.open_tab("ducts").sheet
    user.click_cell(sheet, sheet.current_row, "Level by eye")
    QApplication.clipboard().setText("Ⅰ\t\tvoid\t1,200\r\nⅡ\t\tvoid\t-5\r\n")
    user.control("V")
    assert (user.bridge, "C2, Void" in sheet.error.text()) == (before, True)
    QApplication.clipboard().setText("Ⅰ\t\tvoid\t1,200\r\nⅡ\t\tfull\t0\r\n")
    user.control("V")
    assert [(d.level, d.void_mm) for d in holes(user)[:2]] == [("I", 1200), ("II", 0)]
    user.control("Z")
    assert user.bridge == before


def test_a_parameter_is_overridden_and_restored(user, window):
    sheet, row = (
        user.parameters(),
        list(DEFAULTS).index("tendon.fracture_scale_mpa"),
    )
    user.click_cell(sheet, row, "Value")
    user.type("1980\n")
    assert sheet.model.text(row, 3) == "entered"
    assert user.result().inspected.beta == pytest.approx(2.14, abs=0.05)
    user.click_cell(sheet, row, "Value")
    user.press(Qt.Key.Key_Delete)
    assert (sheet.model.text(row, 3), user.bridge.parameters) == ("calibrated", {})


def test_users_text_is_never_markup(user, window):
    window.workspace.edit({("name",): AWKWARD_NAME, ("scenarios", 0, "name"): "<i>x</i>"})
    user.result()
    for name in PAGES:
        user.go_to(name)
    labels = [label for label in window.findChildren(QLabel) if "<" in label.text()]
    assert len(labels) > 3
    assert all(label.textFormat() == Qt.TextFormat.PlainText for label in labels)


def test_every_page_copes_with_an_empty_project_and_an_empty_bridge(user, window, tmp_path):
    user.will_choose(tmp_path / "new")
    user.control("N")
    assert window.workspace.project.path.name == "new.bridges"
    assert window.import_button.isVisible()
    user.press(
        Qt.Key.Key_N, Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
    )
    user.click(user.go_to(window.page("inspections")).first_button)
    user.click(user.go_to(window.page("repairs")).add_button)
    structure = user.go_to("structure")
    user.pick(structure.start.kind, "post-tensioned T-girder")
    user.click(structure.start.blank_button)
    structure.reveal("spans.1.tendons")
    user.click(structure.editor.tendons.add_button)
    assert user.result().status == "unknown"
    for name in PAGES:
        user.go_to(name)
    assert [scenario.name for scenario in user.bridge.scenarios] == ["Do nothing", "New option"]

    user.click(user.import_(M_BRIDGE).import_button)
    user.close_dialog()
    user.fill(user.go_to("bridges").filters.search, "NEW")
    assert (window.page("bridges").view.model().rowCount(), user.bridge.id) == (1, "M")


def test_a_file_that_is_no_project_leaves_the_open_one_open(user, window):
    user.will_choose(M_BRIDGE)
    user.control("O")
    assert "not a bridgeapp project" in user.message
    assert window.workspace.project.find("", "M")


def test_a_change_made_elsewhere_is_not_overwritten(user, window, project_path):
    with Project(project_path) as other:
        changed = edited(user.bridge, {("route",): "Route 9"})
        other.save({window.workspace.uuid: changed}, other.history()[0].label)
    field = window.page("overview").form.fields["name"]
    user.fill(field.editor, "Mine")
    assert ("changed elsewhere" in field.error.text(), user.bridge) == (True, changed)


def test_undo_works_from_the_field_that_was_just_edited(user, window):
    user.fill(window.page("overview").form.fields["route"].editor, "Route 9")
    user.control("Z")
    assert user.bridge.route == ""


def test_no_page_squeezes_its_chart(user, window):
    def has_its_room():
        assert chart.rect().contains(chart.plot.geometry())
        assert chart.plot.geometry().bottom() < chart.readings[0].geometry().top()

    user.result()
    for page in (
        window.page("assessment"),
        window.page("repairs"),
    ):
        chart = user.go_to(page).chart
        user.qtbot.waitUntil(has_its_room)


def test_a_new_bridge_is_named_and_given_its_first_damage_by_keys(user, project_path):
    window = user.start(project_path)
    window.menus.new_bridge.trigger()
    user.type("B7\n")
    assert user.bridge.id == "B7"
    user.click(user.go_to("inspections").first_button)
    user.open_tab("record")
    user.open_tab("damage")
    user.press(Qt.Key.Key_Insert)
    assert [one.kind for one in user.bridge.inspections[0].damage] == ["cracking"]
