import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser
from django.http import Http404

from weirapp.core.commands import WeirCommand
from weirapp.exports.export import TYPES, export, kinds
from weirapp.projects.lookup import project_named


class Command(WeirCommand):
    help = "Export a table of records or results, the inseason workbook, or a season archive."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--project", required=True, metavar="SLUG")
        parser.add_argument("--kind", required=True, metavar="KIND", help=", ".join(kinds()))
        parser.add_argument(
            "--year", type=int, help="if left out: every year's records, or the latest season"
        )
        parser.add_argument("--species", help="take only this one")
        parser.add_argument("--table", help="which of an estimate's tables")
        parser.add_argument(
            "--format", choices=TYPES, help="the output's ending, or the kind's usual, if left out"
        )
        parser.add_argument("--output", type=Path, metavar="FILE", help="standard output, if left out")

    def run(self, **given: Any) -> None:
        output, project = given["output"], project_named(given["project"])
        ending = output and output.suffix.lower().removeprefix(".")
        if ending in ("xls", "tsv", "pdf", "ods"):
            raise CommandError(f"Weir does not write .{ending} files. Its formats are: {', '.join(TYPES)}.")
        format = given["format"] or (ending if ending in TYPES else None)
        try:
            file = export(project, given["kind"], given["year"], format, given["species"], given["table"])
        except Http404 as missing:
            raise CommandError(str(missing)) from missing
        if output or (file.name.endswith(("xlsx", "zip")) and sys.stdout.isatty()):
            self._save(output or Path(file.name), file.content, replace=bool(output))
        elif hasattr(self.stdout, "buffer"):
            self.stdout.buffer.write(file.content)
        else:
            self.stdout.write(file.content.decode(), ending="")

    def _save(self, path: Path, content: bytes, *, replace: bool) -> None:
        try:
            with path.open("wb" if replace else "xb") as file:
                file.write(content)
        except OSError as error:
            raise CommandError(f"{path}: {error.strerror}.") from error
        self.progress(f"Wrote {path}.")
