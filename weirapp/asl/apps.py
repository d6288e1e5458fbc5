from importlib import import_module

from django.apps import AppConfig


class AslConfig(AppConfig):
    name = "weirapp.asl"

    def ready(self) -> None:
        for declaration in ("estimate", "years", "progress"):
            import_module(f"{self.name}.{declaration}")
