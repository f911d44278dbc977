"""Which of a bridge's values are assumed rather than known."""

from collections.abc import Iterator, Mapping, Sequence

from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import Record
from bridgeapp.records.paths import Path, covers, dotted, undotted, value_at


def is_assumed(bridge: Bridge, path: Path) -> bool:
    """Whether the value at this path is marked as assumed."""
    return any(covers(undotted(pattern), path) for pattern in bridge.assumed)


def marked(bridge: Bridge, path: Path, assumed: bool) -> list[str]:
    """The bridge's `assumed` with this one field marked or cleared, and no other."""
    if assumed:
        return [*bridge.assumed, *([] if is_assumed(bridge, path) else [dotted(path)])]
    kept: list[str] = []
    for text in bridge.assumed:
        pattern = undotted(text)
        kept += map(dotted, _all_but(bridge, pattern, path)) if covers(pattern, path) else [text]
    return list(dict.fromkeys(kept))


def _fields(bridge: Bridge, item: Path) -> list[Path]:
    return [(*item, name) for name in type(value_at(bridge, item)).model_fields]


def has_assumed(bridge: Bridge, item: Path) -> bool:
    """Whether any value of a record, such as a row of bars, is assumed."""
    return any(is_assumed(bridge, path) for path in _fields(bridge, item))


def marked_whole(bridge: Bridge, item: Path, assumed: bool) -> list[str]:
    """The bridge's `assumed` with all the values of one record marked or cleared."""
    for path in (item, *_fields(bridge, item)):
        bridge = bridge.model_copy(update={"assumed": marked(bridge, path, assumed)})
    return list(bridge.assumed)


def confirmed(bridge: Bridge, path: tuple[str, int]) -> list[str]:
    """The bridge's `assumed` with nothing left marked in one item of a list, such as a span."""
    kept: list[str] = []
    for text in marked(bridge, path, False):
        pattern = undotted(text)
        if pattern[:1] != path[:1]:
            kept.append(text)
        elif not isinstance(pattern[1], int):
            others = (n for n in range(len(value_at(bridge, path[:1]))) if n != path[1])
            kept += (dotted((path[0], n, *pattern[1:])) for n in others)
        elif pattern[1] != path[1]:
            kept.append(text)
    return kept


def _all_but(bridge: Bridge, pattern: Path, path: Path) -> Iterator[Path]:
    """Narrower patterns that together cover what `pattern` does, except for `path`."""
    for depth, step in enumerate(path):
        parent = value_at(bridge, path[:depth])
        if pattern[:1] == (step,):
            pattern = pattern[1:]
            continue
        others = type(parent).model_fields if isinstance(parent, Record) else range(len(parent))
        yield from ((*path[:depth], other, *pattern) for other in others if other != step)


def renumbered(assumed: list[str], removed: Path) -> list[str]:
    """`assumed` after an item is removed from a list, so that marks stay on their values."""
    *parent, index = removed
    kept = []
    for text in assumed:
        path = list(undotted(text))
        step = path[len(parent)] if path[: len(parent)] == parent and path != parent else None
        if isinstance(step, int) and isinstance(index, int) and step >= index:
            if step == index:
                continue
            path[len(parent)] = step - 1
        kept.append(dotted(path))
    return kept


def assumed_within(bridge: Bridge, index: int) -> tuple[Path, ...]:
    """The patterns that mark fields of one span as assumed, from the span down."""
    own, found = f"spans.{index + 1}", []
    for text in bridge.assumed:
        if text == own or text.startswith(f"{own}."):
            found.append(undotted(text)[2:])
        elif (text == "spans" or text.startswith("spans.")) and not text[6:7].isdecimal():
            found.append(undotted(text)[1:])
    return tuple(found)


def with_span_marks(bridge: Bridge, marks: Mapping[int, Sequence[Path]]) -> Bridge:
    """The bridge with just these fields assumed in the spans with these indices."""
    kept: list[str] = []
    for text in bridge.assumed:
        first, *rest = undotted(text)
        if first != "spans":
            kept.append(text)
        elif rest and isinstance(rest[0], int):
            kept += [text] * (rest[0] not in marks)
        else:
            kept += (dotted((first, n, *rest)) for n in range(len(bridge.spans)) if n not in marks)
    kept += (dotted(("spans", n, *path)) for n, paths in marks.items() for path in paths)
    return bridge.model_copy(update={"assumed": tuple(kept)})
