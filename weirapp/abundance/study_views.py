"""The dashboard of a mark-recapture study."""

from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Max, Min, Sum
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from weirapp.abundance import charts
from weirapp.core.errors import Locked, Refused
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role
from weirapp.records.history import Author
from weirapp.results import read
from weirapp.results.models import Result
from weirapp.results.registry import Subject
from weirapp.runs.plotting import Rows
from weirapp.runs.run_pages import Context, page_of, run_url, shown
from weirapp.studies import questions
from weirapp.studies.answers import answer
from weirapp.studies.choices import NONE
from weirapp.studies.models import Design, Study
from weirapp.studies.results import declaration_for
from weirapp.studies.write import save_study

# The settings that can be tried before they are saved, each with the word for its being blank.
TRIED = {
    **dict.fromkeys(("pool_releases", "pool_recoveries", "length_breaks"), NONE),
    **dict.fromkeys(("release_strata", "recovery_strata"), "automatic"),
}
MOST_QUESTIONS = 50
NAMES = {
    "chapman": "Chapman",
    "chapman_bootstrap": "Chapman, bootstrapped",
    "bailey": "Bailey",
    "bailey_bootstrap": "Bailey, bootstrapped",
    "darroch": "Darroch",
    "stratified": "Stratified by length or sex",
    "complete_mixing": "Marked fish mix completely",
    "equal_marked_fractions": "The marked share is the same in every recovery stratum",
    "equal_recovery_rates": "Every release stratum is recaptured at the same rate",
}


def study_url(study: Study) -> str:
    return f"{run_url('studies', study.species, study.year)}&study={study.number}"


@project_page(Role.VIEWER, to_change=Role.BIOLOGIST)
@page_of(lambda project: project.studies.all(), "year")
def studies(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    listed = list(subject.species.studies.filter(year=subject.year))
    number = request.GET.get("study")
    study = next((one for one in listed if number in (None, str(one.number))), None)
    if study is None:
        if number:
            raise Http404("This run has no such study.")
        return render(request, "abundance/no_study.html", context)
    if request.method == "POST":
        _change(request, study)
        return redirect(study_url(study) + ("#questions" if "answer" in request.POST else ""))
    asked = _asked(request.GET, study)
    try:
        result = read.answer(
            declaration_for(study), subject, asked and asked | {"study": study.number}, fresh=True
        )
    except Refused as refusal:
        result = read.stored(declaration_for(study), subject, fresh=True)
        context["strata_error"] = " ".join(
            why.removeprefix(f"{name}: ") for name, why in refusal.fields.items()
        )
    context |= _of_study(result, study) | {"studies": listed, "previewing": result.pk is None}
    context["tried"] = {name: getattr(study, name) for name in (*TRIED, "by_sex")} | _as_settings(asked)
    context["is_official"] = study.official_escapements.exists()
    context["figures"] = charts.cumulative_lengths(
        context["tables"].get("cumulative_lengths", []), simulated=access.project.simulated
    )
    return render(request, f"abundance/{'open' if study.design == Design.OPEN else 'closed'}.html", context)


def _asked(given: Any, study: Study) -> dict[str, Any]:
    """A pooling comes as one field, or as a field for each stratum. It is dropped when its strata change."""
    if study.design == Design.OPEN:
        return {}
    asked = {name: ",".join(given.getlist(name)).strip() for name in TRIED if name in given}
    for pooling, strata in (("pool_releases", "release_strata"), ("pool_recoveries", "recovery_strata")):
        labels = asked.get(pooling, "").split(",")
        changed = asked.get(strata, "") != given.get(f"shown_{strata}", asked.get(strata, ""))
        if pooling in asked and (changed or (all(labels) and len(set(labels)) == len(labels))):
            asked[pooling] = ""
    sexes = {"by_sex": given["by_sex"]} if "by_sex" in given else {}
    return {name: text or TRIED[name] for name, text in asked.items()} | sexes


def _as_settings(asked: dict[str, Any]) -> dict[str, Any]:
    return {
        name: text == "true" if name == "by_sex" else "" if text == TRIED[name] else text
        for name, text in asked.items()
    }


def _change(request: HttpRequest, study: Study) -> None:
    author = Author(request.user, reason=request.POST.get("reason", "").replace("\0", ""))  # type: ignore[arg-type]
    try:
        if "answer" in request.POST:
            given, _, key = request.POST["answer"].partition(" ")
            answer(study, key, given, replace(author, reason=""))
            messages.success(request, "The answer is saved. It can be undone under Changes.")
        elif asked := _asked(request.POST, study):
            vars(study).update(
                {name: value for name, value in _as_settings(asked).items() if "\0" not in str(value)}
            )
            save_study(study, author)
            messages.success(request, "The strata are saved.")
    except Locked:
        raise
    except (Refused, ValidationError) as error:
        messages.error(request, f"Nothing was changed. {' '.join(getattr(error, 'messages', [str(error)]))}")


def _of_study(result: Result, study: Study) -> Context:
    tables = {
        name: [row for row in rows if row["study"] == study.number] for name, rows in result.tables.items()
    }
    first = tables["questions"][:MOST_QUESTIONS]
    noted = dict(
        study.captures().filter(key__in=[row["capture"] for row in first]).values_list("key", "comments")
    )
    asked = [
        row
        | {"answers": [(name, questions.ANSWERS[name]) for name in questions.offered(row["cause"])]}
        | {"comments": noted.get(row["capture"])}
        for row in first
    ]
    handled = (
        study.captures().filter(undated=False).values("event").annotate(first=Min("date"), last=Max("date"))
    )
    fish = dict(study.captures().values_list("event").annotate(Sum("fish")).order_by())
    spans = {row["event"]: row for row in handled.order_by()}
    return shown(result) | {
        "study": study,
        "summary": tables["studies"][0],
        "tables": tables,
        "questions": asked,
        "events": [(event, fish.get(event.number), spans.get(event.number)) for event in study.events.all()],
        "estimates": [(NAMES[row["estimator"]], row) for row in tables.get("estimates", [])],
        "consistency": [(NAMES[row["test"]], row) for row in tables.get("consistency", [])],
        "matrix": _matrix(tables.get("strata", []), tables.get("recoveries", [])),
    }


def _matrix(strata: Rows, cells: Rows) -> Context | None:
    releases, recoveries = (
        [row for row in strata if row["side"] == side] for side in ("release", "recovery")
    )
    width = len(recoveries)
    rows = [(one, cells[at * width : (at + 1) * width]) for at, one in enumerate(releases)]
    return {"rows": rows, "columns": recoveries} if cells else None
