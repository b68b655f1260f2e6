"""Intensity residuals and their pattern on the ground."""
