"""The page of a species' stocks, goals, travel times and settings, and the forms behind it."""

from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.text import slugify

from estimates.apportion import ALL_AGES, MEAN
from weirapp.projects.access import Access, project_page
from weirapp.projects.models import Role, Species
from weirapp.records.history import Author
from weirapp.records.locks import locked_years
from weirapp.records.pages import RecordForm, edit_page
from weirapp.records.structure import save_in_season
from weirapp.runs.picking import Picked, pick
from weirapp.stocks import models
from weirapp.stocks.kinds import STOCK_KINDS, USUAL_AGES, ages_in, stock_names


class OfAStock(RecordForm):
    blank: tuple[tuple[str, str], ...] = ()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["stock"].widget = forms.Select(
            choices=[*self.blank, *stock_names(self.instance.species).items()]
        )
        self.fields["stock"].help_text = ""


class InASeason(RecordForm):
    def write(self, author: Author) -> None:
        save_in_season(self.instance, author)


class StockForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = models.Stock
        fields = ["name", "position"]

    def write(self, author: Author) -> None:
        self.instance.slug = (
            self.instance.slug or slugify(self.instance.name) or f"stock-{self.instance.position}"
        )
        super().write(author)


class GoalForm(OfAStock):
    class Meta(RecordForm.Meta):
        model = models.StockGoal
        fields = ["stock", "lower", "upper", "first_year"]


class TravelTimeForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = models.TravelTime
        fields = ["district", "days", "starts", "ends", "first_year"]


class SettingsForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = models.StockSettings
        fields = ["year", "weir_days", "inseason_curve", "curve", "late_from", "early_until"]
        labels = {"year": "From the season of"}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        species, follows = self.instance.species, self.instance.follows
        self.ages = sorted({*USUAL_AGES, *ages_in(species, self.instance.year), *follows})
        sampled = {
            *species.stock_shares.values_list("age", flat=True),
            *species.scales.values_list("age", flat=True),
        }
        curves = sorted({*sampled, *follows.values(), "1.3", "2.3"} - {"", ALL_AGES, MEAN})
        choices = [("", "Usual"), *((age, age) for age in curves), (ALL_AGES, "All ages"), (MEAN, "Mean")]
        for age in self.ages:
            self.fields[f"age-{age}"] = forms.ChoiceField(
                label=f"Age {age}", choices=choices, required=False, initial=follows.get(age)
            )

    def write(self, author: Author) -> None:
        self.instance.follows = {age: one for age in self.ages if (one := self.cleaned_data[f"age-{age}"])}
        super().write(author)


class ModelForm(InASeason):
    class Meta(RecordForm.Meta):
        model = models.ModelSettings
        fields = ["discriminant", "selection", "score", "earlier_knowns"]


class PostWeirForm(OfAStock, InASeason):
    blank = (("", "The latest run"),)

    class Meta(RecordForm.Meta):
        model = models.PostWeir
        fields = ["year", "post_weir", "se", "stock", "source"]


class FiftyFiftyForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = models.FiftyFifty
        fields = ["fifty_fifty", "source"]


FORMS: dict[str, type[RecordForm]] = {
    "stocks": StockForm,
    "stock-goals": GoalForm,
    "travel-times": TravelTimeForm,
    "stock-settings": SettingsForm,
    "model-settings": ModelForm,
    "post-weir-estimates": PostWeirForm,
    "fifty-fifty-dates": FiftyFiftyForm,
}


def _picked(request: HttpRequest, access: Access) -> tuple[Picked, int]:
    """Unasked, the species is the first that has stocks."""
    picked = pick(request, access.project)
    if "species" not in request.GET and (stock := access.project.stocks.first()):
        picked = replace(picked, species=stock.species)
    return picked, picked.season.year if picked.season else access.project.today().year


def _query(species: Species, picked: Picked) -> str:
    return urlencode({"species": species.slug} | ({"year": picked.season.year} if picked.season else {}))


@project_page(Role.VIEWER)
def setup(request: HttpRequest, access: Access) -> HttpResponse:
    picked, year = _picked(request, access)
    if not (species := picked.species):
        return render(request, "runs/nothing_yet.html", {"picked": picked})
    names = stock_names(species)
    context = {
        "picked": picked,
        "run_query": _query(species, picked),
        "species": species,
        "goals": [(goal, names[goal.stock]) for goal in species.stock_goals.all()],
        "settings": models.StockSettings.of(species, year),
        "kinds": STOCK_KINDS,
    }
    return render(request, "separation/setup.html", context)


@project_page(Role.BIOLOGIST)
def edit(request: HttpRequest, access: Access, table: str, pk: int | None = None) -> HttpResponse:
    if table not in FORMS:
        raise Http404("There is no such part of the set-up.")
    form, (picked, year) = FORMS[table], _picked(request, access)
    model: Any = form._meta.model
    if pk is not None:
        record = get_object_or_404(model, project=access.project, pk=pk)
    elif picked.species:
        record = _begun(model, picked.species, year, request.GET.get("age", ""))
    else:
        return render(request, "runs/nothing_yet.html", {"picked": picked})
    page = {"model-settings": "stock-models", "post-weir-estimates": "stock-run"}.get(table, "stock-setup")
    back = f"{reverse(page, args=[access.project.slug])}?{_query(record.species, picked)}"
    context: dict[str, Any] = {"template": "separation/settings.html"} if form is SettingsForm else {}
    if form is GoalForm and pk is None:
        context["initial"] = {"stock": request.GET.get("stock")}
    if form is ModelForm:
        back, context["title"] = f"{back}&age={record.age or ALL_AGES}", str(record)
    return edit_page(request, form, record, back, removable=True, **context)


def _begun(model: Any, species: Species, year: int, age: str) -> Any:
    """A new record, or the season's own where it can have just one."""
    run: dict[str, Any] = {"project": species.project, "species": species}
    if model is models.Stock:
        return model(**run, position=species.stocks.count() + 1)
    if model is models.StockGoal or (model is models.TravelTime and locked_years(species.project)):
        return model(**run, first_year=year)
    if model is models.StockSettings:
        found = models.StockSettings.of(species, year)
        if found.year != year:  # earlier seasons keep theirs
            found.pk, found.year, found._state.adding = None, year, True
        return found
    if model is models.ModelSettings or model is models.PostWeir:
        run |= {"year": year}
        if model is models.ModelSettings:
            run["age"] = age if species.scales.filter(age=age).exists() else ""
        return model.objects.filter(**run).first() or model(**run)
    return model(**run)
