"""Fitting laws to observations."""
