"""The form for one day's catch in every district."""

from dataclasses import dataclass
from datetime import date
from uuid import uuid4

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from weirapp.core.errors import Refused
from weirapp.core.fields import Day
from weirapp.core.formats import long_day, plural
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role, Species
from weirapp.records.field_write import write_records
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.records.write import writing
from weirapp.results.registry import Subject
from weirapp.runs.run_pages import Context
from weirapp.separation.inputs import travel_times
from weirapp.separation.views import of_a_stocked_run, once_set_up
from weirapp.stocks.kinds import CATCH


@dataclass
class Box:
    district: str
    key: str = ""
    stored: str = ""
    typed: str = ""
    problem: str = ""
    shifted: bool = False

    @property
    def name(self) -> str:
        return self.district.casefold()


def _boxes(species: Species, day: date) -> list[Box]:
    """One for each district that has a travel time or a catch this season. Of two records, the first."""
    season = species.district_catches.filter(date__year=day.year, removed=False)
    names = [own[0].district for own in travel_times(species, day.year).values()]
    boxes = dict[str, Box]()
    for name in (*names, *season.order_by("district").values_list("district", flat=True).distinct()):
        boxes.setdefault(name.casefold(), Box(name))
    for row in season.filter(date=day).order_by("-pk"):
        box = boxes[row.district.casefold()]
        box.key, box.stored, box.typed, box.shifted = row.key, str(row.catch), str(row.catch), row.shifted
    return list(boxes.values())


def _changes(request: HttpRequest, boxes: list[Box], of_the_day: Document) -> dict[str, Document]:
    """Only boxes that were typed in count, so an old page cannot undo what was entered since."""
    changes = {}
    for box in boxes:
        shown, typed = (request.POST.get(f"{part}:{box.name}", "").strip() for part in ("was", "catch"))
        if typed == shown:
            continue
        box.typed = typed
        try:
            catch = CATCH.layout.fields["catch"].read(typed)
            if box.stored == ("" if catch is None else str(catch)):
                continue
            if shown != box.stored:
                raise ValueError(
                    f"Someone has since made this {box.stored or 'blank'}. Save again to replace it."
                )
        except ValueError as error:
            box.problem = str(error)
            continue
        new = {} if box.key else of_the_day | {"district": box.district}
        changes[box.key or str(uuid4())] = {"removed": True} if catch is None else new | {"catch": catch}
    return changes


@project_page(Role.CREW)
@once_set_up
@of_a_stocked_run
def catch_of_a_day(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    try:
        day = date.fromisoformat(Day("Date").read(request.GET.get("date")) or str(context["entry_day"]))
    except ValueError as error:
        raise Http404(str(error)) from error
    boxes = _boxes(subject.species, day)
    if request.method == "POST":
        try:
            with writing(access.project):
                boxes = _boxes(subject.species, day)
                changes = _changes(request, boxes, {"date": str(day), "species": subject.species.slug})
                if any(box.problem for box in boxes):
                    raise Refused("Nothing was saved. See the districts marked below.")
                write_records(access.project, CATCH, changes, Author(access.user))
        except Refused as refusal:
            context["error"] = refusal.detail
        else:
            messages.success(
                request, f"Saved {plural(len(changes), 'change')} to the catch of {long_day(day)}."
            )
            query = {"species": subject.species.slug, "date": str(day)}
            return redirect(reverse("stock-catch", args=[access.project.slug], query=query))
    return render(request, "separation/catch.html", context | {"day": day, "boxes": boxes})
