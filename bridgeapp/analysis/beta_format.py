"""β in words, rounded so that it never seems to lie on the wrong side of a line."""

from bridgeapp.analysis.results import HIGH_TARGET, MINIMUM


def beta_text(beta: float, target: float, digits: int = 1) -> str:
    """β rounded, with more digits where rounding would carry it across a line."""
    lines = (target, HIGH_TARGET, MINIMUM)
    while digits < 6 and any((beta < line) != (round(beta, digits) < line) for line in lines):
        digits += 1
    return f"{round(beta, digits) + 0.0:.{digits}f}".replace("-", "−")


def relation(beta: float, is_bound: bool) -> str:
    return ("≥" if beta > -30 else "≤") if is_bound else "="
