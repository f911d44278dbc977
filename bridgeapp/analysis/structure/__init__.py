"""A span as a structure: its sections, its load effects, and where it is checked."""
