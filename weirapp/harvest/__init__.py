"""Harvest from interviews and permits, the total return, and their pages."""
