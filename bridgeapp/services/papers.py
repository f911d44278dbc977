"""Drawings and old reports, attached to a bridge as PDFs. The project keeps each as it came."""

from collections.abc import Sequence
from pathlib import Path

import pypdfium2
from PIL import Image

from bridgeapp.files import read_whole
from bridgeapp.messages import InputError, coming_from, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.services.editing import Changes
from bridgeapp.store.project import Project

LARGEST_MB = 200


def _opened(content: bytes) -> pypdfium2.PdfDocument:
    try:
        return pypdfium2.PdfDocument(content)
    except pypdfium2.PdfiumError:
        raise InputError(message("not-a-pdf")) from None


def page_count(content: bytes) -> int:
    with _opened(content) as document:
        return len(document)


def page_picture(content: bytes, page: int, longest_px: int) -> Image.Image:
    """One page, counted from 0. PDFium is not safe in two threads at once."""
    with _opened(content) as document:
        sheet = document[page]
        picture: Image.Image = sheet.render(scale=longest_px / max(sheet.get_size())).to_pil()
        return picture.convert("RGB")


def papers_added(project: Project, bridge: Bridge, paths: Sequence[Path]) -> Changes:
    """Takes the files into the project, all or none. `project.photo(paper.file)` returns one."""
    papers = {paper.file: paper.plain() for paper in bridge.papers}
    with project.transaction(writes=True):
        for path in paths:
            content = read_whole(path, LARGEST_MB)
            with coming_from(path):
                page_count(content)
            digest = project.add_photo(content)
            papers.setdefault(digest, {"file": digest, "name": path.name, "title": path.stem})
    return {("papers",): list(papers.values())}
