"""The `mark-recapture` estimate: the abundance of a closed population, for each of a run's studies."""

from collections.abc import Iterator
from contextlib import suppress
from copy import copy
from dataclasses import asdict, replace
from functools import partial
from typing import Any

import numpy as np
from django import forms

from estimates import petersen
from estimates.quantity import CannotEstimate, Estimate
from estimates.two_events import loss_rate
from weirapp.core.errors import Refused
from weirapp.core.formats import fish, percent, plural
from weirapp.results.registry import Declaration, Output, declare
from weirapp.studies import by_size, choices, in_time, inputs, questions
from weirapp.studies.closed_counts import Counted, count
from weirapp.studies.inputs import Row, RunStudies, StudyRecords, Tables, parts_of, with_cv
from weirapp.studies.models import COUNTS, Design, Estimator, Study
from weirapp.studies.objective import verdict
from weirapp.studies.recommend import recommend

POOLED = {
    "chapman": (petersen.chapman, petersen.chapman_bootstrap),
    "bailey": (petersen.bailey, petersen.bailey_bootstrap),
}
ESTIMATES = ("chapman", "chapman_bootstrap", "bailey", "bailey_bootstrap", "darroch", "stratified")
COLUMNS = {
    "estimates": ("study", "estimator", *inputs.PARTS),
    "studies": (
        "study",
        "name",
        "design",
        "source",
        *COUNTS,
        "recommended",
        *parts_of("abundance"),
        "reason",
    ),
    **in_time.COLUMNS,
    **by_size.COLUMNS,
    "questions": questions.COLUMNS,
}


class Choices(inputs.OfOneStudy):
    """Each takes the place of the study's setting of the same name."""

    pool_releases = forms.CharField(required=False, max_length=600)
    pool_recoveries = forms.CharField(required=False, max_length=600)
    release_strata = forms.CharField(required=False, max_length=600)
    recovery_strata = forms.CharField(required=False, max_length=600)
    length_breaks = forms.CharField(required=False, max_length=600)
    by_sex = forms.TypedChoiceField(
        required=False, choices=[("true", "true"), ("false", "false")], coerce="true".__eq__, empty_value=None
    )
    estimator = forms.ChoiceField(required=False, choices=Estimator.choices)

    def clean(self) -> None:
        for name, read in choices.readers(self.subject.year).items():
            try:
                read(self.cleaned_data.get(name, ""))
            except forms.ValidationError as error:
                self.add_error(name, error)


def compute(run: RunStudies, study: int | None = None, **asked: Any) -> Output:
    """What-ifs are of one study: the one named, or else the first."""
    if asked and run.studies:
        study = study or run.studies[0].study.number
    without = _blank(None) | {"reason": f"There is no mark-recapture study of {run.species} in {run.year}."}
    if run.others:
        without["reason"] = "The study is of an open population. Its estimate is “jolly-seber”."
    return inputs.together(run, study, partial(_of_study, run, asked), without, COLUMNS)


def _blank(study: Study | None) -> Row:
    return (
        inputs.headline(study)
        | dict.fromkeys(("source", *COUNTS, "recommended", "tags_lost", "apportioned"))
        | {name: with_cv(None) for name in ESTIMATES}
        | {"tag_loss": asdict(Estimate())}
        | in_time.summary(None)
        | by_size.summary(None)
    )


def _of_study(run: RunStudies, asked: dict[str, Any], records: StudyRecords) -> tuple[Row, Tables]:
    study = copy(records.study)
    vars(study).update(asked)
    counted = count(replace(records, study=study), run.snorkelled)
    if not counted.table and (needless := sorted(asked.keys() & {*in_time.POOLINGS})):
        raise Refused(
            fields={
                needless[
                    0
                ]: f"{study.title} has no strata to pool. {in_time.summary(None)['darroch_problem']}"
            }
        )
    summary: Row = _blank(study) | dict(zip(COUNTS, counted.counts, strict=True)) | _about_the_tags(counted)
    tables = {"questions": counted.questions}
    try:
        found = _pooled(study, counted)
    except CannotEstimate as error:
        return summary | {"reason": str(error)}, tables
    timed = in_time.analyse(counted.table, study, asked) if counted.table else None
    sized = by_size.analyse(counted.handled, study) if counted.handled else None
    found["darroch"] = timed.fit.abundance if timed and timed.fit else None
    found["stratified"] = sized.abundance if sized else None
    best = found | {name: _with_bootstrap_interval(found, name) for name in POOLED}
    name, abundance, reasons, warnings = recommend(study, best, timed, sized)
    summary |= (
        {key: with_cv(one) for key, one in found.items()} | in_time.summary(timed) | by_size.summary(sized)
    )
    summary |= verdict(study, run.species, abundance, partial(_more_fish, study, counted))
    if summary["objective"]["met"] and counted.recaptured < petersen.FEW_RECAPTURES:
        summary["objective"] |= {"met": None, "more_to_examine": None}
    summary |= {"recommended": name, "reasons": reasons}
    summary["notes"] = [*warnings, *_cautions(counted, timed, name), *counted.notes]
    tables["estimates"] = [{"estimator": key, **summary[key]} for key in ESTIMATES if found.get(key)]
    if timed:
        tables |= in_time.tables(timed)
    if sized:
        tables |= by_size.tables(sized, abundance, run.aged, stratified=name == Estimator.STRATIFIED)
    return summary, tables


def _about_the_tags(counted: Counted) -> Row:
    return {
        "source": counted.source,
        "tags_lost": counted.tags_lost if counted.tags_checked else None,
        "tag_loss": asdict(loss_rate(counted.tags_lost, counted.tags_checked)),
        "apportioned": counted.untraced,
        "open_questions": len(counted.questions),
        "notes": counted.notes,
    }


def _pooled(study: Study, counted: Counted) -> dict[str, Estimate | None]:
    """Raises CannotEstimate if the estimator that suits the design does."""
    POOLED[_usual(study)][0](*counted.counts)
    found: dict[str, Estimate | None] = dict.fromkeys(ESTIMATES)
    for name, (estimator, bootstrap) in POOLED.items():
        with suppress(CannotEstimate):
            found[name] = estimator(*counted.counts)
            found[f"{name}_bootstrap"] = bootstrap(*counted.counts, np.random.default_rng(inputs.SEED))
    return found


def _usual(study: Study) -> str:
    return "bailey" if study.design == Design.SIGHTINGS else "chapman"


def _with_bootstrap_interval(found: dict[str, Estimate | None], name: str) -> Estimate | None:
    """The SE stays the formula's. The bootstrap's interval is lopsided, as the estimator's errors are."""
    by_formula, drawn = found[name], found[f"{name}_bootstrap"]
    return by_formula and drawn and replace(drawn, se=by_formula.se)


def _more_fish(study: Study, counted: Counted, cv: float, most_cv: float) -> Row:
    """A stratified estimate is taken to stay as many times less precise than the pooled one as it is now."""
    estimator, (marked, examined, recaptured) = POOLED[_usual(study)][0], counted.counts
    needed = most_cv * (with_cv(estimator(*counted.counts))["cv"] or cv) / cv
    found = {"more_to_examine": petersen.more_to_examine(estimator, marked, examined, recaptured, needed)}
    if study.design == Design.TWO_EVENT:
        found["more_to_mark"] = petersen.more_to_examine(estimator, examined, marked, recaptured, needed)
    return found


def _cautions(counted: Counted, timed: in_time.InTime | None, name: str) -> Iterator[str]:
    if counted.recaptured < petersen.FEW_RECAPTURES:
        yield (
            f"With {plural(counted.recaptured, 'recapture')}, fewer than {petersen.FEW_RECAPTURES}, "
            "the estimate and its interval are unreliable."
        )
    if counted.tags_lost:
        yield (
            f"{fish(counted.tags_lost)} of {fish(counted.tags_checked)} recaptures had lost their tags "
            f"({percent(counted.tags_lost / counted.tags_checked)}). They still count as recaptures."
        )
    if not timed:
        return
    if counted.untraced and len(timed.table.releases) > 1:
        yield (
            f"{plural(counted.untraced, 'recapture')} of unknown release: "
            "shared among the strata as the marks were."
        )
    if name == Estimator.DARROCH and timed.fit and timed.fit.goodness and timed.fit.goodness.rejects:
        yield "The stratified model fits poorly. Fish may have arrived or left, or too much may be pooled."
    yield from timed.notes


MARK_RECAPTURE = declare(
    Declaration(
        name="mark-recapture",
        method_version=1,
        depends_on=inputs.DEPENDS_ON | {"fish", "project"},
        gather=partial(inputs.read_run, is_open=False),
        compute=compute,
        columns=COLUMNS,
        parameters=Choices,
        print_table=True,
        once_asked=True,
        species_with_records=inputs.species_with_studies,
    )
)
