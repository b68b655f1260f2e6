"""One earthquake's shaking everywhere, given its reports."""
