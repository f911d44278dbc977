"""Which item of a bridge is which, and who wrote each value, as told by the log."""
