"""The published studies and surveys of the `falls-lake` and `twelve-mile` demo projects."""

from datetime import date
from importlib.resources import files
from typing import Any

from weirapp.imports.findings import Options
from weirapp.imports.load import import_files
from weirapp.projects.models import Project
from weirapp.records.history import Author
from weirapp.records.write import save_record
from weirapp.studies.models import Design, OfficialEscapement, Study
from weirapp.studies.write import save_study


def import_published(project: Project, *names: str, **options: Any) -> None:
    contents = [(name, (files(__package__) / "published" / name).read_bytes()) for name in names]
    import_files(project, contents, Options(**options))


def has_any(project: Project) -> bool:
    """Or has had, or has a locked season. Then the demo adds none."""
    kinds = project.studies, project.survey_counts, project.redd_visits, project.locks.filter(in_force=True)
    return (
        any(records.exists() for records in kinds) or project.changes.filter(kind=Study.record_kind).exists()
    )


def falls_lake(project: Project, author: Author) -> None:
    names = "2007_capture_histories", "2007_visual_surveys", "2008_recovery_matrix"
    import_published(project, *(f"falls_lake_{name}.csv" for name in names), species="sockeye")
    for study in project.studies.all():
        study.name = "Spawning grounds" if study.design == Design.OPEN else "Trap to spawning grounds"
        _make_official(save_study(study, author), author)


def has_had_a_lake(project: Project) -> bool:
    """Or has a locked season. Then the demo adds none."""
    return project.zooplankton.exists() or project.locks.filter(in_force=True).exists()


def rearing_in_falls_lake(project: Project) -> None:
    import_published(project, "falls_lake_2008_zooplankton.csv", "falls_lake_2008_euphotic_depths.csv")


def twelve_mile(project: Project, author: Author) -> None:
    names = "twelve_mile_2004_snorkel.csv", "twelve_mile_2004_redds.csv"
    import_published(project, *names, species="steelhead", below_weir="4")
    run = {"project": project, "species": project.species.get(slug="steelhead"), "year": 2004}
    at_the_weir = Study(name="Weir: immigrants and kelts", marked=81, examined=84, recaptured=70, **run)
    _make_official(save_study(at_the_weir, author), author)
    peak = {"surveys_from": date(2004, 5, 14), "surveys_to": date(2004, 5, 21)}
    save_study(Study(name="Snorkel sightings", design=Design.SIGHTINGS, marked=8, **peak, **run), author)


def _make_official(study: Study, author: Author) -> None:
    run = {name: getattr(study, name) for name in ("project", "species", "year")}
    if not OfficialEscapement.objects.filter(**run).exists():
        save_record(OfficialEscapement(basis=OfficialEscapement.Basis.STUDY, study=study, **run), author)
