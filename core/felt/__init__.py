"""Felt reports: their degrees and noise, their places, and what a record leaves out."""
