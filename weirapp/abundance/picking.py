"""Which run the abundance pages open on: one that has their records, if the address does not say."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict

from weirapp.projects.access import Access, View
from weirapp.projects.models import Project
from weirapp.runs.picking import pick
from weirapp.runs.run_pages import run_page


def page_of(records: Callable[[Project], QuerySet[Any]], year_field: str) -> Callable[[View], View]:
    """A `run_page` that goes to the latest season with records, unless the current one has some."""

    def in_year(access: Access, year: int) -> QuerySet[Any]:
        return records(access.project).filter(**{year_field: year})

    def decorate(view: View) -> View:
        for_run = run_page(in_year)(view)

        @wraps(view)
        def with_a_year(request: HttpRequest, access: Access) -> HttpResponse:
            years = set(records(access.project).values_list(year_field, flat=True).order_by().distinct())
            season = pick(request, access.project).season
            if "year" not in request.GET and years and season and season.year not in years:
                request.GET = QueryDict(f"{request.GET.urlencode()}&year={max(years)}")
            return for_run(request, access)

        return with_a_year

    return decorate
