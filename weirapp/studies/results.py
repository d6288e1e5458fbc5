"""A study's part of the stored result that covers its run."""

from typing import Any

from weirapp.projects.models import Species
from weirapp.results import read
from weirapp.results.registry import Declaration, Subject
from weirapp.studies.closed_estimate import MARK_RECAPTURE
from weirapp.studies.models import Design, Study
from weirapp.studies.open_estimate import JOLLY_SEBER

Row = dict[str, Any]


def declaration_for(study: Study) -> Declaration:
    return JOLLY_SEBER if study.design == Design.OPEN else MARK_RECAPTURE


def rows_of(study: Study, table: str) -> list[Row]:
    """From the data as they stand, or as they stood when the season was locked."""
    result = read.stored(
        declaration_for(study), Subject(study.project, study.species, study.year), fresh=True
    )
    return [row for row in result.tables[table] if row["study"] == study.number]


def summary_of(study: Study) -> Row:
    return rows_of(study, "studies")[0]


def summaries_of(species: Species, year: int) -> list[tuple[Study, Row]]:
    return [(study, summary_of(study)) for study in species.studies.filter(year=year)]
