"""What lies under the bridges on the map: the land, and the owner's GeoJSON and MBTiles files.

Places are in Web Mercator, as fractions of the world from its north-west corner.
"""

import gzip
import json
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from bridgeapp.exchange.tables.datum import is_tokyo_degrees, on_world_datum, system_of
from bridgeapp.exchange.tables.encoding import decode
from bridgeapp.files import read_start, read_whole
from bridgeapp.messages import InputError, coming_from, message
from bridgeapp.resources import resource
from bridgeapp.services.preferences import recalled, remember

SUFFIXES = (".geojson", ".json", ".mbtiles")
_LARGEST_GEOJSON_MB = 50
_EQUATOR_M = 40_075_016.686
_FURTHEST_LATITUDE = 85.0511
"""Where the projection's square ends."""


def projected(degrees: ArrayLike) -> np.ndarray:
    """Rows of longitude and latitude, as rows of places."""
    longitude, latitude = np.reshape(degrees, (-1, 2)).T
    angle = np.radians(np.clip(latitude, -_FURTHEST_LATITUDE, _FURTHEST_LATITUDE))
    return np.c_[longitude / 360 + 0.5, 0.5 - np.arcsinh(np.tan(angle)) / (2 * np.pi)]


def world_width_m(y: float) -> float:
    """The length of the parallel at this place, which gives the map's scale there."""
    return float(_EQUATOR_M / np.cosh(2 * np.pi * (0.5 - y)))


@dataclass(frozen=True)
class Shape:
    """Points, a line, or an area with its holes."""

    kind: Literal["points", "line", "area"]
    parts: list[np.ndarray]
    colour: str = ""
    """The feature's `stroke` property, if it has one."""


@dataclass(frozen=True)
class Tiles:
    """An MBTiles file of pictures, which is read as its tiles are wanted."""

    path: Path
    zooms: list[int]
    credit: str

    def pictures(self, zoom: int, columns: range, rows: range) -> dict[tuple[int, int], bytes]:
        """By column and row, counted from the north-west. The file counts from the south."""
        last = 2**zoom - 1
        query = """SELECT tile_column, tile_row, tile_data FROM tiles WHERE zoom_level = ?
            AND tile_column BETWEEN ? AND ? AND tile_row BETWEEN ? AND ?"""
        limits = zoom, columns[0], columns[-1], last - rows[-1], last - rows[0]
        found = _tile_rows(self.path, query, *limits)
        return {(x, last - y): data for x, y, data in found if isinstance(data, bytes)}


Layer = list[Shape] | Tiles


def _tile_rows(path: Path, query: str, *values: int) -> list[Any]:
    read_start(path, 1)  # SQLite would make a file that is not there.
    try:
        with closing(sqlite3.connect(path)) as database:
            return database.execute(query, values).fetchall()
    except sqlite3.Error:
        raise InputError(message("layer-not-mbtiles"), source=str(path)) from None


def _read_tiles(path: Path) -> Tiles:
    about = dict(_tile_rows(path, "SELECT name, value FROM metadata"))
    if about.get("format") in ("pbf", "mvt"):
        raise InputError(message("layer-vector-tiles"))
    has_level = "SELECT 1 FROM tiles WHERE zoom_level = ? LIMIT 1"
    if not (zooms := [zoom for zoom in range(25) if _tile_rows(path, has_level, zoom)]):
        raise InputError(message("layer-empty"))
    return Tiles(path, zooms, re.sub("<[^>]*>", "", str(about.get("attribution") or ""))[:200])


def _places(positions: list[list[float]], is_tokyo: bool) -> np.ndarray:
    degrees = np.array([(position[0], position[1]) for position in positions], dtype=float)
    if not (abs(degrees) <= (360, 90)).all():
        raise InputError(message("layer-not-degrees"))
    if is_tokyo:
        degrees = np.array([on_world_datum(north, east)[::-1] for east, north in degrees.tolist()])
    return projected(degrees)


def _shapes(item: dict[str, Any], is_tokyo: bool = False, colour: str = "") -> Iterator[Shape]:
    """Of any GeoJSON object."""
    kind = item["type"]
    if kind == "Feature":
        if item.get("geometry"):
            stroke = str((item.get("properties") or {}).get("stroke"))
            yield from _shapes(item["geometry"], is_tokyo, stroke)
    elif kind.endswith("Collection"):
        for member in item["features" if kind == "FeatureCollection" else "geometries"]:
            yield from _shapes(member, is_tokyo, colour)
    else:
        members = item["coordinates"] if kind.startswith("Multi") else [item["coordinates"]]
        for own in filter(None, members):
            match kind.removeprefix("Multi"):
                case "Point":
                    yield Shape("points", [_places([own], is_tokyo)], colour)
                case "LineString":
                    yield Shape("line", [_places(own, is_tokyo)], colour)
                case "Polygon":
                    yield Shape("area", [_places(ring, is_tokyo) for ring in own if ring], colour)


def _read_shapes(path: Path) -> list[Shape]:
    text = decode(read_whole(path, _LARGEST_GEOJSON_MB))[0]
    try:
        found = json.loads(text)
        shapes = list(_shapes(found, is_tokyo_degrees(system_of(found))))
    except InputError:
        raise
    except json.JSONDecodeError as error:
        raise InputError(message("broken-json", line=error.lineno)) from None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError(message("layer-not-geojson")) from None
    if not shapes:
        raise InputError(message("layer-empty"))
    return shapes


def read_layer(path: Path) -> Layer:
    """An owner's file, by its ending."""
    with coming_from(path):
        if (suffix := path.suffix.lower()) not in SUFFIXES:
            raise InputError(message("unsupported-type", suffix=suffix, known=SUFFIXES))
        return _read_tiles(path) if suffix == ".mbtiles" else _read_shapes(path)


def land() -> list[Shape]:
    """Natural Earth's, which `packaging/coastline.py` clips."""
    return list(_shapes(json.loads(gzip.decompress(resource("map", "land.json.gz").read_bytes()))))


def layer_files(project: Path) -> list[Path]:
    """Those that this user has laid under this project's map, the lowest first."""
    names = recalled("layers", {}).get(str(project.resolve()))
    return [Path(name) for name in names if isinstance(name, str)] if type(names) is list else []


def keep_layer_files(project: Path, files: list[Path]) -> None:
    """The files belong to this computer, so they are kept in the preferences."""
    own = {str(project.resolve()): [str(file.resolve()) for file in files]}
    remember(layers=recalled("layers", {}) | own)
