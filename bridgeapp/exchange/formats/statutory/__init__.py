"""MLIT's workbooks of 2024: 様式1 to 3 of the periodic inspection, and the chloride sheet."""
