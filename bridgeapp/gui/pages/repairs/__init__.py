"""One bridge's repair options: compared, edited and adopted; and the work already done."""

from bridgeapp.gui.pages.repairs.page import RepairsPage

__all__ = ["RepairsPage"]
