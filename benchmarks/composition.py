"""The speed and interval coverage of an age-sex-length analysis: `python -m benchmarks.composition`."""

import os
from collections import Counter
from functools import partial
from statistics import median

import django
import numpy as np

from benchmarks.measures import seconds
from estimates.asl import Passage, analyse
from tests.estimates import sampled_runs as runs

SAMPLES = 4000


def speed() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    django.setup()
    from weirapp.asl.estimate import compute
    from weirapp.asl.inputs import RunSample, Sampled
    from weirapp.projects.models import Species

    rng = np.random.default_rng(1)
    run = runs.run_of_fish(rng)
    odds = np.repeat(runs.UNEVEN, len(run) // 4)
    for size, repeats, target in ((400, 101, 20), (100_000, 11, 1000)):
        fish = [run[at] for at in rng.choice(len(run), size, p=odds / odds.sum())]
        passage = Passage({day: count * size / 400 for day, count in Counter(one.day for one in run).items()})
        rows = [Sampled(one.day, "", one.sex, one.age[0], one.age[1], "", one.length) for one in fish]
        inputs = RunSample(Species(slug="chinook", name="Chinook"), 2023, rows, {"upstream": passage})
        for what, work in (
            ("statistics", partial(analyse, fish, passage)),
            ("whole result", partial(compute, inputs)),
        ):
            taken = 1000 * median(seconds(work) for _ in range(repeats))
            print(f"{size:,} fish, {what}, median of {repeats}: {taken:.1f} ms (target under {target:,})")


def coverage() -> None:
    cover = partial(runs.coverage, samples=SAMPLES)
    for name, found in (
        ("Proportional sampling", lambda: cover(runs.EVEN)),
        ("Uneven sampling, strata given", lambda: cover(runs.UNEVEN, runs.CUTS)),
        ("Uneven sampling, tests decide", lambda: cover(runs.UNEVEN)),
        ("The same, half the change in ages", lambda: cover(runs.UNEVEN, change=0.5)),
        ("The same, a total with a CV of 10%", lambda: cover(runs.UNEVEN, total_cv=0.1)),
        (
            "Early fish sampled five times as hard, half the change",
            lambda: cover((0.2, 0.08, 0.04, 0.04), change=0.5),
        ),
        ("The same, strata given", lambda: cover((0.2, 0.08, 0.04, 0.04), runs.CUTS, change=0.5)),
    ):
        shares = found().values()
        print(f"{name}: {min(shares):.1%} to {max(shares):.1%} of {SAMPLES:,} intervals", flush=True)


if __name__ == "__main__":
    speed()
    coverage()
