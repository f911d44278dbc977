"""A document as PDF or as pictures. Its text reaches typst as JSON, and never as markup."""

import base64
import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any, Literal, assert_never

import typst

from bridgeapp.analysis.parallel import Tick
from bridgeapp.messages import Message, message
from bridgeapp.messages.language import _, current_language
from bridgeapp.report.document.blocks import (
    PRINTED_ROWS,
    Block,
    Bullets,
    Document,
    Drawings,
    Heading,
    Paragraph,
    Photos,
    Picture,
    Signatures,
    Table,
    Verdict,
)
from bridgeapp.report.document.chart import Chart
from bridgeapp.report.document.numbering import Captioned, numbered
from bridgeapp.report.writers import colours, fonts
from bridgeapp.report.writers.fitting import fitted, may_break
from bridgeapp.report.writers.svg import figure_svg
from bridgeapp.resources import resource

_WIDTH_IN = 6.7
_COLOURS = ("navy", "ink", "grey", "rule", "wash", "alarm")


def _embedded(picture: Picture) -> str:
    """typst's inputs are text, so a photo travels inside an SVG."""
    size = 'width="{}" height="{}"'.format(*picture.size_px)
    data = base64.b64encode(picture.jpeg).decode()
    image = f'<image {size} href="data:image/jpeg;base64,{data}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>'


def _described(block: Block | Captioned, families: Sequence[str]) -> dict[str, Any]:
    found: dict[str, Any]
    if isinstance(block, Captioned):
        return _described(block.block, families) | {"label": block.label, "title": block.title}
    if isinstance(block, Chart):
        legend = [
            {"name": n.name, "colour": n.colour, "dash": n.dash, "is_point": not n.readings}
            for n in block.lines
        ]
        svg = figure_svg(block, _WIDTH_IN, families)
        found = {"svg": svg, "legend": legend, "caption": block.caption, "title": block.title}
        found["is_stacked"] = block.is_stacked
    elif isinstance(block, Drawings):
        drawn = ((figure_svg(d, _WIDTH_IN / len(block.items), families), d) for d in block.items)
        found = {"items": [{"svg": svg, "caption": d.caption} for svg, d in drawn]}
        found["title"] = block.title
    elif isinstance(block, Photos):
        found = {"items": [{"svg": _embedded(p), "caption": p.caption} for p in block.items]}
    elif isinstance(block, Table):
        found = asdict(block) | {"may_break": list(map(may_break, block.rows))}
    elif isinstance(block, Heading | Paragraph | Verdict | Bullets | Signatures):
        found = asdict(block)
    else:
        assert_never(block)
    return {"kind": type(block).__name__, **found}


def _compiled(
    document: Document, tick: Tick, is_figure: bool = False, **how: Any
) -> tuple[Any, list[Message]]:
    """With a warning if some character could not be printed."""
    document = fitted(document, PRINTED_ROWS)
    summary, cover = document.summary, document.cover
    picture = summary and summary.picture
    drawn = [b for b in (picture, *document.blocks) if isinstance(b, Chart | Drawings)]
    families = fonts.families_for(repr(drawn))[0]
    blocks = []
    for block in numbered(document):
        tick()
        blocks.append(_described(block, families))
    described = {n: getattr(document, n) for n in ("title", "subtitle", "footer", "stamp")}
    described |= {"cover": cover and asdict(cover), "contents": _("Contents"), "summary": None}
    described["colours"] = {name: getattr(colours, name.upper()) for name in _COLOURS}
    if summary:
        described["summary"] = asdict(summary) | {
            "picture": picture and _described(picture, families)
        }
    described |= {"language": current_language(), "is_figure": is_figure, "blocks": blocks}
    content = json.dumps(described, ensure_ascii=False)
    families, missing = fonts.families_for(content)
    content = content.translate({ord(c): f"[U+{ord(c):04X}]" for c in missing})
    made = typst.compile(
        resource("templates", "report.typ").read_bytes(),
        font_paths=fonts.installed(),
        sys_inputs={"content": content, "fonts": json.dumps(families), "inputs": document.inputs},
        **how,
    )
    if not is_figure:
        _forget_layouts()
    return made, [message("missing-glyphs", characters=sorted(missing)[:20])] if missing else []


def _forget_layouts() -> None:
    """typst keeps some 100 MB of a report's layout, until it has compiled ten more documents."""
    for _number in range(11):
        typst.compile(b"", font_paths=fonts.installed())


def pdf_bytes(document: Document, tick: Tick) -> tuple[bytes, list[Message]]:
    return _compiled(document, tick, format="pdf")


def page_pictures(document: Document, tick: Tick, ppi: float) -> list[bytes]:
    """As PNG."""
    made = _compiled(document, tick, format="png", ppi=ppi)[0]
    return made if isinstance(made, list) else [made]


def figure_bytes(figure: Chart | Drawings, kind: Literal["png", "svg"] = "png") -> bytes:
    """Alone, with its legend and caption."""
    alone = Document("", "", "", [figure])
    return bytes(_compiled(alone, lambda: None, True, format=kind, ppi=200)[0])
