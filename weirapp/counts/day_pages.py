"""What the crew's pages for a day's fish, parties and the like share."""

from collections.abc import Iterable
from datetime import date
from typing import Any
from urllib.parse import quote

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from weirapp.counts.schedule import ONE_DAY, site_today
from weirapp.counts.write import date_problems
from weirapp.projects.access import Access
from weirapp.records.kinds import Kind


def for_scripts(request: HttpRequest, access: Access, kind: Kind, rows: Iterable[Any]) -> dict[str, Any]:
    """What `records.js` needs to show these records and send changes to them."""
    slug = access.project.slug
    return {
        "user": access.user.pk,
        "project": slug,
        "root": reverse("dashboard", args=[slug]),
        "api": reverse("api:project", args=[slug]),
        "signIn": f"{reverse('sign-in')}?next={quote(request.get_full_path())}",
        "route": kind.page,
        "canEnter": access.can_enter,
        "records": [kind.as_json(row) for row in rows],
    }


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
    page: dict[str, Any],
    **context: Any,
) -> HttpResponse:
    rows = kind.rows(access.project).filter(date=day).select_related("updated_by")
    context |= {
        "day": day,
        "previous": day - ONE_DAY,
        "next": day + ONE_DAY if day < site_today(access.project) else None,
        "page": for_scripts(request, access, kind, rows) | {"date": day} | page,
    }
    return render(request, template, context)
