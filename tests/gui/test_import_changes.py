from tests.services.imports.test_returning import exported


def test_the_preview_lists_each_value_old_and_new(user, project_path):
    path = exported(project_path, ("M", "Year built", "S41"))
    user.start(project_path)
    dialog = user.import_(path)
    table = dialog.changes
    rows = [[table.item(r, c).text() for c in range(4)] for r in range(table.rowCount())]
    assert (rows, table.isVisible()) == ([["M", "Year built", "1967", "1966"]], True)
    assert user.bridge.year_built == 1967
    user.click(dialog.import_button)
    user.close_dialog()
    assert user.bridge.year_built == 1966
