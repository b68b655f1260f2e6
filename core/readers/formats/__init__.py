"""From a file of any format to a ``Table``: a header and rows of text."""
