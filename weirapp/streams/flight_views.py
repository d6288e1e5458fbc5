"""The form for one flight's many streams."""

from django import forms
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from estimates import peaks
from weirapp.core.forms import DateInput
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role, Species
from weirapp.records.grid import Grid
from weirapp.records.history import Author
from weirapp.runs.run_pages import Context
from weirapp.streams.inputs import frozen_years, streams_of
from weirapp.streams.pages import index_page, is_in, part_options
from weirapp.streams.survey import PLACES, SURVEY, code_options

USUAL_CODES = code_options(peaks.COMPLETE, peaks.INCOMPLETE, peaks.UNCODED)


class FlightForm(forms.Form):
    date = forms.DateField(widget=DateInput, input_formats=["%Y-%m-%d"])
    observer = forms.CharField(max_length=60, widget=forms.TextInput(attrs={"list": "observers"}))
    part = forms.CharField(label="Streams", required=False, widget=forms.Select)


@project_page(Role.CREW)
@index_page
def flight(request: HttpRequest, access: Access, species: Species, context: Context) -> HttpResponse:
    project, streams = access.project, streams_of(species)
    form = FlightForm(
        request.GET if "observer" in request.GET else None, initial={"date": str(project.today())}
    )
    form.fields["part"].widget.choices = [("", "All"), *part_options(streams)]
    listed = [*species.index_observers.values_list("observer", flat=True)]
    seen = species.stream_surveys.exclude(observer="").order_by("observer").values_list("observer", flat=True)
    context |= {"form": form, "has_streams": bool(streams), "observers": listed or seen.distinct()[:300]}
    if not form.is_valid():
        flown = species.stream_surveys.filter(removed=False, year_only=False).exclude(observer="")
        flights = flown.values_list("date", "observer").annotate(Count("pk")).order_by("-date", "observer")
        return render(request, "streams/flight.html", context | {"flights": flights[:10]})
    day, observer, part = (form.cleaned_data[name] for name in ("date", "observer", "part"))
    fixed = {"date": str(day), "species": species.slug, "observer": observer}
    grid = Grid(
        project,
        SURVEY,
        fixed,
        columns=("stream", *PLACES, "usage_code"),
        measured=(*PLACES,),
        common={"method": "", "visibility": ""},
        enough={"usage_code": peaks.INCOMPLETE},
        movable=("date", "observer"),
    )
    if request.method != "POST":
        usual = (
            {"stream": one.code, "usage_code": peaks.COMPLETE} for one in streams if is_in(part, one.units)
        )
        grid.show(usual, order=str)
    elif grid.take(request, Author(access.user)):
        return redirect(grid.address(request))
    names = {one.code: one.name for one in streams}
    context |= {
        "day": day,
        "observer": observer,
        "is_listed": not listed or observer.casefold() in map(str.casefold, listed),
        "is_frozen": day.year in frozen_years(species),
        "grid": grid,
        "places": PLACES,
        "lines": [
            (
                line,
                names.get(line.typed["stream"], ""),
                [(name, label, line.typed[name]) for name, label in PLACES.items()],
                USUAL_CODES
                | (code_options(code) if (code := line.typed["usage_code"]) in peaks.PEAKS else {}),
            )
            for line in grid.lines
        ],
    }
    return render(request, "streams/flight.html", context)
