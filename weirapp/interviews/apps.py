from importlib import import_module

from django.apps import AppConfig


class InterviewsConfig(AppConfig):
    name = "weirapp.interviews"

    def ready(self) -> None:
        import_module(f"{self.name}.party")
