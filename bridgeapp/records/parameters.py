"""Overrides of the default parameters, and the values in force for one bridge."""

import math
from collections.abc import Callable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from itertools import pairwise
from typing import Annotated, Any, TypeVar

from pydantic import PlainValidator, model_serializer, model_validator

from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.defaults import DEFAULTS, INCREASING, Basis, Parameter, Value
from bridgeapp.records.defaults.parameter import INTEGRATED_GROUPS
from bridgeapp.records.fields import Text, shown
from bridgeapp.records.parsing import unknown_key
from bridgeapp.records.scatter import Scatter, scatter_problem

Computed = TypeVar("Computed")

_MOST_INTEGRATED = 2
"""Each multiplies the work by about seven."""
_FARTHEST_CUT = 4.0
"""In sd. A bound that far past a parameter's mean is more likely a slip than meant."""
_HUGE = 1e15


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < _HUGE


def _value(value: Any) -> Value:
    if isinstance(value, str | bool) or _is_number(value):
        return value
    if isinstance(value, list | tuple) and all(map(_is_number, value)):
        return tuple(value)
    raise InputError(message("not-a-number", value=shown(value)))


class Override(Scatter):
    """A bridge's own value for a parameter. On a random variable, `value` is its mean."""

    value: Annotated[Any, PlainValidator(_value)] = None
    basis: Basis = "entered"
    note: Text = ""

    @model_validator(mode="before")
    @classmethod
    def _from_bare_value(cls, data: Any) -> Any:
        return data if isinstance(data, dict | cls) else {"value": _value(data)}

    @model_serializer
    def _to_bare_value(self) -> Any:
        fields = type(self).model_fields
        given = {name: value for name, value in self if value != fields[name].default}
        return self.value if given.keys() == {"value"} else given

    def applied_to(self, default: Parameter) -> Parameter:
        own = self.resolved() if self.value is None else self
        value: Any = next((v for v in (own.value, own.mean) if v is not None), default.value)
        has_scatter = own.cov is not None or own.sd is not None
        is_only_note = self == Override(note=self.note)
        return replace(
            default,
            value=value,
            distribution=own.distribution
            or default.distribution
            or ("normal" * has_scatter or None),
            cov=own.cov if has_scatter else default.cov,
            sd=own.sd if has_scatter else default.sd,
            lower=own.lower,
            upper=own.upper,
            basis=default.basis if is_only_note else own.basis,
            source=own.note,
            overridden=True,
        )


Overrides = Mapping[str, Mapping[str, Override]]


def override_problems(overrides: Overrides) -> Iterator[Message]:
    groups = dict.fromkeys(name.split(".")[0] for name in DEFAULTS)
    found: list[Message] = []
    for group, by_key in overrides.items():
        if group not in groups:
            found.append(unknown_key(group, groups, f"parameters.{group}"))
            continue
        keys = [name.split(".")[1] for name in DEFAULTS if name.startswith(f"{group}.")]
        for key, override in by_key.items():
            field = f"parameters.{group}.{key}"
            if key in keys:
                found += _problems(override, DEFAULTS[f"{group}.{key}"], field)
            else:
                found.append(unknown_key(key, keys, field))
    yield from found
    if overrides and not found:
        values = Parameters(overrides)
        for lower, upper in (pair for names in INCREASING for pair in pairwise(names)):
            if values.number(upper) < values.number(lower):
                meaning = DEFAULTS[lower].meaning
                yield message("not-increasing", f"parameters.{upper}", other=lower, meaning=meaning)
        for extra in values.integrated[_MOST_INTEGRATED:]:
            yield message("too-many-scattered", f"parameters.{extra}", limit=_MOST_INTEGRATED)


def _problems(override: Override, default: Parameter, field: str) -> Iterator[Message]:
    given = [key for key in Scatter.model_fields if getattr(override, key) is not None]
    if given and not default.may_scatter:
        yield message("not-random", field, key=given[0])
        return
    for first, second in (("value", "mean"), ("sd", "cov")):
        if getattr(override, first) is not None and getattr(override, second) is not None:
            yield message("either-or", field, first=first, second=second)
    p = override.applied_to(default)
    problem = None if p.value is None else _value_problem(p.value, default, field)
    if problem is None and (p.distribution or set(given) - {"mean"}):
        sd = None if p.sd is None and p.cov is None else p.deviation
        problem = scatter_problem(p.distribution, p.mean, sd, (p.lower, p.upper), field)
        problem = problem or _cut_problem(p, default, field)
        span = default.limits[1] - default.limits[0]
        if problem is None and p.deviation > (limit := max(2 * abs(p.mean), span)):
            problem = message("too-large", f"{field}.sd", value=shown(sd), limit=limit)
    if problem:
        yield problem


def _cut_problem(p: Parameter, default: Parameter, field: str) -> Message | None:
    """What is wrong with a truncation that cuts the mean off, if there is one.

    A parameter that is fixed by default also serves at its mean, which must therefore remain.
    """
    kept = p.mean if p.lower is None else max(p.mean, p.lower)
    kept = kept if p.upper is None else min(kept, p.upper)
    if kept == p.mean:
        return None
    reach = (math.sqrt(3) if p.distribution == "uniform" else _FARTHEST_CUT) * p.deviation
    is_near_zero = p.distribution in ("lognormal", "weibull") and kept < p.mean / 10
    if default.distribution is None or abs(kept - p.mean) >= reach or is_near_zero:
        return message("mean-out-of-bounds", field, mean=p.mean)
    return _value_problem(kept, default, field)


def _value_problem(value: Value, default: Parameter, field: str) -> Message | None:
    quoted = shown(value)
    if default.choices:
        fits = value in default.choices
        return (
            None if fits else message("not-a-choice", field, value=quoted, choices=default.choices)
        )
    if isinstance(default.value, bool):
        return None if isinstance(value, bool) else message("not-yes-no", field, value=quoted)
    if isinstance(default.value, tuple):
        fits = isinstance(value, tuple) and len(value) == 4 and min(value) >= 0 and sum(value) > 0
        return None if fits else message("not-a-mix", field)
    if isinstance(value, str | tuple | bool):
        return message("not-a-number", field, value=quoted)
    if default.whole and value != int(value):
        return message("not-whole", field, value=quoted)
    low, high = default.limits
    if value < low:
        return message("too-small", field, value=quoted, limit=low)
    return message("too-large", field, value=quoted, limit=high) if value > high else None


class Parameters:
    """The parameters in force for one bridge: the defaults, with its overrides applied."""

    def __init__(self, overrides: Overrides) -> None:
        self.in_force = dict(DEFAULTS)
        for group, by_key in overrides.items():
            for key, override in by_key.items():
                name = f"{group}.{key}"
                self.in_force[name] = override.applied_to(DEFAULTS[name])

    def __getitem__(self, name: str) -> Parameter:
        return self.in_force[name]

    def number(self, name: str) -> float:
        return self[name].mean

    def optional(self, name: str) -> float | None:
        return None if self[name].value is None else self.number(name)

    def is_default(self, name: str) -> bool:
        """Also where an override only adds a note."""
        own, default = self.in_force[name], DEFAULTS[name]
        return (own.value, own.basis) == (default.value, default.basis)

    @property
    def integrated(self) -> list[str]:
        """The fixed numbers that this bridge has given a scatter, and that no model draws."""
        return [
            name
            for name, p in self.in_force.items()
            if p.group in INTEGRATED_GROUPS and DEFAULTS[name].distribution is None and p.deviation
        ]

    def with_values(self, values: Mapping[str, float]) -> "Parameters":
        """A copy in which these take other values, within their ranges."""
        other = copy(self)
        other.in_force = self.in_force | {
            name: replace(p := self.in_force[name], value=min(max(v, p.limits[0]), p.limits[1]))
            for name, v in values.items()
        }
        return other

    def numbers(self, name: str) -> tuple[float, ...]:
        value = self[name].value
        assert isinstance(value, tuple)
        return value

    def traced(
        self, compute: Callable[["Parameters"], Computed]
    ) -> tuple[Computed, frozenset[str]]:
        """What `compute` makes of these parameters, and the names of those that it read."""
        reader = _Tracing(self)
        return compute(reader), frozenset(reader.names_read)


class _Tracing(Parameters):
    """The same values for one computation, which notes each name that is read."""

    def __init__(self, parameters: Parameters) -> None:
        self.in_force, self._traced = parameters.in_force, parameters
        self.names_read: set[str] = set()

    def __getitem__(self, name: str) -> Parameter:
        self.names_read.add(name)
        # A computation that is itself traced has read the name too.
        self._traced[name]
        return self.in_force[name]
