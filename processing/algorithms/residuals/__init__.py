"""Residuals and what the ground adds to them."""
