"""Taking in one submission of a report: a repeat is harmless, a stale edit merges, and a conflict is kept."""

from dataclasses import replace
from datetime import date
from functools import partial

from weirapp.core.errors import Refused
from weirapp.counts.document import with_totals
from weirapp.counts.merging import merged
from weirapp.counts.models import DailyReport
from weirapp.counts.oddities import oddities
from weirapp.counts.write import date_problems, write_reports
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.models import Source, Submission
from weirapp.records.payload import Entry
from weirapp.records.submissions import REUSED as REUSED
from weirapp.records.submissions import (
    Oddity,
    ask_about,
    conflict,
    keep_doubts,
    must_wait,
    refuse_if,
    take_once,
)


def submit(project: Project, day: date, entry: Entry, author: Author) -> list[Oddity]:
    """Returns what was unlikely but saved. A conflict changes nothing, and waits for someone to settle it."""
    by_phone = entry.changes.get("source") == Source.PHONE
    author = replace(author, reason=entry.reason, source=Source.PHONE if by_phone else author.source)
    take = partial(_take, entry=entry, author=author)
    submission, warnings = take_once(project, DailyReport.record_kind, day.isoformat(), entry, author, take)
    if submission.status in Submission.WAITING:
        raise conflict(submission, merged(submission).clashes, "report")
    return warnings


def _take(submission: Submission, entry: Entry, author: Author) -> list[Oddity]:
    project, day = submission.project, date.fromisoformat(submission.key)
    if problems := date_problems(project, day):
        raise Refused(fields=problems)
    outcome = merged(submission)
    warnings = oddities(project, day, outcome.current, outcome.together, list(project.species.all()))
    refuse_if(outcome.problems | entry.problems, warnings)
    if not (outcome.together or outcome.base) and not project.reports.filter(date=day).exists():
        raise Refused("The report is empty. Enter a count, or say that the day was not counted.")
    submission.date = day
    if not must_wait(submission, outcome, [day.year]):
        ask_about(warnings, entry)
        write_reports(project, {day: outcome.edits}, author)
    keep_doubts(submission, warnings, with_totals(outcome.together))
    return warnings
