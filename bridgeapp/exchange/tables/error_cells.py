"""The errors in an xlsx file's cells, such as #DIV/0!, which its reader gives as empty."""

import html
import io
import re
import zipfile
from collections.abc import Iterator

_ERROR = re.compile(
    rb'<c (?=[^>]*\bt="e")[^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>(.*?)</c>', re.DOTALL
)


def column_number(letters: bytes) -> int:
    """A is 1."""
    return int(sum((c - 64) * 26**n for n, c in enumerate(reversed(letters))))


def _tags(xml: bytes, name: str) -> list[dict[str, str]]:
    """The attributes of each tag of this name."""
    found = re.findall(rf"<{name} ([^>]*)>", xml.decode(errors="replace"))
    return [{k: html.unescape(v) for k, v in re.findall(r'(\w+)="([^"]*)"', tag)} for tag in found]


def error_cells(content: bytes) -> Iterator[tuple[str, int, int, str]]:
    """Each one's sheet, row index, column index and text."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts, index = set(archive.namelist()), ("xl/workbook.xml", "xl/_rels/workbook.xml.rels")
        if not parts.issuperset(index):
            return
        links = {
            t.get("Id"): t.get("Target", "") for t in _tags(archive.read(index[1]), "Relationship")
        }
        for sheet in _tags(archive.read(index[0]), "sheet"):
            part = "xl/" + links.get(sheet.get("id"), "").removeprefix("/xl/")
            xml = archive.read(part) if part in parts else b""
            for letters, digits, inside in _ERROR.findall(xml) if b't="e"' in xml else ():
                value = re.search(rb"<v>([^<]+)", inside)
                text = value[1].decode(errors="replace") if value else "#VALUE!"
                yield sheet.get("name", ""), int(digits) - 1, column_number(letters) - 1, text
