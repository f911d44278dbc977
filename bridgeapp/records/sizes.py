"""A girder's outline by the sizes that a drawing names: depth, flange, web, haunches and bulb."""

from collections.abc import Sequence
from itertools import groupby
from typing import Annotated

from bridgeapp.records.fields import Record, number

Points = tuple[tuple[float, float], ...]
Size = Annotated[float, number(0, 50_000)]
Width = Annotated[float, number(1, 50_000)]


OF_EACH_WEB = ("web_mm", "haunch_width_mm")
"""The sizes that a box girder's drawing gives for one web, and `Sizes` for all together."""


class Sizes(Record):
    """A girder's named sizes, from the top down.

    In a box or hollow slab, the bulb is the bottom slab.

    The widths of several webs, and of their haunches, are added together.
    """

    flange_width_mm: Width | None = None
    flange_mm: Size | None = None
    haunch_mm: Size | None = None
    haunch_width_mm: Size | None = None
    """On each side of the web. Without it, a haunch runs to the flange's tip."""
    web_mm: Width | None = None
    bulb_width_mm: Width | None = None
    bulb_mm: Size | None = None
    bulb_haunch_mm: Size | None = None

    def over(self, others: "Sizes") -> "Sizes":
        """These sizes, and the others' where these have none."""
        return others.model_copy(update={name: size for name, size in self if size is not None})


def outline_of(sizes: Sizes, depth_mm: float) -> Points | None:
    """The outline with these sizes; None if they do not fit together."""
    if (web := sizes.web_mm) is None:
        return None
    top, foot = sizes.flange_width_mm or web, sizes.bulb_width_mm or web
    flange, bulb = sizes.flange_mm or 0, sizes.bulb_mm or 0
    haunch = top if sizes.haunch_width_mm is None else web + 2 * sizes.haunch_width_mm
    web_top, web_foot = flange + (sizes.haunch_mm or 0), depth_mm - bulb
    web_foot -= sizes.bulb_haunch_mm or 0
    if web_top >= web_foot or not web <= haunch <= top or foot < web:
        return None
    points = [(0, top), (flange, top), (flange, haunch), (web_top, web)] * (top > web)
    points = [*(points or [(0, web)]), (web_foot if foot > web else depth_mm, web)]
    points += [(depth_mm - bulb, foot), (depth_mm, foot)] * (foot > web)
    return _corners(points)


def _corners(points: Sequence[tuple[float, float]]) -> Points:
    """Without the points that repeat, or lie on an upright edge."""
    corners = []
    for _width, run in groupby(((round(y, 3), round(b, 3)) for y, b in points), lambda p: p[1]):
        first, *rest = run
        corners += [first, *[last for last in rest[-1:] if last != first]]
    return tuple(corners)


def sizes_of(outline: Sequence[tuple[float, float]]) -> Sizes | None:
    """The sizes of an outline; None if it has a shape that they cannot describe."""
    points = _corners(outline)
    widths = [width for _depth, width in points]
    if not points or min(widths) < 1:
        return None
    (depth, foot), top, web = points[-1], widths[0], min(widths)
    first, last = widths.index(web), len(widths) - 1 - widths[::-1].index(web)
    found = {"flange_width_mm": top, "web_mm": web}
    if first:
        flange, haunch = points[first - 1]
        found |= {"flange_mm": flange, "haunch_mm": points[first][0] - flange}
        found |= {"haunch_width_mm": (haunch - web) / 2} if haunch != top else {}
    if foot > web:
        shoulder = points[last + 1][0]
        found |= {"bulb_width_mm": foot, "bulb_mm": depth - shoulder}
        found |= {"bulb_haunch_mm": shoulder - points[last][0]}
    sizes = Sizes.model_validate({name: round(size, 4) for name, size in found.items() if size})
    return sizes if outline_of(sizes, depth) == points else None
