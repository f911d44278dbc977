"""What is said first of a result, and how its other sentences are merged and grouped."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from bridgeapp.analysis.results import Assessment
from bridgeapp.messages import Message, message
from bridgeapp.messages.language import N_, _
from bridgeapp.messages.notation import with_details
from bridgeapp.report.content import cells, labels

_LOOK_FIRST = ("look-first", "look-for-cracks")
_FOUND = ("worst-found", "no-damage-found", "never-inspected")
_PROTECTING = ("protect-no-load", "protect-close", "protect-limit")
_EXPLAINING = (
    *("shortfall", "weight-limit", "weight-limits", "falls-below", "governed-then", "coverage"),
    *("coverage-with-shear", "regrouting-gives", "regrouting-would-have-given", "verdict-cracked"),
    *("verdict-capacity", "verdict-initiation"),
)
"""The sentences of a verdict that explain it. Any other is taken to limit it."""
_SETTLED_ON = {
    "inspections": (
        "drill-first",
        "findings-contradict",
        "grade-not-counted",
        "findings-unchecked",
    ),
    "spans": ("unconfirmed", "provisional-spans", "spans-left-out"),
}
"""Where to settle the sentences that name no field of their own."""


class Headline(NamedTuple):
    """A verdict in at most three lines: how safe it is, what was found, and what to do."""

    label: str
    colour: str
    lines: list[str]
    is_emergency: bool = False


class Remark(NamedTuple):
    """A sentence, with the path of the field that settles it, if one does."""

    text: str
    field: str | None = None


def is_emergency(result: Assessment) -> bool:
    """Whether the bridge has a grade IV that has not been repaired since."""
    return any(
        said.code == "advice-emergency"
        or (said.code == "grade-not-counted" and said.args["grade"] == "IV")
        for said in (*result.recommendation, *result.verdict)
    )


def status_heading(result: Assessment) -> tuple[str, str]:
    """The few words above a verdict, and their colour. Grade IV outranks any β."""
    label = labels.status_label(result.status)
    if result.provisional:
        provisional = cells.approximately(True) + _("Provisional")
        both = with_details(label, provisional)
        label = provisional if result.status == "unknown" else both
    if is_emergency(result):
        symbol, colour = labels.grade_mark("IV")
        alarm = f"{symbol} " + _("Grade IV: emergency")
        return alarm + f"    {label}" * result.status.startswith("below"), colour
    return label, labels.STATUS[result.status].colour


def _said(result: Assessment, codes: tuple[str, ...]) -> list[Message]:
    return [sentence for sentence in result.verdict if sentence.code in codes]


def _lead(result: Assessment) -> Message:
    return next(said for said in result.verdict if said.code not in (*_LOOK_FIRST, *_FOUND))


def _advice(result: Assessment) -> list[Message]:
    """A look for cracks comes first, unless the bridge has to be protected before that."""
    look, advised = _said(result, _LOOK_FIRST), result.recommendation
    is_pressing = is_emergency(result) or result.status == "below-minimum"
    return [*advised[:1], *look, *advised[1:]] if is_pressing else [*look, *advised]


def headline(result: Assessment) -> Headline:
    """The verdict as the window and the report's summary both give it."""
    lead, found = str(_lead(result)), list(map(str, _said(result, _FOUND)))
    if _lead(result).code in ("verdict-none", "no-beta"):
        # Something may well be known, and the next line says what.
        lead = str(message("no-beta"))
    elif result.today is None:
        lead = " ".join([lead, *map(str, _said(result, ("no-beta",)))])
    if is_emergency(result):
        lines = [str(message("advice-emergency")), *found, lead]
    else:
        first, others = _advice(result)[:1], _advice(result)[1:]
        first += [said for said in others if said.code in _PROTECTING]
        lines = [lead, *found, *[" ".join(map(str, first))] * bool(first)]
    return Headline(*status_heading(result), lines, is_emergency(result))


def _code_of(finding: object) -> str | None:
    """That of what was found, without its place and year."""
    if not isinstance(finding, Message):
        return None
    return _code_of(finding.args.get("what")) or finding.code


def worst_findings(result: Assessment, left_out: Sequence[str] = ()) -> list[str]:
    """The worst few findings, but for these codes; or the sentence that there is none."""
    said = _said(result, _FOUND)
    listed = said[0].args.get("findings") if said else None
    found: Sequence[str | Message] = listed if isinstance(listed, list) else said
    texts = (str(one) for one in found if _code_of(one) not in left_out)
    return [text[:1].upper() + text[1:] for text in texts]


def _span_numbers(value: object) -> Iterator[int]:
    if isinstance(value, Message):
        for name, own in value.args.items():
            yield from [own] if name == "span" and isinstance(own, int) else _span_numbers(own)


def _of_spans(value: Any, spans: list[str]) -> Any:
    """A sentence as said of these spans, in place of its own."""
    if not isinstance(value, Message):
        return value
    args: dict[str, Any] = {
        name: spans if name == "span" and isinstance(own, int) else _of_spans(own, spans)
        for name, own in value.args.items()
    }
    return replace(value, args=args)


def _field(said: Message) -> str | None:
    paths = said.args.get("fields")
    if isinstance(paths, list) and paths:
        return str(paths[0])
    return said.field or next((at for at, codes in _SETTLED_ON.items() if said.code in codes), None)


def merged(sentences: Iterable[Message]) -> list[Remark]:
    """The sentences in order, with one for all that differ only in their span.

    It leads to the field of the first of those spans.
    """
    alike: dict[str, list[Message]] = {}
    for said in sentences:
        is_of_one_span = len(set(_span_numbers(said))) == 1
        alike.setdefault(str(_of_spans(said, []) if is_of_one_span else said), []).append(said)
    remarks = []
    for first, *others in alike.values():
        spans = list(map(str, sorted({n for s in (first, *others) for n in _span_numbers(s)})))
        is_shared = len(set(_span_numbers(first))) == 1
        remarks.append(Remark(str(_of_spans(first, spans) if is_shared else first), _field(first)))
    return remarks


def like_rows_once(rows: Iterable[tuple[Message, list[str]]]) -> list[list[str]]:
    """A table's rows, each after its place, with one for all that differ only in their span."""
    alike: dict[tuple[str, ...], tuple[list[Message], list[str]]] = {}
    for place, row in rows:
        alike.setdefault((str(_of_spans(place, [])), *row), ([], row))[0].append(place)
    return [[merged(places)[0].text, *row] for places, row in alike.values()]


def advice(result: Assessment) -> list[Remark]:
    """All that is recommended, the most pressing first."""
    return merged(_advice(result))


def explanations(result: Assessment) -> list[Remark]:
    """Why β is what it is, what load keeps it, and how much was assessed."""
    return merged(_said(result, _EXPLAINING))


def qualifications(result: Assessment, left_out: Sequence[str] = ()) -> list[Remark]:
    """The rest of the verdict: all that limits it, or keeps the bridge from meeting its target."""
    elsewhere, lead = (*_LOOK_FIRST, *_FOUND, *_EXPLAINING, "no-beta", *left_out), _lead(result)
    return merged(s for s in result.verdict if s.code not in elsewhere and s is not lead)


def omissions(result: Assessment) -> list[Remark]:
    """What is not assessed, and why."""
    return merged(
        message("omission", item.reason.field, what=item.what, reason=item.reason)
        for item in result.not_assessed
    )


CAVEATS: dict[str, tuple[str, Callable[[Assessment], list[Remark]]]] = {
    "limits": (N_("Limits of this verdict"), qualifications),
    "warnings": (N_("Warnings"), lambda result: merged(result.warnings)),
    "omissions": (N_("Not assessed"), omissions),
    "assumptions": (N_("Assumptions"), lambda result: merged(result.assumptions)),
}
"""The lists of what a verdict rests on, each with its title."""


def caveats(result: Assessment) -> dict[str, list[Remark]]:
    """Those of `CAVEATS` that are not empty, under their titles."""
    return {_(title): remarks for title, of in CAVEATS.values() if (remarks := of(result))}
