"""What stands beside β. Each part is a function of a prepared bridge and its forecast."""
