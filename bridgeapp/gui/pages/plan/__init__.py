"""The whole stock: what to do, when, and within which budget."""

from bridgeapp.gui.pages.plan.page import PlanPage

__all__ = ["PlanPage"]
