"""The summary of the stock, where a project opens."""
