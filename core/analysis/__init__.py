"""One analysis: from reports and settings to every table of a study.

Each step is a function of a ``Work``, which has the reports and the settings and keeps what the
step finds. An algorithm runs one step. ``Analysis`` runs each when its tables are first asked for.
"""
