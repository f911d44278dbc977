"""The summary, the table of bridges and the map."""

import csv
import datetime
import io
import json
import sqlite3
from dataclasses import replace

import pytest
from PIL import Image
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QApplication

from bridgeapp.analysis.estimation.results import Estimate, SurveyNeed
from bridgeapp.gui.pages.bridges.columns import cell_text
from bridgeapp.gui.pages.map.marks import pins_of
from bridgeapp.gui.pages.stock.wording import beta_basis
from bridgeapp.messages import message
from bridgeapp.store.project import Project
from tests.support import stored

Key, LEFT = Qt.Key, Qt.MouseButton.LeftButton
TODAY = datetime.date.today()
FISCAL = TODAY.year - (TODAY.month < 4)
LIST = f"""番号,橋名,路線名,緯度,経度,判定区分,点検日,No. of lamps
1,ｶﾐ橋,A線,35.0,134.0,Ⅲ,{FISCAL - 4}-06-01,10
2,下橋,A線,35.1,134.2,Ⅰ,{FISCAL - 7}-06-01,9
3,中橋,B線,35.05,134.1,Ⅲ,{FISCAL - 1}-06-01,none
4,奥橋,B線,,,,,
"""


@pytest.fixture
def window(user, load, tmp_path):
    load(LIST, columns={"番号": "id"})
    return user.start(tmp_path / "own.bridges")


def listed(window):
    return "".join(line.entry.id for line in window.page("bridges").view.rows.lines)


def click_row(user, view, row, modifier=Qt.KeyboardModifier.NoModifier):
    at = view.visualRect(view.model().index(row, 1)).center()
    user.qtbot.mouseClick(view.viewport(), LEFT, modifier, pos=at)
    return at


def test_each_figure_leads_to_its_bridges_in_the_table_and_on_the_map(user, window):
    summary = window.pages.currentWidget()
    figures = {grade: figure.value.text() for grade, figure in summary.figures.items()}
    assert figures == {"I": "1", "II": "0", "III": "2", "IV": "0", "unknown": "1"}
    for need, ids in (("next-year", "1"), ("overdue", "2"), ("undated", "4"), ("repair", "13")):
        row = user.go_to("summary").rows["need", need]
        user.click(row)
        assert (row.figure, window.pages.current, listed(window)) == (str(len(ids)), "bridges", ids)
    user.click(user.go_to("summary").figures["III"])
    user.click(window.page("bridges").map_button)
    page = window.page("map")
    assert [pin.label for pin in sorted(page.canvas.pins, key=lambda pin: pin.label)] == [
        "中橋",
        "ｶﾐ橋",
    ]
    user.click(page.filters.clear_link)
    assert (len(page.canvas.pins), page.unplaced_link.text()) == (3, "Without a position: 1.")


def test_bridges_are_searched_sorted_by_an_own_column_and_edited_together(user, window, tmp_path):
    page = user.go_to("bridges")
    view, bar = page.view, page.edit_bar
    page.filters.search.setFocus()
    QApplication.clipboard().setText("かみ")
    user.control("V")
    assert listed(window) == "1"
    user.click(page.filters.clear_link)
    user.pick(page.filters.choices["route"], "B線")
    assert (listed(window), user.bridge.id) == ("34", "1")
    user.click(page.filters.clear_link)

    view.choose_columns(["name", "extra.No. of lamps"])
    click_row(user, view, 0)
    click_row(user, view, 2, Qt.KeyboardModifier.ShiftModifier)
    header = view.horizontalHeader()
    user.qtbot.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionPosition(2) + 15, 8))
    assert (listed(window), len(view.selected), user.bridge.id) == ("2134", 3, "3")

    def distances():
        user.result()
        return [b.site.coast_distance_km for b in stored(tmp_path / "own.bridges").values()]

    user.fill(bar.typed, "-1")
    assert distances() == [None] * 4
    assert "No bridge was changed" in user.message
    user.click(bar.assumed)
    user.fill(bar.typed, "250 m")
    assert (distances(), len(view.selected)) == ([0.25, 0.25, 0.25, None], 3)
    assert user.bridge.assumed == ("site.coast_distance_km",)
    view.setFocus()
    user.control("C")
    assert QApplication.clipboard().text().splitlines()[1] == "2\t下橋\t0.25\t9"
    user.control("Z")
    assert distances() == [None] * 4

    user.qtbot.mouseDClick(view.viewport(), LEFT, pos=click_row(user, view, 0))
    assert (window.pages.current, user.bridge.id) == ("overview", "2")
    user.go_to("bridges").view.setFocus()
    user.press(Key.Key_Down)
    user.press(Key.Key_Return)
    assert (window.pages.current, user.bridge.id) == ("overview", "1")


def test_the_map_is_moved_picked_from_and_laid_over_own_layers(user, window, tmp_path, monkeypatch):
    page = user.go_to("map")
    canvas = page.canvas
    user.qtbot.wait(100)

    def point(name):
        n = [pin.label for pin in canvas.pins].index(name)
        return QPoint(*map(round, canvas.points()[n]))

    across = point("下橋").x() - point("ｶﾐ橋").x()
    metres, pixels = canvas.scale_bar()
    assert across * metres / pixels == pytest.approx(18_230, rel=0.01), "0.2° at 35° north"
    user.qtbot.mouseClick(canvas, LEFT, pos=point("下橋"))
    assert user.bridge.id == "2"
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    user.click(page.browser_link)
    assert "mlat=35.100000&mlon=134.200000" in opened[0].toString()

    canvas.setFocus()
    user.qtbot.wait(100)
    before = point("下橋")
    user.press(Key.Key_Right)
    assert point("下橋") == before - QPoint(80, 0)
    user.press(Key.Key_Plus)
    assert point("下橋").x() - point("ｶﾐ橋").x() == pytest.approx(2 * across, abs=2)
    user.press(Key.Key_Home)
    user.qtbot.mousePress(canvas, LEFT, pos=QPoint(50, 50))
    user.qtbot.mouseMove(canvas, QPoint(20, 70))
    user.qtbot.mouseRelease(canvas, LEFT, pos=QPoint(20, 70))
    assert point("下橋") == before + QPoint(-30, 20)
    user.press(Key.Key_PageDown)
    assert user.bridge.grade == "III"

    Image.new("RGB", (256, 256), "#ff00ff").save(tile := io.BytesIO(), "PNG")
    database = sqlite3.connect(tmp_path / "base.mbtiles")
    database.execute("CREATE TABLE metadata (name, value)")
    database.execute("CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)")
    database.execute("INSERT INTO tiles VALUES (5, 27, 19, ?)", [tile.getvalue()])
    database.commit()
    database.close()
    road = {"type": "LineString", "coordinates": [[134.1, 35.0], [134.1, 35.1]]}
    feature = {"type": "Feature", "geometry": road, "properties": {"stroke": "#00ff00"}}
    (tmp_path / "road.geojson").write_text(json.dumps(feature))
    for name in ("base.mbtiles", "road.geojson"):
        user.will_choose(tmp_path / name)
        user.click(page.layers.add_link)
    picture, on_road = canvas.grab().toImage(), point("中橋") + QPoint(0, 60)
    assert picture.pixelColor(on_road + QPoint(20, 0)).name() == "#ff00ff"
    assert picture.pixelColor(on_road).green() > 150
    window.close()
    user.start(tmp_path / "own.bridges")
    assert len(user.go_to("map").canvas.layers) == 2


def test_from_a_list_of_four_columns_to_the_survey_list(user, load, tmp_path):
    load(
        "id,type,length,width,year built\nA,PCポステンT桁,25,7,1970\nB,RC床版,6,5,2000\n"
        "C,鋼橋,30,7,1980\nD,PCポステンT桁,30,7,2005\n"
    )
    window = user.start(tmp_path / "own.bridges")
    summary = window.page("summary")
    survey = summary.rows["need", "grout-survey"]
    unknown = (
        survey.figure,
        summary.figures["IV"].value.text(),
        summary.rows["need", "urgent"].figure,
    )
    assert unknown == ("?", "?", "?")
    user.click(summary.estimating.estimate_button)
    user.result()
    assert (survey.figure, summary.rows["beta", "meets"].figure) == ("1", "?")

    lines = {line.entry.id: line for line in user.go_to("bridges").view.rows.lines}
    assert [cell_text(lines[name], "beta")[0] for name in "ABC"] == ["≈", "≈", "–"]
    assert "ducts are undrilled" in cell_text(lines["A"], "basis")
    assert "Only RC and PC" in cell_text(lines["C"], "basis")

    user.click(user.go_to("summary").rows["need", "grout-survey"])
    page = window.page("bridges").survey
    assert (page.table.isVisible(), page.table.rowCount()) == (True, 1)
    user.will_choose(tmp_path / "survey.csv")
    user.click(page.export_button)
    user.result()
    _titles, row = csv.reader((tmp_path / "survey.csv").read_text("utf-8-sig").splitlines())
    assert (row[1], "built in 1970" in row[-1]) == ("A", True)


def test_an_undrilled_beta_just_under_the_minimum_is_not_rounded_up_to_it(project_path):
    need = SurveyNeed(
        group="by-fall", weights=[], reason=message("span", span=1), undrilled_beta=2.27
    )
    estimate = Estimate(beta_low=5.0, beta_high=5.0, survey=need)
    with Project(project_path) as project:
        entry = replace(project.entries()[0], estimate=estimate, has_drawings=False)
    (pin,) = pins_of([replace(entry, latitude=35.0, longitude=135.0)], "beta")
    assert "≈ 2.27 " in beta_basis(entry)
    assert "≈ 2.27 " in pin.label
