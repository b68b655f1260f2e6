"""Importing and preparing data."""
