"""The base of all results."""

from typing import Any, ClassVar

from pydantic import BaseModel, ConfigDict

from bridgeapp.messages import Message


class Result(BaseModel):
    """The base of all results: frozen, finite, and printable as JSON."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)

    UNPRINTED: ClassVar[tuple[str, ...]] = ()
    """The fields that are for the program's own use, and stay out of the JSON."""

    def to_dict(self) -> dict[str, Any]:
        """The result as plain data, with its messages in words."""
        return {name: _worded(value) for name, value in self if name not in self.UNPRINTED}


def _worded(value: Any) -> Any:
    if isinstance(value, Result):
        return value.to_dict()
    if isinstance(value, BaseModel):
        return value.model_dump(mode="json")
    if isinstance(value, list):
        return [_worded(item) for item in value]
    return str(value) if isinstance(value, Message) else value
