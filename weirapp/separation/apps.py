from importlib import import_module

from django.apps import AppConfig


class SeparationConfig(AppConfig):
    name = "weirapp.separation"

    def ready(self) -> None:
        for module in ("scale_models", "inseason", "apportionment"):
            import_module(f"{self.name}.{module}")
