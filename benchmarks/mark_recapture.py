"""The speed, bias and coverage of the mark-recapture estimates: `python -m benchmarks.mark_recapture`."""

import os
from functools import partial
from statistics import median

import django
import numpy as np

from benchmarks.measures import seconds
from estimates import jolly_seber
from estimates.darroch import darroch
from estimates.recoveries import Recoveries

STUDIES = 1000
TABLES = 300


def _six_by_six(rng: np.random.Generator) -> Recoveries:
    """Smolts that take up to three strata to pass. With so few recaptures, many fits are on the boundary."""
    fish, first, second = rng.integers(200, 2000, 6), rng.uniform(0.05, 0.3, 6), rng.uniform(0.05, 0.3, 6)
    moves = sum(share * np.eye(6, k=lag) for lag, share in enumerate((0.5, 0.35, 0.15))) * second
    marked, odds = rng.binomial(fish, first), np.column_stack([moves, 1 - np.sum(moves, axis=1)])
    cells, unmarked = (rng.multinomial(some, odds)[:, :6].astype(float) for some in (marked, fish - marked))
    examined = (cells + unmarked).sum(axis=0)
    return Recoveries(list("123456"), list("123456"), marked.astype(float), examined, cells)


def speed() -> None:
    from tests.servers import SHARED
    from weirapp.studies.summaries import Histories, read_text

    conne = read_text((SHARED / "real/conne_1992_recovery_matrix.csv").read_text())
    falls = read_text((SHARED / "published/falls_lake_2007_capture_histories.csv").read_text())
    assert isinstance(conne, Recoveries)
    assert isinstance(falls, Histories)
    rng = np.random.default_rng(1)
    for what, work, target in (
        ("Darroch, the 6×6 Conne matrix", partial(darroch, conne), 20),
        ("Darroch, Conne pooled to 3×6", partial(darroch, conne.pooled([1, 1, 2, 2, 3, 3], None)), 20),
        (
            "10,000 Jolly-Seber draws",
            partial(jolly_seber.bootstrap, falls.counts, falls.events, rng, 10_000),
            200,
        ),
    ):
        print(
            f"{what}, median of 21: "
            f"{1000 * median(seconds(work) for _ in range(21)):.1f} ms (target under {target})"
        )
    tables = [
        table for _ in range(TABLES) if np.linalg.matrix_rank((table := _six_by_six(rng)).recaptured) == 6
    ]
    times = [1000 * median(seconds(partial(darroch, table)) for _ in range(3)) for table in tables]
    held = sum(bool(darroch(table).on_boundary) for table in tables)
    print(
        f"Darroch, {len(tables)} simulated 6×6 tables, {held} on the boundary: "
        f"median {median(times):.1f} ms, slowest {max(times):.1f} ms (target under 20)"
    )


def accuracy() -> None:
    from tests.studies.simulated import DESIGNS, trial

    for name, design in DESIGNS.items():
        found = trial(design, STUDIES)
        print(name)
        for estimator, made in found.estimates.items():
            print(
                f"  {estimator:<18}bias {found.bias(estimator):+.1%}, "
                f"covers {found.coverage(estimator):.1%} of {len(made):,}"
            )
        rates = {
            finding: found.rate(finding) for finding in found.findings if finding and "None" not in finding
        }
        print(
            "  " + "; ".join(f"{finding} {rate:.1%}" for finding, rate in sorted(rates.items()) if rate),
            flush=True,
        )


if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    django.setup()
    speed()
    accuracy()
