"""The one model, of which every map and location is a view.

Intensity = law + the earthquake's level and decay + its survey + the ground + the earthquake's own
correlated field + each report's noise.
"""
