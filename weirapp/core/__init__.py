"""What every app shares: errors, number and date formats, forms and commands."""
