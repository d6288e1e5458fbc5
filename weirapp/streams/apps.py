from importlib import import_module

from django.apps import AppConfig


class StreamsConfig(AppConfig):
    name = "weirapp.streams"

    def ready(self) -> None:
        for module in ("survey", "estimate"):
            import_module(f"{self.name}.{module}")
