from PySide6.QtCore import Qt


def test_the_cover_and_the_opinions_are_typed_beside_the_preview(user, project_path, qtbot):
    window = user.start(project_path)
    page, workspace = user.go_to("report"), window.workspace
    for name, text in (("job", "Survey 7"), ("date", "R9.3.15")):
        editor = page.cover.fields[name].editor
        qtbot.keyClicks(editor, text)
        qtbot.keyClick(editor, Qt.Key.Key_Return)
    page.opinion.setFocus()
    qtbot.keyClicks(page.opinion, "Repair G6.")
    qtbot.keyClick(page.opinion, Qt.Key.Key_Tab)
    texts = workspace.bridge.report
    assert (texts.job, texts.date, texts.opinion) == ("Survey 7", "2027-03-15", "Repair G6.")

    workspace.revert("undo")
    assert page.opinion.toPlainText() == workspace.bridge.report.opinion == ""

    qtbot.keyClick(page.kind, Qt.Key.Key_Down)
    page.opinion.setFocus()
    qtbot.keyClicks(page.opinion, "Voids.")
    qtbot.keyClick(page.opinion, Qt.Key.Key_Tab)
    assert workspace.bridge.inspections[0].opinion == "Voids."
    assert workspace.bridge.report.opinion == ""
    qtbot.waitUntil(lambda: page.preview.pages.count() > 3, timeout=120_000)

    summary = page.preview.pages.itemAt(2).widget()
    qtbot.waitUntil(summary.isVisible)
    small = summary.width()
    qtbot.mouseClick(summary, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(lambda: summary.width() > 1.5 * small and not summary.visibleRegion().isEmpty())
