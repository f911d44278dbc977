"""The kinds of table that are read and written, each as records."""
