"""The paper forms as a second copy of the daily reports, and reconciling the two."""
