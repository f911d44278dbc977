"""Whether two descriptions are of one bridge, where no id vouches for it."""

import math
import re
from typing import NamedTuple

from bridgeapp.exchange.tables.cells import key
from bridgeapp.services.record_identity import Data

_ROAD_CLASS = re.compile(r"^(\(.\)|一般|主要地方道|[都道府県市区町村国]道|[12一二]級|その他)+|線$")
_SAME_SIZE = 0.05
_SAME_PLACE_M, _OTHER_PLACE_M = 30, 600
"""Further apart than the Tokyo datum is from the world's."""
_METRES_IN_A_DEGREE = 111_000


class Likeness(NamedTuple):
    """How alike two descriptions are.

    The counts are of the year built, the length and the position, which tell one bridge from
    another.
    """

    agreeing: int
    differing: int
    same_route: bool | None
    same_width: bool | None
    """Lists give the whole width or the road's, so that another width says little."""
    inspected_just_before: bool
    """A year or two apart, which one bridge seldom is in a cycle of five."""


def squeezed_name(name: str) -> str:
    return "".join(key(name).split())


def route_key(data: Data) -> str:
    """町道 東線 and 東線 are one route."""
    route = squeezed_name(data.get("route", ""))
    return _ROAD_CLASS.sub("", route) or route


def _same_size(one: float | None, other: float | None) -> bool | None:
    return math.isclose(one, other, rel_tol=_SAME_SIZE, abs_tol=0.11) if one and other else None


def _same_place(one: Data, other: Data) -> bool | None:
    if not all(name in data for data in (one, other) for name in ("latitude", "longitude")):
        return None
    east = (one["longitude"] - other["longitude"]) * math.cos(math.radians(one["latitude"]))
    apart = _METRES_IN_A_DEGREE * math.hypot(one["latitude"] - other["latitude"], east)
    return True if apart < _SAME_PLACE_M else False if apart > _OTHER_PLACE_M else None


def _years_inspected(data: Data) -> list[int]:
    return [int(i["date"][:4]) for i in data.get("inspections", ()) if i.get("date")]


def likeness(one: Data, other: Data) -> Likeness:
    """Compares two bridges as plain data. What either leaves unknown is not counted."""
    years = one.get("year_built"), other.get("year_built")
    same = [
        years[0] == years[1] if all(years) else None,
        _same_size(one.get("length_m"), other.get("length_m")),
        _same_place(one, other),
    ]
    routes = route_key(one), route_key(other)
    return Likeness(
        same.count(True),
        same.count(False),
        routes[0] == routes[1] if all(routes) else None,
        _same_size(one.get("width_m"), other.get("width_m")),
        any(0 < abs(a - b) <= 2 for a in _years_inspected(one) for b in _years_inspected(other)),
    )


def says_nothing_new(row: Data, stored: Data) -> bool:
    """Whether the stored bridge already has every particular and grade that the row gives."""
    grades = {(i.get("date"), i.get("grade")) for i in stored.get("inspections", ())}
    own = {(i.get("date"), i.get("grade")) for i in row.get("inspections", ())}
    particulars = row.keys() - {"inspections", "extra", "spans", "assumed", "site", "planning"}
    return own <= grades and all(stored.get(name) == row[name] for name in particulars)
