"""Snorkel counts, visual counts and redds, as records."""
