"""What makes the crew's pages an app that opens without a link."""

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.templatetags.static import static
from django.urls import reverse
from django.views.decorators.cache import cache_control

from weirapp.abundance import crew_views
from weirapp.accounts.views import signed_in
from weirapp.asl.fish_views import FISH_PAGE
from weirapp.core import assets
from weirapp.counts.day_pages import CrewPage, crew_view
from weirapp.counts.views import HOME_PAGE, REPORT_PAGE
from weirapp.harvest.views import INTERVIEWS_PAGE
from weirapp.projects.access import Access, project_page, visible_projects
from weirapp.projects.models import Role

OUTBOX_PAGE = CrewPage("outbox", "outbox", "field/outbox.html", dated=False)
PAGES = (HOME_PAGE, REPORT_PAGE, FISH_PAGE, INTERVIEWS_PAGE, *crew_views.PAGES, OUTBOX_PAGE)


@crew_view
def outbox(request: HttpRequest, access: Access) -> HttpResponse:
    return render(request, OUTBOX_PAGE.template, OUTBOX_PAGE.context(access))


@cache_control(private=True, no_cache=True)
@project_page(Role.VIEWER)
def pages(request: HttpRequest, access: Access) -> HttpResponse:
    """All in one answer, so that a device never holds pages of two releases."""
    person = {"user": access.user, "access": access, "project": access.project}
    found = {
        f"{page.route}/{'day/' * page.dated}": render_to_string(
            page.template, person | {"here": page.name} | page.context(access)
        )
        for page in PAGES
    }
    found["no-link/"] = render_to_string("field/no_link.html", person | {"here": ""})
    return JsonResponse({"user": access.user.pk, "pages": found, "assets": [*map(static, assets.files())]})


def start(request: HttpRequest) -> HttpResponse:
    """Where the installed app opens, until its service worker has a project to open instead."""
    projects = list(visible_projects(signed_in(request))[:2])
    if len(projects) == 1:
        return redirect("reports", projects[0].slug)
    return redirect("overview")


@login_not_required
@cache_control(no_cache=True)
def service_worker(request: HttpRequest) -> HttpResponse:
    return HttpResponse(assets.files()["service_worker.js"], assets.TYPES["js"])


@login_not_required
@cache_control(no_cache=True)
def manifest(request: HttpRequest) -> HttpResponse:
    icons = [
        {
            "src": static(f"icon-{size}.png"),
            "sizes": f"{size}x{size}",
            "type": "image/png",
            "purpose": "any maskable",
        }
        for size in (192, 512)
    ]
    app = {
        "id": "/",
        "name": "Weir",
        "short_name": "Weir",
        "description": "Daily weir counts, fish samples and interviews, with or without a link.",
        "start_url": reverse("field"),
        "scope": "/",
        "display": "standalone",
        "background_color": "#f2f5f6",
        "theme_color": "#0a3644",
        "icons": icons,
    }
    return JsonResponse(app, content_type="application/manifest+json")
