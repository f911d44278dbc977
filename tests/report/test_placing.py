import numpy as np
import pytest

from bridgeapp.report.document.placing import Lettering, place
from bridgeapp.report.document.shapes import INK, Dimension, Note, Sketch, Stroke

LETTERING = Lettering(10, lambda text: 6 * len(text))
BOX = Stroke([(0, 0), (4, 0), (4, 1), (0, 1)], INK, label="G1")


@pytest.mark.parametrize("size", [(300, 400), (900, 120)])
def test_a_sketch_fills_one_way_keeps_its_shape_and_leaves_room_for_its_dimensions(size):
    dimensions = [Dimension((0, 1), (4, 1), "4,000", 2), Dimension((4, 0), (4, 1), "1,000", -1)]
    placed, height = place(Sketch([BOX], True, "", dimensions=dimensions), size, LETTERING)
    points = np.array([p for stroke in placed.strokes for p in stroke.points])
    assert points.min() >= 0
    assert all(points.max(axis=0) <= size)
    assert all(3 * len(n.text) <= n.at[0] <= size[0] - 3 * len(n.text) for n in placed.notes)
    assert placed.scale[0] == placed.scale[1]
    assert height == pytest.approx(size[1]) or placed.notes[0].at[0] < 10
    assert placed.in_sketch(placed.strokes[0].points[2]) == pytest.approx((4, 1))


def test_of_two_notes_that_overlap_the_first_stays():
    notes = [Note((2, 0.5), "first"), Note((2.1, 0.5), "second"), Note((3.5, 0.5), "third")]
    placed, _ = place(Sketch([BOX], True, "", notes=notes), (400, 200), LETTERING)
    assert [note.text for note in placed.notes] == ["first", "third", "G1"]
