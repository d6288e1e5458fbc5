"""Declared estimates, their stored results, and the tasks that keep them fresh."""
