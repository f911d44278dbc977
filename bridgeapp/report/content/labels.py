"""The words, numbers and colours in which values are shown."""

from typing import NamedTuple

from bridgeapp.analysis.beta_format import beta_text, relation
from bridgeapp.analysis.results import Status
from bridgeapp.messages.choices import BRIDGE_CHOICES
from bridgeapp.messages.language import N_, _
from bridgeapp.messages.notation import grade_numeral
from bridgeapp.messages.repairs import KINDS
from bridgeapp.records.defaults import Parameter
from bridgeapp.records.drilling import SURVEY_METHODS
from bridgeapp.records.grades import stage_of
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.scenario import Action, Repair

NOT_COMPUTED = "–"

CHOICES = {
    **BRIDGE_CHOICES,
    "inspection": N_("Inspection"),
    "detailed-survey": N_("detailed survey"),
    "found": N_("findings"),
    "forecast": N_("forecast"),
    "pinned": N_("pinned"),
    "periodic": N_("periodic"),
    "grade": N_("grade"),
    "start": N_("start"),
    "end": N_("end"),
    "top": N_("top"),
    "end-anchorage": N_("girder end"),
    "reliability": N_("reliability index"),
    "none": N_("none"),
    "reproduced": N_("reproduced"),
    "fitted": N_("fitted"),
    "differs": N_("differs"),
    "not-reproducible": N_("not-reproducible"),
    "sound": N_("sound"),
    "full": N_("full"),
    "void": N_("void"),
    **KINDS,
    "cover": N_("Cover, mm"),
    "carbonation": N_("Carbonation, mm"),
    "core-strength": N_("Core strength, N/mm²"),
    "cracking": N_("Crack width, mm"),
    "spalling": N_("Spalling, m²"),
    "steel-loss": N_("Loss of steel, %"),
    "prestress": N_("Effective prestress, N/mm²"),
    **SURVEY_METHODS,
    "kg/m3": N_("kg/m³"),
    "%concrete": N_("% of concrete"),
    "%binder": N_("% of binder"),
    "source": N_("source"),
    "measured": N_("measured"),
    "entered": N_("entered"),
    "calibrated": N_("calibrated"),
    "assumed": N_("assumed"),
    "unverified": N_("unverified"),
    "normal": N_("normal"),
    "lognormal": N_("lognormal"),
    "uniform": N_("uniform"),
    "gumbel": N_("Gumbel"),
    "weibull": N_("Weibull"),
    "beta": N_("beta"),
    "flexure": N_("flexure"),
    "shear": N_("shear"),
    "grouted": N_("grouted duct"),
    "pretensioned": N_("pretensioned"),
    "unbonded": N_("unbonded"),
    "external": N_("external"),
    "portland": N_("ordinary Portland"),
    "slag": N_("blast-furnace slag"),
    "mean-stress": N_("mean stress"),
    "peak-stress": N_("peak stress"),
    "automatic": N_("automatic"),
    "mechanics": N_("mechanics"),
    "regression": N_("regression"),
    "T-13": N_("T-13 (from 1939)"),
    "T-9": N_("T-9 (from 1939)"),
    "T-12": N_("T-12 (before 1939)"),
    "T-8": N_("T-8 (before 1939)"),
}

_WORDED_UNITS = (
    N_("years"),
    N_("yen"),
    N_("1/year"),
    N_("mg/cm²/year"),
    N_("mg/mm²/year"),
    N_("mg/dm²/day"),
)


class StatusMark(NamedTuple):
    """How a status is shown. The colour is never the only signal."""

    symbol: str
    words: str
    colour: str


STATUS: dict[Status, StatusMark] = {
    "meets": StatusMark("●", N_("Meets the target where assessed"), "#1b7a43"),
    "below-target": StatusMark("▲", N_("Below the target"), "#a35f00"),
    "below-minimum": StatusMark("■", N_("Below the minimum"), "#c0262d"),
    "unknown": StatusMark("?", N_("Safety unknown"), "#66707a"),
}


class GradeMark(NamedTuple):
    """How a grade is shown."""

    symbol: str
    colour: str


GRADE_MARKS = (
    GradeMark("●", "#1b7a43"),
    GradeMark("■", "#8a7400"),
    GradeMark("▲", "#c85a00"),
    GradeMark("◆", "#c0262d"),
)
"""One for each stage, from I to IV."""
UNGRADED_MARK = GradeMark("○", "#66707a")
_GRADE_MEANINGS = {
    "I": N_("Sound"),
    "II": N_("Preventive maintenance"),
    "III": N_("Early action"),
    "IV": N_("Emergency action"),
}


def grade_mark(grade: str | None) -> GradeMark:
    """The symbol and the colour of a grade on any scale."""
    stage = stage_of(grade)
    return UNGRADED_MARK if stage is None else GRADE_MARKS[stage]


def grade_title(grade: str) -> str:
    """A grade with its noun, such as “Grade III”."""
    return _("Grade {grade}").format(grade=grade_numeral(grade))


def grade_meaning(grade: str) -> str:
    """What one of Japan's grades stands for. Empty on the other scales."""
    return _(_GRADE_MEANINGS.get(grade, ""))


def choice(value: object) -> str:
    """One of a field's choices, or yes or no, in words."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    return _(CHOICES[value]) if isinstance(value, str) and value in CHOICES else str(value)


def setting(value: object) -> str:
    """A parameter's value in words."""
    return choice(value) if isinstance(value, bool) else plain(value)


def anchorage(value: str) -> str:
    """An anchorage in words. Its `end` is the girder's end, and not the side."""
    return choice("end-anchorage" if value == "end" else value)


def unit(symbol: str) -> str:
    return _(symbol) if symbol in _WORDED_UNITS else symbol


def source(parameter: Parameter) -> str:
    """Where a parameter's value comes from. A user's note is not translated."""
    return parameter.source if parameter.overridden else _(parameter.source)


def findings(inspection: Inspection) -> dict[str, str]:
    """An inspection's findings in words, by their English `finding_names`."""
    return dict(zip(inspection.finding_names(), inspection.finding_names(choice), strict=True))


def plain(value: object) -> str:
    """A value as it would be typed: numbers in full, lists with commas, points with semicolons."""
    if isinstance(value, tuple | list):
        nested = any(isinstance(item, tuple | list) for item in value)
        return ("; " if nested else ", ").join(map(plain, value))
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)


def number(value: float | None, form: str) -> str:
    return NOT_COMPUTED if value is None else format(value, form).replace("-", "−")


def life(years: float | None) -> str:
    return _("over 300") if years is None else f"{years:.1f}"


def status_label(status: Status) -> str:
    symbol, words, _colour = STATUS[status]
    return f"{symbol} {_(words)}"


def beta(value: float | None, is_bound: bool | None, target: float, digits: int = 2) -> str:
    if value is None:
        return NOT_COMPUTED
    return f"{relation(value, bool(is_bound))} {beta_text(value, target, digits)}".removeprefix(
        "= "
    )


def action(work: Action) -> str:
    return f"{work.year}: {kind_and_place(work)}"


def kind_and_place(work: Action) -> str:
    where = [_("span {number}").format(number=n) for n in work.spans] + list(work.girders)
    where += [_("degree {0:g}").format(work.degree)] if work.degree else []
    where += [_("plies: {0}").format(work.plies)] if work.plies else []
    where += [] if work.factor is None else [_("live load × {0:g}").format(work.factor)]
    where += [] if work.tonnes is None else [_("{tonnes:g} t").format(tonnes=work.tonnes)]
    if isinstance(work, Repair) and work.kind == "patch":
        where.append(_("some spots only") if work.is_local_patch else _("whole surface"))
    text = choice(work.kind)
    return f"{text} ({', '.join(where)})" if where else text


def limits(parameter: Parameter) -> str:
    if parameter.choices:
        return ", ".join(map(choice, parameter.choices))
    if isinstance(parameter.value, bool):
        return _("yes or no")
    if isinstance(parameter.value, tuple):
        return _("four numbers")
    return _("{low:,.10g} to {high:,.10g}").format(
        low=parameter.limits[0], high=parameter.limits[1]
    )


def scatter(parameter: Parameter) -> str:
    if parameter.distribution is None:
        return ""
    size = _("COV {0:.3g}") if parameter.sd is None else _("sd {0:.3g}")
    parts = [choice(parameter.distribution), size.format(parameter.sd or parameter.cov or 0)]
    bounds = ((_("from {0:g}"), parameter.lower), (_("to {0:g}"), parameter.upper))
    return ", ".join(parts + [words.format(end) for words, end in bounds if end is not None])


def millions(yen: float) -> str:
    """An amount in millions of yen, with its unit."""
    return "−" * (yen < 0) + _("¥{0:,.1f} million").format(abs(yen) / 1e6)


def inspection_date(inspection: Inspection, if_none: str = N_("unknown")) -> str:
    """An inspection's date, which says so if it is a fiscal year."""
    if inspection.date is None:
        return _(if_none)
    is_fiscal = inspection.fiscal_year and len(inspection.date) == 4
    return _("fiscal {year}").format(year=inspection.date) if is_fiscal else inspection.date
