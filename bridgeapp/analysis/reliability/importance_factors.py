"""β of any limit state by FOSM and FORM, with its inputs ranked by importance factor α²."""

from collections.abc import Callable, Iterable, Sequence

from scipy.special import ndtr

from bridgeapp.analysis.results import ImportanceFactor, MethodResult
from bridgeapp.messages import Message, message
from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.first_order import form, fosm
from bridgeapp.model.probability.nataf import Joint, LimitState
from bridgeapp.records.defaults import DEFAULTS

_LEAST_ALPHA_SQUARED = 0.0005
Meaning = Callable[[str], Message]


def meaning_of(name: str) -> Message:
    """The description that the user reads for a random variable's name."""
    if name in DEFAULTS:
        return message("parameter", meaning=DEFAULTS[name].meaning)
    return message(f"input-{name}")


def ranked_factors(
    names: Iterable[str], alphas_squared: Iterable[float], meaning: Meaning
) -> list[ImportanceFactor]:
    """The importance factors α², largest first, without the negligible ones."""
    pairs = sorted(zip(names, alphas_squared, strict=True), key=lambda pair: -pair[1])
    return [
        ImportanceFactor(name=n, meaning=meaning(n), share=s)
        for n, s in pairs
        if abs(s) >= _LEAST_ALPHA_SQUARED
    ]


def first_order_methods(
    margin: LimitState, joint: Joint, names: Sequence[str], meaning: Meaning, *starts: Array
) -> list[MethodResult]:
    """The results of FOSM and FORM for a limit state: β, Pf and α², or why a method failed."""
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
