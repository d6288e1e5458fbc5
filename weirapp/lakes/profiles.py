"""What each light and temperature profile comes to."""

from collections.abc import Iterator
from dataclasses import asdict
from itertools import pairwise

from estimates import lake
from estimates.quantity import CannotEstimate, Estimate
from weirapp.core.formats import day_month, listing
from weirapp.lakes.grouping import Row, grouped, mean

BRIGHTER, FAR_BELOW = 1.25, 2.5
"""Times the reading above, and times the deepest reading's depth."""


def by_depth(readings: list[Row]) -> list[Row]:
    """A depth that was read twice has the mean."""
    rows = []
    for (station, day), profile in grouped(readings, "station", "date"):
        own = [
            {"station": station, "date": day, "depth_m": depth}
            | {name: mean(same, name) for name in ("light", "temp_c")}
            for (depth,), same in grouped(profile, "depth_m")
        ]
        top = next((row["light"] for row in own if row["light"] is not None), None)
        rows += [
            row | {"light_share": row["light"] / top if top and row["light"] is not None else None}
            for row in own
        ]
    return rows


def profiles(depths: list[Row], given: list[Row]) -> Iterator[Row]:
    for (station, day), own in grouped([*depths, *given], "station", "date"):
        light, temperatures = (
            {row["depth_m"]: row[name] for row in own if row.get(name) is not None}
            for name in ("light", "temp_c")
        )
        kd, problem = _extinction(light)
        euphotic, stated = lake.euphotic_depth(kd), mean(own, "euphotic_m")
        layer = lake.thermocline(temperatures)
        yield {
            "station": station,
            "date": day,
            "kd": asdict(kd),
            "euphotic_m": asdict(euphotic if kd.value else Estimate(stated)),
            "euphotic_is_given": bool(stated and not kd.value),
            "temperatures": len(temperatures),
            "surface_c": temperatures[min(temperatures)] if temperatures else None,
            "warmest_c": max(temperatures.values(), default=None),
            "thermocline_top_m": layer and layer.top,
            "thermocline_bottom_m": layer and layer.bottom,
            "steepest_c_per_m": layer and layer.steepest,
            "note": problem and f"Station {station}, {day_month(day)}: {problem}",
        }


def _extinction(light: dict[float, float]) -> tuple[Estimate, str | None]:
    if not light:
        return Estimate(), None
    zeros = listing([f"{depth:g}" for depth, reading in light.items() if not reading], 4)
    dark = f"The light is zero at {zeros} m. Zero has no logarithm, so Kd leaves that out." * bool(zeros)
    try:
        kd = lake.extinction(light)
    except CannotEstimate as why:
        return Estimate(), f"{dark} {why}".strip() if light[min(light)] else str(why)
    return kd, " ".join(filter(None, [dark, *_doubts(light, kd)])) or None


def _doubts(light: dict[float, float], kd: Estimate) -> Iterator[str]:
    lit = [(depth, reading) for depth, reading in sorted(light.items()) if reading]
    if brighter := [
        f"{depth:g}" for (_, above), (depth, reading) in pairwise(lit) if reading > BRIGHTER * above
    ]:
        yield f"The light at {listing(brighter, 4)} m is well above that of the depth over it. Check it."
    if (depth := lake.euphotic_depth(kd).value or 0) > FAR_BELOW * lit[-1][0]:
        yield (
            f"Its euphotic depth, {depth:,.1f} m, is far below the last reading, at {lit[-1][0]:g} m. "
            "Check it."
        )
