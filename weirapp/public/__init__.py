"""What a project chooses to show to visitors who are not signed in."""
