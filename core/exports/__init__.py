"""Files for other programs: a ShakeMap's grid, and laws for OpenQuake."""
