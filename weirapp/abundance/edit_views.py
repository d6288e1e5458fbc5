"""The pages on which a biologist sets up studies, events and reaches, and chooses the official escapement."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from weirapp.abundance.study_views import study_url
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.records.history import Author
from weirapp.records.pages import RecordForm, edit_page
from weirapp.records.write import save_record, writing
from weirapp.results.registry import Subject
from weirapp.runs import official
from weirapp.runs.inputs import read_species
from weirapp.runs.run_pages import Context, run_page, run_url, species_in_season
from weirapp.studies.models import COUNTS, Design, Event, OfficialEscapement, Study
from weirapp.studies.write import next_event, remove_study, save_study
from weirapp.surveys.models import Reach


class StudyForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Study
        fields = [
            *("name", "design", "cv_percent", *COUNTS, "summary"),
            *("marked_by", "surveys_from", "surveys_to", "expand", "estimator"),
        ]

    def write(self, author: Author) -> None:
        """A study that will have captures starts with its first events."""
        study, is_new = self.instance, self.instance.pk is None
        with writing(study.project):
            save_study(study, author)
            if is_new and not study.summary and study.examined is None:
                for _ in range(3 if study.design == Design.OPEN else 2):
                    save_record(next_event(study), author)

    def remove(self, author: Author) -> None:
        remove_study(self.instance, author)


class EventForm(RecordForm):
    fixed = ("number",)

    class Meta(RecordForm.Meta):
        model = Event
        fields = ["number", "role", "first_day", "last_day", "place", "gear", "mark"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.study.design == Design.OPEN:
            del self.fields["role"]


class ReachForm(RecordForm):
    fixed = ("name",)

    class Meta(RecordForm.Meta):
        model = Reach
        fields = ["name", "below_weir"]


@project_page(Role.BIOLOGIST)
def add_study(request: HttpRequest, access: Access, year: int, species: str) -> HttpResponse:
    of = species_in_season(access, year, species)
    number = max(of.studies.filter(year=year).values_list("number", flat=True), default=0) + 1
    study = Study(project=access.project, species=of, year=year, number=number)
    page = {"title": f"A study of {of} in {year}", "template": "abundance/study_form.html"}
    response = edit_page(request, StudyForm, study, run_url("studies", of, year), **page)  # type: ignore[arg-type]
    return redirect(study_url(study)) if response.status_code == 302 else response


@project_page(Role.BIOLOGIST)
def edit_study(request: HttpRequest, access: Access, pk: int) -> HttpResponse:
    study = get_object_or_404(access.project.studies, pk=pk)
    back = run_url("studies", study.species, study.year) if "remove" in request.POST else study_url(study)
    return edit_page(request, StudyForm, study, back, removable=True, template="abundance/study_form.html")


@project_page(Role.BIOLOGIST)
def add_event(request: HttpRequest, access: Access, pk: int) -> HttpResponse:
    study = get_object_or_404(access.project.studies, pk=pk)
    return edit_page(
        request, EventForm, next_event(study), study_url(study), title=f"An event of the {study}"
    )


@project_page(Role.BIOLOGIST)
def edit_event(request: HttpRequest, access: Access, pk: int) -> HttpResponse:
    event = get_object_or_404(access.project.events, pk=pk)
    return edit_page(request, EventForm, event, study_url(event.study), removable=True)


def _edit_reach(request: HttpRequest, reach: Reach) -> HttpResponse:
    page = "redds-found" if request.GET.get("from") == "redds" else "survey-counts"
    back = f"{reverse(page, args=[reach.project.slug])}?year={reach.year}"
    return edit_page(request, ReachForm, reach, back, removable=True)


@project_page(Role.BIOLOGIST)
def add_reach(request: HttpRequest, access: Access, year: int) -> HttpResponse:
    get_object_or_404(access.project.seasons, year=year)
    return _edit_reach(request, Reach(project=access.project, year=year))


@project_page(Role.BIOLOGIST)
def edit_reach(request: HttpRequest, access: Access, pk: int) -> HttpResponse:
    return _edit_reach(request, get_object_or_404(access.project.reaches, pk=pk))


class ChoiceForm(forms.Form):
    choice = forms.ChoiceField(
        error_messages={"required": "Choose a figure.", "invalid_choice": "Choose a figure."}
    )
    less_harvest_above = forms.BooleanField(required=False)
    reason = forms.CharField(max_length=500, required=False)


def _studied_in(access: Access, year: int) -> QuerySet[Study]:
    return access.project.studies.filter(year=year)


@project_page(Role.VIEWER, to_change=Role.BIOLOGIST)
@run_page(_studied_in)
def escapement(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    species, year = subject.species, subject.year
    records = read_species(species, year)
    record = species.official_escapements.filter(year=year).first()
    record = record or OfficialEscapement(project=access.project, species=species, year=year)
    chosen = official.chosen(records, year)
    options = {
        _value(one): one
        for one in official.options(records, year, less_harvest_above=record.less_harvest_above)
    }
    if request.method == "POST":
        form = ChoiceForm(request.POST)
        form.fields["choice"].choices = [(value, value) for value in options]  # type: ignore[attr-defined]
        try:
            if not form.is_valid():
                raise ValidationError([*form.errors.values()])
            picked = options[form.cleaned_data["choice"]]
            record.basis, record.study = picked.basis, picked.study
            record.less_harvest_above = bool(picked.study) and form.cleaned_data["less_harvest_above"]
            save_record(record, Author(access.user, reason=form.cleaned_data["reason"]))
            messages.success(request, f"Saved: {record}.")
        except ValidationError as error:
            messages.error(request, f"Nothing was changed. {' '.join(error.messages)}")
        return redirect(run_url("escapement", species, year))
    context |= {"chosen": chosen, "current": _value(chosen), "options": options, "record": record}
    return render(request, "abundance/escapement.html", context)


def _value(option: official.Official) -> str:
    return f"study-{option.study.number}" if option.study else option.basis
