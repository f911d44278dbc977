"""The scales on which bridges and their members are graded."""

from collections.abc import Iterable
from typing import Annotated

from bridgeapp.records.fields import any_case

GRADE_SCALES = {
    "japan": ("I", "II", "III", "IV"),
    "nbi": tuple("9876543210"),
    "good-fair-poor": ("Good", "Fair", "Poor"),
}
"""Each scale's grades, best first. No two share a grade, so a grade carries its scale."""

STAGES = {"japan": (0, 1, 2, 3), "nbi": (0, 0, 0, 1, 1, 2, 2, 3, 3, 3), "good-fair-poor": (0, 1, 2)}
"""The stage of each grade of a scale: how soon it calls for work, as I (0) to IV (3) do."""
FAIR, POOR, WORST = 1, 2, 3
"""The stages of grades II, III and IV."""
PLACES = {g: (scale, n) for scale, grades in GRADE_SCALES.items() for n, g in enumerate(grades)}
"""Each grade's scale, and its place in that."""

_SEVERITY = {
    grade: n / (len(scale) - 1) for scale in GRADE_SCALES.values() for n, grade in enumerate(scale)
}


def stage_of(grade: str | None) -> int | None:
    """The stage of a grade on any scale, which decides its colour and what it calls for."""
    if grade not in PLACES:
        return None
    scale, place = PLACES[grade]
    return STAGES[scale][place]


def is_poor(grade: str | None) -> bool:
    """Whether a grade calls for repair or more, as III and IV do."""
    return (stage_of(grade) or 0) >= POOR


def worse_grade(grades: Iterable[str], than: str | None) -> str | None:
    """The worst of these grades, if it is poor and of a later stage than `than`."""
    worst = max(grades, key=lambda grade: stage_of(grade) or 0, default=None)
    return worst if (stage_of(worst) or 0) > max(stage_of(than) or 0, FAIR) else None


def severity(grade: str | None) -> float | None:
    """A key that sorts grades: from 0 for the best of its scale to 1 for the worst."""
    return _SEVERITY.get(grade or "")


Grade = Annotated[str, any_case(*(grade for scale in GRADE_SCALES.values() for grade in scale))]
