"""Separating overlapping runs: its three estimates, releases, and their pages."""
