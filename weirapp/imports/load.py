"""The importer behind the command, the page and the API. It writes everything or nothing."""

from collections.abc import Callable, Sequence
from functools import partial

from django.core.exceptions import ValidationError
from django.db import transaction

from weirapp.accounts.models import User
from weirapp.core.bulk import with_room_to_write, without_collecting
from weirapp.core.errors import Refused
from weirapp.core.formats import long_day
from weirapp.counts.models import Count
from weirapp.counts.write import ReportRefused, write_reports
from weirapp.imports import archives, field_records, history, lakes, progress, spans
from weirapp.imports.capture_writes import write_captures
from weirapp.imports.daily import Days
from weirapp.imports.findings import Findings, Options, listing
from weirapp.imports.models import Import
from weirapp.imports.office import write_office
from weirapp.imports.outcome import REPLACEMENTS_SHOWN as REPLACEMENTS_SHOWN
from weirapp.imports.outcome import Outcome as Outcome
from weirapp.imports.outcome import describe
from weirapp.imports.reading import Contents, read_files
from weirapp.imports.stocks.files import write_stock_rows
from weirapp.imports.streams.files import write_streams
from weirapp.imports.study_summaries import write_summaries
from weirapp.imports.survey_writes import write_surveys
from weirapp.imports.temperatures import write_temperatures
from weirapp.imports.totals import Totals
from weirapp.imports.unstated import UNNAMED
from weirapp.paper.write import write_paper
from weirapp.projects import catalog
from weirapp.projects.models import Project, Species
from weirapp.records.history import Author
from weirapp.records.models import Source
from weirapp.records.structure import add_known_species, ensure_seasons, run_of, update_run
from weirapp.records.write import save_record, writing


def import_files(
    project: Project,
    files: Sequence[tuple[str, bytes]],
    options: Options,
    user: User | None = None,
    record: Import | None = None,
) -> Outcome:
    """`files` are names with contents. Raises Refused, with the row and the cause of each problem.

    What it changes is logged under `record`, or under a new one.
    """
    names = [name for name, _ in files]
    author = Author(user, Source.IMPORT, f"Imported from {listing(names, 3)}")
    outcome = Outcome(options.dry_run, paper=options.kind == "paper-forms")
    with without_collecting(), with_room_to_write():
        write = _read(project, files, options, author, outcome)
        with transaction.atomic():
            with writing(project):
                before = history.last_change(project)
                write()
                if not options.dry_run:
                    history.log_import(project, record, names, options, user, before, outcome)
            transaction.set_rollback(options.dry_run)
        del write  # or the collector's first act is to walk every row that was read
    return outcome


def _read(
    project: Project, files: Sequence[tuple[str, bytes]], options: Options, author: Author, outcome: Outcome
) -> Callable[[], None]:
    """Returns what writes them. Reading is done first, as writing keeps the project's crews waiting."""
    if any(archives.is_archive(content) for _, content in files):
        if options.year or options.species:
            raise Refused("An archive is restored whole. Give no year or species with it.")
        return archives.read_archive(project, files, author, outcome)
    findings, contents = read_files(project, files, options)
    outcome.notes, outcome.tables = findings.notes, findings.tables
    return partial(_write, project, contents, options, author, outcome, findings)


def _write(
    project: Project,
    contents: Contents,
    options: Options,
    author: Author,
    outcome: Outcome,
    findings: Findings,
) -> None:
    days, totals, rows, before = contents.days, contents.totals, contents.rows, history.last_change(project)
    named = {path.split(".")[1] for _, path in days.origins if path.startswith("counts.")}
    named |= {one.values.get("species", "") for one in days.spans}
    named |= {one.values.get("species", "") for one in contents.office}
    _add_studied_species(project, contents.of_studies(), author)
    species = _with_species(project, named | {slug for _, slug in totals} | rows.species(), author)
    days.sites.check(species, author, findings)
    spans.add_to_days(project, days, options.same_day, findings)
    if "same_day" not in findings.asked:
        _write_days(project, days, author, outcome, findings)
    _write_totals(project, totals, species, author, outcome, findings)
    outcome.records, outcome.held = field_records.write_rows(
        project, rows, options.same_day, species, author, findings
    )
    _write_studies(project, contents, options, species, author, outcome, findings)
    if contents.readings.by_day:
        written, held = write_temperatures(project, contents.readings, author, findings)
        outcome.records, outcome.held = [*outcome.records, written], outcome.held + held
    findings.stop_if_problems()
    for run in outcome.runs if options.complete and not outcome.paper else []:
        published = totals.get((run["year"], run["species"]))
        if not (published and published.incomplete):
            update_run(species[run["species"]], run["year"], author, complete=True)
    outcome.records += write_office(project, contents.office, author, findings)
    findings.stop_if_problems()
    for signature, columns in contents.mappings.items():
        project.column_maps.update_or_create(signature=signature, defaults={"columns": columns})
    describe(project.changes.filter(pk__gt=before), species, outcome)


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
    if any(contents.stocks.rows.values()):
        of_stocks, held = write_stock_rows(
            project, contents.stocks, options.same_day, species, author, findings
        )
        outcome.records, outcome.held = outcome.records + of_stocks, outcome.held + held
    if contents.streams.species():
        of_streams, held = write_streams(
            project, contents.streams, options.same_day, species, author, findings
        )
        outcome.records, outcome.held = outcome.records + of_streams, outcome.held + held
    of_the_lake, held = lakes.write_lake(project, contents.lake, author, findings)
    outcome.records, outcome.held = outcome.records + of_the_lake, outcome.held + held


def _with_species(project: Project, slugs: set[str], author: Author) -> dict[str, Species]:
    species = {one.slug: one for one in project.species.all()}
    for known in catalog.CATALOG:
        if known.slug in slugs - species.keys():
            species[known.slug] = add_known_species(
                project, known.slug, author, managed=known.usually_managed
            )
    return species


def _write_days(project: Project, days: Days, author: Author, outcome: Outcome, findings: Findings) -> None:
    write = write_paper if outcome.paper else write_reports
    for step in progress.in_steps(progress.WRITING, sorted(days.changes)):
        try:
            written = write(project, {day: days.changes[day] for day in step}, author)
        except ReportRefused as refusal:
            findings.problems += [
                f"{days.origin(refusal.day, path)}: {why}" for path, why in refusal.fields.items()
            ]
            return
        outcome.days_added += len(written.added)
        outcome.days_changed += len(written.changed)
        outcome.days_unchanged += len(written.unchanged)
    outcome.runs += days.runs()
    if not outcome.paper and any("estimated" in run for run in outcome.runs):
        both = Count.objects.filter(
            report__project=project, report__condition="", calculated__gt=0, upstream__isnull=False
        )
        if idle := sorted(days.changes.keys() & both.values_list("report__date", flat=True)):
            findings.notes.append(
                f"The estimates for {listing([*map(long_day, idle)], 3)} are stored but not used, as "
                "there is a full count. Mark such a day partly counted to add them."
            )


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
            run.complete = (run.complete or row.complete) and not row.incomplete
            try:
                save_record(season, author)
                save_record(run, author)
            except ValidationError as error:
                findings.problems.append(f"{row.origin}: {' '.join(error.messages)}")
    outcome.runs += [
        {"year": year, "species": slug, "days": None, "total": totals[year, slug].total}
        for year, slug in sorted(totals)
    ]
