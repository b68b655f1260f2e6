"""Attenuation tendencies and their regions."""
