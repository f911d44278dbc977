"""How each span deteriorates, given its site and the evidence."""
