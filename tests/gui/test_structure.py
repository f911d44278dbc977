"""Describing a span on the Structure page. Every bridge here is invented."""

import pytest
from PySide6.QtCore import Qt

from bridgeapp.records.assumed import assumed_within, is_assumed
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.store.project import Project

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def page_of(user, tmp_path):
    def opened(**bridge):
        Project(path := tmp_path / "town.bridges", create=True).close()
        workspace = user.start(path).workspace
        workspace.set_options(Options(samples=256))
        workspace.add(parse_bridge({"id": "1"} | bridge))
        return user.go_to("structure")

    return opened


def figures(view):
    return [size.text for size in view.sketch.dimensions]


def type_down(user, *texts):
    """Into one field after another. An empty text passes a field by."""
    for text in texts:
        user.type(text)
        user.press(Qt.Key.Key_Tab)


def test_a_t_girder_bridge_with_a_footway_is_described_from_its_general_drawing(user, page_of):
    page = page_of()
    user.pick(page.start.kind, "post-tensioned T-girder")
    user.click(page.start.design_button)
    assert "Enter the year built" in page.start.error.text()
    user.type("S53\n")
    page.start.kind.setFocus()
    type_down(user, "", "28", "10.7")
    user.click(page.start.design_button)

    type_down(user, "27.2", "", "", "5", "2.15", "4", "7", "2.5", "", "75")
    assert figures(page.drawings.deck)[:2] == ["7,000", "2,500"]
    user.click(page.estimate.links[0])
    user.type("1700")
    assert figures(page.drawings.girder)[0] == "1,700"
    assert user.bridge.spans[0].measured_depth_mm is None
    type_down(user, "", "2150", "200")
    web = page.editor.sizes.fields["measured.web_mm"]
    assert web.assumed.isChecked()
    user.press(Qt.Key.Key_Return, CONTROL)
    assert not web.assumed.isChecked()
    type_down(user, "", "100", "300", "550", "220", "180")

    outline = [
        (0, 2150),
        (200, 2150),
        (200, 780),
        (300, 180),
        (1300, 180),
        (1480, 550),
        (1700, 550),
    ]
    assert list(user.bridge.spans[0].outline_mm) == outline
    assert not is_assumed(user.bridge, ("spans", 0, "outline_mm"))
    assert figures(page.drawings.deck) == [
        *("7,000", "2,500", "625", "625", "10,750", "1,700"),
        *("1,075", "4 × 2,150 = 8,600", "1,075"),
    ]
    assert figures(page.drawings.girder) == ["1,700", "2,150", "550", "200", "100", "220", "180"]

    user.click(page.estimate.links[0])
    user.type("6\n")
    user.click_cell(page.editor.tendons, 0, "Midspan")
    user.type("1480\n")
    user.enter("spans.1.pavement_mm", "80")
    tendons = user.bridge.spans[0].tendons
    assert [tendon.profile[-1][1] for tendon in tendons] == [1480, *[1560] * 5]

    user.click(page.copy_button)
    assert (page.span.currentText(), user.bridge.spans[1]) == ("Span 2 of 2", user.bridge.spans[0])
    assert assumed_within(user.bridge, 1) == assumed_within(user.bridge, 0)
    user.click(page.remove_button)
    assert (page.span.currentText(), len(user.bridge.spans)) == ("Span 1 of 1", 1)


def test_an_estimated_slab_gets_a_firm_beta(user, page_of):
    listed = {"length_m": 6.4, "width_m": 5.4, "year_built": 1970, "spans": [{"kind": "rc-slab"}]}
    page = page_of(structure_type="RC床版橋", **listed)
    user.click(page.start.design_button)
    assert (len(user.bridge.spans), user.result().today.is_provisional) == (1, True)
    assert "≈" in page.estimate.beta.text()
    assert not page.editor.deck.fields["girders"].editor.isVisible()

    user.click(page.editor.deck.fields["length_m"].assumed)
    for step, text in (("Slab thickness", "450"), ("Spacing", "150"), ("Diameter", "22")):
        assert step in page.estimate.links[0].text()
        user.click(page.estimate.links[0])
        user.type(text + "\n")
    assert not page.estimate.links[0].isVisible()
    assert not user.result().today.is_provisional
    assert "≈" not in page.estimate.beta.text()
    assert [note.text for note in page.drawings.girder.sketch.notes] == ["φ22 @150"]

    depth = user.click_cell(page.editor.slab_bars, 0, "Depth")
    assert depth.data() == "≈395"
    user.press(Qt.Key.Key_Return, CONTROL)
    assert depth.data() == "395"
    user.enter("spans.1.measured_depth_mm", "500")
    assert (user.bridge.spans[0].bars[0].depth_mm, "has moved" in user.message) == (445, True)


def test_a_box_says_why_it_has_no_design_and_is_entered_by_its_sizes(user, page_of):
    page = page_of(structure_type="PC箱桁橋", length_m=40, width_m=10, year_built=1990)
    user.click(page.start.design_button)
    assert ("of another kind" in page.start.error.text(), user.bridge.spans) == (True, ())
    user.press(Qt.Key.Key_Space)
    user.enter("spans.1.cells", "2")
    type_down(user, "", "2200", "10000", "250", "350", "", "", "6000", "2000")
    assert "do not fit" in page.editor.sizes.fields["measured.bulb_mm"].error.text()
    user.fill(page.editor.sizes.fields["measured.bulb_mm"].editor, "200")
    assert user.bridge.spans[0].outline_mm[2:4] == ((250, 1050), (2000, 1050))
    assert len(page.drawings.girder.sketch.strokes) == 3


def test_an_estimate_follows_an_edit_made_on_any_page(user, page_of):
    page = page_of(length_m=6.4, width_m=5.4, year_built=1970)
    page.start.design_button.setFocus()
    user.press(Qt.Key.Key_Return)
    assert user.bridge.spans[0].length_m == 6
    user.window.workspace.edit({("length_m",): 9.4})
    assert user.bridge.spans[0].length_m == 9
