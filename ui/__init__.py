"""The menu, and the dock that links a plot to the map. The science is all elsewhere."""
