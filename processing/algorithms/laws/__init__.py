"""Fitting, testing and applying laws."""
