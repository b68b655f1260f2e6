"""What intensities say of a source beyond its place: its azimuth, its box and its depth."""
