"""The estimate of an option's cost, line by line."""

from bridgeapp.analysis.results.base import Result
from bridgeapp.messages import Message
from bridgeapp.records.scenario import RepairKind


class CostLine(Result):
    """One repair: its quantity times its unit cost, in yen and not discounted."""

    kind: RepairKind
    year: int
    where: Message
    quantity: float
    unit: Message
    unit_cost: float
    direct: float


class CostEstimate(Result):
    """What an option costs, in yen. The first five are not discounted."""

    lines: list[CostLine]
    direct: float
    overheads: float
    access: float
    first_cost: float
    """All that is paid up to the end of the first year with work on the structure."""
    present_works: float
    """The present value of the direct cost, the overheads and the access."""
    present_running: float
    present_residual: float
    life_cycle: float
    """The works and the running costs, less the residual value. Failure is not in it."""
