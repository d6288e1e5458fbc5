from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache

from weirapp.core import database


@login_not_required
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """Ready means that a report can be saved, which needs the database but not the broker."""
    try:
        status = "the database needs migrating" if database.needs_migrating() else "ok"
    except DatabaseError:
        status = "the database cannot be reached"
    return JsonResponse({"status": status}, status=200 if status == "ok" else 503)
