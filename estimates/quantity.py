"""What every estimator returns, and how it declines."""

from dataclasses import dataclass


class CannotEstimate(ValueError):
    """The data do not support an estimate. The message is written for a biologist."""


@dataclass(frozen=True)
class Estimate:
    """An unrounded estimated quantity. A part that does not apply is None."""

    value: float | None = None
    se: float | None = None
    lower: float | None = None
    upper: float | None = None
    level: float | None = None
