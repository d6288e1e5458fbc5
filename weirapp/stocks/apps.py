from importlib import import_module

from django.apps import AppConfig


class StocksConfig(AppConfig):
    name = "weirapp.stocks"

    def ready(self) -> None:
        import_module(f"{self.name}.kinds")
