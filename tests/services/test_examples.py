import pytest

from bridgeapp.exchange.bridge_file import read_bridge_file
from bridgeapp.messages.language import speaking
from bridgeapp.resources import resource
from bridgeapp.services.examples import write_example_project
from bridgeapp.services.planning import settings_with
from bridgeapp.store.project import Project
from tests.support import english_in, stored


@pytest.fixture
def town(tmp_path):
    def write(language):
        with speaking(language):
            write_example_project(path := tmp_path / f"{language}.bridges")
        return path

    return write


def test_the_town_is_placed_inspected_twice_and_says_that_it_is_invented(town):
    bridges = stored(path := town("en"))
    own = [bridge for bridge in bridges.values() if bridge.owner]
    assert (len(bridges), len(own)) == (41, 36)
    assert all("invented" in b.owner and b.notes == "Invented data." for b in own)
    assert all(bridge.latitude and bridge.longitude for bridge in bridges.values())
    assert {bridge.grade for bridge in own} == {"I", "II", "III", "IV", None}
    assert {len(bridge.inspections) for bridge in own if bridge.grade} == {2}
    with Project(path) as project:
        photos = [p for bridge in own for i in bridge.inspections for p in i.photos]
        assert len(photos) > 30
        assert all(project.photo(photo.image) for photo in photos)
        assert settings_with(project, {}).budget_yen
    for file in resource("examples").glob("*.toml"):
        given = read_bridge_file(file)
        assert (bridges[given.id].spans, bridges[given.id].site) == (given.spans, given.site)


def test_in_japanese_the_town_has_the_same_structures_and_no_english(town):
    english, japanese = stored(town("en")), stored(town("ja"))
    for bridge in japanese.values():
        like = english[bridge.id]
        assert bridge.spans == like.spans
        assert bridge.superstructure.tensioning == like.superstructure.tensioning
        texts = [bridge.name, bridge.owner, bridge.route, bridge.structure_type, bridge.notes]
        assert english_in(texts + [scenario.name for scenario in bridge.scenarios]) == []
