"""How any record is written: history, submissions and merging."""
