"""The hindcast on real runs, and how long projections take: `python -m benchmarks.projections`."""

from datetime import date
from functools import partial
from statistics import geometric_mean, median

import numpy as np

from benchmarks.measures import seconds
from estimates.best import Projector
from estimates.hindcast import Trial, score
from estimates.outlook import outlook
from estimates.timing import RunCurve
from tests import real


def show_skill(name: str, trials: list[Trial]) -> float:
    found = score(trials)
    figures = found.mean_timing_error, found.best_error, found.best_bias, *found.coverage.values()
    shown = "".join(f"{figure:>8.0%}" for figure in figures)
    print(f"{name:<18}{len(trials):>8}{found.ratio:>8.2f}{shown}")
    return found.ratio or 0


def skill() -> None:
    columns = ("scored", "ratio", "timing", "best", "bias", "50%", "80%", "95%")
    print(" " * 18 + "".join(f"{name:>8}" for name in columns))
    found = {run: real.hindcast_of(run) for run in real.FIVE}
    ratios = [show_skill(run, one.trials) for run, one in found.items()]
    pooled = [trial for one in found.values() for trial in one.trials]
    show_skill("Pooled", pooled)
    for mark in found[real.FIVE[0]].by_mark:
        show_skill(f"  at {mark:.0%}", [trial for one in found.values() for trial in one.by_mark[mark]])
    print(f"Geometric mean of the ratios {geometric_mean(ratios):.2f}; the worst {max(ratios):.2f}")
    below = np.mean(
        [[t.final < end for end in (t.intervals[0.8][0], t.best, t.intervals[0.8][1])] for t in pooled], 0
    )
    print("Final counts below the 10th, 50th and 90th percentile:", *(f"{share:.0%}" for share in below))
    for run in real.OTHERS:
        show_skill(run, trials := real.hindcast_of(run).trials)
    show_skill("  without 2008", [trial for trial in trials if trial.as_of.year != 2008])


def speed() -> None:
    """Chilkoot's 47 seasons are repeated to make 50."""
    seasons = list(real.seasons("Chilkoot sockeye").values())
    history = [RunCurve(1972 + at, one.curve.cumulative) for at, one in enumerate((seasons * 2)[:50])]
    view = seasons[-1].on(date(2022, 7, 25))

    def project() -> None:
        projector = Projector(2022, history)
        outlook(projector, view, projector.sizes([view])[0]).fan((0.1, 0.5, 0.9))

    taken = 1000 * median(seconds(project) for _ in range(21))
    print(f"One projection and its fan from 50 seasons, median of 21: {taken:.0f} ms (target under 50)")
    for run in real.FIVE:
        taken = median(seconds(partial(real.hindcast_of, run)) for _ in range(3))
        print(f"Whole hindcast of {run}, median of 3: {taken:.2f} s (target under 3)")


if __name__ == "__main__":
    skill()
    speed()
