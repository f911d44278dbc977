"""What an import does to a stored bridge: it adds and updates, and never erases a finding."""

from typing import Any

from bridgeapp.messages import Message, message
from bridgeapp.records.drilling import Drilling, amended_drilling
from bridgeapp.services.record_identity import IDENTITIES, Data, by_identity

_DESCRIPTION = ("spans", "site", "consequence", "parameters", "assumed")
"""A file that has spans describes the bridge, and what it leaves out of these is then gone."""
_ESTIMATED = ("span_count", "bridge_class")
"""An estimate may have assumed these. A list that gives one confirms it."""
_REPLACED_WHOLE = ("drillings", "duct_surveys", "damage", "scenarios", "limit_states", "repairs")
_DEFAULTS = {name: field.default for name, field in Drilling.model_fields.items()}


def with_whole(old: Data, new: Data) -> Data:
    """Updated from a bridge file, or from an export."""
    if "spans" in new:
        old = {key: value for key, value in old.items() if key not in _DESCRIPTION}
    return _combined(old, new, _REPLACED_WHOLE)


def with_row(old: Data, new: Data, notes: list[Message]) -> Data:
    """Updated from a row. One from an older national inventory only fills what is missing."""
    new = new | {"inspections": [_dated_alike(old, i) for i in new.get("inspections", ())]}
    old = _dates_refined(old, new["inspections"])
    new = {
        key: value for key, value in new.items() if value and not (key == "spans" and key in old)
    }
    if new.get("listed", "9999") < old.get("listed", ""):
        return _combined(old, _combined(new, old))
    if given := [key for key in _ESTIMATED if key in new and key in old.get("assumed", ())]:
        old = old | {"assumed": [mark for mark in old["assumed"] if mark not in given]}
    grades = {i.get("date"): i.get("grade") for i in reversed(old.get("inspections", ()))}
    for inspection in new.get("inspections", ()):
        before, after = grades.get(inspection.get("date")), inspection.get("grade")
        if before and after and before != after:
            notes.append(message("grade-replaced", old=before, new=after))
    return _combined(old, new)


def _combined(old: Data, new: Data, replaced: tuple[str, ...] = ()) -> Data:
    result = old | new
    for key in old.keys() & new.keys():
        if key in ("extra", "site", "planning", "statutory"):
            result[key] = old[key] | new[key]
        elif key == "parameters":
            result[key] = old[key] | {g: old[key].get(g, {}) | own for g, own in new[key].items()}
        elif key == "assumed" or (key == "photos" and _are_digests(old[key] + new[key])):
            result[key] = list(dict.fromkeys([*old[key], *new[key]]))
        elif key in IDENTITIES:
            items = by_identity(key, old[key])
            for identity, item in by_identity(key, new[key]).items():
                is_fresh = identity not in items or key in replaced
                items[identity] = item if is_fresh else _item(key, items[identity], item, replaced)
            result[key] = list(items.values())
    return result


def _are_digests(photos: list[Any]) -> bool:
    """A damage or a rating only cites photos, which its inspection holds."""
    return all(isinstance(photo, str) for photo in photos)


def _item(key: str, old: Data, new: Data, replaced: tuple[str, ...]) -> Data:
    if key == "profiles" and old.get("unit", "kg/m3") != new.get("unit", "kg/m3"):
        return new
    found = amended_drilling(old, new) if key == "drillings" else _combined(old, new, replaced)
    silent: dict[str, Any] = {"drillings": _DEFAULTS, "profiles": {"unit": "kg/m3"}}.get(key, {})
    return {name: v for name, v in found.items() if name not in silent or silent[name] != v}


def _is_vaguer(vague: Data, exact: Data) -> bool:
    """Whether a bare grade is that same inspection, with less of its date."""
    date, other = vague.get("date", ""), exact.get("date", "")
    is_bare = "grade" in vague and vague.keys() <= {"date", "fiscal_year", "grade"}
    if not is_bare or vague["grade"] != exact.get("grade") or len(date) >= len(other):
        return False
    if vague.get("fiscal_year") and len(date) == 4:
        return f"{date}-04" <= other < f"{int(date) + 1}-04"
    return bool(other.startswith(date))


def _dated_alike(old: Data, inspection: Data) -> Data:
    stored = old.get("inspections", ())
    if any(other.get("date") == inspection.get("date") for other in stored):
        return inspection
    return next((other for other in stored if _is_vaguer(inspection, other)), inspection)


def _dates_refined(old: Data, new: list[Data]) -> Data:
    stored = old.get("inspections", [])
    fresh = [i for i in new if all(other.get("date") != i.get("date") for other in stored)]
    if not stored or not fresh:
        return old
    return old | {"inspections": [i for i in stored if not any(_is_vaguer(i, f) for f in fresh)]}
