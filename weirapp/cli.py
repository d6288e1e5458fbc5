"""The entry point behind both `weir` and `python manage.py`."""

import io
import os
import sys


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "weirapp.settings")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal that lacks a dash should still get the numbers
    from django.core.management import execute_from_command_line

    execute_from_command_line(sys.argv)
