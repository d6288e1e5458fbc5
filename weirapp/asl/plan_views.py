"""The page of sampling progress, and the forms for a run's plan and ratio."""

from datetime import date
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from estimates.sampling import ratio_for
from weirapp.asl import charts
from weirapp.asl.fish_views import sampled_in
from weirapp.asl.progress import SAMPLING, planned_run
from weirapp.core.formats import fish
from weirapp.counts.sampling import targets
from weirapp.counts.schedule import site_today
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role, Species
from weirapp.records.history import Author
from weirapp.records.pages import RecordForm, edit_page
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.run_pages import Context, run_page, run_url, shown, species_in_season
from weirapp.samples.models import RatioChange, SamplingPlan
from weirapp.samples.write import change_ratio

OBJECTIVE = ("takes_scales", "margin_points", "confidence_percent", "unreadable_percent")
RULE = ("rule", "one_in", "per_period", "first_day", "period_days", "periods")


class Advice(forms.Form):
    starts = forms.DateField(input_formats=["%Y-%m-%d"])
    one_in = forms.IntegerField()


@project_page(Role.VIEWER, to_change=Role.BIOLOGIST)
@run_page(sampled_in)
def sampling(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    species, year = subject.species, subject.year
    if request.method == "POST":
        _apply_advice(request, access, species)
        return redirect(run_url("sampling", species, year))
    result, today = read.stored(SAMPLING, subject, fresh=True), site_today(access.project)
    summary, daily = result.summary, result.tables["daily"]
    days = [row for row in daily if row["cumulative"] or row["cumulative_sampled"] or row["listed"]]
    due_today = targets(access.project, today) if today.year == year else []
    context |= shown(result) | {
        "plan": species.sampling_plans.filter(year=year).first(),
        "changes": species.ratio_changes.filter(starts__year=year),
        "target": next((one for one in due_today if one.species == species), None),
        "days": days,
        "flagged": [row for row in daily if row["flagged"]],
        "figures": charts.progress(days, summary["goal"], simulated=access.project.simulated),
    }
    return render(request, "asl/sampling.html", context)


def _apply_advice(request: HttpRequest, access: Access, species: Species) -> None:
    """It applies the ratio that the page showed, even if the advice has moved since."""
    form = Advice(request.POST)
    try:
        if not form.is_valid():
            raise ValidationError("The advice needs its date and its ratio.")
        author = Author(access.user, reason="As advised, to meet the season’s goal")
        record = change_ratio(species, author=author, **form.cleaned_data)
        messages.success(request, f"{species} are now sampled at 1 in {fish(record.one_in)}.")
    except ValidationError as error:
        messages.error(request, f"Nothing was changed. {' '.join(error.messages)}")


class PlanForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = SamplingPlan
        fields = [*OBJECTIVE, *RULE]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["one_in"].help_text = (
            "Changing this changes what is owed for every day so far. To change it from a date, "
            "use the Sampling page."
            if self.instance.pk
            else "It is worked out for the lower goal, or for a forecast below it, if the run has either."
        )


@project_page(Role.BIOLOGIST)
def edit_plan(request: HttpRequest, access: Access, year: int, species: str) -> HttpResponse:
    of = species_in_season(access, year, species)
    plan, run = of.sampling_plans.filter(year=year).first(), planned_run(of, year)
    back = run_url("sampling", of, year)
    record = plan or _proposed(of, year, run)
    title = f"{of} sampling plan for {year}"
    return edit_page(
        request,
        PlanForm,
        record,
        back,
        removable=True,
        template="asl/plan.html",
        title=title,
        planned_run=run,
    )


def _proposed(species: Species, year: int, run: int | None) -> SamplingPlan:
    """The last plan again, with the ratio that this year's run calls for."""
    last = species.sampling_plans.filter(year__lt=year).first() or SamplingPlan()
    plan = SamplingPlan(
        project=species.project,
        species=species,
        year=year,
        **{name: getattr(last, name) for name in OBJECTIVE + RULE},
    )
    if plan.first_day:
        plan.first_day = date(
            year,
            plan.first_day.month,
            min(plan.first_day.day, 28) if plan.first_day.month == 2 else plan.first_day.day,
        )
    if run:
        plan.one_in = ratio_for(run, plan.needed)
    return plan


class RatioForm(RecordForm):
    fixed = ("species",)

    class Meta(RecordForm.Meta):
        model = RatioChange
        fields = ["species", "starts", "one_in"]


@project_page(Role.BIOLOGIST)
@run_page(sampled_in)
def add_ratio(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    initial = {"species": subject.species, "starts": context["entry_day"]}
    back = run_url("sampling", subject.species, subject.year)
    return edit_page(
        request,
        RatioForm,
        RatioChange(project=access.project),
        back,
        initial=initial,
        title="Change the sampling ratio",
    )


@project_page(Role.BIOLOGIST)
def edit_ratio(request: HttpRequest, access: Access, pk: int) -> HttpResponse:
    change = get_object_or_404(access.project.ratio_changes, pk=pk)
    return edit_page(
        request, RatioForm, change, run_url("sampling", change.species, change.starts.year), removable=True
    )
