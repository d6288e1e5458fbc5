"""The pages for studies, tags and surveys, and the estimates that set surveys against the weir."""
