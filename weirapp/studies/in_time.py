"""A closed study by its release and recovery strata: the consistency tests, and Darroch's estimate."""

from collections.abc import Collection
from dataclasses import asdict, dataclass, field

import numpy as np

from estimates.darroch import Fit, darroch, suggest_pooling
from estimates.quantity import CannotEstimate
from estimates.recoveries import Recoveries, all_rejected, consistency
from estimates.strata import Test
from weirapp.core.errors import Refused
from weirapp.studies.choices import read_pooling
from weirapp.studies.inputs import Row, Tables
from weirapp.studies.models import Study
from weirapp.studies.summaries import MOST_STRATA

POOLINGS = ("pool_releases", "pool_recoveries")
COLUMNS = {
    "strata": ("study", "side", "stratum", "pool", "fish", "recaptured", "share"),
    "recoveries": ("study", "release", "recovery", "recaptured"),
    "consistency": ("study", "test", "statistic", "df", "p", "rejected"),
    "darroch_strata": ("study", "side", "stratum", "capture_probability", "fish"),
}


@dataclass
class InTime:
    table: Recoveries
    pooling: list[list[str] | None]
    tests: dict[str, Test | None] = field(default_factory=dict)
    fit: Fit | None = None
    problem: str | None = None
    """Why there is no fit, or why it is not to be trusted."""
    suggested: Row | None = None
    suggested_fit: Fit | None = None
    notes: list[str] = field(default_factory=list)

    @property
    def needs_strata(self) -> bool:
        return bool(self.tests) and all_rejected(self.tests)


def analyse(table: Recoveries, study: Study, asked: Collection[str]) -> InTime:
    """A pooling that does not fit is refused if it was `asked` for, and set aside if it was saved."""
    found = InTime(table, [read_pooling(getattr(study, name)) for name in POOLINGS])
    for at, name in enumerate(POOLINGS):
        try:
            table.pooled(*(labels if side == at else None for side, labels in enumerate(found.pooling)))
        except CannotEstimate as error:
            if name in asked:
                raise Refused(fields={name: f"{name}: {error}"}) from error
            found.pooling[at] = None
            found.notes.append(f"The saved pooling is not used. {error}")
    pooled = table.pooled(*found.pooling)
    found.tests = consistency(pooled)
    if max(pooled.recaptured.shape) > MOST_STRATA:
        found.problem = f"There are over {MOST_STRATA} strata. Choose fewer."
    elif min(pooled.recaptured.shape) < 2:
        found.problem = "It needs two or more release strata, and two or more recovery strata."
    else:
        _fit(found, pooled)
    return found


def _fit(found: InTime, pooled: Recoveries) -> None:
    try:
        found.fit = darroch(pooled)
        if held := found.fit.on_boundary:
            found.problem = (
                f"The fit is on the boundary: the capture probability of “{'” and “'.join(held)}” "
                "would be over 1, and was held there."
            )
    except CannotEstimate as error:
        found.problem = str(error)
    labels = suggest_pooling(pooled)
    again = pooled.pooled(*labels)
    if again.recaptured.shape == pooled.recaptured.shape:
        return
    found.suggested = {}
    for name, before, after in zip(POOLINGS, found.pooling, labels, strict=True):
        groups = list(dict.fromkeys(before or []))
        found.suggested[name] = ",".join(
            map(str, [after[groups.index(one)] for one in before] if before else after)
        )
    if min(again.recaptured.shape) > 1:
        found.suggested_fit = darroch(again)


def summary(found: InTime | None) -> Row:
    goodness = found and found.fit and found.fit.goodness
    return {
        "darroch_problem": found.problem
        if found
        else "It needs a recovery matrix, or both events’ captures.",
        "goodness_of_fit": asdict(goodness) if goodness else None,
        "suggested_pooling": found and found.suggested,
    }


def tables(found: InTime) -> Tables:
    table, fit = found.table, found.fit
    sides = (
        ("release", table.releases, table.marked, table.recaptured.sum(axis=1)),
        ("recovery", table.recoveries, table.examined, table.recaptured.sum(axis=0)),
    )
    return {
        "strata": [
            {"side": side, "stratum": name, "pool": labels[at] if labels else str(at + 1)}
            | {"fish": float(fish[at]), "recaptured": float(back[at])}
            | {"share": float(back[at] / fish[at]) if fish[at] else None}
            for (side, names, fish, back), labels in zip(sides, found.pooling, strict=True)
            for at, name in enumerate(names)
        ],
        "recoveries": [
            {"release": table.releases[row], "recovery": table.recoveries[column], "recaptured": float(fish)}
            for (row, column), fish in np.ndenumerate(table.recaptured)
        ],
        "consistency": [{"test": name} | test_row(test) for name, test in found.tests.items()],
        "darroch_strata": [
            {"side": "release" if fit.by_release else "recovery", "stratum": name}
            | {"capture_probability": probability, "fish": fish}
            for name, probability, fish in zip(fit.strata, fit.probabilities, fit.fish, strict=True)
        ]
        if fit
        else [],
    }


def test_row(test: Test | None) -> Row:
    return (
        asdict(test) | {"rejected": test.rejects}
        if test
        else dict.fromkeys(("statistic", "p", "df", "rejected"))
    )
