"""Putting a report's sections together into chapters."""

import re
from collections.abc import Iterable
from dataclasses import replace

from bridgeapp.messages.language import _
from bridgeapp.report.document.blocks import Block, Chapter, Heading
from bridgeapp.report.document.chart import Chart

_NUMBER = re.compile(r"\d+")


def chapter(heading: Chapter, *parts: Iterable[Block | None]) -> list[Block]:
    """The heading and its parts, with like spans once; nothing if the parts are empty."""
    blocks = _like_spans_once([block for part in parts for block in part if block])
    return [heading, *blocks] if blocks else []


def section(title: str, *blocks: Block | None) -> list[Block]:
    """A heading and its blocks; nothing if it has no blocks."""
    present = [block for block in blocks if block]
    return [Heading(title), *present] if present else []


def _like_spans_once(blocks: list[Block]) -> list[Block]:
    """Sections that differ only in their heading's first number become one, under them all."""
    sections: list[list[Block]] = []
    for block in blocks:
        if isinstance(block, Heading) or not sections:
            sections.append([])
        sections[-1].append(block)
    groups: list[tuple[list[Block], list[str]]] = []
    for own in sections:
        numbers = _NUMBER.findall(own[0].text)[:1] if isinstance(own[0], Heading) else []
        same = (g for g in groups if numbers and _unnumbered(g[0]) == _unnumbered(own))
        if (group := next(same, None)) is not None:
            group[1].extend(numbers)
        else:
            groups.append((own, numbers))
    return [
        block
        for own, numbers in groups
        for block in (_renumbered(own, _(", ").join(numbers)) if numbers[1:] else own)
    ]


def _renumbered(section: list[Block], numbers: str) -> list[Block]:
    first, *rest = section
    if not isinstance(first, Heading):
        return section
    own = _NUMBER.findall(first.text)

    def retitled(block: Block) -> Block:
        if isinstance(block, Chart) and _NUMBER.findall(block.title) == own:
            return replace(block, title=_NUMBER.sub(numbers, block.title))
        return block

    return [replace(first, text=_NUMBER.sub(numbers, first.text, 1)), *map(retitled, rest)]


def _unnumbered(section: list[Block]) -> list[Block]:
    return _renumbered(section, "#")
