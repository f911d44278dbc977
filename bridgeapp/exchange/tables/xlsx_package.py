"""An .xlsx file as its parts, of which a few are patched and the rest stay byte for byte.

A library that reads a workbook and writes it anew loses what it does not know, such as furigana
and drop-downs that refer to another sheet.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from typing import Any

from lxml import etree
from xlsxwriter.utility import xl_cell_to_rowcol

from bridgeapp.messages import InputError, message

Element = Any
MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_RELATIONS = "http://schemas.openxmlformats.org/package/2006/relationships"
_TYPES = "{http://schemas.openxmlformats.org/package/2006/content-types}"
_WORKBOOK = "xl/workbook.xml"


@contextmanager
def opened_package(content: bytes) -> Iterator["Package"]:
    """A part that turns out to be missing or broken meanwhile is an `InputError`."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            yield Package(archive)
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, KeyError, ValueError) as error:
        raise InputError(message("broken-workbook", detail=str(error)[:200])) from None


def _relations_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return f"{folder}/_rels/{name}.rels"


class Package:
    """The parts of a workbook by name. Only those taken through `edit` or `add` change."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self.names = set(archive.namelist())
        self._parsed: dict[str, Element] = {}
        self._edited: set[str] = set()
        self._added: dict[str, bytes] = {}

    def content(self, part: str) -> bytes:
        return self._added.get(part) or self._archive.read(part)

    def xml(self, part: str) -> Element:
        if part not in self._parsed:
            parser = etree.XMLParser(resolve_entities=False)
            self._parsed[part] = etree.fromstring(self.content(part), parser)
        return self._parsed[part]

    def edit(self, part: str) -> Element:
        self._edited.add(part)
        return self.xml(part)

    def add(self, pattern: str, content: bytes, content_type: str | None) -> str:
        """A new part, under the first free name that the pattern gives with a number."""
        part = next(name for n in count(1) if (name := pattern.format(n)) not in self.names)
        self.names.add(part)
        self._added[part] = content
        if content_type:
            named = {"PartName": f"/{part}", "ContentType": content_type}
            etree.SubElement(self.edit("[Content_Types].xml"), f"{_TYPES}Override", named)
        return part

    def related(self, part: str, relation_id: str | None) -> str | None:
        """The part that one of a part's relations leads to. None for a link to another file."""
        relations = _relations_part(part)
        for one in self.xml(relations) if relations in self.names else ():
            if one.get("Id") == relation_id and one.get("TargetMode") != "External":
                target = posixpath.join("/", posixpath.dirname(part), one.get("Target", ""))
                return posixpath.normpath(target).lstrip("/")
        return None

    def relate(self, part: str, kind: str, target: str) -> str:
        """Returns the new relation's id."""
        if (name := _relations_part(part)) not in self.names:
            self.add(name, f'<Relationships xmlns="{_RELATIONS}"/>'.encode(), None)
        relations = self.edit(name)
        taken = {one.get("Id") for one in relations}
        new = next(f"rId{n}" for n in count(1) if f"rId{n}" not in taken)
        path = posixpath.relpath(f"/{target}", f"/{posixpath.dirname(part)}")
        named = {"Id": new, "Type": f"{RELATION}/{kind}", "Target": path}
        etree.SubElement(relations, f"{{{_RELATIONS}}}Relationship", named)
        return new

    def sheet_parts(self) -> dict[str, str]:
        """By the sheets' names, in their order."""
        return {
            sheet.get("name"): self.related(_WORKBOOK, sheet.get(f"{{{RELATION}}}id")) or ""
            for sheet in self.xml(_WORKBOOK).iter(f"{MAIN}sheet")
        }

    def print_down_to(self, sheet: str, row: int) -> None:
        """Lengthens the sheet's print area, if it has one that ends above this row."""
        wanted = "_xlnm.Print_Area", str(list(self.sheet_parts()).index(sheet))
        for name in self.xml(_WORKBOOK).iter(f"{MAIN}definedName"):
            area = re.fullmatch(r"(.*\$)(\d+)", name.text or "")
            is_own = (name.get("name"), name.get("localSheetId")) == wanted
            if is_own and area and int(area[2]) < row:
                self.edit(_WORKBOOK)
                name.text = f"{area[1]}{row}"

    def saved(self) -> bytes:
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w") as archive:
            for part in (*self._archive.namelist(), *self._added):
                content = self.content(part)
                if part in self._edited:
                    content = etree.tostring(self.xml(part), encoding="UTF-8", standalone=True)
                is_packed = part.startswith("xl/media/")
                method = zipfile.ZIP_STORED if is_packed else zipfile.ZIP_DEFLATED
                archive.writestr(zipfile.ZipInfo(part), content, method)
        return file.getvalue()


def _child(parent: Element, tag: str, reference: str) -> Element:
    """The row or the cell of this reference, which is put in its place if it is not there."""

    def order(text: str) -> Any:
        return int(text) if tag == "row" else xl_cell_to_rowcol(text)

    siblings = parent.findall(f"{MAIN}{tag}")
    if same := [one for one in siblings if one.attrib["r"] == reference]:
        return same[0]
    new = etree.Element(f"{MAIN}{tag}", r=reference)
    parent.insert(sum(order(one.attrib["r"]) < order(reference) for one in siblings), new)
    return new


def _escaped(text: str) -> str:
    """A workbook writes a control character as _x000D_, so text of that shape is escaped too."""
    text = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text.replace("\r\n", "\n"))
    return re.sub("[\ufffe\uffff]", "", text.replace("\r", "\n"))


def set_cells(sheet: Element, values: Mapping[str, str | float]) -> None:
    """Each cell keeps its style. Text is written as text, and a formula gets it as its result."""
    for reference, value in values.items():
        row = _child(
            sheet.find(f"{MAIN}sheetData"), "row", str(xl_cell_to_rowcol(reference)[0] + 1)
        )
        cell = _child(row, "c", reference)
        cell[:] = formula = cell.findall(f"{MAIN}f")
        cell.attrib.pop("t", None)
        if not isinstance(value, str):
            etree.SubElement(cell, f"{MAIN}v").text = repr(value)
        elif formula:
            cell.set("t", "str")
            etree.SubElement(cell, f"{MAIN}v").text = _escaped(value)
        elif value:
            cell.set("t", "inlineStr")
            text = etree.SubElement(etree.SubElement(cell, f"{MAIN}is"), f"{MAIN}t")
            text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
            text.text = _escaped(value)
