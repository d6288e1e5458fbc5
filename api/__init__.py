"""The REST API. It has no rules of its own: it calls the same functions as the pages do."""
