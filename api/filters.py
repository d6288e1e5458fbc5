from datetime import UTC, datetime
from typing import Any

import django_filters as filters
from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import Q
from django_filters.rest_framework import DjangoFilterBackend
from drf_spectacular.utils import extend_schema_field
from rest_framework.request import Request

from weirapp.core.converters import FIRST_YEAR, LAST_YEAR
from weirapp.core.errors import Refused
from weirapp.counts.models import Status
from weirapp.interviews.models import Gear, Place
from weirapp.results.read import find_species
from weirapp.runs.models import Action
from weirapp.surveys.models import Method

ALWAYS = ("format", "page", "page_size")


class StrictFilterBackend(DjangoFilterBackend):
    """A misspelt filter is refused. Ignoring it would return more rows than were asked for, unnoticed."""

    def filter_queryset(self, request: Request, queryset: Any, view: Any) -> Any:
        filterset = self.get_filterset_class(view, queryset)
        known = [*(filterset.base_filters if filterset else ()), *ALWAYS]
        if unknown := [name for name in request.query_params if name not in known]:
            raise Refused(
                fields=dict.fromkeys(unknown, f"There is no such filter. There are: {', '.join(known)}.")
            )
        if species := request.query_params.get("species"):
            find_species(view.project, species)
        return super().filter_queryset(request, queryset, view)


@extend_schema_field(int)
class YearFilter(filters.Filter):
    field_class = forms.IntegerField

    def __init__(self, field_name: str) -> None:
        super().__init__(field_name, min_value=FIRST_YEAR, max_value=LAST_YEAR)


def _day(field_name: str, lookup: str) -> filters.DateFilter:
    return filters.DateFilter(field_name, lookup, input_formats=["%Y-%m-%d"])


def _flag() -> filters.TypedChoiceFilter:
    return filters.TypedChoiceFilter(choices=[("true", "true"), ("false", "false")], coerce="true".__eq__)


def _since(field_name: str) -> filters.IsoDateTimeFilter:
    earliest, latest = (datetime(year, 1, 1, tzinfo=UTC) for year in (FIRST_YEAR, LAST_YEAR))
    return filters.IsoDateTimeFilter(
        field_name, "gte", validators=[MinValueValidator(earliest), MaxValueValidator(latest)]
    )


class BySpecies(filters.FilterSet):
    species = filters.CharFilter("species__slug", "iexact")


class ByDate(filters.FilterSet):
    year = YearFilter("date__year")
    date_from = _day("date", "gte")
    date_to = _day("date", "lte")


class ReportFilter(ByDate):
    status = filters.ChoiceFilter(choices=Status.choices)
    updated_since = _since("updated_at")


class CountFilter(BySpecies):
    year = YearFilter("report__date__year")
    date_from = _day("report__date", "gte")
    date_to = _day("report__date", "lte")


class RunFilter(BySpecies):
    year = YearFilter("season__year")
    complete = _flag()


class ForecastFilter(BySpecies):
    year = YearFilter("year")


class GapDecisionFilter(BySpecies):
    year = YearFilter("first_day__year")


class ActionFilter(ByDate, BySpecies):
    kind = filters.ChoiceFilter(choices=Action.Kind.choices)


class ChangeFilter(filters.FilterSet):
    kind = filters.CharFilter()
    key = filters.CharFilter()
    since = _since("at")


class RatioChangeFilter(BySpecies):
    year = YearFilter("starts__year")


class FieldRecordFilter(ByDate):
    removed = _flag()
    updated_since = _since("updated_at")


class OfASpeciesFilter(FieldRecordFilter, BySpecies):
    pass


class FishFilter(OfASpeciesFilter):
    card = filters.CharFilter()
    tag = filters.CharFilter()


class InterviewFilter(FieldRecordFilter):
    gear = filters.ChoiceFilter(choices=Gear.choices)
    place = filters.ChoiceFilter(choices=Place.choices)
    missed = _flag()


class ByYear(filters.FilterSet):
    year = YearFilter("year")


@extend_schema_field(int)
class SmallNumberFilter(filters.Filter):
    field_class = forms.IntegerField

    def __init__(self, field_name: str) -> None:
        super().__init__(field_name, min_value=1, max_value=2**31 - 1)


class EventFilter(filters.FilterSet):
    study = SmallNumberFilter("study_id")
    year = YearFilter("study__year")


class CaptureFilter(OfASpeciesFilter):
    study = SmallNumberFilter("study")
    event = SmallNumberFilter("event")
    tag = filters.CharFilter(method="either_tag", help_text="The tag found, or the one put on.")

    def either_tag(self, queryset: Any, name: str, number: str) -> Any:
        return queryset.filter(Q(tag__iexact=number) | Q(new_tag__iexact=number))


class ReddFilter(OfASpeciesFilter):
    reach = filters.CharFilter(lookup_expr="iexact")


class SurveyCountFilter(ReddFilter):
    method = filters.ChoiceFilter(choices=Method.choices)


class LoggerDayFilter(FieldRecordFilter):
    logger = filters.CharFilter()


class ScaleFilter(OfASpeciesFilter):
    stock = filters.CharFilter()
    age = filters.CharFilter()


class CatchFilter(OfASpeciesFilter):
    district = filters.CharFilter(lookup_expr="iexact")


class StreamFilter(BySpecies):
    code = filters.CharFilter(lookup_expr="iexact")
    in_index = _flag()


class StreamSurveyFilter(OfASpeciesFilter):
    stream = filters.CharFilter(lookup_expr="iexact", help_text="Its code.")
    observer = filters.CharFilter(lookup_expr="iexact")


class StationFilter(FieldRecordFilter):
    station = filters.CharFilter(lookup_expr="iexact")
