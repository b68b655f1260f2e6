"""Epicentre and size from intensities."""
