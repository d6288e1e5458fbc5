"""The `hindcast` estimate: how both projections would have done on this project's own history."""

from datetime import date
from typing import Any

from django import forms

from estimates.hindcast import LEAST_EARLIER, LEVELS, Score, Trial, hindcast, score
from estimates.timing import day_at
from weirapp.core.formats import plural
from weirapp.results.registry import Declaration, Output, Parameters, declare
from weirapp.runs.inputs import DEPENDS_ON, SpeciesRecords, read_species

Row = dict[str, Any]

TRUSTED_ERROR = 0.20
SCORES = (
    *("scored", "mean_timing_mape", "best_mape", "ratio", "mean_timing_bias", "best_bias"),
    *(f"coverage_{round(100 * level)}" for level in LEVELS),
)
COLUMNS = {
    "marks": ("share", "date", *SCORES),
    "dates": ("date", *SCORES),
    "projections": (
        *("year", "share", "as_of", "cumulative", "final", "final_estimated"),
        *("mean_timing", "best", "best_lower", "best_upper", "held", "cumulative_estimated"),
    ),
}


class Earlier(Parameters):
    earlier_seasons = forms.IntegerField(required=False, min_value=1, max_value=100)


def compute(records: SpeciesRecords, earlier_seasons: int = LEAST_EARLIER) -> Output:
    seasons = [curve for curve in records.complete_curves() if curve.total]
    forecasts = {year: forecast.as_prior() for year, forecast in records.forecasts.items()}
    found = hindcast(seasons, lambda day: records.season(day.year).known_on(day), forecasts, earlier_seasons)
    scored = [season.year for season in seasons[earlier_seasons:]]
    # Dates stand for a month and day in any year. They are written in the last year scored.
    by_date = {day_at(place, scored[-1]): trials for place, trials in found.by_slot.items()}
    dates = [{"date": day, **_scores(score(trials))} for day, trials in by_date.items()]
    summary = {
        "species": records.species.slug,
        "complete_seasons": len(seasons),
        "earlier_seasons": earlier_seasons,
        "seasons_scored": len(scored),
        "forecasts_used": len(forecasts.keys() & scored),
        **_scores(score(found.trials)),
        "trusted_error": TRUSTED_ERROR,
        **{f"{method}_trusted_from": _trusted_from(dates, method) for method in ("mean_timing", "best")},
        "reason": None
        if scored
        else f"A hindcast needs a complete season with {earlier_seasons} more before it, "
        f"and there {'is' if len(seasons) == 1 else 'are'} {plural(len(seasons), 'complete season')} in all.",
    }
    marks = [
        {"share": mark, "date": trials[-1].as_of, **_scores(score(trials))}
        for mark, trials in found.by_mark.items()
    ]
    projections = [_row(records, mark, trial) for mark, trials in found.by_mark.items() for trial in trials]
    projections.sort(key=lambda row: -row["year"])
    return Output(summary, {"marks": marks, "dates": dates, "projections": projections})


def _scores(found: Score) -> Row:
    errors = found.mean_timing_error, found.best_error, found.ratio, found.mean_timing_bias, found.best_bias
    return dict(zip(SCORES, (found.projections, *errors, *found.coverage.values()), strict=True))


def _trusted_from(dates: list[Row], method: str) -> date | None:
    """The first date from which the method's mean error stays within the limit."""
    trusted = None
    for row in reversed(dates):
        if row[f"{method}_mape"] is None or row[f"{method}_mape"] > TRUSTED_ERROR:
            break
        trusted = row["date"]
    return trusted


def _row(records: SpeciesRecords, mark: float, trial: Trial) -> Row:
    year = trial.as_of.year
    values = (
        *(year, mark, trial.as_of, trial.counted, trial.final, sum(records.season(year).estimated.values())),
        *(trial.mean_timing, trial.best, *trial.intervals[0.8], trial.held(0.8), trial.estimated),
    )
    return dict(zip(COLUMNS["projections"], values, strict=True))


HINDCAST = declare(
    Declaration(
        name="hindcast",
        method_version=1,
        depends_on=DEPENDS_ON - {"goal", "season"},
        gather=lambda subject: read_species(subject.species),
        compute=compute,
        columns=COLUMNS,
        parameters=Earlier,
        spans_years=True,
        once_asked=True,
        complete_runs_only=True,
    )
)
