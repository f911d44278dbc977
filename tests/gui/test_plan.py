def test_the_next_drilling_is_named(user, project_path, cli):
    window = user.start(project_path)
    holes = window.workspace.bridge.plain()["inspections"][0]["drillings"]
    window.workspace.edit({("inspections", 0, "drillings"): holes[:-1], ("scenarios",): []})
    study = user.go_to(window.page("tools").drilling).study
    assert user.table(study)[0][1] == "G6 C7, end"
    assert "G6 C7, end" in cli("drill-next", project_path)[1]


def test_the_cheapest_schedule_is_found_and_adopted(user, project_path):
    window = user.start(project_path)
    for name, text in (("to_year", "2040"), ("samples", "256")):
        user.fill(user.option(name), text)
    page = user.go_to(window.page("repairs"))
    user.result()
    user.click(page.waiting_fold.button)
    assert [row[1] for row in user.table(page.waiting)[:4]] == ["0", "1", "5", "10"]
    page.tabs.show_tab(page.optimiser)
    assert not page.optimiser.adopt_button.isEnabled()
    user.click(page.optimiser.find_button)
    ((_, _, lowest),) = user.table(page.optimiser.study)
    user.click(page.optimiser.adopt_button)
    adopted = user.result().scenarios[-1]
    assert (adopted.name, f"{adopted.lowest.beta:.2f}") == ("Cheapest schedule", lowest[:4])
    assert page.optimiser.study.view.blocks == []
