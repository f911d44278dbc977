"""Any table as people save it: its cells, its headings and its rows."""
