"""Draws the pictures that stand in for photos in the example town: python example_photos.py"""

from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFilter
from scipy.ndimage import gaussian_filter

FOLDER = Path(__file__).parents[1] / "resources" / "examples" / "town"
WIDTH, HEIGHT = 1600, 1200
"""Drawn at this size and saved at half of it, which smooths the edges."""
RANDOM = np.random.default_rng(7)


def mottled(picture: Image.Image, strength: float) -> Image.Image:
    """With grain and stains at three scales."""
    layers = [gaussian_filter(RANDOM.normal(size=(HEIGHT, WIDTH)), size) for size in (2, 12, 60)]
    stains = sum(layer / layer.std() for layer in layers)
    shaded = np.asarray(picture) + strength * np.expand_dims(stains, -1)
    return Image.fromarray(shaded.clip(0, 255).astype(np.uint8))


def wandering(left: float, right: float, y: float, roughness: float) -> list[tuple[float, float]]:
    """A line from left to right that strays about this height."""
    steps = np.cumsum(RANDOM.normal(0, roughness, 90))
    strays = steps - np.linspace(steps[0], steps[-1], 90)
    return list(zip(np.linspace(left, right, 90).tolist(), (y + strays).tolist(), strict=True))


def general_view(spans: int, girder: str) -> Image.Image:
    """A bridge from its river, with hills behind."""
    sky = np.linspace((128, 174, 220), (255, 255, 250), HEIGHT)[:, None].repeat(WIDTH, axis=1)
    picture = Image.fromarray(sky.astype(np.uint8))
    pen, foot = ImageDraw.Draw(picture), [(WIDTH, HEIGHT), (0, HEIGHT)]
    for y, colour in ((360, "#9db5c4"), (450, "#7c9c92"), (640, "#5f8462")):
        pen.polygon([*wandering(0, WIDTH, y, 9), *foot], colour)
    pen.rectangle((0, 790, WIDTH, HEIGHT), "#6d9bb0")
    for x, y, length in RANDOM.uniform((0, 800, 30), (WIDTH, HEIGHT, 150), (130, 3)):
        pen.line((x, y, x + length, y), "#93bac9", 3)
    supports = np.linspace(170, WIDTH - 170, spans + 1)
    for x in supports:
        pen.rectangle((x - 30, 880, x + 30, 1020), "#628b9e")
        pen.rectangle((x - 32, 640, x + 32, 880), "#b3b0a6")
        pen.rectangle((x + 12, 640, x + 32, 880), "#96938a")
        pen.rectangle((x - 52, 628, x + 52, 664), "#c2bfb5")
    for edge, inward in ((0, 1), (WIDTH, -1)):
        bank = [(0, 560), (130, 560), (190, 800), (330, 930), (180, HEIGHT), (0, HEIGHT)]
        pen.polygon([(edge + inward * x, y) for x, y in bank], "#76904f")
    pen.rectangle((120, 556, WIDTH - 120, 626), girder)
    pen.rectangle((120, 556, WIDTH - 120, 572), "#6f6e69")
    for x in supports[1:-1]:
        pen.line((x, 556, x, 626), "#55544f", 4)
    pen.rectangle((0, 530, WIDTH, 556), "#dad7cd")
    for x in range(20, WIDTH, 60):
        pen.line((x, 472, x, 530), "#f1f1ec", 7)
    for y in (472, 500):
        pen.line((0, y, WIDTH, y), "#f1f1ec", 8)
    return mottled(picture, 1.6)


def girder_side(damage: str) -> Image.Image:
    """A girder's web from close by: with spalling, a rusty crack, or deposits along a duct."""
    picture = Image.new("RGB", (WIDTH, HEIGHT), "#b4b1a8")
    pen = ImageDraw.Draw(picture)
    pen.rectangle((0, 0, WIDTH, 170), "#77756f")
    pen.rectangle((0, 960, WIDTH, 1060), "#8d8b84")
    pen.rectangle((0, 1060, WIDTH, HEIGHT), "#3d4a48")
    for x in range(200, WIDTH, 400):
        pen.line((x, 170, x, 960), "#a6a39a", 4)
    crack = wandering(180, 1440, 740, 4)
    if damage == "duct":
        crack = [(x, y - (1440 - x) ** 2 / 3600) for x, y in crack]
    for left, top in crack[::2]:
        stain = "#ecebe4" if damage == "duct" else "#a58868"
        pen.line((left, top, left, min(top + RANDOM.exponential(70), 960)), stain, 16)
    picture = picture.filter(ImageFilter.GaussianBlur(6))
    pen = ImageDraw.Draw(picture)
    pen.line(crack, "#37322c", 5)
    if damage == "spalling":
        angles = np.linspace(0, 2 * np.pi, 60)
        reach = RANDOM.uniform(0.88, 1.08, 60)
        hole = np.c_[800 + 420 * reach * np.cos(angles), 770 + 170 * reach * np.sin(angles)]
        pen.polygon(hole.ravel().tolist(), "#7f776a", "#4c463d", 7)
        for x, y, size in RANDOM.uniform((520, 660, 8), (1070, 860, 26), (90, 3)):
            pen.ellipse((x, y, x + size, y + 0.8 * size), "#9c9587")
        for x in (600, 800, 1000):
            pen.line((x, 640, x, 900), "#6b3b20", 13)
        for y in (735, 815):
            pen.line((430, y + 9, 1170, y + 9), "#3a2a20", 28)
            pen.line((430, y, 1170, y), "#8c4a24", 24)
    return mottled(picture, 4.5)


def main() -> None:
    pictures = {f"view-{spans}": general_view(spans, "#bcb9af") for spans in (1, 2, 3)}
    pictures |= {damage: girder_side(damage) for damage in ("spalling", "crack", "duct")}
    for name, picture in pictures.items():
        small = picture.reduce(2)
        ImageDraw.Draw(small).text((14, 572), "Invented drawing", "white", font_size=16)
        small.save(FOLDER / f"{name}.jpg", quality=72)


if __name__ == "__main__":
    main()
