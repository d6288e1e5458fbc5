"""Taking in one submission of a report: a repeat is harmless, a stale edit merges, and a conflict is kept."""

from collections.abc import Collection
from dataclasses import asdict, replace
from datetime import date

from django.db import IntegrityError, transaction

from weirapp.core.errors import Conflict, NeedsConfirmation, Refused, SubmissionReused, by_path
from weirapp.counts.merging import merged
from weirapp.counts.models import DailyReport
from weirapp.counts.oddities import Oddity, oddities
from weirapp.counts.payload import Entry
from weirapp.counts.write import date_problems, write_reports
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.models import Source, Submission
from weirapp.records.write import writing

REUSED = "This submission_id was already used for something else. Send a new one."


def submit(project: Project, day: date, entry: Entry, author: Author) -> list[Oddity]:
    """Returns what was unlikely but saved. A conflict changes nothing, and waits for someone to settle it."""
    by_phone = entry.changes.get("source") == Source.PHONE
    author = replace(author, reason=entry.reason, source=Source.PHONE if by_phone else author.source)
    submission = Submission(
        id=entry.submission_id,
        project=project,
        kind=DailyReport.record_kind,
        key=day.isoformat(),
        base_version=entry.base_version,
        changes=entry.changes,
        user=author.user,
        source=author.source,
        reason=author.reason,
    )
    warnings: list[Oddity] = []
    with writing(project):
        if not entry.problems and (earlier := Submission.objects.filter(pk=submission.pk).first()):
            if _content(earlier) != _content(submission):
                raise SubmissionReused(REUSED)
            submission = earlier
        else:
            warnings = _take(submission, entry, author)
    if submission.status == Submission.Status.CONFLICT:
        raise Conflict(
            "Someone else changed this report in the meantime. Both entries are kept until one is chosen.",
            dict.fromkeys(sorted(merged(submission).clashes), "Someone else changed this in the meantime."),
            conflict=str(submission.pk),
        )
    return warnings


def _take(submission: Submission, entry: Entry, author: Author) -> list[Oddity]:
    project, day = submission.project, date.fromisoformat(submission.key)
    if problems := date_problems(project, day):
        raise Refused(fields=problems)
    outcome = merged(submission)
    warnings = oddities(project, day, outcome.current, outcome.together, list(project.species.all()))
    if problems := outcome.problems | entry.problems:
        # Everything is said at once, as each exchange is slow on a camp's link.
        doubts = [asdict(oddity) for oddity in warnings if oddity.field not in problems]
        raise Refused(by_path(problems), problems, warnings=doubts)
    if not outcome.together and not project.reports.filter(date=day).exists():
        raise Refused("The report is empty. Enter a count, or say that the day was not counted.")
    if outcome.clashes:
        submission.status = Submission.Status.CONFLICT
    else:
        if entry.ask_first:
            _ask_about(warnings, entry.confirmed)
        write_reports(project, {day: outcome.edits}, author)
    try:
        with transaction.atomic():
            submission.save(force_insert=True)
    except IntegrityError as error:  # taken this instant by a write to another project
        raise SubmissionReused(REUSED) from error
    return warnings


def _ask_about(warnings: list[Oddity], confirmed: Collection[str]) -> None:
    if unconfirmed := [oddity for oddity in warnings if oddity.id not in confirmed]:
        raise NeedsConfirmation(
            " ".join(oddity.message for oddity in unconfirmed),
            warnings=[asdict(oddity) for oddity in unconfirmed],
        )


def _content(submission: Submission) -> tuple[object, ...]:
    return submission.project_id, submission.kind, submission.key, submission.base_version, submission.changes
