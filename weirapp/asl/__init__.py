"""Sampling progress and age-sex-length composition: the estimates, and the pages for them and for fish."""
