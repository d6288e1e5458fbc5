"""The crew's pages for a day's captures, survey counts and redds."""

from datetime import date

from django.http import HttpRequest, HttpResponse

from estimates.tag_histories import LENGTHS_AGREE_WITHIN
from weirapp.counts.day_pages import Context, CrewPage, crew_view, turn_away
from weirapp.projects.access import Access, View
from weirapp.projects.lengths import LengthType
from weirapp.projects.models import Species
from weirapp.samples.fish import LONGEST_MM, SHORTEST_MM
from weirapp.samples.lengths import Likely
from weirapp.studies.capture import CAPTURE
from weirapp.studies.models import Capture
from weirapp.surveys.counts import COUNT
from weirapp.surveys.redds import REDD

COLOURS = ("white", "yellow", "orange", "red", "pink", "green", "blue", "grey")


def _for_captures(access: Access, listed: list[Species]) -> Context:
    project = access.project
    bounds = {one.slug: Likely(one).of_species(project.length_type) or (0, LONGEST_MM) for one in listed}
    page = {
        "unit": project.unit._asdict(),
        "shortest": SHORTEST_MM,
        "longest": LONGEST_MM,
        "likely": {slug: (low, min(high, LONGEST_MM)) for slug, (low, high) in bounds.items()},
        "lengthsAgree": LENGTHS_AGREE_WITHIN,
        "problems": dict(Capture.Problem.choices),
    }
    return {
        "page": page,
        "title": "Tagging",
        "script": "capture.js",
        "length_label": LengthType(project.length_type).label,
        "fates": Capture.Fate.choices,
        "colours": COLOURS,
    }


def _titled(title: str, script: str) -> Context:
    return {"title": title, "script": script}


CAPTURES_PAGE = CrewPage(CAPTURE.page, CAPTURE.page, "abundance/captures.html", CAPTURE.layout, _for_captures)
SURVEYS_PAGE = CrewPage(
    COUNT.page,
    COUNT.page,
    "abundance/surveys.html",
    COUNT.layout,
    lambda *_: _titled("Survey counts", "survey.js"),
)
REDDS_PAGE = CrewPage(
    REDD.page, REDD.page, "abundance/redds.html", REDD.layout, lambda *_: _titled("Redds", "redd.js")
)
PAGES = (CAPTURES_PAGE, SURVEYS_PAGE, REDDS_PAGE)


def view_of(page: CrewPage) -> View:
    @crew_view
    def of_a_day(request: HttpRequest, access: Access, day: date) -> HttpResponse:
        return turn_away(request, access, day) or page.show(request, access, day)

    return of_a_day
