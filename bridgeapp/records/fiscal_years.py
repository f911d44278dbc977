"""The fiscal year (年度), which runs from April to March and is named after its April."""

import datetime


def fiscal_year(time: float) -> int:
    """The fiscal year of a time in years, such as 2025.2 for the middle of March 2025."""
    return int(time - 0.25)


def middle_of_month(year: int, month: int) -> float:
    """The middle of a month, as a time in years."""
    return year + (month - 0.5) / 12


def fiscal_year_of(year: int, month: int) -> int:
    """The fiscal year that a month lies in."""
    return fiscal_year(middle_of_month(year, month))


def this_fiscal_year() -> int:
    """The fiscal year that today lies in."""
    today = datetime.date.today()
    return fiscal_year_of(today.year, today.month)
