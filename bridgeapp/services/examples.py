"""The example project, with its names and notes in the user's language."""

from pathlib import Path

from bridgeapp.exchange.bridge_file import read_bridge_file
from bridgeapp.messages import message
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.records.scenario import Action
from bridgeapp.resources import resource
from bridgeapp.store.changes import new_uuid
from bridgeapp.store.project import Project

WORDS = (
    *(N_("Re-grout G6"), N_("Inhibitor in G6, renewed")),
    *(N_("M bridge"), N_("Re-grout with lithium nitrite"), N_("Lithium nitrite, five years late")),
    *(N_("Measured coastal RC bridge"), N_("Coat every 15 years"), N_("Patch and coat")),
    *(N_("Splash-zone pier slab"), N_("Three-girder RC bridge"), N_("Shoreline PC bridge")),
    *(N_("Invented data."), N_("After a published study; the drawing is invented.")),
    *(N_("G1 web"), N_("G3 web"), N_("all girders"), N_("The second of the paper's three cases")),
)
"""What the examples' files say, marked for the catalogue."""
_FIRST_OPTION_YEAR = 2027
"""The year in which the options in the examples' files begin."""


def _translated(data: object, key: str = "") -> object:
    if isinstance(data, dict):
        return {name: _translated(value, name) for name, value in data.items()}
    if isinstance(data, list):
        return [_translated(item) for item in data]
    return _(data) if isinstance(data, str) and key in ("name", "notes", "note", "place") else data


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
    files = sorted(resource("examples").glob("*.toml"))
    bridges: dict[str, Bridge] = {
        new_uuid(): parse_bridge(
            _translated(from_this_year(read_bridge_file(file), Options().today).plain())
        )
        for file in files
    }
    with Project(path, create=True) as project:
        project.save(bridges, message("edit-import", files=[file.name for file in files]))
