"""The pages of results: in season, a release, the whole run, and the models."""

import re
from collections import defaultdict
from collections.abc import Callable
from functools import partial, wraps
from itertools import dropwhile
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from weirapp.core.errors import Refused
from weirapp.core.formats import day_month
from weirapp.core.forms import DateInput
from weirapp.projects.access import Access, View, project_page
from weirapp.projects.models import Role
from weirapp.records.history import Author
from weirapp.results import read
from weirapp.results.registry import Declaration, Subject
from weirapp.runs.run_pages import Context, page_of, run_page, run_url, shown
from weirapp.separation import charts, releasing
from weirapp.separation.apportionment import APPORTIONMENT, PARTS
from weirapp.separation.inseason import SEPARATION
from weirapp.separation.scale_models import SCALE_MODELS, age_words
from weirapp.separation.tables import Rows
from weirapp.stocks.kinds import stock_names
from weirapp.stocks.models import Curve

of_a_stocked_run = run_page(lambda access, _: access.project.stocks.all())


def once_set_up(view: View) -> View:
    @wraps(view)
    def checked(request: HttpRequest, access: Access) -> HttpResponse:
        if access.project.stocks.exists() and access.project.seasons.exists():
            return view(request, access)
        return redirect("stock-setup", access.project.slug)

    return checked


def _answer(declaration: Declaration, subject: Subject, query: QueryDict) -> Context:
    """With the stored result and an error, if a what-if cannot be read."""
    given, error = {name: query[name] for name in ("curve", "as_of") if query.get(name)}, None
    given = {name: value for name, value in given.items() if name in declaration.parameters.base_fields}
    try:
        result = read.answer(declaration, subject, given, fresh=True)
    except Refused as refusal:
        result, error = read.stored(declaration, subject, fresh=True), refusal.detail
    return shown(result) | {"error": error, "names": stock_names(subject.species), "curves": Curve.choices}


def _grouped(rows: Rows, key: str) -> list[Rows]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[key]].append(row)
    return list(groups.values())


def _figures(subject: Subject, **makers: Callable[..., Any]) -> dict[str, Any]:
    made = {name: make(simulated=subject.project.simulated) for name, make in makers.items()}
    return {name: figure for name, figure in made.items() if figure}


@never_cache
@project_page(Role.VIEWER)
@once_set_up
@of_a_stocked_run
def in_season(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    """An open page polls with the data version that it shows, and gets a 204 until there is another."""
    if request.GET.get("seen") == str(access.project.data_version):
        return HttpResponse(status=204)
    context |= _answer(SEPARATION, subject, request.GET)
    summary, tables = context["summary"], context["tables"]
    figures = _figures(
        subject,
        transition=partial(charts.transition, tables, context["names"]),
        years=partial(charts.years, tables["years"], summary["fifty_fifty"], subject.year),
        **{
            f"stock{at}": partial(charts.cumulative, row, tables["daily"], at)
            for at, row in enumerate(tables["stocks"])
        },
    )
    context |= {
        "figures": figures,
        "stocks": [(row, f"stock{at}") for at, row in enumerate(tables["stocks"])],
        "days": list(
            dropwhile(lambda day: day[0]["all_stocks"] == 0, _grouped(tables["daily"], "date")[::-1])
        ),
        "releases": _grouped(tables["releases"], "number")[::-1],
        "can_release": any(row["unreleased"] for row in tables["daily"]) and not context["result"].locked,
    }
    return render(request, "separation/inseason.html", context)


class ReleaseForm(forms.Form):
    through = forms.DateField(widget=DateInput, required=False)
    note = forms.CharField(max_length=300, required=False)


@project_page(Role.MANAGER)
@once_set_up
@of_a_stocked_run
def release_page(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    form = ReleaseForm(request.POST if request.method == "POST" else request.GET)
    through, names = form.cleaned_data["through"] if form.is_valid() else None, stock_names(subject.species)
    try:
        if form.errors:
            raise Refused(" ".join(str(error) for field in form for error in field.errors))
        if request.method == "POST":
            seen = {slug: request.POST.get(f"seen-{slug}", "") for slug in names}
            expected = {
                slug: int(fish) for slug, fish in seen.items() if re.fullmatch(r"-?[0-9]{1,12}", fish)
            }
            made = releasing.release(
                subject, Author(access.user, reason=form.cleaned_data["note"]), through, expected
            )
            messages.success(
                request, f"Released through {day_month(made.through)}. These figures will not change."
            )
            return redirect(run_url("stocks", subject.species, subject.year))
    except Refused as refusal:
        context["error"] = refusal.detail
    result = read.stored(SEPARATION, subject, fresh=True)
    context |= shown(result) | {"through": through, "note": request.POST.get("note", "")}
    try:
        draft = releasing.draft(subject, result, through)
    except Refused as refusal:
        context.setdefault("error", refusal.detail)
    else:
        stocks, last = result.tables["stocks"], result.summary["released_through"] or ""
        context |= {
            "through": draft.through,
            "stocks": [(row, added := draft.totals[row["stock"]], row["released"] + added) for row in stocks],
            "corrected": [day for day in draft.days if day <= last],
        }
    return render(request, "separation/release.html", context)


@project_page(Role.VIEWER)
@once_set_up
@of_a_stocked_run
def whole_run(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    context |= _answer(APPORTIONMENT, subject, request.GET)
    tables, names = context["tables"], context["names"]
    stock = request.GET.get("stock") if request.GET.get("stock") in names else next(iter(names), None)
    part = request.GET.get("part") if request.GET.get("part") in PARTS else "total"
    by_day = request.GET.get("by") == "day"
    of_ages = [
        row | {"fish": row[part] if by_day else row[part]["value"]}
        for row in tables["daily_ages" if by_day else "weekly_ages"]
        if row["stock"] == stock
    ]
    context |= {
        "figures": _figures(
            subject,
            daily=partial(charts.daily_run, tables["daily"], names),
            transition=partial(charts.transition, tables, names),
        ),
        "periods": _grouped(tables["daily"], "date") if by_day else _grouped(tables["weekly"], "week"),
        "periods_by_age": _grouped(of_ages, "date" if by_day else "week"),
        "ages": _grouped(tables["ages"], "age"),
        "districts": _grouped(tables["districts"], "district"),
        "chosen": {"stock": stock, "part": part, "by": "day" if by_day else "week"},
        "parts": PARTS,
        "post_weir": subject.species.post_weir_estimates.filter(year=subject.year).first(),
    }
    return render(request, "separation/run.html", context)


@project_page(Role.VIEWER)
@once_set_up
@page_of(lambda project: project.scales.filter(removed=False), "date__year")
def models(request: HttpRequest, access: Access, subject: Subject, context: Context) -> HttpResponse:
    context |= _answer(SCALE_MODELS, subject, QueryDict())
    tables, names = context["tables"], context["names"]
    asked = [row for row in tables["models"] if row["age"] == request.GET.get("age")]
    best_first = sorted(tables["models"], key=lambda row: (-row["mixed_scales"], not row["discriminant"]))
    if model := next(iter(asked or best_first), None):
        own = {
            name: [row | {"name": names.get(row.get("stock"))} for row in rows if row["age"] == model["age"]]
            for name, rows in tables.items()
        }
        modelled = [rows[0]["stock"] for rows in _grouped(own["matrices"], "stock")]
        context |= {
            "model": model,
            "own": own,
            "title": age_words(model["age"]),
            "modelled": [names.get(slug, slug) for slug in modelled],
            "candidates": [
                (
                    row,
                    *(
                        [row[f"correct_by_{way}"][slug] for slug in modelled]
                        for way in ("resubstitution", "leave_one_out")
                    ),
                )
                for row in own["candidates"]
            ],
            "matrices": [_grouped(rows, "stock") for rows in _grouped(own["matrices"], "method")][::-1],
            "samples": _grouped(own["samples"], "date")[::-1],
            "figures": _figures(subject, separation=partial(charts.separation, own["scores"], names)),
        }
    return render(request, "separation/models.html", context)
