"""Sampled fish, their ages, and the rules for how many to sample."""
