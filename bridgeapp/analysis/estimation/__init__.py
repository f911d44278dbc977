"""Spans without drawings (復元設計): their design by the code of their day, and their β."""
