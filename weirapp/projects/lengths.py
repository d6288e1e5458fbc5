"""The ways in which a project can measure fish."""

from typing import NamedTuple

from django.db import models


class LengthType(models.TextChoices):
    """From the shortest to the longest."""

    METF = "metf", "Mid-eye to fork"
    FL = "fl", "Fork length"
    TL = "tl", "Total length"


class LengthUnit(models.TextChoices):
    MM = "mm", "Millimetres"
    HALF_CM = "half_cm", "Centimetres, to the half"
    CM = "cm", "Centimetres, to the tenth"
    INCH = "inch", "Inches, to the quarter"


class Unit(NamedTuple):
    symbol: str
    mm: float
    step: float


UNITS: dict[str, Unit] = {
    LengthUnit.MM: Unit("mm", 1, 1),
    LengthUnit.HALF_CM: Unit("cm", 10, 0.5),
    LengthUnit.CM: Unit("cm", 10, 0.1),
    LengthUnit.INCH: Unit("in", 25.4, 0.25),
}
