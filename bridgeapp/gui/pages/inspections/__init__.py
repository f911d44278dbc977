"""The page on which an inspection is entered: one tab for each part of it."""
