"""How much of a repair is done, as one text: a sheet's plies, a limit's tonnes, or a percentage."""

import re
from typing import Any

from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import _
from bridgeapp.records.fields import folded
from bridgeapp.records.scenario import AMOUNTS, USUAL_PLIES, Action, Repair
from bridgeapp.services.typed_input import typed_number

NO_AMOUNTS: dict[str, Any] = dict.fromkeys((*AMOUNTS.values(), "tonnes"))
_AMOUNT = re.compile(r"(.*?\d)\s*(%.*|t|tonnes?|tons?|トン|ply|plies|層)?", re.IGNORECASE)


def amount_text(work: Action) -> str:
    """A work's amount in words.

    Empty for a kind that has no amount. For work done, none is assumed.
    """
    if work.kind not in AMOUNTS:
        return ""
    if work.tonnes is not None:
        return _("{tonnes:g} t").format(tonnes=work.tonnes)
    if work.factor is not None:
        return _("{0:g} % of the live load").format(100 * work.factor)
    if isinstance(work, Repair) and not (work.plies or work.degree):
        return _("not entered")
    if work.kind == "cfrp":
        plies = work.plies or USUAL_PLIES
        return _("1 ply") if plies == 1 else _("{0} plies").format(plies)
    if work.kind == "load-limit":
        return _("the assumed limit")
    return _("{0:g} % of the full prestress").format(100 * (work.degree or 1))


def typed_amount(kind: str, text: str | None) -> dict[str, Any]:
    """The amounts of a work of this kind, from what was typed. Those not meant are None."""
    if not text:
        return dict(NO_AMOUNTS)
    if kind not in AMOUNTS:
        raise InputError(message("kind-has-no-amount"))
    parts = _AMOUNT.fullmatch(folded(text))
    number, unit = (typed_number(parts[1]), (parts[2] or "").lower()) if parts else (None, "")
    is_share, is_plies = unit.startswith("%"), unit in ("ply", "plies", "層")
    if isinstance(number, int | float):
        if kind == "cfrp" and (is_plies or not unit):
            return NO_AMOUNTS | {"plies": number}
        if kind == "load-limit" and is_share and 0 <= number <= 100:
            return NO_AMOUNTS | {"factor": number / 100}
        # A bare number under 1 may be meant as a share, so it is not taken as tonnes.
        if kind == "load-limit" and not (is_share or is_plies) and (unit or not 0 < number < 1):
            return NO_AMOUNTS | {"tonnes": number}
        if kind == "external-tendons" and (is_share or not unit):
            degree = number / 100 if is_share or number > 1 else number
            if 0.01 <= degree <= 1 and (is_share or not 1 < number < 10):
                return NO_AMOUNTS | {"degree": degree}
    raise InputError(message(f"amount-of-{kind}"))
