"""A season archive as an import."""

import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial

from weirapp.archive import results, tables, unpack
from weirapp.core.errors import Refused
from weirapp.core.numbers import quoted
from weirapp.imports import limits, progress
from weirapp.imports.findings import BadFile, Findings
from weirapp.imports.outcome import Outcome
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.kinds import KINDS


def is_archive(content: bytes) -> bool:
    if content.startswith(limits.ZIP_MARK) and len(content) <= limits.MOST_BYTES:
        with suppress(BadFile):  # said when it is read as a workbook
            return any(name.endswith(tables.MANIFEST) for name in limits.opened_zip(content).namelist())
    return False


def read_archive(
    project: Project, files: Sequence[tuple[str, bytes]], author: Author, outcome: Outcome
) -> Callable[[], None]:
    """Returns what restores it."""
    name, content = next(one for one in files if is_archive(one[1]))
    with _in_file(name):
        if len(files) > 1:
            raise Refused("An archive is imported by itself.")
        archive = unpack.Archive(limits.opened_zip(content))

    def restore() -> None:
        with _in_file(name):
            added = unpack.restore(project, archive, author, partial(progress.in_steps, progress.WRITING))
            with unpack.at(tables.RESULTS):
                year, then = int(archive.manifest["year"]), json.loads(archive.text(tables.RESULTS))
            project.results.filter(locked=False).delete()  # any that a lock's working out left behind
            now = results.results_of(project, year)
            with unpack.at(tables.RESULTS):
                differences = results.differences(then, now)
        outcome.days_added, outcome.other_changes = added["report"], project.seasons.count()
        blank = dict.fromkeys(("changed", "removed", "unchanged"), 0)
        outcome.records = [{"kind": kind, "added": added[kind], **blank} for kind in KINDS if added[kind]]
        same = f"{len(then) - len(differences)} of the {len(then)} results of {year} come out as archived."
        outcome.notes = [
            f"Every checksum is right. The project takes its settings, and its name: {quoted(project)}.",
            same,
            *differences,
        ]

    return restore


@contextmanager
def _in_file(name: str) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        Findings(problems=[f"{name}: {refusal.detail}"]).stop_if_problems()
