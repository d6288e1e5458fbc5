"""Fishery statistics. Nothing here touches Django, a database or a file."""
