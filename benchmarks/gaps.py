"""Blanking days out of real complete seasons, and filling them again: `python -m benchmarks.gaps`."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import date, timedelta

import numpy as np

from estimates.counts import SoFar
from estimates.hindcast import LEAST_EARLIER
from estimates.missed import METHODS, History, MissedPassage
from estimates.quantity import CannotEstimate
from estimates.timing import Curve, date_reaching, mean_shares
from tests import real

LENGTHS = (1, 3, 7)
CENTRES = (0.05, 0.2, 0.35, 0.5, 0.65, 0.8, 0.95)
ENDS = (0.1, 0.25)


def blanks(counts: Mapping[date, float], usual: Curve, year: int) -> Iterator[tuple[str, list[date]]]:
    """Placed by the usual timing, so that where a gap falls does not depend on the fish in it."""
    for length in LENGTHS:
        for share in CENTRES:
            centre = date_reaching(usual, share, year)
            days = [centre + timedelta(days=offset - length // 2) for offset in range(length)]
            if counts.keys() >= set(days):
                yield f"{length}-day gap", days
    for share in ENDS:
        first, last = date_reaching(usual, share, year), date_reaching(usual, 1 - share, year)
        yield "Late install", sorted(day for day in counts if day <= first)
        yield "Early removal", sorted(day for day in counts if day >= last)


def trials(run: str) -> Iterator[tuple[str, str, tuple[float, float, bool]]]:
    """The true and the estimated fish as shares of their season, and whether the interval held."""
    curves = [season.curve for season in real.seasons(run).values()]
    for index, curve in list(enumerate(curves))[LEAST_EARLIER:]:
        counts, history = real.counts(run)[curve.year], History(curves[:index])
        for kind, days in blanks(counts, mean_shares(history.seasons), curve.year):
            left = {day: fish for day, fish in counts.items() if day not in days}
            missed = MissedPassage(SoFar.from_counts(date(curve.year, 12, 31), left), history)
            methods = METHODS if kind.endswith("gap") else METHODS[1:]
            try:
                found = {method: missed.estimate(method, days) for method in methods if days}
            except CannotEstimate:
                continue  # the methods are compared on the same gaps
            true = sum(counts[day] for day in days)
            for method, one in found.items():
                held = round(one.lower or 0) <= true <= round(one.upper or 0)
                yield kind, method, (true / curve.total, (one.value or 0) / curve.total, held)


def main() -> None:
    found = defaultdict(list)
    for run in real.FIVE:
        for kind, method, trial in trials(run):
            found[kind, method].append(trial)
    print(f"{'':<30}{'gaps':>6}{'error':>8}{'bias':>8}{'80% held':>10}")
    for (kind, method), rows in sorted(found.items()):
        true, estimated, held = np.array(rows).T
        error, bias = np.abs(estimated - true).sum() / true.sum(), estimated.sum() / true.sum() - 1
        print(f"{kind:<15}{method:<15}{len(rows):>6}{error:>8.0%}{bias:>+8.0%}{held.mean():>10.0%}")


if __name__ == "__main__":
    main()
