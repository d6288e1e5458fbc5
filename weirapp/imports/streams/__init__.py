"""Reading and writing the files of the aerial index: lists of streams, surveys, and tables of peaks."""
