"""One's own morning email."""

from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from api.base import WeirView
from weirapp.mail.subscribing import SubscriptionForm


class MorningEmailSerializer(serializers.Serializer[Any]):
    email = serializers.CharField(allow_blank=True)
    projects = serializers.ListField(child=serializers.CharField(), help_text="Short names. Empty stops it.")
    server_can_send = serializers.BooleanField(read_only=True)


class MorningEmail(WeirView):
    """Your address, and the projects for which you get the morning email."""

    serializer_class = MorningEmailSerializer

    def get(self, request: Request) -> Response:
        return Response({**SubscriptionForm(self.user).initial, "server_can_send": settings.EMAIL_IS_SET_UP})

    def put(self, request: Request) -> Response:
        serializer = self.get_serializer(data=request.data)
        serializer.is_valid(raise_exception=True)
        form = SubscriptionForm(self.user, serializer.validated_data)
        if not form.is_valid():
            raise ValidationError(form.errors.as_data())
        form.save()
        return self.get(request)
