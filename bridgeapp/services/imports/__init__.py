"""Importing files into a project: preview, matching, applying, and the outcome."""
