from importlib import import_module

from django.apps import AppConfig


class SurveysConfig(AppConfig):
    name = "weirapp.surveys"

    def ready(self) -> None:
        for module in ("counts", "redds"):
            import_module(f"{self.name}.{module}")
