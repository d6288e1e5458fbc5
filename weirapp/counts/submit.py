"""Taking in one submission of a report: a repeat is harmless, a stale edit merges, and a conflict is kept."""

from collections.abc import Collection
from dataclasses import asdict, dataclass, replace
from datetime import date

from django.db import IntegrityError, transaction

from weirapp.core.errors import Conflict, NeedsConfirmation, Refused, SubmissionReused
from weirapp.counts.document import document_of, reports_with_parts, without_restated_totals
from weirapp.counts.models import DailyReport
from weirapp.counts.oddities import Oddity, oddities
from weirapp.counts.payload import Entry
from weirapp.counts.rules import impossibilities
from weirapp.counts.write import date_problems, write_reports
from weirapp.projects.models import Project, Species
from weirapp.records.history import Author, rewound
from weirapp.records.merge import Document, merge, patched
from weirapp.records.models import Source, Submission
from weirapp.records.write import writing

REUSED = "This submission_id was already used for something else. Send a new one."


@dataclass(frozen=True)
class Merged:
    """A submission laid over the report as it now stands."""

    base: Document
    current: Document
    edits: Document
    clashes: set[str]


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
        if earlier := Submission.objects.filter(pk=submission.pk).first():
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


def merged(submission: Submission) -> Merged:
    project, species = submission.project, list(submission.project.species.all())
    report = reports_with_parts(project).filter(date=submission.key).first()
    base_version, version = submission.base_version or 0, report.version if report else 0
    if base_version > version:
        latest = f"Its latest is {version}." if report else "Send null for a new report."
        raise Refused(fields={"base_version": f"This report has no version {base_version}. {latest}"})
    current = document_of(report, species)
    base = rewound(current, project, submission.kind, submission.key, base_version)
    changes = without_restated_totals(submission.changes, base)
    edits, clashes = merge(base, current, changes)
    clashes |= _removed_meanwhile(base, current, edits)
    slugs = [one.slug for one in species]
    if problems := impossibilities(patched(base, changes), slugs):
        raise Refused(fields=problems)
    # Two edits that are each sound can be impossible together, such as a typed total and a tally.
    return Merged(base, current, edits, clashes | impossibilities(patched(current, edits), slugs).keys())


def _take(submission: Submission, entry: Entry, author: Author) -> list[Oddity]:
    project, day = submission.project, date.fromisoformat(submission.key)
    if problems := date_problems(project, day):
        raise Refused(fields=problems)
    outcome = merged(submission)
    after = patched(outcome.current, outcome.edits)
    if not after and not project.reports.filter(date=day).exists():
        raise Refused("The report is empty. Enter a count, or say that the day was not counted.")
    warnings = []
    if outcome.clashes:
        submission.status = Submission.Status.CONFLICT
    else:
        species: list[Species] = list(project.species.all())
        warnings = oddities(project, day, outcome.current, after, species)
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


def _removed_meanwhile(base: Document, current: Document, edits: Document) -> set[str]:
    """Edits to a period or outage that one side removed while the other changed it."""
    theirs = {path for path in base | current if base.get(path) != current.get(path)}
    mine = {path for path, value in edits.items() if value != current.get(path)}
    clashes = set()
    for path in mine:
        span = path.rpartition(".")[0]
        removal = f"{span}.removed"
        if removal in mine | theirs and any(other.startswith(f"{span}.") for other in theirs):
            clashes.add(path)
    return clashes
