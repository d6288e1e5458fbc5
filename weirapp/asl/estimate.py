"""The `asl` estimate: a run's composition by age and sex, and its mean lengths."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from functools import cache
from typing import Any

from django import forms
from django.core.validators import MinValueValidator

from estimates.ages import Age
from estimates.asl import Analysis, Fish, Passage, analyse
from estimates.quantity import Estimate
from weirapp.asl import tables, words
from weirapp.asl.inputs import DEPENDS_ON, RunSample, Sampled, read_run
from weirapp.core.formats import fish, plural
from weirapp.core.forms import WholeNumberField
from weirapp.projects.lengths import LengthType
from weirapp.projects.models import MOST_FISH
from weirapp.results.registry import Declaration, Output, Parameters, declare
from weirapp.samples.models import AslSettings, Direction, SamplingPlan
from weirapp.samples.strata import read_strata, strata_text


class Choices(Parameters):
    strata = forms.CharField(required=False, max_length=1000)
    direction = forms.ChoiceField(required=False, choices=Direction.choices)
    length_type = forms.ChoiceField(required=False, choices=LengthType.choices)
    total = WholeNumberField(required=False, validators=[MinValueValidator(0), MOST_FISH])
    total_se = WholeNumberField(required=False, validators=[MinValueValidator(0), MOST_FISH])

    def clean_strata(self) -> str:
        text = self.cleaned_data["strata"]
        return text and strata_text(read_strata(text, self.subject.year))

    def clean_total_se(self) -> int | None:
        if self.cleaned_data["total_se"] is not None and not self.cleaned_data.get("total"):
            raise forms.ValidationError("Give the total that this is the SE of.")
        return self.cleaned_data["total_se"]


def compute(
    run: RunSample,
    strata: str | None = None,
    direction: str = Direction.UPSTREAM,
    length_type: str | None = None,
    total: int | None = None,
    total_se: int = 0,
) -> Output:
    """A `total` of 0 stands for an unknown one."""
    settings = run.settings.get(direction) or AslSettings()
    is_down = direction == Direction.DOWNSTREAM
    listed = [one for one in run.fish if bool(one.direction) == is_down]
    length_type = length_type or _usual_length(listed, run.length_type)
    column, age_of = Sampled._fields.index(f"{length_type}_mm"), cache(Age)
    sample = [
        Fish(one.date, one.sex, None if one.ocean is None else age_of(one.freshwater, one.ocean), one[column])  # type: ignore[arg-type]
        for one in listed
    ]
    passage = _passage(run.counted[direction], settings, total, total_se)
    chosen = None if is_down or total is not None else run.chosen
    by_study = chosen and chosen.study and settings.passage == AslSettings.Passage.COUNTED
    if chosen and by_study:
        daily, whole = run.counted[direction].daily, chosen.escapement
        passage = Passage(daily, total=whole.value, total_se=whole.se or 0) if whole.value else None
    cuts = read_strata(strata or settings.strata, run.year)
    reasons = Counter(one.unreadable for one in listed if one.unreadable)
    summary: dict[str, Any] = {
        "species": run.species.slug,
        "year": run.year,
        "direction": str(direction),
        "length_type": str(length_type),
        "final": run.is_complete,
        "passage": asdict(Estimate(passage.fish, passage.se) if passage else Estimate()),
        "passage_from": passage and ("counted" if passage.total is None else "estimated"),
        "passage_study": chosen.as_json()["study"] if chosen and by_study else None,
        "sampled": len(sample),
        "sampled_other_way": len(run.fish) - len(sample),
        "sexed": sum(bool(one.sex) for one in sample),
        "measured": sum(one.length is not None for one in sample),
        "aged": (aged := sum(one.age is not None for one in sample)),
        "unreadable": reasons.total(),
        "not_aged": len(sample) - aged - reasons.total(),
        "strata_from": "automatic" if cuts is None else "given" if strata else "saved",
        "strata_starts": [],
        "objective_is_default": run.plan is None,
        "flagged_days": [day for day, *_ in run.mismatches],
        "sentence": None,
        "notes": [],
        "reason": None,
    }
    found: dict[str, list[dict[str, Any]]] = {name: [] for name in tables.COLUMNS}
    found["flagged"] = [dict(zip(tables.COLUMNS["flagged"], day, strict=True)) for day in run.mismatches]
    if not sample:
        going = " going downstream" if is_down else " going upstream" if run.fish else ""
        summary["reason"] = f"No {run.species}{going} has been sampled in {run.year}."
        return Output(summary, found)
    analysis = analyse(sample, passage, cuts)
    summary |= {
        "strata_starts": analysis.cuts,
        "sentence": words.headline(run.species.name, analysis),
        "notes": [*words.cautions(sample, passage, analysis), *_notes(run, summary, analysis, reasons)],
    }
    found |= {
        "classes": tables.classes(analysis, run.year),
        "strata": tables.strata(analysis, sample, passage),
        "tests": tables.tests(analysis),
        "objectives": list(tables.objectives(analysis, run.plan or SamplingPlan())),
        "stratum_classes": tables.stratum_classes(analysis),
        "weeks": tables.weeks(sample, run.week_two_starts),
        "daily": tables.daily(sample, passage),
        "unreadable_reasons": [{"reason": reason, "n": n} for reason, n in reasons.most_common()],
    }
    return Output(summary, found)


def _usual_length(listed: list[Sampled], usual: str) -> str:
    """The project's own, unless no fish of this run has it. Two types are never averaged together."""
    taken = (kind for kind in (usual, *LengthType) if any(getattr(one, f"{kind}_mm") for one in listed))
    return next(taken, usual)


def _passage(counted: Passage, settings: AslSettings, total: int | None, total_se: int) -> Passage | None:
    if total is None and settings.passage != AslSettings.Passage.COUNTED:
        total, total_se = settings.total or 0, settings.total_se or 0
    passage = counted if total is None else Passage(counted.daily, total=total, total_se=total_se)
    return passage if passage.fish else None


def _notes(run: RunSample, summary: dict[str, Any], found: Analysis, reasons: Counter[str]) -> Iterator[str]:
    if run.chosen and summary["direction"] == Direction.UPSTREAM:
        own = run.settings.get(Direction.UPSTREAM)
        if run.chosen.is_chosen and own and own.passage != AslSettings.Passage.COUNTED:
            yield (
                "The composition has a total of its own set, "
                "which is used in place of the official escapement."
            )
        elif run.chosen.problem:
            yield run.chosen.problem
        elif run.chosen.is_by_size:
            yield (
                "The official study is stratified by length or sex. "
                "If these fish were caught as its were, use the "
                "composition on the study’s page, which corrects for that. This one does not."
            )
    if found.passage and summary["passage_from"] == "counted":
        if summary["passage"]["se"]:
            yield "The passage includes fish estimated for gaps, and the SEs allow for their error."
        if run.days_missed:
            yield (
                f"The passage lacks a full count for {plural(run.days_missed, 'day')}, "
                "so the numbers are minimums."
            )
        if run.jacks and summary["direction"] == Direction.UPSTREAM:
            yield (
                f"The passage leaves out the {fish(run.jacks)} jacks counted apart, "
                "but any sampled are in the sample."
            )
    if wrong := reasons["wrong_species"]:
        yield (
            f"{plural(wrong, 'scale')} seemed to be of another species. "
            "Those fish are still in the sexes and "
            "lengths, until their species is changed."
        )


ASL = declare(
    Declaration(
        name="asl",
        method_version=2,
        depends_on=DEPENDS_ON,
        gather=read_run,
        compute=compute,
        columns=tables.COLUMNS,
        parameters=Choices,
        print_table=True,
        once_asked=True,
    )
)
