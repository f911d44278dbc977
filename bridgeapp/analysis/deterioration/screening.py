"""The safety curve, as a screening of RC T-girder spans."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.results import ScreenedMember, Screening
from bridgeapp.messages import Message, message
from bridgeapp.model.design.safety_curve import HORIZON_YEARS, InfluenceFactor, SafetyCurve
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Mode, Span


def screened_spans(bridge: Bridge) -> list[int]:
    """The numbers of the RC T-girder spans; none if the year built is unknown."""
    spans = enumerate(bridge.spans, 1) if bridge.year_built is not None else ()
    return [number for number, span in spans if span.kind == "rc-girder"]


def safety_curve(
    mode: Mode, parameters: Parameters, stiffness_shift: float | None = None
) -> SafetyCurve:
    """The safety curve of one mode, with another shift for stiffness if one is given."""

    def number(name: str) -> float:
        return parameters.number(f"screening.{name}")

    shifts = {factor: number(f"{factor}_shift") for factor in ("carbonation", "stiffness")}
    if stiffness_shift is not None:
        shifts["stiffness"] = stiffness_shift
    return SafetyCurve(
        new=number(f"{mode}_new"),
        exponent=number(f"{mode}_exponent"),
        limit=number(f"{mode}_limit"),
        influences=[
            InfluenceFactor(mode, f, s, number(f"{mode}_{f}_r")) for f, s in shifts.items() if s
        ],
        look_ahead_years=number("look_ahead_years"),
    )


def latest_test(span: Span, girder: str | None, mode: Mode, built: int) -> tuple[int, float] | None:
    """The age and the value F = β² of a girder's latest field test.

    Of two in one year, the lower counts.
    """
    tests = [t for t in span.field_tests if t.mode == mode and t.girder in (None, girder)]
    test = max(tests, key=lambda test: (test.year, -test.beta), default=None)
    return (test.year - built, test.beta**2) if test else None


def told(life_years: float) -> float | None:
    """A life as it is reported: None if it reaches the horizon of the safety curve."""
    return life_years if life_years < HORIZON_YEARS else None


def screen(
    bridge: Bridge, number: int, parameters: Parameters, years: Sequence[int], now: int
) -> Screening:
    """The screening of one span: each girder's yearly index and its life, in each mode."""
    span, built = bridge.spans[number - 1], int(known(bridge.year_built))
    tested = sorted({test.girder for test in span.field_tests if test.girder})
    # With the number of girders unknown, None stands for those not tested.
    girders: list[str | None] = [*span.girder_names] if tested else []
    girders = girders or [*tested, None]
    members, lives = [], dict.fromkeys(MODES, float(HORIZON_YEARS))
    for mode in MODES:
        curve = safety_curve(mode, parameters)
        for girder in girders:
            test = latest_test(span, girder, mode, built)
            today, *index = np.sqrt(curve.values(np.array([now, *years], float) - built, test))
            lives[mode] = min(lives[mode], curve.life(test))
            members.append(
                ScreenedMember(
                    girder=girder,
                    mode=mode,
                    tested_year=built + test[0] if test else None,
                    index=index,
                    index_today=today,
                    limit=math.sqrt(curve.limit),
                    life_years=told(curve.life(test)),
                )
            )
    shortest = told(min(lives.values()))
    return Screening(
        span=number,
        members=members,
        life_years={mode: told(life) for mode, life in lives.items()},
        end_year=None if shortest is None else built + math.floor(shortest),
    )


def screening_warnings(parameters: Parameters) -> Iterator[Message]:
    """Warnings that the influence factors are guessed, or that they make a curve rise."""
    curves = [safety_curve(mode, parameters) for mode in MODES]
    if any(curve.influences for curve in curves):
        yield message("influence-guessed", "parameters.screening")
    if any(np.diff(curve.formula(np.arange(121.0))).max() > 0 for curve in curves):
        yield message("influence-rises", "parameters.screening")
