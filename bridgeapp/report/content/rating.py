"""What stands beside β: the weight limit, the cross-checks and the code check."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from bridgeapp.analysis.results import Assessment, CheckResult
from bridgeapp.analysis.results.rating import CodeCheck, LoadRating, Posting, WeightLimit
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.messages.notation import after_colon, with_details
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.report.content import cells, labels
from bridgeapp.report.content.headline import like_rows_once
from bridgeapp.report.document.blocks import (
    Block,
    Column,
    Compound,
    Heading,
    Number,
    Table,
    numeric,
)


def rating_blocks(result: Assessment) -> Iterator[Block]:
    """Each of the parts that has been computed, under its heading."""
    yield from (*bridge_rating_blocks(result), *section_rating_blocks(result))


def bridge_rating_blocks(result: Assessment) -> Iterator[Block]:
    """The parts that are said of the whole bridge."""
    if limit := result.weight_limit:
        yield Heading(_("Weight limit through {year}").format(year=limit.until))
        yield weight_limit_table(result, limit)
    if result.cross_checks:
        yield from (Heading(_("Cross-checks of β")), cross_checks_table(result))
    if result.code_checks:
        yield from (Heading(_("Code check")), code_check_table(result))


def _mark(check: CheckResult) -> str:
    return cells.approximately(check.today.is_provisional)


def limit_in_words(result: Assessment, posting: Posting) -> str:
    """One that rests on assumed steel says so."""
    if result.checks[posting.governing].today.is_provisional:
        return after_colon(_("Provisional"), str(posting.wording))
    return str(posting.wording)


def weight_limit_table(result: Assessment, limit: WeightLimit) -> Table:
    """A row for the minimum β, and one for the target if that is higher."""

    def row(posting: Posting) -> list[str]:
        check = result.checks[posting.governing]
        aim = _("Target, β = {0:g}") if posting.beta == result.target else _("Minimum, β = {0:g}")
        return [
            aim.format(posting.beta),
            limit_in_words(result, posting),
            cells.number(posting.factor, ".3f", _mark(check)),
            cells.number(posting.exact_tonnes, ".2f", _mark(check)),
            str(check.place),
        ]

    notes = [
        _("Without further repair. The limit covers only the sections and the damage that β does."),
        *dict.fromkeys(str(posting.reason) for posting in limit.postings if posting.reason),
    ]
    if any(_mark(result.checks[posting.governing]) for posting in limit.postings):
        notes.append(_("≈ rests on an assumed amount of steel: confirm that before posting it."))
    return Table(
        [
            *map(Column, (_("To keep"), _("Weight limit"))),
            *numeric(_("Traffic factor"), _("Unrounded, t")),
            Column(_("Governing section"), stretch=1),
        ],
        list(map(row, limit.postings)),
        " ".join(notes),
    )


def cross_checks_table(result: Assessment) -> Table:
    """Today's β, its value as built, and the cross-checks, each against the target."""
    today, mark = result.today, cells.approximately(result.provisional)
    has_threshold = result.sensitivity and result.sensitivity.fracture_scale_lower is not None
    betas = [
        (str(message(f"cross-{name}")), beta)
        for name, beta in result.cross_checks or ()
        if has_threshold or name != "threshold_uncertain"
    ]
    has_ducts = any(check.ducts for check in result.checks)
    as_built = _("As built: sound and fully grouted") if has_ducts else _("As built: sound")
    betas.append((as_built, result.as_built_beta))

    def against_target(beta: float | None) -> str:
        return _("below") if beta is not None and beta < result.target else ""

    rows = [
        [name, cells.beta(beta, False, result.target, mark), against_target(beta)]
        for name, beta in betas
    ]
    if today:
        rows.insert(
            0,
            [
                _("Today, as assessed"),
                cells.index(today, result.target),
                against_target(today.beta),
            ],
        )
    return Table(
        [
            Column(_("Case"), stretch=4),
            *numeric("β", _("Target of {0:g}").format(result.target), stretch=1),
        ],
        rows,
        _(
            "The first row governs. Each cross-check undoes one of its simplifications. The "
            "failure of any section takes their damage as independent, which errs on the low side. "
            "The targets of ISO 13822 are meant for about fifty years of traffic."
        ),
    )


def _load_name(load: LiveLoad | None) -> str:
    if load in ("A", "B"):
        return _("{letter} live load").format(letter=load)
    return _("Entered effects") if load is None else labels.choice(load)


def _factor(value: float | None, mark: str = "") -> str:
    """A rating factor, with more digits where it would otherwise be rounded up to 1."""
    is_fair = value is None or (round(value, 2) < 1) == (value < 1)
    return cells.number(value, ".2f" if is_fair else ".4f", mark)


class _Rated(NamedTuple):
    """One section under one live load."""

    check: CheckResult
    by_code: CodeCheck
    rating: LoadRating


def _lowest(group: Sequence[_Rated]) -> list[_Rated]:
    """The section that is weakest today, and perhaps another that is weaker when sound.

    That one is shown if it fails even then, or if the load is the assessed one.
    """
    today = min(group, key=lambda each: _rank(each.rating))
    sound = min(group, key=lambda each: (each.rating.sound is None, each.rating.sound or 0))
    factor = sound.rating.sound or 0
    is_other = round(factor, 2) < round(today.rating.sound or 0, 2)
    return [today, sound] if is_other and (sound.rating.is_assessed or factor < 1) else [today]


def code_check_table(result: Assessment) -> Table:
    """For each load and failure mode, the weakest sections: today, and when sound."""
    groups: dict[object, list[_Rated]] = {}
    for check, by_code in zip(result.checks, result.code_checks, strict=True):
        for rating in by_code.loads:
            groups.setdefault((rating.load, check.mode), []).append(_Rated(check, by_code, rating))
    designs = {r.load for by_code in result.code_checks for r in by_code.loads if r.is_design}
    rows = []
    for check, by_code, rating in (each for group in groups.values() for each in _lowest(group)):
        design = _("design load") if len(designs) == 1 else _("possible design load")
        roles = [_("assessed load")] * rating.is_assessed + [design] * rating.is_design
        name = _load_name(rating.load)
        forces = rating.required, by_code.sound_resistance, by_code.mean_resistance
        rows.append(
            [
                with_details(name, _(", ").join(roles)),
                str(check.place),
                *(cells.number(force, ",.0f") for force in forces),
                *(_factor(factor, _mark(check)) for factor in (rating.sound, rating.deteriorated)),
            ]
        )
    return Table(
        [
            Column(_("Live load"), stretch=3),
            Column(_("Governing section"), stretch=5),
            *numeric(_("Factored load"), _("Sound capacity"), _("Mean capacity today")),
            *numeric(_("Rating factor, sound"), _("Rating factor, today")),
        ],
        rows,
        _(
            "Moments in kNm, shears in kN. The rating factor is the largest multiple of the live "
            "load that meets both of the code's load combinations; 1 or more passes. Today's takes "
            "the mean capacity, and so not the scatter of the damage, which β does."
        ),
    )


def _rank(rating: LoadRating) -> tuple[bool, float, float]:
    factors = (round(factor or 0, 6) for factor in (rating.deteriorated, rating.sound))
    return rating.sound is None, next(factors), next(factors)


def _by_section(
    checks: Sequence[tuple[CheckResult, CodeCheck]],
    cell: Callable[[CheckResult, CodeCheck, LoadRating], str],
    note: str,
) -> Table:
    """A row for each section, the lowest rating factor first, and a column for each load."""
    loads = list(dict.fromkeys(rating.load for _check, each in checks for rating in each.loads))
    rows = []
    for check, by_code in sorted(checks, key=lambda pair: _rank(pair[1].loads[0])):
        found = {rating.load: cell(check, by_code, rating) for rating in by_code.loads}
        rows.append((check.place, [found.get(load, labels.NOT_COMPUTED) for load in loads]))
    columns = [Column(_("Section"), stretch=1), *numeric(*map(_load_name, loads))]
    return Table(columns, like_rows_once(rows), note)


def _both_factors(check: CheckResult, by_code: CodeCheck, rating: LoadRating) -> str:
    sound, today = _factor(rating.sound, _mark(check)), _factor(rating.deteriorated)
    if not isinstance(today, Number):
        return sound
    beside = {_("{load}: today").format(load=_load_name(rating.load)): today}
    return Compound(f"{sound} / {today}", sound, beside)


def _stress(check: CheckResult, by_code: CodeCheck, rating: LoadRating) -> str:
    spec = ".0f" if by_code.stress_at == "bars" else ".1f"
    return cells.number(rating.stress_mpa, spec, _mark(check))


def section_rating_blocks(result: Assessment) -> Iterator[Block]:
    """The code check of every section."""
    if not result.code_checks:
        return
    checks = list(zip(result.checks, result.code_checks, strict=True))
    yield Heading(_("Rating factors by section"))
    yield _by_section(checks, _both_factors, _("Under each live load: sound / today."))
    if stressed := [pair for pair in checks if pair[1].loads[0].stress_mpa is not None]:
        note = _(
            "Of the sound section under each live load, in N/mm² with tension positive: in the "
            "concrete at the tension face for PC, with any measured prestress; in the bars for RC."
        )
        yield from (Heading(_("Service stresses")), _by_section(stressed, _stress, note))
