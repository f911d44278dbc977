"""One sentence for all the spans of which the same is to be said."""

from collections.abc import Sequence
from dataclasses import replace

from bridgeapp.messages import Message


def once_for_all_spans(sentences: Sequence[Message]) -> list[Message]:
    """The sentences in order, with those that differ only in their span made into one."""
    alike: dict[str, list[Message]] = {}
    for sentence in sentences:
        rest = {name: value for name, value in sentence.args.items() if name != "span"}
        alike.setdefault(repr((sentence.code, sentence.field, rest)), []).append(sentence)
    merged = []
    for first, *others in alike.values():
        spans = [str(s.args["span"]) for s in (first, *others) if "span" in s.args]
        merged.append(replace(first, args=first.args | {"span": [*spans]}) if spans[1:] else first)
    return merged
