"""What repeats among many earthquakes: the ground, its places, and attenuation."""
