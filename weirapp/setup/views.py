"""Pages for a project's settings, species, goals, seasons and runs."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.validators import MinValueValidator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from weirapp.core.formats import plural
from weirapp.core.forms import WholeNumberField
from weirapp.projects import catalog
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import MOST_FISH, YEARS, Goal, Role, Season, Species
from weirapp.records.history import Author
from weirapp.records.pages import edit_page
from weirapp.records.structure import add_known_species, run_of, update_run
from weirapp.records.write import writing
from weirapp.setup.forms import (
    AlertsForm,
    FeaturesForm,
    GoalForm,
    MeasuringForm,
    ProjectForm,
    RunForm,
    SeasonForm,
    SpeciesForm,
)


def _back(access: Access, section: str) -> str:
    return f"{reverse('setup', args=[access.project.slug])}#{section}"


def _history(species: Species) -> str:
    return f"{reverse('history', args=[species.project.slug])}?species={species.slug}"


@project_page(Role.BIOLOGIST)
def setup(request: HttpRequest, access: Access) -> HttpResponse:
    project = access.project
    species = list(project.species.all())
    if (slug := request.POST.get("known")) in catalog.BY_SLUG.keys() - {one.slug for one in species}:
        added = add_known_species(project, str(slug), Author(access.user), managed=False)
        messages.success(request, f"Added: {added}.")
        return redirect(_back(access, "species"))
    context = {
        "species_list": species,
        "addable": [known for known in catalog.CATALOG if known.slug not in {one.slug for one in species}],
        "goals": project.goals.select_related("species"),
        "forecasts": project.forecasts.select_related("species"),
        "seasons": project.seasons.all(),
    }
    return render(request, "setup/setup.html", context)


@project_page(Role.BIOLOGIST)
def edit_project(request: HttpRequest, access: Access) -> HttpResponse:
    return edit_page(request, ProjectForm, access.project, _back(access, "project"), title="Project settings")


@project_page(Role.BIOLOGIST)
def edit_alerts(request: HttpRequest, access: Access) -> HttpResponse:
    return edit_page(request, AlertsForm, access.project, _back(access, "alerts"), title="Alerts and limits")


@project_page(Role.BIOLOGIST)
def edit_measuring(request: HttpRequest, access: Access) -> HttpResponse:
    return edit_page(
        request, MeasuringForm, access.project, _back(access, "measuring"), title="Samples and interviews"
    )


@project_page(Role.BIOLOGIST)
def edit_features(request: HttpRequest, access: Access) -> HttpResponse:
    lead = "Turning one off hides its tab, and keeps its records. Entering one of them turns it on."
    back = _back(access, "features")
    return edit_page(request, FeaturesForm, access.project, back, title="More pages", lead=lead)


@project_page(Role.BIOLOGIST)
def edit_species(request: HttpRequest, access: Access, species: str | None = None) -> HttpResponse:
    record = (
        get_object_or_404(access.project.species, slug=species)
        if species
        else Species(project=access.project)
    )
    return edit_page(request, SpeciesForm, record, _back(access, "species"), removable=True)


@project_page(Role.BIOLOGIST)
def edit_goal(request: HttpRequest, access: Access, pk: int | None = None) -> HttpResponse:
    project = access.project
    if pk is None:
        goal = Goal(project=project, first_year=project.today().year)
    else:
        goal = get_object_or_404(project.goals, pk=pk)
    return edit_page(request, GoalForm, goal, _back(access, "goals"), removable=True)


@project_page(Role.BIOLOGIST)
def edit_season(request: HttpRequest, access: Access, year: int | None = None) -> HttpResponse:
    season = get_object_or_404(access.project.seasons, year=year) if year else Season(project=access.project)
    return edit_page(request, SeasonForm, season, _back(access, "seasons"), removable=True)


@project_page(Role.BIOLOGIST)
def edit_run(request: HttpRequest, access: Access, year: int, species: str) -> HttpResponse:
    season = get_object_or_404(access.project.seasons, year=year)
    run = run_of(season, get_object_or_404(access.project.species, slug=species))
    return edit_page(request, RunForm, run, _history(run.species), title=str(run))


class PublishedTotalForm(forms.Form):
    year = WholeNumberField(validators=YEARS)
    published_total = WholeNumberField(
        validators=[MinValueValidator(0), MOST_FISH],
        help_text="Shown beside any daily counts, and never in place of them.",
    )


@project_page(Role.BIOLOGIST)
def add_total(request: HttpRequest, access: Access, species: str) -> HttpResponse:
    of, form = (
        get_object_or_404(access.project.species, slug=species),
        PublishedTotalForm(request.POST or None),
    )
    if form.is_valid():
        run = update_run(of, author=Author(access.user), **form.cleaned_data)
        messages.success(request, f"Saved: {run}.")
        return redirect(_history(of))
    context: dict[str, Any] = {"form": form, "title": f"Add a published {of} total", "back": _history(of)}
    return render(request, "core/form_page.html", context)


@project_page(Role.BIOLOGIST)
@require_POST
def mark_complete(request: HttpRequest, access: Access, species: str) -> HttpResponse:
    """Only the boxes that were clicked count, so an old page cannot undo what was marked since."""
    of = get_object_or_404(access.project.species, slug=species)
    ticked = set(request.POST.getlist("complete"))
    toggled = ticked ^ set(request.POST.getlist("was_complete"))
    years = [year for year in access.project.seasons.values_list("year", flat=True) if str(year) in toggled]
    with writing(access.project):
        for year in years:
            update_run(of, year, Author(access.user), complete=str(year) in ticked)
    messages.success(request, f"Changed {plural(len(years), 'season')}.")
    return redirect(_history(of))
