"""The cells in which tables give computed numbers: β, costs, lives and the like."""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal

from bridgeapp.analysis.beta_format import PROVISIONAL, beta_text, relation
from bridgeapp.analysis.results import HIGH_TARGET, MINIMUM, ReliabilityIndex
from bridgeapp.messages.language import _
from bridgeapp.report.content import labels
from bridgeapp.report.document.blocks import (
    Compound,
    Number,
    NumberFormat,
    rounded,
)

_MOST_DECIMALS = 12


def number(value: float | None, spec: str, before: str = "") -> str:
    """A number with a true minus sign, or a dash if it was not computed."""
    if value is None:
        return labels.NOT_COMPUTED
    return Number(before + labels.number(value, spec), value, NumberFormat(spec, before))


def thousands(yen: float | None, if_unknown: str = labels.NOT_COMPUTED) -> str:
    """An amount in thousands of yen."""
    return if_unknown if yen is None else number(yen / 1e3, ",.0f")


def life(years: float | None) -> str:
    text = labels.life(years)
    return text if years is None else Number(text, years, NumberFormat(".1f"))


def _enough_decimals(value: float, least: int, is_fair: Callable[[float], bool]) -> str:
    """The shortest format in which `value` is fairly shown by Excel, which rounds halves up."""
    if math.isfinite(value):
        for decimals in range(least, _MOST_DECIMALS):
            scaled = Decimal(f"{value:.15g}").scaleb(decimals)
            if is_fair(float(scaled.to_integral_value(ROUND_HALF_UP).scaleb(-decimals))):
                return f".{decimals}f"
    return f".{_MOST_DECIMALS}f"


def beta(value: float | None, is_bound: bool | None, target: float, mark: str = "") -> str:
    """β, after ≥ or ≤ if it is only a bound, with the digits that keep it on its side of a line."""
    if value is None:
        return labels.NOT_COMPUTED

    def keeps_its_side(shown: float) -> bool:
        return all((shown < line) == (value < line) for line in (target, HIGH_TARGET, MINIMUM))

    printed = beta_text(value, target, 2)
    before = mark + (f"{relation(value, True)} " if is_bound else "")
    spec = _enough_decimals(value, len(printed.partition(".")[2]), keeps_its_side)
    return Number(before + printed, value, NumberFormat(spec, before))


def approximately(is_provisional: bool) -> str:
    """The mark before a β that rests on an assumed amount of steel."""
    return f"{PROVISIONAL} " * is_provisional


def index(found: ReliabilityIndex | None, target: float, mark: str = "") -> str:
    if found is None:
        return labels.NOT_COMPUTED
    about = approximately(found.is_provisional)
    return beta(found.beta, found.beta_is_bound, target, mark if about in mark else mark + about)


def with_error(cell: str, standard_error: float | None) -> str:
    """A number ± its error, which is printed rounded up, so that a small one does not read as none.

    Excel cannot show a number rounded up, so it shows a further digit where that is needed.
    """
    if not standard_error or standard_error < 1e-9:
        return cell
    hundredths = math.ceil(100 * standard_error)
    spec = _enough_decimals(standard_error, 2, lambda shown: shown > (hundredths - 1) / 100)
    error = Number(f"{hundredths / 100:.2f}", standard_error, NumberFormat(spec))
    return Compound(f"{cell} ± {error}", cell, {"±": error})


def period(years: float) -> Number:
    """Years, rounded down, so that a period just short of the target never reads as meeting it."""
    tenths = years * 10 // 1
    before, _number, after = _("{0:,.1f} years").partition("{0:,.1f}")
    printed = rounded(tenths / 10, ",.1f", before, after)
    spec = _enough_decimals(years, 1, lambda shown: shown < (tenths + 1) / 10)
    return Number(printed, years, replace(printed.form, spec=f",{spec}"))


def count(things: int) -> str:
    """A number of things, such as bridges."""
    return rounded(things, ",d")
