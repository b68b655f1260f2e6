"""Isoseismal radii, attenuation tendencies and their regions."""
