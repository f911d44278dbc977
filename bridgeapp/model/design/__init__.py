"""For design: partial factors, durability and strengthening."""
