from importlib import import_module

from django.apps import AppConfig


class CoreConfig(AppConfig):
    name = "weirapp.core"

    def ready(self) -> None:
        import_module("weirapp.core.converters")
