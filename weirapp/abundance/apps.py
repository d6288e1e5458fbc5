from importlib import import_module

from django.apps import AppConfig


class AbundanceConfig(AppConfig):
    name = "weirapp.abundance"

    def ready(self) -> None:
        for module in ("expansion", "redd_estimate"):
            import_module(f"{self.name}.{module}")
