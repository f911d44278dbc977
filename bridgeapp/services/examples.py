"""The example project: an invented town, with its names and notes in the user's language."""

import csv
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from bridgeapp.exchange.bridge_file import read_bridge_file
from bridgeapp.messages import message
from bridgeapp.messages.language import N_, _, current_language
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.records.scenario import Action
from bridgeapp.records.superstructure import described
from bridgeapp.resources import resource
from bridgeapp.store.changes import new_uuid
from bridgeapp.store.project import Project

WORDS = (
    *(N_("Protect and strengthen"), N_("Re-grout G6"), N_("Inhibitor in G6, renewed")),
    *(N_("M bridge"), N_("Re-grout with lithium nitrite"), N_("Lithium nitrite, five years late")),
    *(N_("Measured coastal RC bridge"), N_("Coat every 15 years"), N_("Patch and coat")),
    *(N_("Splash-zone pier slab"), N_("Three-girder RC bridge"), N_("Shoreline PC bridge")),
    *(N_("Invented data."), N_("After a published study; the drawing is invented.")),
    *(N_("G1 web"), N_("G3 web"), N_("all girders"), N_("The second of the paper's three cases")),
    *(N_("Hamakawa Bridge"), N_("G1, sea side"), N_("G5, land side"), N_("Re-grout and coat")),
    *(N_("Re-grout, add external tendons and coat"), N_("Replace the bridge")),
    *(N_("Weight limit meanwhile"), N_("Water leaks from the top anchorage.")),
)
"""What the examples' files say, marked for the catalogue."""
_FIRST_OPTION_YEAR = 2027
"""The year in which the options in the examples' files begin."""
_WORDED_FIELDS = ("name", "notes", "note", "place", "structure_type")

_TOWN = N_("Kitahama City (invented)")
_ROUTES = {
    "coast": N_("Coast Road"),
    "centre": N_("Central Road"),
    "valley": N_("Valley Road"),
    "hill": N_("Hill Road"),
    "east": N_("East Road"),
    "south": N_("South Road"),
    "west": N_("West Road"),
}
_TYPES = {
    "rc-slab": N_("RC slab bridge"),
    "rc-girder": N_("RC T-girder bridge"),
    "pre-slab": N_("Pretensioned PC slab"),
    "pre-girder": N_("Pretensioned PC T-girder"),
    "post": N_("Post-tensioned PC T-girder"),
    "steel": N_("Steel plate girder"),
    "culvert": N_("Box culvert"),
}
_DAMAGE: dict[str, tuple[str, dict[str, Any]]] = {
    "spalling": (
        N_("The cover has fallen off, and the main bars are rusting."),
        {"kind": "spalling", "extent": "e", "area_m2": 0.8},
    ),
    "crack": (
        N_("A crack runs along the steel, with rust stains."),
        {"kind": "cracking", "extent": "d", "direction": "steel", "width_mm": 0.4, "length_m": 2.5},
    ),
    "duct": (
        N_("A crack follows a duct, with white deposits."),
        {"kind": "cracking", "extent": "d", "direction": "duct", "width_mm": 0.3, "length_m": 3.0},
    ),
}
"""By the name of its picture: the caption, and the finding."""
_PLACES = {
    "H001": ("coast", 35.5028, 135.7441),
    "M": ("centre", 35.4853, 135.7911),
    "SALT": ("coast", 35.5274, 135.8259),
    "SHORE": ("coast", 35.4910, 135.7149),
    "RC41": ("west", 35.4753, 135.5614),
    "PIER": ("coast", 35.4878, 135.6806),
}
"""The invented route, latitude and longitude of each bridge that has a file of its own."""
_THREE_SPANS = "H001"
_PLAN = {"budget_yen": 120e6, "years": 10}
_POLICIES = {
    "technology_policy": N_(
        "At each inspection and each design of a repair, the city compares new techniques, such as "
        "drones, with the usual ones. (Invented.)"
    ),
    "cost_policy": N_(
        "Works on one route are ordered together. Before a bridge with little traffic and a detour "
        "is replaced, its removal is considered. (Invented.)"
    ),
}


def _translated(data: Any, key: str = "") -> Any:
    if isinstance(data, dict):
        return {name: _translated(value, name) for name, value in data.items()}
    if isinstance(data, list):
        return [_translated(item) for item in data]
    return _(data) if isinstance(data, str) and key in _WORDED_FIELDS else data


def _photographed(project: Project, spans: int, damage: str) -> list[dict[str, Any]]:
    """A general view, and a picture of the damage if there is any."""

    def photo(name: str, caption: str) -> dict[str, Any]:
        image = project.add_photo(resource("examples", "town", f"{name}.jpg").read_bytes())
        return {"image": image, "caption": caption}

    view = photo(f"view-{spans}", _("From downstream")) | {"use": "general-view"}
    return [view, photo(damage, _(_DAMAGE[damage][0]))] if damage else [view]


def _inspections(project: Project, row: Mapping[str, str]) -> list[dict[str, Any]]:
    """Two rounds, five years apart."""
    if not (date := row["inspected"]):
        return []
    earlier = {"date": f"{int(date[:4]) - 5}{date[4:]}", "grade": row["earlier_grade"]}
    latest: dict[str, Any] = {"date": date, "grade": row["grade"]}
    if row["type"] != "culvert":
        latest["photos"] = _photographed(project, int(row["span_count"]), row["damage"])
    if row["damage"]:
        opinion, finding = _DAMAGE[row["damage"]]
        place = {"span": 1, "member": "main-girder", "member_number": "G1"}
        seen = {"along": 0.3, "across": 0.1, "photos": [latest["photos"][-1]["image"]]}
        latest |= {"opinion": _(opinion), "damage": [place | finding | seen]}
    return [earlier, latest]


def _listed_bridges(project: Project) -> Iterator[Bridge]:
    """Those of which the town has no drawings."""
    table = resource("examples", "town", "bridges.csv").read_text(encoding="utf-8")
    for row in csv.DictReader(table.splitlines()):
        counts = {name: int(row[name]) for name in ("year_built", "span_count") if row[name]}
        sizes = ("length_m", "width_m", "latitude", "longitude")
        yield parse_bridge(
            {
                "id": row["id"],
                "name": row[f"name_{current_language()}"],
                "owner": _(_TOWN),
                "route": _(_ROUTES[row["route"]]),
                "structure_type": _(_TYPES[row["type"]]),
                "notes": _("Invented data."),
                **counts,
                **{name: float(row[name]) for name in sizes if row[name]},
                "site": {"coast_distance_km": float(row["coast_distance_km"])},
                "spans": [{"kind": described(_TYPES[row["type"]]).kind}] * counts["span_count"],
                "inspections": _inspections(project, row),
            }
        )


def _bridges_with_files(project: Project) -> Iterator[Bridge]:
    for file in sorted(resource("examples").glob("*.toml")):
        data = _translated(from_this_year(read_bridge_file(file), Options().today).plain())
        route, latitude, longitude = _PLACES[data["id"]]
        data |= {"route": _(_ROUTES[route]), "latitude": latitude, "longitude": longitude}
        if data["id"] == _THREE_SPANS:
            data["owner"] = _(_TOWN)
            data["inspections"][0]["photos"] = _photographed(project, 3, "")
            data["inspections"].append({"date": "2021-10-12", "grade": "II"})
        yield parse_bridge(data)


def from_this_year(bridge: Bridge, today: int) -> Bridge:
    """An example with its options put off so that they can still be chosen. What-ifs stay."""

    def moved(action: Action) -> Action:
        wait = max(today - _FIRST_OPTION_YEAR, 0) * (action.year >= _FIRST_OPTION_YEAR)
        return action.model_copy(update={"year": action.year + wait})

    scenarios = tuple(
        scenario.model_copy(update={"actions": tuple(map(moved, scenario.actions))})
        for scenario in bridge.scenarios
    )
    return bridge.model_copy(update={"scenarios": scenarios})


def write_example_project(path: Path) -> None:
    with Project(path, create=True) as project, project.transaction(writes=True):
        policies = {name: _(text) for name, text in _POLICIES.items()}
        project.save_settings("plan", _PLAN | policies, message("edit-plan"))
        bridges = [*_listed_bridges(project), *_bridges_with_files(project)]
        label = message("edit-import", files=[_(_TOWN)])
        project.save({new_uuid(): bridge for bridge in bridges}, label)
