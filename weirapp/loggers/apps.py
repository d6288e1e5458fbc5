from importlib import import_module

from django.apps import AppConfig


class LoggersConfig(AppConfig):
    name = "weirapp.loggers"

    def ready(self) -> None:
        import_module(f"{self.name}.day")
