"""Every error has one shape: a stable `code`, a `detail` for people, and `fields` by path."""

from typing import Any

from django.core import exceptions as django_errors
from django.http import Http404
from rest_framework import exceptions, status
from rest_framework.renderers import JSONRenderer
from rest_framework.response import Response
from rest_framework.views import exception_handler

from weirapp.core.errors import Conflict, NeedsConfirmation, Refused

STATUSES = (
    (Conflict, status.HTTP_409_CONFLICT),
    (NeedsConfirmation, status.HTTP_422_UNPROCESSABLE_ENTITY),
    (Refused, status.HTTP_400_BAD_REQUEST),
)


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    request = context["request"]
    request.accepted_renderer, request.accepted_media_type = JSONRenderer(), JSONRenderer.media_type
    error = _translated(error)
    if isinstance(error, Refused):
        body = {"code": error.code, "detail": error.detail, "fields": error.fields, **error.extra}
        return Response(body, next(code for kind, code in STATUSES if isinstance(error, kind)))
    response = exception_handler(error, context)
    if response is not None and isinstance(error, exceptions.APIException):
        response.data = {"code": error.get_codes(), "detail": str(error.detail), "fields": {}}
    return response


def _translated(error: Exception) -> Exception:
    if isinstance(error, django_errors.ValidationError):
        return _refusal(error.message_dict if hasattr(error, "error_dict") else error.messages)
    if isinstance(error, exceptions.ValidationError):
        return _refusal(error.detail)
    if isinstance(error, django_errors.RequestDataTooBig):
        return Refused("The request is too large.")
    if isinstance(error, RecursionError):
        return Refused("The JSON is nested too deeply.")
    if isinstance(error, Http404):
        return exceptions.NotFound(*error.args[:1])
    if isinstance(error, django_errors.PermissionDenied):
        return exceptions.PermissionDenied(*error.args[:1])
    return error


def _refusal(detail: Any) -> Refused:
    by_field = detail if isinstance(detail, dict) else {"": detail}
    texts = {
        name: " ".join(map(str, why)) if isinstance(why, list) else str(why) for name, why in by_field.items()
    }
    general = [texts.pop(name) for name in ("", "__all__", "non_field_errors") if name in texts]
    return Refused(" ".join([*general, *(f"{name}: {why}" for name, why in texts.items())]), texts)
