"""Recaptures by where or when they were released and recovered, and whether the strata can be pooled."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from estimates.petersen import check_possible
from estimates.quantity import CannotEstimate
from estimates.strata import Real, Test

ROUNDING = 1e-9


@dataclass(frozen=True)
class Recoveries:
    """A row for each release stratum, and a column for each recovery stratum."""

    releases: list[str]
    recoveries: list[str]
    marked: Real
    examined: Real
    """Marked and unmarked fish together."""
    recaptured: Real
    """Fractional where fish without a tag were apportioned."""

    @property
    def unmarked(self) -> Real:
        return np.maximum(0, self.examined - self.recaptured.sum(axis=0))

    @property
    def not_recaptured(self) -> Real:
        return np.maximum(0, self.marked - self.recaptured.sum(axis=1))

    def check(self) -> None:
        strata = [
            *zip(
                self.releases, self.marked, [np.inf] * len(self.marked), self.recaptured.sum(1), strict=True
            ),
            *zip(
                self.recoveries,
                [np.inf] * len(self.examined),
                self.examined,
                self.recaptured.sum(0),
                strict=True,
            ),
        ]
        for name, marked, examined, recaptured in strata:
            try:
                check_possible(marked, examined, recaptured - ROUNDING)
            except CannotEstimate as error:
                raise CannotEstimate(f"In the stratum “{name}”: {error}") from error

    def transposed(self) -> "Recoveries":
        return Recoveries(self.recoveries, self.releases, self.examined, self.marked, self.recaptured.T)

    def pooled(self, releases: Sequence[object] | None, recoveries: Sequence[object] | None) -> "Recoveries":
        """Strata with the same label become one. None leaves that side as it is."""
        rows, row_names = _groups(releases, self.releases, "release")
        columns, column_names = _groups(recoveries, self.recoveries, "recovery")
        cells = rows @ self.recaptured @ columns.T
        return Recoveries(row_names, column_names, rows @ self.marked, columns @ self.examined, cells)

    def without_empty_strata(self) -> "Recoveries":
        rows, columns = np.flatnonzero(self.marked), np.flatnonzero(self.examined)
        return Recoveries(
            [self.releases[at] for at in rows],
            [self.recoveries[at] for at in columns],
            self.marked[rows],
            self.examined[columns],
            self.recaptured[np.ix_(rows, columns)],
        )


def _groups(labels: Sequence[object] | None, names: list[str], side: str) -> tuple[Real, list[str]]:
    labels = range(len(names)) if labels is None else labels
    if len(labels) != len(names):
        raise CannotEstimate(
            f"The pooling has {len(labels)} labels, and there are {len(names)} {side} strata. "
            "Give one label for each, such as 1,1,2."
        )
    member = np.array([[label == group for label in labels] for group in dict.fromkeys(labels)])
    return member.astype(float), [" + ".join(names[at] for at in np.flatnonzero(row)) for row in member]


def chi_square(table: Real) -> Test | None:
    """Pearson's test of independence, without a continuity correction. None if nothing can differ."""
    table = table[table.sum(axis=1) > ROUNDING][:, table.sum(axis=0) > ROUNDING]
    if min(table.shape) < 2:
        return None
    expected = np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()
    statistic, df = float(((table - expected) ** 2 / expected).sum()), (len(table) - 1) * (len(table.T) - 1)
    return Test(statistic, float(scipy.special.chdtrc(df, statistic)), df)


def consistency(table: Recoveries) -> dict[str, Test | None]:
    """Seber's (1982, p. 438) three tests. A pooled estimate is consistent if any one of them holds."""
    cells = table.recaptured
    return {
        "complete_mixing": chi_square(np.column_stack([cells, table.not_recaptured])),
        "equal_marked_fractions": chi_square(np.array([cells.sum(axis=0), table.unmarked])),
        "equal_recovery_rates": chi_square(np.array([cells.sum(axis=1), table.not_recaptured])),
    }


def all_rejected(tests: dict[str, Test | None]) -> bool:
    return all(test is not None and test.rejects for test in tests.values())
