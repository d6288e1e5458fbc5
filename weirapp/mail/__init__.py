"""The morning email: who gets it, what it says, and sending it once."""
