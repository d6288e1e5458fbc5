from typing import Any
from uuid import UUID, uuid4

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from weirapp.core.errors import Conflict, Refused, SubmissionReused
from weirapp.core.fields import Day
from weirapp.desk.forms import DeskForm
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role, Species
from weirapp.records.desk_kinds import DeskKind, desk_kinds
from weirapp.records.field_submit import submit_record
from weirapp.records.history import Author
from weirapp.records.merge import Document
from weirapp.results.registry import Subject
from weirapp.runs.picking import pick
from weirapp.runs.run_pages import Context, page_of

ROWS_A_PAGE = 200


def _kind(page: str) -> DeskKind:
    if page not in (kinds := desk_kinds()):
        raise Http404(f"There are no such records. There are: {', '.join(kinds)}.")
    return kinds[page]


def _day_asked(request: HttpRequest) -> str | None:
    try:
        return Day("Date").read(request.GET.get("date"))
    except ValueError as error:
        raise Http404(str(error)) from error


@project_page(Role.VIEWER)
def listed(request: HttpRequest, access: Access, kind: str) -> HttpResponse:
    of, day = _kind(kind), _day_asked(request)
    live = of.rows(access.project).filter(removed=False)

    @page_of(lambda _: live.filter(date=day) if day else live, "date__year", of_species=of.of_species)
    def show(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
        rows = live.filter(date__year=subject.year).order_by("-date", "pk")
        rows = rows.filter(species=subject.species) if of.of_species else rows
        page = Paginator(rows.filter(date=day) if day else rows, ROWS_A_PAGE).get_page(
            request.GET.get("page")
        )
        choices = of.choices(subject.species, subject.year).values()
        names = {key: name for one in choices for key, name in one.items()}
        context |= {
            "kind": of,
            "kinds": [one for one in desk_kinds().values() if one.feature == of.feature],
            "day": day,
            "page": page,
            "rows": [(row, of.when(row), of.cells(row, names)) for row in page],
        }
        return render(request, "desk/list.html", context)

    return show(request, access)


@project_page(Role.CREW)
def edit(request: HttpRequest, access: Access, kind: str, id: UUID | None = None) -> HttpResponse:
    project, of = access.project, _kind(kind)
    row = id and get_object_or_404(of.rows(project), key=str(id))
    if row and row.removed and request.method != "POST":
        messages.info(request, f"That {of.name} has been removed. It can be put back under Changes.")
        return redirect(_list_url(of, _species(row), row.date.year))
    picked = pick(request, project)
    usual = picked.species if of.of_species else Subject.of_site(project).species
    if not (species := _species(row) if row else usual):
        return render(request, "runs/nothing_yet.html", {"picked": picked})
    year = row.date.year if row else picked.season.year if picked.season else project.today().year
    document = (
        of.document(row) if row else _begun(request.GET, of, year == project.today().year and project.today())
    )
    form = DeskForm(request.POST or None, of, of.choices(species, year), document, row)
    if form.is_valid():
        body = form.body(**_of(species), **({"removed": True} if row and "remove" in request.POST else {}))
        key = row.key if row else str(form.cleaned_data["key"])
        try:
            submit_record(project, of, key, body, Author(access.user))
        except Refused as refusal:
            if isinstance(refusal, Conflict) and "conflict" in refusal.extra:
                return redirect("conflict", project.slug, refusal.extra["conflict"])
            _show(form, refusal)
        else:
            return _after_saving(request, of, of.rows(project).get(key=key))
    context = {"form": form, "kind": of, "row": row, "species": species, "back": _list_url(of, species, year)}
    return render(request, "desk/form.html", context)


def _species(row: Any) -> Species:
    return getattr(row, "species", None) or Subject.of_site(row.project).species


def _of(species: Species) -> dict[str, str]:
    return {"species": species.slug} if species.slug else {}


def _begun(query: QueryDict, kind: DeskKind, today: Any) -> Document:
    return {"date": str(today or "")} | {name: query[name] for name in kind.identity if name in query}


def _show(form: DeskForm, refusal: Refused) -> None:
    if isinstance(refusal, SubmissionReused):  # the browser went back to a form that had been saved
        form.data = form.data.copy()  # type: ignore[attr-defined]
        for name in ("submission_id", "key"):
            form.data[name] = str(uuid4())
        refusal = Refused(
            "This form was saved once already. Check it, and save it again if it is another entry."
        )
    form.show(refusal)


def _list_url(kind: DeskKind, species: Species, year: int) -> str:
    query = _of(species) | ({"year": str(year)} if species.project.seasons.filter(year=year) else {})
    return reverse("desk-list", args=[species.project.slug, kind.page], query=query)


def _after_saving(request: HttpRequest, kind: DeskKind, row: Any) -> HttpResponse:
    document = kind.document(row)
    label = kind.label(document, {})
    messages.success(
        request, f"Removed: {label}. It can be put back under Changes." if row.removed else f"Saved: {label}."
    )
    if "another" not in request.POST:
        return redirect(_list_url(kind, _species(row), row.date.year))
    carried = {
        name: document[name] for name in kind.identity if name in document and name not in kind.not_carried
    }
    return redirect(
        reverse("desk-add", args=[row.project.slug, kind.page], query=carried | {"year": row.date.year})
    )
