"""Writing a folder of results: built aside, then swapped in whole."""
