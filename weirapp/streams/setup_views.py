"""A species' streams, index observers, calibrations and goals."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Count, Max, Min, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from estimates import peaks
from estimates.escapement_index import SCALES
from weirapp.core.formats import plural
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role, Species
from weirapp.records.history import Author
from weirapp.records.pages import RecordForm, edit_page
from weirapp.records.write import delete_record, save_all, save_record, writing
from weirapp.runs.run_pages import Context
from weirapp.streams import models
from weirapp.streams.inputs import streams_of
from weirapp.streams.names import UNGROUPED, folded
from weirapp.streams.pages import index_page, is_in, part_options, url


class StreamForm(RecordForm):
    fixed = ("code",)

    class Meta(RecordForm.Meta):
        model = models.Stream
        fields = ["name", "code", *SCALES[::-1], "in_index"]


class ObserverForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = models.Observer
        fields = ["observer"]


class CalibrationForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = models.Calibration
        fields = ["observer", "year", "calibration"]


class GoalForm(RecordForm):
    part = forms.ChoiceField()
    field_order = ["part"]

    class Meta(RecordForm.Meta):
        model = models.IndexGoal
        fields = ["lower", "upper", "first_year"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        goal = self.instance
        own = f"{goal.scale}:{goal.unit or UNGROUPED}"
        options = (
            [(own, goal.unit or UNGROUPED)] if goal.pk else part_options(streams_of(goal.species), alone=True)
        )
        self.fields["part"] = forms.ChoiceField(
            label="For", choices=options, initial=self.initial.get("part") or own, disabled=bool(goal.pk)
        )

    def clean(self) -> None:
        super().clean()
        self.instance.scale, _, self.instance.unit = self.cleaned_data.get("part", "").partition(":")


FORMS: dict[str, tuple[type[RecordForm], str]] = {
    "index-streams": (StreamForm, "index-setup-streams"),
    "index-observers": (ObserverForm, "index-setup-observers"),
    "observer-calibrations": (CalibrationForm, "index-setup-observers"),
    "index-goals": (GoalForm, "index-setup"),
}


@project_page(Role.VIEWER)
@index_page
def setup(request: HttpRequest, access: Access, species: Species, context: Context) -> HttpResponse:
    goals = sorted(
        species.index_goals.all(), key=lambda one: (SCALES.index(one.scale), one.unit, one.first_year or 0)
    )
    context |= species.streams.aggregate(streams=Count("pk"), in_index=Count("pk", filter=Q(in_index=True)))
    return render(request, "streams/setup.html", context | {"goals": goals})


@project_page(Role.BIOLOGIST)
@index_page
def edit(
    request: HttpRequest,
    access: Access,
    species: Species,
    context: Context,
    table: str,
    pk: int | None = None,
) -> HttpResponse:
    if table not in FORMS:
        raise Http404("There is no such part of the set-up.")
    form, page = FORMS[table]
    model: Any = form._meta.model
    if pk is None:
        record = model(project=access.project, species=species)
    else:
        record = get_object_or_404(model, project=access.project, pk=pk)
    initial = {name: request.GET[name] for name in ("part", "observer") if name in request.GET and pk is None}
    return edit_page(request, form, record, url(page, record.species), removable=True, initial=initial)


def _retyped(request: HttpRequest) -> tuple[set[str], set[str]]:
    """Those ticked and unticked on the page, so that an old page undoes nothing else."""
    was, now = ({*request.POST.getlist(name)} for name in ("was", "ticked"))
    return now - was, was - now


@project_page(Role.VIEWER, Role.BIOLOGIST)
@index_page
def streams(request: HttpRequest, access: Access, species: Species, context: Context) -> HttpResponse:
    part = request.GET.get("part", "")
    if request.method == "POST":
        ticked, unticked = _retyped(request)
        with writing(access.project):
            changed = [one for one in streams_of(species) if one.code in ticked | unticked]
            for one in changed:
                one.in_index = one.code in ticked
            written = save_all(access.project, changed, Author(access.user))
        messages.success(request, f"Changed {plural(len(written.changed), 'stream')}.")
        return redirect(url("index-setup-streams", species, part=part))
    chosen = species.stream_surveys.filter(removed=False, usage_code__in=peaks.PEAKS).order_by()
    years = dict(chosen.values_list("stream").annotate(Count("date__year", distinct=True)))
    listed = streams_of(species)
    rows = [(one, years.get(one.code, 0)) for one in listed if is_in(part, one.units)]
    return render(
        request, "streams/streams.html", context | {"rows": rows, "part": part, "parts": part_options(listed)}
    )


@project_page(Role.VIEWER, Role.BIOLOGIST)
@index_page
def observers(request: HttpRequest, access: Access, species: Species, context: Context) -> HttpResponse:
    if request.method == "POST":
        try:
            _list_observers(species, *_retyped(request), Author(access.user))
        except ValidationError as error:
            context["error"] = " ".join(error.messages)
        else:
            messages.success(request, "Saved the index observers.")
            return redirect(url("index-setup-observers", species))
    listed = {folded(one.observer): one.observer for one in species.index_observers.all()}
    rows: dict[str, dict[str, Any]] = {
        key: {"name": name, "is_listed": True, "surveys": 0} for key, name in listed.items()
    }
    named = species.stream_surveys.filter(removed=False).exclude(observer="").order_by("observer")
    for name, surveys, first, last in named.values_list("observer").annotate(
        Count("pk"), Min("date"), Max("date")
    ):
        row = rows.setdefault(folded(name), {"name": name, "surveys": 0})
        row["surveys"] += surveys
        row |= {"first": min(first, row.get("first", first)), "last": max(last, row.get("last", last))}
    flown = {(folded(name), year) for name, year in named.values_list("observer", "date__year").distinct()}
    context |= {
        "rows": sorted(rows.values(), key=lambda row: (-row["surveys"], row["name"])),
        "has_list": bool(listed),
        "calibrations": [
            (one, (folded(one.observer), one.year) in flown) for one in species.observer_calibrations.all()
        ],
    }
    return render(request, "streams/observers.html", context)


def _list_observers(species: Species, ticked: set[str], unticked: set[str], author: Author) -> None:
    with writing(species.project):
        listed = {folded(one.observer): one for one in species.index_observers.all()}
        for key in sorted(listed.keys() & map(folded, unticked)):
            delete_record(listed[key], author)
        for name in sorted(name.replace("\0", "") for name in ticked if folded(name) not in listed):
            save_record(models.Observer(project=species.project, species=species, observer=name), author)
