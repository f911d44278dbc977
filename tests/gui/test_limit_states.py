def test_a_contradicted_beta_is_shown_with_the_reason(user, project_path):
    window = user.start(project_path)
    page = user.go_to(window.page("tools").limit_states)
    user.click(page.states.add_button)
    user.click_cell(page.states, 0, "Margin")
    user.type("50 - abs(S - 100)\n")
    method, beta, _, note = user.table(page.study)[2]
    assert (method, beta) == ("FORM", "2.00")
    assert note.startswith("The simulation contradicts this β")
