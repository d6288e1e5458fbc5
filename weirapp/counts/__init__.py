"""The crew's daily report."""
