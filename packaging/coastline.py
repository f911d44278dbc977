"""Makes resources/map/land.json.gz, the land under the map: coastline.py FOLDER

FOLDER is the unpacked npm package `world-atlas` 2.0.2, which holds Natural Earth as TopoJSON.
Japan is taken at 1:10 million and the rest of the world at 1:110 million.
"""

import gzip
import json
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

TARGET = Path(__file__).parents[1] / "resources" / "map" / "land.json.gz"
JAPAN = (122.5, 20.0, 154.0, 45.6)
"""West, south, east and north, in degrees."""


def outlines(topology_file: Path) -> Iterator[np.ndarray]:
    """The outer ring of each land mass, as longitudes and latitudes."""
    topology = json.loads(topology_file.read_bytes())
    scale, shift = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = [np.cumsum(arc, axis=0) * scale + shift for arc in topology["arcs"]]
    for geometry in topology["objects"]["land"]["geometries"]:
        for outer, *_lakes in geometry["arcs"]:
            ring = np.vstack([arcs[n] if n >= 0 else arcs[~n][::-1] for n in outer])
            ring[:, 0] = np.unwrap(ring[:, 0], period=360)
            ring[:, 0] -= 360 * np.round(np.median(ring[:, 0]) / 360)
            yield ring


def is_near_japan(ring: np.ndarray) -> bool:
    return bool((ring.min(axis=0) >= JAPAN[:2]).all() and (ring.max(axis=0) <= JAPAN[2:]).all())


def main(folder: Path) -> None:
    fine = filter(is_near_japan, outlines(folder / "land-10m.json"))
    coarse = (r for r in outlines(folder / "land-110m.json") if not is_near_japan(r))
    rings = [[ring.round(3).tolist()] for ring in (*fine, *coarse) if ring[:, 1].max() > -60]
    land = json.dumps({"type": "MultiPolygon", "coordinates": rings}, separators=(",", ":"))
    TARGET.write_bytes(gzip.compress(land.encode(), mtime=0))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
