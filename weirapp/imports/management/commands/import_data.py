import sys
from dataclasses import fields
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser
from django.db import transaction

from weirapp.core.commands import WeirCommand
from weirapp.core.errors import Refused
from weirapp.core.formats import fish, plural
from weirapp.imports.dates import read_year
from weirapp.imports.findings import KINDS, QUESTIONS, Options
from weirapp.imports.forms import PASTED, read_mapping
from weirapp.imports.load import import_files
from weirapp.imports.table import MOST_BYTES
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.models import Source
from weirapp.records.write import save_record


class Command(WeirCommand):
    help = "Import files of any kind of record, or a season archive. On any error, nothing is written."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="- is standard input")
        parser.add_argument("--project", required=True, metavar="SLUG", help="made if it does not exist")
        parser.add_argument("--kind", choices=KINDS, help="found from the header, if left out")
        parser.add_argument(
            "--species", help="for a file that does not name it; otherwise, take only this one"
        )
        parser.add_argument(
            "--year", type=read_year, help="for dates that have none; otherwise, take only this one"
        )
        for option, question in QUESTIONS.items():
            if question.choices:
                parser.add_argument(_flag(option), choices=list(question.choices), help=question.text)
        parser.add_argument(
            "--sheet",
            dest="sheets",
            action="append",
            default=[],
            metavar="NAME",
            help="read only these sheets",
        )
        parser.add_argument(
            "--map",
            dest="columns",
            action="append",
            default=[],
            metavar="HEADER=NAME",
            help="read a column under another name, or under none to leave it out; remembered for next time",
        )
        parser.add_argument(
            "--logger", metavar="NAME", help="a temperature logger's, if the site has several"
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
        files = [(PASTED if str(path) == "-" else path.name, _contents(path)) for path in given["files"]]
        try:
            given["columns"] = read_mapping(given["columns"])
        except ValueError as error:
            raise CommandError(f"--map: {error}") from error
        options, slug = Options(**{one.name: given[one.name] for one in fields(Options)}), given["project"]
        with transaction.atomic():
            project = Project.objects.filter(slug=slug).first() or save_record(
                Project(slug=slug, name=slug.replace("-", " ").title()), Author(source=Source.IMPORT)
            )
            try:
                outcome = import_files(project, files, options)
            except Refused as refusal:
                raise CommandError(
                    "\n".join([refusal.detail, *map(_how, refusal.extra.get("questions", ()))])
                ) from refusal
            transaction.set_rollback(options.dry_run)
        for line in (*outcome.notes, *outcome.replaced):
            self.progress(line)
        for run in outcome.runs:
            basis = "published" if run["days"] is None else f"in {plural(run['days'], 'day')}"
            basis += f", {fish(run['estimated'])} of them estimated" if "estimated" in run else ""
            self.stdout.write(f"{run['year']} {run['species']}: {fish(run['total'])} {basis}")
        for held in outcome.held:
            self.stdout.write(held["text"])
        if outcome.id:
            self.progress(f"To take it back: weir undo_import {outcome.id} --project {slug}")
        self.stdout.write(outcome.sentence)


def _flag(option: str) -> str:
    return {"sheets": "--sheet", "columns": "--map"}.get(option, f"--{option.replace('_', '-')}")


def _how(question: dict[str, Any]) -> str:
    option = question["option"]
    choices = [f'"{one}"' if " " in one else one for one in question["choices"]]
    answer = " | ".join(choices) or ('"HEADER=NAME"' if option == "columns" else option.upper())
    return f"{question['text']} Answer with {_flag(option)} {answer}"


def _contents(path: Path) -> bytes:
    if str(path) == "-":
        return sys.stdin.buffer.read(MOST_BYTES + 1)
    try:
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise CommandError(f"Nothing was imported. {path}: {error.strerror}.") from error
