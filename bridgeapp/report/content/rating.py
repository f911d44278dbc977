"""What stands beside β: the weight limit, the cross-checks and the code check."""

from collections.abc import Iterator

from bridgeapp.analysis.results import Assessment, CheckResult
from bridgeapp.analysis.results.rating import CodeCheck, LoadRating, Posting, WeightLimit
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.report.content import cells, labels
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
    if limit := result.weight_limit:
        yield Heading(_("Weight limit through {year}").format(year=limit.until))
        yield weight_limit_table(result, limit)
    if result.cross_checks:
        yield from (Heading(_("Cross-checks of β")), cross_checks_table(result))
    if result.code_checks:
        yield from (Heading(_("Code check")), code_check_table(result))
        yield sections_code_check_table(result)


def _mark(check: CheckResult) -> str:
    return cells.approximately(check.today.is_provisional)


def weight_limit_table(result: Assessment, limit: WeightLimit) -> Table:
    """A row for the minimum β, and one for the target if that is higher."""

    def row(posting: Posting) -> list[str]:
        check = result.checks[posting.governing]
        aim = _("Target, β = {0:g}") if posting.beta == result.target else _("Minimum, β = {0:g}")
        return [
            aim.format(posting.beta),
            _mark(check) + str(posting.wording),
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
            *numeric(_("Factor on the vehicles' load"), _("Before rounding, t")),
            Column(_("Governing section"), stretch=1),
        ],
        list(map(row, limit.postings)),
        " ".join(notes),
    )


def cross_checks_table(result: Assessment) -> Table:
    """Today's β, its value as built, and the cross-checks, each against the target."""
    today, mark = result.today, cells.approximately(result.provisional)
    betas = [(_("As built: sound and fully grouted"), result.as_built_beta)]
    betas += [(str(message(f"cross-{name}")), beta) for name, beta in result.cross_checks or ()]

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
            Column(_("Case")),
            *numeric("β"),
            Column(_("Target of {0:g}").format(result.target), stretch=1),
        ],
        rows,
        _(
            "The first row governs. Each cross-check undoes one of its simplifications. The "
            "targets of ISO 13822 are meant for about fifty years of traffic."
        ),
    )


def _load_name(load: LiveLoad | None) -> str:
    return _("Entered effects") if load is None else labels.choice(load)


def _factor(value: float | None, mark: str = "") -> str:
    """A rating factor, with more digits where it would otherwise be rounded up to 1."""
    is_fair = value is None or (round(value, 2) < 1) == (value < 1)
    return cells.number(value, ".2f" if is_fair else ".4f", mark)


def code_check_table(result: Assessment) -> Table:
    """For each load and failure mode, the section with the lowest rating factor today."""
    groups: dict[object, list[tuple[CheckResult, CodeCheck, LoadRating]]] = {}
    for check, by_code in zip(result.checks, result.code_checks, strict=True):
        for rating in by_code.loads:
            groups.setdefault((rating.load, check.mode), []).append((check, by_code, rating))
    designs = {r.load for by_code in result.code_checks for r in by_code.loads if r.is_design}
    rows = []
    for group in groups.values():
        check, by_code, rating = min(group, key=lambda each: _rank(each[2]))
        design = _("design load") if len(designs) == 1 else _("possible design load")
        roles = [_("assessed load")] * rating.is_assessed + [design] * rating.is_design
        forces = rating.required, by_code.sound_resistance, by_code.mean_resistance
        rows.append(
            [
                _load_name(rating.load) + f" ({_(', ').join(roles)})" * bool(roles),
                str(check.place),
                *(cells.number(force, ",.0f") for force in forces),
                *(_factor(factor, _mark(check)) for factor in (rating.sound, rating.deteriorated)),
            ]
        )
    return Table(
        [
            Column(_("Live load"), stretch=2),
            Column(_("Governing section"), stretch=3),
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


def sections_code_check_table(result: Assessment) -> Table:
    """Each section's rating factors and service stress under each load, the lowest first."""
    loads = list(dict.fromkeys(r.load for by_code in result.code_checks for r in by_code.loads))

    def under(load: LiveLoad | None, check: CheckResult, by_code: CodeCheck) -> list[str]:
        rating = next((rating for rating in by_code.loads if rating.load == load), None)
        if rating is None:
            return [labels.NOT_COMPUTED] * 2
        factors, today = _factor(rating.sound, _mark(check)), _factor(rating.deteriorated)
        if isinstance(today, Number):
            beside = {_("{load}: today").format(load=_load_name(load)): today}
            factors = Compound(f"{factors} / {today}", factors, beside)
        return [
            factors,
            cells.number(rating.stress_mpa, ".0f" if by_code.stress_at == "bars" else ".1f"),
        ]

    titles = (_("{load}: factor"), _("{load}: stress"))
    pairs = zip(result.checks, result.code_checks, strict=True)
    return Table(
        [
            Column(_("Section"), stretch=1),
            *numeric(*(title.format(load=_load_name(load)) for load in loads for title in titles)),
        ],
        [
            [str(check.place), *(cell for load in loads for cell in under(load, check, by_code))]
            for check, by_code in sorted(pairs, key=lambda pair: _rank(pair[1].loads[0]))
        ],
        _(
            "Rating factors: sound / today. Service stress of the sound section in N/mm², with "
            "tension positive: in the concrete at the tension face for PC, with any measured "
            "prestress, and in the bars for RC."
        ),
    )
