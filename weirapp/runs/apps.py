from importlib import import_module

from django.apps import AppConfig


class RunsConfig(AppConfig):
    name = "weirapp.runs"

    def ready(self) -> None:
        for declaration in ("projection", "history", "missed", "hindcast"):
            import_module(f"{self.name}.{declaration}")
