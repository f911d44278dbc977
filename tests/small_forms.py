"""Invented workbooks with the cells of MLIT's, and an invented inspection to fill them with."""

import io

import pytest
import xlsxwriter
from PIL import Image

from bridgeapp.exchange.formats.statutory import layout
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.statutory import EVENTS_RULED_OUT
from bridgeapp.store.changes import new_uuid
from bridgeapp.store.project import Project
from tests.support import ROOT

REAL = ROOT.parent / "shared" / "forms"
TYPES = {
    "（１）上部構造": {423: "PC橋_ポステンT桁", 310: "RC橋_床版橋"},
    "（３）下部構造": {11: "重力式橋台", 13: "逆T式橋台"},
    "（４）基礎形式": {0: "直接基礎", 4: "場所打ぐい"},
}


def real(name):
    if not (REAL / name).exists():
        pytest.skip("MLIT's own workbook is not at hand")
    return REAL / name


def small_blank(path, revision=layout.REVISION, rows_added=0, typed=None):
    """`typed` has values by form and cell."""
    with xlsxwriter.Workbook(path) as book:
        notes = book.add_worksheet("作成上の注意事項")
        notes.write_column("D26", ["改訂歴", "2024.4", revision])
        forms = {n: book.add_worksheet(f"様式-{n}") for n in (1, 2, 3)}
        forms[1].write("A3", "橋梁名・所在地・管理者名等")
        for (form, cell), label in layout.LABELS.items():
            row, column = xlsxwriter.utility.xl_cell_to_rowcol(cell)
            forms[form].write(row + rows_added * (row > 15), column, label)
        for (_, source), echoes in layout.ECHOES.items():
            for form, cell in echoes:
                forms[form].write_formula(cell, f"='様式-1'!{source}")
        for part, names in EVENTS_RULED_OUT.items():
            for name in names:
                forms[3].write(layout.SPECIFIC_EVENTS[part][name].cell, "－")
        forms[2].write("C25", layout.PROMPTS[0])
        forms[3].write("K21", layout.PROMPTS[1])
        forms[1].data_validation("A14", {"validate": "list", "source": list("ⅠⅡⅢⅣ")})
        forms[2].print_area("A1:AD82")
        for (form, cell), value in (typed or {}).items():
            if isinstance(value, bytes):
                forms[form].insert_image(cell, "photo", {"image_data": io.BytesIO(value)})
            else:
                forms[form].write(cell, value)
        for sheet in forms.values():
            sheet.protect()
        types, row = book.add_worksheet("付表-1-1"), 2
        for title, listed in TYPES.items():
            types.write(row, 1, title)
            for row, (code, words) in enumerate(listed.items(), row + 1):  # noqa: B020
                types.write_row(row, 1, [code, "", "", "", f"{code}-{words}"])
            row += 2
        forms[1].activate()
        notes.hide()
    return path


def picture(number, size=(40, 30), kind="JPEG"):
    """Of one colour, from which `number_of` tells it again."""
    content = io.BytesIO()
    Image.new("RGB", size, (10 * number, 120, 120)).save(content, kind)
    return content.getvalue()


def number_of(content):
    return round(Image.open(io.BytesIO(content)).getpixel((1, 1))[0] / 10)


def saved(path, data):
    """A project with this bridge, whose photos and their citations are numbers of `picture`."""
    with Project(path, create=not path.exists()) as project:

        def image(number):
            return project.add_photo(picture(number))

        def with_images(inspection):
            own = {
                "photos": [p | {"image": image(p["image"])} for p in inspection.get("photos", ())]
            }
            for name in ("ratings", "damage"):
                listed = inspection.get(name, ())
                own[name] = [i | {"photos": list(map(image, i.get("photos", ())))} for i in listed]
            return inspection | own

        inspections = [with_images(one) for one in data.get("inspections", ())]
        bridge = parse_bridge(data | {"inspections": inspections})
        uuid = project.find(bridge.owner, bridge.id) or new_uuid()
        project.save([(uuid, bridge)], message("edit-import", files=["invented"]))
    return bridge


def inspected():
    crack = {"span": 1, "member": "main-girder", "member_number": "G2", "kind": "cracking"}
    return {
        "id": "17",
        "name": "架空川橋",
        "owner": "架空町",
        "route": "町道 東線",
        "location": "架空町東 地先",
        "latitude": 35.123456,
        "longitude": 136.654321,
        "year_built": 1972,
        "length_m": 24.25,
        "width_m": 6.5,
        "statutory": {
            "name_kana": "カクウガワバシ",
            "facility_id": "35.12346,136.65432",
            "under_bridge": "河川",
            "has_detour": True,
            "is_motorway": False,
            "emergency_route": "none",
            "utilities": "水道管",
            "superstructure_type": "423",
            "substructure_type": "13",
            "foundation_type": "0",
        },
        "inspections": [
            {
                "date": "2025-10-15",
                "kind": "periodic",
                "grade": "III",
                "firm": "架空設計",
                "inspector": "点検者A",
                "opinion": "主桁にシース沿いのひびわれがある。\n削孔調査を要する。",
                "ratings": [
                    {"component": "whole", "hazard": "live-load", "rating": "C"},
                    {"component": "superstructure", "hazard": "live-load", "rating": "C"},
                    {"component": "substructure", "hazard": "flood", "rating": "B", "photos": [2]},
                    {"component": "fail-safe", "hazard": "earthquake", "rating": "n/a"},
                ],
                "events": [
                    {"component": "superstructure", "chloride": "yes", "premise": "近接目視"}
                ],
                "damage": [
                    crack | {"extent": "d", "direction": "duct", "photos": [1], "track": "a"}
                ],
                "photos": [
                    {"image": 0, "use": "general-view", "left_end": "end"},
                    {"image": 1, "hazard": "live-load", "caption": "幅0.3mm"},
                    {"image": 2},
                ],
            }
        ],
    }
