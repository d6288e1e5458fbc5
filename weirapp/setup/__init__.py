"""Pages that set up an installation, its projects and their people."""
