"""How outputs are drawn. A style is a function that changes a layer."""
