"""Readings of water temperature from loggers."""
