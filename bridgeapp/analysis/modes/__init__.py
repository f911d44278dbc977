"""The ways in which a section can fail, one module each."""

from bridgeapp.analysis.modes.flexure import FLEXURE
from bridgeapp.analysis.modes.mode import FailureMode
from bridgeapp.analysis.modes.shear import SHEAR
from bridgeapp.records.span import Mode

MODES: dict[Mode, FailureMode] = {"flexure": FLEXURE, "shear": SHEAR}
