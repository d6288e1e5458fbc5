from importlib import import_module

from django.apps import AppConfig


class StudiesConfig(AppConfig):
    name = "weirapp.studies"

    def ready(self) -> None:
        for module in ("capture", "closed_estimate", "open_estimate"):
            import_module(f"{self.name}.{module}")
