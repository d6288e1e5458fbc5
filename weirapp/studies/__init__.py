"""Mark-recapture studies, their captures and their estimates."""
