"""The wording of edits to many bridges, and of the map's layers."""

from bridgeapp.messages.language import N_

WORDING = {
    "edit-many": N_("change “{meaning}” of {count:,} bridges"),
    "edit-many-own": N_("change “{column}” of {count:,} bridges"),
    "many-refused": N_("No bridge was changed, because {id} cannot take this value. {reason}"),
    "many-note": N_("{id}: {note}"),
    "layer-not-geojson": N_("This is not GeoJSON. Save the layer as GeoJSON from your GIS."),
    "layer-empty": N_("This layer holds nothing to draw."),
    "layer-not-degrees": N_(
        "Its positions are not longitude and latitude. Save the layer again in EPSG:4326."
    ),
    "layer-not-mbtiles": N_("This is not an MBTiles file, or it is damaged."),
    "layer-vector-tiles": N_(
        "It holds vector tiles. Save it as picture tiles (PNG or JPEG), or as GeoJSON."
    ),
}
