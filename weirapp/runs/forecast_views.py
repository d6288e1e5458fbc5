"""Entering a preseason forecast."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from weirapp.counts.schedule import site_today
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.records.pages import RecordForm, edit_page
from weirapp.runs.models import Forecast


class ForecastForm(RecordForm):
    fixed = ("species", "year")

    class Meta(RecordForm.Meta):
        model = Forecast
        fields = ["species", "year", "value", "lower", "upper", "percent", "source"]


@project_page(Role.BIOLOGIST)
def edit_forecast(request: HttpRequest, access: Access, pk: int | None = None) -> HttpResponse:
    project, initial = access.project, None
    back = f"{reverse('setup', args=[project.slug])}#forecasts"
    if pk is None:
        forecast = Forecast(project=project)
        asked = project.species.filter(slug=request.GET.get("species")).first()
        year = request.GET.get("year") or site_today(project).year
        initial = {"species": asked or project.species.first(), "year": year}
    else:
        forecast = get_object_or_404(project.forecasts, pk=pk)
    lead = (
        "The best projection starts from it in place of recent seasons, and gives way as the counts come in."
    )
    return edit_page(request, ForecastForm, forecast, back, removable=True, initial=initial, lead=lead)
