"""The peaks still to be decided, and one stream's surveys."""

from contextlib import suppress
from datetime import date

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from estimates import peaks
from weirapp.core.errors import Conflict, Refused
from weirapp.core.formats import plural
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role, Species
from weirapp.records.history import Author
from weirapp.records.write import writing
from weirapp.results import read
from weirapp.results.compute import is_stale
from weirapp.results.registry import Subject
from weirapp.runs.run_pages import Context
from weirapp.streams import charts
from weirapp.streams.deciding import Choice, choose_peaks, code_for
from weirapp.streams.estimate import INDEX
from weirapp.streams.inputs import frozen_years, read_surveys, streams_of
from weirapp.streams.pages import index_page, is_in, part_options, url, year_asked
from weirapp.streams.review import Open, Timings, doubt_about, overtaken, stamp_of, undecided
from weirapp.streams.survey import CODES

ROWS_A_PAGE = 250
IMPUTE = "impute"


def _narrowed(request: HttpRequest, found: list[Open]) -> list[Open]:
    """To the year and the part that were asked for."""
    year, part = request.GET.get("of", ""), request.GET.get("part", "")
    return [one for one in found if year in ("", str(one.year)) and is_in(part, one.stream.units)]


def _waiting(request: HttpRequest, species: Species) -> list[Open]:
    return _narrowed(request, undecided(species))


def _decide_many(request: HttpRequest, access: Access, species: Species) -> None:
    """Only what still stands as the page showed it."""
    ticked, is_largest = {*request.POST.getlist("decide")}, "largest" in request.POST
    with writing(access.project):
        choices = [
            Choice(one.stream.code, one.year, one.largest.id if is_largest else one.peak and one.peak.id)
            for one in undecided(species)
            if one.stamp in ticked
        ]
        choose_peaks(species, choices, code_for(access.role), Author(access.user))
    if choices:
        messages.success(request, f"Decided {plural(len(choices), 'peak')}.")
    if moved := len(ticked) - len(choices):
        messages.warning(request, f"Left as they are, as they changed since the page was opened: {moved:,}.")
    if not ticked:
        messages.warning(request, "Nothing was ticked.")


@project_page(Role.VIEWER, Role.BIOLOGIST)
@index_page
def to_decide(request: HttpRequest, access: Access, species: Species, context: Context) -> HttpResponse:
    narrowed = {name: request.GET.get(name, "") for name in ("of", "part")}
    if request.method == "POST":
        _decide_many(request, access, species)
        return redirect(url("index-peaks", species, **narrowed))
    streams, waiting = streams_of(species), _waiting(request, species)
    timings, page = (
        Timings(species, streams),
        Paginator(waiting, ROWS_A_PAGE).get_page(request.GET.get("page")),
    )
    groups: dict[str, list[tuple[Open, str]]] = {state: [] for state in peaks.UNDECIDED}
    for one in page:
        shown = one.largest if one.state == peaks.NEEDS_CODING else one.peak
        groups[one.state].append((one, doubt_about(shown, timings.of(one.stream, one.year)[0])))
    context |= narrowed | {
        "page": page,
        "groups": groups,
        "overtaken": _narrowed(request, overtaken(species))[:ROWS_A_PAGE],
        "totals": {state: sum(one.state == state for one in waiting) for state in groups},
        "years": sorted(
            {*access.project.seasons.values_list("year", flat=True)} - frozen_years(species), reverse=True
        ),
        "parts": part_options(one for one in streams if one.in_index),
        "code": code_for(access.role),
        "narrowed": url("index-stream", species, **narrowed),
    }
    return render(request, "streams/peaks.html", context)


def _choose(request: HttpRequest, access: Access, species: Species, code: str, year: int) -> HttpResponse:
    if not (key := request.POST.get("peak")):
        raise Refused("Choose a survey, or that the peak is to be imputed.")
    narrowed = {name: request.GET.get(name, "") for name in ("of", "part")}
    before = (
        [(one.stream.code, one.year) for one in _waiting(request, species)] if "next" in request.POST else []
    )
    author = Author(access.user, reason=request.POST.get("reason", "").replace("\0", "")[:500])
    with writing(access.project):
        surveys = read_surveys(species, stream=code, date__year=year).get((code, year), [])
        if request.POST.get("seen", stamp_of(surveys)) != stamp_of(surveys):
            raise Conflict(
                "Its surveys or its peak changed while this page was open. Look again, and choose."
            )
        choose_peaks(
            species, [Choice(code, year, None if key == IMPUTE else key)], code_for(access.role), author
        )
    messages.success(request, f"Decided the {year} peak of {species.streams.get(code=code)}.")
    if "next" not in request.POST:
        return redirect(url("index-stream", species, stream=code, year=year, **narrowed))
    with suppress(ValueError):
        at = before.index((code, year))
        before = before[at + 1 :] + before[:at]
    if not before:
        return redirect(url("index-peaks", species, **narrowed))
    return redirect(url("index-stream", species, stream=before[0][0], year=before[0][1], **narrowed))


@project_page(Role.VIEWER, Role.BIOLOGIST)
@index_page
def one_stream(request: HttpRequest, access: Access, species: Species, context: Context) -> HttpResponse:
    first = species.streams.values_list("code", flat=True).first()
    if not (code := request.GET.get("stream", "").replace("\0", "") or first):
        return redirect(url("index-setup", species))
    stream, own = get_object_or_404(species.streams, code=code), read_surveys(species, stream=code)
    seasons = [*access.project.seasons.values_list("year", flat=True)]
    years = range(min(seasons, default=0), max(seasons, default=-1) + 1)
    year = year_asked(request, years) or max((at for _, at in own), default=access.project.today().year)
    if request.method == "POST":
        try:
            return _choose(request, access, species, code, year)
        except Refused as refusal:
            context["error"] = refusal.detail
    surveys = sorted(own.get((code, year), []), key=lambda one: (one.date or date.min, one.total))
    state, peak = peaks.standing(surveys)
    timing, is_own = Timings(species, streams_of(species)).of(stream, year)
    stored = {row.key: row for row in species.stream_surveys.filter(stream=code, date__year=year)}
    figure = charts.surveys(own, year, peak, timing, simulated=access.project.simulated)
    result = read.stored(INDEX, Subject(access.project, species))  # choosing peaks must not wait for it
    history = [row for row in result.tables["peaks"] if row["stream"] == code][::-1]
    is_frozen = year in frozen_years(species)
    context |= {
        "stream": stream,
        "year": year,
        "years": years[::-1],
        "state": state,
        "peak": peak,
        "rows": [
            (one, stored[one.id], CODES[one.code])
            for one in surveys
            if one.code != peaks.IMPUTED or one.total
        ],
        "is_to_impute": any(one.code == peaks.IMPUTED for one in surveys),
        "timing": timing,
        "is_own_timing": is_own,
        "doubt": doubt_about(peak, timing),
        "figures": figure and {"surveys": figure},
        "history": history,
        "is_stale": is_stale(result),
        "stamp": stamp_of(surveys),
        "larger": peaks.larger_than_chosen(surveys),
        "in_index": next((row for row in history if row["year"] == year), None),
        "is_frozen": is_frozen,
        "can_choose": access.can_configure and not is_frozen and bool(surveys),
        "code": code_for(access.role),
    }
    return render(request, "streams/stream.html", context)
