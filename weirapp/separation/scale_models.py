"""The `scale-models` estimate: each age class's model, and the mixed samples that it classifies."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import asdict, dataclass
from datetime import date
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from django import forms

from estimates.apportion import ALL_AGES
from estimates.cook_lord import Matrix
from estimates.discriminant import FEWEST_KNOWNS, SEED, Model, Rules, fit_model, too_few
from estimates.mixtures import Mixture
from estimates.quantity import CannotEstimate
from estimates.scale_variables import Floats, Scale, Screen, variables
from estimates.stepwise import LINEAR, QUADRATIC
from weirapp.core.formats import day_month, plural
from weirapp.projects.models import Species
from weirapp.results.registry import Declaration, Output, Parameters, Subject, declare
from weirapp.separation.tables import Rows, parts_of, stocked_species
from weirapp.stocks.kinds import MEASURES, SCALE, SPACINGS, stock_names
from weirapp.stocks.models import FEATURE, ModelSettings, Stock

ENOUGH_OF_THIS_YEAR = 100
"""Knowns. With fewer, last year's are used if there are more of those."""

COLUMNS = {
    "models": (
        *("age", "discriminant", "selection", "variables", "resubstitution", "cross_validation", "folds"),
        *("corrected_by", "mixed_scales", "reason"),
    ),
    "knowns": ("age", "stock", "of_year", "of_age", "scales"),
    "candidates": (
        *("age", "discriminant", "selection", "chosen", "variables", "number_of_variables"),
        *("resubstitution", "leave_one_out"),
    ),
    "matrices": ("age", "method", "stock", "classified_as", "scales", "share"),
    "samples": ("age", "date", "stock", "sample_size", "classified", *parts_of("share")),
    "scores": ("age", "stock", "first", "second"),
    "notes": ("age", "note", "is_warning"),
}


class Measured(NamedTuple):
    day: date
    stock: str
    age: str
    scale: Scale


@dataclass(frozen=True)
class Inputs:
    species: Species
    year: int
    stocks: dict[str, str]
    scales: list[Measured]
    """This year's, and last year's knowns."""
    settings: dict[str, ModelSettings]


class WhatIf(Parameters):
    discriminant = forms.ChoiceField(choices=ModelSettings.Discriminant.choices, required=False)
    selection = forms.ChoiceField(choices=ModelSettings.Selection.choices, required=False)
    score = forms.ChoiceField(choices=ModelSettings.Score.choices, required=False)
    earlier_knowns = forms.ChoiceField(choices=ModelSettings.Earlier.choices, required=False)


def gather(subject: Subject) -> Inputs:
    species, year = subject.species, subject.year
    rows = species.scales.filter(removed=False, date__year__in=(year - 1, year))
    scales = [
        Measured(day, stock, age or ALL_AGES, Scale(SPACINGS.unpacked(spacings), MEASURES.unpacked(measures)))
        for day, stock, age, spacings, measures in rows.order_by(
            "date", "scale", "spacings", "measures"
        ).values_list("date", "stock", "age", "spacings", "measures")
        if stock or day.year == year
    ]
    settings = {one.age or ALL_AGES: one for one in species.model_settings.filter(year=year)}
    return Inputs(species, year, stock_names(species), scales, settings)


def compute(inputs: Inputs, **what_if: str) -> Output:
    tables: dict[str, Rows] = {name: [] for name in COLUMNS}
    for age in sorted({one.age for one in inputs.scales if one.day.year == inputs.year}):
        stored = inputs.settings.get(age) or ModelSettings()
        settings = {name: what_if.get(name) or getattr(stored, name) for name in WhatIf.base_fields}
        _AgeClass(inputs, age, settings, tables).work()
    models = tables["models"]
    summary = {
        "species": inputs.species.slug,
        "year": inputs.year,
        "models_fitted": sum(bool(row["discriminant"]) for row in models),
        "problems": [f"{age_words(row['age'])}: {row['reason']}" for row in models if row["reason"]],
        "reason": None if models else f"No scales of {inputs.year} have been measured.",
    }
    return Output(summary, tables, seed=SEED)


def age_words(age: str) -> str:
    return "All ages" if age == ALL_AGES else f"Age {age}"


class _AgeClass:
    def __init__(self, inputs: Inputs, age: str, settings: dict[str, str], tables: dict[str, Rows]) -> None:
        self.inputs, self.age, self.settings, self.tables = inputs, age, settings, tables
        self.row: dict[str, Any] = dict.fromkeys(COLUMNS["models"]) | {"age": age}

    def add(self, table: str, **row: Any) -> None:
        self.tables[table].append({"age": self.age, **row})

    def work(self) -> None:
        mixed = self._sound(self._of("", self.inputs.year, self.age))
        knowns = {slug: self._knowns(slug, is_first=not at) for at, slug in enumerate(self.inputs.stocks)}
        self.row["mixed_scales"] = len(mixed)
        self.tables["models"].append(self.row)
        try:
            self._fit(knowns, mixed)
        except CannotEstimate as why:
            self.row["reason"] = str(why)

    def _of(self, stock: str, year: int, age: str) -> list[Measured]:
        return [one for one in self.inputs.scales if (one.stock, one.day.year, one.age) == (stock, year, age)]

    def _sound(
        self, scales: list[Measured], flaw_in: Callable[[Scale], str | None] = attrgetter("flaw")
    ) -> list[Measured]:
        by_flaw = defaultdict(list)
        for one in scales:
            by_flaw[flaw_in(one.scale)].append(one)
        for flaw, own in by_flaw.items():
            days = sorted({one.day for one in own})
            of = ", ".join(map(day_month, days[:3])) + " and later" * (len(days) > 3)
            noun = f"{self.inputs.stocks.get(own[0].stock, 'mixed')} scale"
            if flaw:
                self.add(
                    "notes", note=f"Left out: {plural(len(own), noun)} of {of}, with {flaw}.", is_warning=True
                )
        return by_flaw[None]

    def _knowns(self, stock: str, *, is_first: bool) -> list[Measured]:
        """Last year's fish that were a year younger grew up in the lake beside this year's."""
        source, (freshwater, _, ocean) = (self.inputs.year, self.age), self.age.partition(".")
        if ocean not in ("", "0"):
            earlier = self.inputs.year - 1, f"{freshwater}.{int(ocean) - 1}"
            now, then = len(self._of(stock, *source)), len(self._of(stock, *earlier))
            takes_earlier = {
                ModelSettings.Earlier.WHERE_NEEDED.value: now < min(ENOUGH_OF_THIS_YEAR, then),
                ModelSettings.Earlier.LATER_STOCKS.value: not is_first,
                ModelSettings.Earlier.ALL_STOCKS.value: True,
            }
            source = earlier if takes_earlier.get(self.settings["earlier_knowns"]) else source
        found = self._sound(self._of(stock, *source))
        self.add("knowns", stock=stock, of_year=source[0], of_age=source[1], scales=len(found))
        return found

    def _fit(self, knowns: dict[str, list[Measured]], mixed: list[Measured]) -> None:
        names = self.inputs.stocks
        if len(names) < 2:
            raise CannotEstimate("A model needs at least two stocks. Add them under Set-up.")
        slugs = [slug for slug in names if len(knowns[slug]) >= FEWEST_KNOWNS]
        lacking = [too_few(names[slug], len(knowns[slug])) for slug in names if slug not in slugs]
        if len(slugs) < 2:
            raise CannotEstimate(lacking[0])
        screen = Screen([[one.scale for one in knowns[slug]] for slug in slugs], [one.scale for one in mixed])
        knowns, mixed = (
            {slug: self._sound(knowns[slug], screen.flaw) for slug in slugs},
            self._sound(mixed, screen.flaw),
        )
        labels = np.repeat(np.arange(len(slugs)), [len(knowns[slug]) for slug in slugs])
        used, values = variables(
            [one.scale for slug in slugs for one in knowns[slug]] + [one.scale for one in mixed]
        )
        if not used:
            raise CannotEstimate("The scales have no measurement in common, so there is nothing to compare.")
        kind, by_resubstitution = self.settings["discriminant"], self.settings["score"] == "resubstitution"
        rules = Rules(
            (LINEAR, QUADRATIC) if kind == "best" else (kind,),
            self.settings["selection"] == ModelSettings.Selection.STEPWISE,
            by_resubstitution,
        )
        model = fit_model(values[: len(labels)], labels, used, [names[slug] for slug in slugs], rules)
        self._describe(model, used, slugs, labels.tolist())
        if lacking:  # its fish would be put down to the other stocks
            raise CannotEstimate(lacking[0])
        matrix = model.resubstitution if by_resubstitution else model.cross_validated
        matrix.check(list(names.values()))
        self.row["corrected_by"] = self.settings["score"]
        if mixed:
            self._classify(model, matrix, mixed, values[len(labels) :])

    def _describe(self, model: Model, used: list[str], slugs: list[str], labels: list[int]) -> None:
        for one in model.candidates:
            about = {name: getattr(one.candidate, name) for name in ("discriminant", "selection")}
            about["variables"] = "; ".join(used[at] for at in one.candidate.subset)
            self.row |= about if one.candidate == model.chosen else {}
            matrices = {"resubstitution": one.resubstitution, "leave_one_out": one.leave_one_out}
            self.add(
                "candidates",
                **about,
                chosen=one.candidate == model.chosen,
                number_of_variables=len(one.candidate.subset),
                **{name: matrix.accuracy for name, matrix in matrices.items()},
                **{
                    f"correct_by_{name}": dict(zip(slugs, np.diag(matrix.counts).tolist(), strict=True))
                    for name, matrix in matrices.items()
                },
            )
        self.row["folds"] = model.folds
        for method, matrix in (
            ("resubstitution", model.resubstitution),
            ("cross_validation", model.cross_validated),
        ):
            self.row[method] = matrix.accuracy
            for (own, given), share in np.ndenumerate(matrix.rates):
                pair = {"stock": slugs[own], "classified_as": slugs[given]}
                self.add("matrices", method=method, **pair, scales=matrix.counts[own][given], share=share)
        for label, scores in zip(labels, model.scores.round(3).tolist(), strict=True):
            self.add("scores", stock=slugs[label], first=scores[0], second=scores[1] if scores[1:] else None)
        for note in model.collinear:
            self.add("notes", note=note, is_warning=False)

    def _classify(self, model: Model, matrix: Matrix, mixed: list[Measured], values: Floats) -> None:
        by_day = defaultdict(list)
        for one, label in zip(mixed, model.classify(values), strict=True):
            by_day[one.day].append(label)
        for day, labels in by_day.items():
            counts = np.bincount(labels, minlength=len(self.inputs.stocks))
            shares = Mixture.classified(day, len(labels), counts / len(labels), matrix).estimates()
            for slug, count, share in zip(self.inputs.stocks, counts.tolist(), shares, strict=True):
                self.add(
                    "samples",
                    date=day,
                    stock=slug,
                    sample_size=len(labels),
                    classified=count,
                    share=asdict(share),
                )


def mixtures_in(tables: dict[str, Rows]) -> dict[str, list[Mixture]]:
    """A stored result's samples by age, each with the matrix that corrected it."""
    found = {}
    for model in (row for row in tables["models"] if row["corrected_by"] and row["mixed_scales"]):
        cells, counts, age = defaultdict(list), defaultdict(list), model["age"]
        for row in tables["matrices"]:
            if (row["age"], row["method"]) == (age, model["corrected_by"]):
                cells[row["stock"]].append(row["scales"])
        for row in (row for row in tables["samples"] if row["age"] == age):
            counts[date.fromisoformat(row["date"])].append(row["classified"])
        matrix = Matrix(tuple(map(tuple, cells.values())))
        found[age] = [
            Mixture.classified(day, sum(own), np.divide(own, sum(own)), matrix) for day, own in counts.items()
        ]
    return found


SCALE_MODELS = declare(
    Declaration(
        name="scale-models",
        method_version=1,
        depends_on=frozenset({SCALE.name, Stock.record_kind, ModelSettings.record_kind}),
        gather=gather,
        compute=compute,
        columns=COLUMNS,
        parameters=WhatIf,
        print_table=True,
        once_asked=True,
        species_with_records=stocked_species,
        feature=FEATURE,
    )
)
