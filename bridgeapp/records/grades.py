"""The scales on which bridges and their members are graded."""

from typing import Annotated

from bridgeapp.records.fields import any_case

GRADE_SCALES = {
    "japan": ("I", "II", "III", "IV"),
    "nbi": tuple("9876543210"),
    "good-fair-poor": ("Good", "Fair", "Poor"),
}
"""Each scale's grades, best first. No two share a grade, so a grade carries its scale."""

_SEVERITY = {
    grade: n / (len(scale) - 1) for scale in GRADE_SCALES.values() for n, grade in enumerate(scale)
}


def severity(grade: str | None) -> float | None:
    """From 0 for the best of its scale to 1 for the worst. For order and colour alone."""
    return _SEVERITY.get(grade or "")


Grade = Annotated[str, any_case(*(grade for scale in GRADE_SCALES.values() for grade in scale))]
