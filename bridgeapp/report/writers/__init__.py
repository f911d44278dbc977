"""A document as PDF, Word or Excel, and its figures as SVG."""
