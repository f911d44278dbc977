"""The blocks that say what was found and computed. The window shows them too."""
