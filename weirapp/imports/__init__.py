"""Reading people's files into records."""
