from importlib import import_module

from django.apps import AppConfig


class LakesConfig(AppConfig):
    name = "weirapp.lakes"

    def ready(self) -> None:
        for module in ("kinds", "estimate", "years"):
            import_module(f"{self.name}.{module}")
