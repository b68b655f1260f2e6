"""The model of many earthquakes: what repeats from one to the next, and what is each one's own."""
