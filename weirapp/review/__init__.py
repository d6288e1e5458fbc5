"""What needs a person, putting records back, and locking a season."""
