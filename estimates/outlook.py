"""How the rest of a season may go: the fan, the date of reaching a number, and early or late."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from estimates.best import HALF_FISH, LEAST_SPREAD, Projector, RunSize
from estimates.counts import SoFar
from estimates.quantity import Estimate
from estimates.timing import SLOTS, Curve, date_reaching, day_at, slot

PATHS = 399
"""Each is one 400th further up the projection, so that 2.5% and 10% fall exactly on a path."""
GOLDEN = 0.6180339887498949
EIGHTY = (0.1, 0.5, 0.9)
LEAST_CHANCE = 0.05


@dataclass(frozen=True, eq=False)
class Outlook:
    year: int
    paths: Curve
    """Equally likely cumulative counts: paths by slots."""

    def fan(self, chances: tuple[float, ...]) -> Curve:
        """A row of cumulative counts for each chance. The rows end at the projection's own quantiles."""
        return np.quantile(self.paths, chances, axis=0, method="weibull")

    def dates_reaching(self, fish: float) -> list[date] | None:
        """The 10th, 50th and 90th percentile of the date, if it is reached. None if that is too unlikely."""
        reached = self.paths[self.paths[:, -1] >= fish - HALF_FISH] >= fish - HALF_FISH
        if len(reached) < LEAST_CHANCE * PATHS:
            return None
        slots = np.quantile(reached.argmax(axis=1), EIGHTY, method="nearest")
        return [day_at(int(place), self.year) for place in slots]

    def days_late(self, usual_shares: Curve) -> Estimate:
        """How much later than usual half the run will have passed. An early run is negative."""
        halfway = (self.paths >= self.paths[:, -1:] / 2).argmax(axis=1)
        late = halfway - slot(date_reaching(usual_shares, 0.5, self.year))
        lower, value, upper = np.quantile(late, EIGHTY, method="nearest").tolist()
        return Estimate(value, None, lower, upper, 0.8)


def outlook(projector: Projector, so_far: SoFar, size: RunSize) -> Outlook:
    """Each path takes a run size, and spreads its unseen fish as an analogue with that timing did.

    Analogues are drawn by a fixed, evenly spread sequence, so there is no seed and no sampling noise.
    """
    order = np.arange(1, PATHS + 1)
    unseen = size.quantiles(order / (PATHS + 1)) - so_far.counted
    # A path can end below a count that holds estimated fish. It then gives them back at once.
    unseen, overstated = np.maximum(unseen, 0), np.minimum(unseen, 0)
    passed, seen = projector.passed([so_far]), so_far.counted + HALF_FISH
    logits = passed.logit(passed.shares)[0]
    apart = (passed.logit(seen / (seen + unseen[:, None])) - logits) / (logits.std() / 2 + LEAST_SPREAD)
    distance = np.square(apart, dtype=np.float32)
    chances = (np.exp((distance.min(axis=1, keepdims=True) - distance) / 2) * projector.weights).cumsum(
        axis=1
    )
    drawn = (chances >= (order * GOLDEN % 1)[:, None] * chances[:, -1:]).argmax(axis=1)
    shapes = projector.analogues[drawn] * (1 - so_far.exposure)
    shapes[:, slot(so_far.as_of)] += 1e-12  # for an analogue whose run was already over
    arrivals = unseen[:, None] * shapes / shapes.sum(axis=1, keepdims=True)
    arrivals[:, slot(so_far.as_of)] += overstated
    return Outlook(so_far.as_of.year, (so_far.daily + arrivals).cumsum(axis=1))


def if_late(cumulative: float, as_of: date, usual_shares: Curve, days: int) -> float | None:
    """The run, if it follows the mean timing so many days late. None if no fish would be due yet."""
    share = float(usual_shares[np.clip(slot(as_of) - days, 0, SLOTS - 1)])
    return cumulative / share if share else None
