"""The capacity of a section once its steel has corroded."""
