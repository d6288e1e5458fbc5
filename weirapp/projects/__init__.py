"""Projects, their species, seasons and goals, and who may do what in them."""
