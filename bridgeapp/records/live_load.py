"""The live loads that a span may be assessed for."""

from typing import Literal

LiveLoad = Literal["B", "A", "TL-20"]
