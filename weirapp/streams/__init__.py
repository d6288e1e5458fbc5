"""The aerial escapement index: streams, their surveys and peaks, and the years that are frozen."""
