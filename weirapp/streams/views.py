"""The index, one year's streams, and freezing and reopening years."""

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from estimates.escapement_index import SCALES, SUB_REGION
from weirapp.core.errors import Refused
from weirapp.core.formats import year_spans
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import YEARS, Role, Species
from weirapp.records.history import Author
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.run_pages import Context, shown
from weirapp.streams import charts, deciding
from weirapp.streams.estimate import FROZEN, INDEX
from weirapp.streams.frozen import Figures
from weirapp.streams.inputs import read_surveys
from weirapp.streams.models import FrozenYear, Scale
from weirapp.streams.pages import index_page, is_in, part_options, url, year_asked


def _result(species: Species, *, whole: bool = False) -> Context:
    return shown(read.stored(INDEX, Subject(species.project, species), fresh=True, whole=whole))


@project_page(Role.VIEWER)
@index_page
def index(request: HttpRequest, access: Access, species: Species, context: Context) -> HttpResponse:
    if not species.streams.exists():
        return redirect(url("index-setup", species))
    if (scale := request.GET.get("scale", SUB_REGION)) not in SCALES:
        raise Http404("There is no such scale.")
    context |= _result(species)
    tables, simulated = context["tables"], access.project.simulated
    years = {row["year"]: row for row in tables["years"]}
    year = year_asked(request, years) or max(years, default=None)
    rows = [row for row in tables["all_scales"] if row["scale"] == scale]
    units = sorted({row["unit"] for row in rows})
    unit = request.GET["unit"] if request.GET.get("unit") in units else next(iter(units), "")
    series = [row for row in rows if row["unit"] == unit]
    figures = {
        "index": charts.index(series, simulated=simulated),
        "scaled": charts.scaled(rows, unit, simulated=simulated),
    }
    context |= {
        "scale": Scale(scale),
        "scales": Scale.choices,
        "goal": "Goal" if scale == SUB_REGION else "Target",
        "years": [*years][::-1],
        "year": years.get(year),
        "of_the_year": [row for row in rows if row["year"] == year],
        "units": units,
        "unit": unit,
        "series": series[::-1],
        "check": next((row for row in tables["check"] if row["scale"] == scale), None),
        "figures": {name: figure for name, figure in figures.items() if figure},
    }
    return render(request, "streams/index.html", context)


@project_page(Role.VIEWER)
@index_page
def streams_of_a_year(
    request: HttpRequest, access: Access, species: Species, context: Context
) -> HttpResponse:
    context |= _result(species, whole=True)
    years = {row["year"]: row for row in context["tables"]["years"]}
    if not (year := year_asked(request, years) or max(years, default=None)):
        return redirect(url("index", species))
    streams, part = list(species.streams.all()), request.GET.get("part", "")
    units = {one.code: one.units for one in streams}
    if frozen := species.frozen_years.filter(year=year).first():
        units = {code: peak.units for code, peak in Figures.read(frozen.figures).peaks.items()}
    surveys = {one.id: one for own in read_surveys(species, date__year=year).values() for one in own}
    rows = [
        row | {"of": surveys.get(row["survey"])}
        for row in context["tables"]["peaks"]
        if row["year"] == year and is_in(part, units.get(row["stream"], ("",) * len(SCALES)))
    ]
    rows.sort(key=lambda row: -(row["peak"] or 0))
    peaks = [row["peak"] for row in rows]
    context |= {
        "years": [*years][::-1],
        "year": years[year],
        "frozen": frozen,
        "part": part,
        "parts": part_options(streams),
        "unit": part.partition(":")[2],
        "rows": rows,
        "total": None if None in peaks else sum(peaks),
    }
    return render(request, "streams/year.html", context)


class YearsForm(forms.Form):
    first = forms.IntegerField(validators=YEARS)
    last = forms.IntegerField(validators=YEARS)
    reason = forms.CharField(max_length=300, required=False)

    def years(self) -> range:
        if not self.is_valid():
            raise Refused("Choose the first and the last year, and keep the note to 300 characters.")
        first, last = sorted((self.cleaned_data["first"], self.cleaned_data["last"]))
        return range(first, last + 1)


def _seen(request: HttpRequest, years: range) -> float:
    try:
        return sum(float(request.POST.get(f"seen-{year}", 0)) for year in years)
    except ValueError as error:
        raise Refused("The form did not arrive whole. Try again.") from error


@project_page(Role.VIEWER, Role.BIOLOGIST)
@index_page
def years(request: HttpRequest, access: Access, species: Species, context: Context) -> HttpResponse:
    if request.method == "POST":
        form = YearsForm(request.POST)
        try:
            span, author = form.years(), Author(access.user, reason=form.cleaned_data["reason"])
            if "reopen" in request.POST:
                done = (
                    f"Reopened {year_spans(deciding.reopen(species, span, author))}, whose index is now "
                    "provisional."
                )
            else:
                made = deciding.freeze(species, span, author, _seen(request, span))
                done = f"Froze {year_spans(one.year for one in made)}, whose index will not move."
        except Refused as refusal:
            context["error"] = refusal.detail
        else:
            messages.success(request, done)
            return redirect(url("index-years", species))
    context |= _result(species)
    frozen = {one.year: one for one in species.frozen_years.defer("figures")}
    rows = [row | {"frozen": frozen.get(row["year"])} for row in context["tables"]["years"][::-1]]
    log = access.project.changes.filter(
        kind=FrozenYear.record_kind, action="removed", before__species=str(species)
    )
    context |= {
        "rows": rows,
        "open": [
            row["year"] for row in rows if row["status"] != FROZEN and row["streams"] > row["streams_imputed"]
        ],
        "closed": sorted(frozen, reverse=True),
        "reopenings": log.select_related("user").defer("before", "after")[:50],
    }
    return render(request, "streams/years.html", context)
