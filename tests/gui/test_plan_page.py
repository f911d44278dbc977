"""The page of the plan, on an invented stock."""

import pytest
from PySide6.QtCore import Qt

from bridgeapp.gui.pages.plan.table import YEARS
from bridgeapp.records.planning import PlanSettings

LEFT_BUTTON, CONTROL = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier


def planned(user, page):
    user.qtbot.waitUntil(lambda: page.planner.is_current, timeout=120_000)
    return page.planner.plan


def open_tab(user, page, number):
    bar = page.tabs.tabBar()
    user.qtbot.mouseClick(bar, LEFT_BUTTON, pos=bar.tabRect(number).center())


@pytest.fixture
def page(user, load, tmp_path):
    rows = (f"{n},20,5,{grade},2024-06-01\n" for n, grade in enumerate(("III", "III", "I"), 1))
    load("id,length,width,grade,date\n" + "".join(rows))
    page = user.go_to(user.start(tmp_path / "own.bridges").page("plan"))
    assert page.waiting.isVisible()
    for name, text in (("first_year", "R8"), ("years", "5"), ("budget_yen", "40,000,000")):
        user.fill(page.fields.editors[name], text)
    planned(user, page)
    return page


def test_the_plan_follows_its_settings_and_is_saved(user, page, tmp_path):
    assert set(page.fields.editors) | {"policy", "yearly_budgets_yen"} == set(
        PlanSettings.model_fields
    )
    total = page.planner.plan.strategies[0].total
    assert page.result.figures["total"].value.text() == f"¥{total / 1e6:.1f} million"
    user.fill(page.fields.editors["years"], "51")
    assert ("50" in page.error.text(), page.save_button.isEnabled()) == (True, False)
    user.press(Qt.Key.Key_Escape)
    user.click(page.result.by_year.button)
    user.fill(page.result.yearly.fields[2026], "0")
    assert not page.save_button.isEnabled()
    assert {work.first_year for work in planned(user, page).next_works().values()} == {2027}
    user.control("Z")
    assert planned(user, page).years[0].budget == 4e7

    open_tab(user, page, 2)
    user.click(page.comparison.suggest_button)
    assert {2e7, 4e7, 6e7} <= {own.budget for own in planned(user, page).budgets}
    page.reveal("cost_policy")
    user.type("Bundle works.")
    user.press(Qt.Key.Key_Tab)
    assert planned(user, page).settings.cost_policy == "Bundle works."
    user.will_choose(tmp_path / "plan.xlsx")
    user.click(page.save_button)
    user.qtbot.waitUntil((tmp_path / "plan.xlsx").exists, timeout=60_000)


def test_a_work_is_moved_spread_named_and_finished_in_the_table(user, page):
    def work():
        return planned(user, page).next_works()["", "1"]

    open_tab(user, page, 1)
    table, editor = page.works.table, page.works.editor
    assert [step.row.bridge for step in table.steps.steps] == ["1", "2"]
    table.setFocus()
    for _ in range(2):
        user.press(Qt.Key.Key_Right, CONTROL)
    assert (work().first_year, work().basis) == (2028, "pinned")
    assert "1 2026 → 2028" in user.message

    cell = table.visualRect(table.steps.index(0, YEARS))
    start, end = (table.steps.place(cell, y, y).center().toPoint() for y in (2028, 2027))
    user.qtbot.mousePress(table.viewport(), LEFT_BUTTON, pos=start)
    user.qtbot.mouseRelease(table.viewport(), LEFT_BUTTON, pos=end)
    assert work().first_year == 2027
    user.fill(editor.duration, "2")
    assert (work().first_year, work().last_year) == (2027, 2028)
    editor.methods["paving"].trigger()
    assert work().cost == pytest.approx((100 * 6e3 + 1.5e6) * 1.3)
    table.setFocus()
    user.press(Qt.Key.Key_Space)
    assert work().basis == "found"

    user.click(editor.finish_button)
    user.fill(editor.paid, "much")
    assert editor.error.isVisible()
    editor.paid.setText("250万")
    editor.finished_in.setText("2026")
    user.fill(editor.contractor, "Invented & Co")
    (done,) = planned(user, page).finished
    assert (done.kind, done.cost, done.contractor) == ("paving", 2.5e6, "Invented & Co")
    assert (page.planner.plan.years[0].spent, page.works.step.name) == (2.5e6, "done in 2026")
