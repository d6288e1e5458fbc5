from collections.abc import Iterable
from datetime import date, timedelta
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q, Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie

from weirapp.core.converters import FIRST_YEAR
from weirapp.core.errors import Refused
from weirapp.counts import conflicts, sampling, schedule
from weirapp.counts.document import reports_with_parts
from weirapp.counts.labels import in_words
from weirapp.counts.models import Count, DailyReport
from weirapp.counts.payload import report_json
from weirapp.counts.write import date_problems
from weirapp.interviews.above import kept_above
from weirapp.interviews.models import Catch
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Project, Role
from weirapp.records.history import visible_changes
from weirapp.records.kinds import KINDS
from weirapp.records.models import Submission

RECENT_DAYS = 10


class DayForm(forms.Form):
    date = forms.DateField(input_formats=["%Y-%m-%d"])


class RecordIdForm(forms.Form):
    record = forms.UUIDField()


@never_cache
@ensure_csrf_cookie
@project_page(Role.VIEWER)
def reports(request: HttpRequest, access: Access) -> HttpResponse:
    """The crew's home page."""
    project, chosen = access.project, DayForm(request.GET)
    if chosen.is_valid() and chosen.cleaned_data["date"].year >= FIRST_YEAR:
        return redirect("report", project.slug, chosen.cleaned_data["date"])
    last_report = schedule.last_reported(project)
    now = schedule.site_now(project, last_report)
    last_due = schedule.last_day_due(project, now)
    reported = (
        schedule.received().filter(project=project, date__year=last_due.year).values_list("date", flat=True)
    )
    managed = list(project.species.filter(managed=True))
    recent = []
    for row in project.reports.prefetch_related("counts").order_by("-date")[:RECENT_DAYS]:
        upstream = {count.species_id: count.upstream for count in row.counts.all()}
        recent.append((row, [upstream.get(species.pk) for species in managed]))
    context = {
        "today": now.date(),
        "yesterday": now.date() - schedule.ONE_DAY,
        "late": schedule.late_days(
            project.seasons.filter(year=last_due.year).first(), last_due, set(reported)
        ),
        "conflicts": _waiting(conflicts.open_conflicts(project)),
        "managed": managed,
        "recent": recent,
        "targets": sampling.targets(project, now.date()),
    }
    return render(request, "counts/reports.html", context)


@never_cache
@ensure_csrf_cookie
@project_page(Role.VIEWER)
def report(request: HttpRequest, access: Access, day: date) -> HttpResponse:
    project = access.project
    if problems := date_problems(project, day):
        messages.error(request, problems["date"])
        return redirect("reports", project.slug)
    species = list(project.species.all())
    stored = reports_with_parts(project).select_related("updated_by").filter(date=day).first()
    saved = stored and report_json(stored, species)
    mentioned = {entry["species"] for entry in saved["counts"] + saved["periods"]} if saved else set()
    before, listed = _counts_before(project, day), sampling.listed_on(project, day)
    kept = kept_above(Catch.objects.filter(interview__project=project, interview__date=day)).get(day, {})
    mentioned |= {*listed, *kept}
    context = {
        "day": day,
        "previous": day - schedule.ONE_DAY,
        "next": day + schedule.ONE_DAY if day < schedule.site_today(project) else None,
        "report": stored,
        "saved": saved,
        "species_rows": [
            (one, before.get(one.pk), listed.get(one.slug, 0), kept.get(one.slug, 0))
            for one in species
            if one.on_report or one.slug in mentioned
        ],
        "clarities": DailyReport.Clarity.choices,
        "conflicts": _waiting(conflicts.open_conflicts(project).filter(key=day.isoformat())),
    }
    return render(request, "counts/report.html", context)


def _waiting(submissions: Iterable[Submission]) -> list[tuple[Submission, conflicts.About]]:
    return [(submission, conflicts.about(submission)) for submission in submissions]


def _counts_before(project: Project, day: date) -> dict[int, Any]:
    earlier = Count.objects.filter(
        report__project=project, report__date__gte=date(day.year, 1, 1), report__date__lt=day
    )
    day_before = Sum("upstream", filter=Q(report__date=day - timedelta(days=1)))
    return {
        row["species"]: row
        for row in earlier.values("species").annotate(total=Sum("upstream"), day_before=day_before)
    }


@project_page(Role.VIEWER, to_change=Role.CREW)
def conflict(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    submission = get_object_or_404(access.project.submissions, pk=pk)
    if request.method == "POST":
        try:
            conflicts.settle(access, submission, request.POST.get("keep", ""))
            messages.success(request, "The conflict is settled.")
        except Refused as refusal:
            messages.error(request, f"Nothing was changed. {refusal.detail}")
    about = conflicts.about(submission)
    if submission.status != submission.Status.CONFLICT:
        return redirect(about.page, access.project.slug, about.day)
    context = {
        "about": about,
        "submission": submission,
        "sides": conflicts.sides(submission),
        "can_settle": conflicts.can_settle(access, submission),
        "choices": conflicts.choices(submission),
    }
    return render(request, "counts/conflict.html", context)


@project_page(Role.VIEWER)
def changes(request: HttpRequest, access: Access) -> HttpResponse:
    logged, chosen = visible_changes(access), DayForm(request.GET)
    day = chosen.cleaned_data["date"] if chosen.is_valid() else None
    if day:
        logged = logged.filter(kind=DailyReport.record_kind, key=day.isoformat())
    if (record := RecordIdForm(request.GET)).is_valid():
        logged = logged.filter(kind__in=KINDS, key=str(record.cleaned_data["record"]))
    page = Paginator(logged, 50).get_page(request.GET.get("page"))
    names = dict(access.project.species.values_list("slug", "name"))
    context = {"page": page, "day": day, "rows": [(change, in_words(change, names)) for change in page]}
    return render(request, "counts/changes.html", context)
