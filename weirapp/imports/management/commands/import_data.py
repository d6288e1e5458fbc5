from dataclasses import fields
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser
from django.db import transaction

from weirapp.core.commands import WeirCommand
from weirapp.core.formats import fish, plural
from weirapp.imports.dates import read_year
from weirapp.imports.findings import DATE_ORDERS, KINDS, SAME_DAY, Options
from weirapp.imports.load import import_files
from weirapp.imports.table import MOST_BYTES
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.models import Source
from weirapp.records.write import save_record


class Command(WeirCommand):
    help = "Import counts, totals, fish, interviews, studies or surveys. On any error, none is written."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
        parser.add_argument("--project", required=True, metavar="SLUG", help="made if it does not exist")
        parser.add_argument("--kind", choices=KINDS, help="found from the header, if left out")
        parser.add_argument(
            "--species", help="for a file that does not name it; otherwise, take only this one"
        )
        parser.add_argument(
            "--year", type=read_year, help="for dates that have none; otherwise, take only this one"
        )
        parser.add_argument("--date-order", choices=DATE_ORDERS, help="for dates such as 6/1/2023")
        parser.add_argument(
            "--same-day",
            choices=SAME_DAY,
            help="when a day already has other fish or parties than the file's",
        )
        parser.add_argument(
            "--study", type=int, metavar="N", help="which of the run's studies, if it has several"
        )
        parser.add_argument(
            "--below-weir", metavar="REACHES", help="those of a survey that lie below it, such as 4,5"
        )
        parser.add_argument("--complete", action="store_true", help="mark these runs complete")
        parser.add_argument("--dry-run", action="store_true", help="say what would change, and save nothing")

    def run(self, **given: Any) -> None:
        files = [(path.name, _contents(path)) for path in given["files"]]
        options, slug = Options(**{one.name: given[one.name] for one in fields(Options)}), given["project"]
        with transaction.atomic():
            project = Project.objects.filter(slug=slug).first() or save_record(
                Project(slug=slug, name=slug.replace("-", " ").title()), Author(source=Source.IMPORT)
            )
            outcome = import_files(project, files, options)
            transaction.set_rollback(options.dry_run)
        for line in (*outcome.notes, *outcome.replaced):
            self.progress(line)
        for run in outcome.runs:
            basis = "published" if run["days"] is None else f"in {plural(run['days'], 'day')}"
            self.stdout.write(f"{run['year']} {run['species']}: {fish(run['total'])} {basis}")
        for held in outcome.held:
            self.stdout.write(held["text"])
        self.stdout.write(outcome.sentence)


def _contents(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise CommandError(f"Nothing was imported. {path}: {error.strerror}.") from error
