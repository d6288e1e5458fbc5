"""Weir's own scripts and styles, at addresses that change with their content.

A device keeps them for good, and a page of one release never runs the scripts of another.
"""

import hashlib
from collections.abc import Callable
from functools import cache
from typing import Any

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.contrib.staticfiles.storage import StaticFilesStorage
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse

from weirapp.installation import ASSETS

HEADER = "Weir-Release"
TYPES = {"js": "text/javascript", "css": "text/css", "svg": "image/svg+xml", "png": "image/png"}


@cache
def files() -> dict[str, bytes]:
    """Read once, so that files replaced under a running server are not served as the release before."""
    paths = sorted((ASSETS / "static").iterdir())
    return {path.name: path.read_bytes() for path in paths if path.suffix[1:] in TYPES}


@cache
def release() -> str:
    return hashlib.sha256(repr(files()).encode()).hexdigest()[:10]


class Storage(StaticFilesStorage):
    def url(self, name: str | None) -> str:
        return reverse("asset", args=[release(), name]) if name in files() else super().url(name)


@login_not_required
def asset(request: HttpRequest, version: str, name: str) -> HttpResponse:
    if name not in files():
        raise Http404("There is no such file.")
    lifetime = "public, max-age=31536000, immutable" if version == release() else "no-cache"
    return HttpResponse(files()[name], TYPES[name.rpartition(".")[2]], headers={"Cache-Control": lifetime})


def mark_answers(get_response: Callable[[HttpRequest], Any]) -> Callable[[HttpRequest], Any]:
    """Middleware. An answer without the header came from something in between, such as a captive portal."""

    def marked(request: HttpRequest) -> Any:
        if settings.DEBUG:
            files.cache_clear()
            release.cache_clear()
        response = get_response(request)
        response[HEADER] = release()
        return response

    return marked
