"""The pictures that lie over a sheet of an .xlsx file: finding them, and adding one."""

from dataclasses import dataclass
from itertools import accumulate

from lxml import etree
from xlsxwriter.utility import xl_cell_to_rowcol

from bridgeapp.exchange.tables.xlsx_package import MAIN, RELATION, Element, Package

_SHEET_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing"
_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/main"
_PREFIXES = {"xdr": _SHEET_DRAWING, "a": _DRAWING}
_DECLARED = f'xmlns:xdr="{_SHEET_DRAWING}" xmlns:a="{_DRAWING}" xmlns:r="{RELATION}"'
_AFTER_DRAWING = (
    "legacyDrawing", "legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls",
    "webPublishItems", "tableParts", "extLst",
)  # fmt: skip
"""The elements of a sheet that the standard puts after its drawing."""
_EMU_PER_POINT = 12_700
_POINTS_PER_DIGIT = 6
"""A column's width is counted in digits of the default font: 8 pixels in a Japanese workbook."""


@dataclass(frozen=True)
class PlacedPicture:
    name: str
    part: str | None
    """None if the workbook only links to a file."""
    row: int
    column: int
    """Of the cell under its middle, from 0; under its corner if only that is known."""


def _drawing_part(package: Package, sheet_part: str) -> str | None:
    drawing = package.xml(sheet_part).find(f"{MAIN}drawing")
    return (
        None if drawing is None else package.related(sheet_part, drawing.get(f"{{{RELATION}}}id"))
    )


def pictures_on(package: Package, sheet_part: str) -> list[PlacedPicture]:
    if (part := _drawing_part(package, sheet_part)) is None:
        return []
    found = []
    for anchor in package.xml(part):
        rows, columns = (
            [int(n) for n in anchor.xpath(f"*/xdr:{axis}/text()", namespaces=_PREFIXES)] or [0]
            for axis in ("row", "col")
        )
        for picture in anchor.iterfind(".//xdr:pic", _PREFIXES):
            name, embedded = (
                picture.xpath(f"string(.//{path})", namespaces=_PREFIXES | {"r": RELATION})
                for path in ("xdr:cNvPr/@name", "a:blip/@r:embed")
            )
            middle = sum(rows) // len(rows), sum(columns) // len(columns)
            found.append(PlacedPicture(name, package.related(part, embedded), *middle))
    return found


def has_shapes(package: Package, sheet_part: str) -> bool:
    """Whether arrows, boxes or texts were drawn over the sheet."""
    part = _drawing_part(package, sheet_part)
    return bool(part and package.xml(part).xpath(".//xdr:sp|.//xdr:cxnSp", namespaces=_PREFIXES))


def _edges(sheet: Element, rows: int, columns: int) -> tuple[list[float], list[float]]:
    """In points from the sheet's corner: of this many rows, and of this many columns."""
    default: Element = next((one.attrib for one in sheet.iter(f"{MAIN}sheetFormatPr")), {})
    heights = [float(default.get("defaultRowHeight", 15))] * rows
    widths = [float(default.get("defaultColWidth", 9)) * _POINTS_PER_DIGIT] * columns
    for row in sheet.iter(f"{MAIN}row"):
        if row.get("ht") and int(row.attrib["r"]) <= rows:
            heights[int(row.attrib["r"]) - 1] = float(row.get("ht"))
    for run in sheet.iter(f"{MAIN}col"):
        for n in range(int(run.attrib["min"]) - 1, min(int(run.attrib["max"]), columns)):
            widths[n] = float(run.get("width", 9)) * _POINTS_PER_DIGIT
    return [0, *accumulate(heights)], [0, *accumulate(widths)]


def _marker(tag: str, x: float, y: float, across: list[float], down: list[float]) -> str:
    """A corner as the cell that it is in, and its offset there."""
    text = ""
    for axis, place, edges in (("col", x, across), ("row", y, down)):
        n = max(sum(edge <= place for edge in edges[:-1]) - 1, 0)
        offset = round((place - edges[n]) * _EMU_PER_POINT)
        text += f"<xdr:{axis}>{n}</xdr:{axis}><xdr:{axis}Off>{offset}</xdr:{axis}Off>"
    return f"<xdr:{tag}>{text}</xdr:{tag}>"


def _new_drawing(package: Package, sheet_part: str) -> str:
    part = package.add(
        "xl/drawings/drawing{}.xml",
        f"<xdr:wsDr {_DECLARED}/>".encode(),
        "application/vnd.openxmlformats-officedocument.drawing+xml",
    )
    sheet, relation = package.edit(sheet_part), package.relate(sheet_part, "drawing", part)
    later = [n for n, one in enumerate(sheet) if etree.QName(one).localname in _AFTER_DRAWING]
    drawing = etree.Element(f"{MAIN}drawing", {f"{{{RELATION}}}id": relation}, {"r": RELATION})
    sheet.insert(min(later, default=len(sheet)), drawing)
    return part


def add_picture(
    package: Package, sheet_part: str, cells: str, name: str, jpeg: bytes, size: tuple[int, int]
) -> None:
    """Puts a picture into the middle of a range such as C10:M22, as large as fits."""
    (top, left), (bottom, right) = map(xl_cell_to_rowcol, cells.split(":"))
    down, across = _edges(package.xml(sheet_part), bottom + 1, right + 1)
    room = across[-1] - across[left], down[-1] - down[top]
    scale = 0.99 * min(room[0] / size[0], room[1] / size[1])
    width, height = scale * size[0], scale * size[1]
    x, y = across[left] + (room[0] - width) / 2, down[top] + (room[1] - height) / 2
    part = _drawing_part(package, sheet_part) or _new_drawing(package, sheet_part)
    drawing = package.edit(part)
    image = package.relate(part, "image", package.add("xl/media/image{}.jpeg", jpeg, "image/jpeg"))
    number = 1 + max(map(int, drawing.xpath(".//xdr:cNvPr/@id", namespaces=_PREFIXES)), default=1)
    emu = [round(points * _EMU_PER_POINT) for points in (x, y, width, height)]
    anchor = etree.fromstring(
        f'<xdr:twoCellAnchor {_DECLARED} editAs="oneCell">'
        f"{_marker('from', x, y, across, down)}{_marker('to', x + width, y + height, across, down)}"
        f'<xdr:pic><xdr:nvPicPr><xdr:cNvPr id="{number}"/>'
        '<xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>'
        f'<xdr:blipFill><a:blip r:embed="{image}"/><a:stretch><a:fillRect/></a:stretch>'
        f'</xdr:blipFill><xdr:spPr><a:xfrm><a:off x="{emu[0]}" y="{emu[1]}"/>'
        f'<a:ext cx="{emu[2]}" cy="{emu[3]}"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/>'
        "</a:prstGeom></xdr:spPr></xdr:pic><xdr:clientData/></xdr:twoCellAnchor>"
    )
    anchor.find(".//xdr:cNvPr", _PREFIXES).set("name", name)
    drawing.append(anchor)
