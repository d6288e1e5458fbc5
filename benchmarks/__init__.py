"""Speed, memory and page weight, measured on real processes. Run with `make bench`."""
