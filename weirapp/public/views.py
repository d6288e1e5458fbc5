"""The public pages, and the page on which a project chooses what they show."""

from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.public import published
from weirapp.public.models import Publication, publication_of
from weirapp.records.pages import RecordForm, edit_page


@login_not_required
@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(
        request, "public/index.html", {"sites": [published.about(one) for one in published.published()]}
    )


@login_not_required
@require_safe
def site(request: HttpRequest, name: str) -> HttpResponse:
    publication = published.find_published(name)
    seasons = published.seasons(publication)
    context: dict[str, Any] = {"site": published.about(publication), "seasons": seasons}
    if seasons:
        year = request.GET.get("year", str(seasons[0]["year"]))
        if not (season := next((one for one in seasons if str(one["year"]) == year), None)):
            raise Http404("There are no counts for that season.")
        # The picker keeps its species when the year changes, and that year may not have it.
        slug = request.GET.get("species")
        run = published.run(publication, season["year"], slug if slug in season["species"] else None)
        heights = [(row["upstream"] or 0) + (row["estimated"] or 0) for row in run["daily"]]
        context |= {
            "run": run,
            "species_list": publication.project.species.filter(slug__in=season["species"]),
            "peak": max(heights, default=0),
        }
    with timezone.override(publication.project.zone):
        return render(request, "public/site.html", context)


class PublicationForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Publication
        fields = ["shows", "note"]


@project_page(Role.BIOLOGIST)
def publishing(request: HttpRequest, access: Access) -> HttpResponse:
    publication = publication_of(access.project)
    is_public = publication.shows != Publication.Shows.NOTHING
    return edit_page(
        request,
        PublicationForm,
        publication,
        request.path,
        template="public/publishing.html",
        title="Publishing",
        is_public=is_public,
    )
