"""Fitting a season's curves, and the tables of them that both estimates give."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from datetime import date
from typing import Any

import numpy as np
from django import forms

from estimates.apportion import ALL_AGES, MEAN, Split, split
from estimates.mixtures import LEVEL, with_interval
from estimates.quantity import CannotEstimate
from estimates.scale_variables import Floats
from estimates.transition import Smoothing, Transition, date_of, day_number, fit_transition, halfway
from weirapp.core.formats import day_month, plural
from weirapp.results.registry import Parameters
from weirapp.separation.inputs import Samples
from weirapp.separation.scale_models import age_words
from weirapp.separation.tables import Rows, parts_of
from weirapp.stocks.models import Curve
from weirapp.stocks.values import day_in

SEED = 2002
DRAWS, MOST_DRAWS = 500, 2000
DAYS_AROUND = 14
FEW_DAYS = 4
COLUMNS = {
    "curves": ("age", "date", "stock", *parts_of("share")),
    "samples": ("age", "date", "stock", "sample_size", *parts_of("share")),
    "transitions": ("age", "samples", "followed_by", "fifty_fifty", "earliest", "latest", "reason"),
}


class CurveWhatIf(Parameters):
    curve = forms.ChoiceField(choices=Curve.choices, required=False)
    draws = forms.IntegerField(min_value=0, max_value=MOST_DRAWS, required=False)


@dataclass
class Curves:
    samples: Samples
    smoothing: Smoothing
    fitted: dict[str, Transition] = field(default_factory=dict)
    failed: dict[str, str] = field(default_factory=dict)
    split: Split | None = None

    @property
    def _problems(self) -> list[str]:
        return self.samples.problems + [f"{age_words(age)}: {why}" for age, why in self.failed.items()]

    @property
    def reason(self) -> str | None:
        if len(self.samples.stocks) < 2:
            return f"{self.samples.species} needs at least two stocks. Add them under Stocks, in Set-up."
        nothing = f"No mixed sample of {self.samples.year} has been entered, as scales or as stock shares."
        return None if self.split else " ".join(self._problems) or nothing

    @property
    def notes(self) -> list[str]:
        if not self.split:
            return []
        notes = self._problems + self.samples.notes
        for age, one in self.fitted.items():
            notes += [f"{age_words(age)}: {note}" for note in one.notes]
            if (days := len({sample.day for sample in self.samples.mixtures[age]})) < FEW_DAYS:
                notes.append(f"{age_words(age)}: The curve rests on only {plural(days, 'day')} of samples.")
        if ALL_AGES in self.fitted and len(self.fitted) > 1:
            ages = [
                age for age, one in zip(self.split.ages, self.split.follows, strict=True) if one == ALL_AGES
            ]
            notes.append(
                f"The shares of all ages apply only to ages with no curve: {', '.join(ages) or 'none'}."
            )
        if against := self._against_the_anchor():
            first, day = next(iter(self.samples.stocks.values())), day_month(self.smoothing.late_from)
            notes.append(
                f"The curve has no {first} fish from {day} on, "
                f"though {plural(against, 'later sample')} found some."
            )
        if not self.samples.ages and len(self.fitted) > 1:
            notes.append("There are no age samples, so every fish follows the same blend of the curves.")
        for age, follows in zip(self.split.ages, self.split.follows, strict=True):
            if (chosen := self.samples.settings.follows.get(age, follows)) != follows:
                instead = "the mean of the curves" if follows == MEAN else f"the {follows} curve"
                notes.append(
                    f"Age {age} is set to follow the {chosen} curve. There is none, so it follows {instead}."
                )
        return notes

    def _against_the_anchor(self) -> int:
        if self.smoothing.kind not in (Curve.ANCHORED, Curve.MOVING_AVERAGE):
            return 0
        later = (
            one
            for own in self.samples.mixtures.values()
            for one in own
            if one.day >= self.smoothing.late_from
        )
        return sum((one.estimates()[0].lower or 0) > 0 for one in later)

    def fifty_fifty(self) -> dict[str, Any]:
        """Of the whole run, each age weighted by its share."""
        return _crossing(self.split.by_stock()[..., 0] if self.split else None, self.samples.year)

    def tables(self, fish_days: list[date]) -> dict[str, Rows]:
        """The curves run over the days that have fish or samples, and a little beyond."""
        year, mixtures, stocks = self.samples.year, self.samples.mixtures, list(self.samples.stocks)
        known = [
            day_number(day, year)
            for day in (*fish_days, *(one.day for own in mixtures.values() for one in own))
        ]
        days = range(max(0, min(known, default=0) - 3), min(365, max(known, default=0) + DAYS_AROUND))
        curves = [
            {
                "age": age,
                "date": date_of(days[at // len(stocks)], year),
                "stock": stocks[at % len(stocks)],
                "share": share,
            }
            for age, one in self.fitted.items()
            for at, share in enumerate(with_interval(one.shares[days], one.draws[:, days]))
        ]
        samples = [
            {"age": age, "date": one.day, "stock": slug, "sample_size": one.size, "share": asdict(share)}
            for age in sorted(mixtures)
            for one in mixtures[age]
            for slug, share in zip(stocks, one.estimates(), strict=True)
        ]
        return {"curves": curves, "samples": samples, "transitions": list(self._transitions())}

    def _transitions(self) -> Iterator[dict[str, Any]]:
        follows = dict(zip(self.split.ages, self.split.follows, strict=True)) if self.split else {}
        for age, own in sorted(self.samples.mixtures.items()):
            one = self.fitted.get(age)
            crossing = _crossing(
                np.vstack([one.shares[:, 0], one.draws[..., 0]]) if one else None, self.samples.year
            )
            yield {
                "age": age,
                "samples": len(own),
                "followed_by": ", ".join(name for name, curve in follows.items() if curve == age),
                "fifty_fifty": crossing["date"],
                "earliest": crossing["earliest"],
                "latest": crossing["latest"],
                "reason": self.failed.get(age),
            }


def fit_curves(samples: Samples, kind: str, draws: int) -> Curves:
    rng, settings = np.random.default_rng(SEED), samples.settings
    smoothing = Smoothing(
        kind,
        day_in(samples.year, settings.early_until),
        day_in(samples.year, settings.late_from),
        samples.in_season,
    )
    found = Curves(samples, smoothing)
    for age, mixtures in sorted(samples.mixtures.items()):
        try:
            found.fitted[age] = fit_transition(mixtures, smoothing, draws, rng)
        except CannotEstimate as why:
            found.failed[age] = str(why)
    if found.fitted:
        found.split = split(found.fitted, samples.ages, settings.follows, samples.year, rng)
    return found


def _crossing(first_share: Floats | None, year: int) -> dict[str, Any]:
    """From the estimate's curve, followed by its draws. A bound is blank if too many never cross."""
    days = [np.nan] * 3
    if first_share is not None and not np.isnan((found := halfway(first_share))[0]):
        never = np.where(first_share[1:, -1] > 0.5, np.inf, -np.inf)
        drawn, tails = np.where(np.isnan(found[1:]), never, found[1:]), [(1 - LEVEL) / 2, (1 + LEVEL) / 2]
        days = [found[0], *(np.quantile(drawn, tails, method="nearest") if len(drawn) > 1 else days[1:])]
    dates = (date_of(day, year) if np.isfinite(day) else None for day in days)
    return dict(zip(("date", "earliest", "latest"), dates, strict=True))
