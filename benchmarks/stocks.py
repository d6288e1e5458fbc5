"""Stock separation's speed, bias and coverage: `python -m benchmarks.stocks`."""

import tempfile
import time
from datetime import date, timedelta

import numpy as np

from estimates.apportion import split
from estimates.cook_lord import Matrix
from estimates.discriminant import Rules, fit_model
from estimates.mixtures import Mixture, with_interval
from estimates.scale_variables import Scale, variables
from estimates.transition import DAYS, LOGISTIC, Smoothing, date_of, fit_transition
from tests.estimates.mixed_runs import SITES, coho_trial, late_share, spacings
from tests.servers import Installation

APPORTION = """
import statistics, time
from weirapp.projects.models import Project
from weirapp.results import compute, read
subject = read.find_subject(Project.objects.get(slug="chignik"), None, 2002)
for name, draws in (("run-apportionment", 0), ("run-apportionment", 500), ("stock-separation", 500)):
    times = []
    for _ in range(21):
        start = time.perf_counter()
        compute.compute(read.find_declaration(name), subject, {"draws": draws})
        times.append(1000 * (time.perf_counter() - start))
    print(f"{name} of Chignik 2002, {draws} draws: median {statistics.median(times):.0f} ms", end="")
    print(" (target under 200)" * (not draws))
"""


def selection() -> None:
    rng, stocks, times = np.random.default_rng(1), np.repeat([0, 1], 200), []
    for _ in range(5):
        names, values = variables([Scale(spacings(rng, stock)) for stock in stocks])
        start = time.perf_counter()
        fit_model(values, stocks, names, ["Early", "Late"], Rules())
        times.append(f"{time.perf_counter() - start:.2f} s with {len(names)} variables")
    print(
        f"Choosing a model on 400 knowns (target under 3 s; the first loads scikit-learn): {', '.join(times)}"
    )


def apportionment() -> None:
    with tempfile.TemporaryDirectory() as directory, Installation(directory) as installation:
        installation.follow_environment()
        installation.weir("demo")
        print(installation.weir("shell", "--verbosity", "0", "--command", APPORTION).stdout, end="")


def coho_mixtures() -> None:
    truths = np.array([[0.8, 0.1, 0.1], [0.1, 0.8, 0.1], [0.1, 0.1, 0.8], [0.5, 0.5, 0]])
    classified, corrected, held = coho_trial(truths, trainings=100, mixtures=20)
    print(f"Coho mixtures, in percent of {', '.join(SITES)}:")
    for truth, raw, better, covered in zip(truths, classified, corrected, held, strict=True):
        errors = [f"{100 * np.sqrt(((one - truth) ** 2).mean()):.1f}" for one in (raw, better)]
        print(
            f"true {100 * truth}: classified {(100 * raw.mean(axis=0)).round(1)}, corrected "
            f"{(100 * better.mean(axis=0)).round(1)}; RMSE {' and '.join(errors)}; held {covered.mean():.0%}"
        )


def coverage(seasons: int = 400) -> None:
    """Each season has its own 200 knowns of each stock, classified 84% right, and 19 samples of 100."""
    rng, rates, held, errors = np.random.default_rng(1), np.array([[0.84, 0.16], [0.16, 0.84]]), 0, []
    late = np.array([late_share(date_of(day, 2021)) for day in DAYS])
    run = np.exp(-(((DAYS - 185) / 25) ** 2))
    truth, smoothing = run @ (1 - late), Smoothing(LOGISTIC, date(2021, 5, 23), date(2021, 7, 31))
    for _ in range(seasons):
        matrix, samples = Matrix(tuple(map(tuple, rng.multinomial(200, rates)))), []
        for day in (date(2021, 6, 9) + timedelta(days=4 * at) for at in range(19)):
            seen = rng.multinomial(100, np.array([1 - late_share(day), late_share(day)]) @ rates)
            samples.append(Mixture.classified(day, 100, seen / 100, matrix))
        curves = {"all": fit_transition(samples, smoothing, 500, rng)}
        early = split(curves, [], {}, 2021, rng).by_stock()[..., 0] @ run
        [found] = with_interval(early[0], early[1:])
        held += found["lower"] <= truth <= found["upper"]
        errors.append(early[0] / truth - 1)
    print(
        f"The early run's total in {seasons} seasons: bias {np.mean(errors):+.1%}, held {held / seasons:.0%}"
    )


if __name__ == "__main__":
    for measure in (selection, apportionment, coho_mixtures, coverage):
        measure()
