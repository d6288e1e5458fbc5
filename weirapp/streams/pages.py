"""What the index's pages share: the species, the year, and the part of the region."""

from collections.abc import Iterable
from functools import wraps
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from estimates.escapement_index import SCALES
from weirapp.projects.access import Access, View
from weirapp.projects.models import Species
from weirapp.runs.picking import Picked
from weirapp.streams.inputs import species_with_streams
from weirapp.streams.models import Scale, Stream


def index_page(view: View) -> View:
    """Hand a view its species and a context. Unasked, it is the first that has streams."""

    @wraps(view)
    def picked_for(request: HttpRequest, access: Access, **route: Any) -> HttpResponse:
        listed, slug = list(access.project.species.all()), request.GET.get("species")
        if not listed:
            return render(request, "streams/nothing_yet.html")
        used = {*species_with_streams(access.project)}
        wanted = (one for one in listed if (one.slug == slug if slug else one.pk in used))
        if not (species := next(wanted, None if slug else listed[0])):
            raise Http404(f"{access.project} has no such species.")
        context = {
            "picked": Picked([], listed, None, species),
            "species": species,
            "query": f"species={species.slug}",
        }
        return view(request, access, species, context, **route)

    return picked_for


def url(page: str, species: Species, **query: Any) -> str:
    given = {name: value for name, value in query.items() if value}
    return reverse(page, args=[species.project.slug], query={"species": species.slug} | given)


def year_asked(request: HttpRequest, years: Iterable[int], name: str = "year") -> int | None:
    known = {str(year): year for year in years}
    if (typed := request.GET.get(name, "")) and typed not in known:
        raise Http404("The index has no such year.")
    return known.get(typed)


def part_options(
    streams: Iterable[Stream], *, alone: bool = False
) -> list[tuple[str, list[tuple[str, str]]]]:
    """For a menu: each scale's units, as "district:101". A scale of one is left out, unless `alone`."""
    listed = list(streams)
    units = {scale: sorted({one.unit(scale) for one in listed}) for scale in SCALES}
    return [
        (Scale(scale).label, [(f"{scale}:{unit}", unit) for unit in own])
        for scale, own in units.items()
        if own[1:] or alone
    ]


def is_in(part: str, units: tuple[str, ...]) -> bool:
    """A blank part is the whole region."""
    return not part or part in (f"{scale}:{unit}" for scale, unit in zip(SCALES, units, strict=True))
