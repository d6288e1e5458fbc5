"""The Django project: settings, Celery, and one small app per subject."""
