"""The WSGI application. Without Redis it brings its own Celery worker, whichever server hosts it."""

import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "weirapp.settings")

application = get_wsgi_application()

if settings.EMBEDDED_WORKER:
    from weirapp.results import embedded

    embedded.start()
