"""The button that sets up the usual options."""


def test_one_click_sets_up_the_usual_options(user, project_path):
    window = user.start(project_path)
    window.workspace.edit({("scenarios",): []})
    page = user.go_to(window.page("repairs"))
    user.result()
    user.click(page.usual_button)
    options = {option.name: option for option in user.result().scenarios}
    assert options["Re-grout with inhibitor"].actions[0].girders == ("G6",)
    assert not any(option.what_if for option in options.values())
