"""β as text, rounded so that it never seems to lie on the wrong side of a target."""

from bridgeapp.analysis.results import HIGH_TARGET, MINIMUM, ReliabilityIndex

PROVISIONAL = "≈"


def beta_text(beta: float, target: float, digits: int = 1) -> str:
    """β rounded, with more digits where rounding would carry it across a target or minimum."""
    lines = (target, HIGH_TARGET, MINIMUM)
    while digits < 6 and any((beta < line) != (round(beta, digits) < line) for line in lines):
        digits += 1
    return f"{round(beta, digits) + 0.0:.{digits}f}".replace("-", "−")


def relation(beta: float, is_bound: bool) -> str:
    """The sign between β and its value: "=", or "≥" or "≤" where the value is only a bound."""
    return ("≥" if beta > -30 else "≤") if is_bound else "="


def stated(index: ReliabilityIndex, target: float) -> str:
    """β as a sentence gives it after its symbol: "= 3.2", "≥ 8.0", or "≈ 3.2" if provisional."""
    sign = relation(index.beta, index.beta_is_bound)
    if index.is_provisional:
        sign = f"{PROVISIONAL} {sign}".removesuffix(" =")
    return f"{sign} {beta_text(index.beta, target)}"
