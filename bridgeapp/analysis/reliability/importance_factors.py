"""β of any limit state by FOSM and FORM, with its inputs ranked by importance factor α²."""

from collections.abc import Callable, Iterable, Sequence

from scipy.special import ndtr

from bridgeapp.analysis.results import ImportanceFactor, MethodResult
from bridgeapp.messages import Message, message
from bridgeapp.model.probability.first_order import DesignPoint, Moments
from bridgeapp.records.defaults import DEFAULTS

_LEAST_ALPHA_SQUARED = 0.0005
_AGREEMENT = 0.1
"""Methods agree within this much of β, or within three standard errors."""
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


def first_order_results(
    moments: Moments | None,
    design_point: DesignPoint | None,
    simulated: MethodResult,
    names: Sequence[str],
    meaning: Meaning,
) -> list[MethodResult]:
    """The results of FOSM and FORM: β, Pf and α², with the reason if one failed or is off."""
    found = {"fosm": moments, "form": design_point}
    return [
        MethodResult(method=method, reason=message(f"{method}-failed"))  # type: ignore[arg-type]
        if point is None
        else MethodResult(
            method=method,  # type: ignore[arg-type]
            beta=point.beta,
            pf=float(ndtr(-point.beta)),
            shares=ranked_factors(names, point.shares, meaning),
            reason=_contradiction(point.beta, simulated),
        )
        for method, point in found.items()
    ]


def _contradiction(beta: float, simulated: MethodResult) -> Message | None:
    """What to say of an approximate β that the simulation rules out."""
    assert simulated.beta is not None
    excess = beta - simulated.beta
    is_beyond_bound = simulated.is_bound and excess * simulated.beta > 0
    if is_beyond_bound or abs(excess) <= max(_AGREEMENT, 3 * (simulated.beta_se or 0)):
        return None
    return message("contradicted-high" if excess > 0 else "contradicted-low", by=abs(excess))
