"""The Assessment page: the verdict, the deck and the curve, and what they rest on."""

from bridgeapp.gui.pages.assessment.page import AssessmentPage

__all__ = ["AssessmentPage"]
