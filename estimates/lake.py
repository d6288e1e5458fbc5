"""Light, temperature and zooplankton in a rearing lake. Depths are in metres, and lengths in millimetres."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from math import log, pi, sqrt
from statistics import fmean, linear_regression

from estimates.quantity import CannotEstimate, Estimate

EUPHOTIC = 4.6205
"""The published series uses this, though ln 100 is 4.6052."""
THERMOCLINE = 1.0
"""The least fall, in °C a metre."""
NET_ACROSS = 0.5


def extinction(light: Mapping[float, float]) -> Estimate:
    """Kd: the slope of ln(I₀/Iz) on depth. A zero has no logarithm, and is left out."""
    if light and not light[top := min(light)]:
        raise CannotEstimate(f"The light at {top:g} m, the shallowest reading, is zero. Check the meter.")
    depths = [depth for depth, reading in light.items() if reading > 0]
    if len(depths) < 2:
        raise CannotEstimate("Kd needs light above zero at two depths or more.")
    dimming = [log(light[min(light)] / light[depth]) for depth in depths]
    slope, intercept = linear_regression(depths, dimming)
    if slope < 1e-9:
        raise CannotEstimate("The light does not fall with depth, so there is no Kd. Check the readings.")
    if len(depths) == 2:
        return Estimate(slope)
    left = sum((value - intercept - slope * depth) ** 2 for depth, value in zip(depths, dimming, strict=True))
    middle = fmean(depths)
    return Estimate(slope, sqrt(left / (len(depths) - 2) / sum((depth - middle) ** 2 for depth in depths)))


def euphotic_depth(kd: Estimate) -> Estimate:
    if not kd.value:
        return Estimate()
    return Estimate(EUPHOTIC / kd.value, None if kd.se is None else EUPHOTIC * kd.se / kd.value**2)


@dataclass(frozen=True)
class Thermocline:
    top: float
    bottom: float
    steepest: float
    """In °C a metre."""


def thermocline(temperatures: Mapping[float, float]) -> Thermocline | None:
    """Of the layers in which the water cools fast enough, the one in which it cools most."""
    steps = [
        # Rounded, or 8.2 less 7.2 would be under one degree.
        Thermocline(top, bottom, round((temperatures[top] - temperatures[bottom]) / (bottom - top), 9))
        for top, bottom in pairwise(sorted(temperatures))
    ]
    runs = [
        list(run) for is_steep, run in groupby(steps, lambda one: one.steepest >= THERMOCLINE) if is_steep
    ]
    layers = [Thermocline(run[0].top, run[-1].bottom, max(one.steepest for one in run)) for run in runs]
    return max(layers, key=lambda one: temperatures[one.top] - temperatures[one.bottom], default=None)


def density(
    counts: Sequence[float], sample_ml: float, subsample_ml: float, net_across: float = NET_ACROSS
) -> float:
    """Under a square metre of the lake's surface."""
    return fmean(counts) * sample_ml / subsample_ml / (pi * (net_across / 2) ** 2)


def weighted_length(samples: Iterable[tuple[float, float | None]]) -> float | None:
    """Of pairs of a density and a mean length. Those not measured are passed over."""
    measured = [(weight, length) for weight, length in samples if weight and length]
    return fmean([one[1] for one in measured], [one[0] for one in measured]) if measured else None


def biomass(per_m2: float, length: float, a: float, b: float) -> float:
    """In mg a square metre."""
    return per_m2 * a * length**b
