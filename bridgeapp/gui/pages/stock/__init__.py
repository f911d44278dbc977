"""What the summary, the table of bridges and the map share."""
