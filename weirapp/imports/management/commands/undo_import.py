from typing import Any

from django.core.management import CommandError, CommandParser

from weirapp.core.commands import WeirCommand
from weirapp.imports.findings import listing
from weirapp.imports.models import Import
from weirapp.imports.undo import undo_import
from weirapp.projects.lookup import project_named


class Command(WeirCommand):
    help = (
        "Undo an import, keeping what has been changed since. Without an id, list those that can be undone."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("id", nargs="?", type=int, metavar="ID")
        parser.add_argument("--project", required=True, metavar="SLUG")

    def run(self, **given: Any) -> None:
        project = project_named(given["project"])
        imported = project.imports.filter(status=Import.Status.IMPORTED, changes__isnull=False)
        if given["id"] is None:
            for one in imported:
                self.stdout.write(f"{one.pk}  {one.imported_at:%Y-%m-%d %H:%M} UTC  {listing(one.names, 3)}")
            return
        if not (record := imported.filter(pk=given["id"]).first()):
            raise CommandError(f"{project} has no import {given['id']} that can be undone.")
        done = undo_import(record)
        for line in done["kept"]:
            self.progress(f"Kept: {line}")
        self.stdout.write(done["sentence"])
