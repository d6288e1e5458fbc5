"""A simulated run whose every fish is known, and how often intervals from samples of it hold the truth."""

from collections import Counter
from datetime import date, timedelta

import numpy as np

from estimates.ages import Age
from estimates.asl import Fish, Label, Passage, analyse

AGES = (Age(1, 1), Age(1, 2), Age(1, 3))
MAIN = (*(("age", Label(age=age)) for age in AGES), ("sex", Label(sex="female")))
FIRST_DAY, DAYS, PER_DAY = date(2023, 6, 1), 40, 100
CUTS = [FIRST_DAY + timedelta(days=days) for days in (10, 20, 30)]
# The share sampled in each quarter of the run. Both come to about 360 fish.
EVEN, UNEVEN = (0.09, 0.09, 0.09, 0.09), (0.05, 0.14, 0.10, 0.07)


def run_of_fish(rng, change=1.0):
    """With a `change` of 1, age 1.1 falls from 60% to 20% through the run, much as on the Deshka in 2023."""
    fish = []
    for offset in range(DAYS):
        shift = change * (offset / (DAYS - 1) - 0.5)
        for at in rng.choice(3, PER_DAY, p=(0.4 - 0.4 * shift, 0.35 + 0.15 * shift, 0.25 + 0.25 * shift)):
            sex = "female" if rng.random() < (0.1, 0.65, 0.7)[at] else "male"
            length = rng.normal((525, 700, 760)[at], 50)
            fish.append(Fish(FIRST_DAY + timedelta(days=offset), sex, AGES[at], length))
    return fish


def coverage(rates, cuts=None, *, samples, change=1.0, total_cv=0.0, seed=1987):
    """By class and quantity. A fifth of the scales are unreadable."""
    rng = np.random.default_rng(seed)
    run = run_of_fish(rng, change)
    daily, chances = Counter(one.day for one in run), np.repeat(rates, len(run) // 4)
    truth = {}
    for _, label in MAIN:
        own = [one.length for one in run if label in (Label(age=one.age), Label(sex=one.sex))]
        truth[label] = {"proportion": len(own) / len(run), "fish": len(own), "length": np.mean(own)}
    held = Counter()
    for _ in range(samples):
        taken = np.flatnonzero(rng.random(len(run)) < chances)
        unread = rng.random(len(taken)) < 0.2
        sample = [
            run[at]._replace(age=None) if lost else run[at] for at, lost in zip(taken, unread, strict=True)
        ]
        total = len(run) * rng.normal(1, total_cv) if total_cv else None
        found = analyse(sample, Passage(daily, total=total, total_se=total_cv * len(run)), cuts)
        for name, label in MAIN:
            share = found.compositions[name].classes[label]
            for quantity, estimate in zip(
                truth[label], (share.proportion, share.fish, share.lengths.mean), strict=True
            ):
                held[str(label.age or label.sex), quantity] += (
                    estimate.lower <= truth[label][quantity] <= estimate.upper
                )
    return {key: times / samples for key, times in held.items()}
