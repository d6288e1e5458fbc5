"""The crew's page for a day's interviews, and the harvest page."""

from datetime import date

from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from weirapp.counts.day_pages import CrewPage, crew_view, turn_away
from weirapp.harvest.estimate import HARVEST
from weirapp.harvest.models import PermitHarvest
from weirapp.interviews.models import ONE_EACH, Catch, Gear, Place
from weirapp.interviews.party import LONGEST_HOURS, MOST_KEPT_BY_A_ROD, PARTY
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role, Species
from weirapp.records.pages import RecordForm, edit_page
from weirapp.results import read
from weirapp.results.registry import Subject
from weirapp.runs.run_pages import Context, run_page, run_url, shown, species_in_season


def _caught_in(access: Access, year: int) -> QuerySet[Catch]:
    season = Q(interview__project=access.project, interview__date__year=year, interview__removed=False)
    return Catch.objects.filter(season, Q(kept__gt=0) | Q(released__gt=0))


def _for_the_form(access: Access, listed: list[Species]) -> Context:
    usual = [one for one in listed if one.managed] or listed
    page = {
        "gears": dict(Gear.choices),
        "oneEach": ONE_EACH,
        "longestHours": LONGEST_HOURS,
        "mostKept": MOST_KEPT_BY_A_ROD,
    }
    return {
        "page": page,
        "title": "Interviews",
        "script": "interview.js",
        "usual": usual,
        "others": [one for one in listed if one not in usual],
        "places": Place.choices,
    }


INTERVIEWS_PAGE = CrewPage(PARTY.page, PARTY.page, "harvest/interviews.html", PARTY.layout, _for_the_form)


@crew_view
def interviews(request: HttpRequest, access: Access, day: date) -> HttpResponse:
    return turn_away(request, access, day) or INTERVIEWS_PAGE.show(request, access, day)


@project_page(Role.VIEWER)
@run_page(_caught_in)
def harvest(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    result = read.stored(HARVEST, subject, fresh=True)
    tables = result.tables
    caught = access.project.species.filter(pk__in=_caught_in(access, subject.year).values("species"))
    below = next((row["harvest"]["value"] for row in tables["places"] if row["place"] == Place.BELOW), None)
    context |= shown(result) | {
        "gears": [(Gear(row["gear"]).label, row) for row in tables["gears"]],
        "weeks": [
            (
                week,
                [
                    (Gear(row["gear"]).label, row)
                    for row in tables["gear_weeks"]
                    if row["week"] == week["week"]
                ],
            )
            for week in tables["weeks"]
        ],
        "below": below,
        "has_below": below is not None,
        "by_species": [
            (one, read.stored(HARVEST, Subject(access.project, one, subject.year), fresh=True).summary)
            for one in caught
        ],
    }
    return render(request, "harvest/harvest.html", context)


class PermitForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = PermitHarvest
        fields = ["harvest", "permits", "source"]


@project_page(Role.BIOLOGIST)
def edit_permits(request: HttpRequest, access: Access, year: int, species: str) -> HttpResponse:
    of = species_in_season(access, year, species)
    record = of.permit_harvests.filter(year=year).first() or PermitHarvest(
        project=access.project, species=of, year=year
    )
    title = f"{of} harvest reported on {year} permits"
    return edit_page(request, PermitForm, record, run_url("harvest", of, year), removable=True, title=title)
