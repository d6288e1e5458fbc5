"""Scales and mixed samples whose truth is known, for the tests and the benchmark."""

import csv
from datetime import date, timedelta

import numpy as np

from estimates.discriminant import Rules, fit_model
from estimates.mixtures import Mixture
from estimates.scale_variables import Scale, variables
from tests.servers import SHARED

SITES = ("AL", "BR", "HS")


def spacings(rng, stock, fewest=10):
    """Simulated. Each later stock has more circuli, set closer together."""
    number = max(fewest, round(rng.normal(14 + 3 * stock, 2)))
    widths = rng.lognormal(np.log(0.02) - 0.12 * stock + rng.normal(0, 0.1), 0.2, number)
    widths[0] *= 3
    return widths.round(4).tolist()


def late_share(day, middle=date(2021, 7, 8), rate=0.1):
    return 1 / (1 + np.exp(-rate * (day - middle).days))


def samples(late, size=100, first=date(2021, 6, 10), every=10):
    days = (first + timedelta(days=every * at) for at in range(len(late)))
    return [Mixture.given(day, size, np.array([1 - one, one])) for day, one in zip(days, late, strict=True)]


def coho_of_age_one():
    """Each scale's variables and site. They are read apart from Weir's importer."""
    with (SHARED / "real/coho_scale_circuli.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["Age"] == "1" and row["C1"]]
    scales = [Scale([float(row[f"C{at}"]) for at in range(1, 42) if row[f"C{at}"]]) for row in rows]
    return *variables(scales), np.array([SITES.index(row["Location"]) for row in rows])


def coho_trial(truths, trainings, mixtures, knowns=100, size=100):
    """By truth, trial and site: shares as classified and as corrected, and whether the interval held."""
    (names, values, sites), rng, found = coho_of_age_one(), np.random.default_rng(1), []
    for _ in range(trainings):
        orders = [rng.permutation(np.flatnonzero(sites == at)) for at in range(len(SITES))]
        training = np.concatenate([order[:knowns] for order in orders])
        model = fit_model(values[training], sites[training], names, SITES, Rules())
        left_out = [model.classify(values[order[knowns:]]) for order in orders]
        for truth in np.repeat(truths, mixtures, axis=0):
            fish = rng.multinomial(size, truth)
            labels = np.concatenate([rng.choice(own, n) for own, n in zip(left_out, fish, strict=True)])
            raw = np.bincount(labels, minlength=len(SITES)) / size
            sample = Mixture.classified(date.min, size, raw, model.cross_validated)
            held = [one.lower <= own <= one.upper for one, own in zip(sample.estimates(), truth, strict=True)]
            found.append([raw, sample.shares, held])
    by_truth = np.reshape(found, (trainings, len(truths), mixtures, 3, len(SITES))).transpose(3, 1, 0, 2, 4)
    return by_truth.reshape(3, len(truths), -1, len(SITES))
