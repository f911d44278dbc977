"""The live loads that a span may be assessed for."""

from typing import Literal

LiveLoad = Literal["B", "A", "TL-20", "TL-14", "T-13", "T-9", "T-12", "T-8"]
