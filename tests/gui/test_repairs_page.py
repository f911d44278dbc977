"""From the options of one bridge to its work in the plan."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from bridgeapp.analysis.conclusions.best_option import achievement
from bridgeapp.records.options import Options
from bridgeapp.report.content.option_summary import achieved, recommended_name
from bridgeapp.services import planning
from tests.gui.test_plan_page import CONTROL, planned


def test_a_dip_before_the_work_does_not_hide_what_the_work_achieves():
    said = achievement({2026: 2.4, 2027: 2.1, 2028: 5.0, 2029: 4.0}, 4.3, 2028)
    assert str(said) == "It keeps the target from 2028 only to 2028."
    said = achievement({2026: 2.4, 2027: 2.1, 2028: 3.0, 2029: 2.9}, 4.3, 2028)
    assert (said.code, said.args) == ("keeps-minimum", {"first": 2028, "last": 2029})


def test_three_repairs_are_compared_and_one_is_adopted_and_moved_in_the_plan(
    user, project_path, monkeypatch
):
    quick = Options(samples=64, to_year=Options().today + 8)
    monkeypatch.setattr(planning, "Options", lambda: quick)
    window = user.start(project_path)
    window.workspace.edit({("scenarios",): []})
    window.workspace.set_options(quick)
    page = user.go_to("repairs")
    user.result()
    assert page.empty.isVisible()
    user.click(page.usual_button)
    result = user.result()
    offered = [name for name, does in page.options.buttons if does == "adopt"]
    assert len(offered) >= 3
    assert offered[0] == recommended_name(result)
    texts = [label.text() for label in page.options.cards.findChildren(QLabel) if label.isVisible()]
    assert texts.count("★ Recommended") == 1
    for option in result.scenarios:
        said = achieved(result, option)
        is_warned = said.status == "below-minimum" or bool(said.caveats)
        assert is_warned == (option.lowest.beta < 2.3)
        assert any(said.words in text for text in texts)
        assert not option.actions or f"¥{option.estimate.first_cost / 1e6:,.1f} million" in texts

    name = "Re-grout with inhibitor"
    chosen = next(option for option in result.scenarios if option.name == name)
    user.click(page.options.buttons[name, "quantities"])
    assert "G6" in page.options.estimate.blocks[0].rows[0][3]
    user.click(page.options.buttons[name, "adopt"])
    plan_page = window.pages.currentWidget()
    user.fill(plan_page.fields.editors["years"], "3")
    user.fill(plan_page.fields.editors["budget_yen"], "100,000,000")
    planned(user, plan_page)
    work = plan_page.works.step.work
    assert (work.scenario, work.cost) == (name, round(chosen.estimate.first_cost))
    user.press(Qt.Key.Key_Right, CONTROL)
    planned(user, plan_page)
    assert plan_page.works.step.work.first_year == work.first_year + 1

    user.go_to("repairs")
    user.result()
    user.click(page.options.buttons[name, "edit"])
    works = page.editor.works
    user.click(works.girders.buttons["G5"])
    user.click_cell(works, 0, "Kind")
    user.type("Weight limit\n")
    user.click_cell(works, 0, "Plies")
    user.type("14 t\n")
    action = next(own for own in user.bridge.scenarios if own.name == name).actions[0]
    assert (action.girders, action.tonnes) == (("G5", "G6"), 14)
