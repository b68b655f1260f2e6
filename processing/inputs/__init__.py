"""Groups of parameters that several algorithms share, each beside the code that reads it."""
