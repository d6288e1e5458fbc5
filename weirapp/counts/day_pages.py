"""What the crew's pages share. None holds a date or a record, so a device can keep one page for every day."""

from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass
from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie

from weirapp.counts.write import date_problems
from weirapp.projects.access import Access, View, project_page
from weirapp.projects.models import Role, Species
from weirapp.records.kinds import Kind
from weirapp.records.payload import Layout

Context = dict[str, Any]
OF_A_SPECIES = ("name", "managed", "on_report", "has_kelts", "first_month", "last_month")


def crew_view(view: View) -> View:
    return never_cache(ensure_csrf_cookie(project_page(Role.VIEWER)(view)))


@dataclass(frozen=True)
class CrewPage:
    name: str
    """Of its route."""
    route: str
    """Its part of the address, which for a form is the API's name for its records too."""
    template: str
    layout: Layout | None = None
    extra: Callable[[Access, list[Species]], Context] = lambda access, species: {}
    """More for its template. What is under `page` goes to its scripts."""
    dated: bool = True

    def context(self, access: Access) -> Context:
        species = list(access.project.species.all())
        extra = self.extra(access, species)
        page = _page(access, species, self.route, self.layout) | extra.get("page", {})
        return extra | {"species_list": species, "page": page}

    def show(self, request: HttpRequest, access: Access, day: date) -> HttpResponse:
        return render(request, self.template, self.context(access) | {"day": day})


def _page(access: Access, species: list[Species], route: str, layout: Layout | None) -> Context:
    project = access.project
    groups = {"": layout.fields, **layout.groups} if layout else {}
    return {
        "project": project.slug,
        "name": project.name,
        "zone": project.time_zone,
        "simulated": project.simulated,
        "route": route,
        "canEnter": access.can_enter,
        "species": [
            {"slug": one.slug} | {name: getattr(one, name) for name in OF_A_SPECIES} for one in species
        ],
        "fields": {
            group: {name: {"type": type(field).__name__, **asdict(field)} for name, field in fields.items()}
            for group, fields in groups.items()
        },
    }


def for_scripts(request: HttpRequest, access: Access, kind: Kind, rows: Iterable[Any]) -> Context:
    """For an office page that brings its own records, and sends changes to them through the outbox."""
    return _page(access, [], kind.page, None) | {"records": [kind.as_json(row) for row in rows]}


def turn_away(request: HttpRequest, access: Access, day: date) -> HttpResponse | None:
    problem = date_problems(access.project, day).get("date")
    if not (problem or access.project.species.exists()):
        problem = "This project has no species yet. A biologist can add them under Set-up."
    if problem:
        messages.error(request, problem)
        return redirect("reports", access.project.slug)
    return None


def day_page(
    request: HttpRequest,
    access: Access,
    kind: Kind,
    day: date,
    template: str,
    page: Context,
    **context: Any,
) -> HttpResponse:
    """A form for a kind of record, which needs a link to open. A `CrewPage` does not."""
    one_off = CrewPage(kind.page, kind.page, template, kind.layout, lambda *_: context | {"page": page})
    return one_off.show(request, access, day)
