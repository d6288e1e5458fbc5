"""A project's seasons as plain text, and the way back from it."""
