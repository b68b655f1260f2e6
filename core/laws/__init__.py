"""Attenuation laws: their format, the catalogue, and what is predicted or tested with them."""
