"""The map of the bridges, over the land and the owner's own layers."""
