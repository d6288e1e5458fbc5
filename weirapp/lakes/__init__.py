"""A rearing lake: its light and temperature profiles, and its zooplankton."""
