"""A study: every table of an analysis, their figures, one project and one report."""
