from importlib import import_module

from django.apps import AppConfig


class SamplesConfig(AppConfig):
    name = "weirapp.samples"

    def ready(self) -> None:
        import_module(f"{self.name}.fish")
