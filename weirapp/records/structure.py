"""Finding a project's seasons, runs and species, and adding them where a write is the first to need them."""

from collections.abc import Iterable
from typing import Any

from weirapp.projects import catalog
from weirapp.projects.models import Project, Run, Season, Species
from weirapp.records.history import Author
from weirapp.records.write import R, save_record, writing


def ensure_seasons(project: Project, years: Iterable[int], author: Author) -> dict[int, Season]:
    with writing(project):
        wanted = set(years)
        seasons = {season.year: season for season in project.seasons.filter(year__in=wanted)}
        for year in sorted(wanted - seasons.keys()):
            seasons[year] = save_record(Season(project=project, year=year), author)
    return seasons


def save_in_season(record: R, author: Author) -> R:
    """For a record with a `year`. One made before the first report starts its season."""
    with writing(record.owner):
        save_record(record, author)
        ensure_seasons(record.owner, [record.year], author)  # type: ignore[attr-defined]
    return record


def add_known_species(project: Project, slug: str, author: Author, *, managed: bool) -> Species:
    return save_record(Species(project=project, managed=managed, **catalog.BY_SLUG[slug].settings()), author)


def run_of(season: Season, species: Species) -> Run:
    """The run's record, or an unsaved blank one if nothing has been said of it yet."""
    return season.runs.filter(species=species).first() or Run(season=season, species=species)


def update_run(species: Species, year: int, author: Author, **values: Any) -> Run:
    with writing(species.project):
        run = run_of(ensure_seasons(species.project, [year], author)[year], species)
        for name, value in values.items():
            setattr(run, name, value)
        return save_record(run, author)
