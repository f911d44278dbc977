import json
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from matplotlib.path import Path as Outline

from bridgeapp.messages import InputError
from bridgeapp.services.map_layers import land, projected, read_layer, world_width_m

SQUARE = [[135, 35, 9], [136, 35, 9], [136, 36, 9], [135, 35, 9]]


def test_tokyo_station_lies_in_its_published_tile():
    assert (projected([139.7671, 35.6812]) * 2**15).astype(int).tolist() == [[29105, 12903]]


@pytest.mark.parametrize(
    ("place", "is_land"),
    [((138, 36), True), ((127.75, 26.2), True), ((-87, 33), True), ((135, 38), False)],
)
def test_the_land_is_where_it_should_be(place, is_land):
    assert any(Outline(s.parts[0]).contains_point(projected(place)[0]) for s in land()) == is_land


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_every_kind_of_geometry_is_read_however_it_was_saved(tmp_path, encoding):
    parts = [
        {"type": "MultiPolygon", "coordinates": [[SQUARE, SQUARE]]},
        {"type": "MultiLineString", "coordinates": [SQUARE, []]},
        {"type": "GeometryCollection", "geometries": [{"type": "Point", "coordinates": [135, 35]}]},
        None,
    ]
    features = [{"type": "Feature", "geometry": p, "properties": {"名称": "町道"}} for p in parts]
    text = json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False)
    (path := tmp_path / "道路.GeoJSON").write_text(text, encoding)
    shapes = read_layer(path)
    assert [(s.kind, len(s.parts)) for s in shapes] == [("area", 2), ("line", 1), ("points", 1)]
    assert np.allclose(shapes[2].parts[0], projected([135, 35]))


@pytest.mark.parametrize(
    ("name", "text", "code"),
    [
        ("a.geojson", '{"type": "Point", "coordinates": [-35000, 12000]}', "layer-not-degrees"),
        ("a.geojson", '{"type": "Point", "coordinates": [35, 135]}', "layer-not-degrees"),
        ("a.geojson", '{"type": "FeatureCollection", "features": []}', "layer-empty"),
        ("a.json", "[1, 2]", "layer-not-geojson"),
        ("a.json", '{"type": "Poi', "broken-json"),
        ("a.mbtiles", "not a database at all", "layer-not-mbtiles"),
        ("a.mbtiles", None, "cannot-read"),
        ("a.shp", "", "unsupported-type"),
    ],
)
def test_a_layer_that_cannot_be_drawn_says_why(tmp_path, name, text, code):
    if text is not None:
        (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=name) as caught:
        read_layer(tmp_path / name)
    assert (caught.value.messages[0].code, (tmp_path / name).exists()) == (code, text is not None)


def test_a_layer_on_the_tokyo_datum_is_shifted_to_lie_under_the_bridges(tmp_path):
    """Japan's origin of latitude and longitude, as defined before and after 2002."""
    old = [139 + 44 / 60 + 40.5020 / 3600, 35 + 39 / 60 + 17.5148 / 3600]
    new = [139 + 44 / 60 + 28.8759 / 3600, 35 + 39 / 60 + 29.1572 / 3600]
    point = {"type": "Feature", "geometry": {"type": "Point", "coordinates": old}}
    system = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::4301"}}
    layer = {"type": "FeatureCollection", "crs": system, "features": [point]}
    (path := tmp_path / "old.geojson").write_text(json.dumps(layer))
    place = read_layer(path)[0].parts[0]
    assert np.linalg.norm(place - projected(new)) * world_width_m(place[0, 1]) < 10


def test_vector_tiles_are_refused(tmp_path):
    with closing(sqlite3.connect(path := tmp_path / "a.mbtiles")) as database:
        database.execute("CREATE TABLE metadata AS SELECT 'format' AS name, 'pbf' AS value")
    with pytest.raises(InputError, match="vector tiles"):
        read_layer(path)
