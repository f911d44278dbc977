"""The kinds of span that can be designed from their size and year, when there are no drawings."""

from typing import Literal

DesignKind = Literal[
    "rc-slab", "rc-girder", "pretensioned-slab", "pretensioned-girder", "post-tensioned-girder"
]
SLABS: tuple[DesignKind, ...] = ("rc-slab", "pretensioned-slab")
REINFORCED: tuple[DesignKind, ...] = ("rc-slab", "rc-girder")
