"""Any margin's β by FOSM and FORM, with its inputs named and ranked."""

from collections.abc import Callable, Iterable, Sequence

from scipy.special import ndtr

from bridgeapp.analysis.results import ImportanceFactor, MethodResult
from bridgeapp.messages import Message, message
from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.first_order import form, fosm
from bridgeapp.model.probability.nataf import Joint, LimitState
from bridgeapp.records.defaults import DEFAULTS

_LEAST_SHARE = 0.0005
Meaning = Callable[[str], Message]


def meaning_of(name: str) -> Message:
    if name in DEFAULTS:
        return message("parameter", meaning=DEFAULTS[name].meaning)
    return message(f"input-{name}")


def ranked_factors(
    names: Iterable[str], shares: Iterable[float], meaning: Meaning
) -> list[ImportanceFactor]:
    pairs = sorted(zip(names, shares, strict=True), key=lambda pair: -pair[1])
    return [
        ImportanceFactor(name=n, meaning=meaning(n), share=s)
        for n, s in pairs
        if abs(s) >= _LEAST_SHARE
    ]


def first_order_methods(
    margin: LimitState, joint: Joint, names: Sequence[str], meaning: Meaning, *starts: Array
) -> list[MethodResult]:
    found = {"fosm": fosm(margin, joint), "form": form(margin, joint, *starts)}
    return [
        MethodResult(method=method, reason=message(f"{method}-failed"))  # type: ignore[arg-type]
        if point is None
        else MethodResult(
            method=method,  # type: ignore[arg-type]
            beta=point.beta,
            pf=float(ndtr(-point.beta)),
            shares=ranked_factors(names, point.shares, meaning),
        )
        for method, point in found.items()
    ]
