"""The write functions for a change of ratio and for a run's strata."""

from datetime import date

from weirapp.projects.models import Species
from weirapp.records.history import Author
from weirapp.records.structure import save_in_season
from weirapp.records.write import save_record, writing
from weirapp.samples.models import AslSettings, RatioChange, SamplingPlan


def save_plan(plan: SamplingPlan, author: Author) -> SamplingPlan:
    """A plan made before the first report starts its season."""
    return save_in_season(plan, author)


def change_ratio(species: Species, starts: date, one_in: int, author: Author) -> SamplingPlan | RatioChange:
    """It replaces a change from the same day. From 1 January, it is the opening ratio."""
    with writing(species.project):
        record: SamplingPlan | RatioChange | None = species.ratio_changes.filter(starts=starts).first()
        if record is None and starts == date(starts.year, 1, 1):
            record = species.sampling_plans.filter(year=starts.year, rule=SamplingPlan.Rule.RATIO).first()
        record = record or RatioChange(project=species.project, species=species, starts=starts)
        record.one_in = one_in
        return save_record(record, author)


def settings_of(species: Species, year: int, direction: str) -> AslSettings:
    """The run's settings, or unsaved blank ones if nothing has been chosen yet."""
    found = species.asl_settings.filter(year=year, direction=direction).first()
    return found or AslSettings(project=species.project, species=species, year=year, direction=direction)


def save_strata(species: Species, year: int, direction: str, strata: str, author: Author) -> AslSettings:
    with writing(species.project):
        settings = settings_of(species, year, direction)
        settings.strata = strata
        return save_record(settings, author)
