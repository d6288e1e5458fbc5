"""The `escapement-index` estimate."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

import numpy as np
from django import forms

from estimates import peaks
from estimates.escapement_index import SCALES, SUB_REGION, scaled
from estimates.quantity import CannotEstimate
from weirapp.core.formats import listing, plural, year_spans
from weirapp.results.registry import Declaration, Output, Parameters, declare
from weirapp.streams import models
from weirapp.streams.inputs import Inputs, gather, species_with_streams
from weirapp.streams.survey import SURVEY, finder
from weirapp.streams.working import Working

Row = dict[str, Any]

SEED = 2009
FROZEN, PROVISIONAL = "frozen", "provisional"
NOT_IMPUTED = "not imputed"
RELATIVE = "The index is a relative measure, for comparing years. It is not an escapement."


class IndexParameters(Parameters):
    scale = forms.CharField(required=False)
    streams = forms.CharField(required=False, max_length=20_000)

    def clean_scale(self) -> str:
        typed = "".join(filter(str.isalpha, self.cleaned_data["scale"].lower())).removesuffix("s")
        known = {scale.replace("_", ""): scale for scale in SCALES}
        if self.cleaned_data["scale"] and typed not in known:
            raise forms.ValidationError(f"Choose one of: {', '.join(SCALES)}.")
        return known.get(typed, "")

    def clean_streams(self) -> list[str] | None:
        try:
            read = finder(self.subject.species).read
            return (
                sorted({read(one) for one in self.cleaned_data["streams"].split(",") if one.strip()}) or None
            )
        except ValueError as error:
            raise forms.ValidationError(str(error)) from error


def _share(index: float | None, counted: float, streams_imputed: int) -> float | None:
    """Of the fish. An index of 0 that is partly imputed has none."""
    return 1 - counted / index if index else None if streams_imputed or index is None else 0


def _units(working: Working, undecided: list[Row]) -> Iterator[Row]:
    of_stream = {one.code: [*zip(SCALES, one.units, strict=True)] for one in working.streams}
    waiting = Counter((row["year"], unit) for row in undecided for unit in of_stream[row["stream"]])
    for year, figures in working.figures.items():
        goals = working.goals(year, figures.sums) | figures.goals
        for (scale, unit), one in figures.sums.items():
            lower, upper = goals.get((scale, unit), (None, None))
            imputed = None if (value := one.index.value) is None else value - one.counted
            yield {
                "scale": scale,
                "unit": unit,
                "year": year,
                "status": FROZEN if year in working.frozen else PROVISIONAL,
                "index": vars(one.index),
                "scaled_index": scaled(value, lower),
                "goal_lower": lower,
                "goal_upper": upper,
                "counted": one.counted,
                "imputed": imputed,
                "imputed_share": _share(value, one.counted, one.streams_imputed),
                "streams": one.streams,
                "streams_imputed": one.streams_imputed,
                "undecided": waiting[year, (scale, unit)],
            }


def _years(working: Working, units: list[Row], gaps: list[tuple[set[int], str]]) -> Iterator[Row]:
    regions: dict[int, list[Row]] = {year: [] for year in working.years}
    for row in units:
        regions[row["year"]] += [row] if row["scale"] == SUB_REGION and row["streams"] else []
    for year, own in regions.items():
        values = [row["index"]["value"] for row in own]
        total = sum(values) if values and None not in values else None
        sums = {
            name: sum(row[name] for row in own)
            for name in ("counted", "streams", "streams_imputed", "undecided")
        }
        yield {
            "year": year,
            "status": FROZEN if year in working.frozen else PROVISIONAL,
            "all_streams": total,
            "sum_of_peaks": working.figures[year].total,
            "imputed_share": _share(total, sums["counted"], sums["streams_imputed"]),
            **sums,
            "changed_since": len(working.changed_since(year)) if year in working.frozen else 0,
            "reason": " ".join(why for years, why in gaps if year in years) or None,
        }


def _peaks(working: Working) -> Iterator[Row]:
    names = {one.code: one.name for one in working.inputs.streams}
    for year, figures in working.figures.items():
        for code, peak in figures.peaks.items():
            if peak.code == peaks.IMPUTED:
                state = NOT_IMPUTED if peak.fish is None else peaks.TO_IMPUTE
            else:
                state = peaks.CHOSEN if year in working.frozen else working.standings[code, year].state
            yield {
                "stream": code,
                "name": names.get(code, code),
                "year": year,
                "peak": peak.fish,
                "code": None if peak.fish is None else peak.code,
                "state": state,
                "survey": peak.survey,
            }


def _undecided(working: Working) -> list[Row]:
    names, rows = {one.code: one.name for one in working.streams}, []
    for (code, year), (state, peak) in working.standings.items():
        if state in peaks.UNDECIDED and year not in working.frozen:
            rivals = [
                one
                for one in working.inputs.surveys[code, year]
                if one.code in peaks.PEAKS and one.is_of_index_observer
            ]
            about = {"stream": code, "name": names[code], "year": year, "state": state, "rivals": len(rivals)}
            rows.append(
                about | {"peak": peak and peak.fish, "date": peak and peak.date, "survey": peak and peak.id}
            )
    return sorted(rows, key=lambda row: (peaks.UNDECIDED.index(row["state"]), -row["year"], row["stream"]))


def _notes(working: Working, units: list[Row], years: list[Row], undecided: list[Row]) -> Iterator[str]:
    states = Counter(row["state"] for row in undecided)
    if states[peaks.RIVALS]:
        yield (
            f"In {plural(states[peaks.RIVALS], 'case')}, a stream has rival peaks in one year. "
            "The largest stands in until someone chooses."
        )
    if states[peaks.SUGGESTED]:
        yield f"It uses {plural(states[peaks.SUGGESTED], 'suggested peak')} that no one has confirmed."
    if states[peaks.NEEDS_CODING]:
        yield (
            f"In {plural(states[peaks.NEEDS_CODING], 'case')}, a stream’s largest survey of a year is not "
            "yet coded, and so not used."
        )
    cells = (cell for cell in working.standings if cell[1] not in working.frozen)
    if passed := sum(bool(peaks.larger_than_chosen(working.inputs.surveys[cell])) for cell in cells):
        yield (
            f"In {plural(passed, 'case')}, a survey is larger than the chosen peak. They are listed under "
            "Peaks."
        )
    if thin := [
        row["year"] for row in years if row["status"] != FROZEN and (row["imputed_share"] or 0) > 0.5
    ]:
        yield f"Over half of the index is imputed in {year_spans(thin)}."
    if nil := [
        row["year"]
        for row in units
        if row["scale"] == SUB_REGION and row["index"]["value"] == 0 and row["streams_imputed"]
    ]:
        yield (
            f"In {year_spans(nil)}, a sub-region’s only peaks are zeros, so its other streams are imputed "
            "as zero."
        )
    if other := [year for year in working.frozen if working.has_other_goals(year)]:
        yield (
            f"Goals have changed since the freezing of {year_spans(other)}. The old ones stand until it is "
            "reopened."
        )
    if left_out := [*map(str, working.without_data)]:
        yield f"Left out, with no peak in any year to impute from: {listing(left_out, 5)}."
    if changed := [row["year"] for row in years if row["changed_since"]]:
        yield (
            f"Surveys or streams have changed since the freezing of {year_spans(changed)}. The frozen "
            "figures "
            "stand until it is reopened."
        )
    surveys = (one for own in working.inputs.surveys.values() for one in own)
    if not working.inputs.lists_observers and len({one.observer for one in surveys} - {""}) > 1:
        yield "No index observers are listed, so every observer’s surveys count."


def compute(inputs: Inputs, scale: str = SUB_REGION, streams: Sequence[str] | None = None) -> Output:
    working = Working(inputs, streams)
    undecided = _undecided(working)
    summary: Row = {
        "species": inputs.species,
        "scale": scale,
        "caution": RELATIVE,
        "undecided_peaks": len(undecided),
    }
    summary |= dict.fromkeys(("year", "status", "last_frozen_year", "imputed_share", "grand_total", "reason"))
    try:
        if not working.years:
            raise CannotEstimate(
                "No index stream has a survey yet." if inputs.streams else "There are no streams yet."
            )
        gaps, units = list(working.gaps()), list(_units(working, undecided))
        checks = working.table.check(np.random.default_rng(SEED))
    except CannotEstimate as why:
        tables: dict[str, list[Row]] = {name: [] for name in COLUMNS}
        return Output(summary | {"reason": str(why), "notes": []}, tables | {"undecided": undecided})
    years = list(_years(working, units, gaps))
    latest, totals = years[-1], [row["all_streams"] for row in years if row["all_streams"] is not None]
    summary |= {name: latest[name] for name in ("year", "status", "imputed_share")}
    summary |= {
        "last_frozen_year": max(working.frozen, default=None),
        "grand_total": sum(totals) if totals else None,
    }
    summary["notes"] = [*(why for _, why in gaps), *_notes(working, units, years, undecided)]
    if not any(row["index"]["value"] is not None for row in units):
        summary["reason"] = (
            gaps[-1][1] if gaps else "No index stream has a peak yet. Code or choose their surveys."
        )
    tables = {
        "index": [row for row in units if row["scale"] == scale],
        "years": years,
        "all_scales": units,
        "peaks": list(_peaks(working)),
        "undecided": undecided,
        "without_data": [{"stream": one.code, "name": one.name} for one in working.without_data],
        "check": [{"scale": name, **asdict(one)} for name, one in checks.items()],
    }
    return Output(summary, tables, seed=SEED)


_OF_A_UNIT = (
    *("unit", "year", "status", "index.value", "index.lower", "index.upper", "scaled_index", "goal_lower"),
    *("goal_upper", "imputed_share", "streams", "streams_imputed", "undecided"),
)
COLUMNS = {
    "index": _OF_A_UNIT,
    "years": (
        "year",
        "status",
        "all_streams",
        "imputed_share",
        "streams",
        "streams_imputed",
        "undecided",
        "changed_since",
        "reason",
    ),
    "all_scales": ("scale", *_OF_A_UNIT),
    "peaks": ("stream", "name", "year", "peak", "code", "state", "survey"),
    "undecided": ("stream", "name", "year", "state", "rivals", "peak", "date", "survey"),
    "without_data": ("stream", "name"),
    "check": ("scale", "sums", "held", "median_error", "bias"),
}
_RECORDS = models.Stream, models.Observer, models.Calibration, models.IndexGoal, models.FrozenYear
INDEX = declare(
    Declaration(
        name="escapement-index",
        method_version=1,
        depends_on=frozenset({SURVEY.name, *(one.record_kind for one in _RECORDS)}),
        gather=gather,
        compute=compute,
        columns=COLUMNS,
        parameters=IndexParameters,
        spans_years=True,
        large_tables=("peaks",),
        species_with_records=species_with_streams,
        feature=models.FEATURE,
    )
)
