"""The importer behind the command, the page and the API. It writes everything or nothing."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from textwrap import shorten
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction

from weirapp.accounts.models import User
from weirapp.core.formats import plural
from weirapp.counts.labels import in_words
from weirapp.counts.write import ReportRefused, write_reports
from weirapp.imports import field_records
from weirapp.imports.capture_writes import write_captures
from weirapp.imports.daily import Days
from weirapp.imports.findings import Findings, Options, listing
from weirapp.imports.reading import Contents, read_files
from weirapp.imports.study_summaries import write_summaries
from weirapp.imports.survey_writes import write_surveys
from weirapp.imports.totals import Totals
from weirapp.imports.unstated import UNNAMED
from weirapp.paper.models import PaperForm
from weirapp.paper.write import write_paper
from weirapp.projects import catalog
from weirapp.projects.models import Project, Species
from weirapp.records.history import Author
from weirapp.records.kinds import KINDS
from weirapp.records.models import Change, Source
from weirapp.records.structure import add_known_species, ensure_seasons, run_of, update_run
from weirapp.records.write import save_record, writing

REPLACEMENTS_SHOWN = 20


@dataclass
class Outcome:
    dry_run: bool
    days_added: int = 0
    days_changed: int = 0
    days_unchanged: int = 0
    other_changes: int = 0
    """To species, seasons and runs."""
    runs: list[dict[str, Any]] = field(default_factory=list)
    """What the files hold for each run, to check against their own totals."""
    replaced: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    records: list[dict[str, Any]] = field(default_factory=list)
    """How many field records of each kind were added, changed, removed and unchanged."""
    held: list[dict[str, Any]] = field(default_factory=list)
    """The field records and summaries that the files hold for each season."""
    paper: bool = False
    """Whether the days went in as paper forms, which leaves the reports as they were."""

    @property
    def sentence(self) -> str:
        touched = any(one["added"] or one["changed"] or one["removed"] for one in self.records)
        if not (self.days_added or self.days_changed or self.other_changes or touched):
            return "Nothing to change: all of it is already there."
        others = (
            "studies, reaches and seasons"
            if any("page" in one for one in self.held)
            else "seasons, runs and species"
        )
        parts = [
            f"{plural(self.days_added, 'day')} added" * bool(self.days_added),
            f"{plural(self.days_changed, 'day')} changed" * bool(self.days_changed),
            f"{plural(self.days_unchanged, 'day')} already there" * bool(self.days_unchanged),
            *field_records.in_words(self.records),
            f"{plural(self.other_changes, 'change')} to {others}" * bool(self.other_changes),
        ]
        opening = "Nothing is saved yet. The import would give" if self.dry_run else "Imported"
        return f"{opening}{', as paper forms' * self.paper}: {', '.join(filter(None, parts))}."


def import_files(
    project: Project, files: Sequence[tuple[str, bytes]], options: Options, user: User | None = None
) -> Outcome:
    """`files` are names with contents. Raises Refused, with the row and the cause of each problem."""
    findings, contents = read_files(project, files, options)
    author = Author(user, Source.IMPORT, f"Imported from {listing([name for name, _ in files], 3)}")
    outcome = Outcome(options.dry_run, notes=findings.notes, paper=options.kind == "paper-forms")
    with transaction.atomic():
        _write(project, contents, options, author, outcome, findings)
        transaction.set_rollback(options.dry_run)
    return outcome


def _write(
    project: Project,
    contents: Contents,
    options: Options,
    author: Author,
    outcome: Outcome,
    findings: Findings,
) -> None:
    days, totals, rows = contents.days, contents.totals, contents.rows
    with writing(project):
        logged_before = project.changes.values_list("pk", flat=True).first() or 0
        counted = {path.split(".")[1] for _, path in days.origins if path.startswith("counts.")}
        _add_studied_species(project, contents.of_studies(), author)
        species = _with_species(project, counted | {slug for _, slug in totals} | rows.species(), author)
        days.sites.check(species, author, findings)
        _write_days(project, days, author, outcome, findings)
        _write_totals(project, totals, species, author, outcome, findings)
        outcome.records, outcome.held = field_records.write_rows(
            project, rows, options.same_day, species, author, findings
        )
        _write_studies(project, contents, options, species, author, outcome, findings)
        findings.stop_if_problems()
        for run in outcome.runs if options.complete and not outcome.paper else []:
            published = totals.get((run["year"], run["species"]))
            if not (published and published.incomplete):
                update_run(species[run["species"]], run["year"], author, complete=True)
        _describe(project.changes.filter(pk__gt=logged_before), species, outcome)


def _add_studied_species(project: Project, slugs: set[str], author: Author) -> None:
    """The subject of a study is a managed run, whatever it is."""
    for slug in sorted(slugs - set(project.species.values_list("slug", flat=True))):
        if slug == UNNAMED:
            save_record(Species(project=project, slug=slug, name=slug.title(), managed=True), author)
        else:
            managed = (
                catalog.BY_SLUG[slug].usually_managed or not project.species.filter(managed=True).exists()
            )
            add_known_species(project, slug, author, managed=managed)


def _write_studies(
    project: Project,
    contents: Contents,
    options: Options,
    species: dict[str, Species],
    author: Author,
    outcome: Outcome,
    findings: Findings,
) -> None:
    outcome.held += write_summaries(contents.summaries, species, author, findings)
    if files := [one for one in contents.captures if one.rows]:
        written, held = write_captures(project, files, options, species, author, findings)
        outcome.records, outcome.held = [*outcome.records, written], outcome.held + held
    of_surveys, held = write_surveys(project, contents.surveys, options, author, findings)
    outcome.records, outcome.held = outcome.records + of_surveys, outcome.held + held


def _with_species(project: Project, slugs: set[str], author: Author) -> dict[str, Species]:
    species = {one.slug: one for one in project.species.all()}
    for known in catalog.CATALOG:
        if known.slug in slugs - species.keys():
            species[known.slug] = add_known_species(
                project, known.slug, author, managed=known.usually_managed
            )
    return species


def _write_days(project: Project, days: Days, author: Author, outcome: Outcome, findings: Findings) -> None:
    try:
        written = (write_paper if outcome.paper else write_reports)(project, days.changes, author)
    except ReportRefused as refusal:
        findings.problems += [
            f"{days.origin(refusal.day, path)}: {why}" for path, why in refusal.fields.items()
        ]
        return
    outcome.days_added, outcome.days_changed = len(written.added), len(written.changed)
    outcome.days_unchanged = len(written.unchanged)
    day_counts: Counter[tuple[int, str]] = Counter()
    sums: Counter[tuple[int, str]] = Counter()
    for day, path in days.origins:
        if path.endswith(".upstream"):
            run = day.year, path.split(".")[1]
            day_counts[run] += 1
            sums[run] += days.changes[day][path]
    outcome.runs += [
        {"year": year, "species": slug, "days": day_counts[year, slug], "total": sums[year, slug]}
        for year, slug in sorted(sums)
    ]


def _write_totals(
    project: Project,
    totals: Totals,
    species: dict[str, Species],
    author: Author,
    outcome: Outcome,
    findings: Findings,
) -> None:
    """A table can say that a run is incomplete. That it is complete is for a biologist to say."""
    seasons = ensure_seasons(project, {year for year, _ in totals}, author)
    for year, season in seasons.items():
        rows = [row for row in totals.values() if row.year == year]
        for name, outermost in (("installed", min), ("removed", max)):
            if given := [row.dates[name] for row in rows if name in row.dates]:
                setattr(season, name, outermost(given))
        for row in rows:
            run = run_of(season, species[row.species])
            run.published_total, run.note = row.total, run.note or row.note
            run.complete = run.complete and not row.incomplete
            try:
                save_record(season, author)
                save_record(run, author)
            except ValidationError as error:
                findings.problems.append(f"{row.origin}: {' '.join(error.messages)}")
    outcome.runs += [
        {"year": year, "species": slug, "days": None, "total": totals[year, slug].total}
        for year, slug in sorted(totals)
    ]


def _describe(changes: Any, species: dict[str, Species], outcome: Outcome) -> None:
    """Say which stored values the files overwrite, from the change log that the import has just made."""
    outcome.other_changes = changes.exclude(kind__in=["report", PaperForm.record_kind, *KINDS]).count()
    labels = {slug: one.name for slug, one in species.items()}
    replaced = [
        f"{change.label}: {label} was {_short(was)}, and becomes {'blank' if now is None else _short(now)}."
        for change in changes.filter(action=Change.Action.CHANGED).order_by("pk")
        for label, was, now in in_words(change, labels)
        if was is not None
    ]
    more = len(replaced) - REPLACEMENTS_SHOWN
    outcome.replaced = replaced[:REPLACEMENTS_SHOWN] + [f"…and {more:,} more."] * (more > 0)


def _short(value: Any) -> str:
    return shorten(str(value), 200, placeholder="…")
