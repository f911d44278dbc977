"""The Structure page: each span's drawings, beside the sizes and the steel that they show."""

from bridgeapp.gui.pages.structure.page import StructurePage

__all__ = ["StructurePage"]
