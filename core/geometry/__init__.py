"""Distances, grids and shapes on the Earth, with its coast and towns."""
