"""What the pages about one run's samples, harvest, studies and stocks share."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import wraps
from typing import Any
from urllib.parse import urlencode

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from weirapp.counts.schedule import site_today
from weirapp.projects.access import Access, View
from weirapp.projects.models import Project, Species
from weirapp.results.models import Result
from weirapp.results.registry import Subject
from weirapp.runs.picking import pick

Context = dict[str, Any]


def run_page(
    with_records: Callable[[Access, int], QuerySet[Any, Any]], *, of_species: bool = True
) -> Callable[[View], View]:
    """Hand a view its `Subject` and a context. Unasked, it shows the first species that has any records."""

    def decorate(view: View) -> View:
        @wraps(view)
        def picked_for(request: HttpRequest, access: Access) -> HttpResponse:
            project, picked = access.project, pick(request, access.project)
            species = picked.species if of_species else Subject.of_site(project).species
            if picked.season is None or species is None:
                return render(request, "runs/nothing_yet.html", {"picked": picked})
            year = picked.season.year
            if of_species and "species" not in request.GET:
                used = set(with_records(access, year).values_list("species", flat=True).order_by().distinct())
                species = next((one for one in picked.species_list if one.pk in used), species)
            context = {
                "picked": replace(picked, species=species),
                "run_query": run_query(species, year),
                "entry_day": _entry_day(access, year),
            }
            return view(request, access, Subject(project, species, year), context)

        return picked_for

    return decorate


def page_of(
    records: Callable[[Project], QuerySet[Any]], year_field: str, *, of_species: bool = True
) -> Callable[[View], View]:
    """A `run_page` that goes to the latest season with records, unless the current one has some."""

    def in_year(access: Access, year: int) -> QuerySet[Any]:
        return records(access.project).filter(**{year_field: year})

    def decorate(view: View) -> View:
        for_run = run_page(in_year, of_species=of_species)(view)

        @wraps(view)
        def with_a_year(request: HttpRequest, access: Access) -> HttpResponse:
            years = set(records(access.project).values_list(year_field, flat=True).order_by().distinct())
            season = pick(request, access.project).season
            if "year" not in request.GET and years and season and season.year not in years:
                request.GET = QueryDict(f"{request.GET.urlencode()}&year={max(years)}")
            return for_run(request, access)

        return with_a_year

    return decorate


def run_query(species: Species, year: int) -> str:
    return urlencode(({"species": species.slug} if species.slug else {}) | {"year": year})


def run_url(page: str, species: Species, year: int) -> str:
    return f"{reverse(page, args=[species.project.slug])}?{run_query(species, year)}"


def species_in_season(access: Access, year: int, slug: str) -> Species:
    get_object_or_404(access.project.seasons, year=year)
    return get_object_or_404(access.project.species, slug=slug)


def shown(result: Result) -> Context:
    """`csv` needs only a table's name added to it."""
    route = ("api:estimate", [result.year]) if result.year else ("api:spanning-estimate", [])
    url = reverse(route[0], args=[result.project.slug, *route[1], result.name])
    given = {"format": "csv", "species": result.species or None, **result.parameters}
    query = urlencode({name: value for name, value in given.items() if value is not None})
    return {
        "result": result,
        "summary": result.summary,
        "tables": result.tables,
        "csv": f"{url}?{query}&table=",
    }


def _entry_day(access: Access, year: int) -> date:
    """Today, or in another season its last report's day."""
    today = site_today(access.project)
    if year >= today.year:
        return today
    last = access.project.reports.filter(date__year=year).values_list("date", flat=True).last()
    return last or date(year, 7, 1)
