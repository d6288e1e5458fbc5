"""The forms for a whole profile and a whole tow."""

from collections.abc import Callable
from math import inf

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from weirapp.core.forms import DateInput, WholeNumberField
from weirapp.lakes.kinds import LAKE_KINDS, READING, ZOOPLANKTON
from weirapp.lakes.profiles import by_depth, profiles
from weirapp.lakes.weights import STARTING
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Project, Role
from weirapp.records.grid import Grid, Line
from weirapp.records.history import Author
from weirapp.records.locks import locked_years
from weirapp.records.merge import Document

USUAL_DEPTHS = (*(half / 2 for half in range(25)), 13, 14, *range(15, 55, 5))
SPARE_LINES = 4


class VisitForm(forms.Form):
    date = forms.DateField(widget=DateInput, input_formats=["%Y-%m-%d"])
    station = forms.CharField(
        max_length=40, widget=forms.TextInput(attrs={"list": "stations", "class": "short"})
    )


class TowForm(VisitForm):
    tow = WholeNumberField(
        min_value=1, max_value=99, required=False, help_text="Only for a second or later tow that day."
    )


def _entry(
    request: HttpRequest,
    access: Access,
    form_class: type[VisitForm],
    noun: str,
    make: Callable[[Project, Document], Grid],
    fill: Callable[[Grid], None],
) -> HttpResponse:
    project = access.project
    stations = sorted(
        {
            name
            for kind in LAKE_KINDS
            for name in kind.rows(project)
            .filter(removed=False)
            .order_by()
            .values_list("station", flat=True)
            .distinct()
        }
    )
    initial = {"date": str(project.today()), "station": next(iter(stations), "A")}
    form = form_class(request.GET if "station" in request.GET else None, initial=initial)
    context: dict[str, object] = {"form": form, "noun": noun, "stations": stations}
    if not form.is_valid():
        return render(request, "lakes/entry.html", context)
    visit = form.cleaned_data
    tow = {"tow": ZOOPLANKTON.layout.fields["tow"].read(visit["tow"])} if "tow" in visit else {}
    grid = make(project, {"date": str(visit["date"]), "station": visit["station"], **tow})
    grid.movable = ("date", "station")
    if request.method != "POST":
        fill(grid)
        grid.lines += [Line(dict.fromkeys(grid.columns, "")) for _ in range(SPARE_LINES)]
    elif grid.take(request, Author(access.user)):
        if grid.kind is READING:
            _tell_of_the_light(request, project, grid.fixed | grid.moved)
        return redirect(grid.address(request))
    fields = grid.kind.layout.fields
    context |= {
        "visit": visit,
        "is_locked": visit["date"].year in locked_years(project),
        "grid": grid,
        "lines": [
            (line, [(name, fields[name].label, typed) for name, typed in line.typed.items()])
            for line in grid.lines
        ],
    }
    return render(request, "lakes/entry.html", context)


def _tell_of_the_light(request: HttpRequest, project: Project, visit: Document) -> None:
    """While the crew can still read it again."""
    rows = READING.rows(project).filter(removed=False, date=visit["date"], station__iexact=visit["station"])
    lit = [READING.document(row) | visit for row in rows.filter(light__gt=0)]
    for found in profiles(by_depth(lit), []):
        if found["note"]:
            messages.warning(request, found["note"])
        else:
            messages.info(request, f"The euphotic depth is {found['euphotic_m']['value']:.1f} m.")


def _profile(project: Project, fixed: Document) -> Grid:
    return Grid(project, READING, fixed, ("depth_m", "light", "temp_c"), ("light", "temp_c"))


def _fill_profile(grid: Grid) -> None:
    """With the usual depths, and any others of the station's last profile."""
    earlier = READING.rows(grid.project).filter(removed=False, station__iexact=grid.fixed["station"])
    last = earlier.filter(date=earlier.values_list("date", flat=True).last()).values_list(
        "depth_m", flat=True
    )
    grid.show(
        ({"depth_m": f"{depth:.10g}"} for depth in {*USUAL_DEPTHS, *last}), lambda depth: float(depth or inf)
    )


def _tow(project: Project, fixed: Document) -> Grid:
    columns, volumes = (
        ("taxon", "counts", "density_per_m2", "length_mm"),
        ("sample_ml", "subsample_ml", "net_m"),
    )
    return Grid(project, ZOOPLANKTON, fixed, columns, columns[1:], dict.fromkeys(volumes, ""))


def _fill_tow(grid: Grid) -> None:
    """With the taxa that the lake has had, and the net that was last used."""
    counted = ZOOPLANKTON.rows(grid.project).filter(removed=False)
    taxa = {name.casefold(): name for name in counted.order_by().values_list("taxon", flat=True).distinct()}
    grid.common["net_m"] = f"{counted.values_list('net_m', flat=True).last() or ''}"
    grid.show(({"taxon": name} for name in taxa.values() or STARTING), str.casefold)


@project_page(Role.CREW)
def profile(request: HttpRequest, access: Access) -> HttpResponse:
    return _entry(request, access, VisitForm, "profile", _profile, _fill_profile)


@project_page(Role.CREW)
def tow(request: HttpRequest, access: Access) -> HttpResponse:
    return _entry(request, access, TowForm, "tow", _tow, _fill_tow)
