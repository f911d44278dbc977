"""The failure probability of each check, year by year, under any repairs."""
