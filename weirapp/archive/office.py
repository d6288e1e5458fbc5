"""Office records as tables, in which a species, a season or a study goes by its name and not by an id."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Field, QuerySet

from weirapp.harvest.models import PermitHarvest
from weirapp.lakes.models import LengthWeight
from weirapp.paper.models import Settlement
from weirapp.projects.models import Goal, Project, Run, Season, Species
from weirapp.projects.record import Record
from weirapp.runs.models import Action, Forecast, GapDecision
from weirapp.samples.models import AslSettings, RatioChange, SamplingPlan
from weirapp.stocks import models as stocks
from weirapp.streams import models as streams
from weirapp.studies.models import Event, OfficialEscapement, Study
from weirapp.surveys.models import Reach

NAMED_BY = {"species": ("species",), "season": ("year",), "study": ("species", "year", "study")}
"""The columns that stand for each relation."""


@dataclass(frozen=True)
class OfficeTable:
    name: str
    model: type[Record]
    identity: tuple[str, ...]
    """The columns that make two rows the same record."""

    @cached_property
    def fields(self) -> dict[str, Field[Any, Any]]:
        own = self.model._meta.fields
        return {
            one.name: one for one in own if one.editable and not one.primary_key and one.name != "project"
        }

    @cached_property
    def columns(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(column for name in self.fields for column in NAMED_BY.get(name, (name,))))

    def records(self, project: Project) -> QuerySet[Any]:
        owner = "season__project" if self.model is Run else "project"
        related = [name for name in NAMED_BY if name in self.fields]
        found = self.model._default_manager.filter(**{owner: project}).order_by("pk")
        return found.select_related(*related) if related else found

    def row(self, record: Any) -> dict[str, Any]:
        values = {name: getattr(record, name) for name in self.fields}
        if species := values.get("species"):
            values["species"] = species.slug
        if season := values.get("season"):
            values["year"] = season.year
        if study := values.get("study"):
            values |= {"species": study.species.slug, "year": study.year, "study": study.number}
        return {name: values[name] for name in self.columns}

    def rows(self, project: Project, years: range) -> Iterator[dict[str, Any]]:
        for record in self.records(project):
            if (year := record.scope().year) is None or year in years:
                yield self.row(record)

    def stored(self, project: Project) -> dict[tuple[Any, ...], Record]:
        return {self.key(self.row(record)): record for record in self.records(project)}

    def key(self, row: Mapping[str, Any]) -> tuple[Any, ...]:
        return tuple(None if row.get(name) == "" else row.get(name) for name in self.identity)

    def filled(self, project: Project, row: Mapping[str, Any], record: Record | None = None) -> Record:
        """The record, or a new one, unsaved, with the row's values. Raises ValidationError."""
        record = record or self.model(**({} if self.model is Run else {"project": project}))
        for name in self.fields:
            if all(column in row for column in NAMED_BY.get(name, (name,))):
                setattr(record, name, _related(project, name, row) if name in NAMED_BY else row[name])
        return record


def _related(project: Project, name: str, row: Mapping[str, Any]) -> Any:
    found: Any
    if name == "species":
        found = project.species.filter(slug=row["species"])
    elif name == "season":
        found = project.seasons.filter(year=row["year"])
    elif row["study"] is None:
        return None
    else:
        found = project.studies.filter(species__slug=row["species"], year=row["year"], number=row["study"])
    if (record := found.first()) is None:
        raise ValidationError(f"The project has no such {name}.")
    return record


OF_A_RUN = ("species", "year")
# Each comes after those that it refers to.
OFFICE_TABLES = {
    table.name: table
    for table in (
        OfficeTable("species", Species, ("slug",)),
        OfficeTable("seasons", Season, ("year",)),
        OfficeTable("runs", Run, OF_A_RUN),
        OfficeTable("goals", Goal, ("species", "first_year")),
        OfficeTable("forecasts", Forecast, OF_A_RUN),
        OfficeTable("actions", Action, ("species", "date", "kind", "description")),
        OfficeTable("gap-decisions", GapDecision, ("species", "first_day", "last_day")),
        OfficeTable("permit-harvests", PermitHarvest, OF_A_RUN),
        OfficeTable("sampling-plans", SamplingPlan, OF_A_RUN),
        OfficeTable("ratio-changes", RatioChange, ("species", "starts")),
        OfficeTable("asl-settings", AslSettings, (*OF_A_RUN, "direction")),
        OfficeTable("reaches", Reach, ("year", "name")),
        OfficeTable("studies", Study, (*OF_A_RUN, "number")),
        OfficeTable("events", Event, (*OF_A_RUN, "study", "number")),
        OfficeTable("official-escapements", OfficialEscapement, OF_A_RUN),
        OfficeTable("stocks", stocks.Stock, ("species", "slug")),
        OfficeTable("stock-goals", stocks.StockGoal, ("species", "stock", "first_year")),
        OfficeTable("travel-times", stocks.TravelTime, ("species", "district", "first_year", "starts")),
        OfficeTable("stock-settings", stocks.StockSettings, OF_A_RUN),
        OfficeTable("model-settings", stocks.ModelSettings, (*OF_A_RUN, "age")),
        OfficeTable("post-weir-estimates", stocks.PostWeir, OF_A_RUN),
        OfficeTable("fifty-fifty-dates", stocks.FiftyFifty, ("species", "fifty_fifty")),
        OfficeTable("releases", stocks.Release, (*OF_A_RUN, "number")),
        OfficeTable("index-streams", streams.Stream, ("species", "code")),
        OfficeTable("index-observers", streams.Observer, ("species", "observer")),
        OfficeTable("observer-calibrations", streams.Calibration, (*OF_A_RUN, "observer")),
        OfficeTable("index-goals", streams.IndexGoal, ("species", "scale", "unit", "first_year")),
        OfficeTable("frozen-years", streams.FrozenYear, OF_A_RUN),
        OfficeTable("length-weights", LengthWeight, ("taxon",)),
        OfficeTable("settlements", Settlement, ("date", "field")),
    )
}
