"""Interviews with fishing parties."""
