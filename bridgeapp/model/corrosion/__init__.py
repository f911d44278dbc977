"""Chloride-induced and carbonation-induced corrosion, and the repairs that slow it."""
