from weirapp.stocks.models.base import FEATURE, sampled_years
from weirapp.stocks.models.measured import AgeSample, DistrictCatch, MeasuredScale, StockShare
from weirapp.stocks.models.seasons import FiftyFifty, PostWeir, Release
from weirapp.stocks.models.settings import Curve, ModelSettings, StockSettings
from weirapp.stocks.models.setup import Stock, StockGoal, TravelTime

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
    "sampled_years",
]
