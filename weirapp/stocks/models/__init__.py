from weirapp.stocks.models.measured import AgeSample, DistrictCatch, MeasuredScale, StockShare
from weirapp.stocks.models.seasons import FiftyFifty, PostWeir, Release
from weirapp.stocks.models.setup import (
    FEATURE,
    Curve,
    ModelSettings,
    Stock,
    StockGoal,
    StockSettings,
    TravelTime,
)

__all__ = [
    "FEATURE",
    "AgeSample",
    "Curve",
    "DistrictCatch",
    "FiftyFifty",
    "MeasuredScale",
    "ModelSettings",
    "PostWeir",
    "Release",
    "Stock",
    "StockGoal",
    "StockSettings",
    "StockShare",
    "TravelTime",
]
