"""A tendon's profile by four sizes: where it starts and levels out, and its depth at each."""

from typing import NamedTuple

from bridgeapp.messages import InputError, message
from bridgeapp.records.parsing import parse_field
from bridgeapp.records.span import Bars, Span, Tendon

_CURVE_STEPS = 6
_USUAL_LEVEL_FROM = 0.35
"""As a share of the span, for a tendon that is curved before that place has been entered."""


class Course(NamedTuple):
    """Distances are from the nearer support, and depths from the top."""

    start_m: float
    start_depth_mm: float
    level_m: float | None
    """None for a tendon that has only one point."""
    level_depth_mm: float


def course_of(tendon: Tendon) -> Course:
    points = _curve(tendon)
    (start, start_depth), (level, level_depth) = points[0], points[-1]
    return Course(start, start_depth, level if len(points) > 1 else None, level_depth)


def _curve(tendon: Tendon) -> list[tuple[float, float]]:
    """Its points, up to the first from which it runs level."""
    points = list(tendon.profile)
    while len(points) > 2 and points[-1][1] == points[-2][1]:
        points.pop()
    return points


def profile_with(span: Span, row: int, name: str, typed: object) -> list[tuple[float, float]]:
    """The profile with one size of its course changed.

    A curved tendon keeps its shape, and a level one becomes a parabola. A pretensioned row that is
    level stays so when its depth at midspan is entered.
    """
    tendon = span.tendons[row]
    if typed is None:
        raise InputError(message("size-needed"))
    size = parse_field(Bars, "from_m" if name.endswith("_m") else "depth_mm", typed)
    old, points = course_of(tendon), _curve(tendon)
    new, is_level = old._replace(**{name: size}), old.start_depth_mm == old.level_depth_mm
    if is_level and tendon.is_pretensioned and name == "level_depth_mm":
        new = new._replace(start_depth_mm=size)
    if new.level_m is None and new.start_depth_mm == new.level_depth_mm:
        return [(new.start_m, new.start_depth_mm)]
    if new.level_m is None and span.length_m is None:
        raise InputError(message("span-length-first"))
    level_m = new.level_m if new.level_m is not None else _USUAL_LEVEL_FROM * (span.length_m or 0)
    if level_m <= new.start_m:
        raise InputError(message("level-before-start", start=new.start_m, level=level_m))
    if span.length_m and name == "level_m" and level_m > span.length_m / 2:
        raise InputError(message("too-large", value=level_m, limit=span.length_m / 2))
    if is_level or old.level_m is None:
        shape = [(t := n / _CURVE_STEPS, 1 - (1 - t) ** 2) for n in range(_CURVE_STEPS + 1)]
    else:
        length, drop = old.level_m - old.start_m, old.level_depth_mm - old.start_depth_mm
        shape = [((x - old.start_m) / length, (y - old.start_depth_mm) / drop) for x, y in points]
    length, drop = level_m - new.start_m, new.level_depth_mm - new.start_depth_mm
    return [
        (round(new.start_m + along * length, 3), round(new.start_depth_mm + down * drop, 1))
        for along, down in (shape if drop else [(0, 0), (1, 1)])
    ]
