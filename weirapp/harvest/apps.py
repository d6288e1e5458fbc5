from importlib import import_module

from django.apps import AppConfig


class HarvestConfig(AppConfig):
    name = "weirapp.harvest"

    def ready(self) -> None:
        import_module(f"{self.name}.estimate")
