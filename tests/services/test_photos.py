import io

import numpy as np
import pytest
from PIL import Image

from bridgeapp.services.photos import upright
from tests.support import DATA


def shown(image, kind="PNG", **how):
    image.save(content := io.BytesIO(), kind, **how)
    return np.array(upright(content.getvalue(), 64))[0, :, 0].tolist()


def test_a_transparent_sketch_lies_on_white():
    greys = np.array(upright((DATA / "robustness" / "sketch.png").read_bytes(), 1200))
    assert (np.median(greys), greys.min()) == (255, 0)


def test_each_kind_of_transparency():
    half = Image.new("RGBA", (1, 1), (0, 0, 0, 128))
    assert shown(half) == shown(half.convert("LA")) == shown(half, "TIFF") == [127]
    for mode, clear in (("P", 0), ("L", 0), ("RGB", (0, 0, 0))):
        assert shown(Image.new(mode, (1, 1)), transparency=clear) == [255]


@pytest.mark.parametrize(
    ("kind", "depth"), [("PNG", "<u2"), ("TIFF", ">u2"), ("TIFF", "<i4"), ("TIFF", "<f4")]
)
@pytest.mark.parametrize("lightest", [4095, 65535])
def test_deep_greys_are_scaled(kind, depth, lightest):
    image = Image.fromarray(np.array([[0, lightest / 3, lightest]], depth))
    assert shown(image, kind) == [0, 85, 255]


def test_one_deep_grey_stays_that_grey():
    assert shown(Image.new("I;16", (1, 1), 2**15)) == [128]
