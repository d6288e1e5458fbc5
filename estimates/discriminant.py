"""Choosing, fitting and scoring the model that tells one age class's stocks apart."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from estimates.cook_lord import Matrix
from estimates.quantity import CannotEstimate
from estimates.scale_variables import Floats
from estimates.stepwise import LINEAR, QUADRATIC, Candidate, Labels, Search, winner

FEWEST_KNOWNS = 20
FOLDS = 10
SEED = 1978


@dataclass(frozen=True)
class Rules:
    discriminants: Sequence[str] = (LINEAR, QUADRATIC)
    stepwise: bool = True
    by_resubstitution: bool = False
    """Then the model is chosen, and its results corrected, by how it classifies its own knowns."""


@dataclass(frozen=True)
class Scored:
    """With its variables held fixed, so leave-one-out still flatters one whose variables were selected."""

    candidate: Candidate
    resubstitution: Matrix
    leave_one_out: Matrix


@dataclass(frozen=True)
class Model:
    chosen: Candidate
    candidates: list[Scored]
    resubstitution: Matrix
    cross_validated: Matrix
    folds: int
    collinear: list[str]
    """A sentence for each variable that adds nothing to the others."""
    scores: Floats
    """Each known's place along the one or two directions that separate the stocks most."""
    _pipeline: Any

    def classify(self, values: Floats) -> Labels:
        return self._pipeline.predict(values[:, self.chosen.subset])


def fit_model(
    values: Floats, stocks: Labels, variables: Sequence[str], names: Sequence[str], rules: Rules
) -> Model:
    """`stocks` number the knowns' `names`. Raises CannotEstimate."""
    for name, size in zip(names, np.bincount(stocks, minlength=len(names)), strict=True):
        if size < FEWEST_KNOWNS:
            raise CannotEstimate(too_few(name, size))
    spread = values.std(axis=0)
    is_constant = spread <= 1e-12 * np.abs(values).max(axis=0)
    standard = (values - values.mean(axis=0)) / np.where(is_constant, np.inf, spread)
    search = Search(standard, stocks, leave_one_out=not rules.by_resubstitution)
    candidates = _candidates(search, rules)
    chosen, scored = winner(candidates), [_scored(search, one) for one in candidates]
    pipeline = _fitted(chosen.discriminant, values[:, chosen.subset], stocks)
    if rules.stepwise or len(rules.discriminants) > 1:
        crossed, folds = _cross_validated(standard, stocks, rules), FOLDS
    else:
        crossed, folds = scored[0].leave_one_out, len(stocks)
    return Model(
        chosen,
        scored,
        Matrix.of(stocks, pipeline.predict(values[:, chosen.subset])),
        crossed,
        folds,
        _collinear(standard, search.independent(LINEAR), variables),
        _fitted(LINEAR, values[:, chosen.subset], stocks).transform(values[:, chosen.subset])[:, :2],
        pipeline,
    )


def too_few(stock: str, knowns: int) -> str:
    return (
        f"Too few knowns: {stock} has {knowns or 'none'}. "
        f"A model needs at least {FEWEST_KNOWNS} scales of each stock, and about 200 is usual."
    )


def _candidates(search: Search, rules: Rules) -> list[Candidate]:
    if found := search.candidates(rules.discriminants, stepwise=rules.stepwise):
        return found
    raise CannotEstimate(
        "No variable varies among the knowns of a stock, so no model can be fitted. "
        "Check that the same measurements were not entered for every scale."
    )


def _scored(search: Search, one: Candidate) -> Scored:
    found = (search.classified(one.discriminant, one.subset, leave_one_out=out) for out in (False, True))
    return Scored(one, *(Matrix.of(search.stocks, labels) for labels in found if labels is not None))


def _fitted(discriminant: str, values: Floats, stocks: Labels) -> Any:
    # Imported here, as it takes a second and most projects never fit a model.
    from sklearn.discriminant_analysis import LinearDiscriminantAnalysis, QuadraticDiscriminantAnalysis
    from sklearn.pipeline import make_pipeline
    from sklearn.preprocessing import StandardScaler

    kind = LinearDiscriminantAnalysis if discriminant == LINEAR else QuadraticDiscriminantAnalysis
    equal = np.full(stocks.max() + 1, 1 / (stocks.max() + 1))
    # Distances from the focus are running sums, and so close enough to collinear to trip the usual tolerance.
    return make_pipeline(StandardScaler(), kind(priors=equal, tol=1e-14)).fit(values, stocks)


def _cross_validated(values: Floats, stocks: Labels, rules: Rules) -> Matrix:
    """The whole choice is made again without each fold, so that no scale helps to choose its own model."""
    from sklearn.model_selection import StratifiedKFold

    found = np.empty_like(stocks)
    for kept, out in StratifiedKFold(FOLDS, shuffle=True, random_state=SEED).split(values, stocks):
        search = Search(values[kept], stocks[kept], leave_one_out=not rules.by_resubstitution)
        best = winner(_candidates(search, rules))
        used = values[:, best.subset]
        found[out] = _fitted(best.discriminant, used[kept], stocks[kept]).predict(used[out])
    return Matrix.of(stocks, found)


def _collinear(values: Floats, kept: Sequence[int], names: Sequence[str]) -> list[str]:
    said = []
    for at in sorted({*range(len(names))} - {*kept}):
        weights, *_ = np.linalg.lstsq(values[:, kept], values[:, at])
        fixed_by = [
            f"“{names[one]}”" for one, weight in zip(kept, weights, strict=True) if abs(weight) > 1e-3
        ]
        if fixed_by and np.allclose(values[:, kept] @ weights, values[:, at], atol=1e-2):
            said.append(
                f"“{names[at]}” is collinear with {' and '.join(fixed_by)}, so no model has them all."
            )
        else:
            said.append(f"“{names[at]}” does not vary within a stock, so it is left out.")
    return said
