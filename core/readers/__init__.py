"""Intensity and event files, as agencies publish them and as people save them."""
