"""The `stock-separation` estimate: each stock's escapement so far, with released days left as they are."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from statistics import fmean
from typing import Any

import numpy as np
from django import forms

from estimates.apportion import whole_fish
from estimates.mixtures import with_interval
from estimates.passage import standing
from estimates.scale_variables import Floats
from estimates.transition import day_number
from weirapp.core.formats import day_month
from weirapp.results.registry import Declaration, Output, Subject, declare
from weirapp.separation import curves
from weirapp.separation.curves import CurveWhatIf, fit_curves
from weirapp.separation.inputs import DEPENDS_ON, Samples, Weir, goals_of, read_samples, read_weir
from weirapp.separation.tables import NO_ESTIMATE, Rows, parts_of, sentence, stocked_species
from weirapp.stocks.models import FEATURE, FiftyFifty, Release, StockGoal, sampled_years

RECENT_YEARS = 10
STALE_DAYS = 10
COLUMNS = {
    "stocks": (
        *("stock", "name", "escapement", "released", "unreleased", *parts_of("todays_curve")),
        *("goal_lower", "goal_upper", "standing"),
    ),
    "daily": (
        *("date", "stock", "all_stocks", "release", "released", "corrected", "unreleased", "escapement"),
        *("cumulative", "todays_curve", "todays_cumulative", "todays_share"),
    ),
    "releases": (
        "number",
        "through",
        "released_on",
        "released_by",
        "curve",
        "stock",
        "added",
        "cumulative",
        "note",
    ),
    **curves.COLUMNS,
    "years": ("year", "fifty_fifty", "source"),
}


@dataclass(frozen=True)
class Inputs:
    samples: Samples
    weir: Weir
    goals: dict[str, StockGoal]
    releases: list[Release]
    published: list[FiftyFifty]
    earlier: list[Samples]
    """Of the earlier years that have no published date."""

    def as_of(self, day: date) -> "Inputs":
        mixtures = {age: [one for one in own if one.day <= day] for age, own in self.samples.mixtures.items()}
        ages = [one for one in self.samples.ages if one[0] <= day]
        counted = {when: number for when, number in self.weir.escapement.items() if when <= day}
        return replace(
            self,
            samples=replace(
                self.samples, mixtures={age: own for age, own in mixtures.items() if own}, ages=ages
            ),
            weir=replace(self.weir, escapement=counted),
            releases=[one for one in self.releases if one.through <= day],
        )


class WhatIf(CurveWhatIf):
    as_of = forms.DateField(input_formats=["%Y-%m-%d"], required=False)

    def clean_as_of(self) -> date | None:
        if (day := self.cleaned_data["as_of"]) and day.year != self.subject.year:
            raise forms.ValidationError(f"This date is not in {self.subject.year}.")
        return day


def gather(subject: Subject) -> Inputs:
    species, year = subject.species, subject.year
    published = list(species.fifty_fifty_dates.filter(fifty_fifty__year__lt=year))
    sampled = {one for one in sampled_years(species) if one < year}
    return Inputs(
        read_samples(species, year, in_season=True),
        read_weir(species, year),
        goals_of(species, year),
        list(species.releases.filter(year=year)),
        published,
        [
            read_samples(species, one, in_season=False)
            for one in sampled - {one.fifty_fifty.year for one in published}
        ],
    )


def compute(inputs: Inputs, as_of: date | None = None, curve: str = "", draws: int = curves.DRAWS) -> Output:
    inputs = inputs.as_of(as_of) if as_of else inputs
    samples, counted = inputs.samples, inputs.weir.escapement
    fitted = fit_curves(samples, curve := curve or samples.settings.inseason_curve, draws)
    lag = timedelta(days=samples.settings.weir_days)
    shares = fitted.split.by_stock() if fitted.split else None
    on_day = {day: day_number(day - lag, samples.year) for day in counted}
    daily = list(
        _daily(inputs, None if shares is None else {day: shares[0, at] for day, at in on_day.items()})
    )
    today = [NO_ESTIMATE] * len(samples.stocks)
    if shares is not None and counted:
        totals = np.array(list(counted.values())) @ shares[:, list(on_day.values())]
        today = with_interval(totals[0], totals[1:])
    stocks = [_stock(inputs, slug, daily, own) for slug, own in zip(samples.stocks, today, strict=True)]
    years, crossing = _years(inputs), fitted.fifty_fifty()
    last_sample = max((one.day for own in samples.mixtures.values() for one in own), default=None)
    crossing["is_ahead"] = bool(crossing["date"] and last_sample and crossing["date"] > last_sample)
    last_released = max((one.through for one in inputs.releases), default=date.min)
    summary: dict[str, Any] = {
        "species": samples.species.slug,
        "year": samples.year,
        "season_is_over": inputs.weir.is_over and not as_of,
        "through": max(counted, default=None),
        "escapement": sum(counted.values()) if counted else None,
        "released": sum(one.totals.total() for one in inputs.releases),
        "released_through": last_released if inputs.releases else None,
        "sentences": [sentence(row, row["escapement"]) for row in stocks if row["escapement"] is not None],
        "corrections_waiting": sorted(
            {row["date"] for row in daily if row["unreleased"] and row["date"] <= last_released}
        ),
        "curve": curve,
        "last_sample": last_sample,
        "fifty_fifty": crossing | _against(crossing["date"], years, samples.year),
        "reason": fitted.reason or (None if counted else f"The weir has no {samples.species} counts yet."),
        "notes": fitted.notes + inputs.weir.notes(as_of or date.max),
    }
    tables = {"stocks": stocks, "daily": daily, "releases": list(_releases(inputs)), "years": years}
    if shares is not None and counted and last_sample:
        unsampled = (max(counted) - lag - last_sample).days
        if unsampled > STALE_DAYS and shares[0, day_number(last_sample, samples.year), 0] > 0.25:
            summary["notes"].append(
                f"The last sample was {unsampled} days before the last count, so those days are a guess."
            )
    return Output(summary, tables | fitted.tables([day - lag for day in counted]), seed=curves.SEED)


def _daily(inputs: Inputs, shares: dict[date, Floats] | None) -> Iterator[dict[str, Any]]:
    """A day's first release stands. What its count gains or loses later is divided as that release was."""
    stocks, counted = list(inputs.samples.stocks), inputs.weir.escapement
    first: dict[date, tuple[int, dict[str, int]]] = {}
    divided: dict[str, dict[str, float]] = {}
    given = defaultdict[date, Counter[str]](Counter)
    for release in inputs.releases:
        divided = release.shares | divided
        for day, parts in release.by_day():
            first.setdefault(day, (release.number, parts))
            given[day].update(parts)
    standing_sum, todays_sum, is_whole = Counter[str](), Counter[str](), True
    for day in sorted({*counted, *given}):
        number, released = first.get(day, (None, {}))
        total, before = counted.get(day, 0), [given[day][slug] for slug in stocks]
        on_curve = None if shares is None else shares.get(day)
        todays = [0] * len(stocks) if not total else None if on_curve is None else whole_fish(total, on_curve)
        then = [divided.get(str(day), {}).get(slug, 0) for slug in stocks]
        now = before if total == sum(before) else whole_fish(total, then) if any(then) else todays
        is_whole = is_whole and now is not None
        for at, slug in enumerate(stocks):
            standing_sum[slug] += now[at] if now else 0
            todays_sum[slug] += todays[at] if todays else 0
            yield {
                "date": day,
                "stock": slug,
                "all_stocks": counted.get(day),
                "release": number,
                "released": number and released.get(slug, 0),
                "corrected": number and before[at] - released.get(slug, 0),
                "unreleased": now and now[at] - before[at],
                "escapement": now and now[at],
                "cumulative": standing_sum[slug] if is_whole else None,
                "todays_curve": None if shares is None else todays and todays[at],
                "todays_cumulative": None if shares is None else todays_sum[slug],
                "todays_share": None if on_curve is None else on_curve[at],
            }


def _stock(inputs: Inputs, slug: str, daily: Rows, today: dict[str, Any]) -> dict[str, Any]:
    last = next((row for row in reversed(daily) if row["stock"] == slug), {})
    so_far = last.get("cumulative")
    released, goal = sum(one.totals[slug] for one in inputs.releases), inputs.goals.get(slug)
    return {
        "stock": slug,
        "name": inputs.samples.stocks[slug],
        "escapement": so_far,
        "released": released,
        "unreleased": None if so_far is None else so_far - released,
        "todays_curve": today | {"value": last.get("todays_cumulative")},
        "goal_lower": goal and goal.lower,
        "goal_upper": goal and goal.upper,
        "standing": standing(so_far, goal.lower, goal.upper) if goal and so_far is not None else None,
    }


def _releases(inputs: Inputs) -> Iterator[dict[str, Any]]:
    so_far = Counter[str]()
    for one in inputs.releases:
        so_far.update(added := one.totals)
        about = {name: getattr(one, name) for name in COLUMNS["releases"] if hasattr(one, name)}
        for slug in inputs.samples.stocks:
            yield about | {"stock": slug, "added": added[slug], "cumulative": so_far[slug]}


def _years(inputs: Inputs) -> Rows:
    dates = {one.fifty_fifty: "published" for one in inputs.published}
    for samples in inputs.earlier:
        if day := fit_curves(samples, samples.settings.curve, 0).fifty_fifty()["date"]:
            dates[day] = "fitted"
    return [{"year": day.year, "fifty_fifty": day, "source": dates[day]} for day in sorted(dates)]


def _against(day: date | None, years: Rows, year: int) -> dict[str, Any]:
    """Days are counted from 1 July, so that a leap year's fall with the others'."""
    recent = [(row["fifty_fifty"] - date(row["year"], 7, 1)).days for row in years[-RECENT_YEARS:]]
    usual = date(year, 7, 1) + timedelta(days=round(fmean(recent))) if recent else None
    later = (day - usual).days if day and usual else None
    words = None
    if later is not None:
        gap = f"{abs(later)} day{'s' * (abs(later) > 1)} {'later' if later > 0 else 'earlier'} than"
        words = f"{gap if later else 'The same as'} the usual {day_month(usual)}"
    return {"usual": usual, "years_in_usual": len(recent), "days_later": later, "against_usual": words}


SEPARATION = declare(
    Declaration(
        name="stock-separation",
        method_version=1,
        depends_on=DEPENDS_ON | {Release.record_kind, FiftyFifty.record_kind},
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
